package claims

import (
	"math"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

var hopsLemma = Claim{
	ID: "hops-lemma", Kind: check.Shapes, AnyHops: true, Weights: check.AnyWeights,
	Statement: "At any hop limit H, a point with no edge of weight 0 has at least N_cc + |x| − n − 1 edges such that removing any one of them lowers the cost and keeps N_cc and N_{d>H}.",
	Check:     lemma41.Check,
}

var hopsReduction = Claim{
	ID: "hops-reduction", Kind: check.Instances, AnyHops: true, MaxN: check.SubsetsN,
	Statement: "At any hop limit H, OPT = n + (α−1)·k, where k is the least number of balls of H − 1 cheap edges that cover the vertices beyond H cheap edges from the root.",
	Check: func(c check.Case) check.Outcome {
		in := c.Instance
		far := plain.Far(in)
		k := plain.Domination(in, far)
		want := int64(in.N()) + check.Unit(c)*int64(k)
		if optimum := optimumWithoutCover(c); optimum != want {
			return check.Failf("%d balls cover %s, which gives %d, but OPT is %d", k, check.Names(c, far), want, optimum)
		}
		if c.Optimum() != want {
			return check.Failf("OPT is %d, and the solver that rests on the reduction finds %d", want, c.Optimum())
		}
		if k == 0 {
			return check.Skip()
		}
		return check.Pass()
	},
}

// optimumWithoutCover finds OPT in a way that does not rest on the reduction. Where trying
// every depth for every vertex takes too long, it doubles the weights: they are then not
// 1 and α, and go to the solver for any weights.
func optimumWithoutCover(c check.Case) int64 {
	const affordable = 5_000
	in, known := c.Instance, check.Known(c)
	if math.Pow(float64(min(in.Hops(), in.N())), float64(in.N())) <= affordable {
		optimum, _ := plain.Optimum(in)
		return optimum
	}
	// Neither call can fail on what comes from an instance.
	doubled, _ := problem.NewWeighted(in.N(), 0, func(u, v int) int64 { return 2 * in.Weight(u, v) })
	doubled, _ = doubled.WithHops(in.Hops())
	return (&check.Facts{Instance: doubled, Context: known.Context, Patience: known.Patience}).Case().Optimum() / 2
}

var hopsRatio = hopsRatioClaim(leafOperation, Claim{
	ID: "hops-ratio", False: true,
	Statement: "At any hop limit, a tree to which none of Operations 1 to 5 applies costs at most 3/2·OPT. A heavy leaf may go under any vertex that is not on the last level, and Operations 4 and 5 lift a vertex from that level.",
})

var hopsRatioRepaired = hopsRatioClaim(repairedOperation, Claim{
	ID:        "hops-ratio-repaired",
	Statement: "At any hop limit, a tree costs at most 3/2·OPT if none of Operations 1 to 5 applies and every heavy edge is at the root. Rehanging the subtree under a heavy edge at the root never raises the cost.",
})

// hopsRatioClaim completes a claim about the trees that operation leaves alone. It also
// fails a move that gives an infeasible or a dearer tree.
func hopsRatioClaim(operation func(*problem.Instance, problem.Tree) problem.Tree, claim Claim) Claim {
	claim.Kind, claim.AnyHops, claim.MaxN = check.Trees, true, everyMoveN
	claim.Step = func(c check.Case) (check.Case, bool) {
		after := operation(c.Instance, c.Tree)
		if after != nil {
			c.Tree = after
		}
		return c, after != nil
	}
	claim.Check = func(c check.Case) check.Outcome {
		in, after := c.Instance, operation(c.Instance, c.Tree)
		if after == nil {
			if outcome := checkRatio(c); outcome.Status != check.Tight || !claim.False {
				return outcome
			}
			return check.Pass() // a bound that other trees break is not attained
		} else if !plain.FeasibleTree(in, after) || plain.TreeCost(in, after) > plain.TreeCost(in, c.Tree) {
			return check.Failf("an operation gives a tree that is infeasible or dearer").
				Showing(check.Drawn("before", c.Tree.Edges()), check.Drawn("after", after.Edges()))
		}
		return check.Skip()
	}
	return claim
}

// leafOperation returns what one of Operations 1 to 5 makes of t, or nil if none applies.
// At two hops they are the paper's.
func leafOperation(in *problem.Instance, t problem.Tree) problem.Tree {
	leaves := plain.HeavyLeaves(in, t)
	if len(leaves) == 0 {
		return nil
	}
	depth, _ := t.Depths()
	for v := range t {
		var taken []int
		for _, leaf := range leaves {
			if leaf != v && in.Cheap(v, leaf) {
				taken = append(taken, leaf)
			}
		}
		parent, needed := t[v], 1 // Operations 1 to 3
		if depth[v] == in.Hops() {
			parent = problem.Root // Operation 4
			if in.Weight(v, parent) > in.Weight(v, t[v]) {
				needed = 2 // Operation 5
			}
		}
		if len(taken) >= needed && (v == problem.Root || in.Hops() > 1) {
			return rehung(rehung(t, parent, v), v, taken[:needed]...)
		}
	}
	return nil
}

// repairedOperation also moves the subtree under a heavy edge to the root.
func repairedOperation(in *problem.Instance, t problem.Tree) problem.Tree {
	for v, parent := range t {
		if parent != problem.Root && !in.Cheap(v, parent) {
			return rehung(t, problem.Root, v)
		}
	}
	return leafOperation(in, t)
}

func rehung(t problem.Tree, parent int, vertices ...int) problem.Tree {
	t = slices.Clone(t)
	for _, v := range vertices {
		t[v] = parent
	}
	return t
}
