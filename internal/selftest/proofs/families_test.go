package proofs

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

func trapped(t *testing.T, name string, n int) (*problem.Instance, problem.Tree) {
	t.Helper()
	f, err := family.Lookup(name)
	check(t, err)
	in, err := f.Generate(family.Params{Size: n}, nil)
	check(t, err)
	trap, err := f.Trap(n)
	check(t, err)
	return in, trap
}

func TestHardTrapsMissThreeHalves(t *testing.T) {
	for name, least := range map[string]int{"hub": 8, "anchors": 8, "pinwheel": 8, "stars": 10, "twins": 5, "decoys": 21} {
		for n := least; n <= 100; n++ {
			in, trap := trapped(t, name, n)
			optimum, err := exact.Optimum(t.Context(), in)
			if cost := in.TreeCost(trap); err != nil || !trap.Feasible() || 2*cost <= 3*optimum {
				t.Errorf("%s at n = %d: the trap costs %d and the optimum %d (%v)", name, n, cost, optimum, err)
			}
		}
	}
}

// At n = 8 the centre is 1, the one pair is 2-3, and the spare vertices are 4 to 8.
func TestPinwheelIsLeftOnlyByTurningOverASpareVertex(t *testing.T) {
	in, trap := trapped(t, "pinwheel", 8)
	plateau, exits := 0, 0
	for _, x := range twoHopTrees(8) {
		if x[1] == problem.Root || in.TreeCost(x) > in.TreeCost(trap) {
			continue
		}
		if plateau++; in.TreeCost(x) < in.TreeCost(trap) || x[2] != 3 && x[3] != 2 {
			t.Fatalf("%v is cheaper than the trap, or its pair is no branch", x)
		}
		lifts := false
		plain.Swaps(in, x, []int{1, 2, 3, 4, 5, 6, 7, 8}, func(change int64) bool {
			lifts = lifts || change <= 0 && x[1] == problem.Root
			return true
		})
		if onlyChild := x[1] >= 4 && !slices.Contains(x[2:], x[1]); lifts != onlyChild {
			t.Fatalf("%v: a swap lifts the centre: %t", x, lifts)
		} else if lifts {
			exits++
		}
	}
	if exits == 0 || exits == plateau {
		t.Errorf("%d of %d trees have an exit", exits, plateau)
	}
}

// Every 2-hop tree costs at least as much as the one that its root's children decode
// to, so the vertex sets speak for both representations.
func TestGirthIsLeftOnlyByLiftingACycle(t *testing.T) {
	for _, n := range []int{8, 13, 16, 17} {
		in, trap := trapped(t, "girth", n)
		k, lifted := n/4, 0
		for s := range vertexSets(n) {
			centres, inside := 0, 0
			for c := 1; c <= k; c++ {
				if s[c] {
					centres++
				}
			}
			for a := k + 1; a < n; a += 2 {
				if s[in.Neighbours(a)[0]] && s[in.Neighbours(a + 1)[0]] {
					inside++
				}
			}
			x, _ := in.Decode(s)
			// With as many edges as vertices, the lifted centres hold a cycle.
			if above := in.TreeCost(x) - in.TreeCost(trap); above < int64(centres-inside) {
				t.Fatalf("n = %d: %v is %d above the trap, with %d centres and %d pairs between them", n, s, above, centres, inside)
			} else if above < 0 {
				lifted++
			}
		}
		if lifted == 0 {
			t.Errorf("n = %d: nothing is cheaper than the trap", n)
		}
	}
}
