package layered

import (
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/twohop/twohop/exact/internal/levels"
)

// cases scales the number of sampled cases to the effort asked for.
func cases(usual int) int {
	switch {
	case os.Getenv("TWOHOP_DEEP") != "":
		return 50 * usual
	case testing.Short():
		return usual / 3
	}
	return usual
}

func endless(t *testing.T) *levels.Meter { return levels.NewMeter(t.Context(), math.MaxInt64) }

// A sample is a problem that can be printed.
type sample struct {
	levels.Problem
	matrix [][]int64
}

func (s sample) String() string { return fmt.Sprintf("%d hops on %v", s.Hops, s.matrix) }

// draw gives weights with ties, zeros, a common factor, a huge common part, pairs
// that outweigh all others, twins, or sizes near the limit, and no triangle
// inequality. Edges to the root are mostly dearer, or the star would often be the answer.
func draw(rng *rand.Rand, n, hops int) sample {
	pick := func(from ...int64) int64 { return from[rng.IntN(len(from))] }
	limit := int64(1<<62) / int64(n)
	spread, factor, base := pick(2, 3, 8, 100, limit/64), pick(1, 1, 6), pick(0, 0, limit/4)
	forbidden, toRoot := pick(0, 0, 3, 6), pick(0, 1, 2)
	matrix := make([][]int64, n+1)
	for v := range matrix {
		matrix[v] = make([]int64, n+1)
		for u := range v {
			w := rng.Int64N(spread + 1)
			if u == 0 {
				w += toRoot * spread
			}
			if w = base + factor*w; rng.Int64N(10) < forbidden {
				w = limit
			}
			matrix[u][v], matrix[v][u] = w, w
		}
	}
	for range pick(0, 0, 1, 4) {
		if u, v := 1+rng.IntN(n), 1+rng.IntN(n); u != v {
			for w := range matrix {
				matrix[v][w], matrix[w][v] = matrix[u][w], matrix[u][w]
			}
			matrix[u][v], matrix[v][u], matrix[v][v] = 0, 0, 0
		}
	}
	return sample{levels.Problem{N: n, Hops: hops, Weight: func(u, v int) int64 { return matrix[u][v] }}, matrix}
}

// A plainTree is a tree with its depths.
type plainTree struct {
	parent, depth []int
	cost          int64
}

// everyTree yields each tree within the hop limit, by trying all parents.
func (s sample) everyTree() iter.Seq[plainTree] {
	return func(yield func(plainTree) bool) {
		for parent := range tuples(s.N, 0, s.N) {
			t := plainTree{parent: parent, depth: make([]int, s.N+1)}
			for v := 1; v <= s.N; v++ {
				for u := v; u != 0 && t.depth[v] <= s.Hops; u = parent[u] {
					t.depth[v]++
				}
				t.cost += s.matrix[v][parent[v]]
			}
			if slices.Max(t.depth) <= s.Hops && !yield(t) {
				return
			}
		}
	}
}

// optimum tries all depths, with each vertex on its nearest that is less deep.
func (s sample) optimum() int64 {
	best := int64(math.MaxInt64)
	for depth := range tuples(s.N, 1, s.Hops) {
		var cost int64
		for v := 1; v <= s.N; v++ {
			least := s.matrix[v][0]
			for u, w := range s.matrix[v] {
				if depth[u] < depth[v] {
					least = min(least, w)
				}
			}
			cost += least
		}
		best = min(best, cost)
	}
	return best
}

// tuples yields, in one slice, 0 followed by each n numbers from low to high.
func tuples(n, low, high int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		tuple := slices.Repeat([]int{low}, n+1)
		for tuple[0] = 0; yield(tuple); {
			i := n
			for ; i > 0 && tuple[i] == high; i-- {
				tuple[i] = low
			}
			if i == 0 {
				return
			}
			tuple[i]++
		}
	}
}

// places returns where in the net the tree's arcs are, or nil if it lacks one.
func (t *net) places(g *levels.Graph, tree plainTree) (places []int32) {
	for v := 1; v <= g.N; v++ {
		head, parents := t.node(int32(v), int32(tree.depth[v])), g.Parents[v]
		rank := slices.IndexFunc(parents, func(l levels.Link) bool { return int(l.End) == tree.parent[v] })
		if rank < 0 && g.Omitted[v] != levels.None {
			rank = len(parents) - 1
		}
		i := slices.IndexFunc(t.into(head), func(a arc) bool { return int(a.rank) == rank })
		if i < 0 {
			return nil
		}
		places = append(places, t.start[head]+int32(i))
	}
	return places
}
