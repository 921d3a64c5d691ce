package table

import (
	"bytes"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A List reads a table that has an edge in each row.
type List struct {
	*Scanner
	columns
	g        *listing.Graph
	isVertex func([]byte) bool

	firstRows []Row // below the header
	header    *Row  // nil if there is none
	guessed   *Row  // the header, if only the rows below showed it to be one

	// With no header, rows of over three cells must agree with the first edge.
	firstEdge  struct{ line, cells int }
	entry      Entry
	attributes []listing.Attribute
	picked     []byte // the last weight among attributes
}

// An Entry is an edge, or a vertex alone. It is valid as long as its row.
type Entry struct {
	*Row
	// U is a name. V is empty if that vertex stands alone.
	U, V []byte
	// Weight and Mark are empty if the row has none.
	Weight, Mark []byte
	Directed     bool
}

// List takes the table as a list of the edges of g, and consumes its title and
// header. Unless it is nil, isVertex knows every name, so that no header has to be
// guessed.
func (s *Scanner) List(g *listing.Graph, isVertex func([]byte) bool) *List {
	l := &List{Scanner: s, g: g, isVertex: isVertex}
	l.findLayout()
	l.firstRows = l.sample
	return l
}

// FirstCells returns the cells of the first row below the header.
func (l *List) FirstCells() [][]byte {
	if len(l.firstRows) == 0 {
		return nil
	}
	return l.firstRows[0].Cells
}

// Headed reports whether the list has a header.
func (l *List) Headed() bool { return l.header != nil }

// MayNumberColumns reports whether row is "0,1" or "0,1,2", as pandas heads the
// columns that have no name.
func (l *List) MayNumberColumns(row *Row) bool {
	return l.separator == ',' && len(row.Cells) > 1 && isSequence(row.Cells, 0)
}

// CheckHeader refuses the table if a header that was guessed turned out, further
// down, to name vertices.
func (l *List) CheckHeader() {
	if l.guessed == nil || l.width > len(l.guessed.Cells) || len(l.guessed.Cells[0]) == 0 || listing.WeightRank(string(l.guessed.Cell(l.weight))) > 0 {
		return
	}
	for _, name := range [][]byte{l.guessed.Cell(l.u), l.guessed.Cell(l.v)} {
		if l.g.Has(name) {
			l.src.Fail(l.guessed.Line, `this looks like a header, but %s is also a vertex; begin the file with the header "source" and "target"`, text.Quote(name))
		}
	}
}

// Next returns the next entry, or nil at the end of the list or at a fault.
func (l *List) Next() *Entry {
	for row := l.Scanner.Next(); row != nil; row = l.Scanner.Next() {
		// Files that were joined have a header each.
		if l.header != nil && row.equal(l.header) {
			continue
		}
		if l.read(row); len(l.entry.U) > 0 && l.src.OK() {
			return &l.entry
		}
	}
	return nil
}

func (l *List) read(row *Row) {
	e := &l.entry
	if (row.written == 1 || l.separator == ' ' && len(row.Cells) == 1) && !l.splitLone(row) {
		*e = Entry{Row: row, U: row.Cells[0]}
		return
	}
	l.checkWidth(row)
	*e = Entry{Row: row, U: l.name(row, l.u), V: l.name(row, l.v), Weight: row.Cell(l.weight), Mark: row.Cell(l.mark)}
	if len(e.U) == 0 {
		e.U, e.V = e.V, nil
	}
	if len(e.Weight) > 0 && e.Weight[0] == '{' {
		if !bytes.HasSuffix(e.Weight, []byte("}")) {
			l.src.Fail(row.Line, "the attributes %s are not closed; the file may be cut off", text.Quote(e.Weight))
		}
		l.attributes = attributes(l.attributes[:0], e.Weight)
		if weight := l.g.Pick(row.Line, l.attributes, "").Value; weight != string(l.picked) {
			l.picked = []byte(weight)
		}
		e.Weight = l.picked
	} else if isMissing(e.Weight) {
		e.Weight = nil
	}
	if len(e.U) == 0 && (len(e.Weight) > 0 || l.header == nil) {
		l.src.Fail(row.Line, "the row %s names no vertex", row)
	}
	e.Directed = l.kind != none && bytes.EqualFold(row.Cell(l.kind), []byte("directed"))
}

// name returns a vertex's name, or nil where the cell says that there is none.
// NA is missing in a file of R's, which would quote the name, and beside a number.
func (l *List) name(row *Row, k int) []byte {
	cell := row.Cell(k)
	if len(cell) < 2 || !isMissing(cell) || row.isQuoted(k) {
		return cell
	}
	if l.header != nil && l.header.quoted != 0 || text.IsNumber(row.Cell(l.u+l.v-k)) {
		l.src.NoteAt(row.Line, "%s is taken as no vertex; if it is a name, put it in quotes", cell)
		return nil
	}
	l.src.NoteAt(row.Line, "%s is taken as the name of a vertex; if it stands for a missing value, leave the cell empty", cell)
	return cell
}

// splitLone looks at a row with no separator, which is a vertex alone unless another
// separator was used. It reports whether it cut the row into several cells.
func (l *List) splitLone(row *Row) bool {
	name := row.Cells[0]
	if row.isQuoted(0) || name[0] == '(' && groupEnd(name) == len(name) || !bytes.ContainsAny(name, " "+delimiters) {
		return false
	}
	switch spaceOnly := !bytes.ContainsAny(name, delimiters); {
	case spaceOnly && l.lineSpace:
		l.src.NoteAt(row.Line, "%s is taken as one vertex with no cheap edge", row)
		return false
	case spaceOnly && l.separator == '\t':
		row.Cells = bytes.Fields(name)
		row.written = len(row.Cells)
		return true
	}
	l.src.Fail(row.Line, "%s is not separated like the other rows; if it is one vertex, put it in quotes", row)
	return false
}

func (l *List) checkWidth(row *Row) {
	switch cells, last := len(row.Cells), max(l.u, l.v); {
	case l.header == nil:
		l.checkBareWidth(row)
	case cells > l.width:
		l.src.Fail(row.Line, "the row has %d cells, and the header on line %d has %d; put a name or a number that holds the separator in quotes", cells, l.header.Line, l.width)
	case row.written <= last, l.separator == ' ' && cells < l.width && last > 1:
		l.src.Fail(row.Line, "the row has %d cells, and the header on line %d has %d; the file may be cut off", row.written, l.header.Line, l.width)
	}
}

// checkBareWidth keeps names with spaces, and lists of neighbours, from being
// taken for an edge and its weight.
func (l *List) checkBareWidth(row *Row) {
	cells := len(row.Cells) - l.u
	switch {
	case l.u > 0 && len(bytes.Join(row.Cells[:min(l.u, len(row.Cells))], nil)) > 0:
		l.src.Fail(row.Line, "the row %s begins further left than those above it", row)
	case cells > 2 && l.separator == ' ' && !row.isQuoted(1) && len(bytes.Trim(row.Cells[1], "<->")) == 0:
		l.src.Fail(row.Line, "%s has a sign between its names; want only the two names, and perhaps a weight", row)
	case cells > 2 && l.separator == ' ' && (cells > 3 || row.Cells[2][0] != '{') && !all(row.Cells[2:], isValue) && !all(row.Cells[2:], notFinite.Match):
		l.src.Fail(row.Line, "%s is not two names and a weight; put a name with spaces in quotes, or separate the names with tabs or commas", row)
	case cells < 2:
		return
	}
	first := &l.firstEdge
	if first.line == 0 {
		if first.line, first.cells = row.Line, cells; cells > 3 && l.weight != none {
			l.src.NoteAt(row.Line, "there is no header, so the columns are taken as two vertices and a weight, and the others are ignored")
		}
	}
	if max(cells, first.cells) > 3 && cells != first.cells && row.written-l.u != first.cells && l.weight != none {
		l.src.Fail(row.Line, "the row has %d cells, and line %d has %d; want one edge in each row, not a list of neighbours; a triangular matrix needs its rows filled up with 0", cells, first.line, first.cells)
	}
}

func isValue(cell []byte) bool { return startsLikeNumber(cell) || isMissing(cell) }
