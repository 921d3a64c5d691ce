package format

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// graph6, sparse6 and digraph6 are as in Brendan McKay, "Description of graph6,
// sparse6 and digraph6 encodings". A line is a graph on the vertices 0 to n−1,
// and each byte is six bits plus 63.

const sixBitZero = 63

// A sixBitGraph is one line, with its vertex count taken off.
type sixBitGraph struct {
	kind byte // ':' for sparse6, '&' for digraph6, else 0
	n    int64
	data []byte
}

func parseSixBit(line []byte) (sixBitGraph, error) {
	var g sixBitGraph
	if len(line) > 0 && (line[0] == ':' || line[0] == '&') {
		g.kind, line = line[0], line[1:]
	}
	if i := slices.IndexFunc(line, func(c byte) bool { return c-sixBitZero > 63 }); i >= 0 {
		if line[0] == ';' {
			return g, errors.New("incremental sparse6 is not read; convert it with nauty's copyg")
		}
		return g, fmt.Errorf("%s is not graph6, which has only the characters from ? to ~", text.Quote(line[i:]))
	}
	// n takes one byte, or three after a ~, or six after two.
	skip, size := 0, 1
	if bytes.HasPrefix(line, []byte("~~")) {
		skip, size = 2, 6
	} else if bytes.HasPrefix(line, []byte("~")) {
		skip, size = 1, 3
	}
	if len(line) < skip+size {
		return g, errors.New("the line ends within its count of vertices, and seems cut off")
	}
	for _, c := range line[skip : skip+size] {
		g.n = g.n<<6 | int64(c-sixBitZero)
	}
	g.data = line[skip+size:]
	if g.kind == ':' || g.n > listing.MaxVertices {
		return g, nil
	}
	want := g.n * (g.n - 1) / 2
	if g.kind == '&' {
		want = g.n * g.n
	}
	if want = (want + 5) / 6; int64(len(g.data)) != want {
		return g, fmt.Errorf("a graph6 line of %d vertices has %d bytes of edges, and this has %d%s", g.n, want, len(g.data), cutOffIf(int64(len(g.data)) < want))
	}
	return g, nil
}

func (s sixBitGraph) bit(i int64) bool { return (s.data[i/6]-sixBitZero)>>(5-i%6)&1 != 0 }

// edges calls add for each edge, until add returns false.
func (s sixBitGraph) edges(add func(u, v int64) bool) {
	if s.kind == ':' {
		s.sparseEdges(add)
		return
	}
	// graph6 has the upper triangle by columns, and digraph6 the matrix by rows.
	var i int64
	for v := range s.n {
		length := v
		if s.kind == '&' {
			length = s.n
		}
		for u := range length {
			if s.bit(i+u) && !add(u, v) {
				return
			}
		}
		i += length
	}
}

// sparseEdges reads pairs of a bit, which moves the current vertex on, and a
// number, which is a neighbour or a later vertex to jump to. What is left over,
// or is past the last vertex, is padding.
func (s sixBitGraph) sparseEdges(add func(u, v int64) bool) {
	k := int64(bits.Len64(uint64(max(s.n-1, 0))))
	var v int64
	for i := int64(0); i+1+k <= 6*int64(len(s.data)); i += 1 + k {
		if s.bit(i) {
			v++
		}
		var x int64
		for j := range k {
			if x <<= 1; s.bit(i + 1 + j) {
				x |= 1
			}
		}
		switch {
		case x > v:
			v = x
		case v >= s.n || !add(x, v):
			return
		}
	}
}

func cutSixBitHeader(line []byte) ([]byte, bool) {
	for _, header := range []string{">>graph6<<", ">>sparse6<<", ">>digraph6<<"} {
		if rest, ok := bytes.CutPrefix(line, []byte(header)); ok {
			return rest, true
		}
	}
	return line, false
}

// isSixBitComment also knows the ">A" and ">Z" lines of nauty's standard error.
func isSixBitComment(line []byte) bool {
	return line[0] == '#' || line[0] == '%' || line[0] == '>' && !bytes.HasPrefix(line, []byte(">>"))
}

