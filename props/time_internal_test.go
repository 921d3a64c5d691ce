package props

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/claims"
	"github.com/twohop/twohop/solver"
)

var timedTheorems = []string{"4.2", "4.3", "4.4", "4.5", "5.1", "5.2", "5.3", "6.1"}

func timingOf(theorem string) timing {
	i := slices.IndexFunc(claims.Catalogue, func(c claims.Claim) bool { return c.ID == "time-"+theorem })
	return timing{slices.Clone(claims.Catalogue[i].Bounds), solver.Run, timeEfforts}
}

// briefly is the quick effort, cut down to the given sizes.
func briefly(theorem string, sizes ...int) timing {
	t, effort := timingOf(theorem), timeEfforts[Quick]
	effort.sizes, effort.runs, effort.work = sizes, 20, 30*time.Millisecond
	t.efforts = map[Effort]timeEffort{Quick: effort}
	return t
}

func (t timing) verified(test *testing.T, o Options) Result {
	test.Helper()
	result, err := Verify(test.Context(), Claim{ID: "time", Measure: t.measure}, o)
	if err != nil {
		test.Fatal(err)
	}
	return result
}

func wantTimeVerdict(t *testing.T, r Result, verdict Verdict, detail string) {
	t.Helper()
	if details := strings.Join(r.Details, "\n"); r.Verdict != verdict || !strings.Contains(details, detail) {
		t.Errorf("%s, want %s and %q in:\n%s", r.Verdict, verdict, detail, details)
	}
}

// stuckWhen returns an algorithm that never betters its first feasible tree, or
// never finds one if that is the target, in the runs that the condition picks.
func stuckWhen(condition func(n int, rng *rand.Rand) bool) func(context.Context, *problem.Instance, *rand.Rand, solver.Config) (solver.Result, error) {
	return func(ctx context.Context, in *problem.Instance, rng *rand.Rand, c solver.Config) (solver.Result, error) {
		r, err := solver.Run(ctx, in, rng, c)
		if (len(r.Improvements) > 1 || c.Target == solver.Feasible() && r.Evaluations > 1) && condition(in.N(), rng) {
			r.Reached, r.Evaluations = false, c.Budget
		}
		return r, err
	}
}

func TestTheTimeBoundsAreConsistent(t *testing.T) {
	for _, theorem := range timedTheorems {
		if testing.Short() && (theorem == "5.2" || theorem == "5.3") {
			continue
		}
		r := briefly(theorem, 3, 8, 10).verified(t, Options{Seed: 1})
		wantTimeVerdict(t, r, Consistent, "steepest measured")
		if r.Nontrivial == 0 || r.Nontrivial >= r.Cases && theorem > "5" || !strings.Contains(r.Coverage, "least slack") {
			t.Errorf("theorem %s: %d of %d runs not trivial, %s", theorem, r.Nontrivial, r.Cases, r.Coverage)
		}
	}
}

func TestAFalseBoundIsInconsistent(t *testing.T) {
	for theorem, at := range map[string]func(int) float64{
		"4.2": func(n int) float64 { return float64(n * (n + 1) / 2) }, // m, with no logarithm
		"5.1": func(n int) float64 { return float64(n * n * n) },
	} {
		timing := briefly(theorem, 4, 8, 12)
		timing.bounds[0].At = at
		wantTimeVerdict(t, timing.verified(t, Options{Seed: 1}), Inconsistent, "above the bound")
	}
}

// This fails if the quick effort has no cell whose budget is above its bound.
func TestAStuckAlgorithmIsInconsistent(t *testing.T) {
	for _, theorem := range timedTheorems {
		timing := timingOf(theorem)
		effort := timeEfforts[Quick]
		effort.sizes = effort.sizes[:2]
		timing.efforts, timing.run = map[Effort]timeEffort{Quick: effort}, stuckWhen(func(int, *rand.Rand) bool { return true })
		wantTimeVerdict(t, timing.verified(t, Options{Seed: 1}), Inconsistent, "above the bound")
	}
}

func TestAnAlgorithmThatSticksNowAndThenIsNotConsistent(t *testing.T) {
	timing := briefly("5.1", 3, 4)
	timing.run = stuckWhen(func(_ int, rng *rand.Rand) bool { return rng.IntN(10) == 0 })
	wantTimeVerdict(t, timing.verified(t, Options{Seed: 1}), Inconclusive, "undecided")
}

func TestACellCensoredBelowItsBoundDecidesNothing(t *testing.T) {
	timing := briefly("5.1", 8)
	timing.run = stuckWhen(func(n int, _ *rand.Rand) bool { return n == 8 })
	wantTimeVerdict(t, timing.verified(t, Options{Seed: 1}), Inconclusive, "hub/trap, n = 8: undecided")

	timing.efforts = briefly("5.1", 3, 8).efforts
	wantTimeVerdict(t, timing.verified(t, Options{Seed: 1}), Consistent, "hub/trap, n = 8: undecided")
}

