package solver

import (
	"testing"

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
		if got := p.closed(); got != c.closed {
			t.Errorf("%v with an allowance of %d: closed is %t", c.tree, c.allowance, got)
		}
	}
}
