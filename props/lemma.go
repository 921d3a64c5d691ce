package props

import "github.com/twohop/twohop/internal/judge/plain"

var lemma41 = Claim{
	ID:        "lemma-4.1",
	Statement: "A point has at least N_cc + |x| − n − 1 edges such that removing any one of them lowers the cost and keeps N_cc and N_{d>2}.",
	Place:     "Lemma 4.1",
	Kind:      Shapes,
	Alphas:    anyAlpha,
	Check:     checkLemma41,
}

func checkLemma41(c Case) Outcome {
	in, x := c.Instance, c.Point
	want := plain.Measure(in, x)
	if x.Size() != want.Weight || in.Cost(x) != want.Cost || x.TooFar() != want.TooFar || x.Components() != want.Components {
		return Failf("|x|, c, N_{d>2} and N_cc are %d, %d, %d and %d by their definitions, but were measured as %d, %d, %d and %d",
			want.Weight, want.Cost, want.TooFar, want.Components, x.Size(), in.Cost(x), x.TooFar(), x.Components())
	}
	promised := want.Components + want.Weight - in.N() - 1
	if promised == 0 {
		return Skip()
	}
	switch spare := plain.Spare(in, x); {
	case len(spare) < promised:
		return Failf("N_cc + |x| − n − 1 is %d, but the number of such edges is %d", promised, len(spare))
	case len(spare) == promised:
		e := spare[0]
		return Tightf("N_cc + |x| − n − 1 is %d, and so is the number of such edges", promised).showing(
			Figure{Caption: "before", Edges: edgesOf(x)},
			Figure{Caption: "after removing " + c.edge(e.U, e.V), Edges: edgesOf(flipped(x, e.U, e.V))})
	}
	return Pass()
}
