package fast

import "github.com/twohop/twohop/problem"

// A keySet names flips, the keys, of which every acceptable mutation of a member
// makes at least one. Removing an edge is always a key; the fields add to that,
// or replace it.
//
// To draw a mutation that makes a key, force one key, flip every other bit as
// usual, and keep the result with probability one over the number of keys that
// it makes. Every such mutation then comes out with just its own probability
// (Karp, Luby and Madras, Journal of Algorithms, 1989).
type keySet struct {
	reach bool // adding an edge at the root, or between a hub and a far vertex
	cheap bool // adding a cheap edge
	all   bool // instead: any mutation at all
	swaps bool // instead: a removal together with an edge across the cut it makes
}

// keySlots returns how many slots the keys of x are drawn from. Some are blanks.
func (p *population) keySlots(x *member) int {
	slots := x.size
	if x.keys.reach {
		slots += x.n + x.hubs*x.far
	}
	if x.keys.cheap {
		slots += len(p.cheapArcs)
	}
	return slots
}

// setKeys records what an acceptable mutation of x must flip.
func (p *population) setKeys(x *member, keys keySet) {
	x.keys = keys
	x.keys.reach = keys.reach && x.far > 0
	x.keys.swaps = keys.swaps && p.law == nil
	x.keys.all = keys.all || !x.sparse
	switch {
	case p.law != nil:
		p.shares.set(x.seat, p.weighKeys(x))
	case x.keys.swaps:
		x.tree.build(&x.graph)
		p.shares.set(x.seat, uint64(x.tree.swapSlots()))
	default:
		slots := p.keySlots(x)
		if x.keys.all || slots >= p.m {
			x.keys.all, slots = true, p.m
		}
		p.shares.set(x.seat, uint64(slots)*p.slotShare)
	}
}

// mutate draws a mutation of x into p.y, given a uniform point in x's share, and
// leaves the cost to its caller. It reports false for a blank.
func (p *population) mutate(x *member, point uint64) bool {
	p.y = offspring{p.y.flips[:0], x.size, x.cost}
	switch {
	case p.law != nil:
		return p.mutateByLaw(x, point)
	case x.keys.all:
		p.flipAtRandom(x)
		return len(p.y.flips) > 0
	case x.keys.swaps:
		if !p.forceSwap(x, int(point)) {
			return false
		}
	default:
		if p.slotShare > 1 {
			point /= p.slotShare
		}
		if !p.forceKey(x, int(point)) {
			return false
		}
	}
	forced := len(p.y.flips)
	p.flipAtRandom(x)
	return len(p.y.flips) == forced && !x.keys.cheap || p.keep(x)
}

// keep thins the mutations that make several keys.
func (p *population) keep(x *member) bool { return oneIn(p.keysMade(x), p.rng) }

func (p *population) forceSwap(x *member, slot int) bool {
	s, ok := x.tree.swapAt(slot)
	return ok && p.flip(s.top, x.tree.parent(s.top), -1) && p.flip(s.end, s.other, 1)
}

func (p *population) forceKey(x *member, slot int) bool {
	if slot < x.size {
		a := x.arcs[2*slot+p.rng.IntN(2)]
		p.flip(a.tail(), a.head(), -1)
		return true
	}
	slot -= x.size
	if x.keys.cheap {
		if slot < len(p.cheapArcs) {
			a := p.cheapArcs[slot]
			return !x.has(a.tail(), a.head()) && p.flip(a.tail(), a.head(), 1)
		}
		slot -= len(p.cheapArcs)
	}
	if slot < x.n {
		return !x.isHub(slot+1) && p.flip(problem.Root, slot+1, 1)
	}
	pair, hubs := uint32(slot-x.n), uint32(x.hubs)
	return p.flip(int(x.order[pair%hubs]), int(x.farVertices()[pair/hubs]), 1)
}

// keysMade counts the slots that could have forced the flips in p.y.
func (p *population) keysMade(x *member) int {
	if x.keys.swaps {
		return x.tree.swapsIn(p.y.flips)
	}
	made := 0
	for _, f := range p.y.flips {
		if f.step < 0 {
			made++
			continue
		}
		made += count(x.keys.cheap && p.cheap.Has(f.u, f.v))
		made += count(x.keys.reach && (f.u == problem.Root || x.isHub(f.u) && x.isFar(f.v) || x.isHub(f.v) && x.isFar(f.u)))
	}
	return made
}

// flipAtRandom is standard bit mutation on the bits that are not forced.
func (p *population) flipAtRandom(x *member) {
	forced := p.y.flips
	p.bits = distinct(p.bits, p.flipCount.draw(p.rng), p.m, p.rng)
	for _, bit := range p.bits {
		if e := problem.EdgeAt(bit); !touches(forced, e.U, e.V) {
			p.flip(e.U, e.V, 1-2*count(x.has(e.U, e.V)))
		}
	}
}

// flip adds a flip to p.y. It returns true, for the convenience of its callers.
func (p *population) flip(u, v, step int) bool {
	p.y.flips = append(p.y.flips, flipOf(u, v, step))
	p.y.size += step
	return true
}
