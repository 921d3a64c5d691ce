package exact

import (
	"context"
	"fmt"
	"math"
	"math/bits"

	"github.com/twohop/twohop/problem"
)

// MaxSubsetsN is the greatest n that [Subsets] takes.
const MaxSubsetsN = 30

// Subsets returns an optimal tree by trying each of the 2ⁿ − 1 sets of root
// children. Each takes constant work with weights 1 and α, and otherwise at most n
// steps. It rests on the definition of the problem alone, and so can judge [Solve].
//
// It refuses n above [MaxSubsetsN], and any hop limit but 2. If ctx ends first, it
// returns the best tree so far and a nil error. The lower bound is then the sum of
// each vertex's cheapest edge, or n with weights 1 and α.
func Subsets(ctx context.Context, in *problem.Instance) (Result, error) {
	if in == nil {
		return Result{}, errNoInstance
	}
	n := in.N()
	switch {
	case in.Hops() != problem.DefaultHops:
		return Result{}, fmt.Errorf("the subsets algorithm is for two hops, and the hop limit is %d; the exact algorithm takes any", in.Hops())
	case n > MaxSubsetsN:
		return Result{}, fmt.Errorf("n is %d, and trying every subset takes n up to %d; the exact algorithm has no such limit", n, MaxSubsetsN)
	case !in.TwoValued():
		return weightedSubsets(ctx, in)
	}
	// Bit v-1 stands for vertex v. A set is split into a low and a high half, so
	// that what it reaches is two lookups in small tables.
	half := (n + 1) / 2
	lowReach, highReach := reachTable(in, 1, half), reachTable(in, half+1, n)
	all := uint32(1)<<n - 1
	heavyToRoot := all &^ neighbourMask(in, problem.Root)

	// The search starts from the star. The empty set, which is no tree, counts n
	// heavy edges and so never replaces it.
	best, fewest, finished := all, bits.OnesCount32(heavyToRoot), true
	for high, reachedByHigh := range highReach {
		if ctx.Err() != nil {
			finished = false
			break
		}
		for low, reachedByLow := range lowReach {
			children := uint32(high<<half | low)
			// A child pays for a heavy edge to the root. Any other vertex pays
			// unless it has a cheap edge to a child.
			heavy := bits.OnesCount32(children&heavyToRoot | all&^(reachedByHigh|reachedByLow))
			if heavy < fewest {
				best, fewest = children, heavy
			}
		}
	}

	if !finished {
		fewest = 0
	}
	return withChildren(in, best, int64(n)+(in.Alpha()-1)*int64(fewest))
}

// weightedSubsets decides the vertices in turn, and carries along what each would
// pay to hang on one of the children so far.
func weightedSubsets(ctx context.Context, in *problem.Instance) (Result, error) {
	start, err := in.ShallowTree()
	if err != nil {
		return Result{}, err
	}
	type row [MaxSubsetsN]int64 // entry v-1 is for vertex v, like bit v-1 of a set
	n := in.N()
	var weight, rows [MaxSubsetsN]row
	var toRoot row
	var best uint32
	var floor int64
	for i := range n {
		toRoot[i] = in.Weight(problem.Root, i+1)
		least := toRoot[i]
		for j := range n {
			if j != i {
				weight[i][j] = in.Weight(i+1, j+1)
				least = min(least, weight[i][j])
			}
		}
		if floor += least; start[i+1] == problem.Root {
			best |= 1 << i
		}
	}
	least, finished := in.TreeCost(start), true
	// extend tries each set that adds children from first on to the given ones, who
	// pay opened. A child hangs on itself for nothing.
	var extend func(children uint32, first int, opened int64, hanging *row)
	extend = func(children uint32, first int, opened int64, hanging *row) {
		if n-first > 10 && ctx.Err() != nil {
			finished = false
		}
		for i := first; i < n && finished; i++ {
			next := &rows[bits.OnesCount32(children)]
			cost := opened + toRoot[i]
			for j := range n {
				next[j] = min(hanging[j], weight[i][j])
				cost += next[j]
			}
			if cost < least {
				best, least = children|1<<i, cost
			}
			extend(children|1<<i, i+1, opened+toRoot[i], next)
		}
	}
	var nowhere row
	for j := range nowhere {
		nowhere[j] = math.MaxInt64
	}
	if extend(0, 0, 0, &nowhere); finished {
		floor = least
	}
	return withChildren(in, best, floor)
}

// withChildren returns the result in which the root's children are the given bits.
func withChildren(in *problem.Instance, set uint32, lowerBound int64) (Result, error) {
	children := make(problem.VertexSet, in.N()+1)
	for v := 1; v <= in.N(); v++ {
		children[v] = set>>(v-1)&1 != 0
	}
	tree, _ := in.Decode(children) // the set is empty only when n is 0
	return checked(in, tree, lowerBound)
}

// reachTable gives, for each subset of the vertices first to last, its members
// and their cheap neighbours.
func reachTable(in *problem.Instance, first, last int) []uint32 {
	table := make([]uint32, 1, 1<<(last-first+1))
	for v := first; v <= last; v++ {
		reach := 1<<(v-1) | neighbourMask(in, v)
		for _, without := range table {
			table = append(table, without|reach)
		}
	}
	return table
}

func neighbourMask(in *problem.Instance, v int) uint32 {
	var mask uint32
	for _, u := range in.Neighbours(v) {
		if u != problem.Root {
			mask |= 1 << (u - 1)
		}
	}
	return mask
}
