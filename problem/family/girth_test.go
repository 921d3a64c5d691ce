package family

import (
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
)

// shortestCycle takes each edge out in turn, and searches for another way between
// its ends.
func shortestCycle(k int, edges []problem.Edge) int {
	at := make([][]int, k)
	for i, e := range edges {
		at[e.U], at[e.V] = append(at[e.U], i), append(at[e.V], i)
	}
	shortest := k + 1
	for without, e := range edges {
		depth := map[int]int{e.U: 0}
		for queue := []int{e.U}; len(queue) > 0 && depth[queue[0]]+2 < shortest; queue = queue[1:] {
			for _, i := range at[queue[0]] {
				w := edges[i].U + edges[i].V - queue[0]
				if _, seen := depth[w]; !seen && i != without {
					depth[w], queue = depth[queue[0]]+1, append(queue, w)
				}
			}
		}
		if d, found := depth[e.V]; found {
			shortest = min(shortest, d+1)
		}
	}
	return shortest
}

// These are the lengths that the manual gives.
func TestTheShortestCycleOfGirthGrows(t *testing.T) {
	for n, want := range map[int]int{8: 2, 12: 2, 16: 3, 20: 3, 24: 4, 28: 4, 32: 3, 48: 3, 64: 3, 128: 3, 256: 3, 1024: 4} {
		k, pairs := girthShape(n)
		if got := shortestCycle(k, withLongCycles(k, pairs)); got != want {
			t.Errorf("n = %d: the shortest cycle has %d centres, want %d", n, got, want)
		}
	}
}

func TestTrapsAndOptimaOfGirthAndDecoys(t *testing.T) {
	check := func(f Family, n, trapped, optimal int) {
		in, err := f.Generate(Params{Size: n}, nil)
		if err != nil {
			t.Fatal(err)
		}
		optimum, err := exact.Optimum(t.Context(), in)
		if trap := f.trap(n); err != nil || !trap.Feasible() || in.TreeCost(trap) != int64(n+trapped) || optimum != int64(n+optimal) {
			t.Errorf("%s at n = %d: the trap costs %d and the optimum %d (%v); want n + %d and n + %d", f.Name, n, in.TreeCost(trap), optimum, err, trapped, optimal)
		}
	}
	for n := girth.minSize; n <= 70; n++ {
		k, pairs := girthShape(n)
		check(girth, n, pairs, k)
		if q := n / decoyShare; q > 0 {
			check(decoys, n, n-4*q, 3*q)
		}
	}
}
