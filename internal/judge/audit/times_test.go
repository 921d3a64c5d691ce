package audit_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

// sampleTimes returns the evaluations of each of the runs, in increasing order.
func sampleTimes(t *testing.T, in *problem.Instance, config solver.Config, runs int) []float64 {
	t.Helper()
	var err error
	if config.Optimum, err = exact.Optimum(t.Context(), in); err != nil {
		t.Fatal(err)
	}
	rng := seed.Rand(seed.Derive(seed.Default, t.Name(), in.String(), string(config.Engine), config.Target.String()))
	times := make([]float64, runs)
	for i := range times {
		result, err := solver.Run(t.Context(), in, rng, config)
		if err != nil {
			t.Fatal(err)
		}
		times[i] = float64(result.Evaluations)
	}
	slices.Sort(times)
	return times
}

// wantMean allows four combined standard errors, which a correct engine exceeds for
// about one seed in 10,000. work is the number of evaluations to spend.
func wantMean(t *testing.T, in *problem.Instance, config solver.Config, want, wantError float64, work int) {
	t.Helper()
	if config.Engine == solver.Literal {
		work /= 4
	}
	config.Budget = int64(1000 * want) // an engine that is stuck must fail, not hang
	runs := max(scaled(work)/max(int(want), 20), 400)
	mean, deviation := stat.MeanStdDev(sampleTimes(t, in, config, runs), nil)
	combined := math.Hypot(deviation/math.Sqrt(float64(runs)), wantError)
	text := fmt.Sprintf("%v to %v: mean %.3f of %d runs, want %.3f; standard error %.3f", in, config.Target, mean, runs, want, combined)
	if math.Abs(mean-want) > 4*combined {
		t.Fatal(text)
	}
	t.Log(text)
}

func TestMeansMatchTheChain(t *testing.T) {
	path := instance(t, 3, 5, 1, 2, 2, 3)
	cases := []struct {
		in     *problem.Instance
		start  solver.Start
		target solver.Target
	}{
		{instance(t, 1, 2), solver.Start{}, solver.Optimum()},
		{instance(t, 2, 2, 0, 1, 1, 2), solver.Start{}, solver.Optimum()},
		{path, solver.Start{}, solver.Feasible()},
		{path, solver.StartAt(nil), solver.ThreeHalves()},
		{instance(t, 3, 2, 0, 1, 1, 2, 2, 3, 0, 3), solver.StartAt(problem.Tree{0, 2, 0, 2}.Edges()), solver.Optimum()},
	}
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		for _, c := range cases {
			want, err := markov.Expect(t.Context(), c.in, a, c.start, c.target)
			if err != nil {
				t.Fatal(err)
			}
			wantMean(t, c.in, solver.Config{Algorithm: a, Engine: engine, Start: c.start, Target: c.target}, want, 0, 150_000)
		}
	})
}

// The figures come from programs that share nothing with this module.
func TestMeansMatchIndependentFigures(t *testing.T) {
	type figure struct{ mean, standardError float64 }
	figures := map[solver.Algorithm][2]figure{
		solver.EA:       {{19.675637927, 0}, {1167.216840763, 0}},
		solver.GSEMO:    {{28.26, 0.02}, {1116.6, 3.4}},
		solver.GSEMO1:   {{28.06, 0.02}, {494.0, 0.9}},
		solver.GSEMO2:   {{27.41, 0.02}, {434.3, 0.6}},
		solver.VertexEA: {{1.091428571, 0}, {10.750072472, 0}},
	}
	in := instance(t, 4, 2, 0, 1, 1, 2, 2, 3, 2, 4)
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		feasible, optimum := figures[a][0], figures[a][1]
		wantMean(t, in, solver.Config{Algorithm: a, Engine: engine, Target: solver.Feasible()}, feasible.mean, feasible.standardError, 300_000)
		wantMean(t, in, solver.Config{Algorithm: a, Engine: engine, Target: solver.Optimum()}, optimum.mean, optimum.standardError, 1_500_000)
	})
}

