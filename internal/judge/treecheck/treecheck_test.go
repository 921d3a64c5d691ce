package treecheck_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/judge/treecheck"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// example is the path r-1-2-3 with a leaf 4 at 2, and α = 5.
func example(t *testing.T) *problem.Instance {
	t.Helper()
	in, err := problem.New(4, 5, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestFirstViolation(t *testing.T) {
	in := example(t)
	const parents = `"parents": {"1": "r", "2": "r", "3": "2", "4": "2"}}`
	for tree, want := range map[string]string{
		"r 1 1\n2 r 5\n2 3\n4 2\n":            "{Cost:8 Cheap:3 Heavy:1}",
		`{"root": "r", "cost": 8, ` + parents: "{Cost:8 Cheap:3 Heavy:1}",
		`{"cost": 7, ` + parents:              "the stated cost is 7, but the tree costs 8, with α = 5",
		`{"root": "1", ` + parents:            `the tree's root is "1", and the instance's is "r"; pass the --root or --new-root that made the tree`,
		`{"parents": null}`:                   "there is no edge, and a spanning tree has 4",
		`{"parents": {"r": "1"}}`:             `the root "r" is given the parent "1"`,
		`{"parents": {"1": "r", "1": "2"}}`:   `"1" is given a second parent, "2"`,
		"r 1\n1 9\n1 1\n":                     `line 2: the instance has no vertex "9"`,
		"r 1\n1 1\n":                          `line 2: "1" is joined to itself`,
		"r 1\n1 r\n":                          `line 2: the edge between "1" and "r" is listed twice`,
		"r 1\n1 2\n2 r\n":                     `line 3: the edge between "2" and "r" closes a cycle: "r" - "1" - "2" - "r"`,
		"r 2 1\n":                             `line 1: the edge between "r" and "2" weighs 5, not 1`,
		"r 1\nr 2\nr 3\n":                     `"4" is not in the tree`,
		"r 1\nr 2\n3 4\n":                     `"3" is not connected to the root "r"`,
		"r 1\n1 2\n2 3\n2 4\n":                `"3" is 3 edges from the root: "3" - "2" - "1" - "r"`,
	} {
		file, err := format.ReadTreeFile(strings.NewReader(tree), "t", in)
		if err != nil {
			t.Fatal(err)
		}
		summary, err := treecheck.Check(in, file)
		got := fmt.Sprintf("%+v", summary)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q gives %s, want %s", tree, got, want)
		}
	}
}

// Of the 1,024 edge sets on five vertices, Σ C(4,k)·k^(4−k) = 41 are 2-hop spanning
// trees: the root has k children, and each other vertex picks one of them.
// With four hops all of Cayley's 125 pass, and with three all but the 24 paths.
func TestEveryEdgeSet(t *testing.T) {
	for i, want := range []int{1, 41, 101, 125} {
		in, _ := example(t).WithHops(i + 1)
		if passed := countPassing(t, in); passed != want {
			t.Errorf("%d edge sets pass at %d hops, want %d", passed, in.Hops(), want)
		}
	}
	// A pair is in two fifths of the trees.
	in, _ := problem.NewWeighted(4, 1, func(u, v int) int64 { return int64(u*v + u + v - 2) })
	if in, _ = in.WithHops(4); countPassing(t, in) != 75 {
		t.Errorf("%d edge sets pass with one pair forbidden, want 75", countPassing(t, in))
	}
	if _, err := treecheck.Check(nil, &format.TreeFile{}); err == nil {
		t.Error("a nil instance passes")
	}
}

func countPassing(t *testing.T, in *problem.Instance) int {
	passed := 0
	for set := range 1 << in.M() {
		var file format.TreeFile
		var edges []problem.Edge
		for i := range int(in.M()) {
			if e := problem.EdgeAt(i); set>>i&1 != 0 {
				edges, file.Edges = append(edges, e), append(file.Edges, format.NamedEdge{U: in.Name(e.U), V: in.Name(e.V)})
			}
		}
		summary, err := treecheck.Check(in, &file)
		if err != nil {
			continue
		}
		passed++
		if tree, err := problem.TreeOf(in.N(), edges); err != nil || !in.FeasibleTree(tree) || in.TreeCost(tree) != summary.Cost {
			t.Errorf("%v passes with %+v", edges, summary)
		}
	}
	return passed
}
