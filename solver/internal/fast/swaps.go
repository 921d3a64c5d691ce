package fast

import "github.com/twohop/twohop/problem"

// A swap removes the edge from top to its parent, and joins end, which is top or
// below it, to other, which is not. An offspring of a spanning tree that loses an
// edge and is still connected makes a swap.
type swap struct{ top, end, other int }

// maxDepth is the greatest depth of a tree with |V_d| ≤ 1: the vertex that mends it
// may have a parent that is too deep, and children.
const maxDepth = 5

// swapSlots returns how many slots the swaps of t are drawn from. Some are blanks.
func (t *rooted) swapSlots() int { return len(t.cuts) * len(t.nodes) }

// swapAt returns the swap in a slot, and false for a blank.
func (t *rooted) swapAt(slot int) (s swap, ok bool) {
	vertices := uint32(len(t.nodes))
	cut, other := t.cuts[uint32(slot)/vertices], int(uint32(slot)%vertices)
	s = swap{cut.head(), cut.tail(), other}
	return s, t.below(other, s.top)|count(s.end == s.top)&count(other == t.parent(s.top)) == 0
}

// below is 1 if u is v or a descendant of v. It looks for v in the four fields of
// u's line at once, since a loop would end at a branch that cannot be predicted.
func (t *rooted) below(u, v int) int {
	const low, high = 0x0001_0001_0001_0001, 0x8000_8000_8000_8000
	return count(u == v) | count(((t.lines[u]^uint64(v)*low)-low)&high != 0)
}

// apply makes the swap, but for the cuts and lines. It returns the swap that undoes it.
func (t *rooted) apply(s swap) (undo swap) {
	undo = swap{s.end, s.top, t.parent(s.top)}
	for v, parent := s.end, s.other; parent != s.top; {
		next := t.parent(v)
		t.rehang(v, parent)
		v, parent = next, v
	}
	return undo
}

// swapsIn counts the pairs of a removed edge and an added edge across its cut.
func (t *rooted) swapsIn(flips []flip) int {
	swaps := 0
	for _, removed := range flips {
		if removed.step > 0 {
			continue
		}
		top := removed.v
		if t.parent(top) != removed.u {
			top = removed.u
		}
		for _, f := range flips {
			if f.step > 0 {
				swaps += t.below(f.u, top) ^ t.below(f.v, top)
			}
		}
	}
	return swaps
}

// swapsWith is swapsIn for the commonest mutation: s, and bits that only add further
// edges. It reports false for any other.
func (t *rooted) swapsWith(s swap, bits []int) (swaps int, onlyAdds bool) {
	forced, swaps, clashes := problem.Edge{U: s.end, V: s.other}.Index(), 1, 0
	for _, bit := range bits {
		e := problem.EdgeAt(bit)
		clashes |= count(bit == forced) | t.has(e)
		swaps += t.below(e.U, s.top) ^ t.below(e.V, s.top)
	}
	return swaps, clashes == 0
}

// has is 1 if the edge is in the tree.
func (t *rooted) has(e problem.Edge) int {
	return count(t.parent(e.V) == e.U) | count(t.parent(e.U) == e.V)
}
