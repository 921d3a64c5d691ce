package claims

import (
	"cmp"
	"context"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var operationsImprove = Claim{
	ID: "operations-improve", Place: "proof of Theorem 5.1", Kind: check.Trees,
	Statement: "Each of Operations 1 to 5 gives a feasible tree that is cheaper by exactly 1.",
	MaxN:      everyMoveN,
	Check: func(c check.Case) check.Outcome {
		moves, outcome := printedMoves(c, c.Tree)
		if outcome.Status == check.Failed {
			return outcome
		}
		for _, m := range moves {
			after, outcome := apply(c, m, 1)
			if outcome.Status == check.Failed {
				return outcome
			}
			if !plain.TwoHop(after) {
				return probe.ShowMove(c, check.Failf("%s gives a tree that is deeper than two hops", probe.MoveName(c, m)), c.Tree, m)
			}
		}
		if len(moves) == 0 {
			return check.Skip()
		}
		end, err := solver.LocalSearch(context.Background(), c.Instance, c.Tree)
		if err != nil || !plain.TwoHop(end) || plain.TreeCost(c.Instance, end) >= plain.TreeCost(c.Instance, c.Tree) {
			return check.Failf("an operation applies, and the local search gives no cheaper feasible tree (error: %v)", err)
		}
		if m, applies := probe.FirstMove(c.Instance, end); applies {
			return probe.ShowMove(c, check.Failf("the local search stops although %s applies", probe.MoveName(c, m)), end, m)
		}
		return check.Pass()
	},
}

// everyMoveN is the greatest n for a check that follows every move, of which a
// tree can have about n³.
const everyMoveN = 100

// printedMoves returns the solver's moves, and fails unless they are the printed ones.
// No operations stand for the solver's default, which must be 1 to 5.
func printedMoves(c check.Case, t problem.Tree, operations ...solver.Operation) ([]solver.Move, check.Outcome) {
	order := func(a, b solver.Move) int {
		return cmp.Or(cmp.Compare(a.Operation, b.Operation), a.V1-b.V1, a.V2-b.V2, a.V3-b.V3)
	}
	got := slices.SortedFunc(solver.Moves(c.Instance, t, operations...), order)
	if len(operations) == 0 {
		operations = probe.Improving
	}
	want := slices.DeleteFunc(plain.Moves(c.Instance, t), func(m solver.Move) bool { return !slices.Contains(operations, m.Operation) })
	slices.SortFunc(want, order)
	if slices.Equal(got, want) {
		return got, check.Pass()
	}
	for _, m := range want {
		if !slices.Contains(got, m) {
			return nil, check.Failf("%s applies as printed, and the solver does not offer it", probe.MoveName(c, m))
		}
	}
	return nil, check.Failf("the solver offers %d moves, and the printed conditions allow %d", len(got), len(want))
}

// apply makes a move, and fails unless it swaps the printed edges and saves the
// given number of heavy edges.
func apply(c check.Case, m solver.Move, saved int64) (problem.Tree, check.Outcome) {
	in, t := c.Instance, c.Tree
	after := m.Apply(t)
	want := check.PointOf(in.N(), t.Edges()...)
	out, added := plain.Swap(t, m)
	for _, e := range slices.Concat(out, added) {
		want.Flip(e.U, e.V)
	}
	if _, spans := after.Depths(); !spans || !want.Equal(check.PointOf(in.N(), after.Edges()...)) {
		return nil, probe.ShowMove(c, check.Failf("%s does not swap the printed edges into a spanning tree", probe.MoveName(c, m)), t, m)
	}
	if before, cost := plain.TreeCost(in, t), plain.TreeCost(in, after); cost != before-saved*check.Unit(c) {
		return nil, probe.ShowMove(c, check.Failf("%s takes the cost from %d to %d, not to %d", probe.MoveName(c, m), before, cost, before-saved*check.Unit(c)), t, m)
	}
	return after, check.Pass()
}

var localOptimumBound = Claim{
	ID: "local-optimum-bound", Place: "proof of Theorem 5.1", Kind: check.Trees,
	Statement: "Where none of Operations 1 to 5 applies, OPT ≥ n + |V₁₂⁰| + |V₂₂|.",
	Check: func(c check.Case) check.Outcome {
		in, t := c.Instance, c.Tree
		if _, applies := probe.FirstMove(in, t); applies {
			return check.Skip()
		}
		leaves := plain.HeavyLeaves(in, t)
		if len(leaves) == 0 {
			return check.Skip() // the bound is OPT ≥ n
		}
		p, err := solver.PartitionOf(in, t)
		if err != nil {
			return check.Failf("the tree has no partition: %v", err)
		}
		if got := slices.Sorted(slices.Values(slices.Concat(p.HeavyChildless, p.HeavyGrandchildren))); !slices.Equal(got, leaves) {
			return check.Failf("V₁₂⁰ ∪ V₂₂ is %s, but the partition has %s", check.Names(c, leaves), check.Names(c, got))
		}
		switch bound := int64(in.N()) + check.Unit(c)*int64(len(leaves)); {
		case c.Optimum() < bound:
			return check.BesideOptimum(c, check.Failf("V₁₂⁰ ∪ V₂₂ is %s, so the bound is %d, but OPT is %d", check.Names(c, leaves), bound, c.Optimum()), "the local optimum", leaves...)
		case c.Optimum() == bound:
			return check.BesideOptimum(c, check.Tightf("V₁₂⁰ ∪ V₂₂ is %s, so the bound is %d, which is OPT", check.Names(c, leaves), bound), "the local optimum", leaves...)
		}
		return check.Pass()
	},
}

var localOptimumRatio = Claim{
	ID: "local-optimum-ratio", Place: "proof of Theorem 5.1", Kind: check.Trees,
	Statement: "Where none of Operations 1 to 5 applies, the tree costs at most 3/2·OPT.",
	Check: func(c check.Case) check.Outcome {
		if _, applies := probe.FirstMove(c.Instance, c.Tree); applies {
			return check.Skip()
		}
		return checkRatio(c)
	},
}

// checkRatio judges a local optimum, and counts it only if it is not global.
func checkRatio(c check.Case) check.Outcome {
	cost, optimum, factor := plain.TreeCost(c.Instance, c.Tree), c.Optimum(), 1+c.Instance.Alpha()
	switch {
	case cost == optimum:
		return check.Skip()
	case aboveRatio(c, cost):
		return check.BesideOptimum(c, check.Failf("no operation applies, yet the tree costs %d, more than %d/2 of OPT = %d", cost, factor, optimum), "the local optimum")
	case optimum > 2*cost/factor:
		return check.Pass()
	}
	return check.BesideOptimum(c, check.Tightf("no operation applies; the tree costs %d, and OPT is %d", cost, optimum), "the local optimum")
}

// aboveRatio reports whether cost > (1+α)/2·OPT. It divides, as the product could overflow.
func aboveRatio(c check.Case, cost int64) bool {
	return (2*cost-1)/(1+c.Instance.Alpha()) >= c.Optimum()
}

var time51 = timeClaim("5.1")
