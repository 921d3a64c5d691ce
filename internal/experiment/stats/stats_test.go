package stats_test

import (
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
)

// runs makes a sample, in which a negative time is censored.
func runs(times ...int64) (sample []stats.Run) {
	for _, time := range times {
		sample = append(sample, stats.Run{Time: max(time, -time), Reached: time > 0})
	}
	return sample
}

// geometric draws times of the given mean, censored at the budget. Restarting does
// not change such a time, so its ERT is its mean at any budget.
func geometric(count int, mean float64, budget int64, rng *rand.Rand) []stats.Run {
	sample := make([]stats.Run, count)
	for i := range sample {
		time := 1 + int64(rng.ExpFloat64()/-math.Log1p(-1/mean))
		sample[i] = stats.Run{Time: min(time, budget), Reached: time <= budget}
	}
	return sample
}

func near(t *testing.T, what string, got, want stats.Estimate) {
	t.Helper()
	for _, pair := range [][2]float64{{got.Value, want.Value}, {got.Low, want.Low}, {got.High, want.High}} {
		x, y := pair[0], pair[1]
		if same := x == y || math.IsNaN(x) && math.IsNaN(y) || math.Abs(x/y-1) < 1e-8; !same {
			t.Errorf("%s: got %v, want %v", what, got, want)
		}
	}
}

// The expected intervals and p-values in this file are those of SciPy 1.10.1.
func TestSuccessRate(t *testing.T) {
	near(t, "7 of 20", stats.SuccessRate(7, 20), stats.Estimate{Value: 0.35, Low: 0.1539092047845412, High: 0.5921885345328283})
	near(t, "0 of 10", stats.SuccessRate(0, 10), stats.Estimate{High: 0.30849710781876294})
	near(t, "30 of 30", stats.SuccessRate(30, 30), stats.Estimate{Value: 1, Low: 0.8842966917779725, High: 1})
}

func TestCappedMean(t *testing.T) {
	near(t, "mean", stats.CappedMean(runs(2, 4, 6, 8, -10), 0.025), stats.Estimate{Value: 6, Low: 2.073513677044878, High: 9.926486322955121})
}

func TestMedian(t *testing.T) {
	for _, c := range []struct {
		sample []stats.Run
		median int64 // 0 for none
	}{
		{runs(5), 5},
		{runs(3, 1, 2), 2},
		{runs(1, 2, -9, -9), 2},
		{runs(1, -9, -9), 0},
		{runs(-9, 9), 9},
		// The survival falls to 4/5 at 1, 2/5 at 4; the plain median would be 3.
		{runs(1, -2, -3, 4, 5), 4},
		{nil, 0},
	} {
		if median, ok := stats.Sort(c.sample).Median(); median != c.median || ok != (c.median != 0) {
			t.Errorf("%v: got %d, %t, want %d", c.sample, median, ok, c.median)
		}
	}
	var sample []stats.Run
	for n := int64(1); n <= 300; n++ {
		sample = append(sample, runs(n)...)
		if median, _ := stats.Sort(sample).Median(); median != (n+1)/2 {
			t.Errorf("the median of 1 to %d is %d", n, median)
		}
	}
}

func TestERT(t *testing.T) {
	ert := func(times ...int64) stats.Estimate { return stats.Resample(runs(times...), seed.Rand(1)).ERT() }
	none := math.NaN()
	near(t, "censored runs count", ert(10, 20, -100), stats.Estimate{Value: 65, Low: none, High: none})
	near(t, "no success", ert(-9, -9, -9, -9, -9), stats.Estimate{Value: math.Inf(1), Low: none, High: none})
	near(t, "no spread", ert(1, 1, 1, 1, 1), stats.Estimate{Value: 1, Low: 1, High: 1})
	near(t, "a sum above 2^63", ert(9e18, -9e18, -9e18), stats.Estimate{Value: 2.7e19, Low: none, High: none})
	if e := ert(5, -9, -9, -9, -9, -9); e.Value != 50 || e.Low >= 50 || !math.IsInf(e.High, 1) {
		t.Errorf("one success gives %v, want 50 with no upper end", e)
	}
}

