package solver

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// A Point is a search point: Vertices for [VertexEA], and Edges for the other
// algorithms. The unused field is nil.
type Point struct {
	Edges    *problem.EdgeSet
	Vertices problem.VertexSet
}

// A Member is a point with its fitness.
type Member struct {
	Point
	Fitness Vector
}

// Tree returns the feasible tree that x stands for, and false if there is none.
func (x Point) Tree(in *problem.Instance) (problem.Tree, bool) {
	if x.Edges == nil {
		if t, ok := in.Decode(x.Vertices); ok && (in.Classic() || in.FeasibleTree(t)) {
			return t, true
		}
		return nil, false
	}
	if !in.Feasible(x.Edges) {
		return nil, false
	}
	return x.Edges.Tree()
}

// Clone returns a copy that shares no memory with x.
func (x Point) Clone() Point {
	if x.Edges == nil {
		return Point{Vertices: slices.Clone(x.Vertices)}
	}
	return Point{Edges: x.Edges.Clone()}
}

// String lists the chosen edges or vertices.
func (x Point) String() string {
	if x.Edges == nil {
		return x.Vertices.String()
	}
	return x.Edges.String()
}

// bits returns the length of the bit string: m or n.
func (x Point) bits() int {
	if x.Edges == nil {
		return len(x.Vertices) - 1
	}
	return x.Edges.M()
}

func (x Point) has(bit int) bool {
	if x.Edges == nil {
		return x.Vertices[bit+1]
	}
	e := problem.EdgeAt(bit)
	return x.Edges.Has(e.U, e.V)
}

// ones returns the number of 1-bits.
func (x Point) ones() (ones int) {
	if x.Edges != nil {
		return x.Edges.Size()
	}
	for _, chosen := range x.Vertices {
		if chosen {
			ones++
		}
	}
	return ones
}

func (x Point) flip(bit int) {
	if x.Edges == nil {
		x.Vertices[bit+1] = !x.Vertices[bit+1]
		return
	}
	x.Edges.FlipBit(bit)
}
