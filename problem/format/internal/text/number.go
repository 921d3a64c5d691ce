package text

import (
	"bytes"
	"math"
	"strconv"
)

// Space reports whether c separates words within a line.
func Space(c byte) bool { return c == ' ' || c == '\t' || c == '\v' || c == '\f' }

// Words appends the first words of line to dst[:0]: more than any line of a fixed
// shape has. Unlike bytes.Fields it allocates nothing once dst is long enough.
func Words(dst [][]byte, line []byte) [][]byte {
	const most = 16
	dst = dst[:0]
	for i := 0; i < len(line) && len(dst) < most; i++ {
		start := i
		for i < len(line) && !Space(line[i]) {
			i++
		}
		if i > start {
			dst = append(dst, line[start:i])
		}
	}
	return dst
}

// Count reads a word of digits. A value past the range of an int32, and so past
// every limit, is returned as math.MaxInt32.
func Count(word []byte) (int, bool) {
	var n int64
	for _, c := range word {
		if c -= '0'; c > 9 {
			return 0, false
		}
		n = min(10*n+int64(c), math.MaxInt32)
	}
	return int(n), len(word) > 0
}

// Counts reads words that are all counts, and returns nil if one is not.
func Counts(words [][]byte) []int {
	counts := make([]int, len(words))
	for i, word := range words {
		var ok bool
		if counts[i], ok = Count(word); !ok {
			return nil
		}
	}
	return counts
}

// Number reads a finite decimal number, with a decimal point or comma. It does
// not take "1,000", which is one to some and a thousand to others.
func Number(word []byte) (float64, bool) {
	if n, ok := Count(word); ok && n < math.MaxInt32 {
		return float64(n), true
	}
	// ParseFloat also knows Inf, NaN, hexadecimal and digits grouped by underscores.
	for _, c := range word {
		if c-'0' > 9 && c != '.' && c != ',' && c != '+' && c != '-' && c != 'e' && c != 'E' {
			return 0, false
		}
	}
	if whole, fraction, comma := bytes.Cut(word, []byte(",")); comma {
		n, _ := Count(whole)
		if len(whole) == 0 || len(fraction) == 0 || n > 0 && n < 1000 && len(fraction) == 3 {
			return 0, false
		}
		word = bytes.Replace(word, []byte(","), []byte("."), 1)
	}
	x, err := strconv.ParseFloat(string(word), 64)
	return x, err == nil
}

// MayBeThousands reports whether a number is like 1.200, which some write for 1200.
func MayBeThousands(word []byte) bool {
	point := len(word) - len(".200")
	if point < 1 || word[point] != '.' {
		return false
	}
	whole, _ := Count(bytes.TrimPrefix(word[:point], []byte("-")))
	_, digits := Count(word[point+1:])
	return digits && whole > 0 && whole < 1000
}

// IsNumber reports whether [Number] reads word.
func IsNumber(word []byte) bool {
	_, ok := Number(word)
	return ok
}
