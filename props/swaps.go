package props

import (
	"fmt"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var singleSwaps = Claim{
	ID:        "single-swaps",
	Statement: "Wherever one of Operations 1 to 5 applies, at most 4 single edge swaps, each giving a feasible tree and none raising the cost, reach a cheaper tree.",
	Kind:      Trees,
	Alphas:    anyAlpha,
	MaxN:      200,
	Check:     checkSingleSwaps,
}

const (
	enoughSwaps = 4
	// everySwapN is the size up to which the search for the fewest swaps tries them all.
	everySwapN = 8
)

// checkSingleSwaps searches for the swaps, and then has the (1+1) EA accept each.
func checkSingleSwaps(c Case) Outcome {
	in, n := c.Instance, c.Instance.N()
	move, applies := firstMove(in, c.Tree)
	if !applies {
		return Skip()
	}
	var path []problem.Tree
	if n > everySwapN {
		path = plain.Descent(in, c.Tree, verticesOf(move), enoughSwaps)
	}
	fewest := path == nil
	if fewest {
		vertices := make([]int, n)
		for i := range vertices {
			vertices[i] = i + 1
		}
		path = plain.Descent(in, c.Tree, vertices, enoughSwaps)
	}
	if path == nil {
		return c.showMove(Failf("%s applies, and no %d swaps reach a cheaper tree", c.move(move), enoughSwaps), c.Tree, move)
	}

	x := solver.EA.Evaluate(in, solver.Point{Edges: pointOf(n, c.Tree.Edges()...)})
	for i, t := range path {
		y := solver.EA.Evaluate(in, solver.Point{Edges: pointOf(n, t.Edges()...)})
		added := 0
		for e := range y.Edges.Edges() {
			if !x.Edges.Has(e.U, e.V) {
				added++
			}
		}
		if _, accepted := solver.EA.Select(n, []solver.Member{x}, y); added != 1 || !plain.TwoHop(t) || !accepted {
			return c.showPath(Failf("step %d is not a single swap that the (1+1) EA accepts", i+1), path)
		}
		x = y
	}
	switch {
	case x.Fitness.Second.Base >= plain.TreeCost(in, c.Tree):
		return c.showPath(Failf("the swaps end at a tree that is no cheaper"), path)
	case fewest && len(path) == enoughSwaps:
		return c.showPath(Tightf("%s applies; %d swaps reach a cheaper tree, and no fewer do", c.move(move), enoughSwaps), path)
	}
	return Pass()
}

func (c Case) showPath(o Outcome, path []problem.Tree) Outcome {
	o.Figures = []Figure{{Caption: fmt.Sprintf("before, cost %d", plain.TreeCost(c.Instance, c.Tree)), Edges: c.Tree.Edges()}}
	for i, t := range path {
		o.Figures = append(o.Figures, Figure{Caption: fmt.Sprintf("swap %d, cost %d", i+1, plain.TreeCost(c.Instance, t)), Edges: t.Edges()})
	}
	return o
}
