package rows

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows/journal"
)

// Make carries out one pass of the work, and stores each run as it ends. Calls of
// stored do not overlap.
func Make(ctx context.Context, work *plan.Work, stored func()) error {
	group, ctx := errgroup.WithContext(ctx)
	next, stop := iter.Pull(work.Jobs(ctx))
	defer stop()
	var mu sync.Mutex
	// take counts the run that a worker has finished, if any, and gives it another.
	take := func(finished bool) (plan.Job, bool) {
		mu.Lock()
		defer mu.Unlock()
		if finished {
			stored()
		}
		return next()
	}
	left, _ := work.Left()
	for range min(int64(work.Cores), left) {
		group.Go(func() error {
			// With a journal each, no worker waits for another's write.
			worker, w := work.NewWorker(), journal.NewWriter(work.Dir.Path(folder.Journals), header(work.Plan, work.Budget)+version.String())
			return cmp.Or(makeEach(ctx, worker, take, w), w.Close(), worker.Close())
		})
	}
	return group.Wait()
}

func makeEach(ctx context.Context, worker *plan.Worker, take func(finished bool) (plan.Job, bool), w *journal.Writer) error {
	var text []byte
	for finished := false; ; {
		job, more := take(finished)
		if !more {
			return nil
		}
		result, optimum, err := worker.Run(ctx, job)
		if finished = err == nil; errors.Is(err, plan.ErrPostponed) {
			continue
		} else if err != nil {
			return err
		}
		o := Outcome{Run: int32(job.Number), Evaluations: result.Evaluations, Reached: result.Reached, Optimum: optimum}
		text = line(text[:0], job.Cell, o, result.Improvements)
		if err := w.Append(text); err != nil {
			return Kept(err)
		}
	}
}

// Kept reassures the user after a write has failed.
func Kept(err error) error { return fmt.Errorf("%w; the runs so far are kept", err) }

// CopyTo writes the runs that a folder lacks into new journals there, one for each
// version that made some.
func (t *Table) CopyTo(dir folder.Dir, present *Table) error {
	for version, name := range t.Versions {
		w := journal.NewWriter(dir.Path(folder.Journals), header(t.Plan, t.Budget)+name)
		var err error // once a write has failed, all do
		for _, c := range t.Cells {
			for _, o := range c.Outcomes {
				if int(o.version) == version && !present.Has(c.Cell, int(o.Run)) {
					err = w.Append(line(nil, c.Cell, o, c.Improvements(o, nil)))
				}
			}
		}
		if err := cmp.Or(err, w.Close()); err != nil {
			return err
		}
	}
	return nil
}
