package layered

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/exact/internal/levels"
	"github.com/twohop/twohop/internal/support/seed"
)

// blind seeks no trees and climbs so little that it must branch. The usual plan
// finds the optimum of a small problem at once, which would hide a wrong cut.
func blind(steps int) plan {
	e := effort{gait: usual.later.gait, steps: steps, idle: 1, gain: 0.5}
	return plan{first: e, later: e}
}

func TestSearchWithoutHeuristicsFindsTheOptimum(t *testing.T) {
	rng := seed.Rand(3)
	for range cases(300) {
		size := [][2]int{{10, 2}, {8, 2}, {7, 3}, {6, 4}, {5, 5}}[rng.IntN(5)]
		s := draw(rng, size[0], size[1])
		optimum, width := s.optimum(), s.N
		if s.Hops == 2 {
			width = 1 + rng.IntN(s.N)
		}
		g := levels.NewGraph(s.Problem, width, 1, endless(t))
		g.DropTwins(endless(t))
		p, room := blind([]int{0, 3, 30}[rng.IntN(3)]), []int{0, 2000, 1 << 20}[rng.IntN(3)]
		search := func(jobs int, m *levels.Meter) *record {
			r := newRecord(s.Problem, make([]int, s.N+1), func(lower, upper int64) {
				if lower > optimum || upper < optimum {
					t.Fatalf("%v: bounds %d and %d, but the optimum is %d", s, lower, upper, optimum)
				}
			})
			prove(g, r, p, Limits{Jobs: jobs, Bytes: room}, m)
			return r
		}
		whole := endless(t)
		one, three := search(1, whole), search(3, endless(t))
		if one.open() || s.Measure(one.best.Parent).Cost != optimum || !slices.Equal(one.best.Parent, three.best.Parent) {
			t.Fatalf("%v: %v on one job and %v on three; the optimum is %d", s, one.best, three.best, optimum)
		}
		search(1, levels.NewMeter(t.Context(), rng.Int64N(whole.Spent()+1)))
	}
}

func TestSolveAndGreedyWithinAnyLimits(t *testing.T) {
	rng := seed.Rand(4)
	for range cases(600) {
		s := draw(rng, 7, 2+rng.IntN(2))
		optimum, star, limits := s.optimum(), make([]int, s.N+1), DefaultLimits(2)
		if rng.IntN(2) == 0 {
			limits.Arcs = rng.IntN(s.N * s.N)
		}
		check := func(tree levels.Tree, lower int64) bool {
			if int(slices.Max(tree.Depths())) > s.Hops || s.Measure(tree.Parent).Cost != tree.Cost || lower > optimum {
				t.Fatalf("%v: %v and the bound %d; the optimum is %d", s, tree, lower, optimum)
			}
			return lower == tree.Cost
		}
		whole := endless(t)
		if !check(Solve(s.Problem, star, limits, whole, nil)) && (s.Hops == 2 || limits == DefaultLimits(2)) {
			t.Fatalf("%v: not proved within %+v", s, limits)
		}
		check(Solve(s.Problem, star, limits, levels.NewMeter(t.Context(), rng.Int64N(whole.Spent()+1)), nil))
		check(Greedy(s.Problem, star, limits, endless(t)))
		check(Greedy(s.Problem, star, limits, levels.NewMeter(t.Context(), rng.Int64N(3000))))
	}
}
