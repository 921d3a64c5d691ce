package landscape

import (
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Pack returns the bits of x, and false if x has the wrong representation or
// size, or chooses the root.
func (l *Landscape) Pack(x solver.Point) (packed Point, ok bool) {
	if l.OnVertices() {
		if len(x.Vertices) != l.N+1 || x.Vertices[problem.Root] {
			return 0, false
		}
		for i, chosen := range x.Vertices[1:] {
			if chosen {
				packed |= 1 << i
			}
		}
		return packed, true
	}
	if x.Edges == nil || x.Edges.N() != l.N {
		return 0, false
	}
	bit := Point(1)
	for v := 1; v <= l.N; v++ {
		for u := range v {
			if x.Edges.Has(u, v) {
				packed |= bit
			}
			bit <<= 1
		}
	}
	return packed, true
}

// Unpack is the inverse of Pack.
func (l *Landscape) Unpack(x Point) solver.Point {
	if l.OnVertices() {
		s := make(problem.VertexSet, l.N+1)
		for v := 1; v <= l.N; v++ {
			s[v] = x>>(v-1)&1 == 1
		}
		return solver.Point{Vertices: s}
	}
	edges, _ := problem.NewEdgeSet(l.N) // n is at most 10
	for i := range l.Bits() {
		if x>>i&1 == 1 {
			edges.FlipBit(i)
		}
	}
	return solver.Point{Edges: edges}
}

// Holding returns the point that holds the edges, or the vertices that they join
// to the root.
func (l *Landscape) Holding(edges []problem.Edge) Point {
	var x Point
	for _, e := range edges {
		switch {
		case !l.OnVertices():
			x |= 1 << e.Index()
		case min(e.U, e.V) == problem.Root:
			x |= 1 << (max(e.U, e.V) - 1)
		}
	}
	return x
}
