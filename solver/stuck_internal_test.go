package solver

import (
	"maps"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
)

// On this instance, hub, no single swap improves the trap, but two ties lead to one
// that does. A run gets there long before it looks, so the search is asked directly.
func TestPlateauWithAnExitIsNotClosed(t *testing.T) {
	in, err := problem.New(4, 2, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}})
	if err != nil {
		t.Fatal(err)
	}
	local, err := ParseMutation("local")
	if err != nil {
		t.Fatal(err)
	}
	r := &run{Config: Config{Algorithm: EA}, definition: EA.definition(), ctx: t.Context(), in: in, law: local.law(10)}
	for _, c := range []struct {
		tree      problem.Tree
		allowance int64
		closed    bool
	}{
		{problem.Tree{0, 0, 1, 1, 1}, 1e6, false},
		{problem.Tree{0, 0, 0, 2, 2}, 1e6, true},
		{problem.Tree{0, 0, 0, 2, 2}, 30, false}, // it gives up
	} {
		x, err := c.tree.EdgeSet()
		if err != nil {
			t.Fatal(err)
		}
		p := plateau{run: r, population: []Member{EA.Evaluate(in, Point{Edges: x})}, allowance: c.allowance, seen: map[string]bool{}}
		if got := p.closedUnderAll(); got != c.closed {
			t.Errorf("%v with an allowance of %d: closed is %t", c.tree, c.allowance, got)
		}
	}
}

// The search by sets of children must give the answer of that by points, and meet
// the same sets. The trees are those in which short runs end.
func TestSearchBySwapsAgreesWithSearchByPoints(t *testing.T) {
	local, err := ParseMutation("local")
	if err != nil {
		t.Fatal(err)
	}
	rng, answers := seed.Rand(1), map[bool]int{}
	for i := range 400 {
		n := 2 + i%5
		in, err := problem.NewWeighted(n, 0, func(_, _ int) int64 { return rng.Int64N(int64(2 + i%3)) })
		if err != nil {
			t.Fatal(err)
		}
		c := Config{Algorithm: EA, Mutation: local, Start: StartAt(make(problem.Tree, n+1).Edges()), Budget: 1 + rng.Int64N(1500)}
		result, err := Run(t.Context(), in, rng, c)
		if err != nil {
			t.Fatal(err)
		}
		x, _ := result.Tree.EdgeSet()
		search := func() *plateau {
			r := &run{Config: c, definition: EA.definition(), ctx: t.Context(), in: in, law: local.law(x.M())}
			return &plateau{run: r, population: []Member{EA.Evaluate(in, Point{Edges: x})}, allowance: 1e9, seen: map[string]bool{}}
		}
		bySwaps, byPoints := search(), search()
		got, want := bySwaps.closed(), byPoints.closedUnderAll()
		if answers[want]++; got != want || !bySwaps.onlySingleSwaps() {
			t.Fatalf("%v at %v: closed is %t, want %t", in, x, got, want)
		}
		sets := map[string]bool{}
		for key := range byPoints.seen {
			var children []byte
			for _, bit := range []byte(key) {
				if e := problem.EdgeAt(int(bit)); e.U == problem.Root {
					children = append(children, byte(e.V))
				}
			}
			sets[string(children)] = true
		}
		if want && !maps.Equal(sets, bySwaps.seen) {
			t.Fatalf("%v at %v: the sets are %#v, want %#v", in, x, bySwaps.seen, sets)
		}
	}
	if min(answers[true], answers[false]) < 40 {
		t.Errorf("closed or not, the counts are %v", answers)
	}
}
