package solver

import (
	"encoding/binary"
	"slices"

	"github.com/twohop/twohop/problem"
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
	for _, x := range p.population {
		p.add(x)
	}
	for len(p.queue) > 0 {
		p.y, p.queue = p.queue[len(p.queue)-1], p.queue[:len(p.queue)-1]
		if p.allowance -= int64(p.y.bits() / 4); p.allowance < 0 {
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
	// A (1+1) EA on a tree accepts only a tree that is no dearer, which spares most
	// evaluations.
	onTree := p.Algorithm == EA && p.y.Fitness.Second.Penalty == 0
	if onTree && c.Ones != c.Zeros {
		return false
	}
	return !p.choose(p.ones, c.Ones, 0, func(removed int64) bool {
		return p.choose(p.zeros, c.Zeros, 0, func(added int64) bool {
			if p.allowance--; p.allowance%1024 == 0 && p.ctx.Err() != nil {
				return false
			}
			return p.allowance >= 0 && (onTree && added > removed || p.stays())
		})
	})
}

// choose flips k of the bits in every way, until visit reports false. It tells visit
// what the flipped edges weigh.
func (p *plateau) choose(bits []int32, k int, weight int64, visit func(weight int64) bool) bool {
	if k == 0 {
		return visit(weight)
	}
	for i, bit := range bits[:len(bits)-k+1] {
		more := weight
		if p.Algorithm == EA {
			e := problem.EdgeAt(int(bit))
			more += p.in.Weight(e.U, e.V)
		}
		p.y.flip(int(bit))
		ok := p.choose(bits[i+1:], k-1, more, visit)
		if p.y.flip(int(bit)); !ok {
			return false
		}
	}
	return true
}

// stays evaluates the offspring, and reports whether it is rejected or a tie.
func (p *plateau) stays() bool {
	p.allowance -= p.evaluationWork()
	y := Member{p.y.Point, p.fitness(p.in, p.y.Point, p.repairSize)}
	if slices.ContainsFunc(p.population, func(x Member) bool { return x.Fitness == y.Fitness }) {
		p.add(y)
		return len(p.seen) <= min(maxPlateau, maxPlateauBits/y.bits()+len(p.population))
	}
	var accepted bool
	p.offered, accepted = p.survivors(int64(p.in.N()), append(p.offered[:0], p.population...), y)
	return !accepted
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
