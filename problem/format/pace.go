package format

import (
	"bufio"
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// PACE's .gr files and DIMACS's graphs share one shape: comments that begin with
// c, a line "p KIND VERTICES EDGES", and an edge a line, which DIMACS begins with
// e, or with a for an arc. Vertices count from 1.

// graphKinds are the problems whose p line announces a graph.
var graphKinds = []string{"ds", "tw", "edge", "edges", "col", "clq", "td", "tdp", "vc", "cep", "tww", "sp", "graph"}

// nameComment begins a comment that names a vertex: c twohop/1 name 5 "Ann".
const nameComment = listing.MarkWord + " name "

func isPACE(r *reader) bool {
	const longestTitle = 3
	title := 0
	for line := range r.Head() {
		if _, ok := paceComment(line); ok {
			continue
		}
		// "p q 1 7" could be an edge with two more columns.
		if w := text.Words(nil, line); len(w) >= 3 && strings.EqualFold(string(w[0]), "p") {
			kind := strings.ToLower(string(w[1]))
			if slices.Contains(graphKinds, kind) || slices.Contains([]string{"hs", "cnf", "wcnf", "ocr", "max", "min"}, kind) {
				return true
			}
		}
		if title++; title > longestTitle {
			break
		}
	}
	return false
}

// paceComment returns the text of a comment line.
func paceComment(line []byte) ([]byte, bool) {
	switch line[0] {
	case 'c', 'C', '#', '%':
		return line[1:], true
	}
	return bytes.CutPrefix(line, []byte("//"))
}

type paceReader struct {
	*reader
	g          *listing.Graph
	headerLine int
	vertices   int
	zeroLine   int // the first line with vertex 0
	topLine    int // the first line with the highest vertex
}

func readPACE(r *reader) {
	p := paceReader{reader: r, g: r.newGraph()}
	var words [][]byte
	for line := range r.Lines() {
		if comment, ok := paceComment(line); ok {
			p.comment(comment)
		} else {
			words = text.Words(words, line)
			p.statement(words, line)
		}
	}
	switch {
	case p.headerLine == 0:
		r.Fail(0, `there is no line like "p ds VERTICES EDGES"`)
	case p.zeroLine != 0 && p.topLine != 0:
		r.Fail(p.zeroLine, "vertex 0 is out of range: line %d has vertex %d, so they count from 1", p.topLine, p.vertices)
	case p.zeroLine != 0:
		r.NoteAt(p.zeroLine, "there is a vertex 0, so the vertices are taken to be 0 to %d", p.vertices-1)
		p.g.Range(0, p.vertices)
	default:
		p.g.Range(1, p.vertices)
	}
	r.emit(p.g)
}

func (p *paceReader) statement(words [][]byte, line []byte) {
	letter := byte(0)
	if len(words[0]) == 1 && words[0][0] >= 'A' {
		letter = words[0][0] | ' '
	}
	switch {
	case letter == 'p':
		p.header(words)
	case p.headerLine == 0 && (letter == 'e' || text.IsNumber(words[0])):
		p.FailHere(`an edge comes before the line "p ds VERTICES EDGES"`)
	case p.headerLine == 0:
		p.NoteAt(p.Line(), "skipped %s as a title", text.Quote(line))
	case letter == 'n':
		p.NoteAt(p.Line(), "weights of vertices are ignored")
	case letter == 'd', letter == 'v', letter == 'x', letter == 's':
		// DIMACS's geometry, a generator's parameters, and a solution's size.
	case letter == 'a', letter == 'e':
		p.g.Directed = p.g.Directed || letter == 'a'
		p.edge(words[1:], line)
	default:
		p.edge(words, line)
	}
}

func (p *paceReader) header(words [][]byte) {
	switch sizes := text.Counts(words[min(2, len(words)):]); {
	case p.headerLine != 0:
		p.FailHere("a second p line; the first is line %d", p.headerLine)
	case len(words) == 4 && !slices.Contains(graphKinds, strings.ToLower(string(words[1]))):
		p.FailHere("the problem %s is not a graph; want ds, tw, edge or col", text.Quote(words[1]))
	case len(sizes) != 2:
		p.FailHere(`want "p ds VERTICES EDGES", with two whole numbers`)
	default:
		p.headerLine, p.vertices = p.Line(), sizes[0]
		p.g.Declare(p.Line(), sizes[1])
		p.g.CheckSize(p.Line(), int64(sizes[0]), int64(sizes[1]))
	}
}

func (p *paceReader) edge(words [][]byte, line []byte) {
	if len(words) > 2 {
		if i := slices.IndexFunc(words, func(w []byte) bool { return w[0] == '#' }); i >= 0 {
			words = words[:i]
		}
	}
	switch len(words) {
	case 2:
		p.g.Add(p.Line(), p.vertex(words[0]), p.vertex(words[1]), listing.NoWeight)
	case 3:
		p.g.Add(p.Line(), p.vertex(words[0]), p.vertex(words[1]), p.g.Weight(p.Line(), words[2]))
	default:
		p.FailHere("%s is not an edge; want two vertices, and at most a weight", text.Quote(line))
	}
}

func (p *paceReader) vertex(word []byte) listing.Vertex {
	v, ok := text.Count(word)
	switch {
	case !ok:
		p.FailHere("%s is not the number of a vertex", text.Quote(word))
	case v > p.vertices || p.vertices == 0:
		p.FailHere("vertex %s is out of range; line %d declares %d vertices", word[:min(len(word), 20)], p.headerLine, p.vertices)
		return 0
	case v == 0 && p.zeroLine == 0:
		p.zeroLine = p.Line()
	case v == p.vertices && p.topLine == 0:
		p.topLine = p.Line()
	}
	return p.g.Number(v)
}

func (p *paceReader) comment(comment []byte) {
	rest, ok := bytes.CutPrefix(bytes.TrimSpace(comment), []byte(nameComment))
	if !ok {
		p.g.ReadMark(p.Line(), comment)
		return
	}
	number, quoted, _ := bytes.Cut(rest, []byte(" "))
	name, err := strconv.Unquote(string(quoted))
	if err != nil || p.headerLine == 0 {
		p.FailHere(`a name must follow the p line, and be like: c %s5 "Ann"`, nameComment)
	}
	p.g.Rename(p.vertex(number), name)
}

func writePACE(w *bufio.Writer, in *problem.Instance) error {
	numbers, l := paceNumbers(in), listOf(in)
	put(w, "c ", l.mark, "\n")
	put(w, "p ds ", strconv.Itoa(in.N()+1), " ", strconv.Itoa(l.count), "\n")
	for v, number := range numbers {
		if name := in.Name(v); name != number {
			put(w, "c ", nameComment, number, " ", strconv.Quote(name), "\n")
		}
	}
	l.putPlaces(w, "c ")
	for e, weight := range l.edges(" ", "") {
		put(w, numbers[e.U], " ", numbers[e.V], weight, "\n")
	}
	return nil
}

// paceNumbers gives the vertices the numbers 1 to n+1. One that is called by such
// a number keeps it, so most files need a comment for the root's name at most.
func paceNumbers(in *problem.Instance) []string {
	numbers, taken := make([]string, in.N()+1), make([]bool, in.N()+2)
	for v := range numbers {
		name := in.Name(v)
		if n, ok := text.Count([]byte(name)); ok && name[0] != '0' && n < len(taken) {
			numbers[v], taken[n] = name, true
		}
	}
	free := 1
	for v := range numbers {
		if numbers[v] == "" {
			for taken[free] {
				free++
			}
			numbers[v], taken[free] = strconv.Itoa(free), true
		}
	}
	return numbers
}
