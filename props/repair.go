package props

import (
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var vdTest = Claim{
	ID:        "vd-test",
	Statement: "On a connected point with f¹ ≠ 0, f¹ is 1 exactly if joining one more vertex to the root leaves no vertex too deep.",
	Place:     "Section 3.2",
	Kind:      Shapes,
	Quick:     Reach{7, 14, 8_000},
	Check:     checkVdTest,
}

var vdUnique = Claim{
	ID:        "vd-unique",
	Statement: "Only one set fits the definition of V_d.",
	Place:     "Section 3.2; proof of Theorem 5.3",
	Expected:  Refuted,
	Kind:      Shapes,
	Check:     checkVdUnique,
}

func checkVdTest(c Case) Outcome {
	in, x := c.Instance, c.Point
	size, repair := repairSize(x), x.Repair()
	if left := plain.Deep(joined(x, repair)); len(repair) != size || len(left) > 0 {
		return Failf("|V_d| is %d by its definition; the solver's V_d is %s, and leaves %s too deep", size, c.names(repair), c.names(left))
	}
	if size == 0 || plain.Measure(in, x).Components > 1 {
		return Skip()
	}
	mendable := false
	for v := 1; v <= in.N() && !mendable; v++ {
		mendable = !x.Has(problem.Root, v) && flipped(x, problem.Root, v).TooDeep() == 0
	}
	if mendable != (size == 1) {
		return Failf("|V_d| is %d, and the procedure answers f¹ = 1 with %t", size, mendable)
	}
	if got := solver.GSEMO2Fitness(in, x).First; got != (solver.Score{Base: int64(size)}) {
		return Failf("f¹ is %d, but was evaluated as %d", size, got.Value(in))
	}
	return Pass()
}

func checkVdUnique(c Case) Outcome {
	x := c.Point
	size := repairSize(x)
	const affordable = 4 // the plain search is exponential in |V_d|
	if size == 0 || size > affordable {
		return Skip()
	}
	sets := plain.Repairs(x, size, 2)
	if len(sets) == 1 {
		return Pass()
	}
	label := "with |V_d| = 1"
	if size > 1 {
		label = "with |V_d| > 1"
	}
	figures := []Figure{{"the point, with its too deep vertices", edgesOf(x), plain.Deep(x)}}
	for _, set := range sets {
		figures = append(figures, Figure{"mended by " + c.names(set), edgesOf(joined(x, set)), set})
	}
	return Failf("%s and %s both fit the definition of V_d", c.names(sets[0]), c.names(sets[1])).labelled(label).showing(figures...)
}

// joined returns x with an edge from the root to each of the vertices.
func joined(x *problem.EdgeSet, vertices []int) *problem.EdgeSet {
	edges := edgesOf(x)
	for _, v := range vertices {
		edges = append(edges, problem.Edge{U: problem.Root, V: v})
	}
	return pointOf(x.N(), edges...)
}

// singleRepairs returns each v for which {v} fits the definition of V_d(x).
func singleRepairs(x *problem.EdgeSet) []int {
	return slices.Concat(plain.Repairs(x, 1, x.N())...)
}
