package cases

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

// A set of vertices is a bit for each, and the root has none.
type set = uint16

// An optimaSearch finds the local optima of an instance by their root children.
type optimaSearch struct {
	n         int
	cheap     [family.MaxEveryN + 1]set // each vertex's cheap neighbours
	children  set
	dominated set // those with a cheap edge to a child
	others    set // the grandchildren

	parents [family.MaxEveryN + 1]int
	found   *optima // those of this cost
}

type optima struct {
	first problem.Tree
	count int64
}

// LocalOptima yields the feasible trees of a two-valued instance to which none of
// Operations 1 to 5 applies and which are not optimal: for each cost one of them, and
// how many there are. It takes n up to [family.MaxEveryN].
//
// Where Operation 2 does not apply, a grandchild has a heavy edge only if it has no
// cheap one to any child. So the children fix the cost and the heavy grandchildren, which
// rules out most sets before any tree is made. The choice of parents only decides
// which children stay leaves.
func LocalOptima(in *problem.Instance) iter.Seq2[problem.Tree, int64] {
	return func(yield func(problem.Tree, int64) bool) {
		s := optimaSearch{n: in.N()}
		for e := range in.CheapEdges() {
			s.cheap[e.U] |= 1 << e.V
			s.cheap[e.V] |= 1 << e.U &^ 1
		}
		all, heavyToRoot := set(1)<<(s.n+1)-2, ^s.cheap[problem.Root]

		// A set's place in these tables is its bits, less the root's.
		var dominated [1 << family.MaxEveryN]set
		var heavy [1 << family.MaxEveryN]uint8
		fewest := uint8(s.n)
		for i := 1; i < 1<<s.n; i++ {
			children := set(i << 1)
			dominated[i] = dominated[i&(i-1)] | s.cheap[bits.TrailingZeros16(children)]
			heavy[i] = uint8(bits.OnesCount16(children&heavyToRoot | all&^children&^dominated[i]))
			fewest = min(fewest, heavy[i])
		}
		var byHeavy [family.MaxEveryN + 1]optima
		for i := 1; i < 1<<s.n; i++ {
			s.children, s.dominated, s.others = set(i<<1), dominated[i], all&^set(i<<1)
			heavyGrandchildren := s.others &^ s.dominated
			if heavy[i] == fewest || heavyGrandchildren&^heavyToRoot != 0 || s.lifts(heavyGrandchildren) { // optimal; Operation 1; 4 or 5
				continue
			}
			s.found = &byHeavy[heavy[i]]
			s.hang(s.others, s.children&heavyToRoot, true)
		}
		for _, found := range byHeavy {
			if found.count > 0 && !yield(found.first, found.count) {
				return
			}
		}
	}
}

// lifts reports whether Operation 4 or 5 applies, given these heavy leaves. A grandchild
// that can move to the root at no cost needs one as a cheap neighbour, and any other two.
func (s *optimaSearch) lifts(heavyLeaves set) bool {
	free := s.cheap[problem.Root] | ^s.dominated
	for rest := s.others; rest != 0; rest &= rest - 1 {
		v := bits.TrailingZeros16(rest)
		if taken := s.cheap[v] & heavyLeaves; taken&(taken-1) != 0 || taken != 0 && free>>v&1 != 0 {
			return true
		}
	}
	return false
}

// hang gives the waiting grandchildren their parents in every way, and counts the local
// optima. The heavy children that have no child so far are bare, and fewer of those
// cannot make an operation apply. So once none applies, the other choices are free.
func (s *optimaSearch) hang(waiting, bare set, changed bool) {
	// Operation 3 applies to a bare child with a cheap edge to another, unless one of
	// those that wait can still go under it.
	if bits.OnesCount16(bare&s.dominated) > bits.OnesCount16(waiting) {
		return
	}
	if changed && bare&s.dominated == 0 && !s.lifts(bare|s.others&^s.dominated) {
		s.hangFreely(waiting)
	} else if waiting != 0 {
		v := bits.TrailingZeros16(waiting)
		for choices := s.choices(v); choices != 0; choices &= choices - 1 {
			s.parents[v] = bits.TrailingZeros16(choices)
			s.hang(waiting&(waiting-1), bare&^(1<<s.parents[v]), bare>>s.parents[v]&1 != 0)
		}
		s.parents[v] = problem.Root
	}
}

// choices returns the parents under which Operation 2 does not apply to v.
func (s *optimaSearch) choices(v int) set { return cmp.Or(s.cheap[v]&s.children, s.children) }

func (s *optimaSearch) hangFreely(waiting set) {
	parents, count := s.parents, int64(1)
	for ; waiting != 0; waiting &= waiting - 1 {
		v := bits.TrailingZeros16(waiting)
		parents[v] = bits.TrailingZeros16(s.choices(v))
		count *= int64(bits.OnesCount16(s.choices(v)))
	}
	if s.found.count += count; s.found.first == nil {
		s.found.first = slices.Clone(parents[:s.n+1])
	}
}

// CountTrees returns the number of 2-hop trees, Σ C(n,k)·k^(n−k) (OEIS A000248).
func CountTrees(n int) (count int64) {
	for k := 1; k <= n; k++ {
		trees := int64(combin.Binomial(n, k))
		for range n - k {
			trees *= int64(k)
		}
		count += trees
	}
	return count
}
