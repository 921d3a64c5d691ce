// Package stats estimates run times from runs of which some may have been cut
// off. A run that was cut off is censored: it is never dropped, and never counts
// as a success. docs/studies.md describes each estimator.
package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// tail is the probability on each side of a 95% interval.
const tail = 0.025

// A Run took Time evaluations. Unless it Reached its target, it is censored: its
// true time is greater.
type Run struct {
	Time    int64
	Reached bool
}

// compare orders runs by what is known of their true times.
func compare(a, b Run) int {
	switch {
	case a.Time != b.Time || a.Reached == b.Reached:
		return cmp.Compare(a.Time, b.Time)
	case a.Reached:
		return -1
	}
	return 1
}

// Sorted holds runs from the fastest to the slowest.
type Sorted []Run

// Sort returns a sorted copy of runs.
func Sort(runs []Run) Sorted {
	sorted := slices.Clone(runs)
	slices.SortFunc(sorted, compare)
	return sorted
}

// An Estimate is a value with an interval. A part that the data do not give is
// NaN, and one that they do not bound is infinite.
type Estimate struct{ Value, Low, High float64 }

func withoutInterval(value float64) Estimate { return Estimate{value, math.NaN(), math.NaN()} }

// SuccessRate returns successes/runs with the 95% interval of Clopper and
// Pearson, which is exact.
func SuccessRate(successes, runs int) Estimate {
	k, n := float64(successes), float64(runs)
	rate := Estimate{k / n, 0, 1}
	if k > 0 {
		rate.Low = distuv.Beta{Alpha: k, Beta: n - k + 1}.Quantile(tail)
	}
	if k < n {
		rate.High = distuv.Beta{Alpha: k + 1, Beta: n - k}.Quantile(1 - tail)
	}
	return rate
}

// Median returns the first time at which the Kaplan–Meier estimate of the share
// of runs still going is at most one half, and false if it never is.
func (s Sorted) Median() (int64, bool) {
	// The product can miss an exact half by rounding, but by far less than a run.
	const half = 0.5 + 1e-11
	going := 1.0
	for i, run := range s {
		if run.Reached {
			atRisk := float64(len(s) - i)
			if going *= (atRisk - 1) / atRisk; going <= half {
				return run.Time, true
			}
		}
	}
	return 0, false
}

// CappedMean returns the mean of the times as they were recorded, with Student's
// interval that leaves the given probability on each side. With censored runs it
// estimates the mean of min(time, budget), so only its lower end says anything
// about the true mean. It needs two runs.
func CappedMean(runs []Run, tail float64) Estimate {
	times := make([]float64, len(runs))
	for i, run := range runs {
		times[i] = float64(run.Time)
	}
	mean, deviation := stat.MeanStdDev(times, nil)
	margin := student(len(runs), tail) * stat.StdErr(deviation, float64(len(runs)))
	return Estimate{mean, max(mean-margin, 0), mean + margin}
}

// student returns the t that the studentised mean of n values exceeds with the
// given probability.
func student(n int, tail float64) float64 {
	return distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)}.Quantile(1 - tail)
}
