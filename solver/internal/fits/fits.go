// Package fits lets tests compare what a sampler drew with its distribution.
package fits

import (
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// Test is a chi-squared test of the counts against probabilities in proportion to
// the weights. A correct sampler fails it for about one seed in 10^6. Cells that
// are too rare for the test join the likeliest one.
func Test(t *testing.T, what string, counts, weights []float64) {
	t.Helper()
	scale, likeliest := floats.Sum(counts)/floats.Sum(weights), floats.MaxIdx(weights)
	seen, expected := []float64{0}, []float64{0}
	for i, weight := range weights {
		switch {
		case weight == 0 && counts[i] > 0:
			t.Errorf("%s: outcome %d is impossible, but came %.0f times", what, i, counts[i])
		case i == likeliest || weight*scale < 20:
			seen[0], expected[0] = seen[0]+counts[i], expected[0]+weight*scale
		default:
			seen, expected = append(seen, counts[i]), append(expected, weight*scale)
		}
	}
	if p := (distuv.ChiSquared{K: float64(max(len(seen)-1, 1))}).Survival(stat.ChiSquare(seen, expected)); !(p > 1e-6) {
		t.Errorf("%s: counted %v, expected %.0f", what, seen, expected)
	}
}
