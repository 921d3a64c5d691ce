package format_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

func missing(rule string) format.Options { return format.Options{Missing: rule} }

func TestWeightsOfEveryFormat(t *testing.T) {
	const want = "1 2 3: 1-2=0 1-3=2.5 2-3=40"
	zero := notes("an entry of 0 is taken as a weight")
	const market = "%%MatrixMarket matrix "
	checkReadings(t, []reading{
		{name: "list", file: "1 2 0\n3 1 2.50\n2 3 4e1\n3 2 40\n", want: want},
		{name: "sheet", file: "from;to;cost\n1;2;0\n1;3;2,5\n2;3;40\n", want: want},
		{name: "networkx", file: "1 2 {'weight': 0}\n1 3 {'weight': 2.5}\n2 3 {'weight': 40}\n", want: want},
		{name: "matrix", file: ",1,2,3\n1,0,0,2.5\n2,0,0,40\n3,2.5,40,0\n", want: want, notes: zero},
		{name: "triangle", file: ",1,2,3\n1,,0,2.5\n2,,,40\n3,,,\n", want: want, notes: zero},
		{name: "triangle above zeros", file: ",1,2,3\n1,0,0,2.5\n2,0,0,40\n3,0,0,0\n", want: want, notes: zero},
		{name: "matrix below its sizes", file: "3 3\n0 2 3\n2 0 4\n3 4 0\n", want: "0 1 2: 0-1=2 0-2=3 1-2=4", notes: notes("as a title", "3 by 3")},
		{name: "PHYLIP", file: "3\nr 0 2 3\na 2 0 4\nb 3 4 0\n", want: "r a b: r-a=2 r-b=3 a-b=4", notes: notes("as a title")},
		{name: "DIMACS", file: "p edge 3 3\ne 1 2 0\ne 1 3 2.5\ne 2 3 40\n", want: want},
		{name: "Matrix Market", file: market + "coordinate real symmetric\n3 3 3\n2 1 0\n3 1 2.5\n3 2 40\n", want: want, notes: zero},
		{name: "Matrix Market array", file: market + "array real symmetric\n3 3\n0\n0\n2.5\n0\n40\n0\n", want: want, notes: zero},
		{name: "TSPLIB", file: "NAME: x\nDIMENSION: 3\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n0 2.5 40\n", want: want},
		{name: "METIS", file: "3 3 1\n2 0 3 2.5\n1 0 3 40\n1 2.5 2 40\n", want: want, notes: notes("read as a METIS graph")},
		{name: "DOT", file: "graph { 1 -- 2 [weight=0]; 1 -- 3 [weight=2.5]; 2 -- 3 [weight=40] }", want: want},
		{name: "GML", file: "graph [ node [id 1] node [id 2] node [id 3] edge [source 1 target 2 value 0] edge [source 1 target 3 value 2.5] edge [source 2 target 3 value 40] ]", want: want},
		{
			name: "GraphML", want: want,
			file: "<graphml><key id='w' attr.name='length'><default>0</default></key><graph><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'/>" +
				"<edge source='1' target='3'><data key='w'>2.5</data></edge><edge source='2' target='3'><data key='w'>40</data></edge></graph></graphml>",
		},
	})
}

