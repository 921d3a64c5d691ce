package solve

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// shortTimeout backs up the default budget on instances so large that it would
// not be spent in seconds.
const shortTimeout = 10 * time.Second

// momentsWork takes the exact solver about half a second. A limit on work, unlike
// one on time, gives the same bound on every machine.
const momentsWork = 2e8

func (r Request) config() solver.Config {
	return solver.Config{Algorithm: solver.Algorithm(r.Algorithm), Engine: r.Engine, Mutation: r.Mutation, Start: r.Start, Budget: r.Budget}
}

// evolve runs one of the five algorithms. A request with a budget has no default
// timeout once the optimum is known, so that the run repeats exactly on any machine.
func evolve(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	c := r.config()
	if r.Watcher != nil {
		c.Observe = r.Watcher.Step
	}
	hasTarget, timeout := r.Target != solver.Target{}, DefaultTimeout
	if !hasTarget && r.Budget == 0 && r.Timeout == 0 {
		c.Budget = defaultBudget(c, in)
		if r.Watcher == nil { // watching slows a run, which should still end where it would have
			timeout = shortTimeout
		}
	}
	limited, cancel := r.limit(ctx, timeout)
	defer cancel()
	if r.Budget == 0 || r.Timeout > 0 {
		ctx = limited
	}

	bound, isOptimum, err := lowerBound(limited, in, r)
	if err != nil {
		return Answer{LowerBound: bound, Budget: c.Budget, Stopped: whyEnded(limited)}, err
	}
	c.Target, c.Optimum = r.Target, bound
	if !hasTarget && r.Budget == 0 {
		c.Target = solver.Optimum() // a tree that meets the lower bound cannot be improved
	}
	result, err := solver.Run(ctx, in, seed.Rand(r.Seed), c)
	a := Answer{
		Tree: result.Tree, Cost: result.Cost, LowerBound: bound, BoundIsOptimum: isOptimum, Reached: hasTarget && result.Reached,
		Missed: hasTarget && !result.Reached, Evaluations: result.Evaluations, Budget: c.Budget, Stopped: AtBudget, Stuck: result.Stuck,
	}
	switch {
	case a.Reached:
		a.Stopped = AtTarget
	case result.Interrupted:
		a.Stopped = whyEnded(ctx)
	case result.Stuck && c.Budget == 0:
		a.Stopped = Stuck
	case result.Evaluations != cmp.Or(c.Budget, math.MaxInt64): // with no budget, the count has one
		a.Stopped = Finished
	}
	return a, err
}

// defaultBudget is a few seconds' work at the sizes that experiments use.
func defaultBudget(c solver.Config, in *problem.Instance) int64 {
	switch engine, _ := c.EngineOn(in); {
	case engine == solver.Literal:
		return 2e6
	case c.Algorithm == solver.VertexEA:
		return 1e7
	case c.Algorithm == solver.GSEMO || c.Algorithm == solver.GSEMO1:
		return 1e8
	}
	return max(1e8, 100*in.M()*in.M()) // each swap is tried some forty times
}

// lowerBound returns the optimum if the target needs it, and otherwise the bound
// that a moment's work proves.
func lowerBound(ctx context.Context, in *problem.Instance, r Request) (bound int64, isOptimum bool, _ error) {
	if !r.Target.NeedsOptimum() {
		proof, err := exact.Solve(ctx, in, exact.Options{MaxWork: momentsWork})
		return proof.LowerBound, proof.Optimal, err
	}
	optimum, err := setup.Optimum(ctx, in, r.Target, r.exactOptions())
	if errors.Is(err, context.DeadlineExceeded) {
		err = fmt.Errorf("%w; give a longer --timeout, or --target feasible", err)
	}
	return optimum, err == nil, err
}
