// Package plain holds the paper's definitions in their slowest and most obvious
// form. It asks packages problem and solver for nothing but "is this edge chosen"
// and "what does it weigh", and so can judge them.
package plain

import "github.com/twohop/twohop/problem"

// Measures are the quantities of Section 2, for one point.
type Measures struct {
	Weight     int   // |x|₁
	Excess     int   // max{|x|₁ − n, 0}
	Cost       int64 // c(x)
	TooFar     int   // N_{d>2}(x), or N_{d>H}(x) at H hops
	Components int   // N_cc(x)
	Forbidden  int   // the chosen edges that no tree may use
}

// Measure returns the measures of x.
func Measure(in *problem.Instance, x *problem.EdgeSet) Measures {
	var m Measures
	near := within(x.N(), x.Has, root, in.Hops())
	for v := range x.N() + 1 {
		for u := range v {
			if x.Has(u, v) {
				m.Weight++
				m.Cost += in.Weight(u, v)
				if !in.Allowed(u, v) {
					m.Forbidden++
				}
			}
		}
		if !near[v] {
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

// Feasible reports whether the point is a feasible tree. With no vertex too far it
// is connected, and then it is a tree unless it has more than n edges.
func (m Measures) Feasible() bool { return m.TooFar == 0 && m.Excess == 0 && m.Forbidden == 0 }

// within says of each of the vertices 0 to n whether it is at most that many steps
// from the given one, where a step leads along a pair that is joined.
func within(n int, joined func(u, v int) bool, from, steps int) []bool {
	reached := make([]bool, n+1)
	reached[from] = true
	for rim := []int{from}; steps > 0 && len(rim) > 0; steps-- {
		var next []int
		for _, u := range rim {
			for v := range reached {
				if !reached[v] && joined(u, v) {
					reached[v], next = true, append(next, v)
				}
			}
		}
		rim = next
	}
	return reached
}

func visit(x *problem.EdgeSet, v int, seen []bool) {
	seen[v] = true
	for u := range seen {
		if !seen[u] && x.Has(v, u) {
			visit(x, u, seen)
		}
	}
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
