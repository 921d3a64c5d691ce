package setcover

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

// checkDecides wants "no" below the optimum, and a cover at it and above.
func checkDecides(t *testing.T, p *Problem, optimum int, decide func(limit int) ([]int32, bool)) {
	t.Helper()
	for limit := max(optimum-2, 0); limit <= optimum+1; limit++ {
		if cover, found := decide(limit); found != (limit >= optimum) {
			t.Fatalf("found is %t at limit %d; the optimum of %v is %d", found, limit, p.holders, optimum)
		} else if found {
			checkCover(t, p, cover, limit)
		}
	}
}

func TestBitSearch(t *testing.T) {
	eachProblem(800, 26, func(p *Problem, optimum int) {
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) { return coverByBits(p, limit, endless()) })
	})
}

// A cover of five sets is planted among many of like size. No four will do,
// since no set has a quarter of the elements.
func TestBitSearchBeyondOneWord(t *testing.T) {
	rng, holders := seed.Rand(1), make([][]int32, 200)
	for e := range holders {
		holders[e] = []int32{int32(e % 5 * 30)}
		for s := range int32(150) {
			if s%30 != 0 && rng.IntN(7) == 0 {
				holders[e] = append(holders[e], s)
			}
		}
	}
	p := problemOf(150, holders...)
	checkDecides(t, p, 5, func(limit int) ([]int32, bool) { return coverByBits(p, limit, endless()) })
}

func TestBrancher(t *testing.T) {
	deep := 0
	eachComponent(400, 38, func(p *Problem, optimum int) {
		if optimum > fewSets+1 {
			deep++
		}
		checkDecides(t, p, optimum, func(limit int) ([]int32, bool) { return coverWithin(whole(p), limit, endless()) })
	})
	if deep < scaled(80) {
		t.Errorf("only %d problems were beyond the bit search", deep)
	}
}

// The linear bound falls short on these tori, so what is spare has to be
// shared out among the components.
func TestBrancherAddsUpComponents(t *testing.T) {
	parts := []*Problem{torusProblem(6, 4), torusProblem(6, 5), torusProblem(7, 4), torusProblem(7, 5)}
	p, optimum := sideBySide(parts...), 0
	for _, part := range parts {
		optimum += smallest(part)
	}
	checkDecides(t, p, optimum, func(limit int) ([]int32, bool) {
		b := brancher{meter: endless()}
		found := b.follow(newReducer(whole(p)), limit)
		return b.cover, found
	})
}

func TestWalkerKeepsItsScoresAndFindsTheOptimum(t *testing.T) {
	eachComponent(200, 36, func(p *Problem, optimum int) {
		size := p.Sets() + 1
		w := newWalker(p, whole(p).origin)
		w.walk(limited(200_000), func(cover []int32) {
			checkCover(t, p, cover, size-1)
			size = len(cover)
		})
		if size != optimum {
			t.Errorf("stuck at %d; the optimum of %v is %d", size, p.holders, optimum)
		}
		for s := range int32(p.Sets()) {
			var score int64
			for _, e := range p.Members(s) {
				if !slices.ContainsFunc(p.Holders(e), func(other int32) bool { return other != s && slices.Contains(w.chosen, other) }) {
					score += w.elements[e].weight
				}
			}
			if w.sets[s].score != score {
				t.Fatalf("set %d has score %d, want %d", s, w.sets[s].score, score)
			}
		}
	})
}

func TestAnnealerGivesCoversAndBeatsGreedy(t *testing.T) {
	p := torusProblem(30, 30) // 180 sets will do
	greedy := p.greedy(endless())
	a, size := newAnnealer(p, whole(p).origin, rand.NewPCG(1, 2)), p.Sets()
	for m := limited(6e6); a.cool(m); {
		cover := a.cover(nil)
		checkCover(t, p, cover, p.Sets())
		size = min(size, len(cover))
	}
	if size > 205 || size >= len(greedy) {
		t.Errorf("%d sets, where greedy has %d", size, len(greedy))
	}
}

// mostIndependent is the plain twin of searchGraph: the first vertex is in or out.
func mostIndependent(joined map[[2]int32]bool, vertices []int32) int {
	if len(vertices) == 0 {
		return 0
	}
	apart := slices.DeleteFunc(slices.Clone(vertices[1:]), func(v int32) bool { return joined[[2]int32{vertices[0], v}] })
	with := 1 + mostIndependent(joined, apart)
	if len(apart) == len(vertices)-1 {
		return with
	}
	return max(with, mostIndependent(joined, vertices[1:]))
}

func TestGraphSearch(t *testing.T) {
	rng := seed.Rand(1)
	for i := range scaled(400) {
		n, density := 10+rng.Int32N(18), 0.15+rng.Float64()/2
		if i%10 == 0 { // beyond one word
			n, density = 65+rng.Int32N(10), 0.6+rng.Float64()/3
		}
		joined, holders := map[[2]int32]bool{}, [][]int32{}
		for v := range n {
			for u := range v {
				if rng.Float64() < density {
					joined[[2]int32{u, v}], holders = true, append(holders, []int32{u, v})
				}
			}
		}
		p := problemOf(int(n), holders...)
		all := whole(p).origin
		optimum := p.Sets() - mostIndependent(joined, all)
		// Starting one above the optimum gives the bound the most to cut off.
		for _, size := range []int{p.Sets(), optimum + 1} {
			f := findings{best: all[:size]}
			if searchGraph(p, &f, endless()); f.lower != optimum {
				t.Fatalf("bound %d; the optimum of %v is %d", f.lower, p.holders, optimum)
			}
			checkCover(t, p, f.best, optimum)
		}
		f := findings{best: all}
		if searchGraph(p, &f, limited(int64(n*n)+rng.Int64N(2000))); f.lower > optimum {
			t.Fatalf("stopped with the bound %d; the optimum of %v is %d", f.lower, p.holders, optimum)
		}
	}
}
