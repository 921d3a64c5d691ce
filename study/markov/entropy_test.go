package markov_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/solver"
)

// A walk is a (1+1) EA on its feasible points, in continuous time at rate 1, as in
// the entropy lemma of docs/proofs.md.
type walk struct {
	points []landscape.Point
	cost   []int64
	rates  *mat.Dense // the generator
}

func walkOn(l *landscape.Landscape) (w walk) {
	for x := range landscape.Point(1) << l.Bits() {
		if !l.OnVertices() && x.Weight() != l.N {
			continue
		}
		if class := l.ClassOf(x); class.Feasible {
			w.points, w.cost = append(w.points, x), append(w.cost, class.Fitness.Second.Base)
		}
	}
	w.rates = mat.NewDense(len(w.points), len(w.points), nil)
	for i, x := range w.points {
		for j, y := range w.points {
			if i != j && w.cost[j] <= w.cost[i] {
				w.rates.Set(i, j, l.ChanceOf(x, y))
				w.rates.Set(i, i, w.rates.At(i, i)-l.ChanceOf(x, y))
			}
		}
	}
	return w
}

// after returns the law at a time of at most 1 from each start. The series has no
// negative term, so small probabilities keep their digits.
func (w walk) after(time float64) *mat.Dense {
	size := len(w.points)
	var step, term, sum mat.Dense
	term.CloneFrom(mat.NewDiagDense(size, slices.Repeat([]float64{1}, size)))
	step.Add(&term, w.rates)
	term.Scale(math.Exp(-time), &term)
	sum.CloneFrom(&term)
	for k := 1.0; mat.Max(&term) > 1e-18; k++ {
		term.Mul(&term, &step)
		term.Scale(time/k, &term)
		sum.Add(&sum, &term)
	}
	return &sum
}

// terms returns the derivative of the entropy, from the generator, and the lemma's E
// and J.
func (w walk) terms(law []float64) (derivative, e, j float64) {
	roots := make([]float64, len(law))
	for x, mass := range law {
		roots[x] = math.Sqrt(mass)
	}
	for y := range law {
		change := 0.0
		for x := range law {
			q := w.rates.At(x, y)
			if change += law[x] * q; w.cost[x] > w.cost[y] {
				j += law[x] * q
			} else if w.cost[x] == w.cost[y] && x < y {
				e += q * (roots[x] - roots[y]) * (roots[x] - roots[y])
			}
		}
		if law[y] > 0 {
			derivative -= change * math.Log(law[y])
		}
	}
	return derivative, e, j
}

// leastA returns the least A with p ≤ A·(E+J) for every law. On the points above the
// goal, E+J is a quadratic form in the roots of the law, and p is their squared length.
func (w walk) leastA(t *testing.T, goal int64) float64 {
	var above []int
	for x, cost := range w.cost {
		if cost > goal {
			above = append(above, x)
		}
	}
	form := mat.NewSymDense(len(above), nil)
	for i, x := range above {
		for j, y := range above {
			if w.cost[x] == w.cost[y] {
				form.SetSym(i, j, -w.rates.At(x, y))
			}
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(form, false) {
		t.Fatal("no eigenvalues")
	}
	return 1 / eigen.Values(nil)[0]
}

// Along the exact law from several starts, at times that double up to the lemma's
// own, this checks H′ ≥ 4E + J ln J and the bound on τ·p(τ) that follows. Then it
// holds the bound on the expected time against Expect.
func TestEntropyLemma(t *testing.T) {
	cases := []struct {
		a      solver.Algorithm
		family string
		n      int
		target solver.Target
	}{
		{solver.EA, "hub", 4, solver.Optimum()},
		{solver.VertexEA, "twins", 6, solver.Optimum()},
		{solver.EA, "hub", 5, solver.Optimum()},
		{solver.VertexEA, "spider", 7, solver.Optimum()},
		{solver.VertexEA, "hub", 8, solver.ThreeHalves()},
	}
	if testing.Short() {
		cases = cases[:2]
	}
	var needsLogarithm, needsFour bool
	for _, c := range cases {
		in := generate(t, c.family, c.n)
		l := landscape.New(c.a, in)
		w := walkOn(l)
		goal, n := c.target.MaxCost(slices.Min(w.cost)), float64(c.n)
		a := w.leastA(t, goal)
		budget := a * (math.Log(float64(len(w.points)))/4 + n*math.Log(a)/4 + n)
		halved := budget / (0.5 - 1/(4*math.E)) // the τ from which p(τ) ≤ 1/2

		worst := slices.Index(w.cost, slices.Max(w.cost))
		for time, laws := 1.0/16, w.after(1.0/16); time < 2*halved; time *= 2 {
			for start := worst % (1 + len(w.points)/8); start < len(w.points); start += 1 + len(w.points)/8 {
				law, p := laws.RawRowView(start), 0.0
				for x, mass := range law {
					if w.cost[x] > goal {
						p += mass
					}
				}
				const rounding = 1e-13
				derivative, e, j := w.terms(law)
				least := 4*e + j*math.Log(max(j, math.SmallestNonzeroFloat64))
				if !(derivative >= least-rounding && p <= a*(e+j+rounding) && time*p <= budget+time/(4*math.E)) {
					t.Fatalf("%s on %v from %v at time %g: H′ = %g, E = %g, J = %g, p = %g, A = %g", c.a, in, l.Unpack(w.points[start]), time, derivative, e, j, p, a)
				}
				needsLogarithm = needsLogarithm || derivative < 4*e-1e-9
				needsFour = needsFour || derivative < least+e/4-1e-9
			}
			laws.Mul(laws, laws)
		}

		if c.a == solver.EA && c.n == 5 {
			continue // Expect takes seconds there
		}
		x := l.Unpack(w.points[worst])
		tree, _ := x.Tree(in)
		if time := expect(t, in, c.a, solver.StartAt(tree.Edges()), c.target) - 1; !(0 < time && time <= 2*halved) {
			t.Errorf("%s on %v: the time from %v is %g, and the lemma's bound %g", c.a, in, x, time, 2*halved)
		} else {
			t.Logf("%s on %v: A = %.4g, time %.4g, bound %.4g", c.a, in, a, time, 2*halved)
		}
	}
	// Neither stronger inequality holds, so the check could have failed.
	if !needsLogarithm || !needsFour {
		t.Errorf("J ln J was needed: %t; 4.25 would have been too much: %t", needsLogarithm, needsFour)
	}
}
