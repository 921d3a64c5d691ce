package solver

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// A Result is how a run ended.
type Result struct {
	// Evaluations counts the first point and every offspring, changed or not. If
	// the target was reached, the last one counted is the first that met it.
	Evaluations int64
	// Reached says that the target was met.
	Reached bool
	// Interrupted says that the context ended before the target or the budget.
	Interrupted bool
	// Stuck says that the run ended because no later offspring could change the
	// fitness of any member. That takes a mutation of few flips, such as "local".
	// Evaluations is then the budget or, with none, the count when this was found.
	Stuck bool
	// Tree is a cheapest feasible tree that the run found, or nil if it found none.
	Tree problem.Tree
	// Cost is the cost of Tree.
	Cost int64
	// Improvements lists the first feasible tree and each cheaper one after it.
	Improvements []Improvement
}

// An Improvement is an evaluation that found a tree cheaper than all before it.
type Improvement struct{ Evaluation, Cost int64 }

// Run runs an algorithm until it meets the target, spends the budget or ctx ends.
// In each case it returns the best tree so far; an error means that the run could
// not begin, or that a distribution of [NewMutation] was none. The same state of rng gives the same run.
func Run(ctx context.Context, in *problem.Instance, rng *rand.Rand, c Config) (Result, error) {
	if in == nil || rng == nil {
		return Result{}, errors.New("a run needs an instance and a random source")
	}
	if err := c.Validate(in); err != nil {
		return Result{}, err
	}
	first, err := c.Start.point(ctx, c.Algorithm, in.N(), rng)
	if err != nil && errors.Is(err, ctx.Err()) {
		return Result{Interrupted: true}, nil
	} else if err != nil {
		return Result{}, err
	}
	budget := c.Budget
	c.Budget = cmp.Or(budget, math.MaxInt64)
	if in.N() == 0 {
		c.Budget = 1 // there is one point, with no bit to flip
	}
	r := &run{
		Config: c, definition: c.Algorithm.definition(),
		ctx: ctx, in: in, rng: rng, first: first, goal: c.Target.MaxCost(c.Optimum), dearest: math.MaxInt64,
	}
	if in.Forbids() {
		r.dearest = in.Heaviest() - 1
	}
	r.repairSize = r.repairSizeUntilInterrupted
	if c.Mutation != (Mutation{}) && in.N() > 0 {
		r.law = c.Mutation.law(first.bits())
		if _, few := r.law.Outcomes(first.ones()); few {
			r.lookout = &lookout{due: firstLook}
		}
	}
	if engine, _ := c.EngineOn(in); engine == Literal || in.N() < 2 { // a single bit leaves nothing to skip
		r.loop(r)
	} else {
		runFast(r)
	}
	if err := r.law.Err(); err != nil {
		return Result{}, err
	}
	if r.result.Stuck {
		r.result.Evaluations = cmp.Or(budget, r.result.Evaluations)
	}
	return r.result, nil
}

// A run holds what both engines need besides the population.
type run struct {
	Config
	*definition
	ctx     context.Context
	in      *problem.Instance
	rng     *rand.Rand
	law     *flips.Law // nil for the paper's mutation
	first   Point
	spare   Point    // memory that nothing else refers to
	goal    int64    // the greatest cost that meets the target
	dearest int64    // the greatest cost of a tree with no forbidden pair
	lookout *lookout // nil where a run cannot be stuck
	result  Result

	repairSize sizer
}

// repairSizeUntilInterrupted marks the run where it gives up. Its answer is then
// above every true one, and the engine drops the evaluation.
func (r *run) repairSizeUntilInterrupted(x *problem.EdgeSet) int {
	vertices, err := r.in.Repair(r.ctx, x)
	if err != nil {
		r.result.Interrupted = true
		return x.N() + 1
	}
	return len(vertices)
}

// done is the stopping criterion.
func (r *run) done() bool {
	if r.result.Reached || r.result.Interrupted || r.result.Stuck || r.result.Evaluations >= r.Budget || r.law.Err() != nil {
		return true
	}
	r.result.Interrupted = r.ctx.Err() != nil
	return r.result.Interrupted
}

func (r *run) improves(cost int64) bool {
	if len(r.result.Improvements) == 0 {
		return cost <= r.dearest
	}
	return cost < r.result.Cost
}

func (r *run) improve(cost int64) {
	r.result.Cost, r.result.Reached = cost, cost <= r.goal
	r.result.Improvements = append(r.result.Improvements, Improvement{r.result.Evaluations, cost})
}
