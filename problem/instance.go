package problem

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
	"sync"
)

const (
	// Root is the vertex r.
	Root = 0
	// DefaultAlpha is the weight of a heavy edge in the paper.
	DefaultAlpha = 2
	// MaxAlpha is the greatest heavy weight. It keeps every cost within an int64.
	MaxAlpha = 1_000_000_000
	// MaxN is the greatest number of vertices besides the root.
	MaxN = 10_000_000
)

// An Edge is an unordered pair of vertices. This module hands out edges with
// U < V and accepts them either way round.
type Edge struct{ U, V int }

// An Instance is a complete weighted graph on the root and n other vertices, with
// a limit on the hops from the root. In the paper the limit is 2 and each edge is
// cheap (weight 1) or heavy (weight α); then only the cheap edges are stored. An
// Instance never changes, so goroutines may share it.
type Instance struct {
	graph   *cheapGraph
	alpha   int64
	weights *weights // nil if there are only the weights 1 and alpha
	hops    int
	names   []string // nil stands for "r", "1", "2", …
}

// cheapGraph lists the cheap neighbours of v, in order, in
// neighbours[first[v]:first[v+1]].
type cheapGraph struct {
	first      []int
	neighbours []int32

	// Only the edge representation pays for a bit for every pair.
	matrixOnce sync.Once
	matrix     *EdgeSet
}

// New returns the instance with n vertices besides the root, heavy weight alpha
// and the given cheap edges. An edge may be listed more than once.
func New(n int, alpha int64, cheap []Edge) (*Instance, error) {
	return Build(n, alpha, slices.Values(cheap))
}

// Build is [New] for edges that are not kept in a slice. It ranges over cheap
// twice, and must be given the same edges both times.
func Build(n int, alpha int64, cheap iter.Seq[Edge]) (*Instance, error) {
	if n < 0 || n > MaxN {
		return nil, fmt.Errorf("n is %d; it must be between 0 and %d", n, MaxN)
	}
	if err := checkAlpha(alpha); err != nil {
		return nil, err
	}
	if cheap == nil {
		return nil, errors.New("the sequence of cheap edges is nil")
	}
	first := make([]int, n+2)
	for e := range cheap {
		if err := checkEdge(n, e); err != nil {
			return nil, err
		}
		first[e.U+1]++
		first[e.V+1]++
	}
	for v := range n + 1 {
		first[v+1] += first[v]
	}
	neighbours := make([]int32, first[n+1])
	next := slices.Clone(first)
	for e := range cheap {
		if checkEdge(n, e) != nil || next[e.U] == first[e.U+1] || next[e.V] == first[e.V+1] {
			return nil, errUnsteadyEdges
		}
		neighbours[next[e.U]], neighbours[next[e.V]] = int32(e.V), int32(e.U)
		next[e.U]++
		next[e.V]++
	}
	if !slices.Equal(next[:n+1], first[1:]) {
		return nil, errUnsteadyEdges
	}
	g := &cheapGraph{first: first, neighbours: neighbours}
	g.sortAndCompact()
	return &Instance{graph: g, alpha: alpha, hops: DefaultHops}, nil
}

var errUnsteadyEdges = errors.New("the sequence of cheap edges changed between its two passes")

func (g *cheapGraph) sortAndCompact() {
	kept := 0
	for v := range len(g.first) - 1 {
		row := g.neighbours[g.first[v]:g.first[v+1]]
		slices.Sort(row)
		g.first[v] = kept
		kept += copy(g.neighbours[kept:], slices.Compact(row))
	}
	g.first[len(g.first)-1] = kept
	g.neighbours = g.neighbours[:kept]
}

func checkAlpha(alpha int64) error {
	if alpha < 2 || alpha > MaxAlpha {
		return fmt.Errorf("the heavy weight is %d; it must be between 2 and %d", alpha, MaxAlpha)
	}
	return nil
}

