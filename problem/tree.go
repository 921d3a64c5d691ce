package problem

import (
	"fmt"
	"slices"
)

// A Tree is a spanning tree given by parents: t[v] is the parent of v, and
// t[Root] is Root. So make(Tree, n+1) is the star. A tree may be deeper than two
// hops; see [Tree.Feasible].
type Tree []int

// N returns the number of vertices other than the root.
func (t Tree) N() int { return len(t) - 1 }

// Feasible reports whether t is a 2-hop spanning tree. It takes any slice.
func (t Tree) Feasible() bool {
	if len(t) == 0 || t[Root] != Root {
		return false
	}
	for _, parent := range t {
		if parent < 0 || parent >= len(t) || t[parent] != Root {
			return false
		}
	}
	return true
}

// Depths returns the number of edges from each vertex to the root, and false if t
// is not a spanning tree. It takes any slice.
func (t Tree) Depths() ([]int, bool) {
	if len(t) == 0 || t[Root] != Root {
		return nil, false
	}
	depths := make([]int, len(t))
	var path []int
	for v := range t {
		// Climb to a vertex of known depth, and number the way back down.
		for path = path[:0]; v != Root && depths[v] == 0; v = t[v] {
			if path = append(path, v); t[v] < 0 || t[v] >= len(t) || len(path) == len(t) {
				return nil, false
			}
		}
		for _, u := range slices.Backward(path) {
			depths[u] = depths[t[u]] + 1
		}
	}
	return depths, true
}

// Edges returns the n edges of the tree: first vertex 1's edge to its parent,
// then vertex 2's, and so on.
func (t Tree) Edges() []Edge {
	edges := make([]Edge, 0, len(t))
	for v := 1; v < len(t); v++ {
		edges = append(edges, Edge{min(v, t[v]), max(v, t[v])})
	}
	return edges
}

// EdgeSet returns the tree as a point in the edge representation.
func (t Tree) EdgeSet() (*EdgeSet, error) { return NewEdgeSet(t.N(), t.Edges()...) }

// String lists the edges, as in "{r-1 1-2}".
func (t Tree) String() string { return "{" + listEdges(slices.Values(t.Edges()), defaultName) + "}" }

// Tree returns G(x) as a tree, and false if it is not a spanning tree.
func (x *EdgeSet) Tree() (Tree, bool) {
	if x.Size() != x.n || x.Components() != 1 {
		return nil, false
	}
	_, t := x.search()
	return t, true
}

// TreeOf returns the spanning tree on the vertices 0 to n that has the given
// edges, or an error if they are not one. It has no limit on n or on the depth.
func TreeOf(n int, edges []Edge) (Tree, error) {
	g, err := New(n, DefaultAlpha, edges)
	if err != nil {
		return nil, err
	}
	t, seen := make(Tree, n+1), make([]bool, n+1)
	seen[Root] = true
	queue := []int{Root}
	for i := 0; i < len(queue); i++ {
		for _, v := range g.Neighbours(queue[i]) {
			if !seen[v] {
				seen[v], t[v] = true, queue[i]
				queue = append(queue, int(v))
			}
		}
	}
	if g.NumCheap() != n || len(queue) != n+1 {
		return nil, fmt.Errorf("not a spanning tree: %d edges join %d of %d vertices to the root", g.NumCheap(), len(queue)-1, n)
	}
	return t, nil
}

// TreeCost returns the sum of the weights of the tree's edges.
func (in *Instance) TreeCost(t Tree) int64 {
	var cost int64
	for v := 1; v < len(t); v++ {
		cost += in.Weight(v, t[v])
	}
	return cost
}
