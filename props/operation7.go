package props

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var operation7 = Claim{
	ID:        "operation-7",
	Statement: "Operation 7, as printed, turns any spanning tree with |V_d| = 1 into a feasible one.",
	Place:     "proof of Theorem 5.3",
	Expected:  Refuted,
	Kind:      SpanningTrees,
	Alphas:    anyAlpha,
	failures:  []string{someChoice, everyChoice},
	Quick:     Reach{5, 12, 8_000},
	Check:     checkOperation7,
}

var operation7Repaired = Claim{
	ID:        "operation-7-repaired",
	Statement: "In a spanning tree with V_d = {v}, adding [v,r] and dropping any edge that Lemma 4.1 allows gives a feasible tree that is at most 1 dearer.",
	Place:     "proof of Theorem 5.3, repaired",
	Kind:      SpanningTrees,
	Alphas:    anyAlpha,
	MaxN:      200,
	Check:     checkOperation7Repaired,
}

const (
	someChoice  = "for some choice of V_d"
	everyChoice = "for every choice of V_d"
)

// checkOperation7 fails a tree only where the operation's own condition can hold:
// a feasible tree, x₄ in the paper, costs at least 2 more.
func checkOperation7(c Case) Outcome {
	in, t := c.Instance, c.Tree
	var choices int
	var failing []solver.Move
	for m := range solver.Moves(in, t, 7) {
		if choices++; !plain.TwoHop(m.Apply(t)) {
			failing = append(failing, m)
		}
	}
	if choices == 0 {
		return Skip()
	}
	cost, partner := plain.TreeCost(in, t), c.dearTree()
	if cost > plain.TreeCost(in, partner)-2*c.unit() {
		return Skip()
	}
	if len(failing) == 0 {
		return Pass()
	}
	label := everyChoice
	if len(failing) < choices {
		label = someChoice
	}
	v, after := failing[0].V1, failing[0].Apply(t)
	var stranded []int
	for u := range after {
		if after[after[u]] != problem.Root {
			stranded = append(stranded, u)
		}
	}
	return Failf("with V_d = %s, swapping %s for %s leaves %s too deep (choices of V_d: %d; that fail: %d)",
		c.names([]int{v}), c.edge(v, t[v]), c.edge(v, problem.Root), c.names(stranded), choices, len(failing)).
		labelled(label).showing(
		Figure{Caption: fmt.Sprintf("x₄, feasible, cost %d", plain.TreeCost(in, partner)), Edges: partner.Edges()},
		Figure{fmt.Sprintf("x₃, cost %d, before", cost), t.Edges(), []int{v}},
		Figure{"x₅, after, infeasible", after.Edges(), stranded})
}

// dearTree returns the dearest among the star and the trees with one root child.
func (c Case) dearTree() problem.Tree {
	known := c.facts()
	known.findingDear.Do(func() {
		n := c.Instance.N()
		known.dear = make(problem.Tree, n+1)
		for child := 1; child <= n; child++ {
			t := slices.Repeat(problem.Tree{child}, n+1)
			t[problem.Root], t[child] = problem.Root, problem.Root
			if plain.TreeCost(c.Instance, t) > plain.TreeCost(c.Instance, known.dear) {
				known.dear = t
			}
		}
	})
	return known.dear
}

func checkOperation7Repaired(c Case) Outcome {
	in, t := c.Instance, c.Tree
	x := pointOf(in.N(), t.Edges()...)
	choices := singleRepairs(x)
	var offered []int
	for m := range solver.Moves(in, t, 7) {
		if offered = append(offered, m.V1); m.Apply(t)[m.V1] != problem.Root {
			return c.showMove(Failf("%s does not join the vertex to the root", c.move(m)), t, m)
		}
	}
	if !slices.Equal(offered, choices) {
		return Failf("the single vertices that fit V_d are %s, and the solver offers Operation 7 on %s", c.names(choices), c.names(offered))
	}
	outcome, limit := Skip(), plain.TreeCost(in, t)+c.unit()
	for _, v := range choices {
		cyclic := flipped(x, problem.Root, v)
		spare := plain.Spare(in, cyclic)
		if len(spare) == 0 {
			return Failf("after adding %s, Lemma 4.1 allows no edge", c.edge(problem.Root, v))
		}
		for _, e := range spare {
			y := flipped(cyclic, e.U, e.V)
			show := func(o Outcome) Outcome {
				o.Message = fmt.Sprintf("adding %s and dropping %s gives %s", c.edge(problem.Root, v), c.edge(e.U, e.V), o.Message)
				return o.showing(Figure{"before", t.Edges(), []int{v}}, Figure{"after", edgesOf(y), []int{v}})
			}
			switch m := plain.Measure(in, y); {
			case !m.Feasible() || !y.Feasible():
				return show(Failf("an infeasible point"))
			case m.Cost > limit:
				return show(Failf("cost %d, more than %d", m.Cost, limit))
			case m.Cost == limit && outcome.Status != Tight:
				outcome = show(Tightf("a feasible tree that is dearer by %d", c.unit()))
			}
		}
		outcome = worse(outcome, Pass())
	}
	return outcome
}
