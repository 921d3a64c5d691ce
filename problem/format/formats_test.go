package format_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/twohop/twohop/problem/format"
)

func TestPACE(t *testing.T) {
	const path = "1 2 3 4: 1-2 2-3"
	checkReadings(t, []reading{
		{name: "ds", file: "c a path\np ds 4 2\n1 2\nc between\n2 3", want: path},
		{name: "DIMACS", file: "p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ns 2\n", want: path},
		{name: "pairs counted once", file: "p col 4 2\ne 1 2\ne 2 1\ne 2 3\n", want: path},
		{name: "arcs", file: "p sp 4 2\na 1 2 1\na 3 2 1\n", want: path, notes: notes("directed")},
		{name: "from 0", file: "p tw 3 1\n0 1\n", want: "0 1 2: 0-1", notes: notes("line 2: there is a vertex 0")},
		{name: "too few", file: "p ds 4 3\n1 2\n2 3\n", want: path, notes: notes("line 1: the header declares 3 edges, but the file lists 2; it may be cut off")},
		{name: "too many", file: "p ds 4 1\n1 2\n2 3\n", want: path, notes: notes("declares 1 edges, but the file lists 2")},
		{name: "no vertex", file: "p ds 0 0\n", options: newRoot, want: "r:"},

		{name: "out of range", file: "p ds 3 1\n1 4\n", want: "error: f: line 2: vertex 4 is out of range"},
		{name: "both 0 and n", file: "p ds 3 2\n0 1\n2 3\n", want: "error: line 2: vertex 0 is out of range"},
		{name: "name", file: "p ds 3 1\n1 x\n", want: `error: line 2: "x" is not the number of a vertex`},
		{name: "half an edge", file: "p ds 3 2\n1 2\n2", want: "error: may be cut off"},
		{name: "bad header", file: "p ds 3\n1 2\n", want: "error: line 1: want \"p ds VERTICES EDGES\""},
		{name: "two headers", file: "p ds 2 1\n1 2\np ds 2 1\n", want: "error: line 3: a second p line"},
		{name: "edge first", file: "1 2\np ds 2 1\n", want: "error: line 1: an edge comes before"},
		{name: "hitting set", file: "p hs 3 1\n1 2\n", want: `error: the problem "hs" is not a graph`},
		{name: "one name twice", file: "p ds 2 0\nc twohop/1 name 1 \"2\"\n", want: `error: two vertices are called "2"`},
	})
}

func TestMatrixMarket(t *testing.T) {
	const banner, path = "%%MatrixMarket matrix ", "1 2 3: 1-2 2-3"
	checkReadings(t, []reading{
		{name: "pattern", file: banner + "coordinate pattern symmetric\n% c\n4 4 2\n2 1\n3 2\n", want: "1 2 3 4: 1-2 2-3"},
		{name: "general", file: banner + "COORDINATE real general\n3 3 5\n1 2 1.0\n2 1 1\n2 3 1e0\n3 2 1\n1 3 0\n", want: path},
		{name: "directed", file: banner[1:] + "coordinate pattern general\n3 3 2\n1 2\n2 3\n", want: path, notes: notes("directed")},
		{name: "array", file: banner + "array integer general\n3 3\n0\n1\n0\n1\n0\n1\n0\n1\n0\n", want: path},
		{name: "triangle", file: banner + "array real symmetric\n3 3\n0\n1\n5\n0\n1\n0\n", want: path + " α=5", notes: notes("α = 5")},
		{name: "too few", file: banner + "coordinate pattern symmetric\n3 3 3\n2 1\n3 2\n", want: path, notes: notes("seems cut off")},

		{name: "array cut off", file: banner + "array real general\n2 2\n0\n1\n1\n", want: "error: seems cut off: the entry in row 2 and column 2"},
		{name: "array too long", file: banner + "array real symmetric\n2 2\n0\n1\n1\n0\n", want: "error: line 6: more entries"},
		{name: "not square", file: banner + "coordinate pattern general\n2 3 1\n1 3\n", want: "error: line 2: the matrix is 2 by 3"},
		{name: "from 0", file: banner + "coordinate pattern general\n2 2 1\n0 1\n", want: "error: line 3: the place"},
		{name: "complex", file: banner + "coordinate complex hermitian\n", want: `error: "complex" entries`},
		{name: "skew", file: banner + "coordinate real skew-symmetric\n", want: `error: "skew-symmetric" matrix`},
	})
}

