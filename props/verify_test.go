package props_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props"
)

func conjecture(check func(props.Case) props.Outcome) props.Claim {
	return props.Claim{ID: "conjecture", Kind: props.Trees, Quick: props.Reach{ExhaustiveN: 3, SampledN: 8, Samples: 100}, Check: check}
}

func failsFrom(n int) func(props.Case) props.Outcome {
	return func(c props.Case) props.Outcome {
		if c.Instance.N() >= n && c.Instance.NumCheap() > 1 {
			return props.Failf("too large")
		}
		return props.Pass()
	}
}

func TestVerdicts(t *testing.T) {
	const exhausted = 6*3 + 20*10 // instances times trees, at n = 2 and 3
	wanting := conjecture(failsFrom(99))
	wanting.Wanted = []string{"a unicorn"}
	for name, test := range map[string]struct {
		claim       props.Claim
		verdict     props.Verdict
		exhaustiveN int
		cases       int64
	}{
		"nothing fails":     {conjecture(failsFrom(99)), props.Holds, 3, exhausted + 100},
		"a small case":      {conjecture(failsFrom(2)), props.Refuted, 2, 6 * 3},
		"only a sample":     {conjecture(failsFrom(5)), props.Refuted, 3, exhausted + 100},
		"all trivial":       {conjecture(func(props.Case) props.Outcome { return props.Skip() }), props.Inconclusive, 3, exhausted + 100},
		"a panic":           {conjecture(func(props.Case) props.Outcome { panic("oops") }), props.Refuted, 2, 6 * 3},
		"a missing example": {wanting, props.Inconclusive, 3, exhausted + 100},
	} {
		for _, expected := range []props.Verdict{props.Holds, props.Refuted} {
			test.claim.Expected = expected
			report, err := props.VerifyAll(t.Context(), []props.Claim{test.claim}, props.Options{})
			if err != nil {
				t.Fatal(err)
			}
			got := report.Results[0]
			if got.Verdict != test.verdict || got.ExhaustiveN != test.exhaustiveN || got.Cases != test.cases {
				t.Errorf("%s: %s, exhaustive to %d, %d cases; want %s, %d, %d", name, got.Verdict, got.ExhaustiveN, got.Cases, test.verdict, test.exhaustiveN, test.cases)
			}
			if surprised := len(report.Surprises()) > 0; surprised != (expected != test.verdict) {
				t.Errorf("%s, expecting %s: surprised is %t", name, expected, surprised)
			}
		}
	}
}

func TestResultsDependOnTheSeedAndNotOnTheWorkers(t *testing.T) {
	claim := conjecture(func(c props.Case) props.Outcome {
		if c.Instance.TreeCost(c.Tree) == c.Optimum() {
			return props.Skip()
		}
		o := props.Tightf("not optimal")
		o.Label = fmt.Sprint(c.Instance.N(), c.Instance.TreeCost(c.Tree))
		return o
	})
	claim.Quick = props.Reach{ExhaustiveN: 4, SampledN: 7, Samples: 2_000}
	summary := func(seed uint64, workers int) string {
		r := verify(t, claim, props.Options{Seed: seed, Workers: workers})
		return fmt.Sprint(r.Cases, r.Nontrivial, r.Witnesses)
	}
	if one := summary(1, 1); one != summary(1, 7) || one == summary(2, 1) {
		t.Error("the result changes with the workers, or does not change with the seed")
	}
}

func TestAnInterruptedSearchNeverHolds(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	claim := conjecture(func(c props.Case) props.Outcome {
		if c.Instance.N() == 4 {
			cancel()
		}
		return props.Pass()
	})
	claim.Quick.ExhaustiveN = 8
	got, err := props.Verify(ctx, claim, props.Options{})
	if err != nil || got.Verdict != props.Inconclusive || !got.Interrupted || got.ExhaustiveN != 3 {
		t.Errorf("%s, interrupted %t, exhaustive to %d, error %v; want inconclusive, true, 3", got.Verdict, got.Interrupted, got.ExhaustiveN, err)
	}
}

