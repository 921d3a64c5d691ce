package examine

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var deep = os.Getenv("TWOHOP_DEEP") != ""

// options are the command's defaults, with fewer cases unless the tests are deep.
func options(a solver.Algorithm, effort float64) Options {
	if deep {
		effort = 1
	}
	return Options{Algorithm: a, Hops: problem.DefaultHops, Weights: TwoValued, Alpha: problem.DefaultAlpha, Effort: effort, Seed: seed.Default}
}

func examined(t *testing.T, p Program, o Options) []Check {
	t.Helper()
	checks, err := Run(t.Context(), p, o)
	if err != nil {
		t.Fatal(err)
	}
	return checks
}

func wantAllToHold(t *testing.T, p Program, o Options) {
	t.Helper()
	checks := examined(t, p, o)
	if len(checks) != 4 || slices.ContainsFunc(checks, func(c Check) bool { return c.Verdict != Holds || c.Requests == 0 || c.Notes != nil }) {
		t.Errorf("%+v", checks)
	}
}

// Each audit is seeded, and would fail a right program for fewer than one seed in 100,000.
func TestRightProgramsHold(t *testing.T) {
	for i, a := range solver.Algorithms() {
		t.Run(string(a), func(t *testing.T) {
			t.Parallel()
			o := options(a, 0.02)
			if !testing.Short() {
				wantAllToHold(t, &double{}, o)
			}
			o.Weights, o.Alpha = []Weights{Forbidden, TwoValued, Any}[i%3], 5
			if a != solver.VertexEA {
				o.Hops = []int{3, 1}[i/2%2]
			}
			wantAllToHold(t, &double{talkative: true}, o)
		})
	}
}

func withEdges(f func(in *problem.Instance, x *problem.EdgeSet, m, excess int) []int) func(solver.Algorithm, *problem.Instance, solver.Point) []float64 {
	return func(_ solver.Algorithm, in *problem.Instance, x solver.Point) (values []float64) {
		for _, value := range f(in, x.Edges, x.Edges.M(), max(x.Edges.Size()-in.N(), 0)) {
			values = append(values, float64(value))
		}
		return values
	}
}

func atHops(hops int) func(solver.Algorithm, *problem.Instance, solver.Point) []float64 {
	return func(a solver.Algorithm, in *problem.Instance, x solver.Point) []float64 {
		return rightFitness(a, must(in.WithHops(hops)), x)
	}
}

func oneFlip(x []bool, rng *rand.Rand) {
	i := rng.IntN(len(x))
	x[i] = !x[i]
}

func resample(x []bool, rng *rand.Rand) {
	for parent := slices.Clone(x); slices.Equal(x, parent); {
		atRate(1)(x, rng)
	}
}