func TestTSPLIB(t *testing.T) {
	const head = "NAME : x\nTYPE: TSP\nDIMENSION : 4\n"
	explicit := func(shape, weights string) string {
		return head + "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + shape + "\nEDGE_WEIGHT_SECTION\n" + weights + "\nEOF\n"
	}
	// Only 1-4 and 3-4 are cheap, which no two orders of the entries list alike.
	const want = "1 2 3 4: 1-4 3-4"
	var readings []reading
	for shape, weights := range map[string]string{
		"FULL_MATRIX":    "9 2 2 1 2 9 2 2\n2 2 9 1 1 2 1 9",
		"UPPER_ROW":      "2 2 1\n2 2\n1",
		"LOWER_COL":      "2 2 1 2 2 1",
		"LOWER_ROW":      "2\n2 2\n1 2 1",
		"UPPER_COL":      "2 2 2 1 2 1",
		"UPPER_DIAG_ROW": "0 2 2 1 0 2 2 0 1 0",
		"LOWER_DIAG_COL": "0 2 2 1 0 2 2 0 1 0",
		"LOWER_DIAG_ROW": "0 2 0 2 2 0 1 2 1 0",
		"UPPER_DIAG_COL": "0 2 0 2 2 0 1 2 1 0\nDISPLAY_DATA_SECTION\n1 0.5 0.5",
	} {
		readings = append(readings, reading{name: shape, file: explicit(shape, weights), want: want, notes: notes("α = 2")})
	}
	checkReadings(t, append(readings, []reading{
		{name: "edge list", file: head + "EDGE_DATA_FORMAT : EDGE_LIST\nEDGE_DATA_SECTION\n 4 1\n 3 4\n-1\nEOF\n", want: want},
		{name: "neighbours", file: head + "EDGE_DATA_FORMAT : ADJ_LIST\nEDGE_DATA_SECTION\n4 1 3 -1\n2 -1\n-1\n", want: want},
		{name: "adjacency", file: explicit("UPPER_ROW", "0 0 1 0 0 1"), want: want, notes: notes("0 is taken as no edge")},
		{name: "distances", file: explicit("UPPER_ROW", "30 40 0 50 60 20"), options: cheapUpTo(20), want: want},

		{name: "too few", file: explicit("UPPER_ROW", "2 2 1 2 2"), want: "error: cut off: the weight between 3 and 4 is missing"},
		{name: "too many", file: explicit("UPPER_ROW", "2 2 1 2 2 1 1"), want: "error: line 7: more numbers"},
		{name: "edges cut off", file: head + "EDGE_DATA_FORMAT : EDGE_LIST\nEDGE_DATA_SECTION\n4 1\n", want: "error: cut off"},
		{name: "coordinates cut off", file: head + "EDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n", want: "error: line 6: the file seems cut off: it has the coordinates of 1 of its 4"},
	}...))
}

