package propstest

import (
	"slices"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/audit"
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
	return onPoints(solver.EA, func(in *problem.Instance, x *problem.EdgeSet) (N, N) { return 0, f(in, x) })
}

// GSEMOFitness is the property that f is f_M, the two objectives of GSEMO and
// GSEMO-1 (Section 3.2).
func GSEMOFitness[N Number](f func(*problem.Instance, *problem.EdgeSet) (first, second N)) func(*rapid.T) {
	return onPoints(solver.GSEMO, f)
}

// GSEMO2Fitness is the property that f is f_M2, the two objectives of GSEMO-2
// (Section 3.2), with the least possible |V_d|.
func GSEMO2Fitness[N Number](f func(*problem.Instance, *problem.EdgeSet) (first, second N)) func(*rapid.T) {
	return onPoints(solver.GSEMO2, f)
}

// VertexFitness is the property that f is f_vr, the cost of the tree that a vertex
// set decodes to (Section 6). The empty set, which the paper overlooks, may have
// any value above that of every tree.
func VertexFitness[N Number](f func(*problem.Instance, problem.VertexSet) N) func(*rapid.T) {
	return func(t *rapid.T) {
		in := shown(t, Instances(minN, maxN), "instance")
		s := shown(t, VertexSets(in.N()), "vertices")
		if err := audit.Fitness(solver.VertexEA, in, solver.Point{Vertices: s}, [2]float64{0, float64(f(in, slices.Clone(s)))}); err != nil {
			t.Fatal(err)
		}
	}
}

// onPoints checks a point and every point one flip away. A fault such as a greedy
// V_d shows on few points, and rapid's default is only a hundred draws.
func onPoints[N Number](a solver.Algorithm, f func(*problem.Instance, *problem.EdgeSet) (N, N)) func(*rapid.T) {
	return func(t *rapid.T) {
		in := shown(t, Instances(minN, maxN), "instance")
		drawn := shown(t, Points(in.N()), "point")
		for bit := -1; bit < drawn.M(); bit++ {
			x := drawn.Clone()
			if bit >= 0 {
				x.FlipBit(bit)
			}
			first, second := f(in, x.Clone())
			if err := audit.Fitness(a, in, solver.Point{Edges: x}, [2]float64{float64(first), float64(second)}); err != nil {
				t.Fatal(err)
			}
		}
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
		converted := func(y, z [2]int64) bool { return dominates(n, [2]N{N(y[0]), N(y[1])}, [2]N{N(z[0]), N(z[1])}) }
		if err := audit.Dominance(a, n, int64(low), int64(high), converted); err != nil {
			t.Fatal(err)
		}
	}
}
