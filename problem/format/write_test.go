package format_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/selftest/byname"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// awkward names are what some reader takes for something else, if it is not told.
var awkward = []string{
	"r", "Root", "0", "1", "2", "3", "-1", "007", "1.0", "1e+05", "1,0", "NA", "nan", "c", "p", "ds", "Bo", "A_",
	"source", "target", "from", "to", "weight", "u", "v", "twohop", "node", "graph", "EOF", "NAME", "DIMENSION", "sep=;",
	"=Lee", "'=Lee", "+1", "@x", "-x", "'", " a", "a ", "a b", "a,b", "a;b", "a\tb", "#a", "# a", "%a", "//", "a # b", "(a", "(0, 1)", "{", "{}",
	`"`, `a"b`, `\`, `a\"`, `\N`, `a\\`, "<b>", "&amp;", "a\nb", "\n", "x\np ds 1 1\n", "a\n# b", "José", "\u00a0", "\ufeffa", "😀",
	"Total", "x", "lat", "Jose\u0301", "bip",
}

func instances(names *rapid.Generator[string]) *rapid.Generator[*problem.Instance] {
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		n := rapid.SampledFrom([]int{0, 1, 2, 3, 4, 5, 8, 13}).Draw(t, "n")
		density := rapid.SampledFrom([]int{0, 2, 5, 10}).Draw(t, "tenths")
		var cheap []problem.Edge
		for i := range n * (n + 1) / 2 {
			if rapid.IntRange(0, 9).Draw(t, "edge") < density {
				cheap = append(cheap, problem.EdgeAt(i))
			}
		}
		in, err := problem.New(n, rapid.SampledFrom([]int64{2, 2, 3, problem.MaxAlpha}).Draw(t, "α"), cheap)
		if err == nil && names != nil {
			in, err = in.WithNames(rapid.SliceOfNDistinct(names, n+1, n+1, rapid.ID).Draw(t, "names"))
		}
		if err != nil {
			t.Fatal(err)
		}
		return in
	})
}

// anyInstances have any hop limit, and weights of any kind.
func anyInstances(mostN int) *rapid.Generator[*problem.Instance] {
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		shape := rapid.OneOf(instances(nil), instances(awkwardNames)).Filter(func(in *problem.Instance) bool { return in.N() <= mostN }).Draw(t, "shape")
		in, decimals := shape, rapid.SampledFrom([]int{0, 0, 1, 6}).Draw(t, "decimals")
		var err error
		switch rapid.IntRange(0, 3).Draw(t, "kind") {
		case 0:
			metric := rapid.SampledFrom([]problem.Metric{problem.Euclidean, problem.Ceiling, problem.Geographical, problem.GreatCircle}).Draw(t, "metric")
			places := make([]problem.Place, in.N()+1)
			for v := range places {
				places[v] = problem.Place{X: rapid.Float64Range(-90, 90).Draw(t, "x"), Y: float64(rapid.IntRange(-3, 1200).Draw(t, "y")) / 8}
				if !metric.OnEarth() {
					places[v].Z = float64(rapid.IntRange(0, 1).Draw(t, "z"))
				}
			}
			in, err = problem.FromPlaces(places, metric, decimals)
		case 1, 2:
			values := rapid.SliceOfN(rapid.SampledFrom([]int64{problem.Forbidden, 0, 1, 2, 3, 10, 1200, 999_999_999_999_999}), 1, 4).Draw(t, "values")
			in, err = problem.NewWeighted(in.N(), decimals, func(_, _ int) int64 { return rapid.SampledFrom(values).Draw(t, "weight") })
		}
		if err == nil {
			in, err = in.WithNames(namesOf(shape))
		}
		if err == nil {
			in, err = in.WithHops(rapid.IntRange(1, 4).Draw(t, "hops"))
		}
		if err != nil {
			t.Skip(err) // a sum could overflow
		}
		return in
	})
}

var awkwardNames = rapid.OneOf(rapid.SampledFrom(awkward), rapid.StringOfN(rapid.RuneFrom([]rune("a1 ,\"'#=(\t\n.é")), 1, 4, -1))

