package setcover

import "math/bits"

// A state stands for a choice among the sets of a cluster that covers every
// element which the cluster has closed.
type state struct {
	// covered has a bit for each border element that the choice covers.
	covered uint64
	// waste is the cost of the choice less the prices of all that it covers.
	waste int64
	count int32
	// left and right name the two halves of the choice in a history. Once the
	// state is recorded there, left names the whole and right is nothing.
	left, right int32
}

// An index is a binary trie over the states of a table, in preorder. Its
// summaries let a query skip whole subtrees.
type index struct {
	states []state
	nodes  []indexNode
}

type indexNode struct {
	union      uint64 // of covered
	leastWaste int64
	skip       int32 // the node after this subtree
	from, to   int32 // a leaf's states; an inner node has none
}

const leafStates = 16

// build indexes the states, whose covered fields must differ, and reorders them.
func (x *index) build(states []state, first uint64) {
	x.states, x.nodes = states, x.nodes[:0]
	x.grow(0, len(states), first)
}

// grow adds the subtree of states[from:to]. It splits on the bits of first
// before any others.
func (x *index) grow(from, to int, first uint64) {
	states, at := x.states[from:to], len(x.nodes)
	node, common := indexNode{leastWaste: 1 << 62}, ^uint64(0)
	for i := range states {
		s := &states[i]
		node.union |= s.covered
		common &= s.covered
		node.leastWaste = min(node.leastWaste, s.waste)
	}
	x.nodes = append(x.nodes, node)
	if len(states) <= leafStates {
		x.nodes[at].from, x.nodes[at].to = int32(from), int32(to)
	} else {
		differing := node.union &^ common
		if differing&first != 0 {
			differing &= first
		}
		bit, with := uint64(1)<<bits.TrailingZeros64(differing), 0
		for i := range states {
			if states[i].covered&bit != 0 {
				states[i], states[with] = states[with], states[i]
				with++
			}
		}
		x.grow(from, from+with, first)
		x.grow(from+with, to, first)
	}
	x.nodes[at].skip = int32(len(x.nodes))
}

// A collector keeps the cheapest state for each value of covered.
type collector struct {
	states []state
	// slots is a hash table of 1 + the index of a state, with linear probing.
	slots []int32
	shift int
}

// reset empties c and makes room for the expected number of states.
func (c *collector) reset(expected int) {
	c.states = c.states[:0]
	c.resize(bits.Len(uint(2*expected + 1)))
}

func (c *collector) resize(logSlots int) {
	if cap(c.slots) < 1<<logSlots {
		c.slots = make([]int32, 1<<logSlots)
	}
	c.slots, c.shift = c.slots[:1<<logSlots], 64-logSlots
	clear(c.slots)
	for i := range c.states {
		*c.slot(c.states[i].covered) = int32(i + 1)
	}
}

func (c *collector) slot(covered uint64) *int32 {
	for at := int((covered ^ covered>>32) * 0x9e3779b97f4a7c15 >> c.shift); ; at = (at + 1) & (len(c.slots) - 1) {
		if slot := &c.slots[at]; *slot == 0 || c.states[*slot-1].covered == covered {
			return slot
		}
	}
}

func (c *collector) add(s state) {
	if slot := c.slot(s.covered); *slot == 0 {
		c.states = append(c.states, s)
		if *slot = int32(len(c.states)); 2*len(c.states) > len(c.slots) {
			c.resize(65 - c.shift)
		}
	} else if old := &c.states[*slot-1]; s.count < old.count {
		*old = s
	}
}

// A history names choices of sets. Name 0 is nothing, name s+1 is set s, and
// each later name is the union of two earlier ones.
type history struct {
	sets  int32
	pairs [][2]int32
}

const nothing = 0

func (h *history) union(left, right int32) int32 {
	if left == nothing || right == nothing {
		return left + right
	}
	h.pairs = append(h.pairs, [2]int32{left, right})
	return h.sets + int32(len(h.pairs))
}

func (h *history) expand(name int32) []int32 {
	var sets []int32
	for todo := []int32{name}; len(todo) > 0; {
		name, todo = todo[len(todo)-1], todo[:len(todo)-1]
		if name > h.sets {
			todo = append(todo, h.pairs[name-h.sets-1][:]...)
		} else if name != nothing {
			sets = append(sets, name-1)
		}
	}
	return sets
}

// compact forgets the choices that no state of the tables rests on.
func (h *history) compact(tables []table) {
	renamed := make([]int32, int(h.sets)+1+len(h.pairs)) // at first, 1 for those in use
	for _, t := range tables {
		for _, s := range t.states {
			renamed[s.left] = 1
		}
	}
	paired := renamed[h.sets+1:]
	for i := len(h.pairs) - 1; i >= 0; i-- {
		if paired[i] != 0 {
			renamed[h.pairs[i][0]], renamed[h.pairs[i][1]] = 1, 1
		}
	}
	for name := range h.sets + 1 {
		renamed[name] = name
	}
	old := h.pairs
	h.pairs = h.pairs[:0]
	for i, pair := range old {
		if paired[i] != 0 {
			paired[i] = h.union(renamed[pair[0]], renamed[pair[1]])
		}
	}
	for _, t := range tables {
		for i := range t.states {
			t.states[i].left = renamed[t.states[i].left]
		}
	}
}
