package format

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/unicode/norm"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A TreeFile is what a file says of a tree. None of it has been checked.
type TreeFile struct {
	// Edges are in the order of the file.
	Edges []NamedEdge
	// Parents says that each edge goes from a vertex U to its parent V.
	Parents bool
	// Root is "" if the file does not state it.
	Root string
	// Cost is nil if the file does not state it.
	Cost *float64
	// Hops is the hop limit for which the tree was made, or 0 if the file does not state it.
	Hops int
}

// A NamedEdge is an edge as a file lists it.
type NamedEdge struct {
	U, V string
	// Weight is nil if the file does not state it.
	Weight *float64
	// Line is 0 in JSON.
	Line int
}

// ReadTreeFile reads the JSON of "twohop solve", {"parents": {"NAME": "PARENT"}},
// or an edge list in any of the forms that [Read] takes. The instance only helps
// to tell a header from an edge, and "2.0" from "2".
func ReadTreeFile(r io.Reader, name string, in *problem.Instance) (*TreeFile, error) {
	if in == nil {
		return nil, errNoInstance
	}
	file, src, _ := readTree(r, name, in)
	if !src.OK() {
		return nil, src.Err()
	}
	return file, nil
}

// ReadEdges reads a file as [ReadTreeFile] does, and returns its edges in the
// instance's numbers. They need not make a tree.
func ReadEdges(r io.Reader, name string, in *problem.Instance) ([]problem.Edge, error) {
	if in == nil {
		return nil, errNoInstance
	}
	file, src, vertex := readTree(r, name, in)
	if root := in.Name(problem.Root); file.Root != "" && file.Root != root {
		src.Fail(0, "the file's root is %s, and the instance's is %s", text.Quote(file.Root), text.Quote(root))
	}
	if file.Parents && len(file.Edges) == 0 && in.N() > 0 {
		src.Fail(0, "the file holds no tree")
	}
	edges := make([]problem.Edge, len(file.Edges))
	for i, e := range file.Edges {
		for _, name := range []string{e.U, e.V} {
			if _, ok := vertex[name]; !ok {
				src.Fail(e.Line, "the instance has no vertex %s", text.Quote(name))
			}
		}
		u, v := vertex[e.U], vertex[e.V]
		if edges[i] = (problem.Edge{U: min(u, v), V: max(u, v)}); u == v {
			src.Fail(e.Line, "%s is joined to itself", text.Quote(e.U))
		}
	}
	if !src.OK() {
		return nil, src.Err()
	}
	return edges, nil
}

// readTree also returns the source, which keeps any fault, and the instance's
// vertices by name.
func readTree(input io.Reader, name string, in *problem.Instance) (*TreeFile, *text.Source, map[string]int) {
	r, file := &reader{Source: text.Open(input, name, "", nil)}, &TreeFile{}
	vertex := make(map[string]int, in.N()+1)
	for v := range in.N() + 1 {
		vertex[in.Name(v)] = v
	}
	switch {
	case bytes.HasPrefix(r.First(""), []byte("{")):
		d := json.NewDecoder(r.Reader())
		err := readTreeJSON(d, file)
		for errors.Is(err, errEvent) && d.More() {
			*file = TreeFile{}
			err = readTreeJSON(d, file)
		}
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			r.CutOff("the JSON is not closed")
		} else if err != nil {
			r.Fail(r.Line(), "%v", err)
		}
	case !isMarkedList(r) && isDOT(r):
		r.Fail(0, "this is a drawing in DOT; a tree is read from JSON or an edge list")
	default:
		readTreeList(r, file, vertex)
	}
	file.Root = spellAs(vertex, file.Root)
	for i, e := range file.Edges {
		file.Edges[i].U, file.Edges[i].V = spellAs(vertex, e.U), spellAs(vertex, e.V)
	}
	return file, r.Source, vertex
}

// spellAs gives a name the form, composed or decomposed, that it has in the instance.
func spellAs(vertex map[string]int, name string) string {
	if _, ok := vertex[name]; ok {
		return name
	}
	for _, form := range []norm.Form{norm.NFC, norm.NFD} {
		if _, ok := vertex[form.String(name)]; ok {
			return form.String(name)
		}
	}
	return name
}

