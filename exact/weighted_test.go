package exact_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
)

func weighted(t testing.TB, n, hops int, weight func(u, v int) int64) *problem.Instance {
	t.Helper()
	in, err := problem.NewWeighted(n, 0, weight)
	if err == nil {
		in, err = in.WithHops(hops)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func scattered(t testing.TB, n, hops int, side float64) *problem.Instance {
	t.Helper()
	rng, places := seed.Rand(1), make([]problem.Place, n+1)
	for v := 1; v <= n; v++ {
		places[v] = problem.Place{X: side * rng.Float64(), Y: side * rng.Float64()}
	}
	in, err := problem.FromPlaces(places, problem.Euclidean, 0)
	if err == nil {
		in, err = in.WithHops(hops)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// awkward has ties, zeros, forbidden pairs or huge weights, and no triangle inequality.
func awkward(t testing.TB, n, hops int, rng *rand.Rand) *problem.Instance {
	forbidden := []float64{0, 0, 0.3, 0.6}[rng.IntN(4)]
	most := []int64{2, 5, 100, problem.MaxWeight(n, forbidden > 0) / 3}[rng.IntN(4)]
	return weighted(t, n, hops, func(u, _ int) int64 {
		switch {
		case rng.Float64() < forbidden:
			return problem.Forbidden
		case u == problem.Root:
			return rng.Int64N(3*most + 1)
		}
		return rng.Int64N(most + 1)
	})
}

func TestAnyWeightsAgainstThePlainOptimum(t *testing.T) {
	rng := seed.Rand(1)
	var solved, treeless int
	for range 1500 {
		in := awkward(t, rng.IntN(7), 1+rng.IntN(4), rng)
		optimum, exists := plain.Optimum(in)
		results := map[string]func() (exact.Result, error){
			"Solve":   func() (exact.Result, error) { return exact.Solve(t.Context(), in, exact.Options{}) },
			"stopped": func() (exact.Result, error) { return exact.Solve(endedContext(), in, exact.Options{}) },
			"Greedy":  func() (exact.Result, error) { return exact.GreedyContext(t.Context(), in) },
		}
		if in.Hops() == 2 {
			results["Subsets"] = func() (exact.Result, error) { return exact.Subsets(t.Context(), in) }
		}
		for name, run := range results {
			got, err := run()
			if _, unreachable := errors.AsType[*problem.UnreachableError](err); unreachable && !exists {
				treeless++
				continue
			}
			if err != nil || !exists || !got.Optimal && name[0] == 'S' {
				t.Fatalf("%v: %s gives %+v, %v; a tree exists: %t", in, name, got, err, exists)
			}
			checkResult(t, in, got, optimum)
			solved++
		}
	}
	if min(solved, treeless) < 100 {
		t.Errorf("%d results and %d refusals", solved, treeless)
	}
}

func TestOptimaOfASmallMatrix(t *testing.T) {
	matrix := [][]int64{{0, 3, 9, 8, 7}, {3, 0, 4, 6, 9}, {9, 4, 0, 1, 2}, {8, 6, 1, 0, 5}, {7, 9, 2, 5, 0}}
	for hops, want := range map[int]int64{1: 27, 2: 15, 3: 10, 1 << 30: 10} {
		in := weighted(t, 4, hops, func(u, v int) int64 { return matrix[u][v] })
		if got, err := exact.Optimum(t.Context(), in); got != want || err != nil {
			t.Errorf("%d hops: got %d, %v; want %d", hops, got, err, want)
		}
		if _, err := exact.Subsets(t.Context(), in); hops != 2 && (err == nil || !strings.Contains(err.Error(), "subsets algorithm is for two hops")) {
			t.Errorf("%d hops: Subsets gives %v", hops, err)
		}
	}
}

func TestWeightedSearchStopsAnywhereAlikeOnAnyJobs(t *testing.T) {
	rng := seed.Rand(1)
	in := weighted(t, 40, 2, func(u, _ int) int64 { return map[bool]int64{true: 3000, false: 1000}[u == 0] + rng.Int64N(1000) })
	reports := [][2]int64{}
	want := solve(t, in, exact.Options{Progress: func(lower, upper int64) { reports = append(reports, [2]int64{lower, upper}) }})
	for i, now := range reports[1:] {
		if before := reports[i]; now == before || now[0] < before[0] || now[1] > before[1] {
			t.Errorf("bounds went from %v to %v", before, now)
		}
	}
	if last := reports[len(reports)-1]; last != [2]int64{want.Cost, want.Cost} {
		t.Errorf("the last report is %v, and the result %+v", last, want)
	}
	gaps := map[int64]bool{}
	for work := int64(1); !gaps[0]; work *= 2 {
		got := solve(t, in, exact.Options{MaxWork: work})
		checkResult(t, in, got, want.Cost)
		gaps[got.Cost-got.LowerBound] = true
		if diff := cmp.Diff(got, solve(t, in, exact.Options{MaxWork: work, Jobs: 3})); diff != "" {
			t.Errorf("%d work on one job and on three:\n%s", work, diff)
		}
	}
	if len(gaps) < 5 {
		t.Errorf("the gaps %v should narrow as the work grows", gaps)
	}
}

func TestMostPlacesStopWithATree(t *testing.T) {
	for hops := 2; hops <= 3; hops++ {
		in := scattered(t, problem.MaxPlacesN, hops, 1e6)
		got := solve(t, in, exact.Options{MaxWork: 1e7})
		if star := in.TreeCost(make(problem.Tree, in.N()+1)); !in.FeasibleTree(got.Tree) || got.Optimal || got.Cost >= star {
			t.Errorf("%d hops: bounds %d and %d; the star costs %d", hops, got.LowerBound, got.Cost, star)
		}
	}
}

func TestTooLargeToSearchIsNoOptimum(t *testing.T) {
	_, err := exact.Optimum(t.Context(), scattered(t, 520, 17, 1e4))
	if !errors.Is(err, exact.ErrUnproved) || !strings.Contains(err.Error(), "too large") {
		t.Errorf("got %v", err)
	}
}

func TestStoppedWeightedSubsetsClaimsNoOptimum(t *testing.T) {
	in := scattered(t, exact.MaxSubsetsN, 2, 100)
	got, err := exact.Subsets(endedContext(), in)
	if checkResult(t, in, got, solve(t, in, exact.Options{}).Cost); err != nil || got.Optimal || got.LowerBound == 0 {
		t.Errorf("got %+v, %v", got, err)
	}
}
