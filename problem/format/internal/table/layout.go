package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// longestTitle is the number of rows that may stand above a header.
const longestTitle = 20

// none is the place of a column that is not there.
const none = -1

// columns say where the parts of an edge are.
type columns struct {
	u, v, weight int
	mark, kind   int // twohop's mark; Gephi's Directed or Undirected
	width        int // the most cells that a row may have; 0 if no header says
}

// findLayout consumes the title and the header, and finds the columns.
func (l *List) findLayout() {
	l.columns = columns{u: 0, v: 1, weight: 2, mark: none, kind: none}
	if !l.src.OK() || l.Marked && (len(l.sample) == 0 || l.separator == ' ') {
		return
	}
	for i := range min(len(l.sample), longestTitle) {
		row := &l.sample[i]
		if l.isVertex != nil && l.isVertex(row.Cell(0)) && l.isVertex(row.Cell(1)) {
			break
		}
		u, v, ok := plainEnds(row)
		if !ok || !l.fits(row, l.sample[i+1:]) {
			continue
		}
		if l.recurs(row.Cells[u], i) || l.recurs(row.Cells[v], i) {
			if i > 0 {
				continue
			}
			l.src.NoteAt(row.Line, "%s is taken as a header, though a vertex has such a name too", row)
		}
		l.skipTitle(i)
		l.useHeader(l.Scanner.Next(), u, v)
		return
	}
	if header, u, v, ok := l.commentedHeader(); ok {
		l.useHeader(header, u, v)
		return
	}
	for title := range min(len(l.sample), longestTitle) {
		if u, v, ok := l.guessHeader(&l.sample[title], l.sample[title+1:]); ok {
			l.skipTitle(title)
			l.guessed = l.Scanner.Next()
			l.src.NoteAt(l.guessed.Line, "%s is taken as a header", l.guessed)
			l.useHeader(l.guessed, u, v)
			return
		}
		if !l.isProse(title) && !l.isWordAboveHeader(title) {
			l.skipTitle(title)
			break
		}
	}
	if len(l.sample) > 0 {
		if _, _, ok := findPair(foldAll(&l.sample[0]), likelyEndNames); ok {
			l.src.NoteAt(l.sample[0].Line, `%s is read as an edge; if it is a header, call the columns "source" and "target"`, &l.sample[0])
		}
	}
	l.useNoHeader()
}

// fits tells a header from a title such as "Flights from Oslo to Rome".
func (s *Scanner) fits(header *Row, below []Row) bool {
	asWide := func(r Row) bool { return len(r.Cells) >= len(header.Cells) }
	return s.separator != ' ' || len(header.Cells) <= 3 || slices.ContainsFunc(below, asWide)
}

// recurs reports whether name stands in a row of the sample that is no copy of row
// i, nor a title above it. Where row i has no quotes, a name in quotes is apart
// from it.
func (l *List) recurs(name []byte, i int) bool {
	for j := range l.sample {
		row := &l.sample[j]
		if title := j < i && l.separator == ' ' && isWordy(row); !title && !row.equal(&l.sample[i]) {
			for k, cell := range row.Cells {
				if bytes.Equal(cell, name) && (!row.isQuoted(k) || l.sample[i].quoted != 0) {
					return true
				}
			}
		}
	}
	return false
}

// commentedHeader finds a header in the last comment, where numpy and SNAP put it.
func (l *List) commentedHeader() (header *Row, u, v int, ok bool) {
	if len(l.Preamble) == 0 || len(l.sample) == 0 {
		return nil, 0, 0, false
	}
	last := l.Preamble[len(l.Preamble)-1]
	header = &Row{Line: last.Line}
	for _, name := range cut(string(last.Text), l.separator) {
		header.Cells = append(header.Cells, []byte(name))
	}
	u, v, ok = plainEnds(header)
	// With no weight, the header has nothing to add.
	weighted := slices.ContainsFunc(header.Cells, func(name []byte) bool { return listing.WeightRank(string(name)) > 0 })
	return header, u, v, ok && weighted && len(header.Cells) == l.sample[0].written
}

