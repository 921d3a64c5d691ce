package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"runtime"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/journal"
)

// ErrInterrupted says that the context ended before the last run did.
var ErrInterrupted = errors.New("interrupted")

// Options say how to carry out a study. None of them changes the result of a run.
type Options struct {
	// Jobs is the number of runs at a time; by default one for each core.
	Jobs int
	// Shard limits the work to one part of the study.
	Shard Shard
	// Progress, unless nil, is told how many of this call's runs are done: at the
	// beginning, and after each. The cells take turns, so every stretch of runs costs
	// about the same. Calls do not overlap.
	Progress func(done, total int64)
	// Note, unless nil, is told when an optimum takes long to prove.
	Note func(string)
}

// Run makes the runs that the settings ask for and the folder dir lacks, and
// writes the report. It returns all runs in the folder. Settings that conflict
// with the folder's study are refused, and change nothing.
//
// Each run is stored as it finishes. If ctx ends first, Run reports on the
// finished runs, and returns them with [ErrInterrupted].
func Run(ctx context.Context, dir string, s Settings, o Options) (*Results, error) {
	var known []subject
	if m, err := folder(dir).manifest(); err == nil { // record reports a bad one
		known = m.Instances
	}
	d, err := s.draft(known)
	if err != nil {
		return nil, err
	}
	if err := folder(dir).record(d.manifest, func(file string) ([]byte, error) { return d.copies[file], nil }); err != nil {
		return nil, err
	}
	return folder(dir).complete(ctx, d.Requests, o)
}

// Resume is [Run] for everything that the study in dir was ever asked for. It
// needs nothing outside the folder.
func Resume(ctx context.Context, dir string, o Options) (*Results, error) {
	m, err := folder(dir).manifest()
	if err != nil {
		return nil, err
	}
	return folder(dir).complete(ctx, m.Requests, o)
}

func (f folder) complete(ctx context.Context, requests []request, o Options) (*Results, error) {
	err := f.runMissing(ctx, requests, o)
	interrupted := err != nil && ctx.Err() != nil && errors.Is(err, ctx.Err())
	if err != nil && !interrupted {
		return nil, err
	}
	results, err := f.report()
	if err == nil && interrupted {
		err = ErrInterrupted
	}
	return results, err
}

func (f folder) runMissing(ctx context.Context, requests []request, o Options) error {
	before, err := Open(string(f))
	if err != nil {
		return err
	}
	shares := o.Shard.deal(before.cells, requests)
	workers, ctx := errgroup.WithContext(ctx)
	arenas, err := newArenas(ctx, f, before, o.Note)
	if err != nil {
		return err
	}
	next, stop := iter.Pull(tasks(shares, arenas))
	defer stop()
	b := &batch{settings: &before.manifest.Settings, next: next, progress: o.Progress}
	for _, s := range shares {
		b.total += s.left()
	}
	b.advance(0)
	for range min(int64(cmp.Or(max(o.Jobs, 0), runtime.GOMAXPROCS(0))), b.total) {
		workers.Go(func() error {
			// With a journal each, no worker waits for another's write.
			w := f.newJournal(b.settings, version.String())
			return cmp.Or(b.work(ctx, w), w.Close())
		})
	}
	return workers.Wait()
}

// runsKept reassures the user after a write has failed.
func runsKept(err error) error { return fmt.Errorf("%w; the runs so far are kept", err) }

// A task is one run to make.
type task struct {
	*cell
	run   int
	arena func() (arena, error)
}

// tasks yields run 1 of every share, then run 2, and so on. So the time left is
// easy to tell, and a study that is cut short has some runs of everything.
func tasks(shares []share, arenas *arenas) iter.Seq[task] {
	return func(yield func(task) bool) {
		for round, more := 0, true; more; round++ {
			more = false
			for _, s := range shares {
				run := s.first + round*s.step
				if run > s.last {
					continue
				}
				more = true
				if _, done := s.find(run); !done && !yield(task{s.cell, run, arenas.of(s.subject, run)}) {
					return
				}
			}
		}
	}
}

// A batch is what the workers of one call share.
type batch struct {
	settings *fixed

	mu          sync.Mutex
	next        func() (task, bool)
	done, total int64
	progress    func(done, total int64)
}

func (b *batch) take() (task, bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.next()
}

func (b *batch) advance(runs int64) {
	if b.progress != nil {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.done += runs
		b.progress(b.done, b.total)
	}
}

func (b *batch) work(ctx context.Context, w *journal.Writer) error {
	config := solver.Config{Engine: b.settings.Engine, Target: b.settings.target(), Budget: b.settings.Budget}
	var line []byte
	for t, more := b.take(); more; t, more = b.take() {
		if err := ctx.Err(); err != nil {
			return err
		}
		a, err := t.arena()
		if err != nil {
			return fmt.Errorf("%s: %w", t.subject, err)
		}
		config.Algorithm, config.Start, config.Optimum = t.algorithm, a.start, a.optimum
		result, err := solver.Run(ctx, a.instance, seed.Rand(b.settings.runSeed(t.subject, t.algorithm, t.run)), config)
		if err != nil {
			return fmt.Errorf("%s: %w", t.subject, err)
		} else if result.Interrupted {
			return ctx.Err()
		}
		o := outcome{run: int32(t.run), evaluations: result.Evaluations, reached: result.Reached, optimum: a.optimum}
		line = t.line(line[:0], o, result.Improvements)
		if err := w.Append(line); err != nil {
			return runsKept(err)
		}
		b.advance(1)
	}
	return nil
}
