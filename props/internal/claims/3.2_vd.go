package claims

import (
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var vdTest = Claim{
	ID: "vd-test", Place: "Section 3.2", Kind: check.Shapes, Weights: check.AnyWeights,
	Statement: "On a connected point with f¹ ≠ 0, f¹ is 1 exactly if joining one more vertex to the root leaves no vertex too deep.",
	Check: func(c check.Case) check.Outcome {
		in, x := c.Instance, c.Point
		size, repair := probe.RepairSize(in, x), x.Repair()
		if left := plain.Deep(joined(x, repair)); len(repair) != size || len(left) > 0 {
			return check.Failf("|V_d| is %d by its definition; the solver's V_d is %s, and leaves %s too deep", size, check.Names(c, repair), check.Names(c, left))
		}
		if size == 0 || plain.Measure(in, x).Components > 1 {
			return check.Skip()
		}
		mendable := false
		for v := 1; v <= in.N() && !mendable; v++ {
			mendable = !x.Has(problem.Root, v) && check.Flipped(x, problem.Root, v).TooDeep() == 0
		}
		if mendable != (size == 1) {
			return check.Failf("|V_d| is %d, and the procedure answers f¹ = 1 with %t", size, mendable)
		}
		if got := solver.GSEMO2Fitness(in, x).First; got != (solver.Score{Base: int64(size)}) {
			return check.Failf("f¹ is %d, but was evaluated as %d", size, got.Value(in))
		}
		return check.Pass()
	},
}

var vdUnique = Claim{
	ID: "vd-unique", Place: "Section 3.2; proof of Theorem 5.3", Kind: check.Shapes, Weights: check.AnyWeights, False: true,
	Statement: "Only one set fits the definition of V_d.",
	Check: func(c check.Case) check.Outcome {
		x := c.Point
		size := probe.RepairSize(c.Instance, x)
		const affordable = 4 // the plain search is exponential in |V_d|
		if size == 0 || size > affordable {
			return check.Skip()
		}
		sets := plain.Repairs(x, size, 2)
		if len(sets) == 1 {
			return check.Pass()
		}
		label := "with |V_d| = 1"
		if size > 1 {
			label = "with |V_d| > 1"
		}
		figures := []check.Figure{check.Drawn("the point, with its too deep vertices", check.EdgesOf(x), plain.Deep(x)...)}
		for _, set := range sets {
			figures = append(figures, check.Drawn("mended by "+check.Names(c, set), check.EdgesOf(joined(x, set)), set...))
		}
		return check.Failf("%s and %s both fit the definition of V_d", check.Names(c, sets[0]), check.Names(c, sets[1])).Labelled(label).Showing(figures...)
	},
}

// joined returns x with an edge from the root to each of the vertices.
func joined(x *problem.EdgeSet, vertices []int) *problem.EdgeSet {
	edges := check.EdgesOf(x)
	for _, v := range vertices {
		edges = append(edges, problem.Edge{U: problem.Root, V: v})
	}
	return check.PointOf(x.N(), edges...)
}
