package format_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem/format"
)

func TestMETIS(t *testing.T) {
	const ring, want = "5 5\n2 5\n1 3\n2 4\n3 5\n1 4\n", "1 2 3 4 5: 1-2 1-5 2-3 3-4 4-5"
	read := notes("read as a METIS graph")
	checkReadings(t, []reading{
		{name: "ring", file: "% a ring\n" + ring, want: want, notes: read},
		{name: "double-spaced", file: strings.ReplaceAll(ring, "\n", "\n\n"), want: want, notes: read},
		{name: "isolated vertices", file: "5 2\n3\n\n1 4\n3", want: "1 2 3 4 5: 1-3 3-4"},
		{name: "saved as CSV", file: "4,2\n2,\n1,4\n,\n2,\n", want: "1 2 3 4: 1-2 2-4"},
		{name: "no edge", file: "3 0\n\n\n\n", want: "1 2 3:", notes: read},
		{name: "one edge of a list", file: "1 0\n\n", want: "0 1: 0-1"},
		{name: "from 0", file: "4 4\n1 3\n0 2\n1 3\n0 2\n", want: "0 1 2 3: 0-1 0-3 1-2 2-3", notes: append(read, "numbered from 0")},
		{name: "all weights", file: "3 2 011 2\n7 7 2 1\n7 7 1 1 3 4\n7 7 2 4\n", want: "1 2 3: 1-2 α=4", notes: notes("weights of vertices are ignored", "α = 4")},
		{name: "a list with counts", file: "5 5\n1 2\n2 3\n3 4\n4 5\n5 1\n", want: want, notes: notes("taken as the counts")},

		{name: "cut off", file: "9 9\n2 9\n1 3\n2 4\n3 5\n4 6\n", want: "error: cut off: this METIS graph has lines for 5 of its 9 vertices"},
		{name: "one-sided", file: "4 3\n2\n1 3\n2 4\n2\n", want: "error: some vertex is missing from the line of a neighbour"},
		{name: "out of range", file: "2 1\n2\n3\n", options: format.Options{Format: format.METIS}, want: `error: line 3: "3" is not a vertex`},
	})

	// Only the first lines decide.
	const n = 12_000
	var long strings.Builder
	fmt.Fprintln(&long, n, n)
	for v := range n {
		fmt.Fprintln(&long, (v+n-1)%n+1, (v+1)%n+1)
	}
	if in := mustRead(t, long.String()); !in.Cheap(0, 1) || !in.Cheap(0, n-1) || in.NumCheap() != n {
		t.Errorf("a long ring is read with %d edges", in.NumCheap())
	}
}

