package flips

import "github.com/twohop/twohop/internal/support/portable"

// powerLaw is the mutation of the fast genetic algorithm. It draws a from 1 to
// ⌊b/2⌋ in proportion to a^−B, and flips each of the b bits with probability a/b.
// For a single bit a is 1.
var powerLaw = Kind{
	Name: "power-law", ByLength: true,
	Parameter: Parameter{Name: "B", Default: 1.5, Above: 1},
	Mixture: func(exponent float64, ones, zeros int) Mixture {
		bits := ones + zeros
		return Mixture{max(bits/2, 1), func(i int) Part {
			a := float64(i + 1)
			p := a / float64(bits)
			return Part{Weight: portable.Exp(-exponent * portable.Log(a)), OneRate: p, ZeroRate: p}
		}}
	},
}
