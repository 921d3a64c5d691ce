package format_test

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/selftest/byname"
	"github.com/twohop/twohop/problem/format"
)

func TestListsAsToolsWriteThem(t *testing.T) {
	const path, heavy = "1 2 3: 1-2 2-3", "1 2 3: 1-2 α=3"
	alpha, header := notes("α = 3"), notes("taken as a header")
	checkReadings(t, []reading{
		{name: "networkx", file: "1 2 {}\n2 3 {}\n", want: path},
		{name: "networkx, weighted", file: "1 2 {'weight': 1}\n2 3 {'kind': 'a, b', 'weight': np.float64(3.0)}\n", want: heavy, notes: alpha},
		{name: "networkx, commas", file: "1,2,{'weight': 1, 'x': 9}\n2,3,{'weight': 3, 'x': 9}\n", want: heavy, notes: alpha},
		{name: "networkx, grid", file: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", options: newRoot, want: "r (0, 0) (0, 1) (1, 1): (0, 0)-(0, 1) (0, 1)-(1, 1)"},
		{name: "pandas", file: ",source,target,weight\n0,1,2,1\n1,2,3,3\n", want: heavy, notes: alpha},
		{name: "pandas, twice", file: ",Unnamed: 0,a,b\n0,0,1,2\n1,1,2,3\n", want: path, notes: header},
		{name: "pandas, no column names", file: ",0,1\n0,1,2\n1,2,3\n", want: path, notes: header},
		{name: "pandas, no names or index", file: "0,1\nr,a\na,b\n", want: "r a b: r-a a-b", notes: header},
		{name: "pandas, isolated", file: ",source,target\n0,1,2.0\n1,3,\n", want: "1 2 3: 1-2"},
		{name: "numpy", file: "1.000000000000000000e+00 2.000000000000000000e+00\n2.000000000000000000e+00 3.000000000000000000e+00\n", want: path},
		{name: "numpy, header", file: "# weight,source,target\n1,1,2\n3,2,3\n", want: heavy, notes: alpha},
		{name: "write.csv", file: "\"\",\"from\",\"to\"\n\"1\",1,2\n\"2\",2,3\n", want: path},
		{name: "write.csv, NA", file: "\"\",\"from\",\"to\"\n\"1\",\"r\",\"NA\"\n\"2\",\"b\",NA\n", want: "r NA b: r-NA", notes: notes("line 3: NA is taken as no vertex")},
		{name: "NA as a name", file: "from,to\nr,NA\n", want: "r NA: r-NA", notes: notes("line 2: NA is taken as the name of a vertex")},
		{name: "write.csv2", file: "\"\";\"from\";\"to\";\"weight\"\n\"1\";1;2;1,0\n\"2\";2;3;3,0\n", want: heavy, notes: alpha},
		{name: "write.table", file: "\"V1\" \"V2\"\n\"7\" 1 2\n\"9\" 2 3\n", want: path, notes: header},
		{name: "write.table, escapes", file: "\"from\" \"to\"\n\"1\" \"r\" \"a \\\"b\\\"\"\n", want: `r a "b": r-a "b"`},
		{name: "Excel", file: "sep=;\nMy graph;;;\n;;;\n;To;From;\n;2;1;\n;;;\n;3;2;\n", want: path, notes: notes(`line 2: skipped "My graph" as a title`)},
		{name: "Excel, no header", file: ",1,2,\n,2,3,\n", want: path},
		{name: "Gephi", file: "Source,Target,Type,Id,Weight\n1,2,Directed,0,1\n2,3,Directed,1,1\n", want: path, notes: notes("directed")},
		{name: "SNAP", file: "# Directed graph\n# Nodes: 3 Edges: 5\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n", want: path, notes: notes("line 2: the header declares 5 edges, but the file lists 2; it may be cut off", "directed")},
		{name: "KONECT", file: "% sym\n1 2 1 1700000000\n2 3 1 1700000009\n", want: path, notes: notes("the others are ignored")},
		{name: "Markdown", file: "```csv\n1,2\n2,3\n```\n", want: path},
		{name: "joined files", file: "\ufeffsource,target\n1,2\n\ufeffsource,target\n2,3\n", want: path},
	})
}

func TestListsAsPeopleTypeThem(t *testing.T) {
	const path = "1 2 3: 1-2 2-3"
	checkReadings(t, []reading{
		{name: "twice, both ways, loops", file: "1 2\n2 1\n2 2\n1 2\n3 3\n3 2\n", want: path, notes: notes("line 3: dropped 2 self-loops")},
		{name: "comments", file: "% a\n1 2 # b\n  // c\n2 3 #d\n", want: path},
		{name: "tabs and spaces", file: "1\t2\n2  3\n", want: path},
		{name: "spaces, then a tab", file: "1 2\t1\n2 3\t1\n", want: path},
		{name: "no-break space", file: "1\u00a02\n2 3\u00a0\n", want: path},
		{name: "padded commas", file: "1 , 2\n 2,\t3 \n", want: path},
		{name: "decimal comma", file: "1 2 1,0\n2 3 1,0\n", want: path},
		{name: "pipes", file: "1|2\n2|3\n", want: path},
		{name: "spaced names", file: "r,Ann Lee\nAnn Lee,Flat #2\nBo Ray\n", want: "r Ann Lee Bo Ray Flat #2: r-Ann Lee Ann Lee-Flat #2", notes: notes(`line 3: "Bo Ray" is taken as one vertex`)},
		{name: "spaced names and tabs", file: "r\tLee, Ann\nLee, Ann\tBo\n", want: "r Bo Lee, Ann: r-Lee, Ann Bo-Lee, Ann"},
		{name: "quotes", file: "r \"a, \"\"b\"\"\"\n\"x\ny\" r\n", want: "r a, \"b\" x\ny: r-a, \"b\" r-x\ny"},
		{name: "formula", file: "r,'=Lee\nr,'t Hooft\n", want: "r 't Hooft =Lee: r-'t Hooft r-=Lee"},
		{name: "hashtags", file: "#go,#rust\n#rust,r\n", want: "r #go #rust: r-#rust #go-#rust", notes: notes("taken as names")},
		{name: "edge commented out", file: "1,2\n#7,8\n2,3\n", want: path, notes: notes(`line 2: "#7,8" is taken as a comment`)},
		{name: "lone name like graph6", file: "Bo\nr a\n", want: "r Bo a: r-a"},
		{name: "vertices called c and p", file: "c p\np r\n", want: "r c p: r-p c-p"},
		{name: "vertex called graph", file: "graph r\n", want: "r graph: r-graph"},
		{name: "one name and a weight", file: "source,target,weight\nr,a,1\nb,,1\n", want: "r a b: r-a", notes: notes("line 3: the row \"b  1\" has a weight but only one name")},
		{name: "cut off", file: "1 2\n2 3\n3", want: path, notes: notes("line 3: the last line is shorter")},

		{name: "unquoted spaces", file: "r Ann\nr Ann Lee\n", want: `error: line 2: "r Ann Lee" is not two names and a weight`},
		{name: "unquoted spaces at first", file: "Ann Lee r\nLee r\n", want: `error: line 1: "Ann Lee r" is not two names`},
		{name: "arrows", file: "1 -> 2\n2 -> 3\n", options: unweighted, want: `error: line 1: "1 -> 2" has a sign between its names`},
		{name: "neighbour lists", file: "1 2 3 4\n2 3\n", want: "error: line 2: the row has 2 cells, and line 1 has 4"},
		{name: "mixed separators", file: "1,2\n2,3\n3 4\n", want: `error: line 3: "3 4" is not separated like the other rows`},
		{name: "unquoted comma", file: "source,target\nLee, Ann,r\n", want: "error: line 2: the row has 3 cells, and the header on line 1 has 2"},
		{name: "index with no header", file: "0,r,a\n1,a,b\n", want: "error: three columns hold names"},
		{name: "open quote", file: "r,a\na,\"b\nb,c\n", want: "error: line 2: a quote opens here"},
		{name: "open attributes", file: "r a {'weight': 1}\na b {'wei", want: "error: line 2: the attributes"},
		{name: "JSON", file: "{\"nodes\": []}\n", want: "error: seems to be JSON"},
		{name: "Pajek", file: "*Vertices 2\n1 a\n", want: "error: seems to be Pajek's"},
		{name: "networkx's neighbours", file: "#-c\n# GMT Mon Dec 21 12:00:00 2026\n# \n0 1 2\n1 2\n", want: "error: adjacency list"},
	})
}

// Past some thousand names, edges are looked up in batches.
func TestLongListOfNames(t *testing.T) {
	const n = 10_001
	name := func(i int) string { return []string{"", "v", strings.Repeat("long ", 6)}[i%3] + strconv.Itoa(i) }
	var file strings.Builder
	want := map[string][]string{}
	for i := range n {
		file.WriteString(name(i) + "," + name((i+1)%n) + "\n")
		want[name(i)] = slices.Sorted(slices.Values([]string{name((i + 1) % n), name((i + n - 1) % n)}))
	}
	got := byname.Of(readBack(t, file.String(), format.Options{Root: "0"})).Neighbours
	if !maps.EqualFunc(got, want, slices.Equal) {
		t.Errorf("a ring of %d names is read as another graph, of %d", n, len(got))
	}
}

func TestFirstRow(t *testing.T) {
	const path, named = "1 2 3: 1-2 2-3", "r a b: r-a a-b"
	header, counts := notes("taken as a header"), notes("taken as the counts")
	checkReadings(t, []reading{
		{name: "any order and case", file: "Note;WEIGHT;Target Id;source_id\nx;1;a;r\ny;1;b;a\n", want: named},
		{name: "numbers that may be weights", file: "from,to,strength\nr,a,3\na,b,1\n", want: named, notes: notes(`the column "strength" is ignored`)},
		{name: "title and header", file: "Flights from Oslo to Rome\nfrom to\nr a\na b\n", want: named, notes: notes("line 1: skipped")},
		{name: "title alone", file: "Edges of my graph, 2024\n1 2\n2 3\n", want: path, notes: notes("line 1: skipped")},
		{name: "title above commas", file: "My graph\n1,2\n2,3\n", want: path, notes: notes("line 1: skipped")},
		{name: "words above numbers", file: "person friend\n1 2\n2 3\n", want: path, notes: header},
		{name: "word above weights", file: "weight,person,friend\n1,r,a\n1,a,b\n", want: named, notes: header},
		{name: "node1 and node2", file: "node2,node1\nr,a\na,b\n", want: named, notes: header},
		{name: "u and v", file: "u v\nr a\na b\n", want: named, notes: header},
		{name: "v1 and v2 among others", file: "v1 v2\nr v3\n", want: "r v1 v2 v3: r-v3 v1-v2"},
		{name: "names of vertices above weights", file: "a,b,weight\nr,a,1\na,b,1\n", want: named, notes: header},
		{name: "V1 and V2 above v3", file: "\"V1\",\"V2\"\n\"r\",\"v3\"\n", want: "r v3: r-v3", notes: header},
		{name: "index with no corner", file: " u v\n0 r a\n1 a b\n2 b a\n", want: named, notes: notes("taken as a header", "taken to number the rows")},
		{name: "numbered columns or an edge", file: "0,1\n1,2\n2,3\n", want: "0 1 2 3: 0-1 1-2 2-3", notes: notes("line 1: \"0 1\" is read as an edge")},
		{name: "a loop at first", file: "1 1\n1 2\n2 2\n2 3\n", want: path, notes: notes("line 1: dropped 2 self-loops")},
		{name: "u and v come again", file: "u v\nv r\n", want: "r u v: r-v u-v", notes: notes(`"u v" is read as an edge`)},
		{name: "unknown words", file: "x,y\nr,a\na,b\n", want: "r a b x y: r-a a-b x-y", notes: notes(`line 1: "x y" is read as an edge`)},
		{name: "from and to as vertices", file: "r from\nfrom to\n", want: "r from to: r-from from-to"},
		{name: "guess undone far below", file: "x y\n" + strings.Repeat("1 2\n", 300) + "2 x\n", want: `error: line 1: this looks like a header, but "x" is also a vertex`},

		{name: "counts", file: "3 2\n1 2\n2 3\n", want: path, notes: counts},
		{name: "counts, gaps", file: "3 2\n10 20\n20 30\n", want: "10 20 30: 10-20 20-30", notes: counts},
		{name: "counts, isolated", file: "4 2\n0 1\n1 2\n", want: "0 1 2 3: 0-1 1-2", notes: counts},
		{name: "counts, both ways", file: "3 2\n1 2\n2 1\n2 3\n3 2\n", want: path, notes: counts},
		{name: "counts of a matrix", file: "3 3 2\n1 2\n2 3\n", want: path, notes: counts},
		{name: "counts not borne out", file: "1 2\n2 3\n3 4\n", want: "1 2 3 4: 1-2 2-3 3-4"},
		{name: "counts of a file cut off", file: "5 9\n1 2\n2 3\n", want: "1 2 3 5 9: 1-2 2-3 5-9", notes: notes("seems cut off")},
		{name: "counts below a header", file: "source target\n3 2\n1 2\n1 3\n", want: "1 2 3: 1-2 1-3 2-3"},
		{name: "count alone", file: "3\n0 1\n1 2\n", want: "0 1 2 3: 0-1 1-2", notes: notes("if it is a count")},
	})
}

func TestMatrices(t *testing.T) {
	const path, named = "0 1 2 3: 0-1 1-2 2-3", "r a b: r-a a-b α=3"
	const rows = "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n"
	alpha, small := notes("α = 3"), notes("read as a 3 by 3 matrix")
	checkReadings(t, []reading{
		{name: "adjacency", file: rows, want: path},
		{name: "title", file: "A path of four vertices\n" + rows, want: path, notes: notes("as a title")},
		{name: "a comma after each entry", file: strings.NewReplacer(" ", ",", "\n", ",\n").Replace(rows), want: path},
		{name: "order first", file: "4\n" + rows, want: path, notes: notes(`skipped "4"`)},
		{name: "decimal commas", file: strings.NewReplacer("0", "0,0", "1", "1,0").Replace(rows), want: path},
		{name: "numbered columns", file: "0 1 2 3\n" + rows, want: path},
		{name: "three by three", file: "0 1 0\n1 0 1\n0 1 0\n", want: "0 1 2: 0-1 1-2", notes: small},
		{name: "three weighted edges", file: "1 2 1\n2 3 1\n1 3 1\n", want: "1 2 3: 1-2 1-3 2-3"},
		{name: "distances along a path", file: "0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0\n", options: cheapUpTo(1), want: path},
		{name: "pandas", file: ",r,a,b\nr,0,1,3\na,1,0,1\nb,3,1,0\n", want: named, notes: alpha},
		{name: "pandas, numbered", file: ",0,1,2\n0,0.0,1.0,0.0\n1,1.0,0.0,1.0\n2,0.0,1.0,0.0\n", want: "0 1 2: 0-1 1-2"},
		{name: "pandas, only an index", file: ",r,a,b\n0,0,1,3\n1,1,0,1\n2,3,1,0\n", want: named, notes: alpha},
		{name: "only a header", file: "r,a,b\n0,1,3\n1,0,1\n3,1,0\n", want: named, notes: append(small, alpha...)},
		{name: "only labels", file: "r 0 1 3\na 1 0 1\nb 3 1 0\n", want: named, notes: alpha},
		{name: "rows in another order", file: "who;r;a;b\nb;3;1;\nr;;1;3\na;1;;1\n", want: named, notes: alpha},
		{name: "header in capitals", file: ",R,A,B\nr,0,1,3\na,1,0,1\nb,3,1,0\n", want: named, notes: alpha},
		{name: "write.table", file: "\"r\" \"a\" \"b\"\n\"r\" 0 1 3\n\"a\" 1 0 1\n\"b\" 3 1 0\n", want: named, notes: alpha},
		{name: "write.csv", file: "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",FALSE,TRUE,NA\n\"2\",TRUE,FALSE,TRUE\n\"3\",NA,TRUE,FALSE\n", want: "1 2 3: 1-2 2-3"},
		{name: "labels like a header", file: ",source,target,r\nsource,0,1,0\ntarget,1,0,1\nr,0,1,0\n", want: "r source target: r-target source-target"},
		{name: "directed, with a loop", file: "1 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n", want: path, notes: notes("directed", "self-loop")},
		{name: "by flag", file: "1 2\n2 1\n", options: format.Options{Format: format.Matrix}, want: "0 1:", notes: notes("α = 2", "2 self-loops")},
		{name: "a list by flag", file: "0 1\n1 0\n", options: format.Options{Format: format.EdgeList}, want: "0 1: 0-1"},

		{name: "cut off", file: rows[:24], want: "error: line 3: the file seems cut off: the matrix has 4 columns and only 3 rows"},
		{name: "short row", file: rows[:28], want: "error: line 4: the row has 2 entries, and the matrix has 4 columns; the file seems cut off"},
		{name: "row too many", file: rows + "0 0 0 0\n", want: "error: line 5: the matrix is not square"},
		{name: "two weights", file: ",r,a,b\nr,0,1,3\na,3,0,1\nb,3,1,0\n", want: `error: line 3: the pair "r", "a" weighs 3 here and 1 on line 2`},
		{name: "word for an entry", file: ",r,a,b\nr,0,x,3\na,1,0,1\nb,3,1,0\n", options: unweighted, want: `error: line 2: the entry "x"`},
		{name: "strange label", file: ",r,a,b\nr,0,1,3\nA1,1,0,1\nb,3,1,0\n", options: unweighted, want: `error: line 3: no column is called "A1"`},
	})
}