func TestTablesOfOtherKindsAreRefused(t *testing.T) {
	for want, files := range map[string][]string{
		"LGL": {"# a\nb 1\nc 1\n# b\nd 2\n", "# a\nb\nc\n", "# 1\n2 1\n3 1\n# 2\n4 1\n"},
		"not square": {
			",e1,e2,e3\nann,1,0,1\nbob,0,1,1\n", ",x1,x2\nann,3,5\nbob,7,2\ncy,4,4\n", "who,e1,e2,e3\nann,4,0,2\nbob,0,7,1\n",
			"1 0 1\n0 1 1\n1 1 0\n0 0 1\n", "5 9 4 2\n6 3 8 1\n", "ann 1 0\nbob 0 1\ncy 1 1\n", "a 0 0 1\nb 0 0 1\nc 1 1 0\nd 0 1 0\ne 1 0 0\n",
			"who,e1,e2\nann,1,0\nbob,0,1\ncy,1,1\n", "4 3\n1 0 1\n0 1 1\n0 0 1\n1 1 0\n",
		},
		"coordinates": {
			"0.1 0.2\n0.3 0.9\n", "3\n10 20\n30 90\n55 40\n", "x,y\n0,0\n1,2\n3,1\n", "lat;lon\n52,5;13,4\n51,9;12,1\n", "1 288 149\n2 288 129\n3 270 133\n",
			"Alda 51.9 12.1\nBrem 53.1 8.8\n", "Ort,Ost,Nord\nAlda,519,121\nBrem,531,88\nCusk,502,71\n", "0.5 0.5\n0.5 1.5\n1.5 0.5\n",
			"557 352\n833 853\n133 826\n827 660\n14 72\n", "Ort,Ost,Nord\nA,1,2\nB,3,1\nC,1,1\n",
			"town,place\nAlda,\"51.9, 12.1\"\nBrem,\"53.1, 8.8\"\n", "town,WKT\nAlda,POINT (12.1 51.9)\n",
		},
		"lists of neighbours": {"0 1 2\n1 2\n2\n", "1 2 3\n2 1 4\n3 1 4\n4 2 3\n", "1: 2 3\n2: 1\n3: 1\n"},
		"TGF":                 {"1 Depot\n2 Old Mill\n3 Alda\n#\n1 2\n2 3 road\n", "1 1\n2 2\n#\n1 2\n"},
		"save the graph as GraphML, or as a CSV file": {"[\n{}]", "[[0, 1]]", "*Vertices 2\n", "<?xml version='1.0'?><gexf/>", "DL n=3\n"},
	} {
		for _, file := range files {
			checkReadings(t, []reading{{name: want, file: file, options: format.Options{NewRoot: true, Unweighted: true}, want: "error: " + want}})
		}
	}
}

func TestSIFIsRefusedByItsName(t *testing.T) {
	if _, err := format.Read(strings.NewReader("r\tpp\ta\n"), "net.sif", format.Options{}); !strings.Contains(fmt.Sprint(err), "SIF") {
		t.Errorf("error %v", err)
	}
}

func TestListsLikeOtherKindsAreRead(t *testing.T) {
	checkReadings(t, []reading{
		{name: "comments of one word", file: "# first\n1 2\n# second\n3 4\n", want: "1 2 3 4: 1-2 3-4"},
		{name: "grouped by source", file: "# 1\n1 2\n1 3\n# 2\n2 3\n", want: "1 2 3: 1-2 1-3 2-3"},
		{name: "an empty comment", file: "1 2\n2 3\n3 1\n#\n1 3\n", want: "1 2 3: 1-2 1-3 2-3"},
		{name: "vertices first", file: "r\na\n#\nr a\n", want: "r a: r-a"},
		{name: "a weighted ring", file: "1 2 3\n2 3 4\n3 4 1\n4 1 2\n", options: unweighted, want: "1 2 3 4: 1-2 1-4 2-3 3-4"},
		{name: "sections", file: "1.1 1.2\n1.2 1.3\n", options: newRoot, want: "r 1.1 1.2 1.3: 1.1-1.2 1.2-1.3"},
		{name: "child, parent and weight", file: "1 0 5\n2 0 3\n3 1 4\n4 1 9\n", options: missing("never"), want: "0 1 2 3 4: 0-1=5 0-2=3 1-3=4 1-4=9"},
		{name: "a weighted forest", file: "0 1 3\n1 2 4\n3 4 5\n", options: missing("never"), want: "0 1 2 3 4: 0-1=3 1-2=4 3-4=5"},
		{name: "four columns of digits", file: "3 45678901\n12345678 45678901\n3 5\n", want: "3 5 12345678 45678901: 3-5 3-45678901 12345678-45678901"},
		{name: "names in brackets", file: "[a] r\n", want: "r [a]: r-[a]"},
		{name: "two sides", file: "% bip unweighted\n% 2 2 3\n1 1\n2 1\n", options: newRoot, want: "r L1 L2 R1 R2 R3: L1-R1 L2-R1", notes: notes("the two sides")},
	})
}

