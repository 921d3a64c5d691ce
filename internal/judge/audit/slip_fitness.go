package audit

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// An Evaluation is what an implementation gave as the fitness of a point.
type Evaluation struct {
	Instance *problem.Instance
	Point    solver.Point
	Got      [2]float64
}

// terms are what a fitness is made of, for a slip to change.
type terms struct {
	Evaluation
	plain.Measures
	algorithm solver.Algorithm
	n, m      int64
	repair    int   // |V_d|
	deep      int   // the vertices that are too far, but connected to the root
	penalty   int64 // what stands for m²
}

func termsOf(a solver.Algorithm, e Evaluation) terms {
	in := e.Instance
	t := terms{Evaluation: e, algorithm: a, n: int64(in.N()), m: in.M(), penalty: plain.Number(in, solver.Score{Penalty: 1}).Int64()}
	t.measureAt(in.Hops())
	return t
}

func (t *terms) measureAt(hops int) {
	in, _ := t.Instance.WithHops(hops) // which is at least 1
	t.Measures, t.deep = plain.Measure(in, t.Point.Edges), in.TooDeep(t.Point.Edges)
	if t.algorithm == solver.GSEMO2 {
		t.repair = len(plain.RepairsAt(hops, t.Point.Edges, in.N(), 1)[0])
	}
}

func (t *terms) agree() bool {
	v := plain.Fitness(t.algorithm, t.Measures, t.repair)
	return t.Got == [2]float64{float64(v.First.Base + t.penalty*v.First.Penalty), float64(v.Second.Base + t.penalty*v.Second.Penalty)}
}

type fitnessSlip struct {
	name   string
	commit func(*terms)
}

func fitnessSlips(hops int) []fitnessSlip {
	slips := []fitnessSlip{
		{"the factor 2 before N_{d>2} is missing", func(t *terms) { t.Excess -= t.TooFar }},
		{"the penalty for excess edges is missing", func(t *terms) { t.Excess = 0 }},
		{"the excess looks like |x|₁ − n, without the max with 0", func(t *terms) { t.Excess = t.Weight - int(t.n) }},
		{"the excess looks like the absolute value of |x|₁ − n, not its max with 0", func(t *terms) { t.Excess = max(t.Weight-int(t.n), int(t.n)-t.Weight) }},
		{"the excess is counted from n − 1 edges, but a tree has n", func(t *terms) { t.Excess = max(t.Weight-int(t.n)+1, 0) }},
		{"the excess is counted from n + 1 edges, but a tree has n", func(t *terms) { t.Excess = max(t.Weight-int(t.n)-1, 0) }},
		{"vertices that are cut off from the root are not counted as too far", func(t *terms) { t.TooFar = t.deep }},
		{"the root is counted as too far", func(t *terms) { t.TooFar++ }},
		{"the cost ignores the weights", func(t *terms) { t.Cost = int64(t.Weight) }},
		{"the two objectives are swapped", func(t *terms) { t.Got[0], t.Got[1] = t.Got[1], t.Got[0] }},
		{"the fitness is negated, but the paper minimises", func(t *terms) { t.Got = [2]float64{-t.Got[0], -t.Got[1]} }},
		{"N_cc stands for N_cc − 1", func(t *terms) { t.Components++ }},
		{"|V_d| looks like the number of vertices that are too deep, not the fewest that mend them", func(t *terms) { t.repair = t.deep }},
		{"there is no hop limit: only vertices cut off from the root are too far", func(t *terms) { t.measureAt(int(t.n)) }},
		{"the penalty looks like m², not the request's penalty", func(t *terms) { t.penalty = t.m * t.m }},
	}
	for _, other := range []int{hops - 1, hops + 1, problem.DefaultHops, hops + 2} {
		if other > 0 {
			slips = append(slips, fitnessSlip{fmt.Sprintf("the hop limit looks like %d, not %d", other, hops), func(t *terms) { t.measureAt(other) }})
		}
	}
	penalty := func(text string, of func(n, m int64) int64) {
		slips = append(slips, fitnessSlip{"the penalty looks like " + text + ", not m²", func(t *terms) { t.penalty = t.penalty / (t.m * t.m) * of(t.n, t.m) }})
	}
	penalty("m", func(_, m int64) int64 { return m })
	penalty("2m", func(_, m int64) int64 { return 2 * m })
	penalty("m XOR 2", func(_, m int64) int64 { return m ^ 2 })
	penalty("2m²", func(_, m int64) int64 { return 2 * m * m })
	penalty("m³", func(_, m int64) int64 { return m * m * m })
	penalty("n", func(n, _ int64) int64 { return n })
	penalty("n²", func(n, _ int64) int64 { return n * n })
	penalty("(n(n−1)/2)²", func(n, m int64) int64 { return (m - n) * (m - n) })
	for constant := int64(100); constant <= 1e9; constant *= 10 {
		penalty(fmt.Sprint("a constant ", constant), func(_, _ int64) int64 { return constant })
	}
	for _, other := range []solver.Algorithm{solver.GSEMO, solver.GSEMO2} {
		slips = append(slips, fitnessSlip{"this is the fitness of " + other.Title(), func(t *terms) {
			t.algorithm = other
			t.measureAt(hops)
		}})
	}
	return append(slips, fitnessSlip{"V_d is not always a smallest set, as if it were chosen greedily", func(t *terms) {
		for t.repair < t.deep && !t.agree() {
			t.repair++
		}
	}})
}

