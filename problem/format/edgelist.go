package format

import (
	"bufio"
	"bytes"
	"math"
	"slices"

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

	rows      int     // that are edges
	sum       float64 // of their weights
	onlyEdges bool    // the origin of the list leaves no doubt what its rows are
	twoSided  bool    // each column numbers its vertices apart
}

func (r *reader) list(s *table.Scanner) {
	g := r.graphBelow(s.Preamble)
	l := s.List(g, nil)
	list := &listReader{reader: r, l: l, g: g, batch: g.Batch()}
	list.readBanner()
	if list.entries(); g.Vertices() == 0 {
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
	if e != nil && !l.Headed() && !l.Marked && !r.onlyEdges {
		first, e = new(*e), l.Next()
		if x, _ := text.Number(first.Weight); len(first.V) > 0 {
			r.rows, r.sum = 1, x
		}
	}
	for weighted := false; e != nil; e = l.Next() {
		if l.Unterminated(e.Row) && (len(e.V) == 0 || weighted && len(e.Weight) == 0) {
			r.NoteAt(e.Line, "the last line is shorter than an edge above it, and has no line end; the file may be cut off")
		}
		weighted = len(e.Weight) > 0
		r.add(e)
	}
	r.batch.Flush()
	doubt := ""
	if l.CheckHeader(); first != nil && r.takeCounts(first) {
		return
	} else if first != nil {
		doubt = r.doubtFirstRow(first)
		r.g.Prepend(func() { r.add(first); r.batch.Flush() })
	}
	if r.options.Format != EdgeList && !r.onlyEdges {
		l.RefuseRival()
	}
	if doubt != "" {
		r.NoteAt(first.Line, "%s", doubt)
	}
}

func (r *listReader) add(e *table.Entry) {
	if len(e.Mark) > 0 {
		r.g.ReadMark(e.Line, e.Mark)
	}
	weight, u, v := r.g.Weight(e.Line, e.Weight), e.U, e.V
	if r.twoSided {
		u, v = append([]byte("L"), u...), append([]byte("R"), v...)
	}
	switch {
	case r.isTotal(e, weight):
		r.NoteAt(e.Line, "skipped %s as a row of totals", e.Row)
	case len(e.V) == 0:
		if len(e.Weight) > 0 || hasFigure(e) && !r.l.Marked {
			r.NoteAt(e.Line, "the row %s has a weight but only one name, which is taken as a vertex", e.Row)
		} else if !r.l.Marked && e.U[0] >= 'A' && table.IsTotal(e.U) {
			r.NoteAt(e.Line, "%s is taken as a vertex; if it is a row of totals, delete it", e.Row)
		}
		r.g.AddVertex(e.Line, u)
	default:
		r.g.Directed, r.rows, r.sum = r.g.Directed || e.Directed, r.rows+1, r.sum+max(weight, 0)
		r.batch.Add(e.Line, u, v, weight)
	}
}

// isTotal knows a row of totals by two of three signs: it names one thing and has other
// cells, that thing is called "Total" or the like, and a number adds up or counts the rows.
func (r *listReader) isTotal(e *table.Entry, weight float64) bool {
	addsUp := func(x float64) bool { return r.rows > 1 && x > 0 && math.Abs(x-r.sum) <= 1e-9*x }
	var total bool
	switch {
	case e.U[0] < 'A' || r.l.Marked:
	case len(e.V) == 0:
		total = hasFigure(e) && table.MentionsTotal(e.U) || len(e.Cells) == 1 && e.Written() > 2 && table.IsTotal(e.U) || addsUp(weight)
	case addsUp(weight), r.rows > 2 && r.sum == 0 && weight == float64(r.rows):
		// A heavy edge below two cheap ones adds them up by chance.
		chance := weight == problem.DefaultAlpha && e.V[0] >= 'A' && !table.IsTotal(e.V)
		total = table.IsTotal(e.U) && !chance || table.IsTotal(slices.Concat(e.U, e.V))
	case e.V[0] <= '9':
		x, _ := text.Number(e.V)
		total = (addsUp(x) || r.rows > 1 && x == float64(r.rows)) && table.MentionsTotal(e.U)
	}
	if !total && (len(e.V) == 0 || r.rows < 2 || r.l.Marked || !bytes.EqualFold(e.U, []byte("total"))) {
		return false
	}
	if r.batch.Flush(); r.g.Has(e.U) || r.g.Has(e.V) {
		return false
	}
	if !total {
		r.NoteAt(e.Line, "%s is read as an edge; if it is a row of totals, delete it", e.Row)
	}
	return total
}

// hasFigure reports whether a row with one name ends with a number, in any spelling.
func hasFigure(e *table.Entry) bool {
	last := e.Cells[len(e.Cells)-1]
	return !bytes.Equal(last, e.U) && bytes.ContainsAny(last, "0123456789")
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
