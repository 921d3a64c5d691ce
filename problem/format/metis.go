package format

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"unicode"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// METIS's graphs are as in its manual: a line "VERTICES EDGES [FORMAT [WEIGHTS]]",
// then a line for each vertex, from 1, with its neighbours. That of an isolated
// vertex is blank. FORMAT's three digits say whether a line begins with the vertex's
// size, whether its weights follow, and whether each neighbour has a weight.

// METIS is the format of METIS and Chaco.
const METIS Format = "metis"

const metisAdvice = "; if the file is a list of edges, pass --input-format edgelist"

// A metisFile follows the lines of a file.
type metisFile struct {
	vertices, edges int
	skip, stride    int // the words before the neighbours, and the words for each
	metisDialect
	vertex int // of the current line, from 1
}

// A metisDialect is how a file departs from the manual.
type metisDialect struct {
	spaced bool // blank lines are no vertices
	cells  bool // a spreadsheet saved it, with commas or semicolons
	shift  int  // 1 if the vertices are numbered from 0
}

// neighbour reads the number of a vertex, from 1, and gives 0 for any other word.
func (m *metisFile) neighbour(word []byte) int {
	if v, ok := text.Count(word); ok && v <= m.vertices-m.shift {
		return v + m.shift
	}
	return 0
}

// next takes in a line, and returns its neighbours' words, or an error.
func (m *metisFile) next(line []byte) ([][]byte, error) {
	if end := bytes.IndexAny(line, "%#"); end >= 0 {
		if line = line[:end]; len(bytes.TrimSpace(line)) == 0 {
			return nil, nil
		}
	}
	words := bytes.FieldsFunc(line, func(c rune) bool { return unicode.IsSpace(c) || m.cells && (c == ',' || c == ';') })
	switch {
	case len(words) == 0 && (m.stride == 0 || m.spaced):
		return nil, nil
	case m.stride == 0:
		return nil, m.header(text.Counts(words))
	}
	switch m.vertex++; {
	case len(words) == 0:
		return nil, nil
	case m.vertex > m.vertices:
		return nil, fmt.Errorf("more lines than the %d vertices of this METIS graph", m.vertices)
	case len(words) < m.skip || (len(words)-m.skip)%m.stride != 0:
		return nil, errors.New("a weight is missing that the first line of this METIS graph calls for")
	}
	for i := m.skip; i < len(words); i += m.stride {
		if m.neighbour(words[i]) == 0 {
			return nil, fmt.Errorf("%s is not a vertex of this METIS graph, from %d to %d", text.Quote(words[i]), 1-m.shift, m.vertices-m.shift)
		}
	}
	return words[m.skip:], nil
}

func (m *metisFile) header(sizes []int) error {
	all := append(sizes, 0, 0, 0, 0)
	if len(sizes) < 2 || len(sizes) > 4 || !slices.Contains([]int{0, 1, 10, 11, 100, 101, 110, 111}, all[2]) {
		return errors.New(`want METIS's first line "VERTICES EDGES", and perhaps a format such as 001`)
	}
	m.vertices, m.edges, m.stride = all[0], all[1], 1+all[2]%10
	m.skip = all[2]/100 + all[2]/10%10*max(all[3], 1)
	return nil
}

// metisEvidence is what the first lines of a file show, if they are METIS's.
type metisEvidence struct {
	// mutual counts the pairs that are on each other's lines, and lone the others.
	mutual, lone int
	counted      bool // the counts of the first line are right
	ragged       bool // the lines are not all as long
}

