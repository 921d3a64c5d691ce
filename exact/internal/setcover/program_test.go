package setcover

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

func TestPlanKnowsEveryBorder(t *testing.T) {
	rng := seed.Rand(1)
	eachComponent(200, 32, func(p *Problem, _ int) {
		pl := newPlan(p, rng.Int32N(fullCredit+1), rng.Int32N(fullCredit), rng, endless())
		if !pl.complete {
			t.Fatalf("no complete plan for %v", p.holders)
		}
		clusterOf, closed := whole(p).origin, make([]bool, p.Elements())
		for i, j := range pl.joins {
			joined := int32(p.Sets() + i)
			for s, c := range clusterOf {
				if c == j.left || c == j.right {
					clusterOf[s] = joined
				}
			}
			var border, closing []int32
			for e := range int32(p.Elements()) {
				in := slices.ContainsFunc(p.Holders(e), func(s int32) bool { return clusterOf[s] == joined })
				out := slices.ContainsFunc(p.Holders(e), func(s int32) bool { return clusterOf[s] != joined })
				if in && out {
					border = append(border, e)
				} else if in && !closed[e] {
					closing, closed[e] = append(closing, e), true
				}
			}
			slices.Sort(j.elements[:j.border])
			slices.Sort(j.elements[j.border:])
			if j.border != len(border) || !slices.Equal(j.elements, slices.Concat(border, closing)) {
				t.Fatalf("join %d is %v, want border %v and closing %v", i, j, border, closing)
			}
		}
	})
}

func TestProgram(t *testing.T) {
	rng := seed.Rand(1)
	eachComponent(600, 32, func(p *Problem, optimum int) {
		pl := newPlan(p, rng.Int32N(fullCredit+1), rng.Int32N(fullCredit), rng, endless())
		prices := relaxed(p, 1+rng.IntN(20)).best
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) {
			bound := 0
			cover, found := coverByPlan(p, pl, prices, limit, endless(), func(lower int) { bound = max(bound, lower) })
			if want := min(optimum, limit+1); bound != want || found && len(cover) != optimum {
				t.Fatalf("limit %d gives bound %d and cover %v; the optimum of %v is %d", limit, bound, cover, p.holders, optimum)
			}
			return cover, found
		})
	})
}

// A plan cut short proves a bound, and says that it has decided nothing.
func TestPartialPlanOnlyBounds(t *testing.T) {
	rng, raised := seed.Rand(1), 0
	eachComponent(400, 32, func(p *Problem, optimum int) {
		pl := newPlan(p, 0, 0, rng, endless())
		pl.joins, pl.complete = pl.joins[:len(pl.joins)*9/10], false
		prices, bound, m := relaxed(p, 10).best, 0, endless()
		_, found := coverByPlan(p, pl, prices, optimum+1, m, func(lower int) { bound = max(bound, lower) })
		if found || !m.stopped || bound > optimum {
			t.Fatalf("found %t, stopped %t, bound %d; the optimum of %v is %d", found, m.stopped, bound, p.holders, optimum)
		}
		if bound > prices.bound() {
			raised++
		}
	})
	if raised == 0 {
		t.Error("no partial plan beat the linear bound")
	}
}

func TestPlanStaysWithinAWord(t *testing.T) {
	pl := newPlan(torusProblem(40, 40), fullCredit, 0, seed.Rand(1), endless())
	for _, j := range pl.joins {
		if len(j.elements) > maxWidth {
			t.Fatalf("a join involves %d elements", len(j.elements))
		}
	}
	if pl.complete || len(pl.joins) < 1000 {
		t.Errorf("complete is %t with %d joins; want most of the 1599, but not all", pl.complete, len(pl.joins))
	}
}

// A ring is long enough for bits to be reused and the history to be compacted.
// The 3 × n torus needs n − ⌊n/4⌋ sets, which the twin confirms for small n.
func TestProgramOnALongRing(t *testing.T) {
	for _, n := range []int32{7, 8, 9, 10, 202} {
		p, optimum := torusProblem(n, 3), int(n-n/4)
		if n <= 10 && smallest(p) != optimum {
			t.Fatalf("the formula is wrong at n = %d", n)
		}
		pl, prices := newPlan(p, fullCredit, 0, seed.Rand(1), endless()), relaxed(p, 10).best
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) {
			return coverByPlan(p, pl, prices, limit, endless(), func(int) {})
		})
	}
}

func TestIndexFindsExactlyTheBeatenStates(t *testing.T) {
	rng, verdicts := seed.Rand(1), map[bool]int{}
	for range scaled(80) {
		var c collector
		c.reset(0)
		for range 300 {
			c.add(state{covered: rng.Uint64N(1 << 12), count: rng.Int32N(3)})
		}
		var x index
		x.build(c.states, rng.Uint64())
		fresh := rng.Uint64()
		for _, a := range c.states {
			want := slices.ContainsFunc(c.states, func(b state) bool {
				cost, free := b.count, true
				for bit := uint64(1); bit < 1<<12; bit <<= 1 {
					if a.covered&bit != 0 && b.covered&bit == 0 {
						cost, free = cost+1, free && fresh&bit != 0
					}
				}
				return b != a && (cost < a.count || cost == a.count && free)
			})
			if got, _ := x.beaten(&a, fresh); got != want {
				t.Fatalf("beaten(%v) is %t", a, got)
			}
			verdicts[want]++
		}
	}
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("verdicts: %v", verdicts)
	}
}
