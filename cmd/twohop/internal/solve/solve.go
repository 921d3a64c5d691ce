// Package solve puts the exact solvers, the heuristics and the evolutionary
// algorithms behind the one request that "twohop solve" makes.
package solve

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/twohop/twohop/cmd/twohop/internal/watch"
	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/suggest"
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
	Mutation  solver.Mutation
	Start     solver.Start
	Target    solver.Target
	Budget    int64
	Timeout   time.Duration
	Seed      uint64
	// Jobs is the greatest number of threads of the exact solver.
	Jobs int
	// Began is when the clock of the timeout started.
	Began time.Time
	// Bounds, if set, is told the exact solver's bounds while it works.
	Bounds func(lower, upper int64)
	// Watcher, if set, is shown the steps, or else the result.
	Watcher *watch.Watcher
}

// Check reports an unknown algorithm.
func (r Request) Check() error {
	if !slices.Contains(Algorithms(), r.Algorithm) {
		return suggest.Unknown("algorithm", r.Algorithm, Algorithms())
	}
	return nil
}

// Evolutionary reports whether the algorithm is one of the paper's five.
func (r Request) Evolutionary() bool {
	return slices.Contains(solver.Algorithms(), solver.Algorithm(r.Algorithm))
}

// Stepwise reports whether the algorithm goes from a start through changes.
func (r Request) Stepwise() bool { return r.Evolutionary() || r.Algorithm == Local }

// Mutated reports whether the algorithm runs with a mutation other than the paper's.
func (r Request) Mutated() bool { return r.Evolutionary() && r.Mutation != solver.Mutation{} }

// Title names the algorithm for a heading.
func (r Request) Title() string {
	if r.Evolutionary() {
		return solver.Algorithm(r.Algorithm).Title()
	}
	return map[string]string{Exact: "The exact solver", Subsets: "The best set of children", Greedy: "The greedy tree", Local: "The local search"}[r.Algorithm]
}

// EngineOn is [solver.Config.EngineOn], or "" if the algorithm is not evolutionary.
func (r Request) EngineOn(in *problem.Instance) (engine solver.Engine, reason string) {
	if !r.Evolutionary() {
		return "", ""
	}
	return r.config().EngineOn(in)
}

// Validate reports why the request does not apply to the instance, if it does not.
func (r Request) Validate(in *problem.Instance) error {
	switch {
	case r.Evolutionary():
		return r.config().Validate(in)
	case r.Algorithm == Local:
		return solver.CheckOperations(in)
	}
	return nil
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
	Stuck       Stop = "stuck" // with no budget to spend
)

// An Answer is the best tree found, and what is known about it.
type Answer struct {
	Tree       problem.Tree // nil if no feasible one was found
	Cost       int64
	LowerBound int64
	// BoundIsOptimum says that some tree has that cost, if not this one.
	BoundIsOptimum bool
	// Reached says that the tree is proved to meet the requested target, and Missed
	// that it is proved not to. Without the optimum, neither may hold.
	Reached, Missed bool
	Evaluations     int64
	Budget          int64 // the one in force, or 0
	Stopped         Stop
	// Stuck says that the mutation could never have brought another fitness.
	Stuck bool
	// Unreachable is set if the instance has no feasible tree at all.
	Unreachable *problem.UnreachableError
}

// Optimal reports whether the tree is proved optimal.
func (a Answer) Optimal() bool { return a.Tree != nil && a.Cost == a.LowerBound }

// DefaultTimeout ends the work of a request that sets no limit of its own.
const DefaultTimeout = time.Minute

// Run answers a valid request. When ctx or the timeout ends, the answer is the best
// so far. Two errors come with an answer that has no tree: the answer's Unreachable,
// and one that wraps [exact.ErrUnproved], if the target needs an optimum that could
// not be proved in time. Any other says that the request is bad.
func Run(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	if in.Forbids() {
		_, err := in.ShallowTree()
		if unreachable, ok := errors.AsType[*problem.UnreachableError](err); ok {
			return Answer{Stopped: Finished, Unreachable: unreachable}, err
		}
	}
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
		proof, err := exact.Solve(ctx, in, r.exactOptions())
		if err != nil {
			return Answer{}, err
		}
		a.LowerBound = max(a.LowerBound, proof.LowerBound)
		a.BoundIsOptimum, a.Missed = proof.Optimal, proof.Optimal && !meets()
	}
	a.Reached = meets()
	return a, nil
}

func (r Request) exactOptions() exact.Options { return exact.Options{Progress: r.Bounds, Jobs: r.Jobs} }

// limit applies the request's timeout, or else the given one.
func (r Request) limit(ctx context.Context, otherwise time.Duration) (context.Context, context.CancelFunc) {
	if r.Timeout > 0 {
		otherwise = r.Timeout
	}
	return context.WithDeadline(ctx, r.Began.Add(otherwise))
}

func whyEnded(ctx context.Context) Stop {
	switch {
	case ctx.Err() == nil:
		return Finished
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return AtTimeout
	}
	return Interrupted
}
