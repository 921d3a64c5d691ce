package listing

// A Batch adds edges to a graph by the names of their ends. Once the names outgrow
// the cache it holds some edges back and looks their names up together, so that
// the waits for memory overlap.
type Batch struct {
	g     *Graph
	names []byte
	edges []heldEdge
}

type heldEdge struct {
	line    int
	weight  float64
	u, v    wordKey
	uLength int
	vLength int
}

const (
	batchSize   = 64
	cachedWords = 1 << 12
)

// Batch returns an empty batch. The graph is complete only after [Batch.Flush].
func (g *Graph) Batch() *Batch { return &Batch{g: g} }

// Add is [Graph.Add] for the vertices with the given names.
func (b *Batch) Add(line int, u, v []byte, weight float64) {
	if len(b.g.vertices.words.list) < cachedWords {
		b.g.Add(line, b.g.Vertex(u), b.g.Vertex(v), weight)
		return
	}
	b.names = append(append(b.names, u...), v...)
	if b.edges = append(b.edges, heldEdge{line, weight, keyOf(u), keyOf(v), len(u), len(v)}); len(b.edges) == batchSize {
		b.Flush()
	}
}

// Flush adds the edges that were held back.
func (b *Batch) Flush() {
	names, edges, words := b.names, b.edges, &b.g.vertices.words
	b.names, b.edges = names[:0], edges[:0]
	for i := range edges {
		words.fetch(edges[i].u.hash)
		words.fetch(edges[i].v.hash)
	}
	next := func(key *wordKey, length int) Vertex {
		name := names[:length]
		names = names[length:]
		if n, ok := smallNumber(name); ok {
			return b.g.Number(n)
		}
		return ^Vertex(words.add(key, name))
	}
	for i := range edges {
		e := &edges[i]
		b.g.Add(e.line, next(&e.u, e.uLength), next(&e.v, e.vLength), e.weight)
	}
}
