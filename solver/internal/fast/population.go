package fast

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// A rule is one edge-based algorithm's selection.
type rule interface {
	// offer admits the offspring y of x to the population if the algorithm accepts
	// it, and brings the keys up to date.
	offer(x *member, y *offspring) (accepted bool)
	// largest bounds the size of an offspring of x that can be accepted.
	largest(x *member) int
	// fitness returns the objectives of a member.
	fitness(x *member) (first, second Score)
}

// A population is the Chain of an edge-based algorithm. Members that could
// dominate each other compete for one seat.
type population struct {
	weights
	rule      rule
	rng       *rand.Rand
	n, m      int
	flipCount counts
	law       *flips.Law // nil for the paper's mutation
	cheapArcs []arc      // for keySet.cheap only

	seats    []*member
	treeSeat int // the only seat that can hold a feasible point
	members  int

	// A member with a share of whole is mutated whenever it is chosen as parent.
	// One key slot is worth slotShare, and one swap is worth 1.
	shares           shares
	whole, slotShare uint64
	clock            clock
	clockFor         [2]uint64 // the total share and the size that clock was set for

	y                  offspring
	bits               []int
	flipped            *problem.EdgeSet // under a law only; empty between mutations
	patience           int              // what is left in this advance
	lastFrom, lastInto int
}

// newPopulation seats the first point, whose memory it takes over. The caller
// sets the rule and the keys.
func newPopulation(s Setting, first *problem.EdgeSet, seats, firstSeat int) *population {
	in, m := s.Instance, first.M()
	p := &population{
		weights: weightsOf(in), rng: s.Rand, law: s.Law, n: in.N(), m: m, flipCount: flipCount(m),
		seats: make([]*member, seats), members: 1, lastInto: firstSeat,
		shares: newShares(seats), whole: uint64(m), slotShare: 1,
	}
	if p.law != nil {
		p.whole, p.flipped = lawWhole, emptyMatrix(p.n)
	}
	p.seats[firstSeat] = newMember(first, in.Cost(first))
	p.seats[firstSeat].seat = firstSeat
	return p
}

func (p *population) Advance(limit int64) (spent int64, changed bool) {
	if state := [2]uint64{p.shares.total, uint64(p.members)}; state != p.clockFor {
		p.clock, p.clockFor = newClock(float64(p.shares.total)/(float64(p.members)*float64(p.whole))), state
	}
	for p.patience = Patience; p.patience > 0; p.patience-- {
		wait := p.clock.wait(p.rng)
		if wait > uint64(limit-spent) {
			return p.clock.overrun(limit), false
		}
		spent += int64(wait)
		seat, point := p.shares.find(p.rng.Uint64N(p.shares.total))
		x := p.seats[seat]
		if !p.mutate(x, point) {
			continue
		}
		if p.y.cost += p.change(p.y.flips); p.rule.offer(x, &p.y) {
			p.lastFrom = seat
			return spent, true
		}
	}
	return spent, false
}

// admit gives the seat to the offspring p.y of x, and returns the new member. The
// seat's holder leaves, and so does evicted, unless it is nil.
func (p *population) admit(x *member, seat int, evicted *member) *member {
	y := p.seats[seat]
	if y == nil {
		p.members++
	}
	if evicted != nil {
		p.seats[evicted.seat] = nil
		p.shares.set(evicted.seat, 0)
		p.members--
	}
	switch {
	case x == evicted:
		y = x
	case x != y:
		if y == nil {
			y = emptyMember(p.n, x.scratch)
		}
		y.copyFrom(x)
	}
	y.apply(p.y.flips, 1)
	y.compact()
	y.cost, y.seat = p.y.cost, seat
	p.seats[seat], p.lastInto = y, seat
	return y
}

func (p *population) Cost() (int64, bool) {
	x := p.seats[p.treeSeat]
	if x == nil || x.size != p.n || x.far > 0 {
		return 0, false
	}
	return x.cost, true
}

func (p *population) Tree() problem.Tree {
	var t rooted
	t.build(&p.seats[p.treeSeat].graph)
	return t.tree()
}

func (p *population) Seats() []int {
	taken := make([]int, 0, p.members)
	for seat, x := range p.seats {
		if x != nil {
			taken = append(taken, seat)
		}
	}
	return taken
}

func (p *population) Member(seat int) Member {
	first, second := p.rule.fitness(p.seats[seat])
	return Member{Edges: p.seats[seat].edgeSet(), First: first, Second: second}
}

func (p *population) LastChange() (parent, offspring int) { return p.lastFrom, p.lastInto }
