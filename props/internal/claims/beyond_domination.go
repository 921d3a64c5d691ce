package claims

import (
	"context"
	"fmt"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

var dominationReduction = Claim{
	ID: "domination-reduction", Kind: check.Instances,
	Statement: "OPT = n + (α−1)·k, where k is the size of a smallest set that dominates, along cheap edges, the vertices that are not within two cheap hops of the root.",
	MaxN:      check.SubsetsN, // beyond it the optimum itself rests on the reduction
	Check: func(c check.Case) check.Outcome {
		in := c.Instance
		far := plain.Far(in)
		k := plain.Domination(in, far)
		want := int64(in.N()) + check.Unit(c)*int64(k)
		if c.Optimum() != want {
			return check.Failf("%d vertices dominate %s, which gives %d, but OPT is %d", k, check.Names(c, far), want, c.Optimum()).
				Showing(check.Drawn("an optimal tree", check.OptimalTree(c).Edges(), far...))
		}
		if got, err := exact.Optimum(context.Background(), in); err != nil || got != want {
			return check.Failf("OPT is %d, and the solver that rests on the reduction finds %d (error: %v)", want, got, err)
		}
		if k == 0 {
			return check.Skip()
		}
		return check.Pass()
	},
}

var greedyRatio = Claim{
	ID: "greedy-ratio", Kind: check.Instances,
	Statement: "Greedy set cover on that reduction gives a tree that costs at most 73/60·OPT, at α = 2.",
	// The check counts only instances that leave greedy something to cover.
	Check: func(c check.Case) check.Outcome {
		in := c.Instance
		if in.Alpha() != problem.DefaultAlpha {
			return check.Skip()
		}
		greedy := exact.Greedy(in)
		if !plain.TwoHop(greedy.Tree) {
			return check.Failf("the greedy tree is deeper than two hops")
		}
		c.Tree = greedy.Tree
		cost, optimum := plain.TreeCost(in, c.Tree), c.Optimum()
		costs := func() string { return fmt.Sprintf("the greedy tree costs %d, and OPT is %d", cost, optimum) }
		switch {
		case cost != greedy.Cost || greedy.LowerBound > optimum:
			return check.Failf("%s, but greedy reports cost %d and lower bound %d", costs(), greedy.Cost, greedy.LowerBound)
		case cost == int64(in.N()):
			return check.Skip()
		case 60*cost > 73*optimum:
			return check.BesideOptimum(c, check.Failf("%s", costs()), "the greedy tree")
		case 60*cost == 73*optimum:
			return check.BesideOptimum(c, check.Tightf("%s", costs()), "the greedy tree")
		}
		return check.Pass()
	},
}
