package fast

import (
	"math"
	"math/rand/v2"

	"github.com/twohop/twohop/internal/support/portable"
	"github.com/twohop/twohop/solver/internal/flips"
)

// A clock draws the number of trials up to and including the first success.
type clock struct {
	// scale is -1/ln(1-p), the mean of the exponential whose floor counts the
	// failures. It is 0 for p = 1.
	scale float64
}

func newClock(p float64) clock {
	if p >= 1 {
		return clock{}
	}
	return clock{-1 / portable.LogComplement(p)}
}

// fineScale is the greatest scale at which one uniform number of 53 bits settles
// every digit of a wait with room to spare.
const fineScale = 1 << 26

// wait returns a wait of at least 1. One beyond every budget is math.MaxUint64.
func (c clock) wait(rng *rand.Rand) uint64 {
	switch {
	case c.scale == 0:
		return 1
	case c.scale <= fineScale:
		return 1 + uint64(int64(c.scale*flips.Exponential(rng)))
	}
	return c.longWait(rng)
}

// overrun is what Advance has spent when a wait passes its limit.
func (c clock) overrun(limit int64) int64 {
	if math.IsInf(c.scale, 1) {
		return Never
	}
	return limit
}

// longWait draws the failures as whole blocks and a remainder. The two are
// independent, since the geometric distribution has no memory.
func (c clock) longWait(rng *rand.Rand) uint64 {
	block := uint64(min(c.scale/(1<<10), 1<<62))
	blocks := math.Floor(c.scale / float64(block) * flips.Exponential(rng))
	if !(blocks <= float64(math.MaxInt64/block)) {
		return math.MaxUint64
	}
	for {
		if rest := rng.Uint64N(block); flips.Exponential(rng) >= float64(rest)/c.scale {
			return 1 + uint64(blocks)*block + rest
		}
	}
}

// counts is a distribution of the numbers from least up.
type counts struct {
	least int
	// cumulative[i] is proportional to the chance of at most least+i.
	cumulative []float64
}

// countsOf takes the weights of least, least+1, and so on.
func countsOf(least int, weights []float64) counts {
	c, sum := counts{least, make([]float64, max(len(weights), 1))}, 0.0
	for i, weight := range weights {
		sum += weight
		c.cumulative[i] = sum
	}
	return c
}

// newBinomial gives the successes in so many trials of odds p/(1-p), given that
// there are at least least. Its weights are C(trials, k)·odds^k. The mean must be
// small: the table ends where a term no longer changes a float64 sum.
func newBinomial(trials int, odds float64, least int) counts {
	b := counts{least, make([]float64, 0, 20)}
	term, sum := 1.0, 0.0
	for k := 0; k <= trials && sum+term != sum; k++ {
		if k >= least {
			sum += term
			b.cumulative = append(b.cumulative, sum)
		}
		term = float64(term * (odds * float64(trials-k) / float64(k+1)))
	}
	return b
}

// flipCount is the number of bits that standard bit mutation flips.
func flipCount(bits int) counts { return newBinomial(bits, 1/float64(bits-1), 0) }

// total returns the sum of the weights.
func (b counts) total() float64 { return b.cumulative[len(b.cumulative)-1] }

func (b counts) draw(rng *rand.Rand) int {
	u, i := rng.Float64()*b.total(), 0
	for i < len(b.cumulative)-1 && u >= b.cumulative[i] {
		i++
	}
	return b.least + i
}

// oneIn reports true with probability 1/k.
func oneIn(k int, rng *rand.Rand) bool { return k == 1 || rng.IntN(k) == 0 }

// distinct appends k different numbers below n, drawn uniformly, to list[:0].
func distinct(list []int, k, n int, rng *rand.Rand) []int {
	list = list[:0]
draw:
	for len(list) < k {
		x := rng.IntN(n)
		for _, earlier := range list {
			if earlier == x {
				continue draw
			}
		}
		list = append(list, x)
	}
	return list
}
