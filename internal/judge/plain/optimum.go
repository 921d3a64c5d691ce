package plain

import "github.com/twohop/twohop/problem"

// Optimum returns the least cost of a feasible tree, at any weights and any hop
// limit H, and false if there is none. It gives the vertices their depths in each of
// the Hⁿ ways, and hangs each from the cheapest allowed vertex one level up.
func Optimum(in *problem.Instance) (optimum int64, found bool) {
	depth := make([]int, in.N()+1)
	var try func(v int)
	try = func(v int) {
		if v > in.N() {
			if cost, ok := cheapestAt(in, depth); ok && (!found || cost < optimum) {
				optimum, found = cost, true
			}
			return
		}
		for depth[v] = 1; depth[v] <= min(in.Hops(), in.N()); depth[v]++ {
			try(v + 1)
		}
	}
	try(1)
	return optimum, found
}

func cheapestAt(in *problem.Instance, depth []int) (cost int64, ok bool) {
	for v := 1; v < len(depth); v++ {
		least := int64(-1)
		for u := range depth {
			if depth[u] == depth[v]-1 && in.Allowed(u, v) && (least < 0 || in.Weight(u, v) < least) {
				least = in.Weight(u, v)
			}
		}
		if least < 0 {
			return 0, false
		}
		cost += least
	}
	return cost, true
}

// FeasibleTree reports whether t gives each vertex of the instance a parent, so that
// it comes to the root within the hop limit, by allowed pairs.
func FeasibleTree(in *problem.Instance, t problem.Tree) bool {
	if len(t) != in.N()+1 || t[root] != root {
		return false
	}
	for v := range t {
		for steps := 1; v != root; v, steps = t[v], steps+1 {
			if steps > min(in.Hops(), in.N()) || t[v] < 0 || t[v] > in.N() || t[v] == v || !in.Allowed(v, t[v]) {
				return false
			}
		}
	}
	return true
}
