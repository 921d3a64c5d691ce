package claims

import (
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

var lemma41 = Claim{
	ID: "lemma-4.1", Place: "Lemma 4.1", Kind: check.Shapes, Weights: check.AnyWeights,
	Statement: "A point has at least N_cc + |x| − n − 1 edges such that removing any one of them lowers the cost and keeps N_cc and N_{d>2}.",
	Check: func(c check.Case) check.Outcome {
		in, x := c.Instance, c.Point
		want := plain.Measure(in, x)
		if x.Size() != want.Weight || in.Cost(x) != want.Cost || in.TooFar(x) != want.TooFar || x.Components() != want.Components {
			return check.Failf("|x|, c, N_{d>2} and N_cc are %d, %d, %d and %d by their definitions, but were measured as %d, %d, %d and %d",
				want.Weight, want.Cost, want.TooFar, want.Components, x.Size(), in.Cost(x), in.TooFar(x), x.Components())
		}
		promised := want.Components + want.Weight - in.N() - 1
		// Removing an edge of weight 0 cannot lower the cost.
		free := !in.TwoValued() && slices.ContainsFunc(check.EdgesOf(x), func(e problem.Edge) bool { return in.Weight(e.U, e.V) == 0 })
		if promised == 0 || free {
			return check.Skip()
		}
		switch spare := plain.Spare(in, x); {
		case len(spare) < promised:
			return check.Failf("N_cc + |x| − n − 1 is %d, but the number of such edges is %d", promised, len(spare))
		case len(spare) == promised:
			e := spare[0]
			return check.Tightf("N_cc + |x| − n − 1 is %d, and so is the number of such edges", promised).Showing(
				check.Figure{Caption: "before", Edges: check.EdgesOf(x)},
				check.Figure{Caption: "after removing " + check.Edge(c, e.U, e.V), Edges: check.EdgesOf(check.Flipped(x, e.U, e.V))})
		}
		return check.Pass()
	},
}
