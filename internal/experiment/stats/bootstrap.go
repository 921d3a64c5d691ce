package stats

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

const (
	resamples = 2000
	// minRuns is the least number of runs that get an interval. With fewer, even
	// the whole range of the data misses the mean too often.
	minRuns = 5
	// maxBatches bounds the work of a resample. Sums over independent runs are
	// independent too, so resampling them estimates the same spread.
	maxBatches = 1000
)

// A Bootstrap holds the expected running time (ERT) of a sample and of its
// resamples. The ERT is all evaluations spent, divided by the number of
// successes: the mean time if no run is censored, and otherwise the mean time of
// an algorithm that restarts whenever its budget is spent.
type Bootstrap struct {
	ert        float64
	batches    int
	replicates []float64 // nil below minRuns
}

// A batch sums runs, in floating point because two budgets can overflow an int64.
type batch struct{ time, successes float64 }

func (b *batch) add(c batch) { b.time, b.successes = b.time+c.time, b.successes+c.successes }

// Resample bootstraps runs, whose order must not depend on their times.
func Resample(runs []Run, rng *rand.Rand) Bootstrap {
	batches := make([]batch, min(len(runs), maxBatches))
	var all batch
	for i, run := range runs {
		one := batch{time: float64(run.Time)}
		if run.Reached {
			one.successes = 1
		}
		batches[i%len(batches)].add(one)
		all.add(one)
	}
	b := Bootstrap{ert: all.time / all.successes, batches: len(batches)}
	if len(runs) < minRuns || all.successes == 0 {
		return b
	}
	b.replicates = make([]float64, resamples)
	for i := range b.replicates {
		var drawn batch
		for range batches {
			drawn.add(batches[rng.IntN(len(batches))])
		}
		b.replicates[i] = drawn.time / drawn.successes
	}
	return b
}

// ERT returns the expected running time with its 95% interval. It is infinite if
// no run succeeded, and so is the upper end if too many resamples hold no success.
func (b Bootstrap) ERT() Estimate {
	if b.replicates == nil {
		return withoutInterval(b.ert)
	}
	return interval(b.ert, slices.Clone(b.replicates), b.batches)
}

// Exponent returns the least-squares slope of ln ERT against ln n, where
// samples[i] was measured at sizes[i], with its 95% interval. The interval covers
// the noise of sampling, not a growth that is no power of n.
func Exponent(sizes []int, samples []Bootstrap) Estimate {
	if len(sizes) < 2 {
		return withoutInterval(math.NaN())
	}
	x, y := make([]float64, len(sizes)), make([]float64, len(sizes))
	for i, n := range sizes {
		x[i] = math.Log(float64(n))
	}
	slope := func(ert func(Bootstrap) float64) float64 {
		for i, sample := range samples {
			y[i] = math.Log(ert(sample))
		}
		_, slope := stat.LinearRegression(x, y, nil, false)
		return slope
	}
	value := slope(func(b Bootstrap) float64 { return b.ert })
	fewest := maxBatches
	for _, sample := range samples {
		if sample.replicates == nil {
			return withoutInterval(value)
		}
		fewest = min(fewest, sample.batches)
	}
	slopes := make([]float64, resamples)
	for i := range slopes {
		if slopes[i] = slope(func(b Bootstrap) float64 { return b.replicates[i] }); math.IsNaN(slopes[i]) {
			// A resample with no success bounds the slope on neither side.
			slopes[i] = math.Inf(i%2 - 1)
		}
	}
	return interval(value, slopes, fewest)
}

// interval returns the percentile interval of replicates, which it sorts. The
// plain one is too narrow for a small sample of n values, so the percentiles move
// out by as much as Student's interval is wider than the normal one.
func interval(value float64, replicates []float64, n int) Estimate {
	slices.Sort(replicates)
	p := distuv.UnitNormal.CDF(-math.Sqrt(float64(n)/float64(n-1)) * student(n, tail))
	return Estimate{
		Value: value,
		Low:   stat.Quantile(p, stat.Empirical, replicates, nil),
		High:  stat.Quantile(1-p, stat.Empirical, replicates, nil),
	}
}
