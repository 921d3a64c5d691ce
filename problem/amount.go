package problem

import (
	"math"
	"strconv"
	"strings"
)

// An Amount is a weight or a cost as people write it: Units·10^−Decimals.
type Amount struct {
	Units    int64
	Decimals int
}

// Amount returns a weight or a cost of the instance in the unit of its file.
func (in *Instance) Amount(units int64) Amount { return Amount{units, in.Decimals()} }

// String gives the exact number, with no zeros at the end of its fraction.
func (a Amount) String() string {
	text := strconv.FormatInt(a.Units, 10)
	if a.Decimals <= 0 {
		return text
	}
	digits := strings.TrimPrefix(text, "-")
	sign := text[:len(text)-len(digits)]
	digits = strings.Repeat("0", max(a.Decimals+1-len(digits), 0)) + digits
	point := len(digits) - a.Decimals
	return sign + digits[:point] + strings.TrimSuffix(strings.TrimRight("."+digits[point:], "0"), ".")
}

// MarshalJSON writes the amount as a number.
func (a Amount) MarshalJSON() ([]byte, error) { return []byte(a.String()), nil }

// Float64 returns the nearest floating-point number.
func (a Amount) Float64() float64 { return float64(a.Units) / math.Pow10(a.Decimals) }
