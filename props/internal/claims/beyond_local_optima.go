package claims

import (
	"fmt"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var alphaRatio = Claim{
	ID: "alpha-ratio", Kind: check.Trees,
	Statement: "With weights 1 and α, a tree to which none of Operations 1 to 5 applies costs at most (1+α)/2·OPT.",
	Check:     localOptimumRatio.Check,
}

var operationsNeeded = Claim{
	ID: "operations-needed", Kind: check.Trees,
	Statement: "Leave out any one of Operations 1 to 5, and some tree to which none of the others applies costs more than 3/2·OPT.",
	Wanted:    []string{without(1), without(2), without(3), without(4), without(5)},
	// The check looks for a tree above the ratio to which just one
	// operation applies. The claim is that such trees exist, so no case can fail it.
	Check: func(c check.Case) check.Outcome {
		cost, optimum := plain.TreeCost(c.Instance, c.Tree), c.Optimum()
		if c.Instance.Alpha() != problem.DefaultAlpha || 2*cost <= 3*optimum {
			return check.Skip()
		}
		var only solver.Operation
		for move := range solver.Moves(c.Instance, c.Tree) {
			if only != 0 && move.Operation != only {
				return check.Skip()
			}
			only = move.Operation
		}
		if only == 0 {
			return check.Skip() // a counterexample to local-optimum-ratio, which reports it
		}
		outcome := check.Tightf("only Operation %d applies; the tree costs %d, and OPT is %d", only, cost, optimum)
		return check.BesideOptimum(c, outcome.Labelled(without(only)), "the tree")
	},
}

func without(op solver.Operation) string { return fmt.Sprintf("without Operation %d", op) }

var singleSwaps = Claim{
	ID: "single-swaps", Kind: check.Trees,
	Statement: "Wherever one of Operations 1 to 5 applies, at most 4 single edge swaps, each giving a feasible tree and none raising the cost, reach a cheaper tree.",
	MaxN:      200,
	// The check searches for the swaps, and then has the (1+1) EA accept each.
	Check: func(c check.Case) check.Outcome {
		in, n := c.Instance, c.Instance.N()
		move, applies := probe.FirstMove(in, c.Tree)
		if !applies {
			return check.Skip()
		}
		var path []problem.Tree
		if n > everySwapN {
			path = plain.Descent(in, c.Tree, probe.VerticesOf(move), enoughSwaps)
		}
		fewest := path == nil
		if fewest {
			path = plain.Descent(in, c.Tree, cases.Span(1, n), enoughSwaps)
		}
		if path == nil {
			return probe.ShowMove(c, check.Failf("%s applies, and no %d swaps reach a cheaper tree", probe.MoveName(c, move), enoughSwaps), c.Tree, move)
		}

		x := solver.EA.Evaluate(in, solver.Point{Edges: check.PointOf(n, c.Tree.Edges()...)})
		for i, t := range path {
			y := solver.EA.Evaluate(in, solver.Point{Edges: check.PointOf(n, t.Edges()...)})
			added := 0
			for e := range y.Edges.Edges() {
				if !x.Edges.Has(e.U, e.V) {
					added++
				}
			}
			if _, accepted := solver.EA.Select(n, []solver.Member{x}, y); added != 1 || !plain.TwoHop(t) || !accepted {
				return showPath(c, check.Failf("step %d is not a single swap that the (1+1) EA accepts", i+1), path)
			}
			x = y
		}
		switch {
		case x.Fitness.Second.Base >= plain.TreeCost(in, c.Tree):
			return showPath(c, check.Failf("the swaps end at a tree that is no cheaper"), path)
		case fewest && len(path) == enoughSwaps:
			return showPath(c, check.Tightf("%s applies; %d swaps reach a cheaper tree, and no fewer do", probe.MoveName(c, move), enoughSwaps), path)
		}
		return check.Pass()
	},
}

const (
	enoughSwaps = 4
	// everySwapN is the size up to which the search for the fewest swaps tries them all.
	everySwapN = 8
)

func showPath(c check.Case, o check.Outcome, path []problem.Tree) check.Outcome {
	o.Figures = []check.Figure{{Caption: fmt.Sprintf("before, cost %d", plain.TreeCost(c.Instance, c.Tree)), Edges: c.Tree.Edges()}}
	for i, t := range path {
		o.Figures = append(o.Figures, check.Figure{Caption: fmt.Sprintf("swap %d, cost %d", i+1, plain.TreeCost(c.Instance, t)), Edges: t.Edges()})
	}
	return o
}
