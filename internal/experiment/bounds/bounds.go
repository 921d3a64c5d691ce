// Package bounds holds the paper's run-time theorems, with the constants that
// their proofs give. docs/time-bounds.md derives each one.
package bounds

import (
	"math"

	"github.com/twohop/twohop/solver"
)

// A Bound limits the expected number of evaluations that an algorithm needs to
// meet a target, on every instance and from every start. For α ≠ 2, read (1+α)/2
// for the target 3/2.
type Bound struct {
	Theorem   string
	Algorithm solver.Algorithm
	Target    solver.Target
	// Order is the bound as the paper prints it.
	Order string
	// Exponent is the power of n in Order, with m = Θ(n²) and logarithms left out.
	Exponent int
	// At returns the bound with its constants, for n ≥ 2.
	At func(n int) float64
}

// All returns the bounds in the paper's order.
func All() []Bound {
	feasible, ratio := solver.Feasible(), solver.ThreeHalves()
	return []Bound{
		{"4.2", solver.EA, feasible, "O(m log n)", 2, sized(eaFeasible)},
		{"4.3", solver.GSEMO, feasible, "O(mn log n)", 3, sized(gsemoFeasible)},
		{"4.4", solver.GSEMO1, feasible, "O(mn)", 3, sized(gsemo1Feasible)},
		{"4.5", solver.GSEMO2, feasible, "O(m log n)", 2, sized(gsemo2Feasible)},
		{"5.1", solver.EA, ratio, "O(m⁶n)", 13, sized(eaRatio)},
		{"5.2", solver.GSEMO, ratio, "O(m⁶n²)", 14, sized(gsemoRatio)},
		{"5.2", solver.GSEMO1, ratio, "O(m⁶n)", 13, sized(gsemo1Ratio)},
		{"5.3", solver.GSEMO2, ratio, "O(m⁴n)", 9, sized(gsemo2Ratio)},
		{"6.1", solver.VertexEA, ratio, "O(n⁴)", 4, sized(vertexRatio)},
	}
}

// For returns the least bound whose order applies to a target when a heavy edge
// weighs alpha, and false if the paper has none. Every feasible tree is within α
// of the optimum, and (1+α)/2 takes the place of 3/2.
func For(a solver.Algorithm, target solver.Target, alpha int64) (Bound, bool) {
	for _, b := range All() {
		applies := target.MaxCost(2) >= 1+alpha
		if b.Target == solver.Feasible() {
			applies = target.MaxCost(1) >= alpha
		}
		if b.Algorithm == a && applies {
			return b, true
		}
	}
	return Bound{}, false
}

func sized(bound func(n, m float64) float64) func(int) float64 {
	return func(n int) float64 { return bound(float64(n), float64(n)*float64(n+1)/2) }
}

// wait bounds the expected time until one given member of a population has
// exactly k given bits flipped.
func wait(population, bits, k float64) float64 { return math.E * population * math.Pow(bits, k) }

func harmonic(k float64) float64 {
	sum := 0.0
	for ; k >= 1; k-- {
		sum += 1 / k
	}
	return sum
}

func eaFeasible(n, m float64) float64 { return 1 + 2*wait(1, m, 1)*harmonic(m+n) }

func gsemoFeasible(n, m float64) float64 { return 1 + wait(n+1, m, 1)*(harmonic(m)+harmonic(n)) }

func gsemo1Feasible(n, m float64) float64 { return 1 + wait(2, m, 1)*(harmonic(max(n, m-n))+2*n) }

func gsemo2Feasible(n, m float64) float64 {
	return 1 + 2*wait(1, m, 1)*harmonic(n) + wait(2, m, 1)*harmonic(m-n)
}

func eaRatio(n, m float64) float64     { return eaFeasible(n, m) + n*wait(1, m, 6) }
func gsemoRatio(n, m float64) float64  { return gsemoFeasible(n, m) + n*wait(n+1, m, 6) }
func gsemo1Ratio(n, m float64) float64 { return gsemo1Feasible(n, m) + n*wait(2, m, 6) }

func gsemo2Ratio(n, m float64) float64 {
	return gsemo2Feasible(n, m) + n*(wait(2, m, 4)+wait(2, m, 2))
}

// The 3 pays for the first point, and for leaving the empty set.
func vertexRatio(n, _ float64) float64 { return 3 + n*wait(1, n, 3) }

// TwoFlips bounds the time that GSEMO-1 takes for two given flips in turn, the first
// point included. Section 3.2 takes that for the time of a swap.
func TwoFlips(n int) float64 { return 1 + 2*wait(2, float64(n*(n+1)/2), 1) }
