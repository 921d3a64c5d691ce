package solve

import (
	"context"
	"fmt"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// construct runs an algorithm that is not evolutionary.
func construct(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	var result exact.Result
	var err error
	switch r.Algorithm {
	case Local:
		return improve(ctx, in, r)
	case Greedy:
		result, err = exact.GreedyContext(ctx, in)
	case Subsets:
		result, err = exact.Subsets(ctx, in)
	default:
		result, err = exact.Solve(ctx, in, r.exactOptions())
	}
	a := Answer{Tree: result.Tree, Cost: result.Cost, LowerBound: result.LowerBound, Stopped: Finished}
	if !result.Optimal {
		a.Stopped = whyEnded(ctx)
	}
	if err == nil && r.Watcher != nil {
		r.Watcher.Tree(a.Tree)
	}
	return a, err
}

// improve is the local search, from the star unless a start is given.
func improve(ctx context.Context, in *problem.Instance, r Request) (Answer, error) {
	tree, err := make(problem.Tree, in.N()+1), error(nil)
	if edges, given := r.Start.Edges(); given {
		tree, err = problem.TreeOf(in.N(), edges)
	}
	if err == nil && !in.FeasibleTree(tree) {
		err = fmt.Errorf("a vertex is more than %d hops from the root", in.Hops())
	}
	if err != nil {
		return Answer{}, fmt.Errorf("the local search needs a feasible start: %w", err)
	}
	var observe func(solver.Move)
	if r.Watcher != nil {
		r.Watcher.Tree(tree)
		observe = r.Watcher.Move
	}
	if tree, err = solver.ObserveLocalSearch(ctx, in, tree, observe); tree == nil {
		return Answer{}, err
	}
	a := Answer{Tree: tree, Cost: in.TreeCost(tree), Stopped: Finished}
	if err != nil {
		a.Stopped = whyEnded(ctx)
	}
	greedy, err := exact.GreedyContext(ctx, in)
	a.LowerBound = greedy.LowerBound
	return a, err
}
