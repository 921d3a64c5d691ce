package plan

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
)

// A Worker makes one job after another. It keeps a process for each contender that is
// a program.
type Worker struct {
	*Work
	programs map[settings.Contender]*external.Program
}

// NewWorker returns a worker, which must be closed.
func (w *Work) NewWorker() *Worker {
	return &Worker{w, map[settings.Contender]*external.Program{}}
}

// A ContenderError says that a contender failed in a run.
type ContenderError struct{ error }

func (e ContenderError) Unwrap() error { return e.error }

// Run makes a run, and returns it with the optimum of its instance.
func (w *Worker) Run(ctx context.Context, job Job) (result solver.Result, optimum int64, err error) {
	if err := ctx.Err(); err != nil {
		return result, 0, err
	}
	on, err := job.prepare()
	if err != nil {
		return result, 0, fmt.Errorf("%s: %w", job.Source, err)
	}
	config := job.code.Config(job.Contender)
	config.Start, config.Target, config.Optimum, config.Budget = on.start, w.Target.Target, on.optimum, w.Budget
	runSeed := w.RunSeed(job.Cell, job.Number)
	defer func() {
		if cause := recover(); cause != nil { // in a mutation of the user's
			err = panicked(cause)
		}
		if err != nil || result.Interrupted {
			err = cmp.Or(ctx.Err(), error(ContenderError{
				fmt.Errorf("contender %q, on %s in run %d with seed %d: %w", job.Contender, job.Source, job.Number, runSeed, err),
			}))
		}
	}()
	switch {
	case job.code.Command != nil:
		result, err = w.runProgram(ctx, job, on.instance, runSeed, config)
	case job.code.Run != nil:
		result, err = w.runFunction(ctx, job, on.instance, seed.Rand(runSeed), config)
	default:
		if w.EngineOf(job.Source, job.Contender) == solver.Literal {
			config.Engine = solver.Literal
		}
		result, err = solver.Run(ctx, on.instance, seed.Rand(runSeed), config)
	}
	return result, on.optimum, err
}

func panicked[T any](cause T) error { return fmt.Errorf("panic: %v\n\n%s", cause, debug.Stack()) }

// runFunction stops a runner by ending its goroutine in report, which, unlike a panic,
// it cannot recover from. One that does not report is left behind when ctx ends.
func (w *Worker) runFunction(ctx context.Context, job Job, in *problem.Instance, rng *rand.Rand, config solver.Config) (solver.Result, error) {
	r := w.newReferee(job, in, config)
	// The paper's algorithm draws the start, and stops there.
	var start solver.Point
	config.Budget, config.Observe = 1, func(s solver.Step) { start = s.Offspring.Point }
	if first, err := solver.Run(ctx, in, rng, config); err != nil || first.Interrupted {
		return first, err
	}
	if err := r.start(start); err != nil || r.over() {
		return r.result(), err
	}

	lent, err := copyOf(in)
	if err != nil {
		return solver.Result{}, err
	}

	var mu sync.Mutex // the runner may report from goroutines of its own
	ended, end := context.WithCancelCause(ctx)
	defer end(nil)
	report := func(evaluations int64, _ solver.Point, population []solver.Point) {
		mu.Lock()
		defer mu.Unlock()
		if ended.Err() == nil {
			if err := r.points(evaluations, population...); err != nil || r.over() {
				end(err)
			}
		}
		if ended.Err() != nil {
			runtime.Goexit()
		}
	}
	exited := make(chan struct{})
	go func() {
		defer close(exited)
		defer func() {
			if cause := recover(); cause != nil {
				end(panicked(cause))
			}
			end(errors.New("it ended its goroutine")) // unless the run is over already
		}()
		job.code.Run(lent, start, r.budget, rng, report)
		end(nil)
	}()
	if w.Timeout > 0 {
		defer time.AfterFunc(w.Timeout, func() { end(fmt.Errorf("no end within the timeout of %v", w.Timeout)) }).Stop()
	}
	<-ended.Done()
	select {
	case <-exited:
	case <-time.After(100 * time.Millisecond): // for its deferred calls
	}
	mu.Lock()
	defer mu.Unlock()
	if err := cmp.Or(ctx.Err(), context.Cause(ended)); ctx.Err() != nil || !errors.Is(err, context.Canceled) {
		return solver.Result{}, err
	}
	return r.result(), nil
}

// copyOf returns an instance whose neighbours and places are its own. A runner that
// shuffles them in place would else change the costs in other runs, and the referee's.
func copyOf(in *problem.Instance) (own *problem.Instance, err error) {
	switch {
	case in.Places() != nil:
		own, err = problem.FromPlaces(in.Places(), in.Metric(), in.Decimals())
	case in.TwoValued():
		own, err = problem.Build(in.N(), in.Alpha(), in.CheapEdges())
	default:
		return in, nil // it hands out no slice
	}
	names := make([]string, in.N()+1)
	for v := range names {
		names[v] = in.Name(v)
	}
	own, errNames := own.WithNames(names)
	own, errHops := own.WithHops(in.Hops())
	return own, cmp.Or(err, errNames, errHops)
}

func (w *Worker) runProgram(ctx context.Context, job Job, in *problem.Instance, runSeed uint64, config solver.Config) (none solver.Result, err error) {
	name, program := string(job.Contender), w.programs[job.Contender]
	if program == nil {
		if program, err = external.Start(job.code.Command, external.Options{Timeout: w.Timeout, Stderr: w.Stderr}); err != nil {
			return none, err
		}
		w.programs[job.Contender] = program
		defer time.AfterFunc(10*time.Second, func() {
			w.NoteOnce("silent "+name, "still waiting for the first answer of %q: it must flush its output after each line; if it is only slow, lower --budget", name)
		}).Stop()
	}
	r := w.newReferee(job, in, config)
	answer, err := program.Solve(ctx, in, external.Job{Name: name, Start: config.Start, Budget: r.budget, TargetCost: r.goal, Seed: runSeed})
	if err != nil {
		return none, err
	}
	if edges, fixed := config.Start.Edges(); fixed {
		start, err := problem.NewEdgeSet(in.N(), edges...)
		if err := cmp.Or(err, r.start(solver.Point{Edges: start})); err != nil {
			return none, err
		}
	}
	for _, step := range answer.Improvements {
		if step.Evaluations > answer.Evaluations {
			return none, fmt.Errorf("it reports a tree at evaluation %d of %d", step.Evaluations, answer.Evaluations)
		}
		if err := r.tree(step.Evaluations, step.Tree); err != nil {
			return none, err
		}
	}
	if !r.reached && answer.Evaluations != r.budget {
		w.NoteOnce("budget "+name, "%q made %d evaluations on a budget of %d; a run that has not met the target within the budget counts as censored there",
			name, answer.Evaluations, r.budget)
	}
	return r.result(), nil
}

// Close ends the worker's programs.
func (w *Worker) Close() (err error) {
	for name, program := range w.programs {
		if failed := program.Close(); failed != nil {
			err = ContenderError{fmt.Errorf("contender %q: %w", name, failed)}
		}
	}
	return err
}
