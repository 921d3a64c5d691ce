package setcover

import (
	"math/rand/v2"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

// withCliques adds cliques of pairs. Most of their sets have one other element,
// which may hold a set of the same clique or of another.
func withCliques(p *Problem, rng *rand.Rand) *Problem {
	var holders [][]int32
	for e := range int32(p.Elements()) {
		holders = append(holders, p.Holders(e))
	}
	sets := int32(p.Sets())
	for range rng.IntN(5) {
		first, size := sets-rng.Int32N(4)/3, 3+rng.Int32N(4)/3
		sets = first + size
		for s := first; s < sets; s++ {
			for t := first; t < s; t++ {
				holders = append(holders, []int32{t, s})
			}
			for range 1 + rng.IntN(6)/5 {
				holders = append(holders, []int32{s, rng.Int32N(sets), rng.Int32N(sets)}[:2+rng.IntN(4)/3])
			}
		}
	}
	return problemOf(int(sets), holders[max(len(holders)-64, 0):]...)
}

func TestCoresNeverPassTheOptimumAndReachIt(t *testing.T) {
	rng, eliminated, sums := seed.Rand(1), 0, 0
	for i := range scaled(1200) {
		p := randomProblem(rng, 38)
		if i%2 == 0 {
			p = withCliques(randomProblem(rng, 12), rng)
		}
		optimum, o := smallest(p), newCoreSearch(p, endless())
		if i%3 == 0 { // walks and bundles at the first conflict
			o.patience, o.heavy = 1, 0
		}
		for size, steps := p.Sets()+1, 0; o.lower < size; steps++ {
			if o.meter = endless(); rng.IntN(2) == 0 {
				o.meter = limited(rng.Int64N(2000))
			}
			o.step(func(cover []int32) {
				checkCover(t, p, cover, p.Sets())
				size = min(size, len(cover))
			})
			if o.lower > optimum || steps > 1000 {
				t.Fatalf("bounds %d and %d after %d steps; the optimum of %v is %d", o.lower, size, steps, p.holders, optimum)
			}
		}
		eliminated += len(o.eliminated)
		for _, q := range o.quotas {
			if q.below > 2 {
				sums++
			}
		}
	}
	if eliminated < scaled(400) || sums < scaled(40) {
		t.Errorf("only %d sets were eliminated, and %d sums were in a core", eliminated, sums)
	}
}

// The graph of a formula has an edge for each variable, and for each clause a
// triangle joined to its literals. This formula is a chain of parities, of which the
// last contradicts the others or not. One broken clause costs one set.
func TestCoresOnTheGraphOfAFormula(t *testing.T) {
	const vars = 12
	for _, contradiction := range []int32{0, 1} {
		var holders [][]int32
		sets, optimum := int32(2*vars), vars+int(contradiction)
		for v := range int32(vars) {
			holders = append(holders, []int32{2 * v, 2*v + 1})
		}
		// Every variable is in two parities, so their sum must be even.
		for i := range int32(2 * vars / 3) {
			odd := contradiction * (1 - min(i, 1))
			for signs := range int32(4) {
				three := []int32{signs & 1, signs >> 1, signs&1 ^ signs>>1 ^ odd ^ 1}
				for k, v := range []int32{i, (i + 1) % 8, 8 + i%4} {
					s := sets + int32(k)
					holders = append(holders, []int32{s, sets + int32(k+1)%3}, []int32{s, 2*v + three[k]})
				}
				sets, optimum = sets+3, optimum+2
			}
		}
		p := problemOf(int(sets), holders...)
		o, f := newCoreSearch(p, endless()), findings{best: whole(p).origin}
		for o.patience, o.heavy = 1, 0; o.lower < len(f.best); {
			o.step(func(cover []int32) { f.offer(cover) })
		}
		if checkCover(t, p, f.best, optimum); o.lower != optimum || len(o.eliminated) != 96 {
			t.Errorf("bound %d, want %d; %d sets were eliminated", o.lower, optimum, len(o.eliminated))
		}
	}
}
