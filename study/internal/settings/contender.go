package settings

import (
	"slices"

	"github.com/twohop/twohop/solver"
)

// A Contender is a name, and something that
// makes one run. A study stores the name alone.
type Contender string

// Algorithm returns the paper's algorithm behind the name.
func (c Contender) Algorithm() solver.Algorithm { return solver.Algorithm(c) }

// Title returns the name for a legend.
func (c Contender) Title() string { return c.Algorithm().Title() }

// Compare gives the order of tables and plots, which is the paper's.
func (c Contender) Compare(other Contender) int {
	return slices.Index(solver.Algorithms(), c.Algorithm()) - slices.Index(solver.Algorithms(), other.Algorithm())
}

func inOrder(all []Contender) []Contender {
	return slices.Compact(slices.SortedFunc(slices.Values(all), Contender.Compare))
}
