package claims

import (
	"math"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

var vertexDecoding = Claim{
	ID: "vertex-decoding", Place: "Section 2", Kind: check.VertexSets, Weights: check.AnyWeights,
	Statement: "A vertex set that is not empty decodes to a cheapest tree with those root children, and the best over all sets is OPT.",
	Check: func(c check.Case) check.Outcome {
		in, s := c.Instance, c.Vertices
		t, decoded := in.Decode(s)
		want, exists := plain.CheapestWith(in, s)
		fitness := solver.VertexEA.Evaluate(in, solver.Point{Vertices: s}).Fitness.Second.Base
		switch {
		case decoded != exists:
			return check.Failf("a tree with these root children exists: %t; decoding gave one: %t", exists, decoded)
		case !exists && fitness <= in.Heaviest()*int64(in.N()):
			return check.Failf("the empty set has fitness %d, which is not worse than every tree", fitness)
		case !exists:
			return checkBestVertexSet(c)
		case !plain.TwoHop(t):
			return check.Failf("the decoded tree is deeper than two hops").Showing(check.Figure{Caption: "the decoded tree", Edges: t.Edges()})
		}
		for v := 1; v < len(s); v++ {
			if s[v] != (t[v] == problem.Root) {
				return check.Failf("the decoded tree gives %s the parent %s", in.Name(v), in.Name(t[v])).Showing(check.Drawn("the decoded tree", t.Edges(), v))
			}
		}
		if cost := plain.TreeCost(in, t); cost != want || fitness != want {
			return check.Failf("the decoded tree costs %d and has fitness %d, but the cheapest with these root children costs %d", cost, fitness, want).
				Showing(check.Figure{Caption: "the decoded tree", Edges: t.Edges()})
		}
		if !slices.Contains(s[1:], false) {
			return check.Skip() // the star leaves no choice
		}
		return check.Pass()
	},
}

// checkBestVertexSet is the half of the claim that is about the instance. It rides
// on the empty set, which each instance has once.
func checkBestVertexSet(c check.Case) check.Outcome {
	const everySetN, everyTreeN = 12, 6
	in, n := c.Instance, c.Instance.N()
	if n > everySetN {
		return check.Skip()
	}
	bestSet := int64(math.MaxInt64)
	for _, s := range cases.VertexSets(n) {
		bestSet = min(bestSet, solver.VertexFitness(in, s))
	}
	if bestSet != c.Optimum() {
		return check.Failf("the best vertex set has fitness %d, and OPT is %d", bestSet, c.Optimum())
	}
	if n <= everyTreeN {
		if bestTree, _ := plain.Optimum(in); bestSet != bestTree {
			return check.Failf("the best vertex set has fitness %d, and the cheapest of all trees costs %d", bestSet, bestTree)
		}
	}
	return check.Pass()
}