func TestSlipsAreRefutedAndNamed(t *testing.T) {
	for _, c := range []struct {
		a solver.Algorithm
		double
		slip, shrunk string
	}{
		{solver.EA, double{only: "fitness", fitness: withEdges(func(in *problem.Instance, x *problem.EdgeSet, m, excess int) []int {
			return []int{int(in.Cost(x)) + m*(2*x.TooFar()+excess)}
		})}, "the penalty looks like m,", "n=2 α=2 cheap {}: x = {}: f₁₊₁ is 12, want 36"},
		{solver.GSEMO2, double{only: "fitness", fitness: withEdges(func(in *problem.Instance, x *problem.EdgeSet, m, excess int) []int {
			return []int{x.TooDeep() + m*m*(x.Components()-1), int(in.Cost(x)) + m*m*excess}
		})}, "the number of vertices that are too deep", "n=4 α=2 cheap {}"},
		{solver.GSEMO, double{only: "fitness", fitness: atHops(3)}, "the hop limit looks like 3", "n=3 α=2 cheap {}"},
		{solver.VertexEA, double{only: "fitness", fitness: func(a solver.Algorithm, in *problem.Instance, x solver.Point) []float64 {
			return []float64{min(rightFitness(a, in, x)[0], float64(2*in.N()))}
		}}, "only the empty set", "must exceed 4, but is 4"},
		{solver.GSEMO1, double{only: "dominates", dominates: func(y, z []int64, right bool) bool { return right && !slices.Equal(y, z) }}, "< for ≤", "n=2: [0 2] ≽ [0 2] is false, want true"},
		{solver.GSEMO, double{only: "dominates", dominates: func(y, z []int64, _ bool) bool { return y[0] <= z[0] && y[1] <= z[1] }}, "Pareto", "n=2"},
		{solver.EA, double{only: "mutate", mutate: atRate(2)}, "the rate looks like 2/m", "n=2"},
		{solver.VertexEA, double{only: "mutate", mutate: atRate(1.3)}, "about 1.3/n", "n=2"},
		{solver.EA, double{only: "mutate", mutate: oneFlip}, "exactly one bit", "among 156 offspring"},
		{solver.GSEMO, double{only: "mutate", mutate: resample}, "resampling", "n=2"},
		{solver.EA, double{only: "mutate", mutate: func(x []bool, rng *rand.Rand) { atRate(1)(x[1:], rng) }}, "bit 0 of 3 never flips", "n=2"},
		{solver.EA, double{only: "run", mutate: atRate(2)}, "the rate looks like 2/m", "in one run"},
		{solver.GSEMO1, double{only: "run", mutate: oneFlip}, "exactly one bit", "in one run"},
		{solver.VertexEA, double{only: "run", strict: true}, "< for ≤", "seen 0 times"},
		{solver.EA, double{only: "run", uncounted: func(_, changed bool) bool { return !changed }}, "equal their parent are not counted", "in one run"},
		{solver.VertexEA, double{only: "run", uncounted: func(accepted, _ bool) bool { return !accepted }}, "the rejected, are not counted", "in one run"},
		{solver.EA, double{only: "run", uncounted: func(accepted, changed bool) bool { return accepted && changed }}, "is not counted", "n=2 α=2 cheap {}: start {}"},
		{solver.GSEMO1, double{only: "run", choose: func(int, *rand.Rand) int { return 0 }}, "the choice of parent looks biased", "in one run"},
		{solver.GSEMO2, double{only: "run", choose: func(k int, rng *rand.Rand) int { return max(rng.IntN(k), rng.IntN(k)) }}, "the choice of parent looks biased", "member"},
	} {
		if testing.Short() && c.choose != nil {
			continue
		}
		t.Run(fmt.Sprintf("%s/%s/%s", c.a, c.only, c.slip), func(t *testing.T) {
			t.Parallel()
			effort := map[string]float64{"fitness": 0.2, "dominates": 1, "mutate": 1, "run": 0.2}[c.only]
			for _, got := range examined(t, &c.double, options(c.a, effort)) {
				if got.ID != c.only && got.Verdict != Skipped {
					t.Errorf("%s is not supported, but %s", got.ID, got.Verdict)
				}
				if got.ID == c.only && (got.Verdict != Refuted || !strings.Contains(got.Slip, c.slip) ||
					!strings.Contains(got.Instance+": "+got.Message, c.shrunk) || !strings.Contains(string(got.Request), c.only)) {
					t.Errorf("%s on %s: %s; slip %q; request %s", got.Verdict, got.Instance, got.Message, got.Slip, got.Request)
				}
			}
		})
	}
}

func TestAProgramForThePaperFailsAtThreeHops(t *testing.T) {
	o := options(solver.EA, 0.1)
	o.Hops = 3
	if got := examined(t, &double{only: "fitness", fitness: atHops(2)}, o)[0]; got.Slip != "the hop limit looks like 2, not 3" {
		t.Errorf("%+v", got)
	}
}

func TestAHighHopLimitIsTestedOrSaidNotToBe(t *testing.T) {
	o := options(solver.GSEMO2, 0.01)
	for o.Hops = maxFitnessN - 1; o.Hops <= maxFitnessN; o.Hops++ {
		got := examined(t, &double{only: "fitness", fitness: atHops(o.Hops + 1)}, o)[0]
		if seen := o.Hops < maxFitnessN; (got.Verdict == Refuted) != seen || (got.Notes == nil) != seen {
			t.Errorf("at %d hops: %+v", o.Hops, got)
		}
	}
}

func TestACheckThatIsCutShortIsSkipped(t *testing.T) {
	got := examined(t, &double{only: "fitness", largest: 3}, options(solver.EA, 0.1))[0]
	if got.Verdict != Skipped || got.Requests == 0 || !strings.Contains(string(got.Request), `"n":4`) {
		t.Errorf("%+v", got)
	}
}

func TestAnIgnoredSeedGetsANote(t *testing.T) {
	for _, got := range examined(t, &double{unseeded: seed.Rand(1)}, options(solver.VertexEA, 0.01))[2:] {
		if got.Verdict != Holds || !slices.Equal(got.Notes, []string{seedIgnored}) {
			t.Errorf("%+v", got)
		}
	}
}
