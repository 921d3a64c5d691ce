package family_test

import (
	"math"
	"testing"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

func TestEuclideanWeightsAreRoundedLengths(t *testing.T) {
	for name, root := range map[string]problem.Place{"euclidean": {X: 500, Y: 500}, "euclidean-corner": {}} {
		in := generate(t, name, family.Params{Size: 30, Hops: 3}, 1)
		places := in.Places()
		if places[problem.Root] != root || in.Hops() != 3 {
			t.Errorf("%s: the root lies at %v, with %d hops", name, places[problem.Root], in.Hops())
		}
		for v, p := range places {
			for u, q := range places[:v] {
				if want := int64(math.Round(math.Hypot(p.X-q.X, p.Y-q.Y))); in.Weight(u, v) != want {
					t.Fatalf("%s: %v to %v weighs %d, not %d", name, p, q, in.Weight(u, v), want)
				}
			}
		}
	}
}

func TestMetricKeepsTheTriangleInequality(t *testing.T) {
	const n = 25
	in := generate(t, "metric", family.Params{Size: n}, 1)
	for i := range int(in.M()) {
		for via := range n + 1 {
			if e := problem.EdgeAt(i); in.Weight(e.U, e.V) < 1 || in.Weight(e.U, e.V) > in.Weight(e.U, via)+in.Weight(via, e.V) {
				t.Fatalf("edge %v weighs %d, and the way through %d less", e, in.Weight(e.U, e.V), via)
			}
		}
	}
}
