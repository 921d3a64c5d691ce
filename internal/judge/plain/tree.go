package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

const root = problem.Root

// TreeCost returns the sum of the weights of the edges from each vertex to its parent.
func TreeCost(in *problem.Instance, t problem.Tree) int64 {
	var cost int64
	for v := 1; v < len(t); v++ {
		cost += in.Weight(v, t[v])
	}
	return cost
}

// TwoHop reports whether every vertex has the root as its parent or grandparent.
func TwoHop(t problem.Tree) bool {
	return !slices.ContainsFunc(t, func(parent int) bool { return t[parent] != root })
}

// HeavyLeaves returns V₁₂⁰ ∪ V₂₂ of a feasible tree: the vertices with no child and
// a heavy edge to their parent.
func HeavyLeaves(in *problem.Instance, t problem.Tree) []int {
	var leaves []int
	for v := 1; v < len(t); v++ {
		if !slices.Contains(t, v) && in.Weight(v, t[v]) > 1 {
			leaves = append(leaves, v)
		}
	}
	return leaves
}

// Moves returns the ways in which Operations 1 to 6 apply to a feasible tree, by
// trying each printed condition on every choice of vertices.
func Moves(in *problem.Instance, t problem.Tree) []solver.Move {
	w, alpha := in.Weight, in.Alpha()
	child := func(v int) bool { return t[v] == root }
	grandchild := func(v int) bool { return t[v] != root }
	leaf := func(v int) bool { return grandchild(v) || !slices.Contains(t, v) }

	var moves []solver.Move
	add := func(applies bool, op solver.Operation, v1, v2, v3 int) {
		if applies {
			moves = append(moves, solver.Move{Operation: op, V1: v1, V2: v2, V3: v3})
		}
	}
	for v1 := 1; v1 < len(t); v1++ {
		up, toRoot := w(v1, t[v1]), w(v1, root)
		add(grandchild(v1) && up == alpha && toRoot == 1, 1, v1, 0, 0)
		for v2 := 1; v2 < len(t); v2++ {
			if v2 == v1 || w(v1, v2) != 1 { // every other operation wants [v₁,v₂] cheap
				continue
			}
			heavy := w(v2, t[v2]) == alpha
			add(child(v1) && grandchild(v2) && heavy, 2, v1, v2, 0)
			add(child(v1) && child(v2) && leaf(v1) && toRoot == alpha, 3, v1, v2, 0)
			add(grandchild(v1) && leaf(v2) && up == toRoot && heavy, 4, v1, v2, 0)
			for v3 := v2 + 1; v3 < len(t) && grandchild(v1) && leaf(v2) && heavy; v3++ {
				both := v3 != v1 && leaf(v3) && w(v1, v3) == 1 && w(v3, t[v3]) == alpha
				add(both && up == 1 && toRoot == alpha, 5, v1, v2, v3)
				add(both, 6, v1, v2, v3)
			}
		}
	}
	return moves
}

// Swap returns the edges that a move takes out of t and those that it puts in, as
// the paper prints them.
func Swap(t problem.Tree, m solver.Move) (out, in []problem.Edge) {
	edge := func(u, v int) problem.Edge { return problem.Edge{U: u, V: v} }
	up1, up2, up3 := edge(m.V1, t[m.V1]), edge(m.V2, t[m.V2]), edge(m.V3, t[m.V3])
	toRoot, to2, to3 := edge(m.V1, root), edge(m.V1, m.V2), edge(m.V1, m.V3)
	switch m.Operation {
	case 1, 7:
		return []problem.Edge{up1}, []problem.Edge{toRoot}
	case 2:
		return []problem.Edge{up2}, []problem.Edge{to2}
	case 3:
		return []problem.Edge{toRoot}, []problem.Edge{to2}
	case 4:
		return []problem.Edge{up1, up2}, []problem.Edge{toRoot, to2}
	case 5:
		return []problem.Edge{up1, up2, up3}, []problem.Edge{toRoot, to2, to3}
	}
	return []problem.Edge{up2, up3}, []problem.Edge{to2, to3}
}