func TestNoRowComesOrGoesUnsaid(t *testing.T) {
	const named = "r a b: r-a a-b"
	total, hash := notes("as a row of totals"), notes(`"#go`)
	checkReadings(t, []reading{
		{name: "hash first", file: "#go r\nr a\na b\n", want: named, notes: hash},
		{name: "hash far below", file: strings.Repeat("r a\n", 300) + "a b\nb #go\n", want: named, notes: hash},
		{name: "hash second", file: "r #go {}\n", want: "r #go: r-#go", notes: hash},
		{name: "commented header", file: "#source target\nr a\n#see the other file\na b\n", want: named},
		{name: "total", file: "from,to,weight\nr,a,1\na,b,1\nGrand Total,,2\n", want: named, notes: total},
		{name: "total of an ignored column", file: "from,to,km\nr,a,4\na,b,1\nSUM,,5\n", want: named, notes: append(notes("is ignored"), total...)},
		{name: "total in other words", file: "r;a;1\na;b;1\nYhteensä;;2\n", want: named, notes: total},
		{name: "total after spaces", file: "r a 1\na b 1\nTotal: 2\n", want: named, notes: total},
		{name: "total with a unit", file: "from,to,km\nr,a,4\na,b,1\nTotal km,,5 km\n", want: named, notes: append(notes("is ignored"), total...)},
		{name: "subtotals", file: "from,to,weight\nr,a,1\nr Total,,1\na,b,1\n", want: named, notes: total},
		{name: "total left blank", file: "from,to,weight\nr,a,1\na,b,1\nTotal,,\n", want: named, notes: total},
		{name: "total of two words", file: "r a 1\na b 1\nGrand Total 2\n", want: named, notes: total},
		{name: "count of edges", file: "r a\na b\nb a\nTotal edges: 3\n", want: named, notes: total},
		{name: "Total alone", file: "source,target\nr,a\nTotal,\n", want: "r Total a: r-a", notes: notes("if it is a row of totals")},
		{name: "unknown word", file: "from,to,km\nr,a,4\nYhteensä,,4\n", want: "r Yhteensä a: r-a", notes: notes("is ignored", "only one name")},
		{name: "a heavy edge of Total", file: "r,a,1\na,b,1\nTotal,Elf,2\n", want: "r Elf Total a b: r-a a-b", notes: notes("if it is a row of totals", "α = 2")},
		{name: "a vertex called Total", file: "r a\na b\nTotal b\n", want: "r Total a b: r-a Total-b a-b"},
		{name: "totals of a matrix", file: ",r,a,Total\nr,0,3,3\na,3,0,3\nTotal,3,3,6\n", want: `error: line 4: "Total" looks like a row of totals`},
		{name: "one form alone", file: "r e\u0301\n", want: "r e\u0301: r-e\u0301"},
		{name: "two forms in DOT", file: "graph { r -- \u00e9; e\u0301 -- b }", want: "r b \u00e9: r-\u00e9 b-\u00e9", notes: notes("one vertex")},
		{name: "two forms in GML", file: "graph [ node [ id \"r\" ] node [ id \"e\u0301\" ] edge [ source \"r\" target \"\u00e9\" ] ]", want: "r e\u0301: r-e\u0301"},
		{name: "two forms in a matrix", file: ",r,\u00e9,b\nr,0,1,0\ne\u0301,1,0,0\nb,0,0,0\n", want: "r b e\u0301: r-e\u0301"},
		{name: "the root in the other form", file: "a e\u0301\n", options: format.Options{Root: "\u00e9"}, want: "e\u0301 a: e\u0301-a"},
	})
}