func surveyMETIS(r *reader, d metisDialect) (e metisEvidence) {
	m, entries, width := metisFile{metisDialect: d}, 0, 0
	awaited := map[[2]int]bool{}
	for i := 0; ; i++ {
		line, ok := r.Peek(i)
		if !ok {
			break
		}
		words, err := m.next(line)
		if err != nil {
			return metisEvidence{}
		}
		if len(words) > 0 {
			e.ragged, width = e.ragged || width != 0 && width != len(words), len(words)
		}
		for k := 0; k < len(words); k, entries = k+m.stride, entries+1 {
			switch v := m.neighbour(words[k]); {
			case v > m.vertex:
				awaited[[2]int{m.vertex, v}] = true
			case awaited[[2]int{v, m.vertex}]:
				delete(awaited, [2]int{v, m.vertex})
				e.mutual++
			default:
				e.lone++
			}
		}
		const hopeless = 100
		if e.lone > hopeless {
			return metisEvidence{ragged: e.ragged, lone: e.lone}
		}
	}
	for pair := range awaited {
		if pair[1] < m.vertex {
			e.lone++
		}
	}
	// With no edge, the blank lines are all the evidence, and one or two are none.
	e.counted = (m.edges > 0 || m.vertex == m.vertices && m.vertex > 2) && entries == 2*m.edges && (len(awaited) == 0 || m.vertex == m.vertices)
	return e
}

// sure reports whether chance would not make a list of edges look so.
func (e metisEvidence) sure() bool {
	const beyondChance = 4
	return e.lone == 0 && (e.counted || e.mutual >= beyondChance)
}

// findDialect returns the first dialect that is sure, or else the manual's.
func findDialect(r *reader) (metisDialect, metisEvidence) {
	plain := surveyMETIS(r, metisDialect{})
	for _, d := range []metisDialect{{spaced: true}, {shift: 1}, {cells: true}} {
		if plain.sure() {
			break
		} else if e := surveyMETIS(r, d); e.sure() {
			return d, e
		}
	}
	return metisDialect{}, plain
}

// isMETIS also takes a damaged file that is like no list of edges, so that the
// reader names its fault.
func isMETIS(r *reader) bool {
	_, e := findDialect(r)
	named := r.hasExtension(".graph", ".metis", ".chaco")
	if !e.sure() {
		return e.ragged && (e.counted || named || e.mutual > 2*e.lone+2) || named && e.mutual > e.lone
	}
	if !named && !e.ragged {
		r.NoteAt(0, "read as a METIS graph, for each vertex is on the lines of its neighbours"+metisAdvice)
	}
	return true
}

func readMETIS(r *reader) {
	d, _ := findDialect(r)
	g, m := r.newGraph(), metisFile{metisDialect: d}
	if m.shift > 0 {
		r.NoteAt(0, "the vertices of this METIS graph are numbered from 0")
	}
	g.Mirrored = true
	for line, ok := r.Next(); ok; line, ok = r.Next() {
		words, err := m.next(line)
		if err != nil {
			r.FailHere("%v"+metisAdvice, err)
		} else if m.vertex == 0 {
			g.CheckSize(r.Line(), int64(m.vertices), 2*int64(m.edges))
		}
		for neighbour := range slices.Chunk(words, max(m.stride, 1)) {
			v, _ := text.Count(neighbour[0])
			weight := listing.NoWeight
			if len(neighbour) > 1 {
				weight = g.Weight(r.Line(), neighbour[1])
			}
			g.Add(r.Line(), listing.Vertex(m.vertex-m.shift), listing.Vertex(v), weight)
		}
	}
	switch {
	case g.Listed() < 2*m.edges && m.vertex < m.vertices:
		r.CutOff("this METIS graph has lines for %d of its %d vertices"+metisAdvice, m.vertex, m.vertices)
	case g.Skewed():
		r.Fail(0, "in this METIS graph some vertex is missing from the line of a neighbour"+metisAdvice)
	case g.Listed() != 2*m.edges:
		r.NoteAt(0, "the header declares %d edges, but the file lists %d", m.edges, g.Listed()/2)
	}
	if m.skip > 0 {
		r.NoteAt(0, "weights of vertices are ignored")
	}
	g.Range(1-m.shift, m.vertices)
	r.emit(g)
}
