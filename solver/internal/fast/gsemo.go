package fast

import (
	"math"

	"github.com/twohop/twohop/problem"
)

// gsemoRule seats a member of weight k ≤ n at k. A heavier one sits at n+1, and
// is then the only member.
type gsemoRule struct {
	*population
	byWeight
	// worstAbove[k] is the greatest N_{d>2} in the seats k+1 to n, where an empty
	// seat counts as infinite.
	worstAbove []int
}

// NewGSEMO returns GSEMO at the given point, whose memory it takes over.
func NewGSEMO(s Setting, first *problem.EdgeSet) Chain {
	n := first.N()
	seat := min(first.Size(), n+1)
	p := newPopulation(s, first, n+2, seat)
	r := &gsemoRule{population: p, worstAbove: make([]int, n)}
	for k := range r.worstAbove {
		r.worstAbove[k] = math.MaxInt
	}
	p.rule, p.treeSeat = r, n
	r.rekey(seat)
	return p
}

func (r *gsemoRule) offer(x *member, y *offspring) bool {
	seat := min(y.size, r.n+1)
	rival := r.seats[seat]
	switch {
	case y.size > r.largest(x):
		return false
	case rival != nil && rival.size == y.size && !x.matches(y, rival):
		return false
	case x.seat > r.n && seat <= r.n:
		r.admit(x, seat, x)
	default:
		r.admit(x, seat, nil)
	}
	r.rekey(seat)
	return true
}

func (r *gsemoRule) largest(x *member) int { return max(x.size, r.n) }

// rekey follows a change in the seat. Adding edges that bring no vertex near can
// succeed only against a heavier seat that is empty, or no better in N_{d>2}.
func (r *gsemoRule) rekey(seat int) {
	r.setKeys(r.seats[seat], r.keysAt(seat))
	for k := seat - 1; k >= 0 && seat <= r.n; k-- {
		worst := math.MaxInt
		if x := r.seats[k+1]; x != nil {
			worst = x.far
		}
		if k+1 < r.n {
			worst = max(worst, r.worstAbove[k+1])
		}
		if worst == r.worstAbove[k] {
			return
		}
		if r.worstAbove[k] = worst; r.seats[k] != nil {
			r.setKeys(r.seats[k], r.keysAt(k))
		}
	}
}

func (r *gsemoRule) keysAt(seat int) keySet {
	if seat >= r.n {
		return keySet{}
	}
	return keySet{reach: true, all: r.worstAbove[seat] >= r.seats[seat].far}
}

// byWeight is the fitness of GSEMO and GSEMO-1.
type byWeight struct{}

func (byWeight) fitness(x *member) (first, second Score) {
	return Score{Base: int64(x.size)}, Score{int64(x.far), x.cost}
}
