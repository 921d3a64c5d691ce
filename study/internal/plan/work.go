package plan

import (
	"context"
	"fmt"
	"io"
	"iter"
	"slices"
	"sync"
	"time"

	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/settings"
)

// Stored is what a folder holds of a plan already.
type Stored interface {
	Has(c *Cell, run int) bool
	// Finished lists the runs that Has knows, and Outgrown those that only a smaller
	// budget has ended.
	Finished(c *Cell) []int
	Outgrown(c *Cell) []int
	// Optimum finds the optimum of a run's instance in any run of the cell.
	Optimum(c *Cell, run int) (optimum int64, found bool)
}

// Work is what one process is to do of a plan.
type Work struct {
	*Plan
	Dir folder.Dir
	// Asked is the part of the study that this process was asked for, with the code of
	// its contenders.
	Asked  *settings.Study
	Shard  Shard
	Stored Stored
	// Cores is the number of runs at a time.
	Cores int
	// Timeout and Stderr are for the contenders of the user's.
	Timeout time.Duration
	Stderr  io.Writer
	Note    func(string) // or nil

	proofs proofs
	noting sync.Mutex
	noted  []string
}

// NoteOnce gives at most one note on a topic. Any goroutine may call it.
func (w *Work) NoteOnce(topic, format string, args ...any) {
	w.noting.Lock()
	defer w.noting.Unlock()
	if w.Note != nil && !slices.Contains(w.noted, topic) {
		w.noted = append(w.noted, topic)
		w.Note(fmt.Sprintf(format, args...))
	}
}

// shares returns the shard's part of the work. A greater budget holds for the whole
// study, so that includes outgrown runs which were not asked for: without them a cell
// would be left with its fast runs only.
func (w *Work) shares() []share {
	shares := w.Shard.deal(w.Cells, w.Asked.Requests)
	for _, c := range w.Cells {
		asked := settings.RunsWanted(w.Asked.Requests, c.Source, c.Contender)
		for _, run := range w.Stored.Outgrown(c) {
			if run > asked && w.Shard.takes(run) {
				shares = append(shares, share{c, run, 1, run})
			}
		}
	}
	return shares
}

// Left counts the runs to make. It names the contenders that lack runs and cannot make
// them, for want of their code.
func (w *Work) Left() (runs int64, unable []settings.Contender) {
	for _, s := range w.shares() {
		left := int64(1) // a single run, such as an outgrown one, needs no count
		if s.first != s.last || w.Stored.Has(s.Cell, s.first) {
			left = s.left(w.Stored.Finished(s.Cell))
		}
		if _, able := w.Asked.CodeOf(s.Contender); able {
			runs += left
		} else if left > 0 && !slices.Contains(unable, s.Contender) {
			unable = append(unable, s.Contender)
		}
	}
	return runs, unable
}

// A Job is one run to make.
type Job struct {
	*Cell
	Number  int
	code    settings.Code
	prepare func() (prepared, error)
}

// Jobs yields run 1 of every share, then run 2, and so on. So the time left is easy to
// tell, and a study that is cut short has some runs of everything.
func (w *Work) Jobs(ctx context.Context) iter.Seq[Job] {
	return func(yield func(Job) bool) {
		// The first worker that needs an instance prepares it. Of a random family only
		// the latest is remembered, which the contenders take in turn.
		latest := map[*settings.Source]Job{}
		for round, shares := 0, w.shares(); len(shares) > 0; round++ {
			going := shares[:0]
			for _, s := range shares {
				run := s.first + round*s.step
				code, able := w.Asked.CodeOf(s.Contender)
				if run > s.last || !able || w.proofs.waits(s.Source) {
					continue
				}
				if going = append(going, s); w.Stored.Has(s.Cell, run) {
					continue
				}
				job, ok := latest[s.Source]
				if !ok || s.Source.Random && job.Number != run {
					job.prepare = sync.OnceValues(func() (prepared, error) { return w.prepare(ctx, s.Source, run) })
				}
				job.Cell, job.Number, job.code = s.Cell, run, code
				if latest[s.Source] = job; !yield(job) {
					return
				}
			}
			shares = going
		}
	}
}
