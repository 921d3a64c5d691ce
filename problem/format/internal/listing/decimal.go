package listing

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
)

// A decimal is a number from 0 up, rounded to six places.
type decimal struct{ whole, millionths int64 }

const (
	million = 1_000_000
	// A float64 tells all numbers of 15 digits apart, so below this it keeps six places.
	exactBelow = 1e9
)

// decimalOf rounds, half up, the shortest decimal number that is read as x. Past
// every limit on a weight it gives the greatest int64.
func decimalOf(x float64) decimal {
	if n := math.Round(x * million); x < exactBelow && n/million == x {
		return decimal{int64(n) / million, int64(n) % million}
	}
	return parseDecimal(strconv.FormatFloat(x, 'e', -1, 64))
}

func parseDecimal(number string) (d decimal) {
	exact, ok := new(big.Rat).SetString(number)
	if !ok {
		return decimal{whole: math.MaxInt64}
	}
	whole, fraction, _ := strings.Cut(exact.FloatString(problem.MaxDecimals), ".")
	// Out of range, ParseInt gives the greatest int64.
	d.whole, _ = strconv.ParseInt(whole, 10, 64)
	d.millionths, _ = strconv.ParseInt(fraction, 10, 64)
	return d
}

// places returns the number of decimal places that d needs.
func (d decimal) places() (places int) {
	for unit := int64(million); d.millionths%unit != 0; unit /= 10 {
		places++
	}
	return places
}

// units returns d·10^places, unless that is above limit.
func (d decimal) units(places int, limit int64) (int64, bool) {
	scale := int64(math.Pow10(places))
	units := d.whole*scale + d.millionths*scale/million
	return units, d.whole <= limit/scale && units <= limit
}

// isExact reports whether x, which was read from word, gives back its six places.
func isExact(word []byte, x float64) bool {
	const digits, hopeless = 15, 1e19
	return x < exactBelow || x > hopeless || len(word) <= digits || parseDecimal(strings.Replace(string(word), ",", ".", 1)) == decimalOf(x)
}

// Spell writes a number so that it is read back the same.
func Spell(x float64) string {
	if size := math.Abs(x); size == 0 || size >= 1e-6 && size < 1e15 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}
