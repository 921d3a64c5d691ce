package propstest_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/props/propstest"
)

func metric(in *problem.Instance) bool {
	for i := range int(in.M()) {
		e := problem.EdgeAt(i)
		for via := range in.N() + 1 {
			if via != e.U && via != e.V && in.Weight(e.U, e.V) > in.Weight(e.U, via)+in.Weight(via, e.V) {
				return false
			}
		}
	}
	return true
}

func TestWeightedInstancesReachEveryKind(t *testing.T) {
	wantReach(t, propstest.WithHops(propstest.WeightedInstances(2, 6)), map[string]func(*problem.Instance) bool{
		"with a zero":           func(in *problem.Instance) bool { return in.Weight(0, 1) == 0 },
		"with decimals":         func(in *problem.Instance) bool { return in.Decimals() > 0 },
		"with a forbidden pair": (*problem.Instance).Forbids,
		"not metric":            func(in *problem.Instance) bool { return !in.Forbids() && !metric(in) },
		"at one hop":            func(in *problem.Instance) bool { return in.Hops() == 1 },
		"at four hops":          func(in *problem.Instance) bool { return in.Hops() == 4 },
	})
}

func TestMetricInstancesAreMetric(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		if in := propstest.MetricInstances(0, 14).Draw(t, "instance"); !metric(in) {
			t.Fatalf("%v breaks the triangle inequality", in)
		}
	})
}

func TestFeasibleTreesAreFeasibleAndUseEveryHop(t *testing.T) {
	depths := rapid.Custom(func(t *rapid.T) int {
		in := propstest.WithHops(propstest.WeightedInstances(0, 8), 4, 2).Draw(t, "instance")
		tree := propstest.FeasibleTrees(in).Draw(t, "tree")
		if !plain.FeasibleTree(in, tree) {
			t.Fatalf("%v is not feasible on %v", tree, in)
		}
		depths, _ := tree.Depths()
		return slices.Max(depths)
	})
	wantReach(t, depths, map[string]func(int) bool{
		"stars":          func(depth int) bool { return depth == 1 },
		"four hops deep": func(depth int) bool { return depth == 4 },
	})
}

func TestClaimDrawsItsWeightsAndHops(t *testing.T) {
	claim := props.Claim{ID: "mine", Kind: props.Trees, MaxN: 3, Check: func(c props.Case) props.Outcome {
		if !c.Instance.TwoValued() && c.Instance.Hops() != 2 {
			return props.Failf("beyond the paper")
		}
		return props.Pass()
	}}
	claim.AnyHops = true
	wantFailure(t, propstest.Claim(claim), "")
	claim.Weights = props.MetricWeights
	wantFailure(t, propstest.Claim(claim), "beyond the paper")
}
