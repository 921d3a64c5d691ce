package flips

import (
	"math"
	"math/rand/v2"

	"github.com/twohop/twohop/internal/support/portable"
)

// A Count is a number of ones and a number of zeros.
type Count struct{ Ones, Zeros int }

// Bits returns the number of both.
func (c Count) Bits() int { return c.Ones + c.Zeros }

func (c Count) less(d Count) Count { return Count{c.Ones - d.Ones, c.Zeros - d.Zeros} }
func (c Count) holds(d Count) bool { return c.Ones >= d.Ones && c.Zeros >= d.Zeros }

// A Part flips bits in one of three ways. It sets the fields of that way only.
type Part struct {
	Weight float64

	// Each one and each zero flips on its own, with these probabilities. With
	// AtLeastOne, which needs equal rates, that is repeated until some bit flips.
	OneRate, ZeroRate float64
	AtLeastOne        bool

	// So many bits flip, whatever their values.
	Bits int

	// So many ones and so many zeros flip.
	Exactly Count
}

func (p *Part) byRate() bool { return p.OneRate > 0 || p.ZeroRate > 0 }

// kept returns the share of the draws by rate that are not repeated.
func (p *Part) kept(parent Count) float64 {
	if !p.AtLeastOne {
		return 1
	}
	return 1 - portable.Exp(logBinomial(parent.Bits(), 0, p.OneRate))
}

// includes returns the probability that some given bits are among those that flip.
func (p *Part) includes(parent, given Count) float64 {
	switch {
	case given == Count{}:
		return 1
	case p.byRate():
		return power(p.OneRate, given.Ones) * power(p.ZeroRate, given.Zeros) / p.kept(parent)
	case p.Bits > 0:
		return among(given.Bits(), p.Bits, parent.Bits())
	}
	return among(given.Ones, p.Exactly.Ones, parent.Ones) * among(given.Zeros, p.Exactly.Zeros, parent.Zeros)
}

// draw returns how many other bits flip, given that some do. It may stop once the
// zeros exceed the ones by more than room.
func (p *Part) draw(parent, given Count, room int, rng *rand.Rand) (c Count) {
	rest := parent.less(given)
	switch {
	case p.byRate():
		oneScale := -1 / portable.LogComplement(p.OneRate)
		zeroScale := oneScale
		if p.ZeroRate != p.OneRate {
			zeroScale = -1 / portable.LogComplement(p.ZeroRate)
		}
		for again := true; again; again = p.AtLeastOne && given.Bits()+c.Bits() == 0 {
			c.Ones = successes(rest.Ones, oneScale, rest.Ones, rng)
			c.Zeros = successes(rest.Zeros, zeroScale, c.Ones+room+1, rng)
		}
	case p.Bits > 0:
		for range p.Bits - given.Bits() {
			if left := rest.less(c); rng.IntN(left.Bits()) < left.Ones {
				c.Ones++
			} else {
				c.Zeros++
			}
		}
	default:
		c = p.Exactly.less(given)
	}
	return c
}

// chance returns the probability that just c flips. logWays is the logarithm of the
// number of ways to choose them.
func (p *Part) chance(parent, c Count, logWays float64) float64 {
	switch {
	case p.byRate():
		if p.AtLeastOne && c.Bits() == 0 {
			return 0
		}
		return portable.Exp(logWays+logBinomial(parent.Ones, c.Ones, p.OneRate)+logBinomial(parent.Zeros, c.Zeros, p.ZeroRate)) / p.kept(parent)
	case p.Bits > 0 && p.Bits == c.Bits():
		return portable.Exp(logWays - logChoose(parent.Bits(), p.Bits))
	case p.Bits == 0 && p.Exactly == c:
		return 1
	}
	return 0
}

// successes draws from a binomial distribution by the geometric gaps between the
// successes, and stops counting at most. scale is −1/ln(1−p).
func successes(trials int, scale float64, most int, rng *rand.Rand) (k int) {
	for left := float64(trials); k < most; k++ {
		if left -= 1 + math.Floor(scale*Exponential(rng)); !(left >= 0) {
			break
		}
	}
	return k
}

// among returns the probability that k of n things, chosen uniformly, include some
// given ones.
func among(given, k, n int) float64 {
	if given > k || k > n {
		return 0
	}
	chance := 1.0
	for i := range given {
		chance *= float64(k-i) / float64(n-i)
	}
	return chance
}

func power(p float64, k int) float64 {
	product := 1.0
	for range k {
		product *= p
	}
	return product
}

// logBinomial returns ln(p^k·(1−p)^(n−k)).
func logBinomial(n, k int, p float64) (sum float64) {
	if k > 0 {
		sum = float64(float64(k) * portable.Log(p))
	}
	if k < n {
		sum += float64(float64(n-k) * portable.LogComplement(p))
	}
	return sum
}

func logChoose(n, k int) (sum float64) {
	product := 1.0
	for i := range min(k, n-k) {
		if product *= float64(n-i) / float64(i+1); product > 1e200 {
			sum, product = sum+portable.Log(product), 1
		}
	}
	return sum + portable.Log(product)
}
