package solver_test

import (
	"fmt"
	"math"
	"math/bits"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

func mutation(t testing.TB, text string) solver.Mutation {
	t.Helper()
	m, err := solver.ParseMutation(text)
	check(t, err)
	return m
}

// Each definition gives the probability of one mask of flips, which clears a of the
// ones and sets b of the zeros.
func TestDistributionsAreThoseOfTheDefinitions(t *testing.T) {
	rate := func(p float64, flips, of int) float64 {
		return math.Pow(p, float64(flips)) * math.Pow(1-p, float64(of-flips))
	}
	const length = 9
	standard := func(c float64, k int) float64 { return rate(c/length, k, length) }
	powerLaw := func(exponent float64, k int) float64 {
		sum, total := 0.0, 0.0
		for _, a := range []float64{1, 2, 3, 4} {
			sum, total = sum+math.Pow(a, -exponent)*standard(a, k), total+math.Pow(a, -exponent)
		}
		return sum / total
	}
	for name, definition := range map[string]func(ones, a, b int) float64{
		"standard":     func(_, a, b int) float64 { return standard(1, a+b) },
		"standard:2.5": func(_, a, b int) float64 { return standard(2.5, a+b) },
		"standard:9":   func(_, a, b int) float64 { return standard(9, a+b) },
		"resample":     func(_, a, b int) float64 { return float64(min(a+b, 1)) * standard(1, a+b) / (1 - standard(1, 0)) },
		"local":        func(_, a, b int) float64 { return [length + 1]float64{1: 0.5 / 9, 2: 0.5 / 36}[a+b] },
		"power-law":    func(_, a, b int) float64 { return powerLaw(1.5, a+b) },
		"power-law:3":  func(_, a, b int) float64 { return powerLaw(3, a+b) },
		"asymmetric": func(ones, a, b int) float64 {
			return rate(1/float64(2*ones), a, ones) * rate(1/float64(2*(length-ones)), b, length-ones)
		},
	} {
		for ones := range length + 1 {
			missing := map[[2]int]float64{}
			for mask := range uint(1) << length {
				a, b := bits.OnesCount(mask%(1<<ones)), bits.OnesCount(mask>>ones)
				missing[[2]int{a, b}] += definition(ones, a, b)
			}
			outcomes, err := mutation(t, name).Distribution(ones, length-ones)
			check(t, err)
			for _, f := range outcomes {
				missing[[2]int{f.Ones, f.Zeros}] -= f.Chance
			}
			for counts, chance := range missing {
				if !(math.Abs(chance) < 1e-14) {
					t.Errorf("%s with %d ones: the chance of %v is off by %g", name, ones, counts, chance)
				}
			}
		}
	}
}

func TestMutationsAsText(t *testing.T) {
	for text, want := range map[string]string{
		"standard": "standard", "standard:1.0": "standard", "standard:0.50": "standard:0.5", "power-law:1.5": "power-law", "local": "local",
	} {
		if m := mutation(t, text); m.String() != want || m != mutation(t, want) || (m == solver.Mutation{}) != (want == "standard") {
			t.Errorf("%s was read as %#v, which prints as %v", text, m, m)
		}
	}
	for text, want := range map[string]string{
		"standard:0": "C must be a number above 0", "standard:-1": "C must", "standard:NaN": "C must", "standard:": "C must",
		"power-law:1": "B must be a number above 1", "power-law:inf": "B must",
		"local:2": "local takes no parameter", "powerlaw:2": `did you mean "power-law"`, "": "unknown mutation",
	} {
		if _, err := solver.ParseMutation(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got error %v, want one with %q", text, err, want)
		}
	}
}

func eachMutation(t *testing.T, test func(*testing.T, solver.Config)) {
	eachConfig(t, func(t *testing.T, c solver.Config) {
		for _, name := range solver.MutationNames() {
			c.Mutation = mutation(t, name)
			test(t, c)
		}
	})
}

// People cite seeds, so the draws must not change, nor depend on the processor. The
// digests were recorded on amd64.
func TestSeededRunsKeepTheirDraws(t *testing.T) {
	in, _ := hub(t, 6)
	got := map[string]uint64{}
	eachMutation(t, func(t *testing.T, c solver.Config) {
		c.Target, c.Optimum = solver.Optimum(), 7
		got[c.Mutation.String()] = 1_000_003*got[c.Mutation.String()] + uint64(run(t, in, c).Evaluations)
	})
	for name, want := range map[string]uint64{
		"asymmetric": 0x23271e6f54f6df0e,
		"local":      0xfa4f5418438184cf,
		"power-law":  0xf1e3414074e9b13d,
		"resample":   0x5a1ced6169e9e671,
		"standard":   0x33ac99096283446f,
	} {
		if got[name] != want {
			t.Errorf("%s: got %#x, want %#x", name, got[name], want)
		}
	}
}

func TestAListThatIsNoDistributionEndsTheRun(t *testing.T) {
	in, trap := hub(t, 5)
	for want, list := range map[string][]solver.Flips{
		"add up to 0.5":          {{Ones: 1, Chance: 0.5}},
		"add up to 0,":           nil,
		"a chance of NaN":        {{Chance: math.NaN()}},
		"a chance of -1":         {{Chance: -1}, {Ones: 1, Chance: 2}},
		"flips 99 ones and 0 ze": {{Ones: 99, Chance: 1}},
		"flips 0 ones and -1 ze": {{Zeros: -1, Chance: 1}},
	} {
		m, err := solver.NewMutation("mine", func(int, int) []solver.Flips { return list })
		check(t, err)
		eachConfig(t, func(t *testing.T, c solver.Config) {
			c.Mutation, c.Start = m, trap
			if _, err := solver.Run(t.Context(), in, seed.Rand(1), c); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "mutation mine") {
				t.Errorf("got error %v, want one with %q", err, want)
			}
		})
	}
	for _, name := range []string{"", "local", "standard:3"} {
		if _, err := solver.NewMutation(name, func(int, int) []solver.Flips { return nil }); err == nil {
			t.Errorf("a mutation may be called %q", name)
		}
	}
}

