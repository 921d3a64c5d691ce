package props

import (
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

// What docs/errata.md says beyond the refuted claims.

func TestGSEMO1HoldsTwoMembersBeforeWeightNInRealRuns(t *testing.T) {
	const n = 3
	in := instanceOf(t, n, nil)
	for _, engine := range probe.Engines {
		seen := false
		config := solver.Config{Algorithm: solver.GSEMO1, Engine: engine, Target: solver.Feasible(), Budget: 10_000, Observe: func(step solver.Step) {
			hasWeightN := slices.ContainsFunc(step.Population, func(x solver.Member) bool { return x.Edges.Size() == n })
			seen = seen || len(step.Population) == 2 && !hasWeightN
		}}
		for run := range uint64(200) {
			if _, err := solver.Run(t.Context(), in, seed.Rand(run), config); err != nil {
				t.Fatal(err)
			}
		}
		if !seen {
			t.Errorf("no run of the %s engine held two members before weight n", engine)
		}
	}
}

func TestDistanceFromNExceedsMMinusNOnlyForTheEmptyPointAt2(t *testing.T) {
	var got []string
	for n := MinN; n <= probe.EveryPointN; n++ {
		for _, x := range check.PointsOf(n) {
			if max(x.Size()-n, n-x.Size()) > x.M()-n {
				got = append(got, Case{Instance: instanceOf(t, n, nil), Point: x}.String())
			}
		}
	}
	if want := []string{"v1 n=2 cheap= point="}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Hang each vertex of a graph from the root by a path of three edges. Then |V_d|
// is the graph's domination number.
func TestRepairIsAsHardAsDomination(t *testing.T) {
	const n = 5
	graphs, err := family.Every(n, problem.DefaultAlpha)
	if err != nil {
		t.Fatal(err)
	}
	for g := range graphs {
		if len(g.Neighbours(problem.Root)) > 0 {
			continue
		}
		x := check.PointOf(3*n, slices.Collect(g.CheapEdges())...)
		for v := 1; v <= n; v++ {
			x.Flip(v, n+v)
			x.Flip(n+v, 2*n+v)
			x.Flip(2*n+v, problem.Root)
		}
		if got, want := len(x.Repair()), plain.Domination(g, plain.Far(g)); got != want {
			t.Errorf("%v: |V_d| is %d, and the domination number is %d", g, got, want)
		}
	}
}

// A cycle of five has diameter 2, and 4 without any one edge.
func TestLemma41FailsForABoundedDiameter(t *testing.T) {
	diameter := func(edges []problem.Edge) (longest int) {
		for from := range 5 {
			turned := check.PointOf(4)
			for _, e := range edges {
				turned.Flip((e.U+from)%5, (e.V+from)%5)
			}
			longest = max(longest, slices.Max(turned.Distances()))
		}
		return longest
	}
	cycle := []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 3, V: 4}, {U: 0, V: 4}}
	for i := range cycle {
		if with, without := diameter(cycle), diameter(slices.Delete(slices.Clone(cycle), i, i+1)); with != 2 || without != 4 {
			t.Errorf("the diameter is %d, and %d without %v", with, without, cycle[i])
		}
	}
}

func TestGSEMO1TakesAboutMSquaredForASwap(t *testing.T) {
	claim := byID["gsemo1-swap"]
	claim.Quick.SampledN = 4
	result, err := Verify(t.Context(), claim, Options{})
	if err != nil || len(result.Witnesses) != 3 {
		t.Fatalf("%d exact times (error: %v)", len(result.Witnesses), err)
	}
	for i, want := range []string{"11.500000: that is 3.8·m or 1.28·m²", "33.125799: that is 5.5·m or 0.92·m²", "87.997040: that is 8.8·m or 0.88·m²"} {
		if got := result.Witnesses[i].Message; !strings.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
}

func TestTheChoiceInDecodingCanDecideWhetherAnOperationApplies(t *testing.T) {
	c, err := ParseCase("v1 n=3 cheap=r-2,1-2 vertices=1,2")
	if err != nil {
		t.Fatal(err)
	}
	cheapest, _ := plain.CheapestWith(c.Instance, c.Vertices)
	for parent, want := range map[int]int{1: 0, 2: 1} {
		tree := problem.Tree{0, 0, 0, parent}
		if moves := plain.Moves(c.Instance, tree); len(moves) != want || plain.TreeCost(c.Instance, tree) != cheapest {
			t.Errorf("%v costs %d, want %d, and has the moves %v, want %d", tree, plain.TreeCost(c.Instance, tree), cheapest, moves, want)
		}
	}
}