func TestWeightsAreExactOrRefused(t *testing.T) {
	three := func(a, b, c string) string { return "r a " + a + "\nr b " + b + "\na b " + c + "\n" }
	checkReadings(t, []reading{
		{name: "tenths", file: three("0.1", "0.2", "0.3"), want: "r a b: r-a=0.1 r-b=0.2 a-b=0.3"},
		{name: "numpy's digits", file: three("1.000000000000000056e-01", "3", "4"), want: "r a b: r-a=0.1 r-b=3 a-b=4"},
		{name: "far apart", file: three("0.000001", "999999999999.999", "123456789.123456"), want: "r a b: r-a=0.000001 r-b=999999999999.999 a-b=123456789.123456"},
		{name: "rounded", file: three("3", "0.1234565", "0.0000004"), want: "r a b: r-a=3 r-b=0.123457 a-b=0", notes: notes("line 2: weight 0.1234565 is rounded to 6")},
		{name: "Python's digits", file: three("0.30000000000000004", "0.7853981633974483", "12345678901.234568"), want: "r a b: r-a=0.3 r-b=0.785398 a-b=12345678901.234568", notes: notes("line 1: weight 0.30000000000000004 is rounded")},
		{name: "large and rounded", file: "r a 3123456789.1234565\n", want: "r a: r-a=3123456789.123457", notes: notes("is rounded to 6")},
		{name: "thousands or not", file: "r;a;1.200\n", want: "r a: r-a=1.2", notes: notes("line 1: the point in")},

		{name: "negative", file: three("3", "4", "-0.5"), want: "error: line 3: weight -0.5 is negative"},
		{name: "NaN", file: three("3", "NaN", "4"), options: missing("never"), want: "error: line 2: the edge has no weight, or NaN"},
		{name: "infinite", file: three("3", "Inf", "4"), want: `error: line 2: weight "Inf" is not a plain number`},
		{name: "NaN in a matrix", file: ",r,a,b\nr,0,3,4\na,3,0,NaN\nb,4,5,0\n", want: "error: line 3: an entry is NaN"},
		{name: "two for a pair", file: three("3", "4", "5") + "b r 4.5\n", want: `error: line 4: the pair "r", "b" weighs 4.5 here and 4 on line 2`},
		{name: "0 in one direction", file: ",r,a,b\nr,0,3,4\na,3,0,5\nb,0,5,0\n", want: `error: line 2: the pair "r", "b" weighs 4 here and 0 in the other direction`},
		{name: "overflow", file: three("3", "9e18", "4"), want: "error: line 2: weight 9e+18 is too large"},
		{name: "overflow by the unit", file: three("1e13", "0.000001", "4"), want: "error: line 1: weight 10000000000000 is too large"},
		{name: "past any integer", file: three("3", "4", "1e300"), want: "error: line 3: weight 1e+300 is too large"},
		{name: "past a float", file: three("3", "9007199254740993", "4"), want: "error: line 2: a weight has more than 15 digits"},
		{name: "thousands", file: "r;a;2,5\nr;b;1.200\na;b;3\n", want: "error: line 2: the point in a number may be for thousands"},
	})
}

func TestMissingPairsAndHops(t *testing.T) {
	const path = "r a 3\na b 0.5\nb c 4\nr c 9\n"
	checkReadings(t, []reading{
		{name: "never", file: path, options: missing("never"), want: "r a b c: r-a=3 r-c=9 a-b=0.5 b-c=4"},
		{name: "path", file: path, options: missing("path"), want: "r a b c: r-a=3 r-b=3.5 r-c=9 a-b=0.5 a-c=4.5 b-c=4"},
		{name: "no path", file: "r a 3\nb c 4\n", options: missing("path"), want: "r a b c: r-a=3 b-c=4"},
		{name: "weight", file: path, options: missing("7.25"), want: "r a b c: r-a=3 r-b=7.25 r-c=9 a-b=0.5 a-c=7.25 b-c=4"},
		{name: "a new root's", file: "a b 0.5\n", options: format.Options{NewRoot: true, Missing: "8"}, want: "r a b: r-a=8 r-b=8 a-b=0.5"},
		{name: "no weights", file: "r a\na b\n", options: missing("path"), want: "r a b: r-a a-b"},
		{name: "no weights, never", file: "r a\na b\n", options: missing("never"), want: "r a b: r-a=1 a-b=1"},
		{name: "1 and α", file: "r a 1\na b 5\n", options: missing("never"), want: "r a b: r-a=1 a-b=5"},
		{name: "a heavy weight", file: "r a\na b\n", options: missing("6"), want: "r a b: r-a a-b α=6"},
		{name: "with a threshold", file: path, options: format.Options{CheapUpTo: new(3.0), Missing: "never"}, want: "r a b c: r-a=1 r-c=2 a-b=1 b-c=2"},
		{name: "adjacency", file: ",r,a,b\nr,0,1,0\na,1,0,1\nb,0,1,0\n", options: missing("never"), want: "r a b: r-a=1 a-b=1"},
		{name: "any heading", file: "from,to,km\nr,a,3\na,b,4\n", options: missing("never"), want: "r a b: r-a=3 a-b=4", notes: notes(`taken from "km"`)},
		{name: "hops", file: "r a\n", options: format.Options{Hops: 5}, want: "r a: r-a H=5"},
		{name: "hops over the mark's", file: "# twohop/2 root=\"r\" hops=3\nr a\n", options: format.Options{Hops: 2}, want: "r a: r-a"},
		{name: "marked and cut off", file: "# twohop/2 root=\"r\" hops=2 decimals=0 edges=2 missing=never\nr a 1\nb\n", want: "r a b: r-a=1", notes: notes("may be cut off")},

		{name: "no flag", file: path, want: "error: the pairs that have none (2 of 6) pass --missing never"},
		{name: "misspelt", file: path, options: missing("nevr"), want: `error: did you mean "never"`},
		{name: "negative", file: path, options: missing("-1"), want: "error: --missing is"},
		{name: "overflow", file: path, options: missing("1e19"), want: "error: --missing 1e+19 is too large"},
		{name: "no hops", file: path, options: format.Options{Hops: -1}, want: "error: --hops is -1"},
		{name: "too many vertices", file: "p ds 10002 0\n", options: missing("never"), want: "error: more than the limit of 10000"},
		{name: "unknown key", file: "# twohop/2 root=\"r\" hops=3 colour=2\nr a\n", want: "error: line 1: the mark"},
		{name: "hops in version 1", file: "# twohop/1 root=\"r\" hops=3\nr a\n", want: "error: line 1: the mark"},
	})
}

