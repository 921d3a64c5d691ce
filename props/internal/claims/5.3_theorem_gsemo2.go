package claims

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var operation6 = Claim{
	ID: "operation-6", Place: "proof of Theorem 5.3", Kind: check.Trees,
	Statement: "Operation 6 gives a spanning tree with |V_d| = 1 that is cheaper by 2.",
	MaxN:      everyMoveN,
	Check: func(c check.Case) check.Outcome {
		moves, outcome := printedMoves(c, c.Tree, 6)
		if outcome.Status == check.Failed {
			return outcome
		}
		if len(moves) == 0 {
			return check.Skip()
		}
		for _, m := range moves {
			after, outcome := apply(c, m, 2)
			if outcome.Status == check.Failed {
				return outcome
			}
			x := check.PointOf(after.N(), after.Edges()...)
			if choices := singleRepairs(x); !slices.Equal(choices, []int{m.V1}) || !slices.Equal(x.Repair(), choices) {
				return probe.ShowMove(c, check.Failf("after %s, V_d should be %s; the single vertices that fit are %s, and the solver takes %s",
					probe.MoveName(c, m), check.Names(c, []int{m.V1}), check.Names(c, choices), check.Names(c, x.Repair())), c.Tree, m)
			}
		}
		return check.Pass()
	},
}

var operation7 = Claim{
	ID: "operation-7", Place: "proof of Theorem 5.3", Kind: check.SpanningTrees, False: true,
	Statement: "Operation 7, as printed, turns any spanning tree with |V_d| = 1 into a feasible one.",
	Failures:  []string{someChoice, everyChoice},
	// The check fails a tree only where the operation's own condition can hold:
	// a feasible tree, x₄ in the paper, costs at least 2 more.
	Check: func(c check.Case) check.Outcome {
		in, t := c.Instance, c.Tree
		var choices int
		var failing []solver.Move
		for m := range solver.Moves(in, t, 7) {
			if choices++; !plain.TwoHop(m.Apply(t)) {
				failing = append(failing, m)
			}
		}
		if choices == 0 {
			return check.Skip()
		}
		cost, partner := plain.TreeCost(in, t), check.Once(c, "dear tree", dearTree)
		if cost > plain.TreeCost(in, partner)-2*check.Unit(c) {
			return check.Skip()
		}
		if len(failing) == 0 {
			return check.Pass()
		}
		label := everyChoice
		if len(failing) < choices {
			label = someChoice
		}
		v, after := failing[0].V1, failing[0].Apply(t)
		stranded := plain.Deep(check.PointOf(in.N(), after.Edges()...))
		return check.Failf("with V_d = %s, swapping %s for %s leaves %s too deep (choices of V_d: %d; that fail: %d)",
			check.Names(c, []int{v}), check.Edge(c, v, t[v]), check.Edge(c, v, problem.Root), check.Names(c, stranded), choices, len(failing)).
			Labelled(label).Showing(
			check.Figure{Caption: fmt.Sprintf("x₄, feasible, cost %d", plain.TreeCost(in, partner)), Edges: partner.Edges()},
			check.Drawn(fmt.Sprintf("x₃, cost %d, before", cost), t.Edges(), v),
			check.Drawn("x₅, after, infeasible", after.Edges(), stranded...))
	},
}

const (
	someChoice  = "for some choice of V_d"
	everyChoice = "for every choice of V_d"
)

// dearTree returns the dearest among the star and the trees with one root child.
func dearTree(c check.Case) problem.Tree {
	n := c.Instance.N()
	dearest := make(problem.Tree, n+1)
	for child := 1; child <= n; child++ {
		t := slices.Repeat(problem.Tree{child}, n+1)
		t[problem.Root], t[child] = problem.Root, problem.Root
		if plain.TreeCost(c.Instance, t) > plain.TreeCost(c.Instance, dearest) {
			dearest = t
		}
	}
	return dearest
}

var operation7Repaired = Claim{
	ID: "operation-7-repaired", Place: "proof of Theorem 5.3, repaired", Kind: check.SpanningTrees,
	Statement: "In a spanning tree with V_d = {v}, adding [v,r] and dropping any edge that Lemma 4.1 allows gives a feasible tree that is at most 1 dearer.",
	MaxN:      200,
	Check: func(c check.Case) check.Outcome {
		in, t := c.Instance, c.Tree
		x := check.PointOf(in.N(), t.Edges()...)
		choices := singleRepairs(x)
		var offered []int
		for m := range solver.Moves(in, t, 7) {
			if offered = append(offered, m.V1); m.Apply(t)[m.V1] != problem.Root {
				return probe.ShowMove(c, check.Failf("%s does not join the vertex to the root", probe.MoveName(c, m)), t, m)
			}
		}
		if !slices.Equal(offered, choices) {
			return check.Failf("the single vertices that fit V_d are %s, and the solver offers Operation 7 on %s", check.Names(c, choices), check.Names(c, offered))
		}
		outcome, limit := check.Skip(), plain.TreeCost(in, t)+check.Unit(c)
		for _, v := range choices {
			cyclic := check.Flipped(x, problem.Root, v)
			spare := plain.Spare(in, cyclic)
			if len(spare) == 0 {
				return check.Failf("after adding %s, Lemma 4.1 allows no edge", check.Edge(c, problem.Root, v))
			}
			for _, e := range spare {
				y := check.Flipped(cyclic, e.U, e.V)
				show := func(o check.Outcome) check.Outcome {
					o.Message = fmt.Sprintf("adding %s and dropping %s gives %s", check.Edge(c, problem.Root, v), check.Edge(c, e.U, e.V), o.Message)
					return o.Showing(check.Drawn("before", t.Edges(), v), check.Drawn("after", check.EdgesOf(y), v))
				}
				switch m := plain.Measure(in, y); {
				case !m.Feasible() || !y.Feasible():
					return show(check.Failf("an infeasible point"))
				case m.Cost > limit:
					return show(check.Failf("cost %d, more than %d", m.Cost, limit))
				case m.Cost == limit && outcome.Status != check.Tight:
					outcome = show(check.Tightf("a feasible tree that is dearer by %d", check.Unit(c)))
				}
			}
			outcome = check.Worse(outcome, check.Pass())
		}
		return outcome
	},
}

// singleRepairs returns each v for which {v} fits the definition of V_d(x).
func singleRepairs(x *problem.EdgeSet) []int {
	return slices.Concat(plain.Repairs(x, 1, x.N())...)
}

var time53 = timeClaim("5.3")
