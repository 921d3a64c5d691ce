package solver

import (
	"fmt"
	"iter"
	"slices"

	"github.com/twohop/twohop/problem"
)

// An Operation is one of the paper's seven, by its number. Operations 1 to 5 are
// in the proof of Theorem 5.1, and 6 and 7 in that of Theorem 5.3.
type Operation int

// A Move is one application of an operation. V1, V2 and V3 are the vertices that
// the paper calls v₁, v₂ and v₃ (in Operation 7, V1 is v); those that the
// operation does not have are 0.
type Move struct {
	Operation  Operation
	V1, V2, V3 int
}

// Apply returns the tree that the move makes of t.
func (m Move) Apply(t problem.Tree) problem.Tree {
	t = slices.Clone(t)
	for v, parent := range m.newParents {
		t[v] = parent
	}
	return t
}

// newParents yields each vertex that the move rehangs, with its new parent.
func (m Move) newParents(yield func(v, parent int) bool) {
	switch m.Operation {
	case 1, 7:
		yield(m.V1, problem.Root)
	case 2:
		yield(m.V2, m.V1)
	case 3:
		yield(m.V1, m.V2)
	case 4:
		_ = yield(m.V1, problem.Root) && yield(m.V2, m.V1)
	case 5:
		_ = yield(m.V1, problem.Root) && yield(m.V2, m.V1) && yield(m.V3, m.V1)
	case 6:
		_ = yield(m.V2, m.V1) && yield(m.V3, m.V1)
	}
}

// String names the move, as in "Operation 4 on 2, 5".
func (m Move) String() string {
	text := fmt.Sprintf("Operation %d on %d", m.Operation, m.V1)
	for _, v := range []int{m.V2, m.V3} {
		if v != problem.Root {
			text += fmt.Sprintf(", %d", v)
		}
	}
	return text
}

// Moves yields every way in which the given operations apply to t, operation by
// operation. With none given it tries Operations 1 to 5. Where v₂ and v₃ play the
// same part, V2 < V3.
//
// Operations 1 to 6 apply to feasible trees only. Operation 7 applies to a
// spanning tree with |V_d| = 1, once for each vertex that can be V_d; as printed,
// its result may be infeasible (see docs/errata.md). The conditions that
// Operations 6 and 7 put on GSEMO-2's other member are left to the caller. On an
// instance that [CheckOperations] refuses there is no move.
func Moves(in *problem.Instance, t problem.Tree, operations ...Operation) iter.Seq[Move] {
	if len(operations) == 0 {
		operations = improving
	}
	return func(yield func(Move) bool) {
		if CheckOperations(in) != nil {
			return
		}
		s, err := shapeOf(in, t)
		for _, op := range operations {
			if op == 7 && !operation7(t, yield) {
				return
			}
			for v := 1; err == nil && v < len(t); v++ {
				if !s.movesAt(op, v, yield) {
					return
				}
			}
		}
	}
}

// improving lists the operations of the local search.
var improving = []Operation{1, 2, 3, 4, 5}

// movesAt yields the moves of an operation from 1 to 6 in which v is the first
// vertex to be rehung, or the one that gains children. It reports whether yield
// wants more.
func (s shape) movesAt(op Operation, v int, yield func(Move) bool) bool {
	switch op {
	case 1: // a grandchild with a heavy edge takes its cheap edge to the root
		if s.grandchild(v) && s.heavy[v] && s.in.Cheap(v, problem.Root) {
			return yield(Move{1, v, 0, 0})
		}
	case 2: // a grandchild with a heavy edge takes a cheap edge to a child
		if s.grandchild(v) && s.heavy[v] {
			return s.each(s.in.Neighbours(v), s.child, func(v1 int) bool { return yield(Move{2, v1, v, 0}) })
		}
	case 3: // a childless child with a heavy edge takes a cheap edge to a child
		if s.child(v) && s.heavyLeaf(v) {
			return s.each(s.in.Neighbours(v), s.child, func(v2 int) bool { return yield(Move{3, v, v2, 0}) })
		}
	case 4: // a grandchild moves up at no cost, and takes one heavy leaf
		if s.grandchild(v) && s.heavy[v] == !s.in.Cheap(v, problem.Root) {
			return s.each(s.in.Neighbours(v), s.heavyLeaf, func(v2 int) bool { return yield(Move{4, v, v2, 0}) })
		}
	case 5: // a grandchild moves up at a cost, and takes two heavy leaves
		if s.grandchild(v) && !s.heavy[v] && !s.in.Cheap(v, problem.Root) {
			return s.heavyLeafPairs(5, v, yield)
		}
	case 6: // a grandchild takes two heavy leaves where it is
		if s.grandchild(v) {
			return s.heavyLeafPairs(6, v, yield)
		}
	}
	return true
}

func (s shape) heavyLeafPairs(op Operation, v1 int, yield func(Move) bool) bool {
	neighbours := s.in.Neighbours(v1)
	for i, v2 := range neighbours {
		if s.heavyLeaf(int(v2)) && !s.each(neighbours[i+1:], s.heavyLeaf, func(v3 int) bool { return yield(Move{op, v1, int(v2), v3}) }) {
			return false
		}
	}
	return true
}

// operation7 yields each v whose edge to the root, added to t, would leave no
// vertex too deep.
func operation7(t problem.Tree, yield func(Move) bool) bool {
	var deep []int
	for v, parent := range t {
		if t[parent] != problem.Root {
			deep = append(deep, v)
		}
	}
	for v := 1; len(deep) > 0 && v < len(t); v++ {
		stranded := func(u int) bool { return u != v && t[u] != v && t[v] != u }
		if !slices.ContainsFunc(deep, stranded) && !yield(Move{7, v, 0, 0}) {
			return false
		}
	}
	return true
}
