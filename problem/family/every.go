package family

import (
	"fmt"
	"iter"
	"math/bits"

	"github.com/twohop/twohop/problem"
)

// MaxEveryN is the greatest n that [Every] takes. It has 113,743,760 instances.
const MaxEveryN = 9

// Every yields every instance of size n once, up to relabelling of the vertices
// other than the root: 2, 6, 20, 90, 544, 5,096, 79,264 and 2,208,612 instances
// for n = 1 to 8 (OEIS A000666). The order is fixed, and memory is constant.
//
// It is an orderly generation (Read, "Every one a winner", 1978). An instance
// stands for its class if no relabelling makes its bit string, in the order of
// [problem.EdgeAt], greater. Such an instance stays so when its last vertex is
// taken away, so only these need to be extended.
func Every(n int, alpha int64) (iter.Seq[*problem.Instance], error) {
	groups, err := EveryGroup(n, alpha)
	if err != nil {
		return nil, err
	}
	return func(yield func(*problem.Instance) bool) {
		for group := range groups {
			for in := range group {
				if !yield(in) {
					return
				}
			}
		}
	}, nil
}

// EveryGroup is [Every] in groups, one for each instance of size n − 1. A group is
// made only when it is ranged over, by any goroutine, so workers and machines can
// share the listing out. Some groups are empty.
func EveryGroup(n int, alpha int64) (iter.Seq[iter.Seq[*problem.Instance]], error) {
	if n < 0 || n > MaxEveryN {
		return nil, fmt.Errorf("n is %d; every instance can be listed for n from 0 to %d", n, MaxEveryN)
	}
	if _, err := problem.New(n, alpha, nil); err != nil {
		return nil, err
	}
	return func(yield func(iter.Seq[*problem.Instance]) bool) {
		var g smallGraph
		g.extend(1, n-1, func() bool { return yield(g.extensions(n, alpha)) })
	}, nil
}

// extensions yields the instances that add vertex n to g.
func (g *smallGraph) extensions(n int, alpha int64) iter.Seq[*problem.Instance] {
	smaller := *g
	return func(yield func(*problem.Instance) bool) {
		g := smaller
		var cheap []problem.Edge
		g.extend(max(n, 1), n, func() bool {
			cheap = g.appendEdges(cheap[:0], n)
			in, _ := problem.New(n, alpha, cheap) // EveryGroup has tried n and alpha
			return yield(in)
		})
	}
}

// A smallGraph holds the neighbours of each vertex as bits.
type smallGraph [MaxEveryN + 1]uint16

// extend tries every way to join v to the vertices below it, and calls found for
// each greatest graph on the vertices 0 to n. It reports whether found wants more.
func (g *smallGraph) extend(v, n int, found func() bool) bool {
	if v > n {
		return found()
	}
	vertices := uint16(1)<<(v+1) - 2
	for column := range uint16(1) << v {
		g[v] = column
		for u := range v {
			g[u] = g[u]&(1<<v-1) | column>>u&1<<v
		}
		var order [MaxEveryN + 1]uint8
		if !g.beaten(&order, 1, vertices) && !g.extend(v+1, n, found) {
			return false
		}
	}
	return true
}

// beaten reports whether some relabelling has a greater bit string. The labels
// below k are given to order[:k] and tie with g; free holds the other vertices.
func (g *smallGraph) beaten(order *[MaxEveryN + 1]uint8, k int, free uint16) bool {
	ties := free
	for label := 0; label < k && ties != 0; label++ {
		joined := ties & g[order[label]]
		if g[k]>>label&1 != 0 {
			ties = joined
		} else if joined != 0 {
			return true
		}
	}
	// Late vertices come first, because the newest one is the likeliest to win.
	for last := -1; ties != 0; {
		v := bits.Len16(ties) - 1
		ties &^= 1 << v
		if last >= 0 && (g[v]^g[last])&^(1<<v|1<<last) == 0 {
			continue // twins can change places, so one stands for both
		}
		order[k], last = uint8(v), v
		if g.beaten(order, k+1, free&^(1<<v)) {
			return true
		}
	}
	return false
}

func (g *smallGraph) appendEdges(edges []problem.Edge, n int) []problem.Edge {
	for v := 1; v <= n; v++ {
		for below := g[v] & (1<<v - 1); below != 0; below &= below - 1 {
			edges = append(edges, problem.Edge{U: bits.TrailingZeros16(below), V: v})
		}
	}
	return edges
}
