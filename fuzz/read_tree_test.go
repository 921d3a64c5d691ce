package fuzz

import (
	"bytes"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/judge/treecheck"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// FuzzReadTree reads any bytes as a tree, and holds the verdict of twohop check
// against the model's own measures.
func FuzzReadTree(f *testing.F) {
	in, err := problem.New(3, 5, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}})
	if err != nil {
		f.Fatal(err)
	}
	for _, seed := range []string{
		"r 1\n1 2\n1 3\n", "r 1\n1 2\n2 3\n", "r 1\n1 2\n2 r\n", "child;parent;weight\n1;r;1\n2.0;1;1\n3;r;5\n",
		`{"root": "r", "cost": 7, "more": [{}], "parents": {"1": "r", "2": 1, "3": "r"}}`, `{"parents": null}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		edges, edgesErr := format.ReadEdges(bytes.NewReader(data), "f", in)
		if edgesErr != nil {
			checkMessage(t, edgesErr.Error())
		}
		file, err := format.ReadTreeFile(bytes.NewReader(data), "f", in)
		if err != nil {
			if edgesErr == nil || edgesErr.Error() != err.Error() {
				t.Fatalf("ReadTreeFile gives %v, and ReadEdges %v", err, edgesErr)
			}
			return
		}
		tree, err := problem.TreeOf(in.N(), edges)
		feasible := edgesErr == nil && err == nil && len(edges) == in.N() && tree.Feasible()
		// A file that states more than its edges may also be wrong about that.
		statesMore := file.Parents || file.Cost != nil || slices.ContainsFunc(file.Edges, func(e format.NamedEdge) bool { return e.Weight != nil })
		summary, violation := treecheck.Check(in, file)
		switch {
		case violation == nil && (!feasible || summary.Cost != in.TreeCost(tree)):
			t.Fatalf("%v passes at the cost %d", edges, summary.Cost)
		case violation != nil && feasible && !statesMore:
			t.Fatalf("%v is refused: %v", edges, violation)
		}
	})
}
