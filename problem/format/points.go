package format

import (
	"bufio"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Points is the format of a table of points, by x and y or by latitude and longitude.
const Points Format = "points"

func readPoints(r *reader) {
	s := table.NewScanner(r.Source, false)
	if p, ok := s.Points(true); ok {
		r.points(s, p)
	} else {
		r.Fail(0, `the table has no columns "x" and "y" or "lat" and "lon", and its rows are not two or three coordinates, each perhaps after a name`)
	}
}

func (r *reader) points(s *table.Scanner, p table.Points) {
	g := r.graphBelow(s.Preamble)
	g.Metric, g.Decimals = problem.Euclidean, problem.MaxDecimals
	if p.OnEarth {
		g.Metric = problem.GreatCircle
	}
	seen, sum := map[string]int{}, 0.0
	for row := s.Next(); row != nil; row = s.Next() {
		name := strconv.Itoa(g.Vertices() + 1)
		if p.Name >= 0 {
			name = string(row.Cell(p.Name))
		}
		var coordinates [][]byte
		for _, k := range p.Coordinates {
			coordinates = append(coordinates, row.Cell(k))
		}
		g.ReadMark(row.Line, row.Cell(p.Mark))
		x, placed := text.Number(coordinates[0])
		near := func(y float64) bool { return math.Abs(x-y) <= 0.01*math.Abs(x) }
		switch composed := text.Composed(name); {
		case len(row.Cells) > p.Width:
			r.Fail(row.Line, "the row has %d cells, and the table has %d columns; put a name or a number that holds the separator in quotes", len(row.Cells), p.Width)
		case name == "":
			r.Fail(row.Line, "the point %s has no name", row)
		case g.Mark == nil && seen[composed] != 0:
			r.Fail(row.Line, "%s has a place on line %d too", text.Quote(name), seen[composed])
		case g.Mark == nil && table.IsTotal(row.Cell(p.Name)) && (!placed || near(sum) || near(sum/float64(len(seen)))):
			r.NoteAt(row.Line, "skipped %s as a row of totals", row)
		default:
			seen[composed], sum = row.Line, sum+x
			g.Place(row.Line, name, coordinates...)
			g.Vertex([]byte(name))
		}
	}
	if g.Mark == nil {
		r.NoteAt(0, "read as points, %s", p.Reading)
	}
	r.emit(g)
}

// writePoints writes a CSV file with a row for each vertex.
func writePoints(w *bufio.Writer, in *problem.Instance, names []string) {
	columns := []string{"x", "y"}
	if in.Metric().OnEarth() {
		columns = []string{"lat", "lon"}
	}
	if slices.ContainsFunc(in.Places(), func(p problem.Place) bool { return p.Z != 0 }) && !in.Metric().OnEarth() {
		columns = append(columns, "z")
	}
	put(w, pointsHeader, strings.Join(columns, ","), ",", table.MarkColumn, "\n")
	mark := doubleQuote(listing.MarkOf(in, 0))
	for v, p := range in.Places() {
		put(w, names[v], ",")
		for _, x := range []float64{p.X, p.Y, p.Z}[:len(columns)] {
			put(w, listing.Spell(x), ",")
		}
		put(w, mark, "\n")
		mark = ""
	}
}
