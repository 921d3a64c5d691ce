package listing

import (
	"iter"
	"math/bits"
	"strconv"

	"github.com/twohop/twohop/problem/format/internal/text"
)

// A Vertex stands for a name. A name that is a small number, plainly written, is
// that number, which spares most files a hash table. The others are negative.
type Vertex int32

// numberLimit bounds the numbers that stand for themselves, and so the bit set.
const numberLimit = 1 << 25

type vertexSet struct {
	numbers     []uint64 // a bit for each number
	numberCount int
	words       wordSet // word i is the name of the vertex ^i
	aliases     map[Vertex]string
}

// Number returns the vertex called by the number n, which is at most
// MaxVertices+1, and adds it if it is new.
func (g *Graph) Number(n int) Vertex {
	s := &g.vertices
	if n>>6 >= len(s.numbers) {
		s.numbers = append(s.numbers, make([]uint64, n>>6+1-len(s.numbers))...)
	}
	if bit := uint64(1) << (n & 63); s.numbers[n>>6]&bit == 0 {
		s.numbers[n>>6] |= bit
		s.numberCount++
	}
	return Vertex(n)
}

// Range adds the n vertices numbered from first.
func (g *Graph) Range(first, n int) {
	for i := n - 1; i >= 0 && g.src.OK(); i-- {
		g.Number(first + i)
	}
}

// Vertex returns the vertex with the given name, and adds it if it is new.
func (g *Graph) Vertex(name []byte) Vertex {
	if n, ok := smallNumber(name); ok {
		return g.Number(n)
	}
	return ^Vertex(g.vertices.words.add(new(keyOf(name)), name))
}

// AddVertex is [Graph.Vertex] for a vertex that the given line lists by itself.
func (g *Graph) AddVertex(line int, name []byte) Vertex {
	v := g.Vertex(name)
	g.CheckSize(line, int64(g.Vertices()), 0)
	return v
}

// Has reports whether there is a vertex with the given name.
func (g *Graph) Has(name []byte) bool {
	s := &g.vertices
	if n, ok := smallNumber(name); ok {
		return n>>6 < len(s.numbers) && s.numbers[n>>6]>>(n&63)&1 != 0
	}
	return s.words.has(name)
}

// Vertices returns the number of vertices so far.
func (g *Graph) Vertices() int { return g.vertices.numberCount + len(g.vertices.words.list) }

// Rename gives v another name in the instance, as a label does in GML.
func (g *Graph) Rename(v Vertex, name string) {
	if g.vertices.aliases == nil {
		g.vertices.aliases = map[Vertex]string{}
	}
	g.vertices.aliases[v] = name
}

// Span returns the least and the greatest name, if all are small whole numbers.
func (g *Graph) Span() (least, greatest int, ok bool) {
	s := &g.vertices
	if len(s.words.list) > 0 || s.numberCount == 0 {
		return 0, 0, false
	}
	for least = range s.eachNumber() {
		break
	}
	last := len(s.numbers) - 1
	return least, last<<6 + bits.Len64(s.numbers[last]) - 1, true
}

// Respell takes "2.0" and "2e+00" for "2", as numpy, pandas and R may write it,
// provided that all names are whole numbers. Otherwise they are text: "1.1" and
// "1.10" are two vertices.
func (g *Graph) Respell() {
	s := &g.vertices
	plain := map[Vertex]string{}
	for i, word := range s.words.list {
		if whole, ok := Respelt(word); ok {
			plain[^Vertex(i)] = whole
		} else if !isInteger(word) && !IsRootName(word) {
			return
		}
	}
	g.merge(plain)
}

// joinAccents makes one vertex of a name that is written both composed and decomposed,
// in Unicode's sense. A name that has one form keeps it, as do all in a marked file.
func (g *Graph) joinAccents() {
	if g.Mark != nil || g.places != nil || g.vertices.aliases != nil {
		return
	}
	plain, first := map[Vertex]string{}, map[string]Vertex{}
	for i, word := range g.vertices.words.list {
		composed := text.Composed(word)
		if composed == word {
			continue
		}
		if other, ok := first[composed]; ok {
			plain[other] = composed
		} else if first[composed] = ^Vertex(i); !g.Has([]byte(composed)) {
			continue
		}
		plain[^Vertex(i)] = composed
		g.src.NoteAt(0, "%s is written both composed and decomposed, and is taken as one vertex, as is any other such name", text.Quote(composed))
	}
	g.merge(plain)
}

// merge gives words other names, which vertices may have already.
func (g *Graph) merge(plain map[Vertex]string) {
	if len(plain) == 0 {
		return
	}
	s := &g.vertices
	old := s.words.list
	s.words = wordSet{}
	renamed := make([]Vertex, len(old))
	for i, word := range old {
		if whole, ok := plain[^Vertex(i)]; ok {
			word = whole
		}
		renamed[i] = g.Vertex([]byte(word))
	}
	for e := range g.edges() {
		if e.u < 0 {
			e.u = renamed[^e.u]
		}
		if e.v < 0 {
			e.v = renamed[^e.v]
		}
		if e.u == e.v {
			g.dropLoop(int(e.line))
		}
	}
}

func (s *vertexSet) eachNumber() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, w := range s.numbers {
			for ; w != 0; w &= w - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(w)) {
					return
				}
			}
		}
	}
}

// names lists the numbers in increasing order, then the words as they came. The
// function it returns finds a vertex in that list.
func (s *vertexSet) names() ([]string, func(Vertex) int) {
	names := make([]string, 0, s.numberCount+len(s.words.list)+1)
	for n := range s.eachNumber() {
		names = append(names, strconv.Itoa(n))
	}
	numbers := len(names)
	names = append(names, s.words.list...)

	before := make([]int32, len(s.numbers))
	for i := 1; i < len(before); i++ {
		before[i] = before[i-1] + int32(bits.OnesCount64(s.numbers[i-1]))
	}
	find := func(v Vertex) int {
		if v < 0 {
			return numbers + int(^v)
		}
		return int(before[v>>6]) + bits.OnesCount64(s.numbers[v>>6]&(1<<(v&63)-1))
	}
	for v, alias := range s.aliases {
		names[find(v)] = alias
	}
	return names, find
}

func smallNumber(name []byte) (int, bool) {
	n, ok := text.Count(name)
	return n, ok && n < numberLimit && (name[0] != '0' || len(name) == 1)
}
