package audit

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Fitness compares the objectives that an implementation gives x with the paper's. For
// a (1+1) EA the first is 0. The empty set of vertices may have any value above every tree's.
func Fitness(a solver.Algorithm, in *problem.Instance, x solver.Point, got [2]float64) error {
	if a == solver.VertexEA && !slices.Contains(x.Vertices, true) {
		if got[1] > float64(in.Heaviest())*float64(in.N()) {
			return nil // which spares the search
		}
		if dearest := dearestSet(in); !(got[1] > float64(dearest)) { // which NaN fails
			return fmt.Errorf("%v: the empty set is no tree, so f_vr must exceed %d, but is %.16g", in, dearest, got[1])
		}
		return nil
	}
	want, _ := plain.Evaluate(a, in, x)
	name := map[solver.Algorithm]string{solver.EA: "f₁₊₁", solver.GSEMO: "f_M", solver.GSEMO1: "f_M", solver.GSEMO2: "f_M2", solver.VertexEA: "f_vr"}[a]
	for i, score := range []solver.Score{want.First, want.Second} {
		if number := plain.Number(in, score); got[i] != float64(number.Int64()) {
			if a != solver.EA && a != solver.VertexEA {
				name = "the " + []string{"first", "second"}[i] + " objective of " + name
			}
			return fmt.Errorf("%v, x = %v: %s is %.16g, want %v", in, x, name, got[i], number)
		}
	}
	return nil
}

// dearestSet returns the greatest f_vr of a set that is not empty.
func dearestSet(in *problem.Instance) (dearest int64) {
	s := make(problem.VertexSet, in.N()+1)
	for set := 1; set < 1<<in.N(); set++ {
		for v := 1; v <= in.N(); v++ {
			s[v] = set>>(v-1)&1 == 1
		}
		cost, _ := plain.CheapestWith(in, s)
		dearest = max(dearest, cost)
	}
	return dearest
}

// Dominance compares dominates with y ≽ z on all pairs of some fitnesses at size n.
// Their second objectives are low or high, and the first lie on both sides of each
// end of the algorithm's window. For a (1+1) EA the first is 0.
func Dominance(a solver.Algorithm, n int, low, high int64, dominates func(y, z [2]int64) bool) error {
	m, firsts := n*(n+1)/2, []int{0}
	switch a {
	case solver.GSEMO, solver.GSEMO1:
		firsts = slices.DeleteFunc([]int{0, 1, n - 2, n - 1, n, n + 1, n + 2, n + 3, 2 * n, m}, func(w int) bool { return w > m })
	case solver.GSEMO2:
		firsts = []int{0, 1, 2, 3, m * m, m*m + 1, 2 * m * m}
	}
	var vectors [][2]int64
	for _, first := range firsts {
		vectors = append(vectors, [2]int64{int64(first), low}, [2]int64{int64(first), high})
	}
	for _, y := range vectors {
		for _, z := range vectors {
			if want := plain.Dominates(a, n, vectorOf(y), vectorOf(z)); dominates(y, z) != want {
				return fmt.Errorf("%s, n = %d: %v ≽ %v is %t, want %t", a.Title(), n, y, z, !want, want)
			}
		}
	}
	return nil
}

// vectorOf leaves the penalties in the numbers, which have the same order.
func vectorOf(v [2]int64) solver.Vector {
	return solver.Vector{First: solver.Score{Base: v[0]}, Second: solver.Score{Base: v[1]}}
}
