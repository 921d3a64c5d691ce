package props

import (
	"context"
	"fmt"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
)

var dominationReduction = Claim{
	ID:        "domination-reduction",
	Statement: "OPT = n + (α−1)·k, where k is the size of a smallest set that dominates, along cheap edges, the vertices that are not within two cheap hops of the root.",
	Kind:      Instances,
	Alphas:    anyAlpha,
	Full:      Reach{7, 20, 10_000},
	MaxN:      subsetsN, // beyond it the optimum itself rests on the reduction
	Check:     checkDominationReduction,
}

var greedyRatio = Claim{
	ID:        "greedy-ratio",
	Statement: "Greedy set cover on that reduction gives a tree that costs at most 73/60·OPT, at α = 2.",
	Kind:      Instances,
	Quick:     Reach{7, 16, 2_000},
	Check:     checkGreedyRatio,
}

func checkDominationReduction(c Case) Outcome {
	in := c.Instance
	far := plain.Far(in)
	k := plain.Domination(in, far)
	want := int64(in.N()) + c.unit()*int64(k)
	if c.Optimum() != want {
		return Failf("%d vertices dominate %s, which gives %d, but OPT is %d", k, c.names(far), want, c.Optimum()).
			showing(Figure{"an optimal tree", c.solved().best.Edges(), far})
	}
	if got, err := exact.Optimum(context.Background(), in); err != nil || got != want {
		return Failf("OPT is %d, and the solver that rests on the reduction finds %d (error: %v)", want, got, err)
	}
	if k == 0 {
		return Skip()
	}
	return Pass()
}

// checkGreedyRatio counts only instances that leave greedy something to cover.
func checkGreedyRatio(c Case) Outcome {
	in := c.Instance
	if in.Alpha() != problem.DefaultAlpha {
		return Skip()
	}
	greedy := exact.Greedy(in)
	if !plain.TwoHop(greedy.Tree) {
		return Failf("the greedy tree is deeper than two hops")
	}
	c.Tree = greedy.Tree
	cost, optimum := plain.TreeCost(in, c.Tree), c.Optimum()
	costs := func() string { return fmt.Sprintf("the greedy tree costs %d, and OPT is %d", cost, optimum) }
	switch {
	case cost != greedy.Cost || greedy.LowerBound > optimum:
		return Failf("%s, but greedy reports cost %d and lower bound %d", costs(), greedy.Cost, greedy.LowerBound)
	case cost == int64(in.N()):
		return Skip()
	case 60*cost > 73*optimum:
		return c.besideOptimum(Failf("%s", costs()), "the greedy tree")
	case 60*cost == 73*optimum:
		return c.besideOptimum(Tightf("%s", costs()), "the greedy tree")
	}
	return Pass()
}
