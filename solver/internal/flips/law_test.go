package flips

import (
	"fmt"
	"math"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver/internal/fits"
)

var listed = Listed("listed", func(ones, zeros int) []Part {
	return []Part{{Weight: 0.5, Exactly: Count{min(ones, 2), min(zeros, 1)}}, {Weight: 0.25, Exactly: Count{0, zeros}}, {Weight: 0.25}}
})

// Given that some bits flip, a count is as much more likely as it has ways to hold
// them. So Chance settles what Includes and Draw must give.
func TestDrawsAndInclusionsFollowFromTheChances(t *testing.T) {
	for _, kind := range append([]*Kind{listed}, Kinds...) {
		for _, parent := range []Count{{3, 7}, {0, 4}, {1, 1}} {
			law, rng := NewLaw(kind, kind.Parameter.Default, parent.Bits()), seed.Rand(1)
			for _, given := range []Count{{}, {1, 0}, {0, 1}} {
				what, cell := fmt.Sprint(kind.Name, parent, given), func(c Count) int { return c.Ones*(parent.Zeros+1) + c.Zeros }
				chances, total := make([]float64, cell(parent)+1), 0.0
				for a := given.Ones; a <= parent.Ones; a++ {
					for b := given.Zeros; b <= parent.Zeros; b++ {
						c := Count{a, b}
						holding := math.Pow(float64(a)/float64(parent.Ones), float64(given.Ones)) * math.Pow(float64(b)/float64(parent.Zeros), float64(given.Zeros))
						chances[cell(c.less(given))] = law.Chance(parent.Ones, c) * holding
						total += chances[cell(c.less(given))]
					}
				}
				if got := law.Includes(parent.Ones, given); !(math.Abs(got-total) < 1e-14) {
					t.Errorf("%s: included with probability %v, want %v", what, got, total)
				}
				if total == 0 {
					continue
				}
				counts := make([]float64, len(chances))
				for range 20_000 {
					counts[cell(law.Draw(parent.Ones, given, rng))]++
				}
				fits.Test(t, what, counts, chances)
			}
		}
	}
}

// Above maxSums parts, the table has one sum for several.
func TestLongMixturesAreDrawnInProportion(t *testing.T) {
	const parts = 3*maxSums + 2
	weight := func(i int) float64 { return float64(1 + i%5) }
	kind := &Kind{Mixture: func(float64, int, int) Mixture {
		return Mixture{parts, func(i int) Part { return Part{Weight: weight(i), Exactly: Count{0, i}} }}
	}}
	law, rng := NewLaw(kind, 0, parts), seed.Rand(1)
	cell := func(i int) int { return i%20 + 20*(3*i/parts) }
	counts, chances := make([]float64, 60), make([]float64, 60)
	for i := range parts {
		chances[cell(i)] += weight(i)
	}
	for range 30_000 {
		counts[cell(law.Draw(0, Count{}, rng).Zeros)]++
	}
	fits.Test(t, "parts", counts, chances)
}

func TestSwapsLeaveOutNothingThatCounts(t *testing.T) {
	const n, m = 40, 40 * 41 / 2
	for _, kind := range Kinds {
		law := NewLaw(kind, kind.Parameter.Default, m)
		swaps := law.Swaps(n)
		for j := range n + 1 {
			want := law.Chance(n, Count{j, j})
			if j < len(swaps) && swaps[j] != want || j >= len(swaps) && want > 0x1p-70*swaps[1] {
				t.Errorf("%s: %d swaps have probability %g, but the list is %g", kind.Name, j, want, swaps)
			}
		}
	}
}

func TestExponential(t *testing.T) {
	top := layerWidth[layers-1]
	if ratio := top * -math.Expm1(-top) / (layerWidth[0] * math.Exp(-tailStart)); math.Abs(ratio-1) > 1e-11 {
		t.Errorf("the top layer has %.15g times the area of the bottom one", ratio)
	}
	const cells, width = 200, 0.05
	rng, counts, chances := seed.Rand(1), make([]float64, cells+1), make([]float64, cells+1)
	for range 10_000_000 {
		counts[min(int(Exponential(rng)/width), cells)]++
	}
	for i := range chances {
		chances[i] = math.Exp(-float64(i)*width) * -math.Expm1(-width)
	}
	chances[cells] = math.Exp(-cells * width)
	fits.Test(t, "exponential", counts, chances)
}
