package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// Far returns the vertices that are not within two cheap edges of the root.
func Far(in *problem.Instance) []int {
	var far []int
	for v := 1; v <= in.N(); v++ {
		near := in.Weight(root, v) == 1
		for u := 1; u <= in.N(); u++ {
			near = near || u != v && in.Weight(root, u) == 1 && in.Weight(u, v) == 1
		}
		if !near {
			far = append(far, v)
		}
	}
	return far
}

// Domination returns the size of a smallest set that holds, for each of the given
// vertices, that vertex or one with a cheap edge to it.
func Domination(in *problem.Instance, vertices []int) int {
	size := 0
	for !dominable(in, vertices, size) {
		size++
	}
	return size
}

func dominable(in *problem.Instance, vertices []int, size int) bool {
	if len(vertices) == 0 {
		return true
	}
	for u := 1; u <= in.N() && size > 0; u++ {
		dominated := func(v int) bool { return v == u || in.Weight(u, v) == 1 }
		if dominated(vertices[0]) && dominable(in, slices.DeleteFunc(slices.Clone(vertices), dominated), size-1) {
			return true
		}
	}
	return false
}

// CheapestWith returns the least cost of a 2-hop tree whose root has exactly the
// children s, and false if there is none. Each other vertex picks its parent alone.
func CheapestWith(in *problem.Instance, s problem.VertexSet) (int64, bool) {
	var cost int64
	for v := 1; v < len(s); v++ {
		var least int64
		for parent := range s {
			allowed := s[v] && parent == root || !s[v] && s[parent]
			if allowed && (least == 0 || in.Weight(v, parent) < least) {
				least = in.Weight(v, parent)
			}
		}
		if least == 0 {
			return 0, false
		}
		cost += least
	}
	return cost, true
}
