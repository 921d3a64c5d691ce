package format

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
)

// WriteEdges writes a tree, or any other edges of the instance, as an edge list
// in the instance's names. [ReadEdges] reads it back.
func WriteEdges(w io.Writer, in *problem.Instance, edges []problem.Edge) error {
	names, err := spellAll(in, quoteName)
	if err != nil {
		return err
	}
	for _, e := range edges {
		if min(e.U, e.V) < 0 || max(e.U, e.V) > in.N() || e.U == e.V {
			return fmt.Errorf("%d-%d is not an edge on the vertices 0 to %d", e.U, e.V, in.N())
		}
	}
	return buffered(w, func(b *bufio.Writer) error {
		put(b, "# ", listing.TreeMark(in), "\n")
		for _, e := range edges {
			put(b, names[e.U], " ", names[e.V], "\n")
		}
		return nil
	})
}

// WriteTreeDOT draws a spanning tree for Graphviz, with the root on top. Cheap
// edges are solid; heavy ones are dashed, red, and labelled with α. Other weights
// are all labels.
func WriteTreeDOT(w io.Writer, in *problem.Instance, t problem.Tree) error {
	ids, err := spellAll(in, dotID)
	if err != nil {
		return err
	}
	if _, err := problem.TreeOf(in.N(), t.Edges()); err != nil || t.N() != in.N() {
		return errors.New("the tree does not span the instance")
	}
	return buffered(w, func(b *bufio.Writer) error {
		legend, style := "", ""
		if in.TwoValued() {
			legend, style = fmt.Sprintf(" (solid edges weigh 1, dashed edges %d)", in.Alpha()), `style=dashed, color="#c0392b", fontcolor="#c0392b", `
		}
		if !in.Classic() {
			put(b, "// ", listing.TreeMark(in), "\n")
		}
		put(b, "graph tree {\n\tlabel=\"cost ", in.Amount(in.TreeCost(t)).String(), legend, "\";\n")
		put(b, "\t", ids[problem.Root], " [peripheries=2];\n")
		for v, id := range ids {
			if label := dotLabel(in.Name(v)); label != "" {
				put(b, "\t", id, label, ";\n")
			}
		}
		for v := 1; v < len(t); v++ {
			// dot draws the first end of an edge above the second.
			put(b, "\t", ids[t[v]], " -- ", ids[v])
			if !in.Cheap(v, t[v]) {
				put(b, " [", style, `label=" `, in.Amount(in.Weight(v, t[v])).String(), `"]`)
			}
			put(b, ";\n")
		}
		put(b, "}\n")
		return nil
	})
}
