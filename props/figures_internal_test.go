package props

import (
	"fmt"
	"math/big"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
)

// The expected values in this file come from programs that share no code with
// this module. Each row begins at n = 2.

var byID = map[string]Claim{}

func init() {
	for _, claim := range Claims() {
		byID[claim.ID] = claim
	}
}

func compareRow[T comparable](t *testing.T, want []T, compute func(n int) T) {
	t.Helper()
	switch {
	case testing.Short():
		want = want[:3]
	case os.Getenv("TWOHOP_DEEP") == "":
		want = want[:4]
	}
	got := make([]T, len(want))
	for i := range got {
		got[i] = compute(MinN + i)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("from n = 2 on (-want +got):\n%s", diff)
	}
}

func instanceOf(t *testing.T, n int, cheap []problem.Edge) *problem.Instance {
	t.Helper()
	in, err := problem.New(n, problem.DefaultAlpha, cheap)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func forEveryTree(t *testing.T, n int, alpha int64, visit func(Case)) {
	t.Helper()
	instances, err := family.Every(n, alpha)
	if err != nil {
		t.Fatal(err)
	}
	list := cases.EveryTree(n)
	for in := range instances {
		list((&check.Facts{Instance: in, Context: t.Context()}).Case(), func(c check.Case) bool { visit(Case(c)); return true })
	}
}

func TestLabelledPointsWithACycle(t *testing.T) {
	compareRow(t, []int{1, 26, 733, 29_836, 2_060_191}, func(n int) (count int) {
		in := instanceOf(t, n, nil)
		for _, x := range check.PointsOf(n) {
			if status := byID["lemma-4.1"].Check(Case{Instance: in, Point: x}).Status; status == Passed || status == Tight {
				count++
			}
		}
		return count
	})
}

func TestWorstRatioAtALocalOptimum(t *testing.T) {
	for alpha, want := range map[int64][]string{
		2: {"3/2", "4/3", "6/4", "7/5", "9/6"},
		5: {"6/2", "7/3", "12/4", "13/5"},
	} {
		compareRow(t, want, func(n int) string {
			cost, optimum := int64(1), int64(1)
			forEveryTree(t, n, alpha, func(c Case) {
				if byID["local-optimum-ratio"].Check(c).Status == Trivial {
					return
				}
				if here := c.Instance.TreeCost(c.Tree); here*optimum > cost*c.Optimum() {
					cost, optimum = here, c.Optimum()
				}
			})
			return fmt.Sprintf("%d/%d", cost, optimum)
		})
	}
}

func TestLabelledTreesWithOneRepair(t *testing.T) {
	type counts struct{ Trees, NotUnique, FailsForSome, FailsForEvery int }
	want := []counts{{}, {6, 6, 0, 0}, {84, 72, 24, 0}, {920, 600, 360, 120}, {8_910, 4_920, 3_960, 1_800}}
	compareRow(t, want, func(n int) (got counts) {
		for _, tree := range cases.TreesOf(n, n) {
			// With just the tree's edges cheap, a failing tree meets Operation 7's precondition.
			in := instanceOf(t, n, tree.Edges())
			if byID["operation-7-repaired"].Check(Case{Instance: in, Tree: tree}).Status == Trivial {
				continue
			}
			got.Trees++
			if byID["vd-unique"].Check(Case{Instance: in, Point: check.PointOf(n, tree.Edges()...)}).Status == Failed {
				got.NotUnique++
			}
			outcome := byID["operation-7"].Check(Case{Instance: in, Tree: tree})
			if outcome.Status == Failed {
				got.FailsForSome++
			}
			if outcome.Label == "for every choice of V_d" {
				got.FailsForEvery++
			}
		}
		return got
	})
}

func TestSingleSwapsNeeded(t *testing.T) {
	compareRow(t, []int{1, 2, 4, 4, 4}, func(n int) (most int) {
		vertices := []int{1, 2, 3, 4, 5, 6}[:n]
		forEveryTree(t, n, problem.DefaultAlpha, func(c Case) {
			if _, applies := probe.FirstMove(c.Instance, c.Tree); applies {
				most = max(most, len(plain.Descent(c.Instance, c.Tree, vertices, 8)))
			}
		})
		return most
	})
}

func TestWhereTheRatioFirstFailsWithoutEachOperation(t *testing.T) {
	want := []string{
		"without Operation 1: n=3, 5/3", "without Operation 2: n=3, 5/3", "without Operation 3: n=3, 5/3",
		"without Operation 4: n=3, 5/3", "without Operation 5: n=6, 11/7",
	}
	claim := byID["operations-needed"]
	claim.Quick = Reach{ExhaustiveN: 6, SampledN: 1}
	if testing.Short() {
		claim.Quick.ExhaustiveN, want = 4, want[:4]
	}
	result, err := Verify(t.Context(), claim, Options{})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, e := range result.Witnesses {
		c := e.Case
		got = append(got, fmt.Sprintf("%s: n=%d, %d/%d", e.Label, c.Instance.N(), c.Instance.TreeCost(c.Tree), c.Optimum()))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestGreedyConstantIsTheLargestOfItsSequence(t *testing.T) {
	harmonic, largest := new(big.Rat), new(big.Rat)
	for s := int64(1); s <= 200; s++ {
		harmonic.Add(harmonic, big.NewRat(1, s))
		ratio := new(big.Rat).Add(harmonic, big.NewRat(s, 1))
		if ratio.Quo(ratio, big.NewRat(s+1, 1)); ratio.Cmp(largest) > 0 {
			largest = ratio
		}
	}
	if largest.Cmp(big.NewRat(73, 60)) != 0 {
		t.Errorf("the largest (s + H_s)/(s + 1) is %v, want 73/60", largest)
	}
}

// internal/cases compares the two searches instance by instance. This compares what they report.
func TestThePrunedSearchGivesThePlainOnesResult(t *testing.T) {
	result := func(prunedFrom int) string {
		claim := byID["local-optimum-ratio"]
		claim.prunedFrom, claim.Quick = prunedFrom, Reach{ExhaustiveN: 5, SampledN: 1}
		r, err := Verify(t.Context(), claim, Options{})
		return fmt.Sprint(r.Verdict, r.Cases, r.Nontrivial, r.Coverage, r.Witnesses, err)
	}
	if plain, pruned := result(0), result(MinN); plain != pruned {
		t.Errorf("plain: %s\npruned: %s", plain, pruned)
	}
}
