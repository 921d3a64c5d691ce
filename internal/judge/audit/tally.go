package audit

import (
	"fmt"
	"math"
)

// A cell counts one kind of event. Each trial adds the event's exact probability
// to expected, which may depend on all that went before.
type cell struct{ observed, expected float64 }

// tilts is the number of alternatives that evidence tries.
const tilts = 54

// evidence returns the logarithm of a number that exceeds 1/δ with probability at
// most δ if the probabilities are right, however the trials were stopped.
//
// For every θ, exp(θ·observed − (e^θ−1)·expected) is a supermartingale, so Ville's
// inequality bounds it. No approximation is involved, and rare events are safe.
func (c cell) evidence() float64 {
	gap := c.observed - c.expected
	if gap*gap <= 4*c.expected {
		return 0 // at most 4, which is far below every threshold
	}
	best := 0.0
	for i := range tilts / 2 {
		theta := math.Copysign(math.Exp2(4-float64(i)/2), gap)
		best = max(best, theta*c.observed-math.Expm1(theta)*c.expected)
	}
	return best - math.Log(tilts)
}

// A tally is a family of cells that share an error rate.
type tally[K comparable] map[K]cell

func (t tally[K]) add(key K, c cell) {
	sum := t[key]
	t[key] = cell{sum.observed + c.observed, sum.expected + c.expected}
}

// judge reports the cell that is furthest off, if that is beyond chance.
func (t tally[K]) judge(errorRate float64, describe func(K) string) error {
	var worst error
	threshold := math.Log(float64(len(t)) / errorRate)
	for key, c := range t {
		evidence := c.evidence()
		if evidence < threshold {
			continue
		}
		// The text breaks ties, so that the report does not depend on the map's order.
		err := fmt.Errorf("%s: seen %.0f times, expected %.1f", describe(key), c.observed, c.expected)
		if evidence > threshold || worst == nil || err.Error() < worst.Error() {
			worst, threshold = err, evidence
		}
	}
	return worst
}
