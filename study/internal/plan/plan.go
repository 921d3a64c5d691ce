// Package plan turns the settings of a study into jobs: the runs that it lacks,
// dealt to shards, each with its instance, its start and its seed.
package plan

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"strconv"
	"sync"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/settings"
)

// MaxRuns is the greatest number of a run.
const MaxRuns = settings.MaxRuns

// A Plan lists the cells of a study, by source and then by contender.
type Plan struct {
	*settings.Study
	Cells    []*Cell
	bySource map[*settings.Source][]*Cell
}

// A Cell is the runs of one contender on one source.
type Cell struct {
	Source    *settings.Source
	Contender settings.Contender
	Wanted    int
}

// New returns the plan of everything that the study was asked for.
func New(s *settings.Study) *Plan {
	p, contenders := &Plan{Study: s, bySource: map[*settings.Source][]*Cell{}}, s.Contenders()
	for i := range s.Sources {
		for _, c := range contenders {
			if wanted := settings.RunsWanted(s.Requests, &s.Sources[i], c); wanted > 0 {
				p.bySource[&s.Sources[i]] = append(p.bySource[&s.Sources[i]], &Cell{&s.Sources[i], c, wanted})
			}
		}
		p.Cells = append(p.Cells, p.bySource[&s.Sources[i]]...)
	}
	return p
}

// RunSeed returns the seed of a run.
func (p *Plan) RunSeed(c *Cell, run int) uint64 {
	return p.SeedOf("run", c.Source, string(c.Contender), strconv.Itoa(run))
}

// Finished knows the runs that need no job, and the optimum that each has stored.
type Finished interface {
	Finished(c *Cell) iter.Seq2[int, int64]
	Optimum(c *Cell, run int) (optimum int64, finished bool)
}

// Work is what one process is to do of a plan.
type Work struct {
	*Plan
	Dir    folder.Dir
	Asked  []settings.Request
	Shard  Shard
	Before Finished
	Note   func(string)
	slow   sync.Once
}

// A Job is one run to make.
type Job struct {
	*Cell
	Number  int
	plan    *Plan
	prepare func() (prepared, error)
}

// Jobs yields run 1 of every cell that falls to the shard, then run 2, and so on. So
// the time left is easy to tell, and a study that is cut short has some runs of
// everything.
func (w *Work) Jobs(ctx context.Context) (jobs iter.Seq[Job], total int64) {
	shares := w.Shard.deal(w.Cells, w.Asked)
	for _, s := range shares {
		total += s.left(w.Before.Finished(s.Cell))
	}
	return func(yield func(Job) bool) {
		// The first worker that needs an instance prepares it. Of a random family only
		// the latest is remembered, which the contenders take in turn.
		latest := map[*settings.Source]Job{}
		for round, more := 0, true; more; round++ {
			more = false
			for _, s := range shares {
				run := s.first + round*s.step
				if run > s.last {
					continue
				}
				more = true
				if _, done := w.Before.Optimum(s.Cell, run); done {
					continue
				}
				job, ok := latest[s.Source]
				if !ok || s.Source.Random && job.Number != run {
					job.prepare = sync.OnceValues(func() (prepared, error) { return w.prepare(ctx, s.Source, run) })
				}
				job.Cell, job.Number, job.plan = s.Cell, run, w.Plan
				if latest[s.Source] = job; !yield(job) {
					return
				}
			}
		}
	}, total
}

// Run makes the run, and returns it with the optimum of its instance.
func (j Job) Run(ctx context.Context) (result solver.Result, optimum int64, err error) {
	on, err := j.prepare()
	if err = cmp.Or(ctx.Err(), err); err == nil {
		result, err = solver.Run(ctx, on.instance, seed.Rand(j.plan.RunSeed(j.Cell, j.Number)), solver.Config{
			Algorithm: j.Contender.Algorithm(), Engine: j.plan.Engine, Start: on.start,
			Target: j.plan.Target.Target, Optimum: on.optimum, Budget: j.plan.Budget,
		})
	}
	if err != nil {
		return result, 0, fmt.Errorf("%s: %w", j.Source, err)
	} else if result.Interrupted {
		err = ctx.Err()
	}
	return result, on.optimum, err
}
