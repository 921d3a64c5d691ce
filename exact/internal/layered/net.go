package layered

import (
	"slices"

	"github.com/twohop/twohop/exact/internal/levels"
)

// A net is a layered graph, or what is left of it. It has a node for each vertex
// at each depth, and node 0 for the root. An arc goes one depth down, and a tree
// takes one arc into one node of each vertex.
type net struct {
	n, hops int32
	// The arcs into node i are arcs[start[i]:start[i+1]], by rank.
	start []int32
	arcs  []arc
}

// An arc comes from the node tail. One from the root to the last depth stands for
// all the parents that the graph omits.
type arc struct {
	cost int64 // in the units of a scale
	tail int32
	rank int32 // the place of the tail's vertex among the head's parents
}

func (t *net) node(v, depth int32) int32 { return (depth-1)*t.n + v }
func (t *net) vertex(node int32) int32   { return (node-1)%t.n + 1 }
func (t *net) nodes() int32              { return t.hops*t.n + 1 }
func (t *net) into(node int32) []arc     { return t.arcs[t.start[node]:t.start[node+1]] }
func (t *net) alive(node int32) bool     { return t.start[node] < t.start[node+1] }

// newNet returns the net of the trees that cost less than upper. The graph may
// omit parents only at two hops.
func newNet(g *levels.Graph, s scale, upper int64) *net {
	t := &net{n: int32(g.N), hops: int32(g.Hops), start: make([]int32, 2, g.N*g.Hops+2)}
	size := 0
	for _, parents := range g.Parents {
		size += len(parents)
	}
	t.arcs = make([]arc, 0, size*(g.Hops-1)+g.N)
	for depth := int32(1); depth <= t.hops; depth++ {
		for v := 1; v <= g.N; v++ {
			parents, least := g.Parents[v], g.Least(v)
			add := func(weight int64, tail int32, rank int) {
				if extra := weight - least; extra < upper-s.offset {
					t.arcs = append(t.arcs, arc{s.scaled(extra), tail, int32(rank)})
				}
			}
			root := len(parents) - 1
			if depth == 1 {
				add(parents[root].Weight, 0, root)
			} else {
				for rank, link := range parents[:root] {
					add(link.Weight, t.node(link.End, depth-1), rank)
				}
				if omitted := g.Omitted[v]; omitted != levels.None {
					add(omitted, 0, root)
				}
			}
			t.start = append(t.start, int32(len(t.arcs)))
		}
	}
	return t
}

// keep removes the arcs that are not wanted, and those from a node that then has
// none. It asks about the nodes in order; i is the arc's place before the call.
func (t *net) keep(wanted func(head, i int32, a arc) bool) {
	var kept, i int32
	for head := range t.nodes() {
		end := t.start[head+1]
		for t.start[head] = kept; i < end; i++ {
			if a := t.arcs[i]; (a.tail == 0 || t.alive(a.tail)) && wanted(head, i, a) {
				t.arcs[kept] = a
				kept++
			}
		}
	}
	t.start[t.nodes()], t.arcs = kept, t.arcs[:kept]
}

// A subset has a bit for each arc of a net.
type subset []uint64

// within returns t as a subset of a net that has all its arcs.
func (t *net) within(whole *net) subset {
	s := make(subset, (len(whole.arcs)+63)/64)
	for head := range t.nodes() {
		i := whole.start[head]
		for _, a := range t.into(head) {
			for whole.arcs[i].rank != a.rank {
				i++
			}
			s[i/64] |= 1 << (i % 64)
		}
	}
	return s
}

// restore makes t the subset s of whole, or all of it if s is nil.
func (t *net) restore(whole *net, s subset) {
	t.n, t.hops, t.start, t.arcs = whole.n, whole.hops, slices.Grow(t.start[:0], len(whole.start)), t.arcs[:0]
	for head := range whole.nodes() {
		t.start = append(t.start, int32(len(t.arcs)))
		for i := whole.start[head]; i < whole.start[head+1]; i++ {
			if s == nil || s[i/64]>>(i%64)&1 != 0 {
				t.arcs = append(t.arcs, whole.arcs[i])
			}
		}
	}
	t.start = append(t.start, int32(len(t.arcs)))
}