func checkEdge(n int, e Edge) error {
	switch {
	case e.U < 0 || e.U > n || e.V < 0 || e.V > n:
		return fmt.Errorf("edge %d-%d leaves the vertices 0 to %d", e.U, e.V, n)
	case e.U == e.V:
		return fmt.Errorf("edge %d-%d is a self-loop", e.U, e.V)
	}
	return nil
}

var errNoInstance = errors.New("the instance is nil")

// WithAlpha returns the same two-valued instance with another heavy weight.
func (in *Instance) WithAlpha(alpha int64) (*Instance, error) {
	switch {
	case in == nil:
		return nil, errNoInstance
	case !in.TwoValued():
		return nil, errors.New("the instance has weights of its own, and so no heavy weight α")
	}
	if err := checkAlpha(alpha); err != nil {
		return nil, err
	}
	changed := *in
	changed.alpha = alpha
	return &changed, nil
}

// WithNames returns the same instance with vertex v called names[v]. It needs
// n+1 different names, the root's first.
func (in *Instance) WithNames(names []string) (*Instance, error) {
	if in == nil {
		return nil, errNoInstance
	}
	if len(names) != in.N()+1 {
		return nil, fmt.Errorf("%d names for %d vertices, the root included", len(names), in.N()+1)
	}
	if name, ok := repeatedName(names); ok {
		return nil, fmt.Errorf("two vertices are called %q", name)
	}
	changed := *in
	changed.names = slices.Clone(names)
	return &changed, nil
}

// N returns n, the number of vertices other than the root.
func (in *Instance) N() int { return len(in.graph.first) - 2 }

// M returns m = n(n+1)/2, the number of edges, cheap and heavy.
func (in *Instance) M() int64 { return int64(in.N()) * int64(in.N()+1) / 2 }

// Alpha returns α, the weight of a heavy edge, or 0 if the instance is not
// [Instance.TwoValued].
func (in *Instance) Alpha() int64 { return in.alpha }

// Name returns the name of v. Without [Instance.WithNames] the root is "r" and
// every other vertex is called by its number.
func (in *Instance) Name(v int) string {
	switch {
	case in.names != nil:
		return in.names[v]
	case v == Root:
		return "r"
	}
	return strconv.Itoa(v)
}

// Neighbours returns N₁(v), the vertices joined to v by a cheap edge, in
// increasing order. The caller must not change the slice.
func (in *Instance) Neighbours(v int) []int32 {
	g := in.graph
	return g.neighbours[g.first[v]:g.first[v+1]:g.first[v+1]]
}

// Cheap reports whether the instance is two-valued and the edge between u and v
// has weight 1.
func (in *Instance) Cheap(u, v int) bool {
	_, found := slices.BinarySearch(in.Neighbours(max(u, v)), int32(min(u, v)))
	return found
}

// NumCheap returns the number of cheap edges.
func (in *Instance) NumCheap() int { return len(in.graph.neighbours) / 2 }

// CheapEdges yields every cheap edge once, ordered by U and then by V.
func (in *Instance) CheapEdges() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for u := range in.N() {
			for _, v := range in.Neighbours(u) {
				if int(v) > u && !yield(Edge{u, int(v)}) {
					return
				}
			}
		}
	}
}

// String describes a small instance on one line, for messages.
func (in *Instance) String() string {
	size := fmt.Sprintf("n=%d", in.N())
	if in.hops != DefaultHops {
		size += fmt.Sprintf(" hops=%d", in.hops)
	}
	if in.TwoValued() {
		return fmt.Sprintf("%s α=%d cheap {%s}", size, in.alpha, listEdges(in.CheapEdges(), in.Name))
	}
	var list []string
	for u := range in.N() {
		for v := u + 1; v <= in.N(); v++ {
			if in.Allowed(u, v) {
				list = append(list, fmt.Sprintf("%s-%s:%v", in.Name(u), in.Name(v), in.Amount(in.Weight(u, v))))
			}
		}
	}
	return fmt.Sprintf("%s weights {%s}", size, strings.Join(list, " "))
}
