package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// Swaps yields every feasible tree that differs from the feasible tree t by one
// edge out and one edge in, with the change in cost. It keeps to the swaps that
// rehang the given vertices under each other or under the root. Each tree is t
// itself, changed for the length of the call.
//
// There are two ways. A leaf takes a new parent; or a child of the root with one
// child gives its edge to the root to that child, and the two change places.
func Swaps(in *problem.Instance, t problem.Tree, vertices []int, yield func(change int64) bool) bool {
	for _, v := range vertices {
		old := t[v]
		if slices.Contains(t, v) {
			continue
		}
		for _, parent := range vertices {
			if parent == v {
				parent = root
			}
			if parent == old || t[parent] != root {
				continue
			}
			t[v] = parent
			more := yield(in.Weight(v, parent) - in.Weight(v, old))
			if t[v] = old; !more {
				return false
			}
		}
		if only := !slices.Contains(t[:v], old) && !slices.Contains(t[v+1:], old); only && old != root {
			t[v], t[old] = root, v
			more := yield(in.Weight(v, root) - in.Weight(old, root))
			if t[v], t[old] = old, root; !more {
				return false
			}
		}
	}
	return true
}

// Descent returns a shortest sequence of at most limit [Swaps] in which none raises
// the cost and the last lowers it, as the trees after each. It is nil if there is none.
func Descent(in *problem.Instance, t problem.Tree, vertices []int, limit int) []problem.Tree {
	t = slices.Clone(t)
	var path []problem.Tree
	var search func(left int) (found bool)
	search = func(left int) bool {
		return !Swaps(in, t, vertices, func(change int64) bool {
			if change < 0 || change == 0 && left > 1 && search(left-1) {
				path = append(path, slices.Clone(t))
			}
			return path == nil
		})
	}
	for length := 1; length <= limit && path == nil; length++ {
		search(length)
	}
	slices.Reverse(path)
	return path
}
