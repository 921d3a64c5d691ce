package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// RankSum compares two samples that had the same budget. It returns the share of
// pairs in which the run of a is the faster, a tie counting half, and the
// two-sided p-value of the Mann–Whitney test: the normal approximation, corrected
// for ties and continuity. Censored runs tie for the last place.
func RankSum(a, b Sorted) (faster, p float64) {
	na, nb := float64(len(a)), float64(len(b))
	var wins, ties float64
	for len(a) > 0 || len(b) > 0 {
		next := b
		if len(b) == 0 || len(a) > 0 && compare(a[0], b[0]) < 0 {
			next = a
		}
		inA, inB := a.leading(next[0]), b.leading(next[0])
		a, b = a[inA:], b[inB:]
		wins += float64(inA) * (float64(len(b)) + float64(inB)/2)
		t := float64(inA + inB)
		ties += t*t*t - t
	}
	n := na + nb
	variance := na * nb / 12 * (n + 1 - ties/(n*(n-1)))
	distance := math.Abs(wins-na*nb/2) - 0.5
	if distance <= 0 {
		return wins / (na * nb), 1
	}
	return wins / (na * nb), 2 * distuv.UnitNormal.CDF(-distance/math.Sqrt(variance))
}

// leading counts the runs at the front that equal run.
func (s Sorted) leading(run Run) int {
	i := 0
	for i < len(s) && s[i] == run {
		i++
	}
	return i
}

// Holm corrects p-values for their number by Holm's step-down method: rejecting
// wherever the result is below 0.05 errs anywhere with probability below 0.05,
// however the tests depend on each other.
func Holm(p []float64) []float64 {
	order := make([]int, len(p))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(p[i], p[j]) })
	corrected := make([]float64, len(p))
	least := 0.0
	for rank, i := range order {
		least = max(least, min(1, p[i]*float64(len(p)-rank)))
		corrected[i] = least
	}
	return corrected
}