// isGraph6 looks at a second line only if the first may be a name, as "Bo" is, so
// that a stream is seldom held up.
func isGraph6(r *reader) bool {
	const enough = 4
	byExtension := r.hasExtension(".g6", ".s6", ".d6")
	valid := 0
	for line := range r.Head() {
		if isSixBitComment(line) {
			continue
		}
		if _, headed := cutSixBitHeader(line); headed {
			return true
		}
		_, err := parseSixBit(line)
		inAlphabet := !slices.ContainsFunc(line[1:], func(c byte) bool { return c-sixBitZero > 63 })
		unlikeName := inAlphabet && bytes.ContainsAny(line[1:], "?@\\^{}~")
		switch {
		case err != nil:
			// A damaged line is for the reader to name, but "graph{" is in the alphabet too.
			return unlikeName && line[0] != '{' && !isDOT(r) || inAlphabet && (byExtension || valid > 1)
		case unlikeName || byExtension:
			return true
		}
		if valid++; valid == enough {
			break
		}
	}
	return valid > 0
}

func readGraph6(r *reader) {
	for line := range r.Lines() {
		if line, _ = cutSixBitHeader(line); len(line) == 0 || isSixBitComment(line) {
			continue
		}
		s, err := parseSixBit(line)
		if err != nil {
			r.Fail(r.Line(), "%v", err)
		}
		g := r.newGraph()
		if g.Directed = s.kind == '&'; !g.CheckSize(r.Line(), s.n, s.leastEdges()) {
			return
		}
		g.Range(0, int(s.n))
		s.edges(func(u, v int64) bool {
			g.Add(r.Line(), listing.Vertex(u), listing.Vertex(v), listing.NoWeight)
			return r.OK()
		})
		r.emit(g)
	}
}

// leastEdges counts the edges of a matrix before any is stored.
func (s sixBitGraph) leastEdges() int64 {
	var ones int64
	if s.kind != ':' && len(s.data) > 0 {
		for _, c := range s.data[:len(s.data)-1] {
			ones += int64(bits.OnesCount8(c - sixBitZero))
		}
	}
	return ones
}

// writeGraph6 writes the root as vertex 0, which is the root when it is read.
func writeGraph6(w *bufio.Writer, in *problem.Instance) error {
	if !in.Classic() {
		return errors.New("graph6 has no place for weights or a hop limit; use --format edgelist")
	}
	n := int64(in.N()) + 1
	size := (n*(n-1)/2 + 5) / 6
	if size+4 > text.MaxLine {
		return fmt.Errorf("%d vertices make a graph6 line longer than the limit of %d MiB; use pace", n, text.MaxLine>>20)
	}
	line := []byte{byte(n)}
	if n >= 63 {
		line = []byte{63, byte(n >> 12), byte(n >> 6 & 63), byte(n & 63)}
	}
	start := len(line)
	line = append(line, make([]byte, size)...)
	for e := range in.CheapEdges() {
		i := e.Index()
		line[start+i/6] |= 32 >> (i % 6)
	}
	for i := range line {
		line[i] += sixBitZero
	}
	put(w, string(line), "\n")
	return nil
}

// graph6Loss says what the instance loses in graph6, or "" if nothing.
func graph6Loss(in *problem.Instance) string {
	var losses []string
	for v := range in.N() + 1 {
		if in.Name(v) != strconv.Itoa(v) {
			losses = append(losses, fmt.Sprintf("names, so the root %s becomes vertex 0 and the others follow in order", text.Quote(in.Name(problem.Root))))
			break
		}
	}
	if in.Alpha() != problem.DefaultAlpha {
		losses = append(losses, fmt.Sprintf("α, so read it with --alpha %d", in.Alpha()))
	}
	if len(losses) == 0 {
		return ""
	}
	return "graph6 has no place for " + strings.Join(losses, "; nor for ")
}
