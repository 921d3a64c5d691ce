package exact

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/exact/internal/setcover"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
)

func twoValued(t *testing.T, n, hops int, cheap []problem.Edge) *problem.Instance {
	t.Helper()
	in, err := problem.New(n, 3, cheap)
	if err == nil {
		in, err = in.WithHops(hops)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// stringy returns a graph of long paths with some branches and chords, whose balls
// differ at every radius.
func stringy(rng *rand.Rand, n int) (cheap []problem.Edge) {
	for v := 1; v <= n; v++ {
		if rng.IntN(8) > 0 {
			cheap = append(cheap, problem.Edge{U: max(v-1-rng.IntN(4)/3*rng.IntN(4), 0), V: v})
		}
		if rng.IntN(8) == 0 {
			cheap = append(cheap, problem.Edge{U: rng.IntN(v), V: v})
		}
	}
	return cheap
}

// ring returns a cycle of n vertices, apart from the root.
func ring(n int) (cheap []problem.Edge) {
	for v := 1; v <= n; v++ {
		cheap = append(cheap, problem.Edge{U: v, V: v%n + 1})
	}
	return cheap
}

func checkBounds(t *testing.T, in *problem.Instance, got Result, err error, optimum int64) {
	t.Helper()
	if err != nil || !plain.FeasibleTree(in, got.Tree) || plain.TreeCost(in, got.Tree) != got.Cost || got.LowerBound > optimum || got.Cost < optimum {
		t.Fatalf("%v at %d hops: got %+v, %v; the optimum is %d", in, in.Hops(), got, err, optimum)
	}
}

// Up to n = 7 the judge does not use the reduction.
func TestTwoValuedAtAnyHops(t *testing.T) {
	rng, bySamples := seed.Rand(1), 0
	for i := range 400 {
		n, hops := rng.IntN(8), 1+rng.IntN(4)
		if i%2 == 0 {
			n, hops = 12+rng.IntN(10), []int{3, 3, 4, 5, 1 << 30}[rng.IntN(5)]
		}
		in := twoValued(t, n, hops, stringy(rng, n))
		var optimum int64
		if n < 8 {
			optimum, _ = plain.Optimum(in)
		} else {
			same := twoValued(t, n, min(hops, n), slices.Collect(in.CheapEdges()))
			optimum = int64(n + 2*plain.Domination(same, plain.Far(same)))
		}
		got, err := Solve(t.Context(), in, Options{})
		if checkBounds(t, in, got, err, optimum); !got.Optimal {
			t.Fatalf("%v at %d hops is not proved", in, hops)
		}
		got, err = GreedyContext(t.Context(), in)
		checkBounds(t, in, got, err, optimum)

		d := newDomination(in)
		got, err = d.result(d.solveBySamples(t.Context(), setcover.Answer{Cover: d.far}, setcover.Options{MaxWork: 1e9}))
		if checkBounds(t, in, got, err, optimum); !got.Optimal {
			t.Fatalf("%v at %d hops is not proved by samples", in, hops)
		}
		if greedy := d.greedyBySamples(t.Context(), setcover.Answer{Cover: d.far}); greedy.Lower < len(greedy.Cover) {
			bySamples++
		}
		got, err = d.result(d.byForest())
		checkBounds(t, in, got, err, optimum)
		got, err = d.result(d.greedyBySamples(t.Context(), d.byForest()))
		checkBounds(t, in, got, err, optimum)
		d.room = rng.IntN(40)
		got, err = d.solve(t.Context(), Options{})
		checkBounds(t, in, got, err, optimum)
	}
	if bySamples == 0 {
		t.Error("greedy left no case for the exact search by samples")
	}
}

func TestForestsAreProvedWithNoBall(t *testing.T) {
	rng := seed.Rand(1)
	for range 40 {
		const n = 300
		label := append([]int{0}, rng.Perm(n)...)
		var cheap []problem.Edge
		for v := 1; v <= n; v++ {
			if label[v]++; rng.IntN(100) > 0 {
				cheap = append(cheap, problem.Edge{U: label[max(v-1-rng.IntN(4), 0)], V: label[v]})
			}
		}
		d := newDomination(twoValued(t, n, 3+rng.IntN(30), cheap))
		d.room = -1
		if got, err := d.solve(t.Context(), Options{}); err != nil || !got.Optimal {
			t.Fatalf("%v: bounds %d and %d; %v", d.in, got.LowerBound, got.Cost, err)
		}
	}
}

func TestLargeBallsAreProvedInLittleRoom(t *testing.T) {
	const n, hops, balls = 3000, 230, 7 // a ball has 459 vertices
	in := twoValued(t, n, hops, ring(n))
	d, last := newDomination(in), [2]int64{0, 3 * n}
	d.room = n * 459 / 10
	got, err := d.solve(t.Context(), Options{Progress: func(lower, upper int64) {
		if lower < last[0] || upper > last[1] || upper < n+2*balls {
			t.Errorf("the bounds went from %v to %d and %d", last, lower, upper)
		}
		last = [2]int64{lower, upper}
	}})
	if err != nil || !got.Optimal || got.Cost != n+2*balls || last != [2]int64{got.Cost, got.Cost} {
		t.Errorf("bounds %d and %d, last reported as %v; %v", got.LowerBound, got.Cost, last, err)
	}
}

// Greedy's own bound on a ring is exact, and the bound without it is one less.
func TestEndedContextCutsGreedyShort(t *testing.T) {
	const n, balls = 4000, 11 // of 399 vertices
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	in := twoValued(t, n, 200, ring(n))
	got, err := GreedyContext(ctx, in)
	if err != nil || !in.FeasibleTree(got.Tree) || got.LowerBound != n+2*(balls-1) {
		t.Errorf("bounds %d and %d; %v", got.LowerBound, got.Cost, err)
	}
}
