// Package plain holds the paper's definitions in their slowest and most obvious
// form. It asks packages problem and solver for nothing but "is this edge chosen"
// and "what does it weigh", and so can judge them.
package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// Measures are the quantities of Section 2, for one point.
type Measures struct {
	Weight     int   // |x|₁
	Excess     int   // max{|x|₁ − n, 0}
	Cost       int64 // c(x)
	TooFar     int   // N_{d>2}(x)
	Components int   // N_cc(x)
}

// Measure returns the measures of x.
func Measure(in *problem.Instance, x *problem.EdgeSet) Measures {
	var m Measures
	for v := range x.N() + 1 {
		for u := range v {
			if x.Has(u, v) {
				m.Weight++
				m.Cost += in.Weight(u, v)
			}
		}
		if !near(x, v) {
			m.TooFar++
		}
	}
	m.Excess = max(m.Weight-x.N(), 0)
	seen := make([]bool, x.N()+1)
	for v := range seen {
		if !seen[v] {
			m.Components++
			visit(x, v, seen)
		}
	}
	return m
}

// Feasible reports whether the point is a 2-hop spanning tree. With no vertex too
// far it is connected, and then it is a tree unless it has more than n edges.
func (m Measures) Feasible() bool { return m.TooFar == 0 && m.Excess == 0 }

// near reports whether v is at most two edges from the root.
func near(x *problem.EdgeSet, v int) bool {
	if v == problem.Root || x.Has(problem.Root, v) {
		return true
	}
	for u := 1; u <= x.N(); u++ {
		if x.Has(problem.Root, u) && x.Has(u, v) {
			return true
		}
	}
	return false
}

func visit(x *problem.EdgeSet, v int, seen []bool) {
	seen[v] = true
	for u := range seen {
		if !seen[u] && x.Has(v, u) {
			visit(x, u, seen)
		}
	}
}

// Deep returns the vertices that N_{n≥d>2}(x) counts: those connected to the root,
// but not within two edges.
func Deep(x *problem.EdgeSet) []int {
	connected := make([]bool, x.N()+1)
	visit(x, problem.Root, connected)
	var deep []int
	for v := range connected {
		if connected[v] && !near(x, v) {
			deep = append(deep, v)
		}
	}
	return deep
}

// Repairs returns up to limit of the sets that fit the definition of V_d(x): the
// smallest sets whose edges to the root, once added, leave no vertex too deep.
// It looks no further than maxSize vertices, and returns none if that is too few.
func Repairs(x *problem.EdgeSet, maxSize, limit int) [][]int {
	x = x.Clone()
	var found [][]int
	var try func(chosen []int, more int)
	try = func(chosen []int, more int) {
		deep := Deep(x)
		if len(deep) == 0 {
			set := slices.Sorted(slices.Values(chosen))
			if !slices.ContainsFunc(found, func(old []int) bool { return slices.Equal(old, set) }) {
				found = append(found, set)
			}
			return
		}
		// A vertex comes within two edges only if it or a neighbour is joined to the root.
		for v := 1; v <= x.N() && more > 0 && len(found) < limit; v++ {
			if v == deep[0] || x.Has(v, deep[0]) {
				x.Flip(problem.Root, v)
				try(append(chosen, v), more-1)
				x.Flip(problem.Root, v)
			}
		}
	}
	for size := 0; size <= maxSize && len(found) == 0; size++ {
		try(nil, size)
	}
	slices.SortFunc(found, slices.Compare)
	return found
}

// RepairSize returns |V_d(x)|, or ceiling if that is less.
func RepairSize(x *problem.EdgeSet, ceiling int) int {
	if sets := Repairs(x, ceiling-1, 1); len(sets) > 0 {
		return len(sets[0])
	}
	return ceiling
}

// Spare returns the edges of x that Lemma 4.1 is about: the removal of any one
// lowers the cost, and keeps N_cc and N_{d>2}.
func Spare(in *problem.Instance, x *problem.EdgeSet) []problem.Edge {
	x = x.Clone()
	before := Measure(in, x)
	var spare []problem.Edge
	for v := range x.N() + 1 {
		for u := range v {
			if !x.Has(u, v) {
				continue
			}
			x.Flip(u, v)
			if m := Measure(in, x); m.Cost < before.Cost && m.Components == before.Components && m.TooFar == before.TooFar {
				spare = append(spare, problem.Edge{U: u, V: v})
			}
			x.Flip(u, v)
		}
	}
	return spare
}
