package format_test

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/selftest/byname"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

func TestReadEdges(t *testing.T) {
	in := mustRead(t, "r 1\n1 2\n")
	const tree = "[{0 1} {1 2}]"
	for file, want := range map[string]string{
		`{"n": 2, "more": [{}], "root": "r", "cost": 2, "parents": {"1": "r", "2": 1}}`: tree,
		"{\"event\": 1, \"parents\": 7}\n{\"parents\": {\"1\": \"r\", \"2\": 1}}":       tree,
		`{"event": "start"}`:              "t: line 1: the JSON is a trace with no tree at its end",
		"r 1\n2 1\n":                      tree,
		"child;parent\n1;r\n2.0;1\n":      tree,
		"u v\nr 1\n1 2\n":                 tree,
		",0,1\n0,r,1\n1,1,2\n":            tree,
		"2 1\nr 1\n":                      "[{1 2} {0 1}]",
		"r 1\n1 2\n2 r\n":                 "[{0 1} {1 2} {0 2}]",
		"# the empty start\n":             "[]",
		"x y\nr 1\n":                      `t: line 1: the instance has no vertex "x"`,
		"r 1\n1 1\n":                      `t: line 2: "1" is joined to itself`,
		"r 1\nx\n":                        `t: line 2: "x" is neither an edge nor a vertex of the instance`,
		`{"root": "1", "parents": {}}`:    `t: the file's root is "1", and the instance's is "r"`,
		`{"cost": null, "parents": null}`: "t: the file holds no tree",
		`{"parents": {"1": "r"`:           "t: line 1: the file seems cut off: the JSON is not closed",
		`{"parents": {"1": null}}`:        "t: line 1: a parent is not a vertex's name",
		`{"cost": "2", "parents": {}}`:    `t: line 1: "cost" is not a number`,
		`{"edges": []}`:                   `t: line 1: the JSON has no "parents"; want {"parents": {"NAME": "PARENT"}}`,
		"{\"parents\": {}}\n{}\n":         "t: line 2: more follows the first JSON object, and only one tree can be used",
		"graph { r -- 1 }":                "t: this is a drawing in DOT; a tree is read from JSON or an edge list",
	} {
		edges, err := format.ReadEdges(strings.NewReader(file), "t", in)
		got := fmt.Sprint(edges)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %s, want %s", file, got, want)
		}
	}
}

func TestMarkedTreeIsNoDrawing(t *testing.T) {
	const file = "# cost 1\n# twohop/1 root=\"graph\"\ngraph \"{\"\n"
	if edges, err := format.ReadEdges(strings.NewReader(file), "t", mustRead(t, file)); err != nil || len(edges) != 1 {
		t.Errorf("read %v and %v", edges, err)
	}
}

func TestWrittenTreesAreReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := instances(awkwardNames).Draw(t, "instance")
		tree := make(problem.Tree, in.N()+1)
		heavy := 0
		for v := 1; v <= in.N(); v++ {
			if tree[v] = rapid.IntRange(0, v-1).Draw(t, "parent"); !in.Cheap(v, tree[v]) {
				heavy++
			}
		}

		var list, drawing bytes.Buffer
		if err := format.WriteEdges(&list, in, tree.Edges()); err != nil {
			t.Fatal(err)
		}
		if edges, err := format.ReadEdges(bytes.NewReader(list.Bytes()), "t", in); err != nil || !slices.Equal(edges, tree.Edges()) {
			t.Fatalf("read %v and %v from\n%s", edges, err, &list)
		}

		if err := format.WriteTreeDOT(&drawing, in, tree); err != nil {
			t.Fatal(err)
		}
		shape, _ := problem.New(in.N(), 2, tree.Edges())
		shape, _ = shape.WithNames(namesOf(in))
		// A drawing has no mark. With one, the reader keeps names apart as Graphviz does,
		// also the composed and the decomposed form of one.
		drawn := readBack(t, fmt.Sprintf("// twohop/1 root=%q\n%s", in.Name(problem.Root), &drawing), format.Options{})
		if !maps.EqualFunc(byname.Of(drawn).Neighbours, byname.Of(shape).Neighbours, slices.Equal) || strings.Count(drawing.String(), "style=dashed") != heavy {
			t.Fatalf("the tree %v, with %d heavy edges, is drawn as\n%s", tree, heavy, &drawing)
		}
	})
}

func namesOf(in *problem.Instance) []string {
	names := make([]string, in.N()+1)
	for v := range names {
		names[v] = in.Name(v)
	}
	return names
}

func TestTreeWritersRefuseStrangers(t *testing.T) {
	in := mustRead(t, "r 1\n1 2\n")
	if err := format.WriteEdges(new(bytes.Buffer), in, []problem.Edge{{U: 0, V: 3}}); err == nil {
		t.Error("WriteEdges took a vertex that is not there")
	}
	for _, tree := range []problem.Tree{nil, {0, 0}, {0, 2, 1}, {0, 0, 7}} {
		if err := format.WriteTreeDOT(new(bytes.Buffer), in, tree); err == nil {
			t.Errorf("WriteTreeDOT took %#v", tree)
		}
	}
}
