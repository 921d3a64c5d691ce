package fast

import (
	"math"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// Keys under a mutation other than the paper's. A given edge is then removed with
// one probability and added with another, and the other flips depend on the forced
// one. The counts are drawn first, so an offspring of hopeless size costs no more.

// lawWhole is the share of a member that is always mutated. The shares of all seats
// must fit in 64 bits.
const lawWhole = 1 << 48

// weighKeys returns the share of x. It rounds up, and mutateByLaw makes the rest a
// blank.
func (p *population) weighKeys(x *member) uint64 {
	if !x.keys.all {
		removals := float64(float64(x.size) * p.law.Includes(x.size, flips.Count{Ones: 1}))
		additions := float64(float64(p.keySlots(x)-x.size) * p.law.Includes(x.size, flips.Count{Zeros: 1}))
		x.removalShare, x.keyShare = lawWhole*removals, lawWhole*(removals+additions)
		if x.keyShare < lawWhole {
			return uint64(math.Ceil(x.keyShare))
		}
	}
	x.keys.all = true
	return lawWhole
}

// mutateByLaw is mutate for such a mutation.
func (p *population) mutateByLaw(x *member, point uint64) bool {
	var given flips.Count
	if !x.keys.all {
		var slot int
		switch at := float64(point) + float64(p.rng.Float64()); {
		case at < x.removalShare:
			given.Ones, slot = 1, p.rng.IntN(x.size)
		case at < x.keyShare:
			given.Zeros, slot = 1, x.size+p.rng.IntN(p.keySlots(x)-x.size)
		default:
			return false
		}
		if !p.forceKey(x, slot) {
			return false
		}
	}
	others, fits := p.law.DrawWithin(x.size, given, p.rule.largest(x)-p.y.size, p.rng)
	p.patience -= others.Bits() / flipsPerTry
	if !fits || given.Bits()+others.Bits() == 0 {
		return false
	}
	p.flipUniformly(x, others)
	return x.keys.all || p.keep(x)
}

// flipUniformly removes and adds so many further edges.
func (p *population) flipUniformly(x *member, left flips.Count) {
	mark := func() {
		for _, f := range p.y.flips {
			p.flipped.Flip(f.u, f.v)
		}
	}
	mark()
	for left.Bits() > 0 {
		var e problem.Edge
		if left.Ones > 0 && x.sparse {
			a := x.arcs[p.rng.IntN(len(x.arcs))]
			e = problem.Edge{U: a.tail(), V: a.head()}
		} else {
			e = problem.EdgeAt(p.rng.IntN(p.m))
		}
		wanted, step := &left.Zeros, 1
		if x.has(e.U, e.V) {
			wanted, step = &left.Ones, -1
		}
		if *wanted > 0 && !p.flipped.Has(e.U, e.V) {
			*wanted--
			p.flipped.Flip(e.U, e.V)
			p.flip(e.U, e.V, step)
		}
	}
	mark()
}
