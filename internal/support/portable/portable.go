// Package portable has the elementary functions that decide a draw, with the same
// bits on every processor.
//
// Those of package math differ: arm64 fuses their products and sums, and amd64
// picks its exponential by what the processor has. Here each product is rounded
// by a conversion, or is fused by name. The methods and the order of the operations
// are those of Go 1.26 on amd64 with FMA, for which people have recorded seeds.
package portable

import "math"

// ln2High has few enough bits that its product with an exponent is exact.
const (
	ln2High = 0x1.62e42feep-1
	ln2Low  = 0x1.a39ef35793c76p-33
)

// odd holds the minimax coefficients of ln((1+s)/(1−s)) = 2s + s·Σ odd[i]·s^(2i+2),
// as in Sun's fdlibm.
var odd = [...]float64{
	0x1.5555555555593p-1, 0x1.999999997fa04p-2, 0x1.2492494229359p-2, 0x1.c71c51d8e78afp-3,
	0x1.7466496cb03dep-3, 0x1.39a09d078c69fp-3, 0x1.2f112df3e5244p-3,
}

// mul is a product that no compiler may fuse with a sum.
func mul(a, b float64) float64 { return float64(a * b) }

// split writes a normal, positive x as mantissa·2^exponent, with a mantissa from
// least up to twice that. least must lie between 1/2 and 1.
func split(x, least float64) (mantissa, exponent float64) {
	k := int64(math.Float64bits(x)-math.Float64bits(least)) >> 52
	return math.Float64frombits(math.Float64bits(x) - uint64(k)<<52), float64(k)
}

// Log returns ln x, for a finite x ≥ 0.
func Log(x float64) float64 {
	if x < 0x1p-1022 {
		if x == 0 {
			return math.Inf(-1)
		}
		return Log(x*0x1p64) - 64*math.Ln2
	}
	mantissa, k := split(x, 0x1.6a09e667f3bcep-1) // just above 1/√2
	f := mantissa - 1
	s := f / (2 + f)
	s2 := mul(s, s)
	s4 := mul(s2, s2)
	series := mul(s2, odd[0]+mul(s4, odd[2]+mul(s4, odd[4]+mul(s4, odd[6])))) + mul(s4, odd[1]+mul(s4, odd[3]+mul(s4, odd[5])))
	half := mul(0.5*f, f)
	return mul(k, ln2High) - (half - (mul(s, half+series) + mul(k, ln2Low)) - f)
}

// LogComplement returns ln(1−p) for p from 0 to 1, with all its digits also where
// p is small.
func LogComplement(p float64) float64 {
	switch {
	case p == 1:
		return math.Inf(-1)
	case p < 0x1p-29:
		return -p - mul(p*p, 0.5)
	}
	f, k, low := -p, 0.0, 0.0
	if p >= 1-math.Sqrt2/2 {
		rest := 1 - p
		f, k = split(rest, math.Sqrt2/2)
		f--
		low = mul(k, ln2Low) + (-p-(rest-1))/rest // the second term is what rest lost in rounding
	}
	half := mul(0.5*f, f)
	switch {
	case k != 0 && f == 0:
		return mul(k, ln2High) + low
	case k != 0 && f < 0 && f > -0x1p-51:
		return mul(k, ln2High) - (half - low - f)
	}
	s := f / (2 + f)
	s2, series := mul(s, s), 0.0
	for i := len(odd) - 1; i >= 0; i-- {
		series = mul(s2, odd[i]+series)
	}
	return mul(k, ln2High) - (half - (mul(s, half+series) + low) - f)
}

// Exp returns e^x for x ≤ 709. It sums a Taylor series at a sixteenth of the
// reduced argument, and squares four times (Shibata, Computer Science – Research
// and Development, 2010).
func Exp(x float64) float64 {
	if x < -746 {
		return 0
	}
	const high = 0x1.62e42fefa3p-1
	k := math.RoundToEven(x * math.Log2E)
	r := mul(math.FMA(-k, math.Ln2-high, math.FMA(-k, high, x)), 1.0/16)
	series := 1.0 / 40320
	for _, c := range [...]float64{1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 0.5, 1} {
		series = math.FMA(series, r, c)
	}
	y := mul(r, series) // e^r − 1
	for range 3 {
		y = mul(y, y+2)
	}
	return math.Ldexp(math.FMA(y, y+2, 1), int(k))
}
