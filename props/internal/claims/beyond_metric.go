package claims

import (
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// At two hops the problem is uncapacitated facility location: a child of the root is an
// open facility. The bound is that of Arya, Garg, Khandekar, Meyerson, Munagala and
// Pandit, "Local search heuristics for k-median and facility location problems", 2004.
var metricRatio = Claim{
	ID: "metric-ratio", Kind: check.VertexSets, Weights: check.MetricWeights, MaxN: everyMoveN,
	Statement: "At two hops, with the triangle inequality, a vertex set that no added, dropped or exchanged vertex improves costs at most 3·OPT.",
	Step:      exchangeStep, Check: checkWithinThree,
}

var nonmetricRatio = Claim{
	ID: "nonmetric-ratio", Kind: check.VertexSets, Weights: check.AnyWeights, MaxN: everyMoveN, False: true,
	Statement: "Without the triangle inequality too, a vertex set that no added, dropped or exchanged vertex improves costs at most 3·OPT.",
	Step:      exchangeStep, Check: checkWithinThree,
}

func exchangeStep(c check.Case) (check.Case, bool) { return improveVertices(c, true) }

// improveVertices adds or drops a vertex or, failing that and if allowed, exchanges two,
// so that the set becomes cheaper.
func improveVertices(c check.Case, exchanges bool) (check.Case, bool) {
	s, cost := slices.Clone(c.Vertices), solver.VertexFitness(c.Instance, c.Vertices)
	// With u the root, v flips alone.
	for u, chosen := range c.Vertices {
		for v := 1; v < len(s) && (u == problem.Root || chosen && exchanges); v++ {
			if u != problem.Root && s[v] {
				continue
			}
			if s[u], s[v] = false, !s[v]; solver.VertexFitness(c.Instance, s) < cost {
				c.Vertices = s
				return c, true
			}
			s[u], s[v] = chosen, !s[v]
		}
	}
	return c, false
}

// checkWithinThree counts only local optima that are feasible and not global.
func checkWithinThree(c check.Case) check.Outcome {
	in := c.Instance
	fitness, feasible := plain.Evaluate(solver.VertexEA, in, solver.Point{Vertices: c.Vertices})
	cost, optimum := fitness.Second.Base, c.Optimum()
	if !feasible || cost == optimum {
		return check.Skip()
	} else if measured := solver.VertexFitness(in, c.Vertices); measured != cost || cost < optimum {
		return check.Failf("the set costs %v and has fitness %v, and OPT is said to be %v", in.Amount(cost), in.Amount(measured), in.Amount(optimum))
	} else if _, improves := exchangeStep(c); improves {
		return check.Skip()
	}
	outcome := check.Tightf("no added, dropped or exchanged vertex helps; the set costs %v, and OPT is %v", in.Amount(cost), in.Amount(optimum))
	if (cost-1)/3 >= optimum { // cost > 3·OPT, with no product to overflow
		outcome.Status = check.Failed
	} else {
		outcome.Label, outcome.Ratio = "worst ratio", float64(cost)/float64(optimum)
	}
	c.Tree, _ = in.Decode(c.Vertices)
	return check.BesideOptimum(c, outcome, "the local optimum")
}
