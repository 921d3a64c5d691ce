package plain

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// Deep returns the vertices that N_{n≥d>2}(x) counts: those connected to the root,
// but not within two edges.
func Deep(x *problem.EdgeSet) []int { return deeperThan(x, 2) }

func deeperThan(x *problem.EdgeSet, hops int) []int {
	connected, near := make([]bool, x.N()+1), within(x.N(), x.Has, root, hops)
	visit(x, problem.Root, connected)
	var deep []int
	for v := range connected {
		if connected[v] && !near[v] {
			deep = append(deep, v)
		}
	}
	return deep
}

// Repairs returns up to limit of the sets that fit the definition of V_d(x): the
// smallest sets whose edges to the root, once added, leave no vertex too deep.
// It looks no further than maxSize vertices, and returns none if that is too few.
func Repairs(x *problem.EdgeSet, maxSize, limit int) [][]int { return RepairsAt(2, x, maxSize, limit) }

// RepairsAt is [Repairs] at any hop limit.
func RepairsAt(hops int, x *problem.EdgeSet, maxSize, limit int) [][]int {
	x = x.Clone()
	var found [][]int
	var try func(chosen []int, more int)
	try = func(chosen []int, more int) {
		deep := deeperThan(x, hops)
		if len(deep) == 0 {
			set := slices.Sorted(slices.Values(chosen))
			if !slices.ContainsFunc(found, func(old []int) bool { return slices.Equal(old, set) }) {
				found = append(found, set)
			}
			return
		}
		// A vertex comes near only if one within hops − 1 edges of it is joined to the root.
		mends := within(x.N(), x.Has, deep[0], hops-1)
		for v := 1; v <= x.N() && more > 0 && len(found) < limit; v++ {
			if mends[v] && !x.Has(root, v) {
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