func readTreeList(r *reader, file *TreeFile, vertex map[string]int) {
	s := table.NewScanner(r.Source, false)
	g := r.graphBelow(s.Preamble)
	if g.Mark != nil {
		file.Root, file.Hops = g.Mark.Root, int(g.Mark.Hops)
	}
	name := func(cell []byte) string {
		if _, ok := vertex[string(cell)]; !ok {
			if whole, ok := listing.Respelt(string(cell)); ok {
				return whole
			}
		}
		return spellAs(vertex, string(cell))
	}
	isVertex := func(cell []byte) bool { _, ok := vertex[name(cell)]; return ok }
	l := s.List(g, isVertex)
	for e := l.Next(); e != nil; e = l.Next() {
		if len(e.V) == 0 {
			if !isVertex(e.U) {
				r.Fail(e.Line, "%s is neither an edge nor a vertex of the instance", e.Row)
			}
			continue
		}
		edge := NamedEdge{U: name(e.U), V: name(e.V), Line: e.Line}
		if weight, ok := text.Number(e.Weight); ok {
			edge.Weight = &weight
		} else if len(e.Weight) > 0 {
			r.Fail(e.Line, "weight %s is not a plain number", text.Quote(e.Weight))
		}
		file.Edges = append(file.Edges, edge)
		g.CheckSize(e.Line, 0, int64(len(file.Edges)))
	}
}

// errEvent is for an object of "solve --trace", many of which come before the tree.
var errEvent = errors.New("the JSON is a trace with no tree at its end")

// readTreeJSON goes token by token, because a map would hide a vertex that is
// given two parents.
func readTreeJSON(d *json.Decoder, file *TreeFile) error {
	d.UseNumber()
	if _, err := d.Token(); err != nil {
		return err
	}
	event := false
	for d.More() {
		key, err := d.Token()
		switch event = event || key == "event"; {
		case err != nil:
		case event:
			err = d.Decode(new(json.RawMessage))
		case key == "parents":
			err = readParents(d, file)
		case key == "root":
			file.Root, err = readName(d, "the root")
		case key == "hops":
			var hops json.RawMessage
			err = d.Decode(&hops)
			file.Hops, _ = text.Count(hops)
		case key == "cost":
			if err = d.Decode(&file.Cost); errors.As(err, new(*json.UnmarshalTypeError)) {
				err = errors.New(`"cost" is not a number`)
			}
		default:
			err = d.Decode(new(json.RawMessage))
		}
		if err != nil {
			return err
		}
	}
	if _, err := d.Token(); err != nil {
		return err
	}
	if event {
		return errEvent
	}
	if _, err := d.Token(); !errors.Is(err, io.EOF) {
		return errors.New("more follows the first JSON object, and only one tree can be used")
	}
	if !file.Parents {
		return errors.New(`the JSON has no "parents"; want {"parents": {"NAME": "PARENT"}}`)
	}
	return nil
}

func readParents(d *json.Decoder, file *TreeFile) error {
	file.Parents = true
	open, err := d.Token()
	if err != nil || open == nil {
		return err
	}
	if open != json.Delim('{') {
		return errors.New(`"parents" is not an object; want {"NAME": "PARENT"}`)
	}
	for d.More() {
		child, err := readName(d, "a key")
		if err != nil {
			return err
		}
		parent, err := readName(d, "a parent")
		if err != nil {
			return err
		}
		file.Edges = append(file.Edges, NamedEdge{U: child, V: parent})
	}
	_, err = d.Token()
	return err
}

// readName takes a number for a name too, as a user's script may write it.
func readName(d *json.Decoder, what string) (string, error) {
	token, err := d.Token()
	switch name := token.(type) {
	case string:
		return name, nil
	case json.Number:
		return name.String(), nil
	}
	return "", cmp.Or(err, fmt.Errorf("%s is not a vertex's name", what))
}