func TestGraph6(t *testing.T) {
	checkReadings(t, []reading{
		// The first three are the examples of McKay's description.
		{name: "graph6", file: "DQc\n", want: "0 1 2 3 4: 0-2 0-4 1-3 3-4"},
		{name: "sparse6", file: ">>sparse6<<:Fa@x^", want: "0 1 2 3 4 5 6: 0-1 0-2 1-2 5-6"},
		{name: "digraph6", file: "&DI?AO?\n", want: "0 1 2 3 4: 0-2 0-4 1-3 3-4", notes: notes("directed")},
		{name: "padding that could be a loop", file: ":CcJ\n", want: "0 1 2 3: 0-1 0-2 1-2"},
		{name: "one vertex", file: "@\n", want: "0:"},

		{name: "several", file: "A_\nBw\n", want: "error: holds several graphs"},
		{name: "cut off", file: "I?h]@e\n", want: "error: line 1: a graph6 line of 10 vertices has 8 bytes of edges, and this has 5; the file seems cut off"},
		{name: "stray character", file: ">>graph6<<D c\n", want: "error: is not graph6"},
		{name: "incremental", file: ">>sparse6<<;o\n", want: "error: incremental"},
	})
}

func TestReadAllStreams(t *testing.T) {
	broken := errors.New("the pipe broke")
	r := io.MultiReader(strings.NewReader(">>graph6<<A_\r\n\n:Bc\n"), iotest.ErrReader(broken))
	var got []string
	var last error
	for in, err := range format.ReadAll(r, "f", newRoot) {
		if last = err; err == nil {
			got = append(got, describe(in))
		}
	}
	if want := []string{"r 0 1: 0-1", "r 0 1 2: 0-1 0-2"}; !slices.Equal(got, want) || !errors.Is(last, broken) {
		t.Errorf("got %q and then %v, want %q and then %v", got, last, want, broken)
	}
}

func TestDOT(t *testing.T) {
	checkReadings(t, []reading{
		{name: "chain", file: "/* a\n{ */ strict Graph \"my graph\"\n{\n# cpp\nnode [shape=box] r -- a:n -- \"b\" // c\nd; size=\"4,4\" }", want: "r a b d: r-a a-b"},
		{name: "subgraphs", file: "graph { subgraph s {a b} r -- subgraph s {c}; {a -- x} -- {y} }", want: "r a b c x y: r-a r-b r-c a-x a-y x-y"},
		{name: "lists", file: "graph { a, b [color=red, shape=box]; r -- a, b [color=red]; c, d -- r }", want: "r a b c d: r-a r-b r-c r-d"},
		{name: "strings", file: "graph { r -- \"a \\\"b\\\"\"; r -- \"c\" + \"d\\\ne\"; r -- <<i>f</i>>; r -- é; r -- -1.5 }", want: `r -1.5 <i>f</i> a "b" cde é: r--1.5 r-<i>f</i> r-a "b" r-cde r-é`},
		{name: "first line like graph6", file: "graph{\nr--a\n}", want: "r a: r-a"},
		{name: "digraph", file: "digraph{r->a}", want: "r a: r-a", notes: notes("directed")},
		{name: "weights", file: "graph {\nedge [weight=1]\nr -- a\n{ edge [weight=4] a -- b }\nb -- c\nc -- d [weight=\"4.0\"] }", want: "r a b c d: r-a b-c α=4", notes: notes("line 4: the heavy weight is 4")},
		{name: "weights for the layout", file: "graph {\nr -- a\na -- b [weight=8] }", want: "r a b: r-a a-b", notes: notes("line 3: only some edges have a weight")},

		{name: "bad weight", file: "\n\ngraph {\nr -- a [weight=1]\n\na -- b [weight=.5] }", want: "error: line 6: weight 0.5"},
		{name: "syntax", file: "\ngraph {\n\"a\nb\" -- c\nr -- -- a }", want: "error: line 5: bad DOT"},
		{name: "arrow", file: "digraph { r -> a }\ngraph {\nr -> a }", want: "error: line 3: -> stands in a graph that is not a digraph"},
		{name: "two names or one", file: "graph { r -- 2a }", want: `error: "2a" must be in quotes`},
		{name: "cut off", file: "graph { r -- a", want: "error: cut off"},
		{name: "several", file: "graph { r } graph { r }", want: "error: several"},
	})
}

