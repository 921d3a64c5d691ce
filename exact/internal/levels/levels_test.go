package levels

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

func endless(t *testing.T) *Meter { return NewMeter(t.Context(), math.MaxInt64) }

// onGrid puts the vertices on few points, so that there are ties and zeros.
func onGrid(rng *rand.Rand, n, hops, side int) Problem {
	x, y := make([]int, n+1), make([]int, n+1)
	for v := 1; v <= n; v++ {
		x[v], y[v] = rng.IntN(side), rng.IntN(side)
	}
	return Problem{n, hops, func(u, v int) int64 { return int64(max(x[u]-x[v], x[v]-x[u]) + max(y[u]-y[v], y[v]-y[u])) }}
}

func plainCost(p Problem, level []int32) (cost int64) {
	for v := 1; v <= p.N; v++ {
		least := p.Weight(0, v)
		for u := range level {
			if level[u] < level[v] {
				least = min(least, p.Weight(u, v))
			}
		}
		cost += least
	}
	return cost
}

func TestHangIsCheapestHoweverShortTheLists(t *testing.T) {
	rng := seed.Rand(1)
	for range 200 {
		p := onGrid(rng, 20, 3, 8)
		level := make([]int32, p.N+1)
		for v := 1; v <= p.N; v++ {
			level[v] = 1 + rng.Int32N(3)
		}
		got := NewGraph(p, 1+rng.IntN(p.N), 2, endless(t)).Hang(level, endless(t))
		if want := plainCost(p, level); got.Cost != want || p.Measure(got.Parent).Cost != want {
			t.Fatalf("levels %v: got %v, want the cost %d", level, got, want)
		}
	}
}

func TestGreedyLiftsTheVertexThatSavesMost(t *testing.T) {
	rng := seed.Rand(2)
	for range 100 {
		p := onGrid(rng, 15, 2+rng.IntN(3), 30)
		level := slices.Repeat([]int32{int32(p.Hops)}, p.N+1)
		level[0] = 0
		for to := int32(1); int(to) < p.Hops; {
			best := level
			for v := range level {
				lifted := slices.Clone(level)
				if lifted[v] = min(level[v], to); plainCost(p, lifted) < plainCost(p, best) {
					best = lifted
				}
			}
			if slices.Equal(best, level) {
				to++
			}
			level = best
		}
		got := NewGraph(p, p.N, 1, endless(t)).Greedy(p.Measure(make([]int, p.N+1)), endless(t))
		if want := plainCost(p, level); got.Cost != want {
			t.Fatalf("got %v, want the levels %v at %d", got, level, want)
		}
	}
}

func TestEachHeuristicBeatsTheOneBefore(t *testing.T) {
	var saved [3]int64
	for hops := 2; hops <= 4; hops++ {
		rng := seed.Rand(3)
		p := onGrid(rng, 200, hops, 1000)
		g, every := NewGraph(p, p.N, 1, endless(t)), make([]int32, p.N)
		for i := range every {
			every[i] = int32(i + 1)
		}
		trees := []Tree{p.Measure(make([]int, p.N+1)), p.Cluster(endless(t))}
		trees = append(trees, g.Improve(trees[1].Depths(), endless(t)))
		trees = append(trees, g.Wander(trees[2], every, 3e6, rng, endless(t)))
		for i, tree := range trees[1:] {
			saved[i] += trees[i].Cost - tree.Cost
			if tree.Cost > trees[i].Cost || p.Measure(tree.Parent).Cost != tree.Cost || int(slices.Max(tree.Depths())) > hops {
				t.Errorf("%d hops, heuristic %d: %v after the cost %d", hops, i, tree, trees[i].Cost)
			}
		}
	}
	if slices.Contains(saved[:], 0) {
		t.Errorf("the heuristics save %v", saved)
	}
}
