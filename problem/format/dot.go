package format

import (
	"bytes"
	"cmp"
	"io"
	"regexp"
	"slices"

	"github.com/twohop/twohop/problem/format/internal/listing"
)

// DOT is as in "The DOT Language" of Graphviz. gonum's parser is not used: it sets
// no bound on nesting, keeps no line numbers, and lacks lists such as "a, b".

// maxDOT bounds a DOT file, which is held in memory whole.
const maxDOT = 256 << 20

// isDOT looks for "graph NAME {" after any comments.
func isDOT(r *reader) bool {
	var head []byte
	for line := range r.Head() {
		head = skipDOTSpace(append(append(head, line...), '\n'))
		if bytes.HasPrefix(head, []byte("/*")) {
			head = head[:len("/*")]
		} else if len(head) > 0 && !dotKeyword.Match(head) || len(head) > 1000 || bytes.ContainsRune(head, '{') {
			break
		}
	}
	return dotOpening.Match(head)
}

const dotGap = `(\s|/\*.*?\*/|(//|#)[^\n]*\n)*`

var (
	dotKeyword = regexp.MustCompile(`(?i)^(strict|(di)?graph)\b`)
	dotOpening = regexp.MustCompile(`(?is)^(strict` + dotGap + `)?(di)?graph\b` + dotGap + `("[^{]*|[^\s{]*)` + dotGap + `\{`)
)

// A dotReader collects one graph after another.
type dotReader struct {
	dotScanner
	g *listing.Graph
	// In a strict graph an edge that is stated again is the same edge.
	strict  bool
	edges   []dotEdge
	placeOf map[[2]listing.Vertex]int
	// To Graphviz a weight only says how short to draw an edge.
	weightLine int  // of the first edge that has one
	bare       bool // some edge has none
}

type dotEdge struct {
	u, v   listing.Vertex
	weight listing.Attribute
}

// A dotSubgraph is all pairs of braces that have one name within one graph or subgraph.
type dotSubgraph struct {
	depth    int
	members  []listing.Vertex    // none at depth 1, the graph itself
	defaults []listing.Attribute // that it gives its edges
	children map[string]*dotSubgraph
}

func readDOT(r *reader) {
	d := dotReader{dotScanner: dotScanner{reader: r, line: r.Line() + 1}}
	// The source keeps its own errors.
	if d.src, _ = io.ReadAll(io.LimitReader(r.Reader(), maxDOT+1)); len(d.src) > maxDOT {
		r.Fail(0, "the DOT file is larger than the limit of %d MiB", maxDOT>>20)
	}
	for d.scan(); d.token.sign != dotEnd; {
		d.graph()
	}
}

func (d *dotReader) graph() {
	*d = dotReader{dotScanner: d.dotScanner, g: d.newGraph(), placeOf: map[[2]listing.Vertex]int{}}
	d.strict = d.accept("strict")
	if d.g.Directed = d.accept("digraph"); !d.g.Directed {
		d.expect("graph")
	}
	d.accept(dotName)
	d.body(&dotSubgraph{depth: 1}, nil)
	for _, e := range d.edges {
		d.add(e)
	}
	for _, mark := range d.marks {
		d.g.ReadMark(mark.Line, mark.Text)
	}
	if d.weightLine != 0 && d.bare && !d.g.Options.SeeksWeights() && !d.options.Unweighted {
		d.NoteAt(d.weightLine, "only some edges have a weight, so it is taken as a hint for the layout and ignored; if the weights are costs, begin the graph with edge [weight=1]")
		d.g.DropWeights()
	}
	d.emit(d.g)
}

// body reads the statements within braces. Its edges have the inherited attributes,
// unless the subgraph or they say otherwise.
func (d *dotReader) body(s *dotSubgraph, inherited []listing.Attribute) {
	if s.depth > maxNesting {
		d.Fail(d.token.line, "braces are nested deeper than the limit of %d", maxNesting)
	}
	defaults := slices.Concat(inherited, s.defaults)
	for d.expect("{"); d.OK() && !d.accept("}"); {
		switch {
		case d.accept(";"):
		case d.accept("graph"), d.accept("node"):
			d.attributes()
		case d.accept("edge"):
			for _, a := range d.attributes() {
				if a.Key == "weight" || d.g.Options.SeeksWeights() {
					s.defaults = append(slices.DeleteFunc(s.defaults, func(old listing.Attribute) bool { return old.Key == a.Key }), a)
				}
			}
			defaults = slices.Concat(inherited, s.defaults)
		case d.token.sign == dotName && bytes.HasPrefix(skipDOTSpace(d.src), []byte("=")):
			d.attribute()
		default:
			d.chain(s, defaults)
		}
	}
}

