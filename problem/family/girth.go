package family

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
)

// girth takes a graph on k centres that has P edges and no short cycle, and puts a
// pair of vertices on each edge. OPT is n + k, with the centres under the root. The
// trap costs n + P, which tends to 3/2 of that, and no mutation leaves its plateau
// unless it lifts a whole cycle of centres. See docs/proofs.md.
//
// The centres are 1 to k, and pair i is k+2i+1 and k+2i+2. A vertex that is left over
// is cheap to the root.
var girth = Family{
	Name:    "girth",
	Summary: "n/log₂n centres, joined by cheap paths of three edges so that cycles are long; the trap makes the middle of each path a branch",
	minSize: 8,
	build: func(p Params, _ *rand.Rand) (*problem.Instance, error) {
		k, pairs := girthShape(p.Size)
		var cheap []problem.Edge
		for i, e := range withLongCycles(k, pairs) {
			a := k + 2*i + 1
			cheap = append(cheap, problem.Edge{U: 1 + e.U, V: a}, problem.Edge{U: a, V: a + 1}, problem.Edge{U: a + 1, V: 1 + e.V})
		}
		if k+2*pairs < p.Size {
			cheap = append(cheap, problem.Edge{U: problem.Root, V: p.Size})
		}
		return problem.New(p.Size, p.Alpha, cheap)
	},
	trap: func(n int) problem.Tree {
		k, pairs := girthShape(n)
		t := make(problem.Tree, n+1)
		for i := range pairs {
			a := k + 2*i + 1
			t[a+1] = a
			if i < k {
				t[1+i] = a
			}
		}
		return t
	},
}

// girthShape lets the mean degree grow like log n. Then both the trap's ratio and
// the length of the shortest cycle rise without end.
func girthShape(n int) (centres, pairs int) {
	centres = n / max(4, bits.Len(uint(n))-1)
	return centres, (n - centres) / 2
}

// withLongCycles returns the edges of a multigraph on the vertices 0 to k−1. Edge i
// leads from U = i mod k to a vertex V that is not among the 400 + √k nearest to U,
// or failing that to a farthest one. No vertex is V more than twice as often as it
// is U, so at least half of them are always free.
func withLongCycles(k, count int) []problem.Edge {
	sight, limit := 400+int(math.Sqrt(float64(k))), 2*((count+k-1)/k)
	edges, neighbours, entered := make([]problem.Edge, count), make([][]int32, k), make([]int, k)
	seenAt, near, next := make([]int, k), []int32(nil), 0
	for i := range edges {
		u, stamp := i%k, i+1
		near, seenAt[u] = append(near[:0], int32(u)), stamp
		for at := 0; at < len(near) && len(near) < min(sight, k); at++ {
			for _, w := range neighbours[near[at]] {
				if seenAt[w] != stamp {
					near, seenAt[w] = append(near, w), stamp
				}
			}
		}
		v := -1
		for tries := 0; tries < k && v < 0; tries++ {
			if next = (next + 1) % k; seenAt[next] != stamp && entered[next] < limit {
				v = next
			}
		}
		for _, w := range slices.Backward(near) {
			if v < 0 && entered[w] < limit {
				v = int(w)
			}
		}
		edges[i], entered[v] = problem.Edge{U: u, V: v}, entered[v]+1
		neighbours[u], neighbours[v] = append(neighbours[u], int32(v)), append(neighbours[v], int32(u))
	}
	return edges
}
