package table

import (
	"bytes"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A Matrix is the layout of a table that has a row and a column for each vertex.
type Matrix struct {
	// Order is the number of rows and of columns.
	Order int
	// Columns names the columns, unless it is nil.
	Columns [][]byte
	// Labelled says that each row begins with a label, and Named that this label
	// is a vertex's name, not only the row's number.
	Labelled, Named bool

	headed bool
}

// Written returns the number of cells in the row, with the empty ones at its end.
func (r *Row) Written() int { return r.written }

// Value reads a cell of a matrix. It gives 0 for every way to say "no edge".
func Value(cell []byte) (float64, bool) {
	if x, ok := text.Number(cell); ok {
		return x, true
	}
	switch string(bytes.ToLower(cell)) {
	case "true":
		return 1, true
	case "false", "inf", "infinity", "∞", "-", ".":
		return 0, true
	}
	return 0, isMissing(cell)
}

func isValueCell(cell []byte) bool {
	_, ok := Value(cell)
	return ok
}

// Matrix reports whether the table is a square matrix, and if so consumes its
// title and header. With sure set it only has to find the layout.
func (s *Scanner) Matrix(sure bool) (Matrix, bool) {
	for title := 0; title < min(len(s.sample), longestTitle) && !s.Marked; title++ {
		rows := s.sample[title:]
		m, ok := s.matrixLayout(rows, false)
		// Two short rows below other rows are more likely the end of a list.
		ok = ok && (title == 0 || m.Order > 2 || m.Named)
		if !ok && sure && (len(rows[0].Cells) > 1 || len(rows) == 1) {
			m, ok = s.matrixLayout(rows, true)
		}
		if ok {
			s.skipTitle(title)
			if m.headed {
				s.Next()
			}
			return m, true
		}
		if !s.mayBeAboveMatrix(rows) {
			break
		}
	}
	return Matrix{}, false
}

// mayBeAboveMatrix reports whether the first row may be a title, or the order of
// the matrix, once or twice, on a line of its own.
func (s *Scanner) mayBeAboveMatrix(rows []Row) bool {
	first := rows[0].Cells
	if n, ok := text.Count(first[0]); ok {
		if len(rows) == 1 || len(first) > 1 && (len(first) > 2 || n < 3 || !bytes.Equal(first[0], first[1])) {
			return false
		}
		return n == len(rows[1].Cells) || n > 2 && n == len(rows[1].Cells)-1 && !text.IsNumber(rows[1].Cells[0])
	}
	if _, _, header := plainEnds(&rows[0]); header && s.separator != ' ' {
		return false
	}
	if len(first) > 2 && len(rows) > 1 && len(first) == len(rows[1].Cells) && all(first[1:], isValueCell) {
		return false // a labelled row, of a matrix that has too many
	}
	return !text.IsNumber(first[0]) && (s.separator == ' ' || len(rows) > 1 && len(first) < len(rows[1].Cells)-1)
}

// matrixLayout tries each place of the labels.
func (s *Scanner) matrixLayout(rows []Row, sure bool) (Matrix, bool) {
	top, below := rows[0].Cells, rows[1:]
	_, _, listHeader := plainEnds(&rows[0])
	// With an entry in the corner, the first row and column are entries. A dash
	// there may also only fill the place.
	if entry := text.IsNumber(top[0]) || len(top[0]) > 1 && all(top, isValueCell); !entry && len(below) > 0 && len(below[0].Cells) <= len(top) {
		if m, ok := s.labelledTwice(top[1:], below, sure, listHeader); ok {
			return m, true
		}
	}
	if listHeader && !sure {
		return Matrix{}, false
	}
	// R's write.table has no corner cell.
	if m, ok := s.labelledTwice(top, below, sure, listHeader); ok {
		return m, true
	}
	if len(below) > 0 && len(top[0]) > 0 && distinct(top) {
		m := Matrix{Order: len(top), Columns: top, headed: true}
		b := s.block(below, m)
		words := !slices.ContainsFunc(top, text.IsNumber) && !all(top, isValueCell)
		// Numbers are a header only if the rows below make a matrix without them.
		numbers := b.evident() && (b.square || !s.complete)
		if b.numeric && (sure || b.plausible()) && (words || numbers) {
			return m, true
		}
	}
	m := Matrix{Order: len(top)}
	if labels := column(rows, 0); len(labels) == len(rows) && distinct(labels) {
		labelled := Matrix{Order: len(top) - 1, Labelled: true, Named: true}
		// Numbers are labels only if the rest is plainly a graph's matrix.
		if b := s.block(rows, labelled); !all(labels, isValueCell) || len(rows) > 3 && b.numeric && b.zeroDiagonal && b.symmetric && (b.square || !s.complete && m.Order > len(rows)) {
			m = labelled
		}
	}
	b := s.block(rows, m)
	return m, b.numeric && (sure || b.plausible())
}

// labelledTwice tries names as the header of rows that each begin with a label.
func (s *Scanner) labelledTwice(names [][]byte, rows []Row, sure, listHeader bool) (Matrix, bool) {
	labels := column(rows, 0)
	if len(rows) == 0 || len(names) == 0 || len(labels) < len(rows) || rows[0].written <= len(names) {
		return Matrix{}, false
	}
	// Numbers that repeat are entries, in rows that end with a separator.
	if all(names, isValueCell) && !distinct(names) {
		return Matrix{}, false
	}
	m := Matrix{Order: len(names), Columns: names, Labelled: true, Named: true, headed: true}
	b := s.block(rows, m)
	fits := b.numeric && (sure || b.plausible())
	matches, alike := 0, len(labels) <= len(names)
	for i, label := range labels {
		if contains(names, label) || contains(names, norm.NFC.Bytes(label)) || contains(names, norm.NFD.Bytes(label)) {
			matches++
		}
		// R makes X1 of 1, V1 of nothing, and Ann.Lee of Ann Lee.
		alike = alike && slices.Contains([]string{"", "x", "v"}, strings.TrimSuffix(listing.Fold(string(names[i])), listing.Fold(string(label))))
	}
	// Words that head both a row and a column make a matrix, even a faulty one.
	words := !slices.ContainsFunc(names, text.IsNumber) && (m.Order > 2 || b.numeric && b.square)
	switch {
	case matches == len(labels):
		return m, fits || words && matches > 1
	case alike:
		m.Columns = nil
		return m, fits
	case listHeader:
		return m, false
	case isSequence(labels, 0) || isSequence(labels, 1):
		m.Named = false
		return m, fits && !slices.ContainsFunc(names, text.IsNumber)
	}
	return m, words && matches > 1 && 2*matches >= min(len(labels), m.Order) && startsLikeNumber(rows[0].Cell(1))
}

// A block is what the sample shows of a matrix's entries.
type block struct {
	order, rows                     int
	numeric                         bool // the rows could be the first ones of the matrix
	square                          bool
	zeroDiagonal, binary, symmetric bool
}

func (s *Scanner) block(rows []Row, m Matrix) block {
	b := block{order: m.Order, rows: len(rows), square: s.complete && len(rows) == m.Order, zeroDiagonal: true, binary: true, symmetric: true}
	label := 0
	if m.Labelled {
		label = 1
	}
	if m.Order < 1 || len(rows[0].Cells)-label > m.Order || rows[0].written-label < m.Order {
		return b
	}
	for i := range rows {
		for j := range min(len(rows[i].Cells)-label, m.Order) {
			x, ok := Value(rows[i].Cells[j+label])
			if !ok {
				// A wide table of numbers is a matrix with a fault, for its reader to name.
				b.numeric = i > 2 && m.Order > 3
				return b
			}
			b.binary = b.binary && (x == 0 || x == 1)
			b.zeroDiagonal = b.zeroDiagonal && (i != j || x == 0)
			if j < len(rows) {
				mirror, _ := Value(rows[j].Cell(i + label))
				b.symmetric = b.symmetric && x == mirror
			}
		}
		b.square = b.square && rows[i].written-label >= m.Order && len(rows[i].Cells)-label <= m.Order
	}
	b.numeric = true
	return b
}

// evident reports whether the entries have a pattern that chance does not give.
func (b block) evident() bool { return b.zeroDiagonal || b.binary }

// plausible reports whether the block is more likely a matrix than a list of
// edges, which has two or three columns, and seldom a few more.
func (b block) plausible() bool {
	const widestList = 8
	switch {
	case b.order < 2:
		return false
	case b.order == 2:
		return b.square && b.zeroDiagonal && b.symmetric
	case b.order == 3:
		return b.square && b.evident()
	}
	return b.order > widestList || b.rows > 2 && b.evident() || b.square && (b.symmetric || b.order > 4)
}