func (d *dotReader) attributes() (all []listing.Attribute) {
	for d.accept("[") {
		for d.OK() && !d.accept("]") {
			all = append(all, d.attribute())
			_ = d.accept(",") || d.accept(";")
		}
	}
	return all
}

func (d *dotReader) attribute() listing.Attribute {
	key := d.expect(dotName)
	d.expect("=")
	return listing.Attribute{Key: key, Value: d.expect(dotName)}
}

// chain reads a -- b -- c, or a node or a subgraph alone.
func (d *dotReader) chain(s *dotSubgraph, defaults []listing.Attribute) {
	ends, lines := []*dotSubgraph{d.end(s, defaults)}, []int{}
	for d.token.sign == "--" || d.token.sign == "->" {
		if lines = append(lines, d.token.line); d.token.sign == "->" && !d.g.Directed {
			d.Fail(d.token.line, "-> stands in a graph that is not a digraph")
		}
		d.scan()
		ends = append(ends, d.end(s, defaults))
	}
	own := d.attributes()
	for i, line := range lines {
		weight := d.g.Pick(line, slices.Concat(defaults, own), "weight")
		stated := slices.ContainsFunc(own, func(a listing.Attribute) bool { return a.Key == weight.Key })
		from, to := ends[i].vertices(), ends[i+1].vertices()
		if !d.g.CheckSize(line, 0, int64(d.g.Listed()+len(d.edges))+int64(len(from))*int64(len(to))) {
			return
		}
		for _, u := range from {
			for _, v := range to {
				d.state(dotEdge{u, v, weight}, stated)
			}
		}
	}
}

func (s *dotSubgraph) vertices() []listing.Vertex {
	slices.Sort(s.members)
	s.members = slices.Compact(s.members)
	return s.members
}

// state takes in an edge. A default does not change an edge that is there already.
func (d *dotReader) state(e dotEdge, ownWeight bool) {
	if !d.strict {
		d.add(e)
		return
	}
	pair := [2]listing.Vertex{e.u, e.v}
	if !d.g.Directed {
		slices.Sort(pair[:])
	}
	if i, again := d.placeOf[pair]; !again {
		d.placeOf[pair], d.edges = len(d.edges), append(d.edges, e)
	} else if ownWeight {
		d.edges[i] = e
	}
}

func (d *dotReader) add(e dotEdge) {
	if d.bare = d.bare || e.weight.Value == ""; e.weight.Value != "" {
		d.weightLine = cmp.Or(d.weightLine, e.weight.Line)
	}
	d.g.Add(e.weight.Line, e.u, e.v, d.g.Weight(e.weight.Line, []byte(e.weight.Value)))
}

// end reads an end of an edge within parent: a node, a list of nodes, or a subgraph,
// which may have been begun earlier under the same name.
func (d *dotReader) end(parent *dotSubgraph, defaults []listing.Attribute) *dotSubgraph {
	s, before := &dotSubgraph{depth: parent.depth + 1}, 0
	if d.token.sign == "subgraph" || d.token.sign == "{" {
		if d.accept("subgraph") && d.token.sign == dotName {
			name := d.expect(dotName)
			if s = cmp.Or(parent.children[name], s); parent.children == nil {
				parent.children = map[string]*dotSubgraph{}
			}
			parent.children[name], before = s, len(s.members)
		}
		d.body(s, defaults)
	} else {
		for more := true; more; more = d.accept(",") {
			s.members = append(s.members, d.g.AddVertex(d.token.line, []byte(d.expect(dotName))))
			for d.accept(":") { // a port
				d.expect(dotName)
			}
		}
	}
	if parent.depth > 1 {
		parent.members = append(parent.members, s.members[before:]...)
	}
	return s
}
