package plain

import (
	"math/big"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Evaluate returns the fitness of x under any of the five algorithms, and whether
// x stands for a feasible tree.
func Evaluate(a solver.Algorithm, in *problem.Instance, x solver.Point) (fitness solver.Vector, feasible bool) {
	if a == solver.VertexEA {
		cost, feasible := CheapestWith(in, x.Vertices)
		if !feasible {
			cost = heaviest(in)*int64(in.N()) + 1
		}
		// A forbidden pair weighs more than any tree without one.
		return solver.Vector{Second: solver.Score{Base: cost}}, feasible && (!in.Forbids() || cost < heaviest(in))
	}
	m, repairSize := Measure(in, x.Edges), 0
	if a == solver.GSEMO2 {
		repairSize = len(RepairsAt(in.Hops(), x.Edges, in.N(), 1)[0])
	}
	return Fitness(a, m, repairSize), m.Feasible()
}

// Fitness returns the fitness of a point under an edge-based algorithm (Section 3),
// from its measures and |V_d|.
func Fitness(a solver.Algorithm, m Measures, repairSize int) solver.Vector {
	score := func(base int64, penalty int) solver.Score { return solver.Score{Base: base, Penalty: int64(penalty)} }
	switch a {
	case solver.EA:
		return solver.Vector{Second: score(m.Cost, 2*m.TooFar+m.Excess)}
	case solver.GSEMO2:
		return solver.Vector{First: score(int64(repairSize), m.Components-1), Second: score(m.Cost, m.Excess)}
	}
	return solver.Vector{First: score(int64(m.Weight), 0), Second: score(m.Cost, m.TooFar)}
}

// heaviest returns α, or with other weights the greatest.
func heaviest(in *problem.Instance) int64 {
	greatest := in.Alpha()
	for v := 1; v <= in.N() && !in.TwoValued(); v++ {
		for u := range v {
			greatest = max(greatest, in.Weight(u, v))
		}
	}
	return greatest
}

// Number returns Base + (α−1)·m²·Penalty. With other weights the greatest, or 1,
// stands for α−1.
func Number(in *problem.Instance, s solver.Score) *big.Int {
	m := int64(in.N()) * int64(in.N()+1) / 2
	number := big.NewInt(m * m)
	unit := in.Alpha() - 1
	if !in.TwoValued() {
		unit = max(heaviest(in), 1)
	}
	number.Mul(number, big.NewInt(unit))
	number.Mul(number, big.NewInt(s.Penalty))
	return number.Add(number, big.NewInt(s.Base))
}

// Dominates reports whether y ≽ z under the algorithm (Section 3.2). Under a
// (1+1) EA that is f(y) ≤ f(z).
func Dominates(a solver.Algorithm, n int, y, z solver.Vector) bool {
	less := func(s, t solver.Score) bool {
		return s.Penalty < t.Penalty || s.Penalty == t.Penalty && s.Base < t.Base
	}
	bothIn := func(low, high int) bool {
		in := func(s solver.Score) bool { return s.Penalty == 0 && int64(low) <= s.Base && s.Base <= int64(high) }
		return in(y.First) && in(z.First)
	}
	if y.First == z.First {
		return !less(z.Second, y.Second)
	}
	if a == solver.GSEMO1 {
		fromY, fromZ := y.First.Base-int64(n), z.First.Base-int64(n)
		return !bothIn(n, n+1) && fromY*fromY < fromZ*fromZ
	}
	if a == solver.GSEMO2 {
		return !bothIn(0, 1) && less(y.First, z.First)
	}
	return !bothIn(0, n) && less(y.First, z.First)
}

// Select returns the population that follows when y is offered to it, and whether
// y was accepted: lines 8 and 9 of Algorithms 2 to 4, or line 6 of Algorithm 1.
func Select(a solver.Algorithm, n int, population []solver.Member, y solver.Member) ([]solver.Member, bool) {
	for _, w := range population {
		if Dominates(a, n, w.Fitness, y.Fitness) && w.Fitness != y.Fitness {
			return population, false
		}
	}
	next := []solver.Member{y}
	for _, z := range population {
		if !Dominates(a, n, y.Fitness, z.Fitness) {
			next = append(next, z)
		}
	}
	return next, true
}
