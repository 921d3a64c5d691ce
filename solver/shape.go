package solver

import (
	"errors"
	"fmt"

	"github.com/twohop/twohop/problem"
)

// A shape is a feasible tree with what the operations ask about its vertices.
type shape struct {
	in       *problem.Instance
	parent   problem.Tree
	children []int32
	heavy    []bool // the edge to the parent
}

var errInfeasibleTree = errors.New("the tree is not a 2-hop spanning tree of the instance")

// CheckOperations reports why the paper's operations, and so [Moves], [LocalSearch]
// and [PartitionOf], do not apply to the instance, if they do not.
func CheckOperations(in *problem.Instance) error {
	const what = "the local search and Operations 1 to 7"
	switch {
	case in == nil:
		return errNilInstance
	case in.Hops() != problem.DefaultHops:
		return fmt.Errorf("%s are for two hops, and the hop limit is %d", what, in.Hops())
	case !in.TwoValued():
		return fmt.Errorf("%s are for the weights 1 and α, and the instance has others", what)
	}
	return nil
}

func shapeOf(in *problem.Instance, t problem.Tree) (shape, error) {
	if err := CheckOperations(in); err != nil {
		return shape{}, err
	}
	if t.N() != in.N() || !t.Feasible() {
		return shape{}, errInfeasibleTree
	}
	s := shape{in, t, make([]int32, len(t)), make([]bool, len(t))}
	for v := 1; v < len(t); v++ {
		s.children[t[v]]++
		s.heavy[v] = !in.Cheap(v, t[v])
	}
	return s, nil
}

func (s shape) child(v int) bool      { return v != problem.Root && s.parent[v] == problem.Root }
func (s shape) grandchild(v int) bool { return s.parent[v] != problem.Root }

// heavyLeaf reports whether v is in V₂₂ or V₁₂⁰.
func (s shape) heavyLeaf(v int) bool { return s.heavy[v] && s.children[v] == 0 }

// each visits the vertices that pass the test, and reports whether visit wants more.
func (shape) each(vertices []int32, test, visit func(int) bool) bool {
	for _, v := range vertices {
		if test(int(v)) && !visit(int(v)) {
			return false
		}
	}
	return true
}