func TestNoFlagIsIgnored(t *testing.T) {
	const want = "r a b: r-a"
	km, near := notes(`taken from "km"`), cheapUpTo(15)
	checkReadings(t, []reading{
		{name: "column", file: "id,km,from,to,road\n1,3,r,a,A7\n2,90,a,b,A9\n", options: near, want: want, notes: km},
		{name: "networkx", file: "r a {'km': 3}\na b {'km': 90}\n", options: near, want: want, notes: km},
		{name: "DOT", file: "graph { edge [km=3, penwidth=2] r -- a; a -- b [km=90] }", options: near, want: want, notes: km},
		{name: "a weight among others", file: "from,to,year,cost\nr,a,1999,3\na,b,1,90\n", options: near, want: want, notes: notes(`from the column "cost"`)},
		{name: "both directions", file: "r a 3\na r 14\na b 20\nb a 90\n", options: near, want: want},
		{name: "beside ids", file: "link_id,from,to,km,wayID\n70,r,a,3,1\n2,a,b,90,1\n", options: near, want: want, notes: km},
		{name: "beside Cytoscape's id", file: "r a {'SUID': 70, 'km': 3}\na b {'SUID': 2, 'km': 90}\n", options: near, want: want, notes: km},
		{name: "a heading like an id", file: "from,to,paid\nr,a,3\na,b,90\n", options: near, want: want, notes: notes(`taken from "paid"`)},
		{name: "a column with a gap", file: "from,to,km\nr,a,3\na,r,NA\n", want: "r a: r-a", notes: notes(`the column "km" is ignored`)},
		{name: "only ids", file: "Link No.,from,to\n70,r,a\n", options: near, want: "error: no edge has a weight"},
		{name: "a gap is not near", file: "from,to,km\nr,a,3\na,b,\n", options: near, want: `error: line 3: the edge has no number for "km"`},
		{name: "--missing in DOT", file: "graph { r -- a [weight=0.5]\na -- b }", options: missing("never"), want: "error: line 2: the edge has no weight"},
		{name: "no column", file: "from,to,road\nr,a,A7\n", options: near, want: "error: no edge has a weight"},
		{name: "several attributes", file: "r a {'km': 3}\na b {'min': 9}\n", options: near, want: "error: line 2: several attributes hold numbers"},
		{name: "unknown column", file: "from,to,km\nr,a,3\n", options: format.Options{WeightColumn: "miles"}, want: "error: has no such column"},
		{name: "column of no header", file: "r a 3\n", options: format.Options{WeightColumn: "km"}, want: `error: no column or attribute "km"`},

		{name: "--unweighted", file: "r a\n", options: unweighted, want: "r a: r-a", notes: notes("--unweighted has no effect")},
		{name: "--missing", file: "r a 0.5\n", options: missing("path"), want: "r a: r-a=0.5", notes: notes("--missing has no effect")},
		{name: "--alpha", file: "r a 0.5\n", options: format.Options{Alpha: 3}, want: "r a: r-a=0.5", notes: notes("--alpha has no effect")},
		{name: "--cheap-up-to", file: "p ds 1 0\n", options: near, want: "1:", notes: notes("--cheap-up-to has no effect")},
		{name: "--encoding", file: "\ufeffr é\n", options: format.Options{Encoding: "gbk"}, want: "r é: r-é", notes: notes("--encoding has no effect")},
	})
}

func TestDOTAsGraphvizReadsIt(t *testing.T) {
	heavy := notes("α = 2")
	checkReadings(t, []reading{
		{name: "reopened", file: "graph { edge [weight=1] subgraph s { edge [weight=2] r -- a } subgraph s { a -- b } r -- b }", want: "r a b: r-b", notes: heavy},
		{name: "reopened, inheriting", file: "graph { edge [weight=1] subgraph s { r -- a } edge [weight=2] subgraph s { a -- b } }", want: "r a b: r-a", notes: heavy},
		{name: "one name in two places", file: "graph { subgraph s { a } subgraph t { r -- subgraph s { b } } }", want: "r a b: r-b"},
		{name: "strict", file: "strict graph { edge [weight=1] r -- a -- b; b -- a [weight=2]; a -- b }", want: "r a b: r-a", notes: heavy},
		{name: "strict arcs", file: "strict digraph { r -> a [weight=1]; a -> r [weight=2] }", want: "error: weighs 2 here and 1"},
		{name: "joined strings", file: "graph { r -- \"a\" /* c */ + // d\n \"b\" }", want: "r ab: r-ab"},
	})
}

