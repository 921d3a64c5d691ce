package proofs

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// At most C(n,j)·nʲ feasible trees are j swaps from a given one, and in at most
// 2·C(n,j−1)·nʲ⁻¹ of them a given vertex has a given new parent.
func TestFewTreesAreSeveralSwapsAway(t *testing.T) {
	const n = 6
	type change struct{ swaps, vertex, parent int } // vertex 0 counts them all
	bound := func(j int) int { return combin.Binomial(n, j) * int(math.Pow(n, float64(j))) }
	trees := twoHopTrees(n)
	for _, from := range trees {
		if !slices.IsSorted(from) { // one of each shape, and some more
			continue
		}
		count := map[change]int{}
		for _, to := range trees {
			swaps := 0
			for v := 1; v <= n; v++ {
				if to[v] != from[v] && to[from[v]] != v {
					swaps++
				}
			}
			for v := range to {
				if v == problem.Root || to[v] != from[v] {
					count[change{swaps, v, to[v]}]++
				}
			}
		}
		for c, got := range count {
			if got > bound(c.swaps) || c.vertex != problem.Root && got > 2*bound(c.swaps-1) {
				t.Fatalf("from %v, %d trees have %+v", from, got, c)
			}
		}
		if count[change{swaps: 2}] < n {
			t.Fatalf("from %v, only %d trees are two swaps away", from, count[change{swaps: 2}])
		}
	}
}

// safePath returns the trees after each swap of the proof, up to the first cheaper one.
func safePath(in *problem.Instance, x problem.Tree, m solver.Move) (path []problem.Tree) {
	const r = problem.Root
	// Each swap gives one or two vertices a new parent.
	swaps := map[solver.Operation][][]int{
		1: {{m.V1, r}}, 2: {{m.V2, m.V1}}, 3: {{m.V1, m.V2}},
		4: {{m.V1, r}, {m.V2, m.V1}},
		5: {{m.V2, r}, {m.V1, m.V2}, {m.V1, r, m.V2, m.V1}, {m.V3, m.V1}},
	}[m.Operation]
	at := x
	for _, swap := range swaps {
		if in.TreeCost(at) != in.TreeCost(x) {
			break
		}
		at = slices.Clone(at)
		for pair := range slices.Chunk(swap, 2) {
			at[pair[0]] = pair[1]
		}
		path = append(path, at)
	}
	return path
}

// Each path is ties and then an improvement. All paths that make the same swap at the
// same place have moved the same vertices before it, at most two.
func TestASwapTellsWhichVerticesHaveMoved(t *testing.T) {
	const n = 5
	type place struct {
		in        *problem.Instance
		from, to  [n + 1]int
		operation solver.Operation
		step      int
	}
	moved, longest := map[place][2]int{}, 0
	everyTreeAbove(t, n, func(in *problem.Instance, x problem.Tree, _ int64) {
		for _, m := range plain.Moves(in, x) {
			path, from := safePath(in, x, m), x
			longest = max(longest, len(path))
			for i, to := range path {
				if saved := in.TreeCost(x) - in.TreeCost(to); !plain.TwoHop(to) || saved < 0 || saved > 0 != (i == len(path)-1) {
					t.Fatalf("%v: from %v the path is %v", in, x, path)
				}
				movers := [2]int{m.V1, m.V2}
				if m.Operation == 4 {
					movers[1] = 0
				}
				at := place{in, [n + 1]int(from), [n + 1]int(to), m.Operation, i}
				if earlier, seen := moved[at]; seen && i > 0 && earlier != movers {
					t.Fatalf("%v: the swap from %v to %v follows moves of %v, and of %v", in, from, to, earlier, movers)
				}
				moved[at], from = movers, to
			}
		}
	})
	if longest != 4 {
		t.Errorf("the longest path has %d swaps", longest)
	}
}
