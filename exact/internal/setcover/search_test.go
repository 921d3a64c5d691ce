package setcover

import (
	"math"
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
	var holders [][]int32
	optimum, sets := 0, int32(0)
	for _, p := range []*Problem{torusProblem(6, 4), torusProblem(6, 5), torusProblem(7, 4), torusProblem(7, 5)} {
		for e := range int32(p.Elements()) {
			list := slices.Clone(p.Holders(e))
			for i := range list {
				list[i] += sets
			}
			holders = append(holders, list)
		}
		optimum, sets = optimum+smallest(p), sets+int32(p.Sets())
	}
	p := problemOf(int(sets), holders...)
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

func TestSolve(t *testing.T) {
	eachProblem(400, 38, func(p *Problem, optimum int) {
		cover, lower := Solve(t.Context(), p, math.MaxInt64, nil)
		if checkCover(t, p, cover, optimum); lower != optimum {
			t.Fatalf("lower bound %d; the optimum of %v is %d", lower, p.holders, optimum)
		}
	})
}

// A stopped search must never be taken for one that found nothing.
func TestEveryMethodMayBeStoppedAnywhere(t *testing.T) {
	const optimum = 16 // OEIS A094087
	p := torusProblem(8, 8)
	for name, method := range map[string]func(*component, *runner){"branch": (*component).branch, "program": (*component).program} {
		for turns := 1; turns < scaled(160); turns += 1 + turns/3 {
			c := &component{part: whole(p), best: whole(p).origin}
			c.relax(endless())
			// Leave room for a false bound, and often stand right below it.
			c.best, c.lower = whole(p).origin, optimum-(turns+1)%2
			r := startRunner(func(r *runner) { method(c, r) })
			r.nextPause = 0
			for range turns {
				r.resume()
			}
			if r.stop(); c.lower > optimum {
				t.Fatalf("%s, stopped after %d turns, gives the bound %d", name, turns, c.lower)
			}
			checkCover(t, p, c.best, p.Sets())
		}
	}
}

func TestRacesCarryOnFromEachOther(t *testing.T) {
	p := torusProblem(9, 9)
	c, races := &component{part: whole(p), best: p.greedy(endless())}, 0
	for work := int64(1); !c.solved(); work *= 2 {
		c.race(work, endless())
		races++
	}
	if checkCover(t, p, c.best, 18); c.lower != 18 || races < 2 { // OEIS A094087
		t.Errorf("bound %d after %d races, want 18 after several", c.lower, races)
	}
}
