package problem

import (
	"slices"
	"strings"
)

// A VertexSet is a search point in the vertex representation: s[v] says whether
// v is a child of the root. It has length n+1, and s[Root] is false.
type VertexSet []bool

// RootChildren returns the set of the root's children in t.
func (t Tree) RootChildren() VertexSet {
	s := make(VertexSet, len(t))
	for v := 1; v < len(t); v++ {
		s[v] = t[v] == Root
	}
	return s
}

// String lists the chosen vertices, as in "{1 3}".
func (s VertexSet) String() string {
	var list []string
	for v, chosen := range s {
		if chosen {
			list = append(list, defaultName(v))
		}
	}
	return "{" + strings.Join(list, " ") + "}"
}

// Decode returns G(s), the cheapest 2-hop tree in which the root's children are
// exactly s (Section 2). Every other vertex takes its cheapest edge to a vertex of
// s, and among those the one to the lowest. The empty set decodes to no tree, unless
// n is 0. Where pairs are forbidden, the tree may not be [Instance.FeasibleTree].
func (in *Instance) Decode(s VertexSet) (Tree, bool) {
	lowest := slices.Index(s, true)
	if lowest < 0 && in.N() > 0 {
		return nil, false
	}
	t := make(Tree, len(s))
	for v := 1; v < len(s); v++ {
		if s[v] {
			continue
		}
		t[v] = lowest
		if in.weights != nil {
			t[v] = in.weights.nearest(v, s, lowest)
		}
		for _, u := range in.Neighbours(v) {
			if s[u] {
				t[v] = int(u)
				break
			}
		}
	}
	return t, true
}

// nearest returns the first vertex of s, whose lowest is given, with a cheapest
// edge to v.
func (w *weights) nearest(v int, s VertexSet, lowest int) int {
	best, least := lowest, w.between(lowest, v)
	for u := lowest + 1; u < len(s); u++ {
		if !s[u] {
			continue
		}
		if weight := w.between(u, v); weight < least {
			best, least = u, weight
		}
	}
	return best
}
