package props

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var twoApproximation = Claim{
	ID:        "two-approximation",
	Statement: "A feasible tree costs at most 2·OPT.",
	Place:     "Section 4, Observation",
	Kind:      Trees,
	Alphas:    anyAlpha,
	Check: func(c Case) Outcome {
		cost, optimum, alpha := plain.TreeCost(c.Instance, c.Tree), c.Optimum(), c.Instance.Alpha()
		switch measured := c.Instance.TreeCost(c.Tree); {
		case measured != cost:
			return Failf("the tree costs %d, but was measured at %d", cost, measured)
		case cost < optimum:
			return Failf("the tree costs %d, less than the supposed optimum %d", cost, optimum)
		case cost == optimum:
			return Skip()
		case optimum > cost/alpha: // dividing keeps the product below from overflowing
			return Pass()
		case cost > alpha*optimum:
			return c.besideOptimum(Failf("the tree costs %d, more than %d·OPT = %d", cost, alpha, alpha*optimum), "the tree")
		}
		return c.besideOptimum(Tightf("the tree costs %d, and OPT is %d", cost, optimum), "the tree")
	},
}

var localOptimumBound = Claim{
	ID:        "local-optimum-bound",
	Statement: "Where none of Operations 1 to 5 applies, OPT ≥ n + |V₁₂⁰| + |V₂₂|.",
	Place:     "proof of Theorem 5.1",
	Kind:      Trees,
	Alphas:    anyAlpha,
	Full:      everyTreeTo7,
	Check:     checkLocalOptimumBound,
}

var localOptimumRatio = Claim{
	ID:        "local-optimum-ratio",
	Statement: "Where none of Operations 1 to 5 applies, the tree costs at most 3/2·OPT.",
	Place:     "proof of Theorem 5.1",
	Kind:      Trees,
	Quick:     everyTreeTo6,
	Full:      everyTreeTo7,
	Check:     checkLocalOptimumRatio,
}

var alphaRatio = Claim{
	ID:        "alpha-ratio",
	Statement: "With weights 1 and α, a tree to which none of Operations 1 to 5 applies costs at most (1+α)/2·OPT.",
	Kind:      Trees,
	Alphas:    []int64{5, 3, 4, 10, 1000, problem.MaxAlpha},
	Full:      everyTreeTo7,
	Check:     checkLocalOptimumRatio,
}

var operationsNeeded = Claim{
	ID:        "operations-needed",
	Statement: "Leave out any one of Operations 1 to 5, and some tree to which none of the others applies costs more than 3/2·OPT.",
	Kind:      Trees,
	Wanted:    []string{without(1), without(2), without(3), without(4), without(5)},
	Quick:     everyTreeTo6,
	Full:      everyTreeTo7,
	Check:     checkOperationsNeeded,
}

var (
	everyTreeTo6 = Reach{6, 14, 8_000}
	everyTreeTo7 = Reach{7, 20, 200_000}

	improving = []solver.Operation{1, 2, 3, 4, 5}
)

// firstMove finds a move of the given operations or, with none given, of those
// that the solver takes for the local search.
func firstMove(in *problem.Instance, t problem.Tree, operations ...solver.Operation) (solver.Move, bool) {
	for move := range solver.Moves(in, t, operations...) {
		return move, true
	}
	return solver.Move{}, false
}

func checkLocalOptimumBound(c Case) Outcome {
	in, t := c.Instance, c.Tree
	if _, applies := firstMove(in, t); applies {
		return Skip()
	}
	leaves := plain.HeavyLeaves(in, t)
	if len(leaves) == 0 {
		return Skip() // the bound is OPT ≥ n
	}
	p, err := solver.PartitionOf(in, t)
	if err != nil {
		return Failf("the tree has no partition: %v", err)
	}
	if got := slices.Sorted(slices.Values(slices.Concat(p.HeavyChildless, p.HeavyGrandchildren))); !slices.Equal(got, leaves) {
		return Failf("V₁₂⁰ ∪ V₂₂ is %s, but the partition has %s", c.names(leaves), c.names(got))
	}
	switch bound := int64(in.N()) + c.unit()*int64(len(leaves)); {
	case c.Optimum() < bound:
		return c.besideOptimum(Failf("V₁₂⁰ ∪ V₂₂ is %s, so the bound is %d, but OPT is %d", c.names(leaves), bound, c.Optimum()), "the local optimum", leaves...)
	case c.Optimum() == bound:
		return c.besideOptimum(Tightf("V₁₂⁰ ∪ V₂₂ is %s, so the bound is %d, which is OPT", c.names(leaves), bound), "the local optimum", leaves...)
	}
	return Pass()
}

// checkLocalOptimumRatio counts only local optima that are not global.
func checkLocalOptimumRatio(c Case) Outcome {
	if _, applies := firstMove(c.Instance, c.Tree); applies {
		return Skip()
	}
	cost, optimum := plain.TreeCost(c.Instance, c.Tree), c.Optimum()
	if cost == optimum {
		return Skip()
	}
	factor := 1 + c.Instance.Alpha()
	if optimum > 2*cost/factor {
		return Pass() // dividing first keeps the product below from overflowing
	}
	if 2*cost > factor*optimum {
		return c.besideOptimum(Failf("no operation applies, yet the tree costs %d, more than %d/2 of OPT = %d", cost, factor, optimum), "the local optimum")
	}
	return c.besideOptimum(Tightf("no operation applies; the tree costs %d, and OPT is %d", cost, optimum), "the local optimum")
}

func without(op solver.Operation) string { return fmt.Sprintf("without Operation %d", op) }

// checkOperationsNeeded looks for a tree above the ratio to which just one
// operation applies. The claim is that such trees exist, so no case can fail it.
func checkOperationsNeeded(c Case) Outcome {
	cost, optimum := plain.TreeCost(c.Instance, c.Tree), c.Optimum()
	if c.Instance.Alpha() != problem.DefaultAlpha || 2*cost <= 3*optimum {
		return Skip()
	}
	var only solver.Operation
	for move := range solver.Moves(c.Instance, c.Tree) {
		if only != 0 && move.Operation != only {
			return Skip()
		}
		only = move.Operation
	}
	if only == 0 {
		return Skip() // a counterexample to local-optimum-ratio, which reports it
	}
	outcome := Tightf("only Operation %d applies; the tree costs %d, and OPT is %d", only, cost, optimum)
	return c.besideOptimum(outcome.labelled(without(only)), "the tree")
}

// besideOptimum draws the case's tree next to an optimal one.
func (c Case) besideOptimum(o Outcome, caption string, marked ...int) Outcome {
	return o.showing(Figure{caption, c.Tree.Edges(), marked}, Figure{Caption: "an optimal tree", Edges: c.solved().best.Edges()})
}
