package format

import (
	"bytes"
	"fmt"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// The first row of a list with no header may be an edge, the counts of vertices
// and edges, or a header in words that we do not know. It is judged last, when the
// graph holds all the other rows.

// counts reads a row as "VERTICES EDGES", or as Matrix Market's "ROWS COLUMNS
// ENTRIES".
func counts(e *table.Entry) (vertices, edges int, ok bool) {
	vertices, ok1 := text.Count(e.U)
	edges, ok2 := text.Count(e.V)
	if len(e.Cells) == 3 && bytes.Equal(e.U, e.V) {
		edges, ok2 = text.Count(e.Weight)
	} else if len(e.Cells) != 2 {
		return 0, 0, false
	}
	return vertices, edges, ok1 && ok2 && vertices > 0
}

// takeCounts reports whether the other rows bear the first out as counts. If they
// do, it adds the vertices that no edge names.
func (r *listReader) takeCounts(first *table.Entry) bool {
	g := r.g
	vertices, edges, ok := counts(first)
	// Each edge may be listed in both directions, and counted once.
	if !ok || edges == 0 || g.Listed() != edges && (g.Listed() != 2*edges || g.Pairs() != edges) {
		return false
	}
	if g.Vertices() != vertices {
		least, greatest, numbered := g.Span()
		from := min(least, 1)
		if !numbered || greatest >= from+vertices || vertices > listing.MaxVertices {
			return false
		}
		g.Range(from, vertices)
	}
	r.NoteAt(first.Line, `%s is taken as the counts of vertices and edges, which the rest bears out; if it is an edge, put the header "source target" above it`, first.Row)
	return true
}

// doubtFirstRow returns a note if the first row, which is read like any other, is
// unlike the rest.
func (r *listReader) doubtFirstRow(first *table.Entry) string {
	const enoughToJudge = 2
	g := r.g
	if g.Listed() < enoughToJudge {
		return ""
	}
	if r.l.MayNumberColumns(first.Row) && !g.Has(first.U) {
		return fmt.Sprintf("%s is read as an edge, though no other has the vertex 0; if pandas numbered the columns so, put a # before it", first.Row)
	}
	if len(first.V) == 0 {
		n, isCount := text.Count(first.U)
		_, _, numbered := g.Span() // a word among numbers has a note of its own
		switch {
		case g.Has(first.U), listing.IsRootName(string(first.U)):
		case isCount && (n >= g.Vertices() || n == g.Listed()):
			return fmt.Sprintf("%s is read as a vertex; if it is a count, put a # before it", first.Row)
		case !isCount && !numbered:
			return fmt.Sprintf("%s is read as a vertex; if it is a title, put a # before it", first.Row)
		}
		return ""
	}
	if vertices, edges, ok := counts(first); ok {
		_, greatest, numbered := g.Span()
		fits := g.Vertices() == vertices || numbered && greatest <= vertices
		if !g.Has(first.V) && edges > g.Listed() && edges >= vertices-1 && (fits || vertices > g.Vertices() && edges > vertices && !g.Has(first.U)) {
			return fmt.Sprintf("%s is read as an edge; if it counts the vertices and edges, the file seems cut off, for it lists %d edges", first.Row, g.Listed())
		} else if g.Vertices() == vertices && vertices > enoughToJudge && (!g.Has(first.U) || !g.Has(first.V)) {
			return fmt.Sprintf("%s is read as an edge; if it counts the vertices and edges, it is wrong, for the file lists %d edges", first.Row, g.Listed())
		}
		return ""
	}
	strange := func(name []byte) bool {
		return !g.Has(name) && !text.IsNumber(name) && !listing.IsRootName(string(name))
	}
	if strange(first.U) && strange(first.V) {
		return fmt.Sprintf(`%s is read as an edge, though neither name comes again; if it is a header, call the columns "source" and "target"`, first.Row)
	}
	return ""
}
