// Package listing holds a graph as a file lists it, and makes an instance of it.
// Every rule that is the same for all formats is here: names and their order,
// weights, the root, the limits, and the notes on what was dropped.
package listing

import (
	"iter"
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

const (
	// MaxVertices is the most vertices that a file may have.
	MaxVertices = problem.MaxN
	// MaxEdges is the most edges that a file may list, repeats included.
	MaxEdges = 100_000_000

	// Edges are kept in blocks, so that a long list is never copied.
	blockSize = 1 << 16
)

// NoWeight is the weight of an edge that the file gives none.
var NoWeight = math.Inf(-1)

// A Graph collects vertices and edges in the order of a file.
type Graph struct {
	src *text.Source
	// Options say how to make an instance of the graph.
	Options Options
	// Mark is what a file that twohop wrote says of itself, or nil.
	Mark *Mark
	// Directed says that the file calls its edges directed.
	Directed bool
	// Mirrored says that an undirected graph has each edge in both directions, as
	// in a full matrix.
	Mirrored bool
	// Distances says that a matrix is not expected to be one of adjacency.
	Distances bool
	// Root names the root that the format calls for, if any.
	Root string
	// Metric and Decimals say how places give weights, unless a mark does.
	Metric   problem.Metric
	Decimals int
	// NaNLine is the first line of a matrix with an entry of NaN, if any.
	NaNLine int

	// WeightKey names the column or the attribute that gives the weights, if one does.
	WeightKey string

	sought      bool   // WeightKey was chosen only for its numbers
	weighted    bool   // the file has weights, even if they are not kept
	ranked      string // the last key of an attribute, and its WeightRank
	rank        int
	judged      map[string]bool // the answers of mayWeigh
	markLine    int
	inexactLine int // has a weight with more digits than a float64 keeps
	commaLine   int // has a decimal comma
	pointLine   int // has a number like 1.200
	zeros       zeros
	places      map[string]place // by name

	vertices vertexSet
	blocks   []block
	listed   int
	pairs    int    // that differ, if they were counted
	skew     uint64 // 0 if every edge so far has its reverse

	loops, firstLoop int
	declared         struct{ line, edges int }
}

type edge struct {
	u, v Vertex
	line int32
}

type block struct {
	edges   []edge
	weights []float64 // shorter than edges if the last ones have none
}

// New returns an empty graph whose messages point into src.
func New(src *text.Source, o Options) *Graph { return &Graph{src: src, Options: o} }

// CheckSize refuses the counts that a header announces, or that were reached,
// if they are past the limits. It reports whether the reading goes on.
func (g *Graph) CheckSize(line int, vertices, edges int64) bool {
	limit := int64(MaxVertices)
	if g.Mark != nil {
		limit++ // the largest instance has a root as well
	}
	switch {
	case vertices > limit:
		g.src.Fail(line, "more vertices than the limit of 10,000,000")
	case edges > MaxEdges:
		g.src.Fail(line, "more edges than the limit of 100,000,000")
	}
	return g.src.OK()
}

// Declare records how many edges a header says there are.
func (g *Graph) Declare(line, edges int) { g.declared.line, g.declared.edges = line, edges }

// Listed returns the number of edges added so far, with repeats and self-loops.
func (g *Graph) Listed() int { return g.listed }

// Skewed reports whether a Mirrored graph has an edge without its reverse.
func (g *Graph) Skewed() bool { return g.skew != 0 }

// Add lists an edge that stands on the given line. Its weight may be [NoWeight].
func (g *Graph) Add(line int, u, v Vertex, weight float64) {
	if g.listed++; g.listed > MaxEdges || g.Vertices() > MaxVertices {
		if !g.CheckSize(line, int64(g.Vertices()), int64(g.listed)) {
			return
		}
	}
	if u == v {
		g.dropLoop(line)
		return
	}
	if g.Mirrored {
		g.skew += scramble(u, v) - scramble(v, u)
	}
	if len(g.blocks) == 0 {
		g.blocks = []block{{}}
	} else if len(g.blocks[len(g.blocks)-1].edges) == blockSize {
		g.blocks = append(g.blocks, block{edges: make([]edge, 0, blockSize)})
	}
	b := &g.blocks[len(g.blocks)-1]
	if weight != NoWeight {
		if g.weighted = true; b.weights == nil {
			b.weights = make([]float64, 0, cap(b.edges))
		}
		for len(b.weights) < len(b.edges) {
			b.weights = append(b.weights, NoWeight)
		}
		b.weights = append(b.weights, weight)
	}
	b.edges = append(b.edges, edge{u, v, int32(line)})
}

// Prepend puts the edges that add lists before all the others, so that messages
// follow the order of the file even if its first row is judged last.
func (g *Graph) Prepend(add func()) {
	rest := g.blocks
	g.blocks = nil
	add()
	g.blocks = append(g.blocks, rest...)
}

// DropWeights forgets the weights of the edges so far.
func (g *Graph) DropWeights() {
	for i := range g.blocks {
		g.blocks[i].weights = nil
	}
}

func (g *Graph) dropLoop(line int) {
	if g.loops++; g.loops == 1 || line < g.firstLoop {
		g.firstLoop = line
	}
}

// scramble hashes an ordered pair with the finaliser of SplitMix64.
func scramble(u, v Vertex) uint64 {
	x := uint64(uint32(u))<<32 | uint64(uint32(v))
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// edges yields every edge but the self-loops, with its weight. The caller may change it.
func (g *Graph) edges() iter.Seq2[*edge, float64] {
	return func(yield func(*edge, float64) bool) {
		for _, b := range g.blocks {
			for i := range b.edges {
				weight := NoWeight
				if i < len(b.weights) {
					weight = b.weights[i]
				}
				if e := &b.edges[i]; e.u != e.v && !yield(e, weight) {
					return
				}
			}
		}
	}
}

// Pairs returns the number of different pairs among the edges so far.
func (g *Graph) Pairs() int {
	pairs := make([]uint64, 0, g.listed)
	for e := range g.edges() {
		pairs = append(pairs, uint64(uint32(min(e.u, e.v)))<<32|uint64(uint32(max(e.u, e.v))))
	}
	slices.Sort(pairs)
	return len(slices.Compact(pairs))
}