// Vertices 1 and 2 are twins, so a run never stops changing at the optimum.
func TestStuckRunEndsAtOnce(t *testing.T) {
	in, err := problem.New(4, 2, []problem.Edge{{U: 1, V: 2}, {U: 1, V: 3}, {U: 2, V: 3}, {U: 1, V: 4}, {U: 2, V: 4}})
	check(t, err)
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Mutation = mutation(t, "local")
		for _, c.Budget = range []int64{0, 1e18} {
			if got := run(t, in, c); !got.Stuck || got.Cost != 5 || (got.Evaluations == 1e18) != (c.Budget > 0) || got.Evaluations > 1e18 {
				t.Errorf("budget %d: %+v", c.Budget, got)
			}
		}
	})
}

// One flip cannot lead from a tree to a tree.
func TestOneBitMutationIsStuckOnATree(t *testing.T) {
	oneBit, err := solver.NewMutation("one-bit", func(ones, zeros int) []solver.Flips {
		share := float64(ones) / float64(ones+zeros)
		return []solver.Flips{{Ones: 1, Chance: share}, {Zeros: 1, Chance: 1 - share}}
	})
	check(t, err)
	in, trap := hub(t, 30)
	for _, engine := range []solver.Engine{solver.Fast, solver.Literal} {
		for _, budget := range []int64{0, 1e15} {
			got := run(t, in, solver.Config{Algorithm: solver.EA, Engine: engine, Mutation: oneBit, Start: trap, Budget: budget})
			if !got.Stuck || got.Cost != 58 || got.Evaluations > max(budget, 1e6) || got.Evaluations < budget {
				t.Errorf("%s engine, budget %d: %+v", engine, budget, got)
			}
		}
	}
}

func ExampleNewMutation() {
	// Exchange a 1 for a 0, if the parent has both.
	exchange, _ := solver.NewMutation("exchange", func(ones, zeros int) []solver.Flips {
		return []solver.Flips{{Ones: min(ones, 1), Zeros: min(zeros, 1), Chance: 1}}
	})
	outcomes, _ := exchange.Distribution(4, 6)
	fmt.Printf("%v: %+v\n", exchange, outcomes)
	// Output: exchange: [{Ones:1 Zeros:1 Chance:1}]
}
