package setcover

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

// problemOf takes the holders of each element.
func problemOf(sets int, holders ...[]int32) *Problem {
	b := NewBuilder(0, 0)
	for _, list := range holders {
		b.Add(slices.Compact(slices.Sorted(slices.Values(list)))...)
		b.EndElement()
	}
	return b.Problem(sets)
}

// randomProblem has up to most (at most 64) sets and elements. Half of the
// problems are local, like a map, and the rest have no structure.
func randomProblem(rng *rand.Rand, most int) *Problem {
	sets := most/2 + rng.IntN(most/2+1)
	holders := make([][]int32, most/2+rng.IntN(most/2+1))
	reach, degree := []int{sets, 3 + rng.IntN(8)}[rng.IntN(2)], 2+rng.IntN(4)
	for e := range holders {
		for range degree + rng.IntN(2) {
			holders[e] = append(holders[e], int32((e*sets/len(holders)+rng.IntN(reach))%sets))
		}
	}
	return problemOf(sets, holders...)
}

// torusProblem is domination on a torus, where no reduction rule fits.
func torusProblem(rows, columns int32) *Problem {
	var holders [][]int32
	at := func(r, c int32) int32 { return (r+rows)%rows*columns + (c+columns)%columns }
	for v := range rows * columns {
		r, c := v/columns, v%columns
		holders = append(holders, []int32{v, at(r-1, c), at(r+1, c), at(r, c-1), at(r, c+1)})
	}
	return problemOf(len(holders), holders...)
}

// sideBySide returns one problem of several that share nothing.
func sideBySide(parts ...*Problem) *Problem {
	var holders [][]int32
	sets := 0
	for _, p := range parts {
		for e := range int32(p.Elements()) {
			list := slices.Clone(p.Holders(e))
			for i := range list {
				list[i] += int32(sets)
			}
			holders = append(holders, list)
		}
		sets += p.Sets()
	}
	return problemOf(sets, holders...)
}

// smallest is the plain twin of every search here: it tries each holder of the
// first open element, and remembers its answers. It takes up to 64 elements.
func smallest(p *Problem) int {
	masks := make([]uint64, p.Sets())
	for e := range int32(p.Elements()) {
		for _, s := range p.Holders(e) {
			masks[s] |= 1 << e
		}
	}
	known := map[uint64]int{0: 0}
	var solve func(open uint64) int
	solve = func(open uint64) int {
		best, seen := known[open]
		if !seen {
			best = p.Elements()
			for _, s := range p.Holders(int32(bits.TrailingZeros64(open))) {
				best = min(best, 1+solve(open&^masks[s]))
			}
			known[open] = best
		}
		return best
	}
	return solve(1<<p.Elements() - 1)
}

func checkCover(t *testing.T, p *Problem, cover []int32, most int) {
	t.Helper()
	if len(cover) > most || len(slices.Compact(slices.Sorted(slices.Values(cover)))) < len(cover) {
		t.Fatalf("cover %v should be at most %d different sets of %v", cover, most, p.holders)
	}
	for e := range int32(p.Elements()) {
		if !slices.ContainsFunc(p.Holders(e), func(s int32) bool { return slices.Contains(cover, s) }) {
			t.Fatalf("cover %v misses element %d of %v", cover, e, p.holders)
		}
	}
}

func scaled(cases int) int {
	if testing.Short() {
		return cases / 8
	}
	return cases
}

// eachProblem calls check with random problems and their optima.
func eachProblem(cases, most int, check func(p *Problem, optimum int)) {
	rng := seed.Rand(uint64(cases + most))
	for range scaled(cases) {
		p := randomProblem(rng, most)
		check(p, smallest(p))
	}
}

// eachComponent calls check with reduced, connected problems and their optima.
func eachComponent(cases, most int, check func(p *Problem, optimum int)) {
	rng := seed.Rand(uint64(cases + most))
	for left := scaled(cases); left > 0; {
		r := newReducer(whole(randomProblem(rng, most)))
		r.suspectAll()
		r.run(endless())
		for _, p := range r.split(endless()) {
			check(p.Problem, smallest(p.Problem))
			left--
		}
	}
}

// relaxed returns p's relaxer after so many rounds.
func relaxed(p *Problem, rounds int) *relaxer {
	r := newRelaxer(whole(p))
	for range rounds {
		r.round(endless())
	}
	return r
}
