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
	Neighbours map[string][]string
}

// Of returns the instance by the names of its vertices.
func Of(in *problem.Instance) Graph {
	g := Graph{in.Name(problem.Root), in.Alpha(), map[string][]string{}}
	for v := range in.N() + 1 {
		var names []string
		for _, u := range in.Neighbours(v) {
			names = append(names, in.Name(int(u)))
		}
		slices.Sort(names)
		g.Neighbours[in.Name(v)] = names
	}
	return g
}
