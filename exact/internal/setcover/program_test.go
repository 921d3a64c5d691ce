package setcover

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

// randomPlan returns a plan that is, half of the time, rearranged.
func randomPlan(p *Problem, rng *rand.Rand) plan {
	pl := newPlan(p, rng.Int32N(fullCredit+1), rng.Int32N(fullCredit), rng, endless())
	if rng.IntN(2) == 0 {
		pl, _ = rearranged(p, pl, 8, rng, endless())
	}
	return pl
}

func TestRearrangingLowersTheEffort(t *testing.T) {
	p, rng := torusProblem(8, 30), seed.Rand(1)
	pl := newPlan(p, 0, fullCredit, rng, endless())
	better, fits := rearranged(p, pl, 1000, rng, endless())
	if before, after := pl.effort(p.Sets()), better.effort(p.Sets()); !pl.complete || !fits || after > 0.75*before {
		t.Errorf("the effort went from %g to %g; fits is %t", before, after, fits)
	}
}

func TestPlanKnowsEveryBorder(t *testing.T) {
	rng := seed.Rand(1)
	eachComponent(200, 32, func(p *Problem, _ int) {
		pl := randomPlan(p, rng)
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
		pl := randomPlan(p, rng)
		prices := relaxed(p, 1+rng.IntN(20)).best
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) {
			bound := 0
			cover, found := coverByPlan(p, pl, prices, limit, noBeam, endless(), func(lower int) { bound = max(bound, lower) })
			if want := min(optimum, limit+1); bound != want || found && len(cover) != optimum {
				t.Fatalf("limit %d gives bound %d and cover %v; the optimum of %v is %d", limit, bound, cover, p.holders, optimum)
			}
			return cover, found
		})
	})
}

// Small problems never earn a repricing, so here one comes before any join.
func TestRepricingKeepsTheOptimumAndRaisesTheBound(t *testing.T) {
	rng, raised := seed.Rand(1), 0
	eachComponent(160, 36, func(p *Problem, optimum int) {
		pl, prices := randomPlan(p, rng), relaxed(p, 30).best
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) {
			g := newProgram(p, pl, prices, limit, endless())
			for _, i := range pl.narrowFirst(p.Sets()) {
				before := g.bound
				if rng.IntN(5) == 0 && !g.reprice() {
					return nil, false
				}
				if g.bound < before || limit >= optimum && setsFor(g.bound) > optimum {
					t.Fatalf("the bound went from %d to %d; the optimum of %v is %d", before, g.bound, p.holders, optimum)
				} else if g.bound > before+unit/10 {
					raised++
				}
				if !g.join(int(i)) {
					return nil, false
				}
			}
			if g.bound != int64(optimum)*unit {
				t.Fatalf("the last bound is %d; the optimum of %v is %d", g.bound, p.holders, optimum)
			}
			return g.history.expand(g.tables[len(g.tables)-1].states[0].left), true
		})
	})
	if raised < scaled(16) {
		t.Errorf("only %d repricings gained a tenth of a set", raised)
	}
}

func TestBeamProvesNothingFalse(t *testing.T) {
	rng, missed, hit := seed.Rand(1), 0, 0
	eachComponent(400, 32, func(p *Problem, optimum int) {
		cover, found := coverByPlan(p, randomPlan(p, rng), relaxed(p, 5).best, optimum+rng.IntN(2), 1+rng.IntN(6), endless(), func(lower int) {
			if lower > optimum {
				t.Fatalf("bound %d; the optimum of %v is %d", lower, p.holders, optimum)
			}
		})
		if found {
			checkCover(t, p, cover, optimum+1)
			hit++
		} else {
			missed++
		}
	})
	if min(missed, hit) < scaled(24) {
		t.Errorf("the beam missed %d covers and found %d", missed, hit)
	}
}

// A plan cut short proves a bound, and says that it has decided nothing.
func TestPartialPlanOnlyBounds(t *testing.T) {
	rng, raised := seed.Rand(1), 0
	eachComponent(400, 32, func(p *Problem, optimum int) {
		pl := newPlan(p, 0, 0, rng, endless())
		pl.joins, pl.complete = pl.joins[:len(pl.joins)*9/10], false
		prices, bound, m := relaxed(p, 10).best, 0, endless()
		_, found := coverByPlan(p, pl, prices, optimum+1, noBeam, m, func(lower int) { bound = max(bound, lower) })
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

func TestOnlyHugeAndWideProblemsGoWithoutAPlan(t *testing.T) {
	if testing.Short() {
		t.Skip("builds large problems")
	}
	for sides, want := range map[[2]int32]bool{{650, 650}: true, {106_000, 4}: false, {100, 100}: false} {
		if got := hugeAndWide(torusProblem(sides[0], sides[1]), endless()); got != want {
			t.Errorf("the torus %v: got %t", sides, got)
		}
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
			return coverByPlan(p, pl, prices, limit, noBeam, endless(), func(int) {})
		})
	}
}

// The tables are small enough for every search to be finished.
func TestSieveDropsExactlyTheBeatenStates(t *testing.T) {
	rng, verdicts := seed.Rand(1), map[bool]int{}
	var v sieve
	for range scaled(80) {
		var c collector
		c.reset(0)
		for range 300 {
			c.add(state{covered: rng.Uint64N(1 << 12), count: rng.Int32N(3)})
		}
		fresh := rng.Uint64()
		kept := v.sift(c.states, fresh, nil, endless())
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
			if slices.Contains(kept, a) == want {
				t.Fatalf("state %v: beaten is %t, and so is kept", a, want)
			}
			verdicts[want]++
		}
	}
	if verdicts[true] == 0 || verdicts[false] == 0 {
		t.Errorf("verdicts: %v", verdicts)
	}
}
