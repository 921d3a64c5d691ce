package solver

import (
	"math/rand/v2"

	"github.com/twohop/twohop/internal/support/portable"
	"github.com/twohop/twohop/solver/internal/flips"
)

// Mutate returns a copy of x in which each bit is flipped independently, with
// probability one over the number of bits: standard bit mutation. The copy may
// equal x.
func Mutate(x Point, rng *rand.Rand) Point { return flipAtRandom(x.Clone(), rng) }

// mutate returns an offspring of x, in the memory of the last point that was
// dropped if there is one.
func (r *run) mutate(x Point) Point {
	y := r.spare
	switch r.spare = (Point{}); {
	case y.Edges != nil:
		y.Edges.CopyFrom(x.Edges)
	case y.Vertices != nil:
		copy(y.Vertices, x.Vertices)
	default:
		y = x.Clone()
	}
	if r.law == nil {
		return flipAtRandom(y, r.rng)
	}
	count := r.law.Draw(x.ones(), flips.Count{}, r.rng)
	r.flipSome(x, y, true, count.Ones)
	r.flipSome(x, y, false, count.Zeros)
	return y
}

// flipSome flips k bits of y, chosen uniformly from those that have the value in x.
func (r *run) flipSome(x, y Point, value bool, k int) {
	for k > 0 {
		if bit := r.rng.IntN(x.bits()); x.has(bit) == value && y.has(bit) == value {
			y.flip(bit)
			k--
		}
	}
}

func flipAtRandom(y Point, rng *rand.Rand) Point {
	bits := y.bits()
	// The gap between two flips is geometric, which is an exponential rounded down.
	rate := -portable.LogComplement(1 / float64(bits))
	gap := func() int { return int(-portable.Log(1-float64(rng.Float64())) / rate) }
	for bit := 0; bit < bits; bit++ {
		if bit += gap(); bit < bits {
			y.flip(bit)
		}
	}
	return y
}