// FitnessSlip names the slip that gives every one of the evaluations, which have one
// hop limit and are not all right.
func FitnessSlip(a solver.Algorithm, evaluations []Evaluation) string {
	if a == solver.VertexEA {
		return decodingSlip(evaluations)
	}
	right := make([]terms, len(evaluations))
	for i, e := range evaluations {
		right[i] = termsOf(a, e)
	}
	for _, slip := range fitnessSlips(evaluations[0].Instance.Hops()) {
		if !slices.ContainsFunc(right, func(t terms) bool { slip.commit(&t); return !t.agree() }) {
			return slip.name
		}
	}
	return ""
}

func decodingSlip(evaluations []Evaluation) string {
	onlyEmpty, dearer := true, true
	for _, e := range evaluations {
		if slices.Contains(e.Point.Vertices, true) {
			want, _ := plain.CheapestWith(e.Instance, e.Point.Vertices)
			onlyEmpty, dearer = onlyEmpty && e.Got[1] == float64(want), dearer && e.Got[1] >= float64(want)
		}
	}
	switch {
	case onlyEmpty:
		return "only the empty set is wrong, which needs a penalty"
	case dearer:
		return "no tree is too cheap, as if a vertex did not always take its cheapest edge to the set"
	}
	return ""
}

// A Comparison is what an implementation said of y ≽ z at size N.
type Comparison struct {
	N    int
	Y, Z [2]int64
	Got  bool
}

// DominanceSlip names the slip that gives every one of the comparisons, which are not
// all right.
func DominanceSlip(a solver.Algorithm, comparisons []Comparison) string {
	under := func(a solver.Algorithm, n int, y, z [2]int64) bool {
		return plain.Dominates(a, n, vectorOf(y), vectorOf(z))
	}
	type slip struct {
		name string
		says func(Comparison) bool
	}
	slips := []slip{
		{"it looks like < for ≤: a fitness dominates an equal one", func(c Comparison) bool { return c.Y != c.Z && under(a, c.N, c.Y, c.Z) }},
		{"y and z are swapped, or the fitness is maximised", func(c Comparison) bool { return under(a, c.N, c.Z, c.Y) }},
		{"this is Pareto dominance, not the paper's", func(c Comparison) bool { return c.Y[0] <= c.Z[0] && c.Y[1] <= c.Z[1] }},
		{"the window lies at n − 1, but a tree has n edges", func(c Comparison) bool { return under(a, c.N-1, c.Y, c.Z) }},
		{"the window lies at n + 1, but a tree has n edges", func(c Comparison) bool { return under(a, c.N+1, c.Y, c.Z) }},
	}
	for _, other := range []solver.Algorithm{solver.GSEMO, solver.GSEMO1, solver.GSEMO2} {
		slips = append(slips, slip{"this is the dominance of " + other.Title(), func(c Comparison) bool { return under(other, c.N, c.Y, c.Z) }})
	}
	for _, s := range slips {
		if !slices.ContainsFunc(comparisons, func(c Comparison) bool { return s.says(c) != c.Got }) {
			return s.name
		}
	}
	return ""
}
