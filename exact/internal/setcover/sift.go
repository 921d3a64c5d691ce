package setcover

import "math/bits"

// beats reports whether state b makes a needless. The elements that a covers and
// b does not can be made up for with one set each. If that is cheaper than a, then
// a is in no smallest cover. If it costs the same, b will do as well, provided that
// those sets are still free to choose: fresh has the elements with a holder that
// is in no table yet.
func (b *state) beats(a *state, fresh uint64) bool {
	missing := a.covered &^ b.covered
	count := b.count + int32(bits.OnesCount64(missing))
	return count <= a.count && (count < a.count || missing&^fresh == 0 && a.covered != b.covered)
}

// height is twice the count, less the elements covered. A state can beat another
// only if it is lower by at least the number of elements in which they differ.
func (b *state) height() int32 { return 2*b.count - int32(bits.OnesCount64(b.covered)) }

// A sieve is a trie of states that grows as they are added.
type sieve struct {
	nodes  []sieveNode
	leaves [][sieveLeaf]state
}

const (
	sieveLeaf = 16
	// sieveWork limits the search for a state that beats another. Most that exist are
	// found at once, and to keep a needless state does no harm.
	sieveWork = 600
	// inner is the size of a node that is no leaf.
	inner = 255
)

// A sieveNode sums up the states below it.
type sieveNode struct {
	union, common           uint64 // of covered
	leastCount, leastHeight int32
	// An inner node has the states without bit in child, and the others in child + 1.
	// A leaf has the first size states of leaves[child].
	child     int32
	bit, size uint8
}

func emptyNode(leaf int) sieveNode {
	return sieveNode{common: ^uint64(0), leastCount: 1 << 29, leastHeight: 1 << 29, child: int32(leaf)}
}

func (n *sieveNode) note(s *state) {
	n.union, n.common = n.union|s.covered, n.common&s.covered
	n.leastCount, n.leastHeight = min(n.leastCount, s.count), min(n.leastHeight, s.height())
}

func (v *sieve) reset() {
	v.nodes, v.leaves = append(v.nodes[:0], emptyNode(0)), append(v.leaves[:0], [sieveLeaf]state{})
}

// add takes a state whose covered field differs from all others.
func (v *sieve) add(s *state) {
	n := &v.nodes[0]
	for n.note(s); n.size == inner; n.note(s) {
		n = &v.nodes[n.child+int32(s.covered>>n.bit&1)]
	}
	v.leaves[n.child][n.size] = *s
	if n.size++; n.size == sieveLeaf {
		v.split(n)
	}
}

// split turns a full leaf into two, by the bit that parts its states most evenly.
func (v *sieve) split(n *sieveNode) {
	full, halves := v.leaves[n.child], [2]sieveNode{emptyNode(int(n.child)), emptyNode(len(v.leaves))}
	v.leaves = append(v.leaves, [sieveLeaf]state{})
	evenest := 0
	for differing := n.union &^ n.common; differing != 0; differing &= differing - 1 {
		bit, with := bits.TrailingZeros64(differing), 0
		for i := range full {
			with += int(full[i].covered >> bit & 1)
		}
		if even := with * (sieveLeaf - with); even > evenest {
			n.bit, evenest = uint8(bit), even
		}
	}
	for i := range full {
		half := &halves[full[i].covered>>n.bit&1]
		half.note(&full[i])
		v.leaves[half.child][half.size] = full[i]
		half.size++
	}
	n.child, n.size = int32(len(v.nodes)), inner
	v.nodes = append(v.nodes, halves[:]...)
}

// beaten reports whether a state of the sieve beats a. It looks near a first.
func (v *sieve) beaten(a *state, fresh uint64) (beaten bool, work int) {
	var stack [maxWidth + 2]int32
	height := a.height()
	for top := 1; top > 0 && work < sieveWork; work += 3 {
		top--
		n := &v.nodes[stack[top]]
		missing := int32(bits.OnesCount64(a.covered &^ n.union))
		switch {
		case n.leastCount+missing > a.count || n.leastHeight+missing+int32(bits.OnesCount64(n.common&^a.covered)) > height:
		case n.size == inner:
			near := int32(a.covered >> n.bit & 1)
			stack[top], stack[top+1] = n.child+1-near, n.child+near
			top += 2
		default:
			leaf := v.leaves[n.child][:n.size]
			work += len(leaf)
			for i := range leaf {
				if leaf[i].beats(a, fresh) {
					return true, work
				}
			}
		}
	}
	return false, work
}

// sift appends to kept the states that it finds no other to beat. It takes them from the
// lowest up, so each needs to be held only against those that were kept.
func (v *sieve) sift(states []state, fresh uint64, kept []state, m *meter) []state {
	lowest, highest := int32(1<<30), int32(-1<<30)
	for i := range states {
		lowest, highest = min(lowest, states[i].height()), max(highest, states[i].height())
	}
	starts, order := make([]int32, highest-lowest+2), make([]int32, len(states))
	for i := range states {
		starts[states[i].height()-lowest+1]++
	}
	for h := range starts[1:] {
		starts[h+1] += starts[h]
	}
	for i := range states {
		at := &starts[states[i].height()-lowest]
		order[*at] = int32(i)
		*at++
	}
	v.reset()
	for _, i := range order {
		beaten, work := v.beaten(&states[i], fresh)
		if !beaten {
			kept = append(kept, states[i])
			v.add(&states[i])
			work += 60
		}
		if !m.spend(work + 8) {
			break
		}
	}
	return kept
}
