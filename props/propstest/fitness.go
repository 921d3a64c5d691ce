package propstest

import (
	"math"
	"slices"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Number is the type of a fitness value. Every value that the checks ask for is
// a whole number below a million.
type Number interface {
	~int | ~int32 | ~int64 | ~uint | ~uint32 | ~uint64 | ~float32 | ~float64
}

// The paper's penalties are too small at n = 1, and |V_d| by brute force is slow
// above n = 10.
const minN, maxN = 2, 10

// EAFitness is the property that f is f₁₊₁, the fitness of the edge-based
// (1+1) EA (Section 3.1).
func EAFitness[N Number](f func(*problem.Instance, *problem.EdgeSet) N) func(*rapid.T) {
	return onPoints(solver.EA, func(t *rapid.T, in *problem.Instance, x *problem.EdgeSet, want solver.Vector) {
		wantValue(t, "f₁₊₁", in, x.String(), f(in, x.Clone()), want.Second)
	})
}

// GSEMOFitness is the property that f is f_M, the two objectives of GSEMO and
// GSEMO-1 (Section 3.2).
func GSEMOFitness[N Number](f func(*problem.Instance, *problem.EdgeSet) (first, second N)) func(*rapid.T) {
	return vectorFitness("f_M", solver.GSEMO, f)
}

// GSEMO2Fitness is the property that f is f_M2, the two objectives of GSEMO-2
// (Section 3.2), with the least possible |V_d|.
func GSEMO2Fitness[N Number](f func(*problem.Instance, *problem.EdgeSet) (first, second N)) func(*rapid.T) {
	return vectorFitness("f_M2", solver.GSEMO2, f)
}

// VertexFitness is the property that f is f_vr, the cost of the tree that a vertex
// set decodes to (Section 6). The empty set, which the paper overlooks, may have
// any value above that of every tree.
func VertexFitness[N Number](f func(*problem.Instance, problem.VertexSet) N) func(*rapid.T) {
	return func(t *rapid.T) {
		in := shown(t, Instances(minN, maxN), "instance")
		s := shown(t, VertexSets(in.N()), "vertices")
		got := f(in, slices.Clone(s))
		if want, feasible := plain.Evaluate(solver.VertexEA, in, solver.Point{Vertices: s}); feasible {
			wantValue(t, "f_vr", in, s.String(), got, want.Second)
		} else if dearest := in.Alpha() * int64(in.N()); got <= N(dearest) || math.IsNaN(float64(got)) {
			t.Fatalf("%v: the empty set is no tree, so f_vr must exceed %d, but is %v", in, dearest, got)
		}
	}
}

func vectorFitness[N Number](name string, a solver.Algorithm, f func(*problem.Instance, *problem.EdgeSet) (N, N)) func(*rapid.T) {
	return onPoints(a, func(t *rapid.T, in *problem.Instance, x *problem.EdgeSet, want solver.Vector) {
		first, second := f(in, x.Clone())
		wantValue(t, "the first objective of "+name, in, x.String(), first, want.First)
		wantValue(t, "the second objective of "+name, in, x.String(), second, want.Second)
	})
}

// onPoints checks a point and every point one flip away. A fault such as a greedy
// V_d shows on few points, and rapid's default is only a hundred draws.
func onPoints(a solver.Algorithm, check func(t *rapid.T, in *problem.Instance, x *problem.EdgeSet, want solver.Vector)) func(*rapid.T) {
	return func(t *rapid.T) {
		in := shown(t, Instances(minN, maxN), "instance")
		drawn := shown(t, Points(in.N()), "point")
		for bit := -1; bit < drawn.M(); bit++ {
			x := drawn.Clone()
			if bit >= 0 {
				x.FlipBit(bit)
			}
			want, _ := plain.Evaluate(a, in, solver.Point{Edges: x})
			check(t, in, x, want)
		}
	}
}

func wantValue[N Number](t *rapid.T, name string, in *problem.Instance, point string, got N, score solver.Score) {
	t.Helper()
	if want := plain.Number(in, score); got != N(want.Int64()) {
		t.Fatalf("%v, x = %s: %s is %v, want %v", in, point, name, got, want)
	}
}

// Dominance is the property that dominates(n, y, z) is y ≽ z of the algorithm, on
// the two objectives of its fitness (Section 3.2). For a (1+1) EA the first
// objective is 0, and y ≽ z says that an offspring y replaces z.
func Dominance[N Number](a solver.Algorithm, dominates func(n int, y, z [2]N) bool) func(*rapid.T) {
	a = must(solver.ParseAlgorithm(string(a)))
	return func(t *rapid.T) {
		n := size(t, minN, maxN)
		m := n * (n + 1) / 2
		low := rapid.IntRange(0, 2*m).Draw(t, "cost") + m*m*rapid.IntRange(0, n).Draw(t, "penalty")
		high := low + rapid.SampledFrom([]int{1, 2, m * m}).Draw(t, "gap")
		var vectors [][2]int64
		for _, first := range firstObjectives(a, n) {
			vectors = append(vectors, [2]int64{int64(first), int64(low)}, [2]int64{int64(first), int64(high)})
		}
		scores := func(v [2]int64) solver.Vector {
			penalty := int64(m * m)
			return solver.Vector{
				First:  solver.Score{Penalty: v[0] / penalty, Base: v[0] % penalty},
				Second: solver.Score{Penalty: v[1] / penalty, Base: v[1] % penalty},
			}
		}
		for _, y := range vectors {
			for _, z := range vectors {
				want := plain.Dominates(a, n, scores(y), scores(z))
				if got := dominates(n, [2]N{N(y[0]), N(y[1])}, [2]N{N(z[0]), N(z[1])}); got != want {
					t.Fatalf("%s, n = %d: %v ≽ %v is %t, want %t", a.Title(), n, y, z, got, want)
				}
			}
		}
	}
}

// firstObjectives lists the values on both sides of each end of a window.
func firstObjectives(a solver.Algorithm, n int) []int {
	m := n * (n + 1) / 2
	switch a {
	case solver.GSEMO, solver.GSEMO1:
		weights := []int{0, 1, n - 2, n - 1, n, n + 1, n + 2, n + 3, 2 * n, m}
		return slices.DeleteFunc(weights, func(w int) bool { return w > m })
	case solver.GSEMO2:
		return []int{0, 1, 2, 3, m * m, m*m + 1, 2 * m * m}
	}
	return []int{0}
}
