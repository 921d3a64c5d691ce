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
	g         *listing.Graph
	subgraphs map[string]*dotSubgraph
	// To Graphviz a weight only says how short to draw an edge.
	weightLine int  // of the first edge that has one
	bare       bool // some edge has none
}

// A dotSubgraph is the vertices within a pair of braces, or all pairs of one name.
type dotSubgraph struct{ members []listing.Vertex }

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
	d.g, d.subgraphs, d.weightLine, d.bare = d.newGraph(), map[string]*dotSubgraph{}, 0, false
	d.accept("strict")
	if d.g.Directed = d.accept("digraph"); !d.g.Directed {
		d.expect("graph")
	}
	d.accept(dotName)
	d.body(nil, "", 1)
	for _, mark := range d.marks {
		d.g.ReadMark(mark.Line, mark.Text)
	}
	if d.weightLine != 0 && d.bare && d.options.CheapUpTo == nil && !d.options.Unweighted {
		d.NoteAt(d.weightLine, "only some edges have a weight, so it is taken as a hint for the layout and ignored; if the weights are costs, begin the graph with edge [weight=1]")
		d.g.DropWeights()
	}
	d.emit(d.g)
}

// body reads the statements within braces, in which edges weigh weight unless they
// say otherwise. The vertices that they name join s, unless that is nil.
func (d *dotReader) body(s *dotSubgraph, weight string, depth int) {
	if depth > maxNesting {
		d.Fail(d.token.line, "braces are nested deeper than the limit of %d", maxNesting)
	}
	for d.expect("{"); d.OK() && !d.accept("}"); {
		switch {
		case d.accept(";"):
		case d.accept("graph"), d.accept("node"):
			d.attributes()
		case d.accept("edge"):
			for _, a := range d.attributes() {
				if a.Key == "weight" {
					weight = a.Value
				}
			}
		case d.token.sign == dotName && bytes.HasPrefix(skipDOTSpace(d.src), []byte("=")):
			d.attribute()
		default:
			d.chain(s, weight, depth)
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
func (d *dotReader) chain(s *dotSubgraph, inherited string, depth int) {
	ends, lines := [][]listing.Vertex{d.end(inherited, depth)}, []int{}
	for d.token.sign == "--" || d.token.sign == "->" {
		if lines = append(lines, d.token.line); d.token.sign == "->" && !d.g.Directed {
			d.Fail(d.token.line, "-> stands in a graph that is not a digraph")
		}
		d.scan()
		ends = append(ends, d.end(inherited, depth))
	}
	if s != nil {
		s.members = append(s.members, slices.Concat(ends...)...)
	}
	attributes := d.attributes()
	if inherited != "" {
		attributes = slices.Insert(attributes, 0, listing.Attribute{Key: "weight", Value: inherited})
	}
	for i, line := range lines {
		stated := d.g.Pick(line, attributes, "weight")
		if d.bare = d.bare || stated.Value == ""; stated.Value != "" {
			d.weightLine = cmp.Or(d.weightLine, line)
		}
		weight := d.g.Weight(line, []byte(stated.Value))
		if !d.g.CheckSize(line, 0, int64(d.g.Listed())+int64(len(ends[i]))*int64(len(ends[i+1]))) {
			return
		}
		for _, u := range ends[i] {
			for _, v := range ends[i+1] {
				d.g.Add(line, u, v, weight)
			}
		}
	}
}

// end returns what an end of an edge stands for: a node, a list of nodes, or every
// node of a subgraph, which may have been begun earlier under the same name.
func (d *dotReader) end(weight string, depth int) (vertices []listing.Vertex) {
	if d.token.sign != "subgraph" && d.token.sign != "{" {
		for more := true; more; more = d.accept(",") {
			vertices = append(vertices, d.g.AddVertex(d.token.line, []byte(d.expect(dotName))))
			for d.accept(":") { // a port
				d.expect(dotName)
			}
		}
		slices.Sort(vertices)
		return slices.Compact(vertices)
	}
	s := &dotSubgraph{}
	if d.accept("subgraph") && d.token.sign == dotName {
		name := d.expect(dotName)
		s = cmp.Or(d.subgraphs[name], s)
		d.subgraphs[name] = s
	}
	d.body(s, weight, depth+1)
	s.members = slices.Compact(slices.Sorted(slices.Values(s.members)))
	return s.members
}
