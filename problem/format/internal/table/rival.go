package table

import (
	"bytes"
	"regexp"
	"slices"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Almost any table can be read as a list of edges. So unless a header names the
// ends, or the user says that it is one, a table that fits another kind better is
// refused, with the flag that decides.

// RefuseRival applies that rule, once the graph has all the rows.
func (l *List) RefuseRival() {
	const decide = "if it is a list of edges, pass --input-format edgelist"
	if l.Marked || l.header != nil && l.guessed == nil {
		return
	}
	switch e := l.survey(); {
	case len(e.rows) == 0:
	case e.isOblong():
		l.src.Fail(e.rows[0].Line, "the table looks like a matrix that is not square, or whose rows and columns are different things; save it with one edge in each row; "+decide)
	case e.isCoordinates():
		l.src.Fail(e.rows[0].Line, "the table looks like coordinates; if it is, pass --input-format points; "+decide)
	case len(e.seconds) > 1 && all(e.seconds[1:], pairOfDecimals.Match) && distinct(e.firsts) && !slices.ContainsFunc(e.firsts, pairOfDecimals.Match):
		l.src.Fail(e.rows[0].Line, `the table looks like coordinates; if it is, give each a column, called "lat" and "lon" or "x" and "y"; `+decide)
	case e.isAdjacency():
		l.src.Fail(e.rows[0].Line, "the rows look like lists of neighbours, which are not read; save the graph with one edge in each row; "+decide)
	}
}

// The evidence is what the first rows and the whole graph show of a list.
type evidence struct {
	*List
	rows                   []Row
	firsts, seconds, third [][]byte
	width                  int  // from the first end on
	counted                bool // a line above the rows has their number
	loops                  bool // some row has one name twice
	numbers                bool // all cells from the second end on are numbers
	// scattered says that the edges are too few to connect the vertices, and gaps
	// that those are numbers, of which some are left out.
	scattered, gaps bool
}

func (l *List) survey() evidence {
	e := evidence{List: l, rows: l.firstRows, numbers: true}
	vertices := l.g.Vertices()
	if len(e.rows) > 1 && len(e.rows[0].Cells) == 1 {
		if n, ok := text.Count(e.rows[0].Cells[0]); ok && n == l.g.Listed() {
			e.rows, e.counted = e.rows[1:], true
		}
	}
	for _, row := range e.rows {
		e.width = max(e.width, len(row.Cells)-l.u)
		e.loops = e.loops || bytes.Equal(row.Cell(l.u), row.Cell(l.v))
		e.numbers = e.numbers && len(row.Cells) > l.v && all(row.Cells[l.v:], isValueCell)
	}
	e.firsts, e.seconds, e.third = column(e.rows, l.u), column(e.rows, l.v), column(e.rows, l.v+1)
	_, greatest, numbered := l.g.Span()
	e.scattered, e.gaps = vertices > l.g.Listed()+1, numbered && greatest > vertices
	return e
}

func (e evidence) isOblong() bool {
	if !e.numbers || len(e.rows) < 2 || e.width < 2 {
		return false
	}
	corner := false
	if e.header != nil {
		if slices.ContainsFunc(e.header.Cells, func(name []byte) bool { return listing.WeightRank(string(name)) > 0 }) || e.hasAxes() {
			return false
		}
		corner = len(e.header.Cells[0]) == 0
	}
	labels := column(e.rows, 0)
	labelled := distinct(labels) && !slices.ContainsFunc(labels, isValueCell)
	isZero := func(cell []byte) bool { x, _ := Value(cell); return x == 0 }
	isBit := func(cell []byte) bool { x, ok := Value(cell); return ok && (x == 0 || x == 1) }
	// KONECT's lists, and others with a time, have four numbers in a row.
	last, _ := text.Number(e.rows[0].Cell(e.u + e.width - 1))
	timed := last >= 1e6 || len(e.Preamble) > 0 && e.separator == ' '
	sizes := text.Counts(e.rows[0].Cells)
	switch {
	case len(sizes) == 2 && sizes[0] == e.g.Listed()-1 && sizes[1] == e.width && e.width > 2 && all(e.seconds[1:], isBit):
		return true
	case labelled && e.u > 0:
		return corner || e.width > 2 || e.g.Vertices() <= 2 && e.loops
	case e.g.Vertices() <= 2:
		return len(e.rows) > 2 && e.loops && !e.isCoordinates() || e.width > 3 && !timed
	case labelled && all(e.seconds, isBit) && all(e.third, isBit) && slices.ContainsFunc(e.third, isZero):
		return true
	}
	return e.width > 3 && !timed && (kinds(slices.DeleteFunc(slices.Clone(e.third), isBit)) > 1 || e.width > max(len(e.rows), 4) || labelled && all(e.seconds, isBit) || slices.ContainsFunc(e.third, isZero)) && !e.isCoordinates()
}

func (e evidence) hasAxes() bool {
	if e.header == nil {
		return false
	}
	columns, _ := axes(e.header)
	_, _, akin := likelyEnds(e.header)
	return columns != nil && akin == nil && listing.WeightRank(string(e.header.Cell(e.weight))) == 0
}

// pairOfDecimals is a place in one cell, as maps and GIS programs write it.
var pairOfDecimals = regexp.MustCompile(`^(POINT ?)?[([]?-?[0-9]+\.[0-9]+[, ]+-?[0-9]+\.[0-9]+[])]?$`)

func (e evidence) isCoordinates() bool {
	pair := len(e.seconds) == len(e.rows) && all(e.seconds, numeral.Match)
	named := pair && len(e.third) == len(e.rows) && all(e.third, numeral.Match) && distinct(e.firsts)
	words := !slices.ContainsFunc(e.firsts, text.IsNumber)
	fractions := slices.ContainsFunc(e.seconds, isFraction)
	if pair = pair && all(e.firsts, numeral.Match); pair {
		fractions = fractions || slices.ContainsFunc(e.firsts, isFraction)
	}
	_, greatest, _ := e.g.Span()
	switch {
	case e.hasAxes():
		return pair || named
	case fractions:
		// Names such as 1.1 and 1.2 make a connected graph, and stand at both ends.
		apart := kinds(e.firsts) > 1 && kinds(e.seconds) > 1 && !slices.ContainsFunc(e.firsts, func(name []byte) bool { return contains(e.seconds, name) })
		return named && words || pair && (e.scattered || e.counted || e.loops || apart)
	case named && (kinds(e.third) > 2 || kinds(e.third) > 1 && e.header != nil && listing.WeightRank(string(e.header.Cell(e.v+1))) == 0) && e.width < 5:
		return e.scattered && (words || e.gaps && (isSequence(e.firsts, 0) || isSequence(e.firsts, 1)))
	}
	// Two whole numbers in a row are points only if hardly one comes again.
	return pair && e.width == 2 && e.scattered && e.gaps && (e.counted || len(e.rows) > 4 && 2*e.g.Vertices() > 3*e.g.Listed() && greatest > 4*e.g.Vertices())
}

// isAdjacency knows rows that each have a vertex of their own, and up to two
// neighbours. Longer ones are refused as they are read.
func (e evidence) isAdjacency() bool {
	switch {
	case e.header != nil || !distinct(e.firsts):
		return false
	case len(e.rows) > 1 && all(e.firsts, func(name []byte) bool { return name[len(name)-1] == ':' }):
		return true
	case len(e.third) == 0 || slices.ContainsFunc(e.rows, func(r Row) bool { return !distinct(r.Cells) }):
		return false
	}
	return e.areMutual() || len(e.third) < len(e.seconds) && len(e.rows) == e.g.Vertices() &&
		all(e.third, e.g.Has) && (kinds(e.third) > 1 || len(e.seconds) < len(e.rows))
}

// areMutual reports whether each vertex is in the rows of all that its own row names.
// Of a long table, only the first rows are known.
func (e evidence) areMutual() bool {
	const beyondChance = 6
	rowOf, mutual := map[string][][]byte{}, 0
	for _, r := range e.rows {
		rowOf[string(r.Cell(e.u))] = r.Cells[min(e.v, len(r.Cells)):]
	}
	for name, neighbours := range rowOf {
		for _, neighbour := range neighbours {
			if back, known := rowOf[string(neighbour)]; contains(back, []byte(name)) {
				mutual++
			} else if known || e.g.Listed() <= len(e.rows) {
				return false
			}
		}
	}
	return mutual >= beyondChance && kinds(e.third) > 1
}