func generated(t *testing.T, name string, size int) *problem.Instance {
	t.Helper()
	f, err := family.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	in, err := f.Generate(family.Params{Size: size}, seed.Rand(1))
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestOneInstance(t *testing.T) {
	for n, exhaustiveN := range map[int]int{5: 5, 12: 0} {
		in := generated(t, "hub", n)
		claim := conjecture(func(c props.Case) props.Outcome {
			if c.Instance != in {
				return props.Failf("another instance")
			}
			return props.Pass()
		})
		if got := verify(t, claim, props.Options{Instance: in}); got.Verdict != props.Holds || got.ExhaustiveN != exhaustiveN {
			t.Errorf("n = %d: %s, exhaustive to %d; want holds, %d", n, got.Verdict, got.ExhaustiveN, exhaustiveN)
		}
		claim.MaxN = n - 1
		if got := verify(t, claim, props.Options{Instance: in}); got.Verdict != props.Inconclusive || got.Cases != 0 {
			t.Errorf("n = %d, above MaxN: %s after %d cases", n, got.Verdict, got.Cases)
		}
	}
}

func TestAnUnprovedOptimumIsNeverUsed(t *testing.T) {
	claim := conjecture(func(c props.Case) props.Outcome { return props.Failf("went on with %d", c.Optimum()) })
	got := verify(t, claim, props.Options{Instance: generated(t, "queen", 16), Patience: time.Nanosecond})
	if got.Verdict != props.Inconclusive || !slices.Contains(got.Details, "the optimum was not proved in time") {
		t.Errorf("%s, %q, %v; want inconclusive", got.Verdict, got.Details, got.Counterexamples)
	}
}

func TestAMeasuredClaimGivesItsOwnResult(t *testing.T) {
	claim := props.Claim{ID: "measured", Measure: func(_ context.Context, o props.Options) (props.Result, error) {
		return props.Result{Verdict: props.Inconsistent, Details: []string{string(o.Effort)}}, nil
	}}
	got := verify(t, claim, props.Options{})
	if got.Verdict != props.Inconsistent || got.Claim.Expected != props.Consistent || !slices.Equal(got.Details, []string{"quick"}) {
		t.Errorf("got %s, expected %s, details %q", got.Verdict, got.Claim.Expected, got.Details)
	}
}

func TestBadClaimsAndOptionsAreRefused(t *testing.T) {
	for want, spoil := range map[string]func(*props.Claim, *props.Options){
		"no ID":           func(c *props.Claim, _ *props.Options) { c.ID = "" },
		"either Check":    func(c *props.Claim, _ *props.Options) { c.Check = nil },
		"unknown kind":    func(c *props.Claim, _ *props.Options) { c.Kind = "forests" },
		"heavy weight":    func(c *props.Claim, _ *props.Options) { c.Alphas = []int64{2, 1} },
		"negative reach":  func(c *props.Claim, _ *props.Options) { c.Quick.Samples = -1 },
		"up to n = 8":     func(c *props.Claim, _ *props.Options) { c.Quick.ExhaustiveN = 9 },
		"unknown effort":  func(_ *props.Claim, o *props.Options) { o.Effort = "heroic" },
		"-1 workers":      func(_ *props.Claim, o *props.Options) { o.Workers = -1 },
		"start at n = 2":  func(_ *props.Claim, o *props.Options) { o.Instance = generated(t, "random", 1) },
		"unknown weights": func(c *props.Claim, _ *props.Options) { c.Weights = "negative" },
		"up to n = 5":     func(c *props.Claim, o *props.Options) { c.Weights, o.ExhaustiveN = props.AnyWeights, 6 },
		"no shard 3/2":    func(_ *props.Claim, o *props.Options) { o.Shard = props.Shard{Number: 3, Of: 2} },
		"cannot be reached": func(_ *props.Claim, o *props.Options) {
			o.Instance = parsed(t, "v2 n=2 weights=r-1:1,r-2:never,1-2:never").Instance
		},
		"unknown expected": func(c *props.Claim, _ *props.Options) { c.Expected = "true" },
	} {
		claim, options := conjecture(failsFrom(99)), props.Options{}
		spoil(&claim, &options)
		if _, err := props.Verify(t.Context(), claim, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}

func TestBadCasesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"":                                         "version",
		"v2 n=2":                                   "version",
		"v3 n=2 hops=3":                            "begins with its version",
		"v1 n=2 hops=3":                            "the version of a case is v2 if",
		"v2 n=2 hops=0":                            "at least 1",
		"v2 n=2 hops=x":                            "whole number",
		"v2 n=2 hops=1 tree=r-1,1-2":               "not a 1-hop",
		"v2 n=2 weights=r-1:1":                     "has 3 pairs",
		"v2 n=2 alpha=3 weights=r-1:1":             "neither cheap nor alpha",
		"v2 n=2 weights=r-1:1,r-2:1,2-r:1":         "stands twice",
		"v2 n=2 weights=r-1:1,r-2:1,2-2:1":         "self-loop",
		"v2 n=2 weights=r-1:1,r-2:1,1-2:-1":        "does not end in a weight",
		"v2 n=2 weights=r-1:1,r-2:1,1-2":           "does not end in a weight",
		"v2 n=2 weights=r-1:1,r-2:1,1-2:0.1234567": "decimal places",
		"v2 n=2 weights=r-1:1,r-2:1,1-2:9000000000000000000": "overflow",
		"v2 n=2 weights=r-1:1,r-2:1,1-2:never tree=r-1,1-2":  "allowed pairs",
		"v1 n=2 vertices=1 tree=r-1,r-2":                     `no part "vertices"`,
		"v1 tree=r-1":                                        "needs n",
		"v1 n=2 n=3":                                         "twice",
		"v1 n=2 colour=red":                                  "NAME=VALUE",
		"v1 n=2 cheap=r-3":                                   `cheap: "r-3" is not an edge`,
		"v1 n=2 cheap=1-1":                                   "self-loop",
		"v1 n=2 alpha=1":                                     "heavy weight",
		"v1 n=2 alpha=9223372036854775809":                   "heavy weight",
		"v1 n=2 seed=x":                                      "whole number",
		"v1 n=2 vertices=3":                                  "not one of the vertices",
		"v1 n=2 tree=r-1":                                    "not a spanning tree",
		"v1 n=1 tree=r-1":                                    "start at n = 2",
		"v1 n=2":                                             `needs the part "tree"`,
		"v1 n=2 tree=r-1,r-2 point=":                         `no part "point"`,
		"v1 n=3 tree=r-1,1-2,2-3":                            "not a 2-hop",
	} {
		c, err := props.ParseCase(text)
		if err == nil {
			_, err = props.Replay(t.Context(), conjecture(failsFrom(99)), c)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: error %v, want one with %q", text, err, want)
		}
	}
}

func TestReachTakesTheDefaultsThatItLeavesOut(t *testing.T) {
	claim := props.Claim{ID: "true", Kind: props.Instances, Quick: props.Reach{SampledN: 9}, Check: func(props.Case) props.Outcome { return props.Pass() }}
	r, err := props.Verify(t.Context(), claim, props.Options{})
	if err != nil || r.Verdict != props.Holds || r.ExhaustiveN != 6 || r.SampledN != 9 || r.Samples != 500 {
		t.Errorf("%+v, %v", r, err)
	}
}

func TestACaseWithNoInstanceOrTheOtherRepresentationIsRefused(t *testing.T) {
	set := parsed(t, "v1 n=2 vertices=1")
	for _, claim := range checked() {
		wrong := set
		if claim.Kind == props.VertexSets {
			wrong = parsed(t, "v1 n=2 point=r-1")
		}
		for _, c := range []props.Case{{Vertices: set.Vertices}, wrong} {
			if _, err := props.Replay(t.Context(), claim, c); err == nil {
				t.Errorf("%s takes %v", claim.ID, c)
			}
		}
	}
}
