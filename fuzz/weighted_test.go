package fuzz

import (
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
)

// FuzzWeighted holds Solve, finished and stopped, and Greedy against a plain search.
// A byte is a weight, or from 240 up a forbidden pair. The stretch moves the weights
// towards the greatest allowed, and keeps their lowest bit where it was.
func FuzzWeighted(f *testing.F) {
	f.Add(uint8(4), uint8(2), uint8(0), uint16(50), []byte{3, 9, 4, 8, 6, 1, 7, 9, 2, 5})
	f.Add(uint8(6), uint8(3), uint8(0), uint16(900), []byte{0, 255, 1, 255, 0, 2, 7})
	f.Add(uint8(3), uint8(1), uint8(0), uint16(1), []byte{255, 255, 0})
	f.Add(uint8(11), uint8(1), uint8(45), uint16(5000), []byte("huge weights that differ in their last bit"))
	f.Add(uint8(7), uint8(2), uint8(20), uint16(9000), []byte("\x00\xe0\x01no triangle\x02\xd0 inequality"))
	f.Fuzz(func(t *testing.T, size, limit, stretch uint8, work uint16, data []byte) {
		hops := 1 + int(limit%5)
		n := int(size) % []int{1: 9, 2: 12, 3: 8, 4: 7, 5: 6}[hops]
		in, err := problem.NewWeighted(n, 0, func(u, v int) int64 {
			if len(data) == 0 {
				return 0
			}
			b := int64(data[problem.Edge{U: u, V: v}.Index()%len(data)])
			if b >= 240 {
				return problem.Forbidden
			}
			return b&^1<<(stretch%45) | b&1
		})
		if err == nil {
			in, err = in.WithHops(hops)
		}
		if err != nil {
			t.Fatal(err)
		}
		optimum, exists := plain.Optimum(in)
		check := func(got exact.Result, err error) exact.Result {
			if (err == nil) != exists || exists && (!plain.FeasibleTree(in, got.Tree) || in.TreeCost(got.Tree) != got.Cost || got.LowerBound > optimum) {
				t.Fatalf("%v: got %+v, %v; the optimum is %d, %t", in, got, err, optimum, exists)
			}
			return got
		}
		check(exact.GreedyContext(t.Context(), in))
		check(exact.Solve(t.Context(), in, exact.Options{MaxWork: 1 + int64(work)}))
		if got := check(exact.Solve(t.Context(), in, exact.Options{Jobs: 2})); exists && (!got.Optimal || got.Cost != optimum) {
			t.Fatalf("%v: got %+v; the optimum is %d", in, got, optimum)
		}
	})
}
