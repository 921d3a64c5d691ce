package problem_test

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
)

// anyInstance has ties, zeros, forbidden pairs at times, and 1 to 4 hops.
func anyInstance(n int, rng *rand.Rand) *problem.Instance {
	least := -rng.Int64N(2)
	in := must(problem.NewWeighted(n, rng.IntN(2), func(_, _ int) int64 { return max(least, rng.Int64N(7)-3) }))
	return must(in.WithHops(1 + rng.IntN(4)))
}

func TestMeasuresAtAnyHopsAndWeightsAgreeWithThePlainOnes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	feasible := 0
	for i := range 3000 {
		n := 1 + i%8
		if i%100 == 0 {
			n = 60 + i/10 // more than one word a row
		}
		in, x := anyInstance(n, rng), must(problem.NewEdgeSet(n))
		for v := 1; v <= n; v++ {
			x.Flip(v, rng.IntN(v))
		}
		for range rng.IntN(3) {
			x.FlipBit(rng.IntN(x.M()))
		}
		want := plain.Measure(in, x)
		if in.Cost(x) != want.Cost || in.TooFar(x) != want.TooFar || in.Feasible(x) != want.Feasible() {
			t.Fatalf("%v, %v: cost %d, too far %d, feasible %t; want %+v", in, x, in.Cost(x), in.TooFar(x), in.Feasible(x), want)
		}
		if tree, ok := x.Tree(); ok && in.FeasibleTree(tree) != want.Feasible() {
			t.Fatalf("%v, %v: FeasibleTree is not %t", in, x, want.Feasible())
		}
		if want.Feasible() {
			feasible++
		}
		if n > 8 {
			continue
		}
		got := must(in.Repair(t.Context(), x))
		if !slices.ContainsFunc(plain.RepairsAt(in.Hops(), x, n, 1<<n), func(set []int) bool { return slices.Equal(set, got) }) {
			t.Fatalf("%v, %v: %v is no V_d", in, x, got)
		}
	}
	if feasible < 100 {
		t.Errorf("only %d points were feasible", feasible)
	}
}

// This also judges the plain optimum, by every choice of parents.
func TestEveryParentListIsJudgedAsByThePlainRule(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	without := 0
	for range 150 {
		const n = 4
		in, least := anyInstance(n, rng), int64(math.MaxInt64)
		for code := range 625 {
			tree := problem.Tree{0, code % 5, code / 5 % 5, code / 25 % 5, code / 125}
			if in.FeasibleTree(tree) != plain.FeasibleTree(in, tree) {
				t.Fatalf("%v: FeasibleTree(%v) = %t", in, []int(tree), in.FeasibleTree(tree))
			} else if in.FeasibleTree(tree) {
				least = min(least, in.TreeCost(tree))
			}
		}
		optimum, found := plain.Optimum(in)
		if found != (least < math.MaxInt64) || found && optimum != least {
			t.Fatalf("%v: the plain optimum is %d, %t; the cheapest tree costs %d", in, optimum, found, least)
		}
		tree, err := in.ShallowTree()
		if _, unreachable := errors.AsType[*problem.UnreachableError](err); unreachable == found || found && !in.FeasibleTree(tree) {
			t.Fatalf("%v: ShallowTree = %v, %v", in, tree, err)
		}
		if !found {
			without++
		}
	}
	if without == 0 {
		t.Error("every instance had a tree")
	}
}

func TestDecodeTakesTheCheapestEdgeAndThenTheLowestVertex(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for range 500 {
		in, s := anyInstance(6, rng), make(problem.VertexSet, 7)
		for range 3 {
			s[1+rng.IntN(6)] = true
		}
		tree, _ := in.Decode(s)
		if want, _ := plain.CheapestWith(in, s); in.TreeCost(tree) != want {
			t.Fatalf("%v, %v: cost %d, want %d", in, s, in.TreeCost(tree), want)
		}
		for v, parent := range tree {
			for u := range parent {
				if s[u] && in.Weight(u, v) == in.Weight(parent, v) {
					t.Fatalf("%v, %v: %d hangs under %d, not %d", in, s, v, parent, u)
				}
			}
		}
	}
}

func TestWeightsOneAndAlphaMakeATwoValuedInstance(t *testing.T) {
	for want, c := range map[string]struct {
		decimals int
		weights  [3]int64
	}{
		"n=2 α=7 cheap {r-2}":                 {0, [3]int64{7, 1, 7}},
		"n=2 α=2 cheap {r-1 r-2 1-2}":         {0, [3]int64{1, 1, 1}},
		"n=2 weights {r-1:0.7 r-2:0.1 1-2:1}": {1, [3]int64{7, 1, 10}},
		"n=2 weights {r-1:0 r-2:1 1-2:1}":     {0, [3]int64{0, 1, 1}},
		"n=2 weights {r-1:1 1-2:1}":           {0, [3]int64{1, problem.Forbidden, 1}},
	} {
		in := must(problem.NewWeighted(2, c.decimals, func(u, v int) int64 { return c.weights[problem.Edge{U: u, V: v}.Index()] }))
		if in.String() != want || in.Classic() != strings.Contains(want, "α") {
			t.Errorf("got %v, classic %t; want %s", in, in.Classic(), want)
		}
	}
}

