package props_test

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/props"
)

func parsed(t *testing.T, text string) props.Case {
	t.Helper()
	c, err := props.ParseCase(text)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestOnlyOtherHopsAndWeightsAreOfVersion2(t *testing.T) {
	for text, want := range map[string]string{
		"v2 n=2 hops=3 alpha=5 cheap=r-1 tree=r-1,1-2":   "",
		"v2 n=2 weights=r-1:0,r-2:1.25,1-2:never seed=4": "",
		"v2 n=2 weights=2-1:3,r-2:0.50,r-1:7 hops=1":     "v2 n=2 hops=1 weights=r-1:7,r-2:0.5,1-2:3",
		"v2 n=2 hops=2 cheap=r-1":                        "v1 n=2 cheap=r-1",
		"v2 n=2 weights=r-1:1,r-2:4,1-2:4":               "v1 n=2 alpha=4 cheap=r-1",
	} {
		if got := parsed(t, text).String(); got != cmp.Or(want, text) {
			t.Errorf("%q is written as %q", text, got)
		}
	}
}

// On any instance a claim is either checked or says why not, and none that is true fails.
func TestEveryClaimOnInstancesBeyondThePaper(t *testing.T) {
	const always = "fitness-order feasibility-kept population-gsemo population-gsemo1 population-gsemo2 gsemo1-incomparable gsemo2-incomparable gsemo1-single-member hops-lemma "
	const twoHops = always + "vertex-decoding vd-test vd-unique lemma-4.1 nonmetric-ratio "
	for text, want := range map[string]string{
		"v2 n=3 hops=3 cheap=r-1,1-2,1-3":                                 always + "drift-4.2 drift-4.3 drift-4.4 drift-4.5 hops-reduction hops-ratio hops-ratio-repaired",
		"v2 n=3 weights=r-1:2,r-2:3,1-2:2,r-3:3,1-3:1.5,2-3:3":            twoHops + "metric-ratio",
		"v2 n=3 weights=r-1:2,r-2:9,1-2:2,r-3:3,1-3:1,2-3:3":              twoHops,
		"v2 n=3 weights=r-1:0,r-2:never,1-2:0,r-3:0,1-3:never,2-3:5":      twoHops,
		"v2 n=3 hops=1 weights=r-1:0,r-2:4,1-2:0,r-3:0,1-3:never,2-3:5":   always,
		"v2 n=3 hops=9 weights=r-1:3,r-2:never,1-2:2,r-3:7,1-3:1,2-3:0.5": always,
	} {
		claims := props.Claims()
		for i := range claims {
			claims[i].Quick.Samples = 2
		}
		report, err := props.VerifyAll(t.Context(), claims, props.Options{Instance: parsed(t, text).Instance})
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range report.Results {
			wanted, skipped := slices.Contains(strings.Fields(want), r.Claim.ID), strings.HasPrefix(r.Coverage, "not checked: ")
			if wanted == skipped || wanted == (r.Cases == 0) || skipped && r.Verdict != props.Inconclusive {
				t.Errorf("%s on %s: %s, %s", r.Claim.ID, text, r.Verdict, r.Coverage)
			}
			if r.Verdict == props.Refuted && r.Claim.Expected != props.Refuted {
				t.Errorf("%s fails on %v: %s", r.Claim.ID, r.Counterexamples[0].Case, r.Counterexamples[0].Message)
			}
		}
	}
}

// The search keeps the paper's claims to the paper's problem, so here they get the rest.
func TestThePapersClaimsHoldWhereverTheySayTheyDo(t *testing.T) {
	for _, claim := range checked() {
		if claim.Place == "" || claim.Expected != props.Holds || !claim.AnyHops && claim.Weights == props.TwoWeights {
			continue
		}
		wide := props.Claim{ID: claim.ID, Kind: claim.Kind, Check: claim.Check, AnyHops: claim.AnyHops, Weights: claim.Weights}
		wide.Quick = props.Reach{ExhaustiveN: 1, SampledN: 7, Samples: 160}
		if claim.Kind == props.Runs {
			wide.Quick.Samples = 4
		}
		if os.Getenv("TWOHOP_DEEP") != "" {
			wide.Quick.Samples *= 50
		}
		if r := verify(t, wide, props.Options{Seed: 1}); r.Verdict != props.Holds {
			t.Errorf("%s: %s %v %v", claim.ID, r.Verdict, r.Details, r.Counterexamples)
		}
	}
}

func TestAConjectureGetsTheInstancesThatItIsAbout(t *testing.T) {
	claim := conjecture(func(c props.Case) props.Outcome {
		if err := props.Trees.Validate(c); err != nil {
			return props.Failf("%v", err)
		}
		depths, _ := c.Tree.Depths()
		o := props.Tightf("seen")
		o.Label = fmt.Sprint(slices.Max(depths) > 2, c.Instance.TwoValued(), c.Instance.Forbids())
		return o
	})
	claim.Quick.Samples, claim.Wanted = 1_600, []string{"false true false"}
	if r := verify(t, claim, props.Options{}); r.Verdict != props.Holds || len(r.Witnesses) != 1 {
		t.Errorf("by default: %s, %v", r.Verdict, r.Witnesses)
	}
	claim.AnyHops, claim.Weights, claim.Wanted = true, props.AnyWeights, []string{"true true false", "true false false", "false false true"}
	if r := verify(t, claim, props.Options{}); r.Verdict != props.Holds {
		t.Errorf("with any hops and weights: %s, %v %v", r.Verdict, r.Details, r.Counterexamples)
	}
}

func TestTheWorstRatioIsKept(t *testing.T) {
	claim := conjecture(func(c props.Case) props.Outcome {
		o := props.Tightf("seen")
		o.Ratio = float64(c.Instance.TreeCost(c.Tree)) / float64(c.Optimum())
		return o
	})
	claim.Quick.SampledN = 1
	// The smallest case above the optimum has n = 2, where the worst is 3/2.
	if r := verify(t, claim, props.Options{}); r.Witnesses[0].Ratio != 5.0/3 || !strings.Contains(r.Details[0], "at n=3") {
		t.Errorf("%v, %v", r.Witnesses, r.Details)
	}
}
