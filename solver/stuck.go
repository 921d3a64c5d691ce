package solver

import (
	"encoding/binary"
	"slices"

	"github.com/twohop/twohop/solver/internal/flips"
)

// A lookout ends a run that a mutation of few flips has left stuck. Such a run may
// still wander among ties, so waiting for no change at all would not do. Each time
// that the run has doubled its work, a share of that work goes into a search of all
// that ties can lead to. It draws nothing, and reads no clock.
type lookout struct {
	work, due int64 // in mutations tried by the fast engine, or their equivalent
}

const (
	firstLook = 1 << 17
	// The search gives up on a plateau of more points, or of more bits in all.
	maxPlateau     = 1 << 16
	maxPlateauBits = 1 << 28
)

// evaluationWork is the work of evaluating a point in full.
func (r *run) evaluationWork() int64 { return 4 + int64(r.in.N()) }

func (r *run) lookOut(work int64, population func() []Member) {
	l := r.lookout
	if l.work += work; l.work >= l.due {
		l.due *= 2
		p := plateau{run: r, population: population(), allowance: l.work / 4, seen: map[string]bool{}}
		r.result.Stuck = p.closed() && !r.result.Interrupted
	}
}

// A plateau is the points that can enter a population without changing the fitness
// of any member.
type plateau struct {
	*run
	population, offered []Member
	allowance           int64
	seen                map[string]bool
	queue               []Member

	// The point whose offspring are being made in place, and its bits by value.
	y           Member
	ones, zeros []int32
}

// closed reports whether no point of the plateau has an offspring that leaves it.
// It also reports false if it gives up.
func (p *plateau) closed() bool {
	if p.onlySingleSwaps() {
		return p.closedUnderSwaps()
	}
	return p.closedUnderAll()
}

func (p *plateau) closedUnderAll() bool {
	for _, x := range p.population {
		p.add(x)
	}
	for len(p.queue) > 0 {
		if p.take(); !p.spend(int64(p.y.bits() / 4)) {
			return false
		}
		p.ones, p.zeros = p.ones[:0], p.zeros[:0]
		for bit := range p.y.bits() {
			if p.y.has(bit) {
				p.ones = append(p.ones, int32(bit))
			} else {
				p.zeros = append(p.zeros, int32(bit))
			}
		}
		outcomes, few := p.law.Outcomes(len(p.ones))
		if !few || slices.ContainsFunc(outcomes, p.escapes) {
			return false
		}
	}
	return true
}

// escapes reports whether some mutation with these counts leaves the plateau, or
// the search gives up.
func (p *plateau) escapes(c flips.Count) bool {
	if p.onTree() && c.Ones != c.Zeros {
		return false
	}
	return !p.choose(p.ones, c.Ones, func() bool { return p.choose(p.zeros, c.Zeros, p.stays) })
}

// onTree reports whether the run is a (1+1) EA that can accept only trees.
func (p *plateau) onTree() bool {
	return p.Algorithm == EA && p.population[0].Fitness.Second.Penalty == 0
}

// choose flips k of the bits in every way, until visit reports false.
func (p *plateau) choose(bits []int32, k int, visit func() bool) bool {
	if k == 0 {
		return visit()
	}
	for i, bit := range bits[:len(bits)-k+1] {
		p.y.flip(int(bit))
		ok := p.choose(bits[i+1:], k-1, visit)
		if p.y.flip(int(bit)); !ok {
			return false
		}
	}
	return true
}

// spend reports whether the search may go on after so much more work.
func (p *plateau) spend(work int64) bool {
	p.allowance -= work
	return p.allowance >= 0 && len(p.seen) <= min(maxPlateau, maxPlateauBits/p.y.bits()+len(p.population)) && p.ctx.Err() == nil
}

// stays evaluates the offspring, and reports whether it is rejected or a tie.
func (p *plateau) stays() bool {
	if !p.spend(p.evaluationWork()) {
		return false
	}
	y := Member{p.y.Point, p.fitness(p.in, p.y.Point, p.repairSize)}
	if slices.ContainsFunc(p.population, func(x Member) bool { return x.Fitness == y.Fitness }) {
		p.add(y)
		return true
	}
	var accepted bool
	p.offered, accepted = p.survivors(int64(p.in.N()), append(p.offered[:0], p.population...), y)
	return !accepted
}

func (p *plateau) take() {
	p.y, p.queue = p.queue[len(p.queue)-1], p.queue[:len(p.queue)-1]
}

func (p *plateau) add(x Member) {
	var key []byte
	if x.Edges != nil {
		for e := range x.Edges.Edges() {
			key = binary.AppendUvarint(key, uint64(e.Index()))
		}
	}
	for v, chosen := range x.Vertices {
		if chosen {
			key = binary.AppendUvarint(key, uint64(v))
		}
	}
	if p.allowance -= 2 * p.evaluationWork(); !p.seen[string(key)] {
		p.seen[string(key)] = true
		p.queue = append(p.queue, Member{x.Clone(), x.Fitness})
	}
}
