package props_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/props/propstest"
	"github.com/twohop/twohop/solver"
)

// Each claim's one check, on rapid's cases. The generators must also break every
// claim that is false, or their passing the true ones would mean little.
func TestClaimsOnGeneratedCases(t *testing.T) {
	for _, claim := range props.Claims() {
		switch claim.Expected {
		case props.Holds:
			t.Run(claim.ID, rapid.MakeCheck(propstest.Claim(claim)))
		case props.Refuted:
			if claim.Place == "" || claim.ID == "gsemo1-swap" {
				continue // their counterexamples need one family, or other hops or weights
			}
			t.Run(claim.ID, func(t *testing.T) {
				cases := propstest.Cases(claim.Kind, 7)
				for seed := range 2000 {
					if claim.Check(cases.Example(seed)).Status == props.Failed {
						return
					}
				}
				t.Error("no generated case refutes the claim")
			})
		}
	}
}

// judgedRun runs a drawn engine, and checks its tree against the naive twin and the
// optimum that trying every vertex set gives.
func judgedRun(t *rapid.T, in *problem.Instance, config solver.Config) (result solver.Result, optimum int64) {
	best, err := exact.Subsets(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	config.Optimum = best.Cost
	config.Engine = rapid.SampledFrom([]solver.Engine{solver.Fast, solver.Literal}).Draw(t, "engine")
	if result, err = solver.Run(t.Context(), in, seed.Rand(rapid.Uint64().Draw(t, "seed")), config); err != nil {
		t.Fatal(err)
	}
	if result.Tree != nil {
		wantTree(t, in, result.Tree, result.Cost, best.Cost)
	}
	return result, best.Cost
}

func wantTree(t *rapid.T, in *problem.Instance, tree problem.Tree, cost, optimum int64) {
	if trueCost := plain.TreeCost(in, tree); !plain.TwoHop(tree) || cost != trueCost || cost < optimum {
		t.Fatalf("%v: %v is reported at cost %d; feasible: %t, cost %d, optimum %d", in, tree, cost, plain.TwoHop(tree), trueCost, optimum)
	}
}

func TestNoAlgorithmBeatsTheOptimum(t *testing.T) {
	instances := propstest.Instances(0, 14, 2, 5, problem.MaxAlpha)
	for _, a := range solver.Algorithms() {
		t.Run(string(a), rapid.MakeCheck(func(t *rapid.T) {
			in := instances.Draw(t, "instance")
			config := solver.Config{Algorithm: a, Budget: 1500}
			fromTree := rapid.Bool().Draw(t, "from a tree")
			if fromTree {
				config.Start = solver.StartAt(propstest.Trees(in.N()).Draw(t, "start").Edges())
			}
			if result, _ := judgedRun(t, in, config); fromTree && result.Tree == nil {
				t.Fatalf("%v: a run from a feasible tree reports none", in)
			}
		}))
	}
	t.Run("local", rapid.MakeCheck(func(t *rapid.T) {
		c := propstest.Cases(props.Instances, 14, 2, 5).Draw(t, "case")
		tree := propstest.LocalOptima(c.Instance).Draw(t, "tree")
		wantTree(t, c.Instance, tree, c.Instance.TreeCost(tree), c.Optimum())
	}))
}

// At n ≤ 4 the expected times are thousands of evaluations, and their tails are
// geometric, so a correct algorithm does not miss this budget.
func TestEveryAlgorithmReachesTheOptimum(t *testing.T) {
	for _, a := range solver.Algorithms() {
		t.Run(string(a), rapid.MakeCheck(func(t *rapid.T) {
			in := propstest.Instances(0, 4, 2, 5).Draw(t, "instance")
			result, optimum := judgedRun(t, in, solver.Config{Algorithm: a, Target: solver.Optimum(), Budget: 2_000_000})
			if !result.Reached || result.Tree == nil || result.Cost != optimum {
				t.Fatalf("%v: %+v, but the optimum is %d", in, result, optimum)
			}
		}))
	}
}