func TestMeansUnderMutationsMatchTheChain(t *testing.T) {
	in := instance(t, 3, 2, 0, 1, 1, 2, 2, 3, 1, 3)
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		for _, m := range mutations(t) {
			c := solver.Config{Algorithm: a, Engine: engine, Mutation: m, Target: solver.Optimum()}
			if a == solver.GSEMO && m.String() != "asymmetric" && !deep { // its chain is the largest
				continue
			}
			want, err := markov.ExpectWith(t.Context(), in, c)
			if err != nil || math.IsInf(want, 1) {
				t.Fatalf("mutation %v: time %v, error %v", m, want, err)
			}
			wantMean(t, in, c, want, 0, 60_000)
		}
	})
}

// A run that meets the budget counts as that long, under both engines alike. Each
// comparison is seeded, and would fail for about one seed in 100,000.
func TestEnginesGiveTheSameRunTimes(t *testing.T) {
	cases := []struct {
		family string
		n      int
		alpha  int64
		trap   bool
		target solver.Target
		runs   int
	}{
		{"random", 7, 2, false, solver.Optimum(), 100},
		{"random", 8, 5, false, solver.Feasible(), 400},
		{"hub", 6, 5, true, solver.ThreeHalves(), 100},
		{"random", 12, 5, false, solver.ThreeHalves(), 40},
		{"random", 20, 2, false, solver.Feasible(), 40},
		{"hub", 20, 5, false, solver.Feasible(), 40},
	}
	for _, a := range solver.Algorithms() {
		for _, c := range cases {
			if testing.Short() && c.n != 8 {
				continue
			}
			t.Run(fmt.Sprintf("%s/%s,n=%d,α=%d", a, c.family, c.n, c.alpha), func(t *testing.T) {
				t.Parallel()
				f, err := family.Lookup(c.family)
				if err != nil {
					t.Fatal(err)
				}
				in, err := f.Generate(family.Params{Size: c.n, Alpha: c.alpha}, seed.Rand(seed.Default))
				if err != nil {
					t.Fatal(err)
				}
				config, runs := solver.Config{Algorithm: a, Target: c.target, Budget: 30_000}, scaled(c.runs)
				if c.trap {
					trap, _ := family.TrapOf(in)
					config.Start = solver.StartAt(trap.Edges())
				}
				if a == solver.VertexEA { // it is feasible almost at once
					config.Target, runs = solver.Optimum(), 5*runs
				}
				fast := sampleTimes(t, in, config, 4*runs)
				config.Engine = solver.Literal
				wantSameDistribution(t, fast, sampleTimes(t, in, config, runs))
			})
		}
	}
}

// wantSameDistribution compares two sorted samples by the Kolmogorov–Smirnov
// distance, which sees their shape, and by the mean logarithm, which is keener on
// their scale.
func wantSameDistribution(t *testing.T, fast, literal []float64) {
	t.Helper()
	const errorRate, zLimit = 5e-6, 4.57 // for each of the two
	spread := 1/float64(len(fast)) + 1/float64(len(literal))
	distance := stat.KolmogorovSmirnov(fast, nil, literal, nil)

	var logs []float64
	for _, time := range slices.Concat(fast, literal) {
		logs = append(logs, math.Log(time))
	}
	shift := stat.Mean(logs[:len(fast)], nil) - stat.Mean(logs[len(fast):], nil)
	shiftLimit := zLimit * stat.StdDev(logs, nil) * math.Sqrt(spread)

	text := fmt.Sprintf("fast: %d runs, mean %.1f; literal: %d runs, mean %.1f; distance %.3f; mean logarithms differ by %.3f, limit %.3f",
		len(fast), stat.Mean(fast, nil), len(literal), stat.Mean(literal, nil), distance, shift, shiftLimit)
	if fast[0] == fast[len(fast)-1] {
		t.Fatalf("every run took the same time, so nothing was compared; %s", text)
	}
	if distance > math.Sqrt(spread*math.Log(2/errorRate)/2) || math.Abs(shift) > shiftLimit {
		t.Fatal(text)
	}
	t.Log(text)
}
