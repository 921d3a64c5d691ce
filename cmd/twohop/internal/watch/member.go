package watch

import (
	"context"
	"encoding/json"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Member is a point for as long as it is in the population.
type Member struct {
	watcher *Watcher
	fitness solver.Vector
	// An algorithm that is not evolutionary has a tree in place of a point.
	point    solver.Point
	tree     problem.Tree
	measures *Measures
	numbers  []json.Number
	bare     *Member // a copy with no point
}

// Measures are what is shown of a member besides its fitness and its edges.
type Measures struct {
	Cost          int64
	Edges, TooFar int
	Feasible      bool
}

func (m *Member) measure() *Measures {
	if m.measures != nil {
		return m.measures
	}
	in := m.watcher.in
	if x := m.point.Edges; x != nil {
		m.measures = &Measures{in.Cost(x), x.Size(), in.TooFar(x), in.Feasible(x)}
	} else if t, ok := m.spanningTree(); ok {
		m.measures = &Measures{in.TreeCost(t), in.N(), 0, in.FeasibleTree(t)}
	} else { // the empty set of vertices
		m.measures = &Measures{TooFar: in.N()}
	}
	return m.measures
}

// values gives the fitness in the file's unit: one number, or two for a GSEMO.
func (m *Member) values() []json.Number {
	switch w := m.watcher; {
	case m.numbers != nil:
	case w.algorithm == "":
		m.numbers = []json.Number{json.Number(w.in.Amount(m.fitness.Second.Base).String())}
	default:
		m.numbers = w.algorithm.Values(w.in, m.fitness)
	}
	return m.numbers
}

func (m *Member) spanningTree() (problem.Tree, bool) {
	switch {
	case m.point.Edges != nil:
		return m.point.Edges.Tree()
	case m.point.Vertices != nil:
		return m.watcher.in.Decode(m.point.Vertices)
	}
	return m.tree, m.tree != nil
}

// edges are in order. A set of vertices has those of the tree that it decodes to, and
// the missing parent of the start has none.
func (m *Member) edges() []problem.Edge {
	if m == nil {
		return nil
	}
	if m.point.Edges != nil {
		return slices.Collect(m.point.Edges.Edges())
	}
	t, _ := m.spanningTree()
	return sorted(t.Edges())
}

// A Difference is what tells an offspring from its parent.
type Difference struct {
	Came, Went []problem.Edge
	// Chosen and Dropped are the bits that flipped in a set of vertices.
	Chosen, Dropped []int
	// Move is the zero Move unless the change is one of the paper's operations.
	Move solver.Move
}

func (c *Change) differ() *Difference {
	if c.difference != nil {
		return c.difference
	}
	d := &Difference{}
	d.Came, d.Went = differences(c.Parent.edges(), c.Offspring.edges())
	for v, chosen := range c.Offspring.point.Vertices {
		switch before := c.Parent != nil && c.Parent.point.Vertices[v]; {
		case chosen && !before:
			d.Chosen = append(d.Chosen, v)
		case before && !chosen:
			d.Dropped = append(d.Dropped, v)
		}
	}
	if c.betweenTrees() && len(d.Came) < len(operationsBySwaps) {
		d.Move = c.operation(operationsBySwaps[len(d.Came)])
	}
	c.difference = d
	return d
}

// differences merges two lists of edges that are in order.
func differences(before, after []problem.Edge) (came, went []problem.Edge) {
	for len(before) > 0 && len(after) > 0 {
		switch order := compareEdges(before[0], after[0]); {
		case order < 0:
			went, before = append(went, before[0]), before[1:]
		case order > 0:
			came, after = append(came, after[0]), after[1:]
		default:
			before, after = before[1:], after[1:]
		}
	}
	return append(came, after...), append(went, before...)
}

// operationsBySwaps lists the operations by how many edges they swap.
var operationsBySwaps = [][]solver.Operation{1: {1, 2, 3, 7}, 2: {4, 6}, 3: {5}}

// betweenTrees reports whether the change could be an operation at all. Those are
// defined on the paper's own problem, and all but the seventh lower a feasible cost.
func (c *Change) betweenTrees() bool {
	in := c.Offspring.watcher.in
	if c.Parent == nil || !in.Classic() {
		return false
	}
	x, y := c.Parent.measure(), c.Offspring.measure()
	return x.Edges == in.N() && y.Edges == in.N() && (!x.Feasible || y.Cost < x.Cost)
}

// operation returns the move that makes the offspring of the parent, if there is one.
func (c *Change) operation(candidates []solver.Operation) solver.Move {
	before, isTree := c.Parent.spanningTree()
	after, staysTree := c.Offspring.spanningTree()
	if !isTree || !staysTree || len(candidates) == 0 {
		return solver.Move{}
	}
	for m := range solver.Moves(c.Offspring.watcher.in, before, candidates...) {
		// A move gives one of these a new parent, which rules most out in constant time.
		if (after[m.V1] != before[m.V1] || after[m.V2] != before[m.V2]) && slices.Equal(m.Apply(before), after) {
			return m
		}
	}
	return solver.Move{}
}

// movedVertices returns v₁, v₂ and v₃, as far as the operation has them.
func movedVertices(m solver.Move) []int {
	return slices.DeleteFunc([]int{m.V1, m.V2, m.V3}, func(v int) bool { return v == problem.Root })
}

// repair returns a V_d of GSEMO-2's second member, which is what it is kept for.
func (m *Member) repair() []int {
	if m.watcher.algorithm != solver.GSEMO2 || m.fitness.First != (solver.Score{Base: 1}) {
		return nil
	}
	// With one vertex to find, this is quick, and only its context could make it fail.
	vertices, _ := m.watcher.in.Repair(context.Background(), m.point.Edges)
	return vertices
}