func TestGraphMLLabels(t *testing.T) {
	yEd := func(labels ...string) string {
		file := "<g:graphml xmlns:g='http://graphml.graphdrawing.org/xmlns' xmlns:y='y'><g:graph>"
		for i, label := range labels {
			file += fmt.Sprintf("<g:node id='n%d'><g:data key='d'><y:ShapeNode><y:NodeLabel>%s<y:LabelModel/></y:NodeLabel></y:ShapeNode></g:data></g:node>", i, label)
		}
		return file + "<g:edge source='n0' target='n1'/></g:graph></g:graphml>"
	}
	const cytoscape = "<graphml><key id='k' attr.name='name'/><graph><node id='70'><data key='k'>root</data></node><node id='62'><data key='k'>A</data></node></graph></graphml>"
	root := func(name string) format.Options { return format.Options{Root: name} }
	checkReadings(t, []reading{
		{name: "yEd", file: yEd("A", "Hub"), options: root("Hub"), want: "Hub A: Hub-A"},
		{name: "yEd, two lines", file: yEd("A", "Old\nMill"), options: root("Old Mill"), want: "Old Mill A: Old Mill-A"},
		{name: "yEd, by id", file: yEd("A", "Hub"), options: root("n1"), want: "n1 n0: n1-n0"},
		{name: "yEd, no flag", file: yEd("A", "root"), want: "root A: root-A"},
		{name: "labels alike", file: yEd("A", "Hub", "A"), options: root("Hub"), want: "n1 n0 n2: n1-n0"},
		{name: "two of the label", file: yEd("A", "Hub", "A"), options: root("A"), want: `error: the nodes "n0" and "n2" are both labelled`},
		{name: "Cytoscape", file: cytoscape, options: root("root"), want: "root A:"},
		{name: "Cytoscape, no flag", file: cytoscape, want: "62 70:", notes: notes(`to make it the node "70", pass that to --root`)},
	})
}

func TestNamedEncodings(t *testing.T) {
	for _, c := range []struct{ names, bytes, want string }{
		{"windows-1251 cp1251 Windows_1251", "\xc0\xed\xed\xe0", "Анна"},
		{"shift_jis Shift-JIS sjis cp932", "\x95\x5c\x83\x7c", "表ポ"}, // the second bytes are \ and |
		{"gbk gb2312 cp936 gb18030", "\xc1\xaa\xcd\xa8", "联通"},
		{"euc-kr cp949", "\xbc\xad\xbf\xef", "서울"},
		{"latin-1 iso-8859-1 cp1252", "\xe9", "é"},
		{"cp437 cp850", "\x82", "é"},
		{"utf-8 utf8 utf-8-sig", "é", "é"},
	} {
		for name := range strings.FieldsSeq(c.names) {
			o := format.Options{Encoding: name}
			checkReadings(t, []reading{{name: name, file: "r," + c.bytes + "\n", options: o, want: "r " + c.want + ": r-" + c.want}})
			for _, tree := range []string{c.bytes + "\n", c.want + "\n"} {
				if got, err := o.Recode([]byte(tree), "t"); string(got) != c.want+"\n" {
					t.Errorf("the tree %q in %s gives %q and %v", tree, name, got, err)
				}
			}
		}
	}
	checkReadings(t, []reading{
		{name: "UTF-16 in either order", file: "\x00r\x00 \x00a", options: format.Options{Encoding: "utf-16"}, want: "r a: r-a"},
		{name: "UTF-16 guessed", file: "\x00r\x00 \x00a", want: "r a: r-a", notes: notes("--encoding")},
		{name: "not UTF-8", file: "r a\nr \xe9\n", options: format.Options{Encoding: "utf-8"}, want: `error: line 2: the text is not "utf-8"`},
		{name: "not Shift JIS", file: "r a\nr \x81\n", options: format.Options{Encoding: "shift_jis"}, want: `error: line 2: the text is not "shift_jis"`},
		{name: "unknown", file: "r a\n", options: format.Options{Encoding: "shiftjs"}, want: `error: did you mean "shift_jis"`},
	})
}