func TestShortestPathsAgreeWithFloyd(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n, far = 7, 1000
		var listed, d [n][n]int64
		file := "source target weight\n0 0 0\n"
		for v := range n {
			for u := range v {
				if d[u][v] = far; rapid.IntRange(0, 2).Draw(t, "listed") == 0 {
					d[u][v] = rapid.Int64Range(0, 20).Draw(t, "weight")
					file += fmt.Sprintln(u, v, d[u][v])
				}
				d[v][u] = d[u][v]
			}
			file += fmt.Sprintln(v)
		}
		listed = d
		for i := range n * n * n {
			k, u, v := i/n/n, i/n%n, i%n
			d[u][v] = min(d[u][v], d[u][k]+d[k][v])
		}
		in, err := format.Read(strings.NewReader(file), "f", missing("path"))
		if err != nil {
			t.Fatal(err)
		}
		for e := range n * (n - 1) / 2 {
			u, v := problem.EdgeAt(e).U, problem.EdgeAt(e).V
			want := d[u][v]
			if listed[u][v] != far {
				want = listed[u][v]
			}
			if in.Allowed(u, v) != (want != far) || want != far && in.Weight(u, v) != want {
				t.Fatalf("%d-%d weighs %d, want %d, in\n%s", u, v, in.Weight(u, v), want, file)
			}
		}
	})
}

func tsp(kind, coordinates string) string {
	return fmt.Sprintf("NAME: x\nTYPE: TSP (by hand)\nDIMENSION: %d\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n%s", strings.Count(coordinates, "\n"), kind, coordinates)
}

func TestTSPLIBCoordinates(t *testing.T) {
	const plane, space, line = "1 0 0\n002 1.1e+01 -6.4\n", "1 0 0 0\n2 11 -6.4 20\n", "1 0 0\n2 3 4\n3 9 12\n"
	checkReadings(t, []reading{
		{name: "EUC_2D", file: tsp("EUC_2D", plane) + " EOF\n", want: "1 2: 1-2=13"},
		{name: "CEIL_2D", file: tsp("CEIL_2D", "1 0 0\n2 3 4.1\n"), want: "1 2: 1-2=6"},
		{name: "MAN_2D", file: tsp("MAN_2D", plane), want: "1 2: 1-2=17"},
		{name: "MAX_2D", file: tsp("MAX_2D", plane), want: "1 2: 1-2=11"},
		{name: "ATT", file: tsp("ATT", plane), want: "1 2: 1-2=5"},
		{name: "GEO", file: tsp("GEO", "1 0 0\n2 0 1.30\n"), want: "1 2: 1-2=167"},
		{name: "EUC_3D", file: tsp("EUC_3D", space), want: "1 2: 1-2=24"},
		{name: "MAN_3D", file: tsp("MAN_3D", space), want: "1 2: 1-2=37"},
		{name: "MAX_3D", file: tsp("MAX_3D", space), want: "1 2: 1-2=20"},
		{name: "other sections", file: strings.Replace(tsp("EUC_2D", plane), "NODE", "FIXED_EDGES_SECTION\n1 2\n-1\nNODE", 1) + "DEPOT_SECTION\n1\n-1\n", want: "1 2: 1-2=13"},
		{name: "another root", file: tsp("EUC_2D", line), options: format.Options{Root: "3"}, want: "3 1 2: 3-1=15 3-2=10 1-2=5"},
		{name: "threshold", file: tsp("EUC_2D", line), options: cheapUpTo(10), want: "1 2 3: 1-2 2-3"},
		{name: "edges come first", file: tsp("EUC_2D", line) + "EDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n1 3\n-1\n", want: "1 2 3: 1-3"},

		{name: "unknown function", file: tsp("XRAY1", space), want: `error: EDGE_WEIGHT_TYPE is "XRAY1"`},
		{name: "one coordinate", file: tsp("EUC_2D", "1 0 0\n2 5\n"), want: "error: line 7: want the number of a vertex and 2 coordinates"},
		{name: "twice", file: tsp("EUC_2D", "1 0 0\n1 5 5\n"), want: `error: line 7: "1" has a place on line 6 too`},
		{name: "NaN", file: tsp("EUC_2D", "1 0 0\n2 NaN 5\n"), want: `error: line 7: the coordinate "NaN"`},
		{name: "overflow", file: tsp("EUC_2D", "1 0 0\n2 1e30 5\n"), want: "error: line 7: the places lie up to"},
		{name: "too many", file: strings.Replace(tsp("EUC_2D", plane), ": 2", ": 100002", 1), want: "error: line 5: more points than the limit of 100000"},
	})
}