func TestASizeThatWouldCostTooMuchIsNotBegun(t *testing.T) {
	timing := briefly("5.1", 3, 10, 12)
	timing.run = func(ctx context.Context, in *problem.Instance, rng *rand.Rand, c solver.Config) (solver.Result, error) {
		r, err := solver.Run(ctx, in, rng, c)
		if in.N() == 10 {
			r.Evaluations = 1e8
		}
		return r, err
	}
	if r := timing.verified(t, Options{Seed: 1}); r.SampledN != 10 || r.Verdict != Consistent {
		t.Errorf("%s up to n = %d, want consistent up to 10", r.Verdict, r.SampledN)
	}
}

func TestTimesDoNotDependOnTheWorkers(t *testing.T) {
	timing := briefly("5.3", 4, 8)
	one, many := timing.verified(t, Options{Seed: 7, Workers: 1}), timing.verified(t, Options{Seed: 7, Workers: 5})
	if one.Cases != many.Cases || !reflect.DeepEqual(one.Details, many.Details) {
		t.Errorf("one worker: %v\nfive: %v", one.Details, many.Details)
	}
}

func TestEveryTrapIsTimed(t *testing.T) {
	timed := map[string]bool{}
	for _, s := range scenariosFor(solver.ThreeHalves(), nil) {
		timed[s.name] = slices.ContainsFunc(timeEfforts[Full].sizes, s.exists)
	}
	for _, f := range cases.Trapped {
		if !timed[f.Name+"/trap"] {
			t.Errorf("%s is not timed from its trap", f.Name)
		}
	}
}

// No other test reaches the sizes of the full effort.
func TestEveryTimeScenarioHasAStartAtEachSize(t *testing.T) {
	for _, target := range []solver.Target{solver.Feasible(), solver.ThreeHalves()} {
		for _, s := range scenariosFor(target, nil) {
			for _, n := range timeEfforts[Full].sizes {
				if !s.exists(n) {
					continue
				}
				if _, _, err := s.draw(t.Context(), n, target, seed.Rand(1)); err != nil {
					t.Error(err)
				}
			}
		}
	}
}

func TestTimesOnOneInstance(t *testing.T) {
	hub, err := family.Lookup("hub")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		family.Params
		verdict Verdict
		detail  string
	}{
		{family.Params{Size: 8}, Consistent, "given"},
		{family.Params{Size: 8, Alpha: 5}, Consistent, "given"},
		{family.Params{Size: 9}, Inconclusive, ""}, // above the sizes of the effort
	} {
		in, err := hub.Generate(c.Params, nil)
		if err != nil {
			t.Fatal(err)
		}
		wantTimeVerdict(t, briefly("5.1", 8).verified(t, Options{Instance: in}), c.verdict, c.detail)
	}
	allHeavy, err := problem.New(4, 2, nil)
	if err != nil {
		t.Fatal(err)
	}
	wantTimeVerdict(t, briefly("5.1", 8).verified(t, Options{Instance: allHeavy}), Inconclusive, "in every run the first feasible tree")
}

func TestEveryBoundHasItsClaim(t *testing.T) {
	for _, b := range bounds.All() {
		if claim, err := Lookup("time-" + b.Theorem); err != nil || !strings.Contains(claim.Statement, b.Order) {
			t.Errorf("theorem %s: %q, %v", b.Theorem, claim.Statement, err)
		}
	}
}

func TestALeadingTermCanFailOnEitherSide(t *testing.T) {
	i := slices.IndexFunc(claims.Catalogue, func(c claims.Claim) bool { return c.ID == "time-pinwheel" })
	for _, c := range []struct {
		name    string
		scale   float64
		stuck   bool
		verdict Verdict
		detail  string
	}{
		{"as it is", 1, false, Consistent, "mean/term"},
		{"a term 8 times too small", 1.0 / 8, false, Inconsistent, "above 2 times"},
		{"a term 8 times too large", 8, false, Inconsistent, "below 1/2"},
		{"a stuck algorithm", 1, true, Inconsistent, "above 2 times"},
	} {
		term := *claims.Catalogue[i].Term
		term.At = func(n int) float64 { return c.scale * claims.Catalogue[i].Term.At(n) }
		timing := termTiming{"term", term, stuckWhen(func(int, *rand.Rand) bool { return c.stuck }), map[Effort][]int{Quick: {32}}}
		t.Run(c.name, func(t *testing.T) {
			r, err := Verify(t.Context(), Claim{ID: "term", Measure: timing.measure}, Options{Seed: 1})
			if err != nil {
				t.Fatal(err)
			}
			wantTimeVerdict(t, r, c.verdict, c.detail)
		})
	}
}
