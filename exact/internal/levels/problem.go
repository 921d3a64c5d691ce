// Package levels finds good trees of bounded depth for any weights, and proves
// little: that is left to package layered.
//
// A tree is sought as a level for each vertex, from 1 to the hop limit, with the
// root, vertex 0, at level 0. Each vertex then hangs on the nearest vertex of a
// lower level. At two hops this is facility location: the vertices of level 1 are
// the open facilities.
package levels

import "slices"

// A Problem asks for the cheapest tree on the vertices 0 to N in which every
// vertex is within Hops edges of vertex 0.
type Problem struct {
	N, Hops int
	// Weight is symmetric, not negative, and safe for concurrent use. No sum of N
	// weights overflows. A pair that may not be used is just very heavy.
	Weight func(u, v int) int64
}

// A Tree gives the parent of each vertex, and the sum of the weights.
type Tree struct {
	Parent []int
	Cost   int64
}

// Measure returns the tree with the given parents.
func (p Problem) Measure(parent []int) Tree {
	t := Tree{Parent: parent}
	for v := 1; v <= p.N; v++ {
		t.Cost += p.Weight(v, parent[v])
	}
	return t
}

// Cheaper returns the cheaper tree, and t if they tie.
func (t Tree) Cheaper(other Tree) Tree {
	if other.Cost < t.Cost {
		return other
	}
	return t
}

// Depths returns each vertex's number of edges to the root.
func (t Tree) Depths() []int32 {
	depth := make([]int32, len(t.Parent))
	var path []int
	for v := range depth {
		path = path[:0]
		for u := v; u != 0 && depth[u] == 0; u = t.Parent[u] {
			path = append(path, u)
		}
		for _, u := range slices.Backward(path) {
			depth[u] = depth[t.Parent[u]] + 1
		}
	}
	return depth
}

// Prim grows a tree by the cheapest edge that keeps it within so many hops. With
// hops = N that is a minimum spanning tree, whose cost is a lower bound. If m
// stops, Parent is nil and Cost is that of the edges so far.
func (p Problem) Prim(hops int, m *Meter) Tree {
	t, depth := Tree{Parent: make([]int, p.N+1)}, make([]int, p.N+1)
	outside := make([]Link, p.N)
	for i := range outside {
		outside[i] = Link{p.Weight(0, i+1), int32(i + 1)}
	}
	for last := 0; len(outside) > 0; {
		if !m.Spend(weighing * len(outside)) {
			return Tree{Cost: t.Cost}
		}
		next := 0
		for i := range outside {
			l := &outside[i]
			if w := p.Weight(last, int(l.End)); w < l.Weight && depth[last] < hops {
				l.Weight, t.Parent[l.End] = w, last
			}
			if l.Weight < outside[next].Weight {
				next = i
			}
		}
		t.Cost, last = t.Cost+outside[next].Weight, int(outside[next].End)
		depth[last] = depth[t.Parent[last]] + 1
		outside[next] = outside[len(outside)-1]
		outside = outside[:len(outside)-1]
	}
	return t
}
