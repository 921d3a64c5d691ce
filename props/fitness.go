package props

import (
	"math"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var fitnessOrder = Claim{
	ID:        "fitness-order",
	Statement: "In each fitness function, a smaller penalty outweighs any difference in cost.",
	Place:     "Sections 3.1 and 3.2",
	Kind:      Pairs,
	Alphas:    anyAlpha,
	Quick:     everyPairTo4,
	Check:     checkFitnessOrder,
	alike:     alikeUnder(penalised...),
}

var vertexDecoding = Claim{
	ID:        "vertex-decoding",
	Statement: "A vertex set that is not empty decodes to a cheapest tree with those root children, and the best over all sets is OPT.",
	Place:     "Section 2",
	Kind:      VertexSets,
	Alphas:    anyAlpha,
	Check:     checkVertexDecoding,
}

// everyPairTo4 is within a quick search only for claims that set alike.
var everyPairTo4 = Reach{everyPointN, 12, 4_000}

// penalised has one algorithm for each fitness function with a penalty.
var penalised = []solver.Algorithm{solver.EA, solver.GSEMO, solver.GSEMO2}

// checkFitnessOrder counts a pair only if its penalties and its costs disagree.
func checkFitnessOrder(c Case) Outcome {
	in, outcome := c.Instance, Skip()
	for _, a := range penalised {
		x, y := c.point(a, c.Point), c.point(a, c.Other)
		for _, p := range [...]*point{x, y} {
			if want := plain.Fitness(a, p.Measures, p.repairSize); p.Fitness != want {
				return Failf("%s evaluates a point at %s, and the formula gives %s", a.Title(), describe(a, in, p.Fitness), describe(a, in, want)).
					showing(c.figure(a, "the point", p.Member))
			}
		}
		for _, scores := range [...][2]solver.Score{{x.Fitness.First, y.Fitness.First}, {x.Fitness.Second, y.Fitness.Second}} {
			s, t := scores[0], scores[1]
			if s.Penalty == t.Penalty {
				if order := s.Compare(t); (order < 0) != (s.Base < t.Base) || (order == 0) != (s == t) {
					return Failf("%s compares the costs %d and %d, under equal penalties, as %d", a.Title(), s.Base, t.Base, order)
				}
			} else if s.Penalty < t.Penalty && (s.Compare(t) >= 0 || t.Compare(s) <= 0) {
				return Failf("%s does not put the penalty %d before the penalty %d", a.Title(), s.Penalty, t.Penalty)
			}
			if s.Penalty >= t.Penalty || s.Base <= t.Base {
				continue
			}
			smaller, greater := s.Value(in), t.Value(in)
			if smaller.Cmp(greater) >= 0 {
				return Failf("under %s, penalty %d and cost %d make %d, which is not less than the %d of penalty %d and cost %d",
					a.Title(), s.Penalty, s.Base, smaller, greater, t.Penalty, t.Base)
			}
			if want := plain.Number(in, t); greater.Cmp(want) != 0 {
				return Failf("penalty %d and cost %d make %d, and the formula gives %d", t.Penalty, t.Base, greater, want)
			}
			outcome = Pass()
		}
	}
	return outcome
}

func checkVertexDecoding(c Case) Outcome {
	in, s := c.Instance, c.Vertices
	t, decoded := in.Decode(s)
	want, exists := plain.CheapestWith(in, s)
	fitness := solver.VertexEA.Evaluate(in, solver.Point{Vertices: s}).Fitness.Second.Base
	switch {
	case decoded != exists:
		return Failf("a tree with these root children exists: %t; decoding gave one: %t", exists, decoded)
	case !exists && fitness <= in.Alpha()*int64(in.N()):
		return Failf("the empty set has fitness %d, which is not worse than every tree", fitness)
	case !exists:
		return checkBestVertexSet(c)
	case !plain.TwoHop(t):
		return Failf("the decoded tree is deeper than two hops").showing(Figure{Caption: "the decoded tree", Edges: t.Edges()})
	}
	for v := 1; v < len(s); v++ {
		if s[v] != (t[v] == problem.Root) {
			return Failf("the decoded tree gives %s the parent %s", in.Name(v), in.Name(t[v])).showing(Figure{"the decoded tree", t.Edges(), []int{v}})
		}
	}
	if cost := plain.TreeCost(in, t); cost != want || fitness != want {
		return Failf("the decoded tree costs %d and has fitness %d, but the cheapest with these root children costs %d", cost, fitness, want).
			showing(Figure{Caption: "the decoded tree", Edges: t.Edges()})
	}
	if !slices.Contains(s[1:], false) {
		return Skip() // the star leaves no choice
	}
	return Pass()
}

// checkBestVertexSet is the half of the claim that is about the instance. It rides
// on the empty set, which each instance has once.
func checkBestVertexSet(c Case) Outcome {
	const everySetN, everyTreeN = 12, 6
	in, n := c.Instance, c.Instance.N()
	if n > everySetN {
		return Skip()
	}
	bestSet, bestTree := int64(math.MaxInt64), int64(math.MaxInt64)
	for code := range 1 << n {
		bestSet = min(bestSet, solver.VertexFitness(in, vertexSetAt(n, code)))
	}
	if bestSet != c.Optimum() {
		return Failf("the best vertex set has fitness %d, and OPT is %d", bestSet, c.Optimum())
	}
	if n <= everyTreeN {
		for _, t := range treesOf(n, 2) {
			bestTree = min(bestTree, plain.TreeCost(in, t))
		}
		if bestSet != bestTree {
			return Failf("the best vertex set has fitness %d, and the cheapest of all trees costs %d", bestSet, bestTree)
		}
	}
	return Pass()
}
