package portable

import (
	"math"
	"math/rand/v2"
	"testing"
)

// digest folds the bits of f over its range into one number. It also compares each
// value with that of package math, which on some processors is a digit or two off.
func digest(t *testing.T, f, reference func(float64) float64, argument func(*rand.Rand) float64, edges ...float64) (sum uint64) {
	t.Helper()
	rng := rand.New(rand.NewPCG(1, 2))
	for range 200_000 {
		edges = append(edges, argument(rng))
	}
	for _, x := range edges {
		got, want := f(x), reference(x)
		if got != want && !(math.Abs(got-want) <= 1e-15*math.Abs(want)) {
			t.Fatalf("at %x: got %x, want %x", x, got, want)
		}
		sum = 1_000_003*sum + math.Float64bits(got)
	}
	return sum
}

// probability is as often tiny as it is large.
func probability(rng *rand.Rand) float64 { return math.Ldexp(rng.Float64(), -max(rng.IntN(140)-70, 0)) }

// around returns x and its nearest neighbours.
func around(x float64) (near []float64) {
	for step := range uint64(17) {
		near = append(near, math.Float64frombits(math.Float64bits(x)+step-8))
	}
	return near
}

// The digests are those of package math in Go 1.26, on amd64 with FMA.
func TestSameBitsEverywhere(t *testing.T) {
	edges := []float64{0, 1}
	for _, x := range []float64{0.5, 0.75, math.Sqrt2 / 2, 1 - math.Sqrt2/2, 1 - math.Sqrt2/4, 0x1p-29, 0x1p-54, 0.5 + 0x1p-22} {
		edges = append(edges, around(x)...)
	}
	got := [...]uint64{
		digest(t, Log, math.Log, probability, append(edges, 2, 1e7, 1e210)...),
		digest(t, LogComplement, func(p float64) float64 { return math.Log1p(-p) }, probability, edges...),
		digest(t, Exp, math.Exp, func(rng *rand.Rand) float64 { return -700 * probability(rng) }, math.Inf(-1), -800, 0, 1, 700),
	}
	if want := [...]uint64{0xd4616ec5722ea3db, 0x6ad211d21203b823, 0x904b051ea13c7bbc}; got != want {
		t.Errorf("got %#x, want %#x", got, want)
	}
}
