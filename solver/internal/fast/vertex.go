package fast

import (
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// vertexChain is the vertex-based (1+1) EA. Its offspring are accepted too often
// for skipping to pay, so it only evaluates each one from its flips.
type vertexChain struct {
	alone
	decoder
	in     *problem.Instance
	rng    *rand.Rand
	chosen problem.VertexSet // which the decoder changes
	bits   []int             // the flips; bit i is vertex i+1

	patience int64
	count    counts // under the paper's mutation

	law         *flips.Law // under any other
	ones, zeros []int      // the bits by value
}

// A decoder keeps the fitness of a vertex set.
type decoder interface {
	// offer flips the bits, unless that makes the fitness worse.
	offer(bits []int) (accepted bool)
	// Cost returns the fitness, and false for the empty set.
	Cost() (int64, bool)
}

// NewVertexEA returns the vertex-based (1+1) EA at the given point.
func NewVertexEA(s Setting, first problem.VertexSet) Chain {
	n := s.Instance.N()
	c := &vertexChain{in: s.Instance, rng: s.Rand, law: s.Law, count: flipCount(n), patience: Patience, chosen: make(problem.VertexSet, n+1)}
	for bit, chosen := range first[1:] {
		if chosen {
			c.ones = append(c.ones, bit)
		} else if c.law != nil {
			c.zeros = append(c.zeros, bit)
		}
	}
	if c.in.TwoValued() {
		c.decoder = newCheapDecoder(c.in, c.chosen, c.ones)
	} else {
		c.decoder = newNearestDecoder(c.in, c.chosen, c.ones)
		c.patience = int64(1 + Patience/(1+n/flipsPerTry))
	}
	return c
}

func (c *vertexChain) Advance(limit int64) (spent int64, changed bool) {
	for limit = min(limit, c.patience); spent < limit && !changed; {
		spent++
		if c.law != nil {
			changed = c.stepByLaw()
			limit -= int64(len(c.bits) / flipsPerTry)
		} else if k := c.count.draw(c.rng); k > 0 {
			c.bits = distinct(c.bits, k, len(c.chosen)-1, c.rng)
			changed = c.offer(c.bits)
		}
	}
	return spent, changed
}

func (c *vertexChain) stepByLaw() (changed bool) {
	k := c.law.Draw(len(c.ones), flips.Count{}, c.rng)
	ones, dropped := splitOff(c.ones, k.Ones, c.rng)
	zeros, added := splitOff(c.zeros, k.Zeros, c.rng)
	c.bits = append(append(c.bits[:0], dropped...), added...)
	if k.Bits() == 0 || !c.offer(c.bits) {
		return false
	}
	c.ones, c.zeros = append(ones, c.bits[k.Ones:]...), append(zeros, c.bits[:k.Ones]...)
	return true
}

// splitOff shuffles k elements of the list, chosen uniformly, to its end.
func splitOff(list []int, k int, rng *rand.Rand) (rest, chosen []int) {
	for last := len(list) - 1; last >= len(list)-k; last-- {
		i := rng.IntN(last + 1)
		list[i], list[last] = list[last], list[i]
	}
	return list[:len(list)-k], list[len(list)-k:]
}

func (c *vertexChain) Tree() problem.Tree {
	t, _ := c.in.Decode(c.chosen)
	return t
}

func (c *vertexChain) Member(int) Member {
	fitness, _ := c.Cost()
	return Member{Vertices: slices.Clone(c.chosen), Second: Score{Base: fitness}}
}