// The true coverage is 93% to 96%. With 200 trials, a share below 86% or of 100% has
// probability below 1e-3.
func TestIntervalsCoverTheTruth(t *testing.T) {
	trials, least := 200, 0.86
	if testing.Short() {
		t.Skip("too slow under the race detector")
	} else if os.Getenv("TWOHOP_DEEP") != "" {
		trials, least = 4000, 0.915
	}
	rng := seed.Rand(1)
	for name, covers := range map[string]func() bool{
		"ERT":          func() bool { return holds(stats.Resample(geometric(30, 500, 1e9, rng), rng).ERT(), 500) },
		"censored ERT": func() bool { return holds(stats.Resample(geometric(30, 500, 400, rng), rng).ERT(), 500) },
		"exponent": func() bool {
			sizes, samples := []int{4, 16}, []stats.Bootstrap{}
			for _, n := range sizes {
				samples = append(samples, stats.Resample(geometric(30, float64(7*n*n*n), 1e9, rng), rng))
			}
			return holds(stats.Exponent(sizes, samples), 3)
		},
	} {
		*rng = *seed.Rand(seed.Derive(1, name))
		covered := 0
		for range trials {
			if covers() {
				covered++
			}
		}
		if t.Logf("%s: %d of %d", name, covered, trials); float64(covered) < least*float64(trials) || covered == trials {
			t.Errorf("%s: the interval covers the truth in %d of %d trials", name, covered, trials)
		}
	}
}

func holds(e stats.Estimate, x float64) bool { return e.Low <= x && x <= e.High }

// Batches estimate the width to about 3%, so 15% is five standard errors.
func TestBatchesKeepTheWidth(t *testing.T) {
	const count, mean = 50_000, 1000
	rng := seed.Rand(1)
	e := stats.Resample(geometric(count, mean, 1e9, rng), rng).ERT()
	if want := 2 * 1.96 * mean / math.Sqrt(count); math.Abs((e.High-e.Low)/want-1) > 0.15 {
		t.Errorf("got %v, want a width of %.1f", e, want)
	}
}

func TestExponent(t *testing.T) {
	sizes, samples := []int{2, 3, 10}, []stats.Bootstrap{}
	for _, n := range sizes {
		samples = append(samples, stats.Resample(runs(slices.Repeat([]int64{int64(5 * n * n * n * n)}, 6)...), seed.Rand(1)))
	}
	near(t, "5n⁴", stats.Exponent(sizes, samples), stats.Estimate{Value: 4, Low: 4, High: 4})
	near(t, "one size", stats.Exponent(sizes[:1], samples[:1]), stats.Estimate{Value: math.NaN(), Low: math.NaN(), High: math.NaN()})

	// A third of the resamples of this sample hold no success.
	samples[2] = stats.Resample(runs(5e4, -5e4, -5e4, -5e4, -5e4), seed.Rand(1))
	if e := stats.Exponent(sizes, samples); !math.IsInf(e.Low, -1) || !math.IsInf(e.High, 1) {
		t.Errorf("one success gives %v, want an interval with no ends", e)
	}
}

func TestRankSum(t *testing.T) {
	for _, c := range []struct {
		a, b      []stats.Run
		faster, p float64
	}{
		// A success at the budget beats a censored run.
		{runs(1, 4, 4, 7, 9, 12, 100), runs(4, 8, 12, 15, 20, -100, -100, -100), 1 - 11.5/56, 0.061943321118779794},
		{runs(-9, -9), runs(-9, -9, -9), 0.5, 1},
		{runs(1), runs(2), 1, 1},
	} {
		faster, p := stats.RankSum(stats.Sort(c.a), stats.Sort(c.b))
		slower, q := stats.RankSum(stats.Sort(c.b), stats.Sort(c.a))
		near(t, "a, b", stats.Estimate{Value: faster, Low: p}, stats.Estimate{Value: c.faster, Low: c.p})
		near(t, "b, a", stats.Estimate{Value: 1 - slower, Low: q}, stats.Estimate{Value: c.faster, Low: c.p})
	}
}

func TestHolm(t *testing.T) {
	got := stats.Holm([]float64{0.25, 0.0625, 0.75, 0.0625, 0.625})
	if want := []float64{0.75, 0.3125, 1, 0.3125, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRounded(t *testing.T) {
	for x, want := range map[float64]string{0: "0", 1: "1", 12.34: "12.3", 1234: "1230", 99960: "1.00e5", 2.7e19: "2.70e19", 0.00012: "1.20e-4"} {
		if got := stats.Rounded(x); got != want {
			t.Errorf("%v: got %s, want %s", x, got, want)
		}
	}
}
