package setcover

import (
	"math"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

func TestGreedyAlwaysTakesALargestGain(t *testing.T) {
	eachProblem(400, 24, func(p *Problem, _ int) {
		cover, covered := p.greedy(endless()), make([]bool, p.Elements())
		checkCover(t, p, cover, p.Elements())
		for _, chosen := range cover {
			gains := make([]int, p.Sets())
			for e := range covered {
				for _, s := range p.Holders(int32(e)) {
					if !covered[e] {
						gains[s]++
					}
				}
			}
			if gains[chosen] == 0 || gains[chosen] < slices.Max(gains) {
				t.Fatalf("took set %d at gains %v", chosen, gains)
			}
			for _, e := range p.Members(chosen) {
				covered[e] = true
			}
		}
	})
}

func TestOpeningMayBeStoppedAnywhere(t *testing.T) {
	var work int64
	eachProblem(400, 16, func(p *Problem, optimum int) {
		work = (work + 7) % 300
		checkCover(t, p, p.greedy(limited(work)), p.Elements())
		if bound := p.quickBound(limited(work)); bound > optimum {
			t.Fatalf("bound %d, optimum %d on %v", bound, optimum, p.holders)
		}
	})
}

func TestQuickBoundIsValidAndOftenTight(t *testing.T) {
	tight := 0
	eachProblem(800, 16, func(p *Problem, optimum int) {
		if bound := p.quickBound(endless()); bound > optimum {
			t.Fatalf("bound %d, optimum %d on %v", bound, optimum, p.holders)
		} else if bound == optimum {
			tight++
		}
	})
	if tight < scaled(400) {
		t.Errorf("tight on only %d problems", tight)
	}
}

func TestPricingIsFeasibleAfterAnySweep(t *testing.T) {
	rng := seed.Rand(1)
	eachProblem(800, 20, func(p *Problem, optimum int) {
		// Validity must not rest on convergence, so start from wild prices.
		start := whole(p)
		start.relaxation = relaxation{share: make([]int64, p.Sets()), price: make([]int64, p.Elements())}
		for e := range start.price {
			start.price[e] = rng.Int64N(maxPrice)
		}
		r := newRelaxer(start)
		for range rng.IntN(8) {
			r.sweep()
		}
		r.settle()
		prices := r.best
		var total int64
		slack := slices.Repeat([]int64{unit}, p.Sets())
		for e, price := range prices.price {
			total += price
			for _, s := range p.Holders(int32(e)) {
				slack[s] -= price
			}
		}
		if slices.Min(prices.price) < 0 || slices.Min(slack) < 0 || !slices.Equal(slack, prices.slack) ||
			total != prices.total || prices.bound() > optimum {
			t.Fatalf("pricing %v on %v, whose optimum is %d", prices, p.holders, optimum)
		}
	})
}

func TestRelaxationConverges(t *testing.T) {
	// The 8 × 8 grid's figure is CBC's. A torus needs a fifth of each set.
	var grid [][]int32
	for v := range int32(64) {
		r, c := v/8, v%8
		grid = append(grid, []int32{v, max(r-1, 0)*8 + c, min(r+1, 7)*8 + c, r*8 + max(c-1, 0), r*8 + min(c+1, 7)})
	}
	for p, want := range map[*Problem]float64{problemOf(64, grid...): 14.8148, torusProblem(8, 8): 12.8, torusProblem(14, 14): 39.2} {
		r := relaxed(p, 100)
		if got := float64(r.best.total) / unit; got > want+1e-4 || got < 0.997*want {
			t.Errorf("bound %.4f, want %.4f", got, want)
		}
		if got := float64(r.fractional) / unit; math.Abs(got-want) > 0.2 {
			t.Errorf("the shares cost %.4f, want %.4f", got, want)
		}
	}
}

func TestRoundingGivesACoverThatIsOftenOptimal(t *testing.T) {
	optimal := 0
	eachProblem(400, 20, func(p *Problem, optimum int) {
		cover := relaxed(p, 20).rounded()
		if checkCover(t, p, cover, p.Elements()); len(cover) == optimum {
			optimal++
		}
	})
	if optimal < scaled(240) {
		t.Errorf("optimal on only %d problems", optimal)
	}
}
