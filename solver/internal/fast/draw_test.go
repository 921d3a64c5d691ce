package fast

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/twohop/twohop/internal/support/seed"
)

// fits is a chi-squared test. A correct sampler fails it for one seed in 10^6.
func fits(t *testing.T, what string, counts, chances []float64) {
	t.Helper()
	total, expected := 0.0, make([]float64, len(chances))
	for _, c := range counts {
		total += c
	}
	for i, chance := range chances {
		expected[i] = chance * total
	}
	if p := (distuv.ChiSquared{K: float64(len(counts) - 1)}).Survival(stat.ChiSquare(counts, expected)); !(p > 1e-6) {
		t.Errorf("%s: counted %v, expected %.0f", what, counts, expected)
	}
}

func TestWaitsAreGeometric(t *testing.T) {
	for _, p := range []float64{0.6, 1e-3, 1e-7, 1e-9, 1e-17, 5e-19} {
		rng, c := seed.Rand(1), newClock(p)
		step := uint64(max(0.4/p, 1))
		counts, chances := make([]float64, 8), make([]float64, 8)
		for range 200_000 {
			counts[min((c.wait(rng)-1)/step, 7)]++
		}
		survive := math.Exp(float64(step) * math.Log1p(-p))
		for i := range chances {
			chances[i] = math.Pow(survive, float64(i)) * (1 - survive*float64(count(i < 7)))
		}
		fits(t, "waits", counts, chances)
	}
}

// A float64 near 10^18 is a multiple of 128, so a wait that was merely rounded
// would fail here.
func TestLongWaitsKeepTheirLastDigits(t *testing.T) {
	rng, c := seed.Rand(1), newClock(1e-18)
	counts, chances := make([]float64, 16), make([]float64, 16)
	for i := range 16_000 {
		if wait := c.wait(rng); wait != math.MaxUint64 {
			counts[wait%16]++
		}
		chances[i%16] = 1.0 / 16
	}
	fits(t, "last digits", counts, chances)
}

func TestFlipCountIsBinomial(t *testing.T) {
	for _, bits := range []int{3, 10, 1830, 50_005_000} {
		b, want := flipCount(bits), distuv.Binomial{N: float64(bits), P: 1 / float64(bits)}
		for k, sum := range b.cumulative {
			if got := sum / b.total(); math.Abs(got-want.CDF(float64(k))) > 1e-6 {
				t.Errorf("%d bits: P(at most %d flips) = %g, want %g", bits, k, got, want.CDF(float64(k)))
			}
		}
		if len(b.cumulative) < min(bits+1, 18) {
			t.Errorf("%d bits: the table ends at %d flips", bits, len(b.cumulative)-1)
		}
	}
}
