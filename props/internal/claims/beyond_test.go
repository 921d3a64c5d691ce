package claims

import (
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

func TestAtTwoHopsTheLeafOperationsAreThePapers(t *testing.T) {
	const n = 5
	instances, err := family.Every(n, problem.DefaultAlpha)
	if err != nil {
		t.Fatal(err)
	}
	trees := cases.TreesOf(n, 2)
	for in := range instances {
		for _, tree := range trees {
			after, applies, among := leafOperation(in, tree), false, false
			for m := range solver.Moves(in, tree) {
				applies, among = true, among || slices.Equal(m.Apply(tree), after)
			}
			if applies != (after != nil) || applies != among {
				t.Fatalf("%v, %v: an operation applies: %t; leafOperation gives %v", in, tree, applies, after)
			}
		}
	}
}

// With vertex n cheap to all, the path costs 2n − 1 against n, at n hops.
func TestTheLeafOperationsComeNearRatio2(t *testing.T) {
	c, err := check.ParseCase("v2 n=6 hops=6 cheap=r-6,1-6,2-6,3-6,4-6,5-6 tree=r-1,1-2,2-3,3-4,4-5,5-6")
	if err != nil {
		t.Fatal(err)
	}
	if got := hopsRatio.Check(c); got.Status != check.Failed || !strings.Contains(got.Message, "costs 11, more than 3/2 of OPT = 6") {
		t.Errorf("as printed: %+v", got)
	}
	if got := hopsRatioRepaired.Check(c); got.Status != check.Trivial {
		t.Errorf("repaired: %+v", got)
	}
}

func TestAVertexSetImprovesJustIfANeighbourIsCheaper(t *testing.T) {
	const n = 5
	sets := cases.VertexSets(n)
	for i := range uint64(40) {
		in := cases.DrawWeighted(n, i%2 == 0, seed.Rand(i))
		cost := func(s problem.VertexSet) int64 {
			fitness, _ := plain.Evaluate(solver.VertexEA, in, solver.Point{Vertices: s})
			return fitness.Second.Base
		}
		for code, s := range sets {
			want := map[bool]bool{} // by whether exchanges are allowed
			for otherCode, other := range sets {
				added, dropped := bits.OnesCount(uint(otherCode&^code)), bits.OnesCount(uint(code&^otherCode))
				if added <= 1 && dropped <= 1 && cost(other) < cost(s) {
					want[true], want[added+dropped == 2] = true, true
				}
			}
			for _, exchanges := range []bool{false, true} {
				if after, got := improveVertices(check.Case{Instance: in, Vertices: s}, exchanges); got != want[exchanges] || got != (cost(after.Vertices) < cost(s)) {
					t.Fatalf("%v with exchanges %t: improves is %t", check.Case{Instance: in, Vertices: s}, exchanges, got)
				}
			}
		}
	}
}

// All leaves of a star with no cheap root edge cost 2n − 1 against n + 1.
func TestAMetricLocalOptimumComesNearRatio2(t *testing.T) {
	c, err := check.ParseCase("v1 n=9 cheap=1-2,1-3,1-4,1-5,1-6,1-7,1-8,1-9 vertices=2,3,4,5,6,7,8,9")
	if err != nil {
		t.Fatal(err)
	}
	if got := metricRatio.Check(c); got.Status != check.Tight || got.Ratio != 1.7 {
		t.Errorf("%+v, want the ratio 17/10", got)
	}
}
