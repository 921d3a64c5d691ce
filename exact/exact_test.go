package exact_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

// checkResult holds a result, finished or not, against the optimum.
func checkResult(t rapid.TB, in *problem.Instance, got exact.Result, optimum int64) {
	t.Helper()
	switch {
	case !in.FeasibleTree(got.Tree) || got.Cost != in.TreeCost(got.Tree):
		t.Fatalf("%v is no feasible tree of cost %d", got.Tree, got.Cost)
	case got.LowerBound > optimum || got.Cost < optimum:
		t.Fatalf("bounds %d and %d, but the optimum is %d", got.LowerBound, got.Cost, optimum)
	case got.Optimal != (got.LowerBound == got.Cost):
		t.Fatalf("Optimal is %t with bounds %d and %d", got.Optimal, got.LowerBound, got.Cost)
	}
}

func generate(t rapid.TB, name string, p family.Params) *problem.Instance {
	t.Helper()
	f, err := family.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	in, err := f.Generate(p, seed.Rand(1))
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func solve(t rapid.TB, in *problem.Instance, options exact.Options) exact.Result {
	t.Helper()
	result, err := exact.Solve(context.Background(), in, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func endedContext() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

// drawInstance draws the size, the density and the root's degree apart, since
// rapid's own draws lean small.
func drawInstance(t *rapid.T) *problem.Instance {
	n := rapid.SampledFrom([]int{18, 20, 16, 13, 9, 5, 2, 1, 0}).Draw(t, "n")
	degree := rapid.SampledFrom([]float64{3, 4, 2, 6, 1, 12}).Draw(t, "degree")
	rootDegree := rapid.SampledFrom([]float64{0, 1, 3}).Draw(t, "root's degree")
	alpha := rapid.SampledFrom([]int64{2, 3, 7, problem.MaxAlpha}).Draw(t, "α")
	rng := seed.Rand(rapid.Uint64().Draw(t, "seed"))
	var cheap []problem.Edge
	for i := range n * (n + 1) / 2 {
		e, mean := problem.EdgeAt(i), degree
		if e.U == problem.Root {
			mean = rootDegree
		}
		if rng.Float64()*float64(n) < mean {
			cheap = append(cheap, e)
		}
	}
	in, err := problem.New(n, alpha, cheap)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestAgreesWithSubsets(t *testing.T) {
	var cheapRoot, heavyRoot, beyondGreedy int
	property := func(t *rapid.T) {
		in := drawInstance(t)
		t.Log(in)
		want, err := exact.Subsets(context.Background(), in)
		if err != nil {
			t.Fatal(err)
		}
		solved, greedy := solve(t, in, exact.Options{}), exact.Greedy(in)
		checkResult(t, in, solved, want.Cost)
		checkResult(t, in, greedy, want.Cost)
		if optimum, err := exact.Optimum(context.Background(), in); err != nil || optimum != want.Cost || !solved.Optimal {
			t.Fatalf("Optimum gives %d, %v and Solve %+v; want %d", optimum, err, solved, want.Cost)
		}
		if len(in.Neighbours(problem.Root)) > 0 {
			cheapRoot++
		} else {
			heavyRoot++
		}
		if !greedy.Optimal {
			beyondGreedy++
		}
	}
	for range 4 {
		rapid.Check(t, property)
	}
	if min(cheapRoot, heavyRoot, beyondGreedy) == 0 {
		t.Errorf("%d cases with a cheap root edge, %d without, %d that greedy left open", cheapRoot, heavyRoot, beyondGreedy)
	}
}

// The domination numbers are those of OEIS A104519, A094087, A075458, A006075,
// A075561 and A000983.
func TestPublishedDominationNumbers(t *testing.T) {
	for _, c := range []struct {
		family       string
		size, number int
	}{{"grid", 11, 29}, {"torus", 9, 18}, {"queen", 11, 5}, {"knight", 11, 21}, {"king", 25, 81}, {"hypercube", 6, 12}} {
		in := generate(t, c.family, family.Params{Size: c.size, Alpha: 5})
		want, got := int64(in.N()+4*c.number), solve(t, in, exact.Options{})
		if checkResult(t, in, got, want); !got.Optimal {
			t.Errorf("%s %d is not proved", c.family, c.size)
		}
	}
}

func TestStopsAnywhereWithValidBounds(t *testing.T) {
	in, optimum := generate(t, "grid", family.Params{Size: 12}), int64(144+35)
	seen := map[int64]bool{}
	for work := int64(1); work < 1e7; work *= 3 {
		got := solve(t, in, exact.Options{MaxWork: work})
		checkResult(t, in, got, optimum)
		seen[got.Cost-got.LowerBound] = true
		if diff := cmp.Diff(got, solve(t, in, exact.Options{MaxWork: work})); diff != "" {
			t.Errorf("two runs of %d work differ:\n%s", work, diff)
		}
	}
	if len(seen) < 3 {
		t.Errorf("the gaps %v should narrow as the work grows", seen)
	}
}

func TestProgressNarrowsToTheResult(t *testing.T) {
	var reports [][2]int64
	got := solve(t, generate(t, "grid", family.Params{Size: 11}), exact.Options{Progress: func(lower, upper int64) {
		reports = append(reports, [2]int64{lower, upper})
	}})
	for i, now := range reports[1:] {
		if before := reports[i]; now == before || now[0] < before[0] || now[1] > before[1] {
			t.Errorf("bounds went from %v to %v", before, now)
		}
	}
	if len(reports) < 3 || reports[len(reports)-1] != [2]int64{got.LowerBound, got.Cost} {
		t.Errorf("reports %v, result %d", reports, got.Cost)
	}
}

// The 25 × 25 grid, whose domination number is 141, is out of reach.
func TestEndedContextGivesBoundsButNoOptimum(t *testing.T) {
	in := generate(t, "grid", family.Params{Size: 25})
	for _, lastReport := range []int{1, 4} {
		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		got, err := exact.Solve(ctx, in, exact.Options{Progress: func(_, _ int64) {
			if reports++; reports == lastReport {
				cancel()
			}
		}})
		cancel()
		if checkResult(t, in, got, 625+141); err != nil || got.Optimal || reports != lastReport {
			t.Errorf("error %v, Optimal %t, %d reports; want %d", err, got.Optimal, reports, lastReport)
		}
	}
	optimum, err := exact.Optimum(endedContext(), in)
	if optimum != 0 || !errors.Is(err, exact.ErrUnproved) || !errors.Is(err, context.Canceled) {
		t.Errorf("Optimum gives %d, %v", optimum, err)
	}
}

func TestBadArguments(t *testing.T) {
	_, solveErr := exact.Solve(t.Context(), nil, exact.Options{})
	_, optimumErr := exact.Optimum(t.Context(), nil)
	_, subsetsErr := exact.Subsets(t.Context(), nil)
	if solveErr == nil || optimumErr == nil || subsetsErr == nil {
		t.Errorf("a nil instance gives %v, %v and %v", solveErr, optimumErr, subsetsErr)
	}
	_, err := exact.Solve(t.Context(), generate(t, "hub", family.Params{Size: 3}), exact.Options{MaxWork: -1})
	if err == nil || !strings.Contains(err.Error(), "negative") {
		t.Errorf("a negative limit gives %v", err)
	}
}

func BenchmarkOptimumOfATinyInstance(b *testing.B) {
	for name, p := range map[string]family.Params{"hub": {Size: 8}, "random": {Size: 12, Density: new(0.25)}, "grid": {Size: 4}} {
		in := generate(b, name, p)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := exact.Optimum(b.Context(), in); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
