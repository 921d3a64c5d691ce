package table

import (
	"bytes"
	"slices"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// guessHeader judges a row with no plain column names by the rows below it.
func (l *List) guessHeader(row *Row, below []Row) (u, v int, ok bool) {
	if len(row.Cells) < 2 || len(below) == 0 || !l.fits(row, below) {
		return 0, 0, false
	}
	u, v, akin := likelyEnds(row)
	if akin == nil {
		if u, v, ok = firstEnds(row); !ok {
			return 0, 0, false
		}
	}
	a, b := row.Cells[u], row.Cells[v]
	names := append(column(below, u), column(below, v)...)
	corner := len(row.Cells) > 2 && len(row.Cells[0]) == 0 && len(below[0].Cell(0)) > 0

	switch {
	case len(a) == 0:
		ok = false
	case corner, rowNames(row, below) > 0, headsWeights(row, below, u, v):
		ok = true
	case l.isVertex != nil:
		// Where the names are known, a stranger is a fault to report, not a header.
		ok = akin != nil && !l.isVertex(a) && !l.isVertex(b)
	case len(names) == 0, contains(names, a), contains(names, b), isRootName(a), isRootName(b):
		ok = false
	case akin != nil && !slices.ContainsFunc(names, akin):
		ok = true
	case text.IsNumber(a), text.IsNumber(b):
		// pandas numbers the columns that have no name.
		ok = isSequence(row.Cells, 0) && !slices.ContainsFunc(names, text.IsNumber)
	default:
		ok = wordAboveNumbers(row, below, u, v) || all(names, func(name []byte) bool { return text.IsNumber(name) || isRootName(name) })
	}
	return u, v, ok
}

func isRootName(name []byte) bool { return listing.IsRootName(string(name)) }

// firstEnds returns the first two columns that are neither an index nor a weight.
func firstEnds(header *Row) (u, v int, ok bool) {
	var ends []int
	for k, name := range foldAll(header) {
		if len(header.Cells) == 2 || len(header.Cells[k]) > 0 && !listing.IsIndexName(name) && listing.WeightRank(name) == 0 {
			if ends = append(ends, k); len(ends) == 2 {
				return ends[0], ends[1], true
			}
		}
	}
	return 0, 0, false
}

// wordAboveNumbers reports whether the row has a word in a column, other than u
// and v, that holds numbers below it.
func wordAboveNumbers(row *Row, below []Row, u, v int) bool {
	for k, cell := range row.Cells {
		if k == u || k == v || isValue(cell) || cell[0] == '{' {
			continue
		}
		if holdsNumbers(below, k) {
			return true
		}
	}
	return false
}

// headsWeights reports whether a word such as "weight" stands above a column of
// numbers, other than u and v. That row is no edge, whatever else it names.
func headsWeights(row *Row, below []Row, u, v int) bool {
	for k, cell := range row.Cells {
		if k != u && k != v && listing.WeightRank(string(cell)) > 0 {
			return holdsNumbers(below, k)
		}
	}
	return false
}

// rowNames returns 1 if each row begins with a number that the header has no cell
// for, as R's write.table has it, and else 0.
func rowNames(header *Row, below []Row) int {
	wider := func(r Row) bool { return r.written == header.written+1 && text.IsNumber(r.Cells[0]) }
	if len(below) == 0 || slices.ContainsFunc(below, func(r Row) bool { return !wider(r) }) {
		return 0
	}
	numbers := column(below, 0)
	quoted := header.isQuoted(0) && below[0].isQuoted(0) && !text.IsNumber(header.Cells[0]) && distinct(numbers)
	// Without R's quotes, the extra cell might be a weight.
	_, _, plain := plainEnds(header)
	_, _, akin := likelyEnds(header)
	likely := akin != nil && !slices.ContainsFunc(column(below, 1), akin) && len(below) > 2
	counted := (plain || likely) && len(below[0].Cells) > len(header.Cells) && (isSequence(numbers, 0) || isSequence(numbers, 1))
	if quoted || counted {
		return 1
	}
	return 0
}

// isProse reports whether row i is a title, where no header shows the table's start.
func (l *List) isProse(i int) bool {
	row := &l.sample[i]
	if l.separator != ' ' {
		return len(row.Cells) == 1 && bytes.ContainsRune(row.Cells[0], ' ') && i+1 < len(l.sample) && !hasSpacedName(l.sample[i+1:], 0, 1)
	}
	if !isWordy(row) {
		return false
	}
	return !text.IsNumber(row.Cells[0]) && !isRootName(row.Cells[0]) && !l.recurs(row.Cells[0], i) && !l.recurs(row.Cells[1], i) ||
		len(row.Cells) > 3 && !l.recurs(row.Cells[0], i)
}

// isWordy reports whether a row has more words than an edge can.
func isWordy(row *Row) bool {
	return len(row.Cells) > 2 && !bytes.HasPrefix(row.Cells[2], []byte("{")) && !all(row.Cells[2:], isValue)
}

// isWordAboveHeader reports whether row i is a title of one word. Anywhere else such
// a row is a vertex alone.
func (l *List) isWordAboveHeader(i int) bool {
	row := &l.sample[i]
	if len(row.Cells) != 1 || i+1 == len(l.sample) || text.IsNumber(row.Cells[0]) || isRootName(row.Cells[0]) || l.recurs(row.Cells[0], i) {
		return false
	}
	_, _, ok := l.guessHeader(&l.sample[i+1], l.sample[i+2:])
	return ok
}
