package claims

import (
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/props/internal/check"
)

var twoApproximation = Claim{
	ID: "two-approximation", Place: "Section 4, Observation", Kind: check.Trees,
	Statement: "A feasible tree costs at most 2·OPT.",
	Check: func(c check.Case) check.Outcome {
		cost, optimum, alpha := plain.TreeCost(c.Instance, c.Tree), c.Optimum(), c.Instance.Alpha()
		switch measured := c.Instance.TreeCost(c.Tree); {
		case measured != cost:
			return check.Failf("the tree costs %d, but was measured at %d", cost, measured)
		case cost < optimum:
			return check.Failf("the tree costs %d, less than the supposed optimum %d", cost, optimum)
		case cost == optimum:
			return check.Skip()
		case optimum > cost/alpha: // dividing keeps the product below from overflowing
			return check.Pass()
		case cost > alpha*optimum:
			return check.BesideOptimum(c, check.Failf("the tree costs %d, more than %d·OPT = %d", cost, alpha, alpha*optimum), "the tree")
		}
		return check.BesideOptimum(c, check.Tightf("the tree costs %d, and OPT is %d", cost, optimum), "the tree")
	},
}
