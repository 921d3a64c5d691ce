package format

import (
	"bytes"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// TSPLIB files are as in Gerhard Reinelt, "TSPLIB 95": lines "KEYWORD : value",
// then sections of numbers, in which line ends mean nothing.

var tsplibKeywords = []string{
	"NAME", "TYPE", "COMMENT", "DIMENSION", "CAPACITY",
	"EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_DATA_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE",
}

// tsplibTriangles uses that a triangle by columns is its mirror image by rows.
var tsplibTriangles = map[string]triangle{
	"FULL_MATRIX": {true, true, true},
	"UPPER_ROW":   {above: true}, "LOWER_COL": {above: true},
	"LOWER_ROW": {below: true}, "UPPER_COL": {below: true},
	"UPPER_DIAG_ROW": {diagonal: true, above: true}, "LOWER_DIAG_COL": {diagonal: true, above: true},
	"LOWER_DIAG_ROW": {below: true, diagonal: true}, "UPPER_DIAG_COL": {below: true, diagonal: true},
}

// keyword splits "KEY : value", "KEY value" or "KEY".
func keyword(line []byte) (key string, value []byte) {
	end := bytes.IndexAny(line, ": \t")
	if end < 0 {
		end = len(line)
	}
	return strings.ToUpper(string(line[:min(end, 40)])), bytes.TrimLeft(line[end:], ": \t")
}

// isTSPLIB wants two keywords, for a title may begin with "Name:".
func isTSPLIB(r *reader) bool {
	const mostOthers = 3
	keywords, others := 0, 0
	for line := range r.Head() {
		key, _ := keyword(line)
		if slices.Contains(tsplibKeywords, key) {
			keywords++
		} else if keywords > 0 && strings.HasSuffix(key, "_SECTION") {
			return true
		} else if others++; others > mostOthers {
			break
		}
		if keywords > 1 && key == "DIMENSION" {
			return true
		}
	}
	return false
}

type tsplibReader struct {
	*reader
	g         *listing.Graph
	placed    *listing.Graph // of the coordinates, if those give the weights
	values    map[string]string
	dimension int
	dataLine  int // where the section with the edges begins
}

func readTSPLIB(r *reader) {
	t := tsplibReader{reader: r, g: r.newGraph(), values: map[string]string{}}
	for skipping := false; t.More(); {
		line := bytes.TrimSpace(t.Rest)
		key, value := keyword(line)
		if t.Rest = nil; key == "EOF" {
			break
		}
		switch function, computed := tsplibMetrics[t.values["EDGE_WEIGHT_TYPE"]]; {
		case key == "NODE_COORD_SECTION" && computed && t.values["EDGE_DATA_FORMAT"] == "" && t.placed == nil:
			t.Rest, skipping = value, false
			t.coordinates(function.metric, function.axes)
		case key == "EDGE_WEIGHT_SECTION", key == "EDGE_DATA_SECTION":
			t.Rest, skipping = value, false
			t.section(key)
		case strings.HasSuffix(key, "_SECTION"), key == "FIXED_EDGES":
			skipping = true
		case key == "DIMENSION":
			n, ok := text.Count(value)
			if !ok || n == 0 || t.dimension != 0 {
				t.FailHere("want one DIMENSION, a whole number above 0")
			}
			t.dimension = n
			t.g.CheckSize(t.Line(), int64(n), 0)
		case slices.Contains(tsplibKeywords, key):
			t.values[key], _ = keyword(value)
		case !skipping && text.IsNumber([]byte(key)):
			t.FailHere("more numbers than DIMENSION and the format call for")
		case !skipping:
			t.NoteAt(t.Line(), "skipped %s, which is no TSPLIB keyword", text.Quote(line))
		}
	}
	switch kind := t.values["EDGE_WEIGHT_TYPE"]; {
	case t.dataLine != 0:
	case t.placed != nil:
		t.g = t.placed
	case kind == "EXPLICIT" || t.values["EDGE_DATA_FORMAT"] != "":
		t.CutOff("it has no EDGE_WEIGHT_SECTION or EDGE_DATA_SECTION")
	case tsplibMetrics[kind].axes == 0:
		t.Fail(0, "EDGE_WEIGHT_TYPE is %s; want EXPLICIT, or for coordinates one of %s", text.Quote(kind), strings.Join(slices.Sorted(maps.Keys(tsplibMetrics)), ", "))
	default:
		t.CutOff("it has no NODE_COORD_SECTION below its EDGE_WEIGHT_TYPE")
	}
	t.g.Range(1, t.dimension)
	r.emit(t.g)
}

// number returns the next word of a section, or nil where the section ends.
func (t *tsplibReader) number() []byte {
	if !t.More() || (t.Rest[0]|' ')-'a' < 26 {
		return nil
	}
	if word := t.Word(); len(word) > 0 {
		return word
	}
	t.FailHere("want a number at %s", text.Quote(t.Rest))
	return nil
}

func (t *tsplibReader) section(key string) {
	first, format := t.dataLine, t.values["EDGE_DATA_FORMAT"]
	switch t.dataLine = t.Line(); {
	case t.dimension == 0:
		t.FailHere("%s comes before DIMENSION", key)
	case first != 0:
		t.FailHere("a second section of edges or weights; the first is on line %d", first)
	case key == "EDGE_WEIGHT_SECTION":
		t.weights()
	case format == "EDGE_LIST", format == "ADJ_LIST":
		t.edges(format == "ADJ_LIST")
	default:
		t.FailHere("EDGE_DATA_FORMAT is %s; want EDGE_LIST or ADJ_LIST", text.Quote(format))
	}
}

func (t *tsplibReader) weights() {
	format := t.values["EDGE_WEIGHT_FORMAT"]
	shape, ok := tsplibTriangles[format]
	if !ok {
		t.FailHere("EDGE_WEIGHT_FORMAT is %s; want FULL_MATRIX or a triangle such as UPPER_ROW", text.Quote(format))
	}
	pairs := int64(t.dimension) * int64(t.dimension-1) / 2
	if t.g.Mirrored = shape.below && shape.above; t.g.Mirrored {
		pairs *= 2
	}
	t.g.CheckSize(t.Line(), 0, pairs)
	t.expectMatrix(t.dimension)
	t.g.Distances = true
	for i, j := range t.entries(t.dimension, shape) {
		word := t.number()
		switch weight, ok := text.Number(word); {
		case word == nil:
			t.CutOff("the weight between %d and %d is missing", i, j)
		case !ok:
			t.FailHere("weight %s is not a plain number", text.Quote(word))
		case i == j: // 0, or a large number that bars the tour from it
		case t.options.CheapUpTo != nil:
			t.g.Add(t.Line(), listing.Vertex(i), listing.Vertex(j), weight)
		default:
			t.g.Entry(t.Line(), listing.Vertex(i), listing.Vertex(j), t.g.Exactly(t.Line(), word, weight))
		}
	}
}

// tsplibMetrics are the distance functions, with the number of coordinates of each.
var tsplibMetrics = map[string]struct {
	metric problem.Metric
	axes   int
}{
	"EUC_2D": {problem.Euclidean, 2}, "EUC_3D": {problem.Euclidean, 3},
	"MAN_2D": {problem.Manhattan, 2}, "MAN_3D": {problem.Manhattan, 3},
	"MAX_2D": {problem.Maximum, 2}, "MAX_3D": {problem.Maximum, 3},
	"CEIL_2D": {problem.Ceiling, 2}, "ATT": {problem.PseudoEuclidean, 2}, "GEO": {problem.Geographical, 2},
}

// coordinates reads a line for each vertex, into a graph of its own: edges or weights
// in another section come first.
func (t *tsplibReader) coordinates(metric problem.Metric, axes int) {
	g := t.newGraph()
	t.placed, g.Metric = g, metric
	if g.CheckPlaces(t.Line(), t.dimension); t.dimension == 0 {
		t.FailHere("NODE_COORD_SECTION comes before DIMENSION")
	}
	for word := t.number(); word != nil; word = t.number() {
		v, ok := text.Count(word)
		coordinates := text.Words(nil, bytes.SplitN(t.Rest, []byte("#"), 2)[0])
		switch t.Rest = nil; {
		case !ok || v < 1 || v > t.dimension:
			t.FailHere("%s is not a vertex from 1 to %d", text.Quote(word), t.dimension)
		case len(coordinates) != axes:
			t.FailHere("want the number of a vertex and %d coordinates", axes)
		default:
			g.Place(t.Line(), strconv.Itoa(v), coordinates...)
			g.Number(v)
		}
	}
	if g.Vertices() < t.dimension {
		t.CutOff("it has the coordinates of %d of its %d vertices", g.Vertices(), t.dimension)
	}
}

// edges reads pairs, or for each vertex its neighbours and a -1. A -1 ends both.
func (t *tsplibReader) edges(adjacency bool) {
	const end = -1
	from := end
	for word := t.number(); word != nil; word = t.number() {
		v, ok := text.Count(word)
		switch {
		case string(word) == "-1" && from == end:
			return
		case string(word) == "-1" && adjacency:
			from = end
		case !ok || v < 1 || v > t.dimension:
			t.FailHere("%s is not a vertex from 1 to %d", text.Quote(word), t.dimension)
		case from == end:
			from = v
		default:
			if t.g.Add(t.Line(), listing.Vertex(from), listing.Vertex(v), listing.NoWeight); !adjacency {
				from = end
			}
		}
	}
	// A keyword ends the section as well.
	if from != end || len(t.Rest) == 0 {
		t.CutOff("the edges do not end with -1")
	}
}
