package fast

import "github.com/twohop/twohop/problem"

// gsemo1Rule has one seat for the weights up to n, and one for those above. Any
// two points on the same side of n are comparable.
type gsemo1Rule struct {
	*population
	byWeight
}

const (
	lightSeat = 0
	heavySeat = 1
)

// NewGSEMO1 returns GSEMO-1 at the given point, whose memory it takes over.
func NewGSEMO1(s Setting, first *problem.EdgeSet) Chain {
	in := s.Instance
	p := newPopulation(s, first, 2, count(first.Size() > in.N()))
	p.cheapArcs = make([]arc, 0, in.NumCheap())
	for e := range in.CheapEdges() {
		p.cheapArcs = append(p.cheapArcs, arcOf(e.U, e.V))
	}
	r := gsemo1Rule{population: p}
	p.rule, p.treeSeat = r, lightSeat
	r.rekey()
	return p
}

func (r gsemo1Rule) offer(x *member, y *offspring) bool {
	seat := count(y.size > r.n)
	rival, other := r.seats[seat], r.seats[1-seat]
	distance := r.distance(y.size)
	var evicted *member
	if other != nil && (!r.inWindow(y.size) || !r.inWindow(other.size)) {
		if r.distance(other.size) < distance {
			return false
		}
		if distance < r.distance(other.size) {
			evicted = other
		}
	}
	if rival != nil && (r.distance(rival.size) < distance || rival.size == y.size && !x.matches(y, rival)) {
		return false
	}
	r.admit(x, seat, evicted)
	r.rekey()
	return true
}

func (r gsemo1Rule) largest(x *member) int  { return r.n + max(r.distance(x.size), 1) }
func (r gsemo1Rule) distance(size int) int  { return max(size-r.n, r.n-size) }
func (r gsemo1Rule) inWindow(size int) bool { return size == r.n || size == r.n+1 }

// rekey asks of each member whether adding edges, and nothing else, can succeed.
// For the heavy member it cannot. For one of weight n it must be a single edge,
// and the result must match the heavy member.
func (r gsemo1Rule) rekey() {
	light, heavy := r.seats[lightSeat], r.seats[heavySeat]
	if heavy != nil {
		r.setKeys(heavy, keySet{})
	}
	switch {
	case light == nil:
	case light.size < r.n || heavy == nil || light.far < heavy.far:
		r.setKeys(light, keySet{all: true})
	case light.far > heavy.far:
		r.setKeys(light, keySet{reach: true})
	default:
		slack := heavy.cost - light.cost
		// With other weights alpha is 0, so any edge may fit unless the slack is negative.
		r.setKeys(light, keySet{reach: true, cheap: slack >= 1, all: slack >= r.alpha})
	}
}
