package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

func cheapBall(in *problem.Instance, centre, radius int) []bool {
	return within(in.N(), func(u, v int) bool { return in.Weight(u, v) == 1 }, centre, radius)
}

// Far returns the vertices that are more cheap edges from the root than the hop
// limit.
func Far(in *problem.Instance) []int {
	var far []int
	for v, near := range cheapBall(in, root, in.Hops()) {
		if !near {
			far = append(far, v)
		}
	}
	return far
}

// Domination returns the size of a smallest set that holds, for each of the given
// vertices, one within H − 1 cheap edges of it, where H is the hop limit. At two
// hops that is the vertex itself, or one with a cheap edge to it.
func Domination(in *problem.Instance, vertices []int) int {
	balls := make([][]bool, in.N()+1)
	for u := range balls {
		balls[u] = cheapBall(in, u, in.Hops()-1)
	}
	size := 0
	for !coverable(balls[1:], vertices, size) {
		size++
	}
	return size
}

func coverable(balls [][]bool, vertices []int, size int) bool {
	if len(vertices) == 0 {
		return true
	}
	return size > 0 && slices.ContainsFunc(balls, func(ball []bool) bool {
		return ball[vertices[0]] && coverable(balls, slices.DeleteFunc(slices.Clone(vertices), func(v int) bool { return ball[v] }), size-1)
	})
}

// CheapestWith returns the least cost of a 2-hop tree whose root has exactly the
// children s, and false if there is none. Each other vertex picks its parent alone.
// Forbidden pairs count with their weight.
func CheapestWith(in *problem.Instance, s problem.VertexSet) (int64, bool) {
	var cost int64
	for v := 1; v < len(s); v++ {
		least := int64(-1)
		for parent := range s {
			fits := s[v] && parent == root || !s[v] && s[parent]
			if fits && (least < 0 || in.Weight(v, parent) < least) {
				least = in.Weight(v, parent)
			}
		}
		if least < 0 {
			return 0, false
		}
		cost += least
	}
	return cost, true
}
