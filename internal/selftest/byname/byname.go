// Package byname lets tests compare instances whose vertices are numbered differently.
package byname

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// A Graph is an instance with its vertices in no order.
type Graph struct {
	Root       string
	Alpha      int64
	Hops       int
	Neighbours map[string][]string
	// Weights has the allowed pairs of an instance that is not two-valued, the lesser
	// name first.
	Weights map[[2]string]problem.Amount
	Places  map[string]problem.Place
	Metric  problem.Metric
}

// Of returns the instance by the names of its vertices.
func Of(in *problem.Instance) Graph {
	g := Graph{
		Root: in.Name(problem.Root), Alpha: in.Alpha(), Hops: in.Hops(), Metric: in.Metric(),
		Neighbours: map[string][]string{}, Weights: map[[2]string]problem.Amount{}, Places: map[string]problem.Place{},
	}
	for v := range in.N() + 1 {
		var names []string
		for _, u := range in.Neighbours(v) {
			names = append(names, in.Name(int(u)))
		}
		slices.Sort(names)
		g.Neighbours[in.Name(v)] = names
		for u := 0; u < v && !in.TwoValued(); u++ {
			if a, b := in.Name(u), in.Name(v); in.Allowed(u, v) {
				g.Weights[[2]string{min(a, b), max(a, b)}] = in.Amount(in.Weight(u, v))
			}
		}
	}
	for v, p := range in.Places() {
		g.Places[in.Name(v)] = p
	}
	return g
}
