// Package solve puts the exact solvers, the heuristics and the evolutionary
// algorithms behind the one request that "twohop solve" makes.
package solve

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// The algorithms that are not evolutionary.
const (
	Exact   = "exact"
	Subsets = "subsets"
	Greedy  = "greedy"
	Local   = "local"
)

// Algorithms returns the name of every algorithm, the default first.
func Algorithms() []string {
	names := []string{Exact, Subsets, Greedy, Local}
	for _, a := range solver.Algorithms() {
		names = append(names, string(a))
	}
	return names
}

// A Request says how to solve an instance. Zero values ask for the defaults.
type Request struct {
	Algorithm string
	Engine    solver.Engine
	Start     solver.Start
	Target    solver.Target
	Budget    int64
	Timeout   time.Duration
	Seed      uint64
	// Began is when the clock of the timeout started.
	Began time.Time
	// Bounds, if set, is told the exact solver's bounds while it works.
	Bounds func(lower, upper int64)
}

// Check reports an unknown algorithm.
func (r Request) Check() error {
	if !slices.Contains(Algorithms(), r.Algorithm) {
		return fmt.Errorf("unknown algorithm %q; choose from %s", r.Algorithm, strings.Join(Algorithms(), ", "))
	}
	return nil
}

// Evolutionary reports whether the algorithm is one of the paper's five.
func (r Request) Evolutionary() bool {
	return slices.Contains(solver.Algorithms(), solver.Algorithm(r.Algorithm))
}

// A Stop says why the work ended.
type Stop string

// The reasons to stop.
const (
	Finished    Stop = "finished" // there was nothing left to do
	AtTarget    Stop = "target"
	AtBudget    Stop = "budget"
	AtTimeout   Stop = "timeout"
	Interrupted Stop = "interrupt"
)

// An Answer is the best tree found, and what is known about it.
type Answer struct {
	Tree       problem.Tree // nil if no feasible one was found
	Cost       int64
	LowerBound int64
	// Reached says that the tree is proved to meet the requested target, and Missed
	// that it is proved not to. Without the optimum, neither may hold.
	Reached, Missed bool
	Evaluations     int64
	Budget          int64 // the one in force, or 0
	Stopped         Stop
}

// Optimal reports whether the tree is proved optimal.
func (a Answer) Optimal() bool { return a.Tree != nil && a.Cost == a.LowerBound }

// DefaultTimeout ends the work of a request that sets no limit of its own.
const DefaultTimeout = time.Minute

// Run answers a checked request. When ctx or the timeout ends, the answer is the best
// so far. An error that wraps [exact.ErrUnproved] says that the target needs an
// optimum that could not be proved in time, and comes with an answer that has no
// tree. Any other says that the request is bad.
func Run(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	if r.Evolutionary() {
		return evolve(ctx, in, r)
	}
	ctx, cancel := r.limit(ctx, DefaultTimeout)
	defer cancel()
	a, err := construct(ctx, in, r)
	if err != nil {
		return Answer{}, err
	}
	// Meeting the target against a lower bound proves it met against the optimum.
	meets := func() bool { return a.Cost <= r.Target.MaxCost(a.LowerBound) }
	if r.Target.NeedsOptimum() && !meets() && !a.Optimal() && a.Stopped == Finished {
		proof, err := exact.Solve(ctx, in, exact.Options{Progress: r.Bounds})
		if err != nil {
			return Answer{}, err
		}
		a.LowerBound = max(a.LowerBound, proof.LowerBound)
		a.Missed = proof.Optimal && !meets()
	}
	a.Reached = meets()
	return a, nil
}

// limit applies the request's timeout, or else the given one.
func (r Request) limit(ctx context.Context, otherwise time.Duration) (context.Context, context.CancelFunc) {
	if r.Timeout > 0 {
		otherwise = r.Timeout
	}
	return context.WithDeadline(ctx, r.Began.Add(otherwise))
}

func whyEnded(ctx context.Context) Stop {
	if errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return AtTimeout
	}
	return Interrupted
}

// construct runs an algorithm that is not evolutionary.
func construct(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	var result exact.Result
	var err error
	switch r.Algorithm {
	case Local:
		return improve(ctx, in, r.Start)
	case Greedy:
		result = exact.Greedy(in)
	case Subsets:
		result, err = exact.Subsets(ctx, in)
	default:
		result, err = exact.Solve(ctx, in, exact.Options{Progress: r.Bounds})
	}
	a := Answer{Tree: result.Tree, Cost: result.Cost, LowerBound: result.LowerBound, Stopped: Finished}
	if !result.Optimal && r.Algorithm != Greedy {
		a.Stopped = whyEnded(ctx)
	}
	return a, err
}

// improve is the local search, from the star unless a start is given.
func improve(ctx context.Context, in *problem.Instance, start solver.Start) (Answer, error) {
	tree, err := make(problem.Tree, in.N()+1), error(nil)
	if edges, given := start.Edges(); given {
		tree, err = problem.TreeOf(in.N(), edges)
	}
	if err == nil {
		tree, err = solver.LocalSearch(ctx, in, tree)
	}
	if tree == nil {
		return Answer{}, fmt.Errorf("the local search needs a feasible start: %w", err)
	}
	a := Answer{Tree: tree, Cost: in.TreeCost(tree), LowerBound: exact.Greedy(in).LowerBound, Stopped: Finished}
	if err != nil {
		a.Stopped = whyEnded(ctx)
	}
	return a, nil
}
