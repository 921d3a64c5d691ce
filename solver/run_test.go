package solver_test

import (
	"context"
	"math"
	"math/big"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

func eachConfig(t *testing.T, test func(*testing.T, solver.Config)) {
	for _, algorithm := range solver.Algorithms() {
		for _, engine := range []solver.Engine{solver.Literal, solver.Fast} {
			t.Run(string(algorithm)+"/"+string(engine), func(t *testing.T) {
				test(t, solver.Config{Algorithm: algorithm, Engine: engine})
			})
		}
	}
}

// hub returns the instance of that family, whose optimum is n+1, and its trap.
func hub(t testing.TB, n int) (*problem.Instance, solver.Start) {
	t.Helper()
	f, err := family.Lookup("hub")
	check(t, err)
	in, err := f.Generate(family.Params{Size: n}, nil)
	check(t, err)
	trap, err := f.Trap(n)
	check(t, err)
	return in, solver.StartAt(trap.Edges())
}

func run(t *testing.T, in *problem.Instance, c solver.Config) solver.Result {
	t.Helper()
	result, err := solver.Run(t.Context(), in, seed.Rand(7), c)
	check(t, err)
	return result
}

// A budget that ends one evaluation before the target cuts the very same run
// short, which for the fast engine is in the middle of a skip.
func TestBudgetIsExact(t *testing.T) {
	in, _ := hub(t, 6)
	eachMutation(t, func(t *testing.T, c solver.Config) {
		c.Target, c.Optimum = solver.Optimum(), 7
		whole := run(t, in, c)
		c.Budget = whole.Evaluations
		if diff := cmp.Diff(whole, run(t, in, c)); diff != "" || !whole.Reached || in.TreeCost(whole.Tree) != 7 {
			t.Fatalf("result %+v; with just enough budget: %s", whole, diff)
		}
		c.Budget--
		if cut := run(t, in, c); cut.Reached || cut.Evaluations != c.Budget {
			t.Errorf("budget %d: %+v", c.Budget, cut)
		}
	})
}

func TestObserverSeesTheSameRun(t *testing.T) {
	in, _ := hub(t, 5)
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Budget = 3000
		unobserved := run(t, in, c)
		var steps []solver.Step
		c.Observe = func(step solver.Step) { steps = append(steps, step) }
		if diff := cmp.Diff(unobserved, run(t, in, c)); diff != "" {
			t.Error(diff)
		}
		if c.Engine == solver.Literal && len(steps) != 3000 {
			t.Errorf("%d steps, want one for each evaluation", len(steps))
		}
		for _, step := range steps { // kept steps stay true
			for _, x := range step.Population {
				if want := c.Algorithm.Evaluate(in, x.Point).Fitness; x.Fitness != want {
					t.Fatalf("evaluation %d: %v has fitness %v, want %v", step.Evaluations, x.Point, x.Fitness, want)
				}
			}
		}
	})
}

func TestStartThatMeetsTheTargetTakesOneEvaluation(t *testing.T) {
	in, trap := hub(t, 5)
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Start, c.Target = trap, solver.Feasible()
		want := solver.Result{
			Evaluations: 1, Reached: true, Tree: problem.Tree{0, 0, 1, 1, 1, 1}, Cost: 8,
			Improvements: []solver.Improvement{{Evaluation: 1, Cost: 8}},
		}
		if diff := cmp.Diff(want, run(t, in, c)); diff != "" {
			t.Error(diff)
		}
	})
}

func TestTinyInstances(t *testing.T) {
	eachMutation(t, func(t *testing.T, c solver.Config) {
		for n := range 3 {
			in, err := problem.New(n, 3, nil)
			check(t, err)
			c.Start, c.Target, c.Optimum = solver.StartAt(nil), solver.Optimum(), int64(3*n)
			if got := run(t, in, c); !got.Reached || got.Cost != c.Optimum || got.Tree.N() != n {
				t.Errorf("n = %d: %+v", n, got)
			}
		}
	})
}

func TestEndedContextKeepsTheBestTree(t *testing.T) {
	in, trap := hub(t, 30)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Start = trap
		got, err := solver.Run(ctx, in, seed.Rand(1), c)
		if err != nil || !got.Interrupted || !got.Tree.Feasible() || got.Cost != 58 {
			t.Errorf("%+v, %v", got, err)
		}
	})
}

