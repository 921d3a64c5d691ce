package proofs

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
)

// A point of weight n+1 has at least N_{d>2}+1 edges whose removal keeps N_{d>2}.
func TestHeavyMemberHasManySpareEdges(t *testing.T) {
	for n := 2; n <= 5; n++ {
		x, err := problem.NewEdgeSet(n)
		if err != nil {
			t.Fatal(err)
		}
		attained := false
		for step := uint(1); step < 1<<x.M(); step++ {
			if x.FlipBit(bits.TrailingZeros(step)); x.Size() != n+1 { // a Gray code
				continue
			}
			far, spare := x.TooFar(), 0
			for _, e := range slices.Collect(x.Edges()) {
				x.Flip(e.U, e.V)
				if x.TooFar() == far {
					spare++
				}
				x.Flip(e.U, e.V)
			}
			if spare < far+1 {
				t.Fatalf("%v has %d vertices too far, and %d spare edges", x, far, spare)
			}
			attained = attained || spare == far+1
		}
		if n >= 3 && !attained {
			t.Errorf("n = %d: the bound is never attained", n)
		}
	}
}

// primed reports whether one more swap gives a feasible tree cheaper than
// cost, or one with |V_d| = 1 that is cheaper by 2.
func primed(t *testing.T, in *problem.Instance, z problem.Tree, cost int64) bool {
	for next := range rehangings(z) {
		if saved := cost - in.TreeCost(next); saved >= 1 && plain.TwoHop(next) || saved >= 2 && repairSize(t, next) == 1 {
			return true
		}
	}
	return false
}

func repairSize(t *testing.T, tree problem.Tree) int {
	x, err := tree.EdgeSet()
	check(t, err)
	return plain.RepairSize(x, 2)
}

// A tree that is d above 3/2 has at least d swaps that improve it, or that give a
// primed second member of GSEMO-2.
func TestATreeAboveThreeHalvesHasManyUsefulSwaps(t *testing.T) {
	needsPriming := 0
	above := func(in *problem.Instance, x problem.Tree, optimum int64) {
		cost, improving, priming := in.TreeCost(x), 0, 0
		for z := range rehangings(x) {
			switch {
			case in.TreeCost(z) != cost-1:
			case plain.TwoHop(z):
				improving++
			case repairSize(t, z) == 1 && primed(t, in, z, cost):
				priming++
			}
		}
		twiceD := int(2*cost - 3*optimum)
		if 2*(improving+priming) < twiceD {
			t.Fatalf("%v, %v: 2d = %d, with %d improving and %d priming swaps", in, x, twiceD, improving, priming)
		}
		if 2*improving < twiceD {
			needsPriming++
		}
	}
	for n := 3; n <= 5; n++ {
		everyTreeAbove(t, n, above)
	}
	// These need two leaves under the centre before it can rise.
	for _, name := range []string{"hub", "anchors", "pinwheel", "stars", "decoys"} {
		in, trap := trapped(t, name, 21)
		optimum, err := exact.Optimum(t.Context(), in)
		check(t, err)
		above(in, trap, optimum)
	}
	if needsPriming == 0 {
		t.Error("no tree needed the second member")
	}
}
