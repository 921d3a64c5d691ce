package fuzz

import (
	"math/bits"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
)

// edgesFromPairs reads two bytes as an edge between two of the vertices first to
// n, and skips loops.
func edgesFromPairs(data []byte, first, n int) []problem.Edge {
	var edges []problem.Edge
	for ; len(data) >= 2 && first < n; data = data[2:] {
		if u, v := int(data[0])%(n+1-first), int(data[1])%(n+1-first); u != v {
			edges = append(edges, problem.Edge{U: first + u, V: first + v})
		}
	}
	return edges
}

func checkExact(t *testing.T, in *problem.Instance, optimum int64) {
	t.Helper()
	solved, err := exact.Solve(t.Context(), in, exact.Options{})
	if err != nil || !solved.Optimal || solved.Cost != optimum {
		t.Fatalf("%v: Solve gives %+v, %v; the optimum is %d", in, solved, err, optimum)
	}
	for _, got := range []exact.Result{solved, exact.Greedy(in)} {
		if !in.FeasibleTree(got.Tree) || in.TreeCost(got.Tree) != got.Cost || got.LowerBound > optimum {
			t.Fatalf("%v: got %+v; the optimum is %d", in, got, optimum)
		}
	}
}

// FuzzExact holds Solve and Greedy against the subset solver.
func FuzzExact(f *testing.F) {
	f.Add(uint8(0), uint8(0), true, []byte{})
	f.Add(uint8(4), uint8(0), true, []byte{0, 1, 1, 2, 2, 3, 2, 4})
	f.Add(uint8(10), uint8(3), false, []byte{0, 1, 1, 2, 2, 3, 3, 4, 4, 0, 0, 5, 1, 6, 2, 7, 3, 8, 4, 9, 5, 7, 7, 9, 9, 6, 6, 8, 8, 5})
	f.Add(uint8(16), uint8(255), true, []byte("a sparse graph with a cheap edge or two at the root"))
	f.Fuzz(func(t *testing.T, size, extraWeight uint8, cheapRoot bool, data []byte) {
		n, first := int(size%17), 1
		if cheapRoot {
			first = problem.Root
		}
		in, err := problem.New(n, 2+int64(extraWeight), edgesFromPairs(data, first, n))
		if err != nil {
			t.Fatal(err)
		}
		want, err := exact.Subsets(t.Context(), in)
		if err != nil {
			t.Fatal(err)
		}
		checkExact(t, in, want.Cost)
	})
}

// FuzzHops holds Solve and Greedy against the plain judges, at any hop limit. Its
// graphs are a path with chords, so that the limit matters.
func FuzzHops(f *testing.F) {
	f.Add(uint8(6), uint8(0), true, []byte{})
	f.Add(uint8(5), uint8(2), false, []byte{0, 2})
	f.Add(uint8(19), uint8(2), true, []byte{3, 9, 12, 18})
	f.Fuzz(func(t *testing.T, size, extraHops uint8, cheapRoot bool, data []byte) {
		n, first := int(size%20), 1
		if cheapRoot {
			first = problem.Root
		}
		edges := edgesFromPairs(data, first, n)
		for v := first; v < n; v++ {
			edges = append(edges, problem.Edge{U: v, V: v + 1})
		}
		in, err := problem.New(n, problem.DefaultAlpha, edges)
		if err == nil {
			in, err = in.WithHops(1 + int(extraHops%5))
		}
		if err != nil {
			t.Fatal(err)
		}
		if n <= 7 {
			optimum, _ := plain.Optimum(in)
			checkExact(t, in, optimum)
		} else if in.Hops() > 2 {
			checkExact(t, in, int64(n+plain.Domination(in, plain.Far(in))))
		}
	})
}

// FuzzRingOptimum reaches the methods that Solve keeps for larger components.
// Its graphs are a ring with chords, which the reduction rules seldom break up.
func FuzzRingOptimum(f *testing.F) {
	f.Add(uint8(0), uint8(0), []byte{})
	f.Add(uint8(3), uint8(4), []byte{0, 14, 7, 21})
	f.Add(uint8(7), uint8(0), []byte("chords across a ring of thirty-two"))
	f.Fuzz(func(t *testing.T, size, skip uint8, data []byte) {
		n := 25 + int(size%8)
		edges := edgesFromPairs(data, 1, n)
		for v := range n {
			edges = append(edges, problem.Edge{U: 1 + v, V: 1 + (v+1)%n}, problem.Edge{U: 1 + v, V: 1 + (v+1+int(skip%12))%n})
		}
		in, err := problem.New(n, problem.DefaultAlpha, edges)
		if err != nil {
			t.Fatal(err)
		}
		checkExact(t, in, int64(n+plainDominationNumber(in)))
	})
}

// plainDominationNumber tries each way to dominate the first vertex that is not
// yet dominated, and remembers its answers. The root must have no cheap edge.
func plainDominationNumber(in *problem.Instance) int {
	reach := make([]uint64, in.N()+1)
	for v := range reach {
		reach[v] = 1 << v
		for _, u := range in.Neighbours(v) {
			reach[v] |= 1 << u
		}
	}
	known := map[uint64]int{0: 0}
	var solve func(open uint64) int
	solve = func(open uint64) int {
		best, seen := known[open]
		if !seen {
			best = in.N()
			for ways := reach[bits.TrailingZeros64(open)]; ways != 0; ways &= ways - 1 {
				best = min(best, 1+solve(open&^reach[bits.TrailingZeros64(ways)]))
			}
			known[open] = best
		}
		return best
	}
	return solve(1<<(in.N()+1) - 2)
}
