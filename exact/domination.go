package exact

import (
	"cmp"
	"context"
	"math"

	"github.com/twohop/twohop/exact/internal/setcover"
	"github.com/twohop/twohop/problem"
)

// coverProblem is the domination reduction: OPT = n + (α−1)·k, where k is the
// size of a smallest cover. The elements are the far vertices, those not within
// two cheap hops of the root. Set v holds the far vertices among v and its cheap
// neighbours.
func coverProblem(in *problem.Instance) *setcover.Problem {
	near := make([]bool, in.N()+1)
	near[problem.Root] = true
	for _, child := range in.Neighbours(problem.Root) {
		near[child] = true
		for _, v := range in.Neighbours(int(child)) {
			near[v] = true
		}
	}
	elements, entries := 0, 0
	for v := range near {
		if !near[v] {
			elements++
			entries += len(in.Neighbours(v)) + 1
		}
	}
	b := setcover.NewBuilder(elements, entries)
	for v := range near {
		if near[v] {
			continue
		}
		neighbours, below := in.Neighbours(v), 0
		for below < len(neighbours) && int(neighbours[below]) < v {
			below++
		}
		b.Add(neighbours[:below]...)
		b.Add(int32(v))
		b.Add(neighbours[below:]...)
		b.EndElement()
	}
	return b.Problem(len(near))
}

// costWith returns the cost of a tree with the given number of heavy edges.
func costWith(in *problem.Instance, heavy int) int64 {
	return int64(in.N()) + (in.Alpha()-1)*int64(heavy)
}

// resultOf turns a cover, and a lower bound on the size of any, into a tree and
// a bound on its cost.
func resultOf(in *problem.Instance, cover []int32, lower int) Result {
	children := make(problem.VertexSet, in.N()+1)
	for _, v := range in.Neighbours(problem.Root) {
		children[v] = true
	}
	for _, v := range cover {
		children[v] = true
	}
	return decoded(in, children, costWith(in, lower))
}

// decoded measures the tree itself, so that a reported cost never rests on the
// search that found it.
func decoded(in *problem.Instance, children problem.VertexSet, lowerBound int64) Result {
	tree, _ := in.Decode(children) // callers pass the empty set only when n is 0
	cost := in.TreeCost(tree)
	return Result{Tree: tree, Cost: cost, LowerBound: lowerBound, Optimal: cost == lowerBound}
}

// solveCover is Solve for weights 1 and α.
func solveCover(ctx context.Context, in *problem.Instance, options Options) Result {
	var progress func(lower, upper int)
	if options.Progress != nil {
		progress = func(lower, upper int) { options.Progress(costWith(in, lower), costWith(in, upper)) }
	}
	answer := setcover.Solve(ctx, coverProblem(in), setcover.Options{MaxWork: cmp.Or(options.MaxWork, math.MaxInt64), Jobs: options.Jobs, Progress: progress})
	return resultOf(in, answer.Cover, answer.Lower)
}

// greedyCover is GreedyContext for weights 1 and α.
func greedyCover(ctx context.Context, in *problem.Instance) Result {
	answer := setcover.Greedy(ctx, coverProblem(in))
	return resultOf(in, answer.Cover, answer.Lower)
}
