package fast

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver/internal/fits"
)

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
		fits.Test(t, "waits", counts, chances)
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
	fits.Test(t, "last digits", counts, chances)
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
