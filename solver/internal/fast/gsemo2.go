package fast

import (
	"cmp"
	"slices"

	"github.com/twohop/twohop/problem"
)

// gsemo2Rule seats a member with f¹ = 0 or 1 at that number. Any other sits at
// outerSeat, and is then the only member.
type gsemo2Rule struct {
	*population
	// The outer member as a matrix, and its f¹. Only there does a comparison need
	// the exact size of V_d.
	outer      *problem.EdgeSet
	outerFirst Score
	repairSize func(*problem.EdgeSet) int
}

const outerSeat = 2

// NewGSEMO2 returns GSEMO-2 at the given point, whose memory it takes over.
// repairSize gives |V_d|.
func NewGSEMO2(s Setting, first *problem.EdgeSet, repairSize func(*problem.EdgeSet) int) Chain {
	r := &gsemo2Rule{outerFirst: Score{int64(first.Components() - 1), int64(repairSize(first))}, repairSize: repairSize}
	seat := seatOf(r.outerFirst)
	if seat == outerSeat {
		r.outer = first.Clone()
	}
	p := newPopulation(s, first, 3, seat)
	r.population, p.rule, p.treeSeat = p, r, 0
	if p.law == nil {
		p.slotShare = uint64(p.m) // a swap is m times less likely than a single flip
		p.whole *= p.slotShare
	}
	r.rekey(seat)
	twoTrees := func() bool { return r.largest(nil) == p.n }
	return newStaged(p, twoTrees, func() Chain { return newPairChain(p) })
}

// An offspring that faces a rival must not have more excess edges.
func (r *gsemo2Rule) largest(*member) int {
	if r.seats[0] == nil || r.seats[1] == nil {
		return r.m
	}
	return max(r.seats[0].size, r.seats[1].size)
}

func seatOf(first Score) int {
	if first.Penalty > 0 {
		return outerSeat
	}
	return int(min(first.Base, outerSeat))
}

func (r *gsemo2Rule) offer(x *member, y *offspring) bool {
	if x.seat == outerSeat {
		return r.offerOuter(x, y)
	}
	if y.size < r.n { // not connected
		return false
	}
	mayWin := [2]bool{r.noWorse(y, r.seats[0]), r.noWorse(y, r.seats[1])}
	if !mayWin[0] && !mayWin[1] {
		return false
	}
	seat := count(x.farAfter(y.flips) > 0)
	if !mayWin[seat] {
		return false
	}
	if seat == 1 {
		x.apply(y.flips, 1)
		fits := x.oneRepairAway()
		x.apply(y.flips, -1)
		if !fits {
			return false
		}
	}
	r.admit(x, seat, nil)
	r.rekey(seat)
	return true
}

// noWorse compares f² with that of the rival, if there is one.
func (r *gsemo2Rule) noWorse(y *offspring, rival *member) bool {
	if rival == nil {
		return true
	}
	if mine, theirs := max(y.size, r.n), max(rival.size, r.n); mine != theirs {
		return mine < theirs
	}
	return y.cost <= rival.cost
}

// offerOuter evaluates in full. A uniform start comes here only when n is small.
func (r *gsemo2Rule) offerOuter(x *member, y *offspring) bool {
	r.flipOuter(y)
	first := Score{Penalty: int64(r.outer.Components() - 1)}
	order := cmp.Compare(first.Penalty, r.outerFirst.Penalty)
	if order <= 0 {
		first.Base = int64(r.repairSize(r.outer))
		order = cmp.Or(order, cmp.Compare(first.Base, r.outerFirst.Base))
	}
	if order > 0 || order == 0 && !r.noWorse(y, x) {
		r.flipOuter(y)
		return false
	}
	r.outerFirst = first
	seat := seatOf(first)
	if seat == outerSeat {
		r.admit(x, seat, nil)
	} else {
		r.admit(x, seat, x)
		r.outer = nil
	}
	r.rekey(seat)
	return true
}

func (r *gsemo2Rule) flipOuter(y *offspring) {
	for _, f := range y.flips {
		r.outer.Flip(f.u, f.v)
	}
}

// oneRepairAway reports whether a point with a far vertex has f¹ = 1: some
// vertex is, or is next to, every far vertex, and they hang on to the rest.
func (x *member) oneRepairAway() bool {
	far := x.farVertices()
	mends := func(v int) bool {
		return !slices.ContainsFunc(far, func(u uint16) bool { return int(u) != v && !x.has(int(u), v) })
	}
	if !mends(int(far[0])) {
		if x.around = x.neighbours(x.around, int(far[0])); !slices.ContainsFunc(x.around, mends) {
			return false
		}
	}
	return slices.ContainsFunc(far, func(u uint16) bool {
		x.around = x.neighbours(x.around, int(u))
		return slices.ContainsFunc(x.around, func(v int) bool { return !x.isFar(v) })
	})
}

// rekey follows a change in the seat. Adding edges and nothing else makes f²
// worse and f¹ no worse, so within the window it can succeed only by taking the
// f¹ = 1 member to a seat 0 that is empty or holds more edges.
func (r *gsemo2Rule) rekey(seat int) {
	if seat == outerSeat {
		r.setKeys(r.seats[seat], keySet{all: true})
		return
	}
	zero, one := r.seats[0], r.seats[1]
	if seat == 0 {
		r.setKeys(zero, keySet{swaps: zero.size == r.n})
	}
	if one == nil {
		return
	}
	reach := zero == nil || zero.size > one.size
	if keys := (keySet{reach: reach, swaps: !reach && one.size == r.n}); seat == 1 || keys != one.keys {
		r.setKeys(one, keys)
	}
}

func (r *gsemo2Rule) fitness(x *member) (first, second Score) {
	first = Score{Base: int64(x.seat)}
	if x.seat == outerSeat {
		first = r.outerFirst
	}
	return first, Score{int64(max(x.size-r.n, 0)), x.cost}
}