func TestTheGreatestWeightCannotOverflow(t *testing.T) {
	const n = 5
	for _, forbidden := range []bool{false, true} {
		build := func(w int64) (*problem.Instance, error) {
			return problem.NewWeighted(n, 1, func(_, v int) int64 {
				if forbidden && v > 1 {
					return problem.Forbidden
				}
				return w
			})
		}
		x := must(problem.NewEdgeSet(n))
		for i := range x.M() {
			x.FlipBit(i)
		}
		limit := problem.MaxWeight(n, forbidden)
		if cost := must(build(limit)).Cost(x); cost < 1<<61 || cost > 1<<62 {
			t.Errorf("all edges cost %d", cost)
		}
		if _, err := build(limit + 1); err == nil || !strings.Contains(err.Error(), "overflow") {
			t.Errorf("got %v, want an overflow", err)
		}
	}
}

func TestAmountsAreExact(t *testing.T) {
	for want, a := range map[string]problem.Amount{
		"0": {Decimals: 3}, "1200": {Units: 1200}, "10": {Units: 1000, Decimals: 2}, "12.5": {Units: 1250, Decimals: 2},
		"-0.000001": {Units: -1, Decimals: 6}, "9223372036854.775807": {Units: math.MaxInt64, Decimals: 6},
	} {
		if got := string(must(a.MarshalJSON())); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestMetricsRoundAsSpecified(t *testing.T) {
	for _, c := range []struct {
		metric   problem.Metric
		to       problem.Place
		decimals int
		want     int64
	}{
		{problem.Euclidean, problem.Place{X: 1.5, Y: 2}, 0, 3}, // 2.5
		{problem.Euclidean, problem.Place{X: 1, Y: 1, Z: 1}, 3, 1732},
		{problem.Manhattan, problem.Place{X: -1.3, Y: 1.3}, 0, 3}, // the sum is rounded, not its terms
		{problem.Maximum, problem.Place{X: 1, Y: -2.4, Z: 2}, 0, 2},
		{problem.Ceiling, problem.Place{X: 1, Y: 1}, 0, 2},
		{problem.Ceiling, problem.Place{X: 3, Y: 4}, 0, 5},
		{problem.PseudoEuclidean, problem.Place{X: 10}, 0, 4}, // 3.16
		{problem.PseudoEuclidean, problem.Place{X: 9, Y: 3}, 0, 3},
		{problem.Geographical, problem.Place{}, 0, 1},
		{problem.Geographical, problem.Place{X: -10.57}, 0, 1219},    // 10.95° are 1,218.996 km
		{problem.GreatCircle, problem.Place{X: 90, Y: 7}, 1, 100076}, // a quarter of a circle
	} {
		// The greater size takes the path that keeps no matrix.
		for _, n := range []int{1, 1001} {
			places := make([]problem.Place, n+1)
			places[1] = c.to
			in := must(problem.FromPlaces(places, c.metric, c.decimals))
			if in.Weight(0, 1) != c.want || in.Weight(1, 0) != c.want || in.Heaviest() < c.want {
				t.Errorf("%s to %v at n = %d: %d, heaviest %d; want %d", c.metric, c.to, n, in.Weight(0, 1), in.Heaviest(), c.want)
			}
		}
	}
}

func TestBadWeightsAndPlacesAreNamed(t *testing.T) {
	constant := func(w int64) func(u, v int) int64 { return func(_, _ int) int64 { return w } }
	weighted, none := must(problem.NewWeighted(2, 1, constant(5))), (*problem.Instance)(nil)
	for want, err := range map[string]error{
		"weighs -0.2, which is negative": failure(problem.NewWeighted(2, 1, constant(-2))),
		"n is 10001":                     failure(problem.NewWeighted(problem.MaxMatrixN+1, 0, nil)),
		"7 decimal places":               failure(problem.NewWeighted(2, 7, nil)),
		"hop limit is 0":                 failure(weighted.WithHops(0)),
		"no heavy weight":                failure(weighted.WithAlpha(3)),
		"instance is nil":                failure(none.WithHops(3)),
		"the point has none":             failure(weighted.Repair(t.Context(), nil)),
		"the point has n = 3":            failure(weighted.Repair(t.Context(), must(problem.NewEdgeSet(3)))),
		"the weights is nil":             failure(problem.NewWeighted(2, 0, nil)),
		"cheap edges is nil":             failure(problem.Build(2, 2, nil)),
		"0 places":                       failure(problem.FromPlaces(nil, problem.Euclidean, 0)),
		`unknown metric "x"`:             failure(problem.FromPlaces([]problem.Place{{}}, "x", 0)),
		"vertex 1 lies at {NaN":          failure(problem.FromPlaces([]problem.Place{{}, {X: math.NaN()}}, problem.Euclidean, 0)),
		"vertex 0 lies at {91":           failure(problem.FromPlaces([]problem.Place{{X: 91}}, problem.GreatCircle, 0)),
		"could overflow":                 failure(problem.FromPlaces([]problem.Place{{}, {X: 1e300}}, problem.Euclidean, 0)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want one with %q", err, want)
		}
	}
}