// Of many places a list has only the marks, and a threshold looks only at near pairs.
func TestManyPlaces(t *testing.T) {
	const side = 40
	var rows strings.Builder
	for v := range side * side {
		fmt.Fprintln(&rows, v+1, v%side*100, v/side*100)
	}
	in := mustRead(t, tsp("EUC_2D", rows.String()))
	for _, f := range []format.Format{format.EdgeList, format.CSV, format.PACE, format.DOT} {
		file := written(t, in, f)
		if back := readBack(t, file, format.Options{}); !slices.Equal(back.Places(), in.Places()) || back.Weight(0, side+1) != 141 || len(file) > 100*side*side {
			t.Errorf("%s takes %d bytes, and the diagonal comes back as %d", f, len(file), back.Weight(0, side+1))
		}
		if grid := readBack(t, file, cheapUpTo(100)); grid.NumCheap() != 2*side*(side-1) {
			t.Errorf("%s gives a grid of %d edges", f, grid.NumCheap())
		}
	}
}

func TestORLibrary(t *testing.T) {
	const rows, want = "1000  31 120  20\n  311000  641400\n 120  641000   0\n  201400   01000\n", "4 1 2 3: 4-1=20 4-2=1400 4-3=0 1-2=31 1-3=120 2-3=64"
	checkReadings(t, []reading{
		{name: "touching", file: "   3   5\r\n" + rows + " 597\n", want: want},
		{name: "retyped", file: "3 5\n9999 31 120 20\n31 9999 64 1400\n120 64 9999 0\n20 1400 0 9999\n", want: want},
		{name: "two vertices and a root", file: "   2   5\n1000   3   4\n   31000   5\n   4   51000\n", want: "3 1 2: 3-1=4 3-2=5 1-2=3"},
		{
			name: "rows on two lines", options: cheapUpTo(3), want: "5 1 2 3 4: 5-1",
			file: "   4   5\n1000   9   9   9\n   3\n   91000   9   9\n   9\n   9   91000   9\n   9\n   9   9   91000\n   9\n   3   9   9   9\n1000\n",
		},
		{name: "cut off", file: "   3   5\n" + rows[:42], want: "error: cut off: row 3 has 2 of its 4 entries"},
		{name: "a row more", file: "   3   5\n" + rows + rows, want: "error: line 6: more rows"},
		{name: "asymmetric", file: "   3   5\n" + strings.Replace(rows, "31", "32", 1), want: `error: line 3: the pair "1", "2" weighs 31 here and 32 on line 2`},
	})
}

