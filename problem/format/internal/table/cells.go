package table

import (
	"bytes"
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// column returns the cells of column k that are not empty.
func column(rows []Row, k int) [][]byte {
	var cells [][]byte
	for i := range rows {
		if cell := rows[i].Cell(k); len(cell) > 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}

func holdsNumbers(rows []Row, k int) bool {
	cells := column(rows, k)
	return len(cells) > 0 && all(cells, text.IsNumber)
}

// mostlyNumbers reports whether column k holds numbers, but for gaps and slips.
func mostlyNumbers(rows []Row, k int) bool {
	cells := slices.DeleteFunc(column(rows, k), isMissing)
	given := len(cells)
	return 2*len(slices.DeleteFunc(cells, func(cell []byte) bool { return !numeral.Match(cell) })) >= max(given, 1)
}

// numeral also matches "1,000", which is a number, though it is not known which.
var numeral = regexp.MustCompile(`^[-+]?([0-9]+[.,]?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$`)

// notFinite matches what programs print for a weight that is no number.
var notFinite = regexp.MustCompile(`^(?i)[-+]?(inf|infinity|nan)$`)

func isFraction(cell []byte) bool {
	x, ok := text.Number(cell)
	return ok && x != math.Trunc(x)
}

// IsTotal reports whether a name is what a sheet calls a row of totals.
func IsTotal(name []byte) bool {
	return len(name) < 20 && slices.Contains(totalNames, listing.Fold(string(name)))
}

// MentionsTotal also knows names such as "Total km" and "Oslo total".
func MentionsTotal(name []byte) bool {
	return IsTotal(name) || slices.ContainsFunc(bytes.Fields(name), IsTotal)
}

var totalNames = []string{"total", "totals", "grandtotal", "subtotal", "sum", "average", "mean", "summe", "gesamt", "gesamtergebnis", "totale", "totaal", "somme", "suma", "итого", "合计", "合計"}

func all(cells [][]byte, test func([]byte) bool) bool {
	return !slices.ContainsFunc(cells, func(cell []byte) bool { return !test(cell) })
}

func contains(cells [][]byte, cell []byte) bool {
	return slices.ContainsFunc(cells, func(c []byte) bool { return bytes.Equal(c, cell) })
}

// kinds counts the different cells.
func kinds(cells [][]byte) int {
	return len(slices.CompactFunc(slices.SortedFunc(slices.Values(cells), bytes.Compare), bytes.Equal))
}

func distinct(cells [][]byte) bool { return kinds(cells) == len(cells) }

// isSequence reports whether the cells count up from first.
func isSequence(cells [][]byte, first int) bool {
	for i, cell := range cells {
		if string(cell) != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}

func startsLikeNumber(cell []byte) bool {
	cell = bytes.TrimLeft(cell, "+-.")
	return len(cell) > 0 && cell[0]-'0' <= 9
}

// isMissing knows how R, numpy and Excel write that there is no value.
func isMissing(cell []byte) bool {
	switch string(cell) {
	case "", "NA", "NaN", "nan", "N/A", "#N/A", "<NA>":
		return true
	}
	return false
}

// hasSpacedName reports whether some edge has a name with a space in it.
func hasSpacedName(rows []Row, u, v int) bool {
	return slices.ContainsFunc(rows, func(r Row) bool {
		a, b := r.Cell(u), r.Cell(v)
		return len(a) > 0 && len(b) > 0 && (bytes.ContainsRune(a, ' ') || bytes.ContainsRune(b, ' '))
	})
}

// NeedsQuotes reports whether a name that is one word would yet be mistaken, for
// a missing value or for a repeated header.
func NeedsQuotes(name string) bool {
	return isMissing([]byte(name)) || name == "source" || name == "target"
}

// attributes reads what networkx writes after an edge, such as
// {'weight': 2, 'color': 'red'}.
func attributes(all []listing.Attribute, rest []byte) []listing.Attribute {
	isQuote := func(c byte) bool { return c == '\'' || c == '"' }
	for open := slices.IndexFunc(rest, isQuote); open >= 0; open = slices.IndexFunc(rest, isQuote) {
		var key []byte
		key, rest, _ = bytes.Cut(rest[open+1:], rest[open:open+1])
		value, isKey := bytes.CutPrefix(rest, []byte(":"))
		if !isKey {
			continue
		}
		if end := slices.IndexFunc(value, func(c byte) bool { return c == ',' || c == '}' }); end >= 0 {
			value = value[:end]
		}
		// NumPy 2 shows a number as np.float64(2.0).
		if bytes.HasPrefix(value, []byte(" np.")) {
			value = value[bytes.IndexByte(value, '(')+1:]
		}
		value = bytes.TrimFunc(value, func(c rune) bool { return c == ' ' || c == ')' || c == '\'' || c == '"' })
		// The row before most likely had the same, whose strings can serve again.
		all = slices.Grow(all, 1)[:len(all)+1]
		if a := &all[len(all)-1]; a.Key != string(key) {
			a.Key, a.Value = string(key), string(value)
		} else if a.Value != string(value) {
			a.Value = string(value)
		}
	}
	return all
}
