package fast

import (
	"github.com/twohop/twohop/problem"
)

// Unstaged returns a chain that has not handed over yet as one that never will.
func Unstaged(c Chain) Chain {
	if s, isStaged := c.(*staged); isStaged {
		return s.Chain
	}
	return c
}

// IsPair reports whether the chain is GSEMO-2 on two trees.
func IsPair(c Chain) bool {
	_, ok := Unstaged(c).(*pairChain)
	return ok
}

// Keys lists, as masks of bits, the flips that each slot of a member forces, and
// returns the chain's own count of the keys in a mutation. It reports false where
// every mutation is tried, or the chain has no keys.
func Keys(c Chain, seat int) (slots []uint, made func(mask uint) int, ok bool) {
	p, _ := Unstaged(c).(*population)
	if p == nil || p.seats[seat].keys.all {
		return nil, nil, false
	}
	x := p.seats[seat]
	force, first, end := p.forceSwap, 0, int(p.shares.of[seat])
	if !x.keys.swaps {
		force, first, end = p.forceKey, x.size, end/int(p.slotShare)
		for e := range x.edgeSet().Edges() {
			slots = append(slots, 1<<e.Index())
		}
	}
	for slot := first; slot < end; slot++ {
		if p.y.flips = nil; force(x, slot) {
			var mask uint
			for _, f := range p.y.flips {
				mask |= 1 << problem.Edge{U: f.u, V: f.v}.Index()
			}
			slots = append(slots, mask)
		}
	}
	return slots, func(mask uint) int {
		p.y.flips = p.y.flips[:0]
		for bit := range p.m {
			if e := problem.EdgeAt(bit); mask>>bit&1 == 1 {
				p.flip(e.U, e.V, 1-2*count(x.has(e.U, e.V)))
			}
		}
		return p.keysMade(x)
	}, true
}