func TestGML(t *testing.T) {
	const nodes = "node [ id 1 label \"r\" graphics [ x 1.5 ] ] node [ id 2 label \"Jos&#233; &amp; Co&copy\" ]\n"
	checkReadings(t, []reading{
		{name: "labels", file: "Creator \"a [ b\"\n# c\ngraph\n[\n" + nodes + "edge [ source 1 target 2 ] ]", want: "r José & Co&copy: r-José & Co&copy"},
		{name: "ids, edges first", file: "graph [directed 1 edge [source 7 target 5 value 3] node [id 5] node [id 7]]", want: "5 7: α=3", notes: notes("α = 3", "directed")},
		{name: "labels alike", file: "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] ]", want: "1 2:", notes: notes("called by their ids")},

		{name: "unknown node", file: "graph [\n" + nodes + "edge [ source 1 target 3 ] ]", want: `error: line 3: no node has the id "3"`},
		{name: "id twice", file: "graph [\n" + nodes + "node [ id 1 ] ]", want: "error: line 3: a second node"},
		{name: "no target", file: "graph [\n" + nodes + "edge [ source 1 ] ]", want: "error: line 3: the edge lacks"},
		{name: "cut off", file: "graph [\n" + nodes, want: "error: cut off"},
	})
}

func TestGraphML(t *testing.T) {
	file := func(keys, graph string) string {
		return "<?xml version='1.0' encoding='ISO-8859-1'?>\n<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>" + keys +
			"\n<graph edgedefault='undirected'>\n" + graph + "</graph></graphml>"
	}
	const nodes = "<node id='r'/><node id='a &amp; b'/><node id='c'/>\n"
	checkReadings(t, []reading{
		{name: "plain", file: file("", nodes+"<!-- <edge/> --><edge source='r' target='c' directed='true'/>"), want: "r a & b c: r-c", notes: notes("directed")},
		{
			name: "weights with a default", want: "r a & b c: r-c α=3", notes: notes("line 6: the heavy weight is 3"),
			file: file("<key id='d0' for='edge' attr.name='weight'><default>3</default></key><key id='d1' for='edge' attr.name='year'/>",
				nodes+"<edge source='r' target='c'><data key='d1'>9</data><data key='d0'> 1.0 </data></edge>\n<edge source='c' target='a &amp; b'/>"),
		},
		{
			name: "igraph's names", want: "r José: r-José", notes: notes("Windows-1252"),
			file: file("<key id='v_name' for='node' attr.name='name'/>",
				"<node id='n0'><data key='v_name'>Jos\xe9</data></node><node id='n1'><data key='v_name'>r</data></node><edge source='n0' target='n1'/>"),
		},
		{name: "nested", file: file("", "<node id='r'><graph><node id='a'/></graph></node><edge source='r' target='a'/>"), want: "r a: r-a"},

		{name: "unknown node", file: file("", nodes+"<edge source='r' target='x'/>"), want: `error: line 5: no node has the id "x"`},
		{name: "hyperedge", file: file("", nodes+"<hyperedge/>"), want: "error: line 5: a hyperedge"},
		{name: "entity", file: "<!DOCTYPE graphml [<!ENTITY e 'r'>]><graphml><graph><node id='&e;'/></graph></graphml>", want: "error: bad XML"},
		{name: "another code page", file: strings.Replace(file("", "<node id='r'/><node id='\xe9'/>"), "8859-1", "8859-5", 1), want: "r щ:"},
		{name: "other XML", file: "<?xml version='1.0'?><svg/>", want: `error: its element is "svg"`},
		{name: "wrong end tag", file: "<graphml><graph><node id='r'></graph></graphml>", want: `error: the end tag "graph"`},
		{name: "no graph", file: "<graphml/>", want: "error: holds no graph"},
		{name: "cut off", file: "<graphml><graph><node id='r'/>", want: "error: cut off"},
	})
}
