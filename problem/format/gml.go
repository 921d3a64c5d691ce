package format

import (
	"bytes"
	"cmp"
	"html"
	"regexp"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// GML is as in Michael Himsolt, "GML: A portable Graph File Format": a list of
// keys, each with a number, a string, or another list in square brackets.

// isGML looks for "graph [" after at most a few pairs such as Creator "…".
func isGML(r *reader) bool {
	const most = 20
	var head []byte
	lines := 0
	for line := range r.Head() {
		if line[0] == '#' {
			continue
		}
		head = append(append(head, line[:min(len(line), 1000)]...), ' ')
		if lines++; lines == most {
			break
		}
	}
	return gmlOpening.Match(head)
}

var gmlOpening = regexp.MustCompile(`(^| )graph\s*\[([\s\]]|.*node)`)

type gmlReader struct{ *reader }

// A gmlPair is a key with a number or a string, or with the opening of a list.
type gmlPair struct {
	listing.Attribute
	list bool
}

func readGML(r *reader) {
	p := gmlReader{r}
	p.pairs(0, func(pair gmlPair) bool {
		if pair.Key != "graph" || !pair.list {
			return false
		}
		g := newNodeGraph(r)
		p.pairs(1, func(pair gmlPair) bool { return p.part(g, pair) })
		g.finish(true)
		return true
	})
}

// part takes in a key of a graph, and reports whether it read a list.
func (p gmlReader) part(g *nodeGraph, part gmlPair) bool {
	if part.Key == "directed" {
		g.Directed = part.Value != "0"
	}
	if !part.list || part.Key != "node" && part.Key != "edge" {
		return false
	}
	var id, label, name, source, target string // igraph has a name for a label
	others := make([]listing.Attribute, 0, 4)
	p.pairs(2, func(pair gmlPair) bool {
		switch pair.Key {
		case "id":
			id = pair.Value
		case "source":
			source = pair.Value
		case "target":
			target = pair.Value
		case "label":
			label = pair.Value
		case "name":
			name = pair.Value
		}
		if part.Key == "edge" && !pair.list && pair.Key != "source" && pair.Key != "target" {
			others = append(others, pair.Attribute)
		}
		return false
	})
	if part.Key == "node" {
		g.node(part.Line, id, cmp.Or(label, name), name)
	} else {
		g.edge(part.Line, source, target, g.Pick(part.Line, others, ""))
	}
	return true
}

// pairs calls visit for each key of a list, up to its closing bracket, or at depth
// 0 up to the end of the file. Visit reports whether it read the list that the key
// opens; if not, that is passed over.
func (p gmlReader) pairs(depth int, visit func(gmlPair) bool) {
	if depth > maxNesting {
		p.FailHere("lists are nested deeper than the limit of %d", maxNesting)
	}
	for p.More() {
		if p.Rest[0] == ']' && depth > 0 {
			p.Rest = p.Rest[1:]
			return
		}
		if pair := p.pair(); !visit(pair) && pair.list {
			p.pairs(depth+1, func(gmlPair) bool { return false })
		}
	}
	if depth > 0 {
		p.CutOff("a [ is not closed")
	}
}

func (p gmlReader) pair() (pair gmlPair) {
	if c := p.Rest[0]; (c|' ')-'a' >= 26 && c != '_' {
		p.FailHere("want a key at %s", text.Quote(p.Rest))
	}
	if pair.Key = string(p.Word()); !p.More() {
		p.CutOff("the key %s has no value", text.Quote(pair.Key))
		return pair
	}
	switch pair.Line = p.Line(); p.Rest[0] {
	case '[':
		pair.list, p.Rest = true, p.Rest[1:]
	case ']':
		p.FailHere("the key %s has no value", text.Quote(pair.Key))
	case '"':
		var s strings.Builder
		inside, after, closed := bytes.Cut(p.Rest[1:], []byte(`"`))
		for s.Write(inside); !closed; s.Write(inside) {
			line, ok := p.Next()
			if !ok || s.Len() > text.MaxLine {
				p.CutOff("the string that opens on line %d is not closed", pair.Line)
				break
			}
			s.WriteByte('\n')
			inside, after, closed = bytes.Cut(line, []byte(`"`))
		}
		pair.Value, p.Rest = unescapeEntities(s.String()), after
	default:
		pair.Value = string(p.Word())
	}
	return pair
}

// unescapeEntities resolves &amp; and &#233;. Unlike HTML it wants the semicolon,
// so that "Smith&copy" stays as it is.
func unescapeEntities(s string) string {
	parts := strings.Split(s, "&")
	for i, part := range parts[1:] {
		parts[i+1] = "&" + part
		if name, _, ok := strings.Cut(part, ";"); ok && !strings.Contains(name, " ") {
			parts[i+1] = html.UnescapeString(parts[i+1])
		}
	}
	return strings.Join(parts, "")
}
