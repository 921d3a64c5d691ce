package markov_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

func generate(t *testing.T, name string, n int) *problem.Instance {
	t.Helper()
	f, err := family.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	in, err := f.Generate(family.Params{Size: n}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func expect(t *testing.T, in *problem.Instance, a solver.Algorithm, start solver.Start, target solver.Target) float64 {
	t.Helper()
	time, err := markov.Expect(t.Context(), in, a, start, target)
	if err != nil {
		t.Fatal(err)
	}
	return time
}

// The figures come from programs that share nothing with this module. Those of the
// GSEMOs were sampled, and get four standard errors.
func TestIndependentFigures(t *testing.T) {
	in := generate(t, "hub", 4)
	for _, c := range []struct {
		a            solver.Algorithm
		target       solver.Target
		want, within float64
	}{
		{solver.EA, solver.Feasible(), 19.675637927, 5e-10},
		{solver.EA, solver.Optimum(), 1167.216840763, 5e-10},
		{solver.VertexEA, solver.Feasible(), 1.091428571, 5e-10},
		{solver.VertexEA, solver.Optimum(), 10.750072472, 5e-10},
		{solver.GSEMO1, solver.Optimum(), 494.0, 4 * 0.9},
		{solver.GSEMO2, solver.Optimum(), 434.3, 4 * 0.6},
	} {
		if testing.Short() && c.within > 1 {
			continue
		}
		if got := expect(t, in, c.a, solver.Start{}, c.target); math.Abs(got-c.want) > c.within {
			t.Errorf("%s to %v: got %.10f, want %v", c.a, c.target, got, c.want)
		}
	}
}

func mutation(t *testing.T, text string) solver.Mutation {
	t.Helper()
	m, err := solver.ParseMutation(text)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func wantFigure(t *testing.T, in *problem.Instance, c solver.Config, want float64) {
	t.Helper()
	if got, err := markov.ExpectWith(t.Context(), in, c); err != nil || !(math.Abs(got-want) <= 1e-9+5e-12*want) {
		t.Errorf("%s with %v on %v to %v: got %.10f and error %v, want %v", c.Algorithm, c.Mutation, in, c.Target, got, err, want)
	}
}

// These figures, too, come from an independent program.
func TestFiguresUnderMutations(t *testing.T) {
	in := generate(t, "hub", 4)
	for name, want := range map[string][3]float64{
		"standard:2": {18.656965843, 551.458039105, 8},
		"resample":   {13.163845627, 760.582171907, 7.665088604},
		"local":      {15.404582607, 496.913091829, 7.57124256},
		"power-law":  {19.380445465, 669.522556403, 9.661046356},
		"asymmetric": {21.577460227, 1108.350730106, 13.462088212},
	} {
		m := mutation(t, name)
		wantFigure(t, in, solver.Config{Algorithm: solver.EA, Mutation: m, Target: solver.Feasible()}, want[0])
		wantFigure(t, in, solver.Config{Algorithm: solver.EA, Mutation: m, Target: solver.Optimum()}, want[1])
		wantFigure(t, in, solver.Config{Algorithm: solver.VertexEA, Mutation: m, Target: solver.Optimum()}, want[2])
	}
}

// And so do these, to about 11 digits. The elimination settles the others.
func TestFiguresWithWeightsAndHops(t *testing.T) {
	matrix := [][]int64{{}, {3}, {9, 4}, {8, 6, 1}, {7, 9, 2, 5}}
	weighted, err := problem.NewWeighted(4, 0, func(u, v int) int64 { return matrix[v][u] })
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		in   *problem.Instance
		hops int
		a    solver.Algorithm
		want float64
	}{
		{generate(t, "hub", 4), 3, solver.EA, 374.572017804},
		{weighted, 2, solver.EA, 14430.470578578},
		{weighted, 2, solver.VertexEA, 20.584697103},
		{weighted, 3, solver.EA, 924.100810107},
	} {
		in, err := c.in.WithHops(c.hops)
		if err != nil {
			t.Fatal(err)
		}
		wantFigure(t, in, solver.Config{Algorithm: c.a, Target: solver.Optimum()}, c.want)
	}
	if !testing.Short() {
		got, want := expect(t, weighted, solver.EA, solver.StartAt(nil), solver.Optimum()), eliminate(t, weighted, solver.EA, nil, solver.Optimum())
		if math.Abs(got-want) > 1e-13*want {
			t.Errorf("from the empty point: got %.16g, want %.16g", got, want)
		}
	}
}

// Under local mutation the time is infinite just if some run is stuck, and then
// both engines must notice. A run that is stuck too seldom would fail this test, so
// the instances are few and seeded.
func TestInfiniteJustWhereRunsStick(t *testing.T) {
	for a, size := range map[solver.Algorithm]struct{ n, instances int }{
		solver.EA: {4, 8}, solver.GSEMO: {3, 1}, solver.GSEMO1: {3, 4}, solver.GSEMO2: {3, 4}, solver.VertexEA: {8, 12},
	} {
		rng, seen := seed.Rand(1), map[bool]int{}
		for range size.instances {
			// Dear edges at the root make local optima.
			in, err := problem.NewWeighted(size.n, 0, func(u, _ int) int64 { return rng.Int64N(2)*(3+rng.Int64N(5)) + 5*int64(1-min(u, 1)) })
			if err != nil {
				t.Fatal(err)
			}
			c := solver.Config{Algorithm: a, Mutation: mutation(t, "local"), Target: solver.Optimum()}
			time, err := markov.ExpectWith(t.Context(), in, c)
			if err != nil {
				t.Fatal(err)
			}
			if c.Optimum, err = exact.Optimum(t.Context(), in); err != nil {
				t.Fatal(err)
			}
			for _, c.Engine = range []solver.Engine{solver.Fast, solver.Literal} {
				stuck := false
				for run := 0; run < 20 || math.IsInf(time, 1) && !stuck && run < 2000; run++ {
					result, err := solver.Run(t.Context(), in, rng, c)
					if err != nil || result.Stuck == result.Reached {
						t.Fatalf("%s on %v: %+v, %v", a, in, result, err)
					}
					if stuck = result.Stuck; stuck {
						break
					}
				}
				if stuck != math.IsInf(time, 1) {
					t.Errorf("%s on %v: the time is %v, and a %s run was stuck: %t", a, in, time, c.Engine, stuck)
				}
				seen[stuck]++
			}
		}
		if seen[false] == 0 || seen[true] == 0 && (a == solver.EA || a == solver.VertexEA) {
			t.Errorf("%s: stuck or not, the counts are %v", a, seen)
		}
	}
}

func TestAgreesWithElimination(t *testing.T) {
	compare := func(in *problem.Instance, a solver.Algorithm, edges []problem.Edge, target solver.Target) {
		t.Helper()
		got, want := expect(t, in, a, solver.StartAt(edges), target), eliminate(t, in, a, edges, target)
		if math.Abs(got-want) > 1e-13*want {
			t.Errorf("%s on %v from %v to %v: got %.16g, want %.16g", a, in, edges, target, got, want)
		}
	}
	path := problem.Tree{0, 0, 1, 2}.Edges()
	for n := 1; n <= 3; n++ {
		instances, err := family.Every(n, 3)
		if err != nil {
			t.Fatal(err)
		}
		for i, in := range slices.Collect(instances) {
			for _, a := range solver.Algorithms() {
				// GSEMO has thousands of populations at n = 3.
				if n == 3 && (a == solver.GSEMO || i%4 != 1 || testing.Short()) {
					continue
				}
				compare(in, a, nil, solver.Optimum())
				compare(in, a, path[:n], solver.ThreeHalves())
			}
		}
	}

	// Long times and plateaus are where an iterative method would lose digits.
	sizes := []int{8}
	if os.Getenv("TWOHOP_DEEP") != "" {
		sizes = append(sizes, 10, 11)
	}
	for _, n := range sizes {
		for _, name := range []string{"spider", "windmill", "hub"} {
			in := generate(t, name, n)
			trap, _ := family.TrapOf(in)
			compare(in, solver.VertexEA, trap.Edges(), solver.Optimum())
		}
	}
}

// eliminate is the plain twin of Expect. It lists the populations that package
// solver's own selection reaches, and removes them one by one with no subtraction
// (Grassmann, Taksar and Heyman, Operations Research, 1985).
func eliminate(t *testing.T, in *problem.Instance, a solver.Algorithm, start []problem.Edge, target solver.Target) float64 {
	optimum, err := exact.Optimum(t.Context(), in)
	if err != nil {
		t.Fatal(err)
	}
	l := landscape.New(a, in) // only to number the points
	m, points := float64(l.Bits()), make([]solver.Member, 1<<l.Bits())
	met := make([]bool, len(points))
	for x := range points {
		points[x] = a.Evaluate(in, l.Unpack(landscape.Point(x)))
		tree, feasible := points[x].Tree(in)
		met[x] = feasible && in.TreeCost(tree) <= target.MaxCost(optimum)
	}
	if met[l.Holding(start)] {
		return 1
	}

	// State 0 is the end of the run, and state 1 its start.
	states, numbers := [][]solver.Member{nil}, map[string]int{}
	number := func(population []solver.Member) int {
		var packed []landscape.Point
		for _, x := range population {
			bits, _ := l.Pack(x.Point)
			packed = append(packed, bits)
		}
		slices.Sort(packed)
		key := fmt.Sprint(packed)
		if numbers[key] == 0 {
			numbers[key], states = len(states), append(states, population)
		}
		return numbers[key]
	}
	number([]solver.Member{points[l.Holding(start)]})
	chance := [][]float64{nil}
	for s := 1; s < len(states); s++ {
		row := make([]float64, 1<<12)
		for y := range points {
			next := 0
			if !met[y] {
				population, accepted := a.Select(in.N(), states[s], points[y])
				if !accepted {
					continue
				}
				next = number(population)
			}
			for _, parent := range states[s] {
				x, _ := l.Pack(parent.Point)
				flips := float64(bits.OnesCount(uint(x) ^ uint(y)))
				row[next] += math.Pow(1/m, flips) * math.Pow(1-1/m, m-flips) / float64(len(states[s]))
			}
		}
		chance = append(chance, row)
	}

	time := slices.Repeat([]float64{1}, len(states))
	for s := len(states) - 1; s > 1; s-- {
		leaving := 0.0
		for _, p := range chance[s][:s] {
			leaving += p
		}
		for from := 1; from < s; from++ {
			through := chance[from][s] / leaving
			time[from] += through * time[s]
			for to, p := range chance[s][:s] {
				chance[from][to] += through * p
			}
		}
	}
	return 1 + time[1]/chance[1][0]
}

func TestNoVertexTakesOneEvaluation(t *testing.T) {
	in, err := problem.New(0, 2, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, a := range solver.Algorithms() {
		if got := expect(t, in, a, solver.Start{}, solver.Optimum()); got != 1 {
			t.Errorf("%s: got %v, want 1", a, got)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, a := range solver.Algorithms() {
		_, err := markov.Expect(t.Context(), generate(t, "hub", markov.MaxN(a)+1), a, solver.Start{}, solver.Optimum())
		if limit := fmt.Sprintf("%d for %s", markov.MaxN(a), a); !errors.Is(err, markov.ErrTooLarge) || !strings.Contains(err.Error(), limit) {
			t.Errorf("got %v, want a refusal that says %q", err, limit)
		}
	}
	in := generate(t, "hub", 3)
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for want, call := range map[string]func() (float64, error){
		"needs a target": func() (float64, error) {
			return markov.Expect(t.Context(), in, solver.EA, solver.Start{}, solver.Target{})
		},
		"unknown algorithm": func() (float64, error) {
			return markov.Expect(t.Context(), in, "nsga", solver.Start{}, solver.Optimum())
		},
		"edge 1-9": func() (float64, error) {
			return markov.Expect(t.Context(), in, solver.EA, solver.StartAt([]problem.Edge{{U: 1, V: 9}}), solver.Optimum())
		},
		"canceled": func() (float64, error) {
			return markov.Expect(ended, in, solver.EA, solver.Start{}, solver.Optimum())
		},
	} {
		if _, err := call(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error that says %q", err, want)
		}
	}
}

func TestFormat(t *testing.T) {
	for value, want := range map[float64]string{
		1: "1.000000000", 1167.2168407634: "1167.216840763", 123456789.123456: "123456789.1235", 2.5e15: "2.500000000000e+15",
		math.Inf(1): "infinite",
	} {
		if got := markov.Format(value); got != want {
			t.Errorf("Format(%v) = %s, want %s", value, got, want)
		}
	}
}
