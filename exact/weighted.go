package exact

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/twohop/twohop/exact/internal/layered"
	"github.com/twohop/twohop/exact/internal/levels"
	"github.com/twohop/twohop/problem"
)

// solveWeighted is Solve for any weights.
func solveWeighted(ctx context.Context, in *problem.Instance, options Options) (Result, error) {
	start, err := in.ShallowTree()
	if err != nil {
		return Result{}, err
	}
	meter := levels.NewMeter(ctx, cmp.Or(options.MaxWork, math.MaxInt64))
	tree, lower := layered.Solve(levelsProblem(in), start, layered.DefaultLimits(max(options.Jobs, 1)), meter, options.Progress)
	return checked(in, tree.Parent, lower)
}

// greedyWeighted is GreedyContext for any weights.
func greedyWeighted(ctx context.Context, in *problem.Instance) (Result, error) {
	start, err := in.ShallowTree()
	if err != nil {
		return Result{}, err
	}
	tree, lower := layered.Greedy(levelsProblem(in), start, layered.DefaultLimits(1), levels.NewMeter(ctx, math.MaxInt64))
	return checked(in, tree.Parent, lower)
}

// levelsProblem need not mark the forbidden pairs: each outweighs the feasible tree
// from which a search starts.
func levelsProblem(in *problem.Instance) levels.Problem {
	return levels.Problem{N: in.N(), Hops: in.Hops(), Weight: in.Weight}
}

// checked measures the tree itself, so that neither its cost nor its feasibility
// rests on the search that found it.
func checked(in *problem.Instance, tree problem.Tree, lowerBound int64) (Result, error) {
	if !in.FeasibleTree(tree) || in.TreeCost(tree) < lowerBound {
		return Result{}, fmt.Errorf("a defect in package exact: its tree is not feasible, or beats its bound of %v", in.Amount(lowerBound))
	}
	cost := in.TreeCost(tree)
	return Result{Tree: tree, Cost: cost, LowerBound: lowerBound, Optimal: cost == lowerBound}, nil
}
