package bounds_test

import (
	"math"
	"testing"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/solver"
)

// The values are the formulas of docs/time-bounds.md at n = 3, where m = 6.
func TestConstants(t *testing.T) {
	const e, h3, h6, h9 = math.E, 11.0 / 6, 49.0 / 20, 7129.0 / 2520
	const t42, t43, t44, t45 = 1 + 12*e*h9, 1 + 24*e*(h6+h3), 1 + 12*e*h3 + 72*e, 1 + 24*e*h3
	want := []float64{t42, t43, t44, t45, t42 + 3*e*46656, t43 + 12*e*46656, t44 + 6*e*46656, t45 + 6*e*(1296+36), 3 + 81*e}
	for i, b := range bounds.All() {
		if got := b.At(3); math.Abs(got/want[i]-1) > 1e-12 {
			t.Errorf("theorem %s, %s: %v, want %v", b.Theorem, b.Algorithm, got, want[i])
		}
		// A logarithm adds about 1/ln n to the slope.
		if extra := math.Log2(b.At(1000)/b.At(500)) - float64(b.Exponent); extra < -0.02 || extra > 0.2 {
			t.Errorf("theorem %s, %s: the slope is off its exponent %d by %.2f", b.Theorem, b.Algorithm, b.Exponent, extra)
		}
	}
}

func TestFor(t *testing.T) {
	for _, c := range []struct {
		algorithm solver.Algorithm
		target    string
		alpha     int64
		theorem   string
	}{
		{solver.EA, "feasible", 2, "4.2"},
		{solver.EA, "2", 2, "4.2"},
		{solver.EA, "1.9", 2, "5.1"},
		{solver.EA, "3/2", 2, "5.1"},
		{solver.EA, "1.49", 2, ""},
		{solver.EA, "optimum", 2, ""},
		{solver.GSEMO2, "3/2", 5, ""},
		{solver.GSEMO2, "3", 5, "5.3"},
		{solver.VertexEA, "feasible", 2, "6.1"},
	} {
		target, err := solver.ParseTarget(c.target)
		if err != nil {
			t.Fatal(err)
		}
		if b, ok := bounds.For(c.algorithm, target, c.alpha); b.Theorem != c.theorem || ok != (c.theorem != "") {
			t.Errorf("%+v: got theorem %q", c, b.Theorem)
		}
	}
}
