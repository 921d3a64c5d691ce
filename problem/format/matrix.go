package format

import (
	"bytes"
	"cmp"
	"iter"
	"strconv"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

func readMatrix(r *reader) {
	s := table.NewScanner(r.Source, false)
	if m, ok := s.Matrix(true); ok {
		r.matrix(s, m)
	} else {
		r.Fail(0, "the file does not begin with a square matrix of numbers")
	}
}

// matrix reads a table with a row and a column for each vertex.
func (r *reader) matrix(s *table.Scanner, m table.Matrix) {
	r.expectMatrix(m.Order)
	g := r.newGraph()
	g.Mirrored = true
	column := make(map[string]int, len(m.Columns))
	for j, name := range m.Columns {
		if _, twice := column[text.Composed(string(name))]; twice || len(name) == 0 {
			r.Fail(0, "column %d of the matrix needs a name of its own, not %s", j+1, text.Quote(name))
		}
		column[text.Composed(string(name))] = j
	}

	// The vertices go by their column until all their names are known.
	g.Range(0, m.Order)
	names, lineOf := make([]string, m.Order), make([]int, m.Order)
	rows := 0
	for row := s.Next(); row != nil; row, rows = s.Next(), rows+1 {
		if rows == m.Order {
			r.Fail(row.Line, "the matrix is not square: it has %d columns, and this is one row more", m.Order)
			return
		}
		i, cells, written := rows, row.Cells, row.Written()
		name := strconv.Itoa(i)
		if m.Labelled {
			cells, written = cells[1:], written-1
		}
		switch {
		case m.Named:
			name = string(row.Cells[0])
			if j, ok := column[text.Composed(name)]; ok {
				i = j
			} else if m.Columns != nil || name == "" {
				r.Fail(row.Line, "no column is called %s, as this row is", text.Quote(name))
			}
			if column[text.Composed(name)] = i; lineOf[i] != 0 {
				r.Fail(row.Line, "the row %s is also on line %d", text.Quote(name), lineOf[i])
			}
		case m.Columns != nil:
			name = string(m.Columns[i])
		}
		names[i], lineOf[i] = name, row.Line
		// Totals of the rows and of the columns keep a matrix square.
		if corner, _ := table.Value(row.Cell(m.Order)); rows == m.Order-1 && (name == "All" && corner > 0 || table.IsTotal([]byte(name))) && r.options.Format != Matrix {
			r.Fail(row.Line, "%s looks like a row of totals; delete it and its column, or if it is a vertex pass --input-format matrix", text.Quote(name))
		}
		if len(cells) > m.Order || written < m.Order {
			r.Fail(row.Line, "the row has %d entries, and the matrix has %d columns%s", len(cells), m.Order, cutOffIf(s.Unterminated(row)))
		}
		for j := 0; j < len(cells); j++ {
			// Nearly all of a large matrix is runs of zeros.
			first := j
			for j < len(cells) && string(cells[j]) == "0" {
				j++
			}
			if g.Zeros(row.Line, listing.Vertex(i), listing.Vertex(first), listing.Vertex(j-1)); j < len(cells) {
				r.entry(g, row.Line, i, j, cells[j])
			}
		}
	}
	if rows == 2 && m.Order > 4 && m.Columns == nil && !m.Labelled {
		r.Fail(0, "two rows of %d numbers are no square matrix; if each column is an edge, save the transpose", m.Order)
	}
	if rows < m.Order {
		r.CutOff("the matrix has %d columns and only %d rows, so it is not square", m.Order, rows)
	}
	for i, name := range names {
		g.Rename(listing.Vertex(i), name)
	}
	r.emit(g)
}

// entry lists the cell in row i and column j, which may say that there is no edge.
func (r *reader) entry(g *listing.Graph, line, i, j int, cell []byte) {
	x, isNumber := text.Number(cell)
	ok := isNumber
	if !ok {
		x, ok = table.Value(cell)
	}
	switch {
	case !ok:
		r.Fail(line, "the entry %s is not a plain number", text.Quote(cell))
	case isNumber || x != 0:
		g.Entry(line, listing.Vertex(i), listing.Vertex(j), g.Exactly(line, cell, x))
	case i != j && bytes.EqualFold(cell, []byte("nan")):
		g.NaNLine = cmp.Or(g.NaNLine, line)
	}
}

// expectMatrix prepares for a matrix that is written in full, zeros and all.
func (r *reader) expectMatrix(order int) {
	const bytesPerEntry = 32 // numpy writes 25
	if order > table.MaxColumns {
		r.Fail(r.Line(), "a full matrix has more columns than the limit of %d", table.MaxColumns)
	}
	r.Expect(int64(order) * int64(order) * bytesPerEntry)
}

// A triangle says which entries of each row of a matrix are written.
type triangle struct{ below, diagonal, above bool }

// entries yields the row and the column, from 1, of each entry up to a fault.
func (r *reader) entries(order int, t triangle) iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for i := 1; i <= order && r.OK(); i++ {
			for j := 1; j <= order && r.OK(); j++ {
				if (j < i && t.below || j == i && t.diagonal || j > i && t.above) && !yield(i, j) {
					return
				}
			}
		}
	}
}

func cutOffIf(suspect bool) string {
	if suspect {
		return "; the file seems cut off"
	}
	return ""
}
