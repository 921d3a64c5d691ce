package family_test

import (
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

func lookup(t *testing.T, name string) family.Family {
	t.Helper()
	f, err := family.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func generate(t *testing.T, name string, p family.Params, seedValue uint64) *problem.Instance {
	t.Helper()
	in, err := lookup(t, name).Generate(p, seed.Rand(seedValue))
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func smallSize(f family.Family) int {
	if f.HasTrap() {
		return 24
	}
	return 8
}

// checkPairs holds every pair of vertices, counted from 0 without the root,
// against a definition.
func checkPairs(t *testing.T, name string, size, n int, cheap func(u, v int) bool) {
	t.Helper()
	in := generate(t, name, family.Params{Size: size}, 1)
	if in.N() != n || len(in.Neighbours(problem.Root)) > 0 {
		t.Fatalf("%s %d: want n = %d and no cheap root edge, got %v", name, size, n, in)
	}
	for v := range n {
		for u := range v {
			if in.Cheap(u+1, v+1) != cheap(u, v) {
				t.Fatalf("%s %d: edge %d-%d has weight %d", name, size, u+1, v+1, in.Weight(u+1, v+1))
			}
		}
	}
}

func TestBoardsFollowTheirDefinitions(t *testing.T) {
	for name, cheap := range map[string]func(side, rows, columns int) bool{
		"grid":   func(_, r, c int) bool { return r+c == 1 },
		"torus":  func(side, r, c int) bool { return min(r, side-r)+min(c, side-c) == 1 },
		"king":   func(_, r, c int) bool { return max(r, c) == 1 },
		"queen":  func(_, r, c int) bool { return r == 0 || c == 0 || r == c },
		"knight": func(_, r, c int) bool { return r*c == 2 },
	} {
		for side := 1; side <= 7; side++ {
			checkPairs(t, name, side, side*side, func(u, v int) bool {
				return cheap(side, v/side-u/side, max(u%side-v%side, v%side-u%side))
			})
		}
	}
}

func TestHypercubeFollowsItsDefinition(t *testing.T) {
	for dimension := range 7 {
		checkPairs(t, "hypercube", dimension, 1<<dimension, func(u, v int) bool { return bits.OnesCount(uint(u^v)) == 1 })
	}
}

func TestTightFamiliesAttainTheRatioAtALocalOptimum(t *testing.T) {
	for _, name := range []string{"spider", "windmill"} {
		for n := 2; n <= 13; n++ {
			for _, alpha := range []int64{2, 5} {
				in := generate(t, name, family.Params{Size: n, Alpha: alpha}, 1)
				trap, err := lookup(t, name).Trap(n)
				if err != nil {
					t.Fatal(err)
				}
				if after, err := solver.LocalSearch(t.Context(), in, slices.Clone(trap)); err != nil || !slices.Equal(after, trap) {
					t.Errorf("%s %d: an operation turns %v into %v (%v)", name, n, trap, after, err)
				}
				best, err := exact.Subsets(t.Context(), in)
				if want := int64(n) + (alpha-1)*int64(n/2); err != nil || best.Cost != int64(n) || in.TreeCost(trap) != want {
					t.Errorf("%s %d: the trap costs %d and the optimum %d (%v); want %d and %d", name, n, in.TreeCost(trap), best.Cost, err, want, n)
				}
			}
		}
	}
}

func TestHubAndItsTrap(t *testing.T) {
	in := generate(t, "hub", family.Params{Size: 5}, 1)
	trap, err := lookup(t, "hub").Trap(5)
	if in.String() != "n=5 α=2 cheap {r-1 1-2 2-3 2-4 2-5}" || err != nil || trap.String() != "{r-1 1-2 1-3 1-4 1-5}" {
		t.Errorf("got %v with trap %v, %v", in, trap, err)
	}
}

func TestTrapOfKnowsAFamilyByItsEdges(t *testing.T) {
	for _, f := range family.All() {
		in := generate(t, f.Name, family.Params{Size: smallSize(f), Hops: 3}, 1)
		want, _ := f.Trap(in.N())
		if got, found := family.TrapOf(in); found != f.HasTrap() || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, %t; want %v", f.Name, got, found, want)
		}
	}
}

// Each of the 100 means gets five standard errors, so the test fails by chance
// for fewer than one in 10,000 seeds.
func TestEachEdgeIsCheapWithTheGivenDensity(t *testing.T) {
	const draws, n = 2000, 4
	for _, name := range []string{"random", "disk"} {
		for _, density := range []float64{0, 0.05, 0.5, 0.99, 1} {
			counts := make([]float64, n*(n+1)/2)
			for draw := range uint64(draws) {
				for e := range generate(t, name, family.Params{Size: n, Density: &density}, draw).CheapEdges() {
					counts[e.Index()]++
				}
			}
			for i, count := range counts {
				if math.Abs(count-draws*density) > 5*math.Sqrt(draws*density*(1-density)) {
					t.Errorf("%s at %g: edge %v was cheap in %g of %d draws", name, density, problem.EdgeAt(i), count, draws)
				}
			}
		}
	}
}

func TestOnlyRandomFamiliesDependOnTheSeed(t *testing.T) {
	for _, f := range family.All() {
		text := func(seed uint64) string { return generate(t, f.Name, family.Params{Size: smallSize(f)}, seed).String() }
		if first, again := text(1), text(1); first != again || (first != text(2)) != f.Random {
			t.Errorf("%s: Random is %t, but seeds 1, 1 and 2 say otherwise", f.Name, f.Random)
		}
	}
}

func TestBadParams(t *testing.T) {
	for _, c := range []struct {
		name string
		p    family.Params
		want string
	}{
		{"hub", family.Params{Size: 2}, "sizes from 3 to 10000000"},
		{"grid", family.Params{Size: 3163}, "sizes from 1 to 3162"},
		{"queen", family.Params{Size: 392}, "sizes from 1 to 391"},
		{"hypercube", family.Params{Size: 64}, "sizes from 0 to 23"},
		{"grid", family.Params{Size: 3, Density: new(0.5)}, "takes no density"},
		{"disk", family.Params{Size: 3, Density: new(math.NaN())}, "between 0 and 1"},
		{"disk", family.Params{Size: 1e6, Density: new(0.5)}, "the limit is"},
		{"random", family.Params{Size: 1e6}, "the limit is"},
		{"spider", family.Params{Size: 4, Alpha: 1}, "heavy weight is 1"},
		{"spider", family.Params{Size: 4, Hops: -1}, "hop limit is -1"},
		{"metric", family.Params{Size: 4, Alpha: 2}, "takes no heavy weight"},
	} {
		if _, err := lookup(t, c.name).Generate(c.p, seed.Rand(1)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s %+v: got %v, want %q", c.name, c.p, err, c.want)
		}
	}
	if _, err := lookup(t, "disk").Generate(family.Params{Size: 3}, nil); err == nil {
		t.Error("disk took a nil random source")
	}
}
