package props

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var operationsImprove = Claim{
	ID:        "operations-improve",
	Statement: "Each of Operations 1 to 5 gives a feasible tree that is cheaper by exactly 1.",
	Place:     "proof of Theorem 5.1",
	Kind:      Trees,
	Alphas:    anyAlpha,
	Quick:     Reach{5, 12, 4_000},
	Full:      Reach{6, 16, 100_000},
	MaxN:      everyMoveN,
	Check:     checkOperationsImprove,
}

var operation6 = Claim{
	ID:        "operation-6",
	Statement: "Operation 6 gives a spanning tree with |V_d| = 1 that is cheaper by 2.",
	Place:     "proof of Theorem 5.3",
	Kind:      Trees,
	Alphas:    anyAlpha,
	Quick:     Reach{5, 12, 4_000},
	Full:      Reach{6, 16, 100_000},
	MaxN:      everyMoveN,
	Check:     checkOperation6,
}

var vertexEmulation = Claim{
	ID:        "vertex-emulation",
	Statement: "Where an operation applies to the tree of a vertex set, flipping at most 3 vertices gives a cheaper set.",
	Place:     "proof of Theorem 6.1",
	Kind:      VertexSets,
	Alphas:    anyAlpha,
	Quick:     Reach{6, 12, 8_000},
	MaxN:      everyMoveN,
	Check:     checkVertexEmulation,
}

// everyMoveN is the greatest n for a check that follows every move, of which a
// tree can have about n³.
const everyMoveN = 100

// moves returns the solver's moves, and fails unless they are the printed ones.
// No operations stand for the solver's default, which must be 1 to 5.
func (c Case) moves(t problem.Tree, operations ...solver.Operation) ([]solver.Move, Outcome) {
	order := func(a, b solver.Move) int {
		return cmp.Or(cmp.Compare(a.Operation, b.Operation), a.V1-b.V1, a.V2-b.V2, a.V3-b.V3)
	}
	got := slices.SortedFunc(solver.Moves(c.Instance, t, operations...), order)
	if len(operations) == 0 {
		operations = improving
	}
	want := slices.DeleteFunc(plain.Moves(c.Instance, t), func(m solver.Move) bool { return !slices.Contains(operations, m.Operation) })
	slices.SortFunc(want, order)
	if slices.Equal(got, want) {
		return got, Pass()
	}
	for _, m := range want {
		if !slices.Contains(got, m) {
			return nil, Failf("%s applies as printed, and the solver does not offer it", c.move(m))
		}
	}
	return nil, Failf("the solver offers %d moves, and the printed conditions allow %d", len(got), len(want))
}

// apply makes a move, and fails unless it swaps the printed edges and saves the
// given number of heavy edges.
func (c Case) apply(m solver.Move, saved int64) (problem.Tree, Outcome) {
	in, t := c.Instance, c.Tree
	after := m.Apply(t)
	want := pointOf(in.N(), t.Edges()...)
	out, added := plain.Swap(t, m)
	for _, e := range slices.Concat(out, added) {
		want.Flip(e.U, e.V)
	}
	if !spans(after) || !want.Equal(pointOf(in.N(), after.Edges()...)) {
		return nil, c.showMove(Failf("%s does not swap the printed edges into a spanning tree", c.move(m)), t, m)
	}
	if before, cost := plain.TreeCost(in, t), plain.TreeCost(in, after); cost != before-saved*c.unit() {
		return nil, c.showMove(Failf("%s takes the cost from %d to %d, not to %d", c.move(m), before, cost, before-saved*c.unit()), t, m)
	}
	return after, Pass()
}