func written(t rapid.TB, in *problem.Instance, f format.Format) string {
	var b bytes.Buffer
	if err := format.Write(&b, in, f); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func readBack(t rapid.TB, file string, o format.Options) *problem.Instance {
	o.Note = func(note string) {
		// With no mark, names that look like slips get advice, as in any table.
		advice := strings.Contains(note, "look alike") || strings.Contains(note, "all the others are numbers")
		if !advice || strings.Contains(file, "twohop/1") {
			t.Errorf("note %q on\n%.2000s", note, file)
		}
	}
	in, err := format.Read(strings.NewReader(file), "f", o)
	if err != nil {
		t.Fatalf("%v on\n%s", err, file)
	}
	return in
}

func TestWrittenFilesAreReadBack(t *testing.T) {
	for _, f := range []format.Format{format.PACE, format.EdgeList, format.CSV, format.DOT} {
		t.Run(string(f), rapid.MakeCheck(func(t *rapid.T) {
			in := rapid.OneOf(instances(nil), instances(awkwardNames), anyInstances(13), anyInstances(4)).Draw(t, "instance")
			file := written(t, in, f)
			if strings.Contains(file, "twohop/2") == in.Classic() {
				t.Fatalf("the mark has the wrong version:\n%s", file)
			}
			if diff := cmp.Diff(byname.Of(in), byname.Of(readBack(t, file, format.Options{}))); diff != "" {
				t.Fatalf("%s\n%s", file, diff)
			}
		}))
	}
}

func TestNamesOfWrittenPointsChooseNoFormat(t *testing.T) {
	for _, metric := range []problem.Metric{problem.Euclidean, problem.Geographical} {
		for _, name := range []string{"x\np ds 1 1\n", "x\nDIMENSION: 3\nNODE_COORD_SECTION\n", "x\ngraph {\n"} {
			in, err := problem.FromPlaces([]problem.Place{{X: 1}, {X: 2}, {X: 4}}, metric, 0)
			if err == nil {
				in, err = in.WithNames([]string{"r", name, "a"})
			}
			if err != nil {
				t.Fatal(err)
			}
			file := written(t, in, format.CSV)
			if diff := cmp.Diff(byname.Of(in), byname.Of(readBack(t, file, format.Options{}))); diff != "" {
				t.Errorf("%s\n%s", file, diff)
			}
		}
	}
}

func TestGraph6KeepsAllButNamesAndAlpha(t *testing.T) {
	check := func(t rapid.TB, in *problem.Instance) {
		back := readBack(t, written(t, in, format.Graph6), format.Options{})
		if back.N() != in.N() || !slices.Equal(slices.Collect(back.CheapEdges()), slices.Collect(in.CheapEdges())) {
			t.Fatalf("wrote %v, read %v", in, back)
		}
	}
	rapid.Check(t, func(t *rapid.T) { check(t, instances(nil).Draw(t, "instance")) })
	for _, n := range []int{61, 62, 63, 4100} { // the count of vertices grows to four bytes
		in, _ := problem.New(n, 2, []problem.Edge{{U: 0, V: n}, {U: n - 1, V: n}})
		check(t, in)
	}
}

func TestWriteAllSaysWhatIsLost(t *testing.T) {
	for file, want := range map[string]string{"A_\nBw\n": "", "r a\n": `the root "r" becomes vertex 0`, "0 1 1\n1 2 3\n": "--alpha 3"} {
		var got string
		err := format.WriteAll(new(bytes.Buffer), format.ReadAll(strings.NewReader(file), "f", format.Options{}), format.Graph6, func(note string) { got += note })
		if err != nil || !strings.Contains(got, want) || (got == "") != (want == "") {
			t.Errorf("%q: note %q and error %v, want a note with %q", file, got, err, want)
		}
	}
}

func TestNameThatAFormatCannotHold(t *testing.T) {
	for _, name := range []string{"", "a\rb", "\x00", "\xff"} {
		in, _ := mustRead(t, "r a\n").WithNames([]string{"r", name})
		for _, f := range []format.Format{format.EdgeList, format.CSV, format.DOT} {
			var b bytes.Buffer
			if err := format.Write(&b, in, f); err == nil || b.Len() > 0 {
				t.Errorf("%q in %s: wrote %q, with error %v", name, f, &b, err)
			}
		}
		if back := readBack(t, written(t, in, format.PACE), format.Options{}); back.Name(1) != name {
			t.Errorf("%q comes back from pace as %q", name, back.Name(1))
		}
	}
}

func TestCSVHasNoFormula(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rows, err := csv.NewReader(strings.NewReader(written(t, instances(awkwardNames).Draw(t, "instance"), format.CSV))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for _, cell := range slices.Concat(rows...) {
			if _, err := strconv.Atoi(cell); cell != "" && strings.ContainsAny(cell[:1], "=+-@\t") && (err != nil || cell[0] == '+') {
				t.Fatalf("the cell %q is a formula", cell)
			}
		}
	})
}

// However a list of edges with a header is dressed, it is the same instance.
func TestDressedTables(t *testing.T) {
	names := rapid.OneOf(rapid.SampledFrom([]string{"r", "Ann", "Ann Lee", "Lee, Bo", "José", "a;b", "c", "p", "v1", "v2", "O'Neil"}),
		rapid.Map(rapid.IntRange(0, 12), strconv.Itoa))
	rapid.Check(t, func(t *rapid.T) {
		in := instances(names).Draw(t, "instance")
		separator := rapid.SampledFrom([]string{",", ", ", ";", "\t"}).Draw(t, "separator")
		quoteAll := rapid.Bool().Draw(t, "quote all")
		order := rapid.Permutation([]int{0, 1, 2, 3, 4}).Draw(t, "columns")
		line := func(cells ...string) string {
			var kept []string
			for _, k := range order {
				if cell := cells[k]; quoteAll || strings.Contains(cell, separator[:1]) {
					kept = append(kept, `"`+cell+`"`)
				} else {
					kept = append(kept, cell)
				}
			}
			return strings.Join(kept, separator) + "\n"
		}

		rows := []string{"\n", "# a comment, with a comma\n", line("", "", "", "", "")}
		one := rapid.SampledFrom([]string{"1", "1.0", "1,0", "1e0"}).Draw(t, "one")
		for v := range in.N() + 1 {
			rows = append(rows, line(in.Name(v), "", "", "", ""))
			for _, u := range in.Neighbours(v) {
				rows = append(rows, line(in.Name(v), in.Name(int(u)), one, "old friends", fmt.Sprint(v)))
			}
		}
		file := rapid.SampledFrom([]string{"", "Friends\n", "Who knows whom, 2024\n\n"}).Draw(t, "title") +
			line(rapid.SampledFrom([][]string{{"source", "target", "weight", "note", "id"}, {"FROM", "TO", "Cost", "Why", "Year"}}).Draw(t, "header")...) +
			strings.Join(rapid.Permutation(rows).Draw(t, "rows"), "")

		back, err := format.Read(strings.NewReader(file), "f", format.Options{Root: in.Name(problem.Root), Alpha: in.Alpha()})
		if err != nil {
			t.Fatalf("%v on\n%s", err, file)
		}
		if !maps.EqualFunc(byname.Of(in).Neighbours, byname.Of(back).Neighbours, slices.Equal) {
			t.Fatalf("read %q from\n%s", describe(back), file)
		}
	})
}
