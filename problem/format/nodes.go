package format

import (
	"cmp"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A nodeGraph is a graph of GML or GraphML, where each vertex is declared with an
// id and perhaps a label, before or after the edges that refer to it.
type nodeGraph struct {
	*listing.Graph
	r          *reader
	nodes      []node // those with a label, or the id of a root
	declared   map[listing.Vertex]bool
	undeclared []reference // when an edge named them
}

// A node's label may become its name. What is shown for it only helps to find the root.
type node struct {
	v                listing.Vertex
	id, label, shown string
}

type reference struct {
	v    listing.Vertex
	id   string
	line int
}

func newNodeGraph(r *reader) *nodeGraph {
	return &nodeGraph{Graph: r.newGraph(), r: r, declared: map[listing.Vertex]bool{}}
}

func (g *nodeGraph) node(line int, id, label, shown string) {
	composed := text.Composed(id)
	v := g.AddVertex(line, []byte(composed))
	switch {
	case id == "":
		g.r.Fail(line, "the node has no id")
	case g.declared[v]:
		g.r.Fail(line, "a second node has the id %s", text.Quote(id))
	case composed != id:
		g.Rename(v, id)
	}
	if g.declared[v] = true; label != "" || shown != "" || g.isRoot(id) {
		g.nodes = append(g.nodes, node{v, id, label, shown})
	}
}

func (g *nodeGraph) edge(line int, source, target string, weight listing.Attribute) {
	if source == "" || target == "" {
		g.r.Fail(line, "the edge lacks its source or its target")
	}
	g.Add(weight.Line, g.end(line, source), g.end(line, target), g.Weight(weight.Line, []byte(weight.Value)))
}

func (g *nodeGraph) end(line int, id string) listing.Vertex {
	before := g.Vertices()
	v := g.Vertex([]byte(text.Composed(id)))
	if g.Vertices() > before {
		g.undeclared = append(g.undeclared, reference{v, id, line})
	}
	return v
}

// finish emits the graph. With byLabel it calls the vertices by their labels, if
// each has one of its own.
func (g *nodeGraph) finish(byLabel bool) {
	for _, ref := range g.undeclared {
		if !g.declared[ref.v] {
			g.r.Fail(ref.line, "no node has the id %s", text.Quote(ref.id))
		}
	}
	name, label := func(n node) string { return n.id }, func(n node) string { return n.label }
	if labels := g.different(label); byLabel && labels == len(g.declared) {
		name = label
		g.renameAll(name)
	} else if byLabel && labels > 0 {
		g.r.NoteAt(0, "not every node has a label of its own, so the vertices are called by their ids")
	}
	if !g.Options.NewRoot {
		g.findRoot(name)
	}
	g.r.emit(g.Graph)
}

// different counts the different names that the nodes would have, but for "".
func (g *nodeGraph) different(name func(node) string) int {
	names := map[string]bool{}
	for _, n := range g.nodes {
		if name(n) != "" {
			names[name(n)] = true
		}
	}
	return len(names)
}

func (g *nodeGraph) renameAll(name func(node) string) {
	for _, n := range g.nodes {
		g.Rename(n.v, name(n))
	}
}

func (g *nodeGraph) isRoot(name string) bool {
	if g.Options.Root == "" {
		return listing.IsRootName(name)
	}
	return text.Composed(name) == text.Composed(g.Options.Root)
}

// findRoot looks among the labels and the ids for a root that the names do not give.
// A user who calls the root by its label gets all the vertices called so.
func (g *nodeGraph) findRoot(name func(node) string) {
	var found []node
	for _, n := range g.nodes {
		if g.isRoot(name(n)) {
			return
		}
		if g.isRoot(n.id) || g.isRoot(n.label) || g.isRoot(n.shown) {
			found = append(found, n)
		}
	}
	label := func(n node) string { return cmp.Or(n.label, n.shown) }
	switch _, _, numbered := g.Span(); {
	case len(found) == 0:
	case g.Options.Root == "" && (numbered || g.isRoot(found[0].id)):
		g.r.NoteAt(0, "the root goes by the names; to make it the node %s, pass that to --root", text.Quote(name(found[0])))
	case len(found) > 1:
		g.r.Fail(0, "the nodes %s and %s are both labelled as the root; pass one of these to --root", text.Quote(name(found[0])), text.Quote(name(found[1])))
	case g.isRoot(label(found[0])) && g.different(label) == len(g.declared):
		g.renameAll(label)
	default:
		g.Options.Root = name(found[0])
	}
}
