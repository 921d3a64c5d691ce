package props

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

func TestEachKindListsEveryCaseOnce(t *testing.T) {
	for kind, counts := range map[Kind][]int{ // from n = 2 on
		Trees:         {3, 10, 41, 196, 1_057}, // OEIS A000248
		SpanningTrees: {3, 16, 125, 1_296},     // Cayley's (n+1)^(n−1)
		VertexSets:    {4, 8, 16},
		Points:        {8, 64, 1_024},
		Pairs:         {64, 4_096},
	} {
		for i, want := range counts {
			n, listed, distinct := MinN+i, 0, map[string]bool{}
			kinds[kind].every(n)(check.Case{Instance: instanceOf(t, n, nil)}, func(c check.Case) bool {
				if err := kind.Validate(Case(c)); err != nil {
					t.Fatalf("%v: %v", c, err)
				}
				listed++
				distinct[c.String()] = true
				return true
			})
			if listed != want || len(distinct) != want {
				t.Errorf("%s at n = %d: %d cases, %d distinct, want %d", kind, n, listed, len(distinct), want)
			}
		}
	}
}

// sampled returns the properties that no sample of the kind has.
func sampled(t *testing.T, kind Kind, properties map[string]func(Case) bool) (missing []string) {
	t.Helper()
	found := map[string]bool{}
	claim := Claim{ID: "reach", Kind: kind, Quick: Reach{ExhaustiveN: 1, SampledN: 12, Samples: 3_000}, Check: func(c Case) Outcome {
		again, err := ParseCase(c.String())
		if err = errors.Join(err, kind.Validate(c), kind.Validate(again)); err != nil || again.String() != c.String() {
			return Failf("read back as %v (error: %v)", again, err)
		}
		for name, has := range properties {
			found[name] = found[name] || c.Instance.N() >= 7 && has(c)
		}
		return Pass()
	}}
	if kinds[kind].perInstance == 1 {
		claim.Quick.Samples = 300
	}
	result, err := Verify(t.Context(), claim, Options{Workers: 1})
	if err != nil || result.Verdict != Holds {
		t.Fatalf("%s: %v (error: %v)", result.Verdict, result.Counterexamples, err)
	}
	return slices.DeleteFunc(slices.Collect(maps.Keys(properties)), func(name string) bool { return found[name] })
}

func TestSamplesReachWhatTheClaimsAreAbout(t *testing.T) {
	measured := func(test func(m plain.Measures, n int) bool) func(Case) bool {
		return func(c Case) bool { return test(plain.Measure(c.Instance, c.Point), c.Instance.N()) }
	}
	onlyApplies := func(op solver.Operation) func(Case) bool {
		return func(c Case) bool {
			move, applies := probe.FirstMove(c.Instance, c.Tree)
			return applies && move.Operation == op
		}
	}
	for kind, properties := range map[Kind]map[string]func(Case) bool{
		Instances: {
			"sparse":             func(c Case) bool { return c.Instance.NumCheap() < c.Instance.N()/2 },
			"dense":              func(c Case) bool { return 10*int64(c.Instance.NumCheap()) > 8*c.Instance.M() },
			"no cheap root edge": func(c Case) bool { return len(c.Instance.Neighbours(problem.Root)) == 0 },
		},
		Trees: {
			"a local optimum that is not global": func(c Case) bool { return byID["local-optimum-ratio"].Check(c).Status == Passed },
			"a local optimum of ratio 3/2":       func(c Case) bool { return byID["local-optimum-ratio"].Check(c).Status == Tight },
			"Operation 4 first":                  onlyApplies(4),
			"Operation 5 first":                  onlyApplies(5),
		},
		SpanningTrees: {
			"Operation 7 fails for every choice": func(c Case) bool { return byID["operation-7"].Check(c).Label == "for every choice of V_d" },
		},
		VertexSets: {
			"empty": func(c Case) bool { return !slices.Contains(c.Vertices, true) },
		},
		Points: {
			"disconnected and cyclic": measured(func(m plain.Measures, n int) bool { return m.Components > 1 && m.Components+m.Weight > n+1 }),
			"feasible":                measured(func(m plain.Measures, _ int) bool { return m.Feasible() }),
			"weight n, infeasible":    measured(func(m plain.Measures, n int) bool { return m.Weight == n && m.TooFar > 0 }),
			"part of a feasible tree": measured(func(m plain.Measures, n int) bool { return m.TooFar > 0 && m.Weight > 2 && m.Weight+m.TooFar == n }),
			"|V_d| above 2":           func(c Case) bool { return len(c.Point.Repair()) > 2 },
		},
		Pairs: {
			"equal weights": func(c Case) bool { return c.Point.Size() == c.Other.Size() && !c.Point.Equal(c.Other) },
		},
		Runs: {
			"a uniform start": func(c Case) bool { return c.Point == nil },
			"a given start":   func(c Case) bool { return c.Point != nil },
		},
	} {
		if missing := sampled(t, kind, properties); len(missing) > 0 {
			t.Errorf("no sample of %s is: %q", kind, missing)
		}
	}
}

// Checking one point of each class is exhaustive only if a pair fares as the
// points that stand for it do.
func TestAlikePointsHaveTheSameOutcomes(t *testing.T) {
	const n = 3
	in := instanceOf(t, n, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 1, V: 3}})
	for _, claim := range Claims() {
		if claim.alike == nil {
			continue
		}
		outcomes := func(list cases.Lister) map[string]bool {
			seen := map[string]bool{}
			list(check.Case{Instance: in}, func(c check.Case) bool {
				o := claim.Check(Case(c))
				x, y := plain.Measure(in, c.Point), plain.Measure(in, c.Other)
				seen[fmt.Sprint(o.Status, o.Message, x, y)] = true
				return true
			})
			return seen
		}
		if all, few := outcomes(cases.EveryPair(n)), outcomes(cases.PairsAmong(claim.alike)); !maps.Equal(all, few) {
			t.Errorf("%s: all pairs give %d outcomes, and those that stand for them give %d", claim.ID, len(all), len(few))
		}
	}
}