// With only the root's edges cheap, the star has no neutral move, and the count
// runs through skips of some 10^7 evaluations.
func TestHugeCountsAreSpentExactly(t *testing.T) {
	const n = 2000
	star := make(problem.Tree, n+1).Edges()
	in, err := problem.New(n, 2, star)
	check(t, err)
	const budget = 3e12 + 1
	got := run(t, in, solver.Config{Algorithm: solver.EA, Start: solver.StartAt(star), Budget: budget})
	if got.Evaluations != budget || got.Cost != n {
		t.Errorf("%d evaluations, cost %d", got.Evaluations, got.Cost)
	}
}

func TestLargestEdgeInstance(t *testing.T) {
	in, trap := hub(t, problem.MaxEdgeSetN)
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Start, c.Budget = trap, 3
		if got := run(t, in, c); got.Evaluations != 3 || in.TreeCost(got.Tree) != got.Cost {
			t.Errorf("%d evaluations, cost %d", got.Evaluations, got.Cost)
		}
	})
}

func TestFitnessDoesNotWrap(t *testing.T) {
	const n = 2200
	in, err := problem.New(n, 2, nil)
	check(t, err)
	full, err := problem.NewEdgeSet(n)
	check(t, err)
	empty := full.Clone()
	for bit := range full.M() {
		full.FlipBit(bit)
	}
	worse, better := solver.EAFitness(in, full), solver.EAFitness(in, empty)
	want, _ := new(big.Int).SetString("14178927110473842200", 10) // 2m + m²(m − n)
	if got := worse.Value(in); got.Cmp(want) != 0 || got.IsInt64() || worse.Compare(better) <= 0 {
		t.Errorf("the full point has fitness %v, the empty one %v", got, better.Value(in))
	}
}

func TestBadConfigIsNamed(t *testing.T) {
	small, _ := hub(t, 4)
	large, _ := hub(t, problem.MaxEdgeSetN+1)
	for want, c := range map[string]solver.Config{
		`unknown algorithm ""`:                                   {},
		`unknown engine "quick"`:                                 {Algorithm: solver.EA, Engine: "quick"},
		"C must be at most the length of the string, which is 4": {Algorithm: solver.VertexEA, Mutation: mutation(t, "standard:4.5")},
		"budget is -1":                                           {Algorithm: solver.EA, Budget: -1},
		"3/2 needs the optimum":                                  {Algorithm: solver.EA, Target: solver.ThreeHalves()},
		"the start has edge 0-5,":                                {Algorithm: solver.VertexEA, Start: solver.StartAt([]problem.Edge{{V: 5}})},
		"take n up to 10000":                                     {Algorithm: solver.GSEMO},
	} {
		in := small
		if c.Algorithm == solver.GSEMO {
			in = large
		}
		if _, err := solver.Run(t.Context(), in, seed.Rand(1), c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want one with %q", err, want)
		}
	}
}

func TestTargets(t *testing.T) {
	for _, c := range []struct {
		text, name       string
		optimum, maxCost int64
	}{
		{"feasible", "feasible", 0, math.MaxInt64},
		{"optimum", "optimum", 7, 7},
		{"1", "optimum", 7, 7},
		{"6/4", "3/2", 7, 10},
		{"1.5", "3/2", 8, 12},
		{"010/08", "5/4", 8, 10},
		{"2", "2", 8, 16},
		{"1.1", "11/10", 1e16 + 9, 11e15 + 9},
		{"1000000", "1000000", 1e16, math.MaxInt64},
	} {
		target, err := solver.ParseTarget(c.text)
		if err != nil || target.String() != c.name || target.MaxCost(c.optimum) != c.maxCost {
			t.Errorf("%s: got %v with greatest cost %d, error %v", c.text, target, target.MaxCost(c.optimum), err)
		}
	}
	for _, text := range []string{"", "best", "2/3", "0", "1/0", "-2", "3/", "1e9", "0x2", "1.2.3", "3/2/1", "99999999999999999999"} {
		if target, err := solver.ParseTarget(text); err == nil {
			t.Errorf("%q was read as %v", text, target)
		}
	}
}
