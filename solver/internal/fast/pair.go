package fast

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
)

// pairChain is GSEMO-2 once both its members are spanning trees, which they then
// stay. Its keys are swaps. Under the paper's mutation it makes the very draws that
// a population would, but keeps no more than the two trees.
type pairChain struct {
	weights
	n, m int
	rng  *rand.Rand

	seats [2]pairMember // by f¹
	spare rooted

	// Under the paper's mutation a swap is forced, and flipCount other bits flip.
	// Under any other, only mutations that keep the size are drawn: a forced swap and
	// extraPairs more removals, with as many additions.
	paper                 bool
	flipCount, extraPairs counts
	slotChance            float64 // of those mutations, that they make a given swap
	clock                 clock
	clockFor              int

	flips              []flip
	bits               []int
	lastFrom, lastInto int
}

type pairMember struct {
	rooted
	cost int64
	fork int // as rooted.repairs gave it
}

// newPairChain takes over from a population of two spanning trees. It returns nil
// where the slots could outweigh all mutations, which takes a small n.
func newPairChain(p *population) Chain {
	c := &pairChain{
		weights: p.weights, n: p.n, m: p.m, rng: p.rng, paper: p.law == nil, flipCount: p.flipCount,
		lastFrom: p.lastFrom, lastInto: p.lastInto,
	}
	if !c.paper {
		// Of the n·(m−n) pairs of a removal and an addition, j of each make j².
		chances := p.law.Swaps(c.n)[1:]
		for i := range chances {
			chances[i] *= float64((i+1)*(i+1)) / float64(c.n*(c.m-c.n))
		}
		c.extraPairs = countsOf(0, chances)
		if c.slotChance = c.extraPairs.total(); c.slotChance*float64(min(maxDepth*c.n, c.m)*(c.n+1)) > 1 {
			return nil
		}
	}
	for seat := range c.seats {
		c.seats[seat].build(&p.seats[seat].graph)
		c.seats[seat].cost = p.seats[seat].cost
	}
	return c
}

func (c *pairChain) Advance(limit int64) (spent int64, changed bool) {
	first := c.seats[0].swapSlots()
	slots := first + c.seats[1].swapSlots()
	if slots != c.clockFor {
		chance := float64(slots) / (2 * float64(c.m*c.m))
		if !c.paper {
			chance = float64(slots) * c.slotChance / 2
		}
		c.clock, c.clockFor = newClock(chance), slots
	}
	for range Patience {
		wait := c.clock.wait(c.rng)
		if wait > uint64(limit-spent) {
			return c.clock.overrun(limit), false
		}
		spent += int64(wait)
		slot := int(c.rng.Uint64N(uint64(slots)))
		if seat := count(slot >= first); c.try(&c.seats[seat], slot-seat*first) {
			c.lastFrom = seat
			return spent, true
		}
	}
	return spent, false
}

// try forces the swap in a slot of x, draws the other flips, and offers the result.
func (c *pairChain) try(x *pairMember, slot int) bool {
	s, ok := x.swapAt(slot)
	if !ok {
		return false
	}
	if c.paper {
		c.bits = distinct(c.bits, c.flipCount.draw(c.rng), c.m, c.rng)
		if len(c.bits) == 0 {
			return c.offerSwap(x, s, slot/(c.n+1))
		}
		if made, onlyAdds := x.swapsWith(s, c.bits); onlyAdds {
			oneIn(made, c.rng) // the offspring is too large either way
			return false
		}
	}
	c.flips = append(c.flips[:0], flipOf(s.top, x.parent(s.top), -1), flipOf(s.end, s.other, 1))
	growth := 0
	if c.paper {
		growth = c.flipBits(x)
	} else {
		c.flipPairs(x)
	}
	if len(c.flips) == 2 {
		return c.offerSwap(x, s, slot/(c.n+1))
	}
	return oneIn(x.swapsIn(c.flips), c.rng) && growth == 0 && c.offerFlips(x)
}

// flipBits flips those of c.bits that are not forced. It returns what that adds to
// the size.
func (c *pairChain) flipBits(x *pairMember) (growth int) {
	for _, bit := range c.bits {
		if e := problem.EdgeAt(bit); !touches(c.flips[:2], e.U, e.V) {
			step := 1 - 2*x.has(e)
			c.flips, growth = append(c.flips, flip{e.U, e.V, step}), growth+step
		}
	}
	return growth
}

// flipPairs removes further edges and adds as many, all uniformly.
func (c *pairChain) flipPairs(x *pairMember) {
	for want := 2 * (1 + c.extraPairs.draw(c.rng)); len(c.flips) < want; {
		var f flip
		if len(c.flips)%2 == 0 {
			v := 1 + c.rng.IntN(c.n)
			f = flipOf(v, x.parent(v), -1)
		} else if e := problem.EdgeAt(c.rng.IntN(c.m)); x.has(e) == 0 {
			f = flip{e.U, e.V, 1}
		}
		if f.step != 0 && !touches(c.flips, f.u, f.v) {
			c.flips = append(c.flips, f)
		}
	}
}

// offerSwap evaluates a single swap in place. cut is its position in x.cuts.
func (c *pairChain) offerSwap(x *pairMember, s swap, cut int) bool {
	cost := x.cost - c.of(s.top, x.parent(s.top)) + c.of(s.end, s.other)
	if cost > max(c.seats[0].cost, c.seats[1].cost) {
		return false
	}
	undo := x.apply(s)
	seat, fork := x.repairs(s.top, s.end, x.fork)
	if seat > 1 || cost > c.seats[seat].cost {
		x.apply(undo)
		return false
	}
	y, leaf := &c.seats[seat], s.end == s.top && x.nodes[s.top].children == 0
	if y != x {
		y.nodes, y.near = append(y.nodes[:0], x.nodes...), x.near
		if x.apply(undo); leaf {
			y.cuts, y.lines = append(y.cuts[:0], x.cuts...), append(y.lines[:0], x.lines...)
		}
	}
	if leaf {
		y.relistLeaf(cut)
	} else {
		y.listCuts()
	}
	y.cost, y.fork, c.lastInto = cost, fork, seat
	return true
}

// offerFlips evaluates in full an offspring of n edges.
func (c *pairChain) offerFlips(x *pairMember) bool {
	cost := x.cost + c.change(c.flips)
	if cost > max(c.seats[0].cost, c.seats[1].cost) || !c.spare.buildAfter(&x.rooted, c.flips) {
		return false
	}
	seat, fork := c.spare.repairs()
	if seat > 1 || cost > c.seats[seat].cost {
		return false
	}
	c.spare.listCuts()
	c.seats[seat], c.spare = pairMember{c.spare, cost, fork}, c.seats[seat].rooted
	c.lastInto = seat
	return true
}

func (c *pairChain) Cost() (int64, bool)                 { return c.seats[0].cost, true }
func (c *pairChain) Tree() problem.Tree                  { return c.seats[0].tree() }
func (c *pairChain) Seats() []int                        { return []int{0, 1} }
func (c *pairChain) LastChange() (parent, offspring int) { return c.lastFrom, c.lastInto }

func (c *pairChain) Member(seat int) Member {
	x := &c.seats[seat]
	return Member{Edges: edgesOf(x.tree()), First: Score{Base: int64(seat)}, Second: Score{Base: x.cost}}
}