func (l *List) useHeader(header *Row, u, v int) {
	shift := rowNames(header, l.sample)
	l.header, l.columns = header, columns{u: u + shift, v: v + shift, weight: none, mark: none, kind: none, width: len(header.Cells) + shift}
	rank := 0
	var unknown []int // columns of numbers
	patchy := none    // and one with gaps or slips
	for k, name := range foldAll(header) {
		switch r := listing.WeightRank(string(header.Cells[k])); {
		case k == u || k == v:
		case name == MarkColumn:
			l.mark, l.Marked = k+shift, true
		case name == "type":
			l.kind = k + shift
		case r > 0 && r == rank:
			l.src.Fail(header.Line, "two columns are called %s", text.Quote(header.Cells[k]))
		case r > rank:
			l.weight, rank = k+shift, r
		case r == 0 && !listing.IsIndexName(name) && holdsNumbers(l.sample, k+shift):
			unknown = append(unknown, k)
		case patchy == none && listing.MayWeigh(string(header.Cells[k])) && mostlyNumbers(l.sample, k+shift):
			patchy = k
		}
	}
	if l.isVertex == nil && l.g.Options.SeeksWeights() {
		l.seekWeights(u, v, shift)
	}
	switch _, _, akin := likelyEnds(header); {
	case l.weight != none:
	case unknown == nil:
		if patchy != none {
			l.g.Ignore(header.Line, "column", string(header.Cells[patchy]))
		}
	case l.guessed != nil && akin == nil && len(unknown) > 1:
		l.src.Fail(header.Line, `the table is neither a square matrix, nor a list with the columns "source" and "target", nor coordinates in the columns "x" and "y" or "lat" and "lon"`)
	case l.guessed != nil && unknown[0] == max(u, v)+1:
		l.weight = unknown[0] + shift // as it would be with no header
	default:
		l.g.Ignore(header.Line, "column", string(header.Cells[unknown[0]]))
	}
	if shift > 0 && header.quoted == 0 {
		l.src.NoteAt(header.Line, "the header has no name for the first column, which is taken to number the rows")
	}
	l.doubtEnds(u, v, shift)
	l.lineSpace = hasSpacedName(l.sample, l.u, l.v)
}

// seekWeights takes the column that the user names, or else the only one of numbers.
func (l *List) seekWeights(u, v, shift int) {
	chosen, named := l.g.Options.WeightColumn, l.weight
	for k, cell := range l.header.Cells {
		switch name := string(cell); {
		case k == u || k == v:
		case chosen != "":
			if strings.EqualFold(name, chosen) {
				l.weight, l.g.WeightKey = k+shift, name
			}
		case k+shift == named || !listing.MayWeigh(name) || !mostlyNumbers(l.sample, k+shift):
		case named != none:
			l.src.NoteAt(l.header.Line, "the weights are taken from the column %s; for another, such as %s, pass --weight-column", text.Quote(l.header.Cells[named-shift]), text.Quote(name))
		default:
			l.weight = k + shift
			l.g.UseWeights(l.header.Line, "column", name, true)
		}
	}
	if chosen != "" && l.g.WeightKey == "" {
		l.src.Fail(l.header.Line, "--weight-column is %s, and the header %s has no such column beside the ends", text.Quote(chosen), l.header)
	}
}

// useNoHeader takes the columns to be two names and perhaps a weight.
func (l *List) useNoHeader() {
	// A sheet's table need not begin in its first column.
	for len(l.sample) > 0 && len(column(l.sample, l.u)) == 0 {
		l.u, l.v, l.weight = l.u+1, l.v+1, l.weight+1
	}
	l.lineSpace = hasSpacedName(l.sample, l.u, l.v)
	thirds := column(l.sample, l.weight)
	l.doubtFirstColumn(thirds)
	if len(thirds) == 0 || l.separator == ' ' || slices.ContainsFunc(thirds, func(cell []byte) bool { return startsLikeNumber(cell) || cell[0] == '{' }) {
		return
	}
	line := l.sample[slices.IndexFunc(l.sample, func(r Row) bool { return len(r.Cell(l.weight)) > 0 })].Line
	if names := append(column(l.sample, l.u), column(l.sample, l.v)...); slices.ContainsFunc(thirds, func(cell []byte) bool { return contains(names, cell) }) {
		l.src.Fail(line, `three columns hold names of vertices; add a header that calls two of them "source" and "target"`)
	}
	l.src.NoteAt(line, "there is no header, so the first two columns are taken as an edge, and the others are ignored")
	l.weight = none
}
