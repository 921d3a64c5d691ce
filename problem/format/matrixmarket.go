package format

import (
	"bytes"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Matrix Market files are as in Boisvert, Pozo and Remington, "The Matrix Market
// Exchange Formats: Initial Design", NIST, 1996: a banner, a line of sizes, and
// either the entries with their places or all of them column by column.

// banner returns the words after %%MatrixMarket, in lower case. Network
// Repository writes it with one percent sign.
func banner(line []byte) ([]string, bool) {
	if len(line) == 0 || line[0] != '%' || len(line) > 200 {
		return nil, false
	}
	words := strings.Fields(strings.ToLower(strings.TrimLeft(string(line), "%")))
	return words, len(words) > 0 && words[0] == "matrixmarket"
}

func isMatrixMarket(r *reader) bool {
	for line := range r.Head() {
		if _, ok := banner(line); ok || line[0] != '%' && line[0] != '#' {
			return ok
		}
	}
	return false
}

type marketReader struct {
	*reader
	g              *listing.Graph
	words          [][]byte
	array, pattern bool
	commentedSizes bool // the last comment is three counts
}

func readMatrixMarket(r *reader) {
	m := marketReader{reader: r, g: r.newGraph()}
	m.readBanner()
	if !m.nextWords() {
		m.CutOff("the line of sizes is missing")
	}
	switch sizes := text.Counts(m.words); {
	case m.array && len(sizes) != 2:
		m.FailHere("want the sizes ROWS COLUMNS")
	case !m.array && m.commentedSizes && (len(sizes) != 3 || sizes[0] != sizes[1]):
		m.FailHere("the sizes stand in a comment; take the %% from before them, or pass --input-format edgelist")
	case !m.array && len(sizes) == 2:
		m.FailHere("want the sizes ROWS COLUMNS ENTRIES; if the file has none, pass --input-format edgelist")
	case !m.array && len(sizes) != 3:
		m.FailHere("want the sizes ROWS COLUMNS ENTRIES")
	case sizes[0] != sizes[1]:
		m.FailHere("the matrix is %d by %d, and a graph's is square", sizes[0], sizes[1])
	case m.array:
		m.readArray(sizes[0])
	default:
		m.readCoordinates(sizes[0], sizes[2])
	}
	r.emit(m.g)
}

func (m *marketReader) readBanner() {
	for line := range m.Lines() {
		w, ok := banner(line)
		switch {
		case !ok:
			continue
		case len(w) != 5 || w[1] != "matrix" || w[2] != "coordinate" && w[2] != "array":
			m.FailHere(`want a banner like "%%%%MatrixMarket matrix coordinate pattern symmetric"`)
		case !slices.Contains([]string{"pattern", "integer", "unsigned-integer", "real", "double"}, w[3]) || w[2] == "array" && w[3] == "pattern":
			m.FailHere("%s entries in %s form are not the weights of a graph", text.Quote(w[3]), w[2])
		case w[4] != "general" && w[4] != "symmetric":
			m.FailHere("a %s matrix is not a graph; want general or symmetric", text.Quote(w[4]))
		default:
			m.array, m.pattern, m.g.Mirrored = w[2] == "array", w[3] == "pattern", w[4] == "general"
		}
		return
	}
	m.Fail(0, "there is no %%%%MatrixMarket banner")
}

// nextWords moves to the next line that is not blank or a comment.
func (m *marketReader) nextWords() bool {
	for line, ok := m.Next(); ok; line, ok = m.Next() {
		if m.words = text.Words(m.words, line); len(m.words) > 0 && m.words[0][0] != '%' && m.words[0][0] != '#' {
			return true
		}
		if len(m.words) > 0 {
			m.commentedSizes = len(text.Counts(text.Words(nil, bytes.TrimLeft(line, "%# \t")))) == 3
		}
	}
	return false
}

func (m *marketReader) readCoordinates(order, entries int) {
	want, shape := 3, "ROW COLUMN VALUE"
	if m.pattern {
		want, shape = 2, "ROW COLUMN"
	}
	sizeLine, listed := m.Line(), 0
	m.g.CheckSize(sizeLine, int64(order), int64(entries))
	for m.g.Range(1, order); m.nextWords(); listed++ {
		if len(m.words) != want {
			m.FailHere("want an entry %s", shape)
			return
		}
		i, ok1 := text.Count(m.words[0])
		j, ok2 := text.Count(m.words[1])
		if !ok1 || !ok2 || min(i, j) < 1 || max(i, j) > order {
			m.FailHere("the place %s, %s is not within 1 to %d", text.Quote(m.words[0]), text.Quote(m.words[1]), order)
		} else if m.pattern {
			m.g.Add(m.Line(), listing.Vertex(i), listing.Vertex(j), listing.NoWeight)
		} else {
			m.entry(m.g, m.Line(), i, j, m.words[2])
		}
	}
	if listed != entries {
		m.NoteAt(sizeLine, "the header declares %d entries, but the file lists %d%s", entries, listed, cutOffIf(listed < entries))
	}
}

// readArray reads column by column; of a symmetric matrix, from the diagonal down.
func (m *marketReader) readArray(order int) {
	m.g.CheckSize(m.Line(), int64(order), 0)
	m.expectMatrix(order)
	m.g.Range(1, order)
	for j, i := range m.entries(order, triangle{m.g.Mirrored, true, true}) {
		switch {
		case !m.nextWords():
			m.CutOff("the entry in row %d and column %d is missing", i, j)
		case len(m.words) != 1:
			m.FailHere("want one entry on each line")
		default:
			m.entry(m.g, m.Line(), j, i, m.words[0]) // the transpose, which is the same graph
		}
	}
	if m.nextWords() {
		m.FailHere("more entries than a %d by %[1]d matrix has", order)
	}
}
