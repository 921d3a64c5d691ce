package format

import (
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A nodeGraph is a graph of GML or GraphML, where each vertex is declared with an
// id and perhaps a label, before or after the edges that refer to it.
type nodeGraph struct {
	*listing.Graph
	r          *reader
	labels     map[listing.Vertex]string // has every declared vertex
	undeclared []reference               // when an edge named them
}

type reference struct {
	v    listing.Vertex
	id   string
	line int
}

func newNodeGraph(r *reader) *nodeGraph {
	return &nodeGraph{Graph: r.newGraph(), r: r, labels: map[listing.Vertex]string{}}
}

func (g *nodeGraph) node(line int, id, label string) {
	v := g.AddVertex(line, []byte(id))
	if _, twice := g.labels[v]; id == "" {
		g.r.Fail(line, "the node has no id")
	} else if twice {
		g.r.Fail(line, "a second node has the id %s", text.Quote(id))
	}
	g.labels[v] = label
}

func (g *nodeGraph) edge(line int, source, target string, weight listing.Attribute) {
	if source == "" || target == "" {
		g.r.Fail(line, "the edge lacks its source or its target")
	}
	g.Add(weight.Line, g.end(line, source), g.end(line, target), g.Weight(weight.Line, []byte(weight.Value)))
}

func (g *nodeGraph) end(line int, id string) listing.Vertex {
	before := g.Vertices()
	v := g.Vertex([]byte(id))
	if g.Vertices() > before {
		g.undeclared = append(g.undeclared, reference{v, id, line})
	}
	return v
}

// finish emits the graph. With byLabel it calls the vertices by their labels, if
// each has one of its own.
func (g *nodeGraph) finish(byLabel bool) {
	for _, ref := range g.undeclared {
		if _, ok := g.labels[ref.v]; !ok {
			g.r.Fail(ref.line, "no node has the id %s", text.Quote(ref.id))
		}
	}
	if byLabel {
		g.useLabels()
	}
	g.r.emit(g.Graph)
}

func (g *nodeGraph) useLabels() {
	different := map[string]bool{}
	for _, label := range g.labels {
		if label != "" {
			different[label] = true
		}
	}
	switch len(different) {
	case 0:
	case len(g.labels):
		for v, label := range g.labels {
			g.Rename(v, label)
		}
	default:
		g.r.NoteAt(0, "not every node has a label of its own, so the vertices are called by their ids")
	}
}
