package claims

import (
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var vertexEmulation = Claim{
	ID: "vertex-emulation", Place: "proof of Theorem 6.1", Kind: check.VertexSets,
	Statement: "Where an operation applies to the tree of a vertex set, flipping at most 3 vertices gives a cheaper set.",
	MaxN:      everyMoveN,
	Check: func(c check.Case) check.Outcome {
		in, s := c.Instance, c.Vertices
		t, decoded := in.Decode(s)
		if !decoded {
			return check.Skip()
		}
		outcome := check.Skip()
		for m := range solver.Moves(in, t) {
			if m.Operation == 2 {
				return probe.ShowMove(c, check.Failf("%s applies to a decoded tree", probe.MoveName(c, m)), t, m)
			}
			flips := emulation(m, s)
			after, cheaper := flipVertices(c, flips...)
			if !cheaper {
				return probe.ShowMove(c, check.Failf("%s applies, and flipping %s gives no cheaper set", probe.MoveName(c, m), check.Names(c, flips)), t, m)
			}
			if outcome.Status == check.Trivial && len(flips) == 3 && !twoFlipsImprove(c) {
				better, _ := in.Decode(after)
				outcome = check.Tightf("%s applies; flipping %s helps, and no two flips do", probe.MoveName(c, m), check.Names(c, flips)).
					Showing(check.Drawn("before", t.Edges(), flips...), check.Drawn("after", better.Edges(), flips...))
			}
			outcome = check.Worse(outcome, check.Pass())
		}
		return outcome
	},
}

// emulation returns the vertices that the proof flips for a move: v₁ and, in
// Operations 4 and 5, those of v₂ and v₃ that are children of the root.
func emulation(m solver.Move, s problem.VertexSet) []int {
	if m.Operation <= 3 {
		return []int{m.V1}
	}
	return slices.DeleteFunc(probe.VerticesOf(m), func(v int) bool { return v != m.V1 && !s[v] })
}

func flipVertices(c check.Case, vertices ...int) (after problem.VertexSet, cheaper bool) {
	after = slices.Clone(c.Vertices)
	for _, v := range vertices {
		after[v] = !c.Vertices[v]
	}
	return after, solver.VertexFitness(c.Instance, after) < solver.VertexFitness(c.Instance, c.Vertices)
}

func twoFlipsImprove(c check.Case) bool {
	for u := 1; u <= c.Instance.N(); u++ {
		for v := 1; v <= u; v++ {
			if _, cheaper := flipVertices(c, u, v); cheaper {
				return true
			}
		}
	}
	return false
}

var time61 = timeClaim("6.1")
