package layered

import (
	"math/bits"

	"github.com/twohop/twohop/exact/internal/levels"
)

// A scale turns weights into the integers in which bounds are computed. It takes
// from each edge the least that its lower end can pay, divides by the common
// factor, and multiplies by 2^shift to make room for fractions. For huge weights
// the shift is negative and rounds down, which can only lower a bound.
type scale struct {
	offset, unit int64
	shift        int
	// most is at least the cost of each arc, and limits each price. With
	// n·most ≤ 2^58, no vertex's part of a bound overflows.
	most int64
}

// newScale returns a scale for the trees that cost less than upper.
func newScale(g *levels.Graph, upper int64) scale {
	var s scale
	for v := 1; v <= g.N; v++ {
		least := g.Least(v)
		s.offset += least
		if g.Omitted[v] != levels.None {
			s.unit = 1
		}
		for _, link := range g.Parents[v] {
			if s.unit == 1 || link.Weight >= upper {
				break
			}
			s.unit = gcd(link.Weight-least, s.unit)
		}
	}
	s.unit = max(s.unit, 1)
	const finest = 24
	size := bits.Len64(uint64((upper - s.offset) / s.unit))
	s.shift = min(58-bits.Len(uint(g.N))-size, finest)
	s.most = 1 << (size + s.shift)
	return s
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func (s scale) scaled(extra int64) int64 {
	if s.shift < 0 {
		return extra / s.unit >> -s.shift
	}
	return extra / s.unit << s.shift
}

// ceiling returns the most that the arcs of a tree cheaper than upper can cost.
func (s scale) ceiling(upper int64) int64 {
	if upper <= s.offset {
		return -1
	}
	return s.scaled(upper - 1 - s.offset)
}

// lower turns a bound on the arcs of the trees cheaper than upper into one on
// their weights, which is at most upper.
func (s scale) lower(bound, upper int64) int64 {
	switch {
	case bound > s.ceiling(upper):
		return upper
	case bound <= 0:
		return min(s.offset, upper)
	case s.shift < 0:
		return s.offset + bound<<-s.shift*s.unit
	}
	return s.offset + ((bound-1)>>s.shift+1)*s.unit
}