func checkOperationsImprove(c Case) Outcome {
	moves, outcome := c.moves(c.Tree)
	if outcome.Status == Failed {
		return outcome
	}
	for _, m := range moves {
		after, outcome := c.apply(m, 1)
		if outcome.Status == Failed {
			return outcome
		}
		if !plain.TwoHop(after) {
			return c.showMove(Failf("%s gives a tree that is deeper than two hops", c.move(m)), c.Tree, m)
		}
	}
	if len(moves) == 0 {
		return Skip()
	}
	end, err := solver.LocalSearch(context.Background(), c.Instance, c.Tree)
	if err != nil || !plain.TwoHop(end) || plain.TreeCost(c.Instance, end) >= plain.TreeCost(c.Instance, c.Tree) {
		return Failf("an operation applies, and the local search gives no cheaper feasible tree (error: %v)", err)
	}
	if m, applies := firstMove(c.Instance, end); applies {
		return c.showMove(Failf("the local search stops although %s applies", c.move(m)), end, m)
	}
	return Pass()
}

func checkOperation6(c Case) Outcome {
	moves, outcome := c.moves(c.Tree, 6)
	if outcome.Status == Failed {
		return outcome
	}
	if len(moves) == 0 {
		return Skip()
	}
	for _, m := range moves {
		after, outcome := c.apply(m, 2)
		if outcome.Status == Failed {
			return outcome
		}
		x := pointOf(after.N(), after.Edges()...)
		if choices := singleRepairs(x); !slices.Equal(choices, []int{m.V1}) || !slices.Equal(x.Repair(), choices) {
			return c.showMove(Failf("after %s, V_d should be %s; the single vertices that fit are %s, and the solver takes %s",
				c.move(m), c.names([]int{m.V1}), c.names(choices), c.names(x.Repair())), c.Tree, m)
		}
	}
	return Pass()
}

func checkVertexEmulation(c Case) Outcome {
	in, s := c.Instance, c.Vertices
	t, decoded := in.Decode(s)
	if !decoded {
		return Skip()
	}
	outcome := Skip()
	for m := range solver.Moves(in, t) {
		if m.Operation == 2 {
			return c.showMove(Failf("%s applies to a decoded tree", c.move(m)), t, m)
		}
		flips := emulation(m, s)
		after, cheaper := c.flipVertices(flips...)
		if !cheaper {
			return c.showMove(Failf("%s applies, and flipping %s gives no cheaper set", c.move(m), c.names(flips)), t, m)
		}
		if outcome.Status == Trivial && len(flips) == 3 && !c.twoFlipsImprove() {
			better, _ := in.Decode(after)
			outcome = Tightf("%s applies; flipping %s helps, and no two flips do", c.move(m), c.names(flips)).
				showing(Figure{"before", t.Edges(), flips}, Figure{"after", better.Edges(), flips})
		}
		outcome = worse(outcome, Pass())
	}
	return outcome
}

// emulation returns the vertices that the proof flips for a move: v₁ and, in
// Operations 4 and 5, those of v₂ and v₃ that are children of the root.
func emulation(m solver.Move, s problem.VertexSet) []int {
	if m.Operation <= 3 {
		return []int{m.V1}
	}
	return slices.DeleteFunc(verticesOf(m), func(v int) bool { return v != m.V1 && !s[v] })
}

func (c Case) flipVertices(vertices ...int) (after problem.VertexSet, cheaper bool) {
	after = slices.Clone(c.Vertices)
	for _, v := range vertices {
		after[v] = !c.Vertices[v]
	}
	return after, solver.VertexFitness(c.Instance, after) < solver.VertexFitness(c.Instance, c.Vertices)
}

func (c Case) twoFlipsImprove() bool {
	for u := 1; u <= c.Instance.N(); u++ {
		for v := 1; v <= u; v++ {
			if _, cheaper := c.flipVertices(u, v); cheaper {
				return true
			}
		}
	}
	return false
}

func verticesOf(m solver.Move) []int {
	return slices.DeleteFunc([]int{m.V1, m.V2, m.V3}, func(v int) bool { return v == problem.Root })
}

// move names a move by the instance's names.
func (c Case) move(m solver.Move) string {
	return fmt.Sprintf("Operation %d on %s", m.Operation, c.names(verticesOf(m)))
}

func (c Case) showMove(o Outcome, t problem.Tree, m solver.Move) Outcome {
	return o.showing(Figure{"before", t.Edges(), verticesOf(m)}, Figure{"after", m.Apply(t).Edges(), verticesOf(m)})
}
