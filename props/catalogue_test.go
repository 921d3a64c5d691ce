package props_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/props"
)

// checked returns the claims that are checked case by case.
func checked() []props.Claim {
	var claims []props.Claim
	for _, claim := range props.Claims() {
		if claim.Check != nil {
			claims = append(claims, claim)
		}
	}
	return claims
}

// small cuts a claim's search down to what a test can afford. Operation 5 is first
// needed at n = 6, which the samples must reach.
func small(claim props.Claim) props.Claim {
	claim.Quick = props.Reach{ExhaustiveN: 4, SampledN: 10, Samples: 400}
	switch {
	case claim.ID == "gsemo1-swap":
		claim.Quick.SampledN = 8
	case claim.ID == "hops-reduction":
		claim.Quick.Samples = 40
	case claim.ID == "vertex-two-drops":
		claim.Quick.Samples = 4_000
	case claim.Weights == props.MetricWeights:
		claim.Quick.ExhaustiveN = 3
	case claim.ID == "operations-needed":
		claim.Quick.Samples = 8_000
	case claim.Kind == props.Instances:
		claim.Quick.ExhaustiveN = 6
	case claim.Kind == props.Runs:
		claim.Quick = props.Reach{ExhaustiveN: 3, SampledN: 6, Samples: 6}
	case claim.Kind == props.Points, claim.Kind == props.Pairs:
		claim.Quick = props.Reach{ExhaustiveN: 3, SampledN: 8, Samples: 160}
	}
	return claim
}

func verify(t *testing.T, claim props.Claim, options props.Options) props.Result {
	t.Helper()
	result, err := props.Verify(t.Context(), claim, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestEveryClaimGetsItsExpectedVerdict(t *testing.T) {
	attained := []string{
		"two-approximation", "lemma-4.1", "population-gsemo", "population-gsemo1", "population-gsemo2", "local-optimum-bound",
		"local-optimum-ratio", "operation-7-repaired", "vertex-emulation", "alpha-ratio", "single-swaps",
		"vertex-two-drops", "hops-lemma", "hops-ratio-repaired", "metric-ratio",
	}
	for _, claim := range checked() {
		t.Run(claim.ID, func(t *testing.T) {
			if os.Getenv("TWOHOP_DEEP") == "" {
				claim = small(claim)
			}
			result := verify(t, claim, props.Options{Seed: 1})
			if result.Verdict != claim.Expected {
				t.Errorf("%s, want %s: %v %v", result.Verdict, claim.Expected, result.Details, result.Counterexamples)
			}
			if slices.Contains(attained, claim.ID) && len(result.Witnesses) == 0 {
				t.Error("the bound is not attained")
			}
			for _, e := range result.Witnesses {
				if again := outcomeOf(t, claim.ID, e.Case.String()); again.Message != e.Message {
					t.Errorf("%v gave %q, and then %q", e.Case, e.Message, again.Message)
				}
			}
		})
	}
}

func TestClaimsAreDocumented(t *testing.T) {
	page, err := os.ReadFile("../docs/claims.md")
	if err != nil {
		t.Fatal(err)
	}
	seen := map[string]bool{}
	for _, claim := range checked() {
		if seen[claim.ID] || claim.Statement == "" || !strings.Contains(string(page), "`"+claim.ID+"`") {
			t.Errorf("%s stands twice, has no statement, or is not in docs/claims.md", claim.ID)
		}
		seen[claim.ID] = true
	}
}

// The stored cases must fail, and must be the ones that the search finds smallest.
func TestStoredCounterexamples(t *testing.T) {
	for _, claim := range checked() {
		if claim.Expected != props.Refuted || testing.Short() && claim.ID == "gsemo1-swap" {
			continue
		}
		t.Run(claim.ID, func(t *testing.T) {
			text, err := os.ReadFile("../testdata/counterexamples/" + claim.ID + ".txt")
			if err != nil {
				t.Fatal(err)
			}
			var stored, found []string
			for line := range strings.Lines(string(text)) {
				if strings.HasPrefix(line, "#") {
					continue
				}
				c, err := props.ParseCase(line)
				if err != nil {
					t.Fatal(err)
				}
				report, err := props.Replay(t.Context(), claim, c)
				if err != nil || report.Results[0].Verdict != props.Refuted {
					t.Errorf("%v does not refute the claim (error: %v)", c, err)
				}
				stored = append(stored, c.String())
			}
			if testing.Short() {
				return
			}
			for _, e := range verify(t, claim, props.Options{}).Counterexamples {
				found = append(found, e.Case.String())
			}
			if diff := cmp.Diff(stored, found); diff != "" {
				t.Errorf("stored and found counterexamples differ:\n%s", diff)
			}
		})
	}
}

// Each refuted claim needs a case that passes, or its check could be failing all.
func TestRefutedClaimsPassWhereTheyAreTrue(t *testing.T) {
	for id, text := range map[string]string{
		"gsemo1-incomparable":  "v1 n=2 point=r-1,r-2 other=r-1,r-2,1-2",
		"gsemo1-single-member": "v1 n=2 point= other=r-1",
		"hops-ratio":           "v2 n=3 hops=3 cheap=r-1,1-2 tree=1-2,r-2,r-3",
		"nonmetric-ratio":      "v1 n=3 alpha=7 cheap=r-2,r-3,1-2,1-3 vertices=1", // exactly 3·OPT
		"vd-unique":            "v1 n=4 point=r-1,1-2,2-3,2-4",
		"operation-7":          "v1 n=4 cheap=2-3,2-4 tree=r-1,1-2,2-3,2-4",
	} {
		if got := outcomeOf(t, id, text); got.Status != props.Passed && got.Status != props.Tight {
			t.Errorf("%s on %s: %s, want passed", id, text, got.Status)
		}
	}
}

func TestOperation7NeedsItsPrecondition(t *testing.T) {
	// With no cheap edge all trees cost the same, so no feasible one is 2 dearer.
	if got := outcomeOf(t, "operation-7", "v1 n=5 tree=r-1,1-2,2-3,3-4,4-5"); got.Status != props.Trivial {
		t.Errorf("%s, want trivial", got.Status)
	}
}

func outcomeOf(t *testing.T, id, text string) props.Outcome {
	t.Helper()
	claim, err := props.Lookup(id)
	if err != nil {
		t.Fatal(err)
	}
	c, err := props.ParseCase(text)
	if err != nil {
		t.Fatal(err)
	}
	return claim.Check(c)
}