func TestPoints(t *testing.T) {
	const want = "r a b: r-a=5 r-b=1.414214 a-b=3.605551"
	plane, points := notes("read as points, with the distances in the plane", "rounded to 6"), format.Options{Format: format.Points}
	bare := notes("read as points", "rounded to 6")
	checkReadings(t, []reading{
		{name: "x and y", file: "name,x,y\nr,0,0\na,3,4\nb,1,1\n", want: want, notes: plane},
		{name: "sheet", file: "Y (m);id;Site;X (m);demand\n0;1;r;0;7\n4,0;2;a;3;7\n1;3;b;1;7\n5;;Total;4;21\n", want: want, notes: append(notes("row of totals"), plane...)},
		{name: "pandas", file: ",x_coord,y_coord\nr,0,0\na,3,4\nb,1,1\n", want: want, notes: plane},
		{name: "write.table", file: "\"x\" \"y\"\n\"r\" 0 0\n\"a\" 3 4\n\"b\" 1 1\n", want: want, notes: plane},
		{name: "space", file: "id x y z\n7 0 0 0\n8 2 3 6\n", want: "7 8: 7-8=7", notes: plane},
		// A degree of a great circle is π/180 of the Earth's mean radius, 6371.0088 km.
		{name: "Earth", file: "town;Longitude;Latitude\nr;10;60,500\nSuma;10;61,5\n", want: "r Suma: r-Suma=111.19508", notes: notes("great circle", "rounded to 6")},
		{name: "GTFS", file: "stop_name,stop_lat,stop_lon\nr,60,10\na,61,10\n", want: "r a: r-a=111.19508", notes: notes("great circle", "rounded to 6")},
		{name: "no header", file: "r 0 0\na 3 4\nb 1 1\n", options: points, want: want, notes: bare},
		{name: "no names", file: "0 0\n3 4\n", options: points, want: "1 2: 1-2=5", notes: bare},
		{name: "far apart", file: "name,x,y\nr,0,0\na,1e12,0\n", want: "r a: r-a=1000000000000", notes: notes("read as points", "rounded to 3")},
		{name: "vertices x and y", file: ",r,x,y\nr,0,1,0\nx,1,0,1\ny,0,1,0\n", want: "r x y: r-x x-y"},
		{name: "only in a header", file: "r,x,y\n0,1,3\n1,0,1\n3,1,0\n", want: "r x y: r-x x-y α=3", notes: notes("3 by 3 matrix", "α = 3")},
		{name: "edges with coordinates", file: "from,to,x,y\nr,a,1,2\n", want: "r a: r-a", notes: notes(`the column "x" is ignored`)},

		{name: "one name twice", file: "name,x,y\nr,0,0\nr,3,4\n", want: `error: line 3: "r" has a place on line 2 too`},
		{name: "gap", file: "name,x,y\nr,0,0\na,3,\nb,1,1\n", want: `error: line 3: the coordinate "" of "a"`},
		{name: "degrees and minutes", file: "name,lat,lon\nr,52°30′N,13°24′E\n", options: unweighted, want: `error: line 2: the coordinate "52°30′N"`},
		{name: "swapped", file: "name,lat,lon\nr,0,0\na,139.7,35.7\n", want: "error: line 3: latitude 139.7"},
		{name: "against its marks", file: "# twohop/2 root=\"r\" hops=2 decimals=0 metric=euclidean\n# twohop/2 place \"r\" 0 0 0\n# twohop/2 place \"a\" 3 4 0\nr a 6\n", want: "error: line 4: the pair"},
	})
}

func TestWritersRefuse(t *testing.T) {
	var b bytes.Buffer
	for _, o := range []format.Options{{Hops: 3}, missing("never")} {
		if err := format.Write(&b, readBack(t, "r a\na b\n", o), format.Graph6); err == nil {
			t.Errorf("graph6 takes %+v", o)
		}
	}
	_, fileErr := format.ReadTreeFile(strings.NewReader("r a"), "f", nil)
	_, edgesErr := format.ReadEdges(strings.NewReader("r a"), "f", nil)
	none := func(yield func(*problem.Instance, error) bool) { yield(nil, nil) }
	errs := []error{fileErr, edgesErr, format.WriteEdges(&b, nil, nil), format.WriteTreeDOT(&b, nil, nil)}
	for _, f := range format.Writable() {
		errs = append(errs, format.Write(&b, nil, format.Format(f)), format.WriteAll(&b, none, format.Format(f), nil))
	}
	if i := slices.Index(errs, nil); i >= 0 || b.Len() > 0 {
		t.Errorf("call %d takes a nil instance, and %q is written", i, &b)
	}
}
