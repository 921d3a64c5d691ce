package format

import (
	"bufio"
	"bytes"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// isMarkedList knows the edge lists that this package writes, whatever their
// names may look like.
func isMarkedList(r *reader) bool {
	for line := range r.Head() {
		if comment, ok := bytes.CutPrefix(line, []byte("#")); !ok || listing.IsMark(comment) {
			return ok
		}
	}
	return false
}

func readEdgeList(r *reader) { r.list(table.NewScanner(r.Source, false)) }

// table reads a table that may be one of points, a matrix or a list of edges.
func (r *reader) table(s *table.Scanner) {
	if p, ok := s.Points(false); ok {
		r.points(s, p)
		return
	}
	m, ok := s.Matrix(false)
	if !ok {
		r.list(s)
		return
	}
	if m.Order <= 3 && !m.Labelled {
		r.NoteAt(0, "read as a %d by %[1]d matrix; if it is a list of edges, pass --input-format edgelist", m.Order)
	}
	r.matrix(s, m)
}

// A listReader collects the graph of a list of edges.
type listReader struct {
	*reader
	l     *table.List
	g     *listing.Graph
	batch *listing.Batch
}

func (r *reader) list(s *table.Scanner) {
	g := r.graphBelow(s.Preamble)
	l := s.List(g, nil)
	if (&listReader{r, l, g, g.Batch()}).entries(); g.Vertices() == 0 {
		r.Fail(0, "the file lists no vertex")
	}
	if !l.Marked {
		if g.Listed() == 0 && !l.Headed() {
			r.NoteAt(0, "the file lists no edge, only a vertex on each line")
		}
		g.Respell()
		g.DoubtNames()
	}
	r.emit(g)
}

func (r *listReader) entries() {
	l := r.l
	// What the first row is may only show at the end.
	var first *table.Entry
	e := l.Next()
	if e != nil && !l.Headed() && !l.Marked {
		first, e = new(*e), l.Next()
	}
	for weighted := false; e != nil; e = l.Next() {
		if l.Unterminated(e.Row) && (len(e.V) == 0 || weighted && len(e.Weight) == 0) {
			r.NoteAt(e.Line, "the last line is shorter than an edge above it, and has no line end; the file may be cut off")
		}
		weighted = len(e.Weight) > 0
		r.add(e)
	}
	r.batch.Flush()
	if l.CheckHeader(); first != nil && !r.takeCounts(first) {
		r.doubtFirstRow(first)
		r.g.Prepend(func() { r.add(first); r.batch.Flush() })
	}
}

func (r *listReader) add(e *table.Entry) {
	if len(e.Mark) > 0 {
		r.g.ReadMark(e.Line, e.Mark)
	}
	if len(e.V) == 0 {
		r.g.AddVertex(e.Line, e.U)
		return
	}
	r.g.Directed = r.g.Directed || e.Directed
	r.batch.Add(e.Line, e.U, e.V, r.g.Weight(e.Line, e.Weight))
}

// graphBelow begins a graph with what twohop, SNAP and KONECT say in the comments
// above a list.
func (r *reader) graphBelow(comments []table.Comment) *listing.Graph {
	g := r.newGraph()
	for _, c := range comments {
		g.ReadMark(c.Line, c.Text)
		switch w := text.Words(nil, c.Text); {
		case len(w) == 0:
		case string(w[0]) == "Directed", string(w[0]) == "asym":
			g.Mirrored = true
		case len(w) == 4 && string(w[0]) == "Nodes:" && string(w[2]) == "Edges:":
			vertices, _ := text.Count(w[1])
			if edges, ok := text.Count(w[3]); ok {
				g.Declare(c.Line, edges)
				g.CheckSize(c.Line, int64(vertices), int64(edges))
			}
		}
	}
	return g
}

func writeEdgeList(w *bufio.Writer, in *problem.Instance) error {
	names, err := spellAll(in, quoteName)
	if err != nil {
		return err
	}
	l := listOf(in)
	put(w, "# ", l.mark, "\n")
	l.putPlaces(w, "# ")
	for e, weight := range l.edges(" ", "") {
		put(w, names[e.U], " ", names[e.V], weight, "\n")
	}
	for v, name := range names {
		if !l.joined[v] {
			put(w, name, "\n")
		}
	}
	return nil
}
