package plain

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

// Two routines here take a short cut, and so are judged by the bare definition.

// everyShape visits every point of size n up to relabelling, with the instance in
// which just its edges are cheap.
func everyShape(t *testing.T, n int, visit func(*problem.Instance, *problem.EdgeSet)) {
	t.Helper()
	instances, err := family.Every(n, problem.DefaultAlpha)
	if err != nil {
		t.Fatal(err)
	}
	for in := range instances {
		x, err := problem.NewEdgeSet(n, slices.Collect(in.CheapEdges())...)
		if err != nil {
			t.Fatal(err)
		}
		visit(in, x)
	}
}

func TestRepairsAreTheSmallestOfAllSetsThatMend(t *testing.T) {
	const n = 6
	everyShape(t, n, func(_ *problem.Instance, x *problem.EdgeSet) {
		var want [][]int
		for size := 0; want == nil; size++ {
			for code := range uint(1) << n {
				if bits.OnesCount(code) != size {
					continue
				}
				var set []int
				y := x.Clone()
				for v := 1; v <= n; v++ {
					if code>>(v-1)&1 != 0 && !y.Has(root, v) {
						y.Flip(root, v)
						set = append(set, v)
					}
				}
				if y.TooDeep() == 0 {
					want = append(want, set)
				}
			}
		}
		slices.SortFunc(want, slices.Compare)
		if diff := cmp.Diff(want, Repairs(x, n, 1<<n)); diff != "" {
			t.Fatalf("%v (-want +got):\n%s", x, diff)
		}
	})
}

func TestSwapsAreAllFeasibleTreesTwoFlipsAway(t *testing.T) {
	const n = 6
	everyShape(t, n, func(in *problem.Instance, x *problem.EdgeSet) {
		if !x.Feasible() {
			return
		}
		want, got := map[string]int64{}, map[string]int64{}
		for i := range x.M() {
			for j := range i {
				y := x.Clone()
				y.FlipBit(i)
				if y.FlipBit(j); y.Feasible() {
					want[y.String()] = in.Cost(y) - in.Cost(x)
				}
			}
		}
		tree, _ := x.Tree()
		Swaps(in, tree, []int{1, 2, 3, 4, 5, 6}, func(change int64) bool {
			y, _ := tree.EdgeSet()
			got[y.String()] = change
			return true
		})
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("%v (-want +got):\n%s", x, diff)
		}
	})
}
