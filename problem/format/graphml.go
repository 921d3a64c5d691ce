package format

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// GraphML is as in Brandes, Eiglsperger and Lerner, "GraphML Primer". A graph
// within a node adds its nodes and edges to the outer one.

// isXML takes any XML, so that another kind is refused by name.
func isXML(r *reader) bool { return xmlOpening.Match(r.First("")) }

var xmlOpening = regexp.MustCompile(`^<([?!]|([\w.-]+:)?(graph|gexf)|html|svg|[\w:.-]+\s+xmlns)`)

type graphMLReader struct {
	*reader
	decoder *xml.Decoder
	open    []xml.Name // the elements around the current token

	keyNames   map[string]string   // by id
	defaults   []listing.Attribute // of edges
	weightName string
	labelKey   string
	madeUpIDs  bool // all are n0, n1, …, as igraph and yEd number them
}

func readGraphML(r *reader) {
	p := &graphMLReader{reader: r, decoder: xml.NewDecoder(r.Reader()), keyNames: map[string]string{}}
	// The lines are UTF-8 by now.
	p.decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	p.element(func(e xml.StartElement) {
		switch e.Name.Local {
		case "graphml":
			p.element(p.topElement)
		case "gexf":
			p.FailHere("the format is GEXF, which is not read; %s", saveAs)
		case "Workbook":
			p.FailHere("the file is an Excel workbook; save the sheet as CSV (UTF-8)")
		default:
			p.FailHere("the file is XML, but its element is %s, not graphml; %s", text.Quote(e.Name.Local), saveAs)
		}
	})
}

// element reads to the end of the current element, and returns its text. It calls
// visit, unless nil, at the start of each child, and passes over a child that visit
// leaves unread.
func (p *graphMLReader) element(visit func(xml.StartElement)) string {
	var content []byte
	for depth := len(p.open); len(p.open) >= depth && p.OK(); {
		// Namespaces do not matter here, and to resolve them takes time.
		token, err := p.decoder.RawToken()
		switch t := token.(type) {
		case xml.StartElement:
			if p.open = append(p.open, t.Name); len(p.open) > maxNesting {
				p.FailHere("elements are nested deeper than the limit of %d", maxNesting)
			} else if len(p.open) == depth+1 && visit != nil {
				visit(t)
			}
		case xml.EndElement:
			if last := len(p.open) - 1; last >= 0 && p.open[last] == t.Name {
				p.open = p.open[:last]
			} else {
				p.FailHere("bad XML: the end tag %s closes no element that is open", text.Quote(t.Name.Local))
			}
		case xml.CharData:
			if len(p.open) == depth && visit == nil {
				content = append(content, t...)
			}
		case nil:
			p.end(err)
			return ""
		}
	}
	return string(bytes.TrimSpace(content))
}

// end takes in the error at which the tokens ended.
func (p *graphMLReader) end(err error) {
	cause := err.Error()
	if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
		cause = syntax.Msg
	}
	switch eof := errors.Is(err, io.EOF); {
	case eof && len(p.open) > 0, strings.Contains(cause, "unexpected EOF"):
		p.CutOff("the XML is not closed")
	case !eof:
		p.FailHere("bad XML: %s", text.Quote(cause))
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}

func (p *graphMLReader) topElement(e xml.StartElement) {
	switch e.Name.Local {
	case "key":
		p.key(e)
	case "graph":
		g := newNodeGraph(p.reader)
		p.madeUpIDs = true
		p.graph(g, e)
		g.finish(p.madeUpIDs)
	}
}

// key finds the attributes that hold an edge's weight and a node's name. They go by
// name, for networkx has one key for whole weights and another for fractional ones.
func (p *graphMLReader) key(e xml.StartElement) {
	id, domain := attribute(e, "id"), cmp.Or(attribute(e, "for"), "all")
	name := strings.ToLower(cmp.Or(attribute(e, "attr.name"), id))
	p.keyNames[id] = name
	if (domain == "node" || domain == "all") && (name == "name" || name == "label" && p.labelKey == "") {
		p.labelKey = id
	}
	if domain != "edge" && domain != "all" {
		return
	}
	if listing.WeightRank(name) > listing.WeightRank(p.weightName) {
		p.weightName = name
	}
	p.element(func(e xml.StartElement) {
		if e.Name.Local == "default" && (listing.WeightRank(name) > 0 || p.newGraph().Options.SeeksWeights()) {
			p.defaults = append(p.defaults, listing.Attribute{Key: name, Value: p.element(nil)})
		}
	})
}

func (p *graphMLReader) graph(g *nodeGraph, graph xml.StartElement) {
	directed := attribute(graph, "edgedefault") == "directed"
	p.element(func(e xml.StartElement) {
		switch e.Name.Local {
		case "node":
			p.node(g, e)
		case "edge":
			own := attribute(e, "directed")
			g.Directed = g.Directed || own == "true" || own == "" && directed
			p.edge(g, e)
		case "hyperedge":
			p.FailHere("a hyperedge is not an edge of a graph")
		case "locator":
			p.FailHere("the graph is kept in another file, which is not fetched")
		}
	})
}

func (p *graphMLReader) node(g *nodeGraph, node xml.StartElement) {
	line, id, label, shown := p.Line(), attribute(node, "id"), "", ""
	number, numbered := strings.CutPrefix(id, "n")
	_, isCount := text.Count([]byte(number))
	p.madeUpIDs = p.madeUpIDs && numbered && isCount
	p.element(func(e xml.StartElement) {
		switch {
		case e.Name.Local == "graph":
			p.graph(g, e)
		case e.Name.Local == "data" && p.labelKey != "" && attribute(e, "key") == p.labelKey:
			label = p.element(nil)
		case e.Name.Local == "data" && slices.Contains([]string{"label", "shared name"}, p.keyNames[attribute(e, "key")]):
			shown = cmp.Or(shown, p.element(nil))
		case e.Name.Local == "data":
			shown = cmp.Or(shown, p.drawnLabel())
		}
	})
	g.node(line, id, label, shown)
}

// drawnLabel returns the first label within the current element, as yEd draws a node.
func (p *graphMLReader) drawnLabel() (label string) {
	p.element(func(e xml.StartElement) {
		switch {
		case label != "":
		case e.Name.Local == "NodeLabel", e.Name.Local == "Label.Text":
			label = strings.Join(strings.Fields(p.element(nil)), " ") // it may be drawn on several lines
		default:
			label = cmp.Or(attribute(e, "Text"), p.drawnLabel())
		}
	})
	return label
}

func (p *graphMLReader) edge(g *nodeGraph, edge xml.StartElement) {
	line, attributes := p.Line(), slices.Clip(p.defaults)
	p.element(func(e xml.StartElement) {
		switch key := attribute(e, "key"); e.Name.Local {
		case "graph":
			p.graph(g, e)
		case "data":
			attributes = append(attributes, listing.Attribute{Key: cmp.Or(p.keyNames[key], key), Line: p.Line(), Value: p.element(nil)})
		}
	})
	g.edge(line, attribute(edge, "source"), attribute(edge, "target"), g.Pick(line, attributes, cmp.Or(p.weightName, "weight")))
}
