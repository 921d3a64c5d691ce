// Package layered proves the optimum for any weights and any hop limit, as a
// Steiner arborescence in a layered graph. At two hops that is uncapacitated
// facility location. See docs/exact-weighted.md.
package layered

import (
	"slices"

	"github.com/twohop/twohop/exact/internal/levels"
)

// Limits bound what a search may use.
type Limits struct {
	// Jobs is the number of threads, from 1 up.
	Jobs int
	// Arcs is about the most arcs in the layered graph. Beyond it, each vertex
	// lists only its nearest parents; at more than two hops there is then no search.
	Arcs int
	// Bytes is about the most memory for the open branches, and for the threads.
	Bytes int
}

// DefaultLimits keep the memory to some hundreds of megabytes.
func DefaultLimits(jobs int) Limits { return Limits{Jobs: jobs, Arcs: 1 << 22, Bytes: 1 << 27} }

// A record is the best tree and the best bound so far.
type record struct {
	best     levels.Tree
	lower    int64
	progress func(lower, upper int64)
}

func (r *record) open() bool { return r.lower < r.best.Cost }

// note takes whatever is better of a tree and a bound. A tree without parents is none.
func (r *record) note(t levels.Tree, lower int64) {
	if t.Parent == nil {
		t = r.best
	}
	if t.Cost < r.best.Cost || lower > r.lower {
		r.best, r.lower = r.best.Cheaper(t), max(r.lower, lower)
		r.progress(r.lower, r.best.Cost)
	}
}

// newRecord starts from a tree, and reports it.
func newRecord(p levels.Problem, start []int, progress func(lower, upper int64)) *record {
	r := &record{best: p.Measure(start), progress: progress}
	if progress == nil {
		r.progress = func(_, _ int64) {}
	}
	if p.Hops < 2 {
		r.lower = r.best.Cost // the star is the only tree
	}
	r.progress(r.lower, r.best.Cost)
	return r
}

// span notes a minimum spanning tree's cost, and the tree if it is shallow enough.
func (r *record) span(p levels.Problem, m *levels.Meter) {
	t := p.Prim(p.N, m)
	if t.Parent != nil && int(slices.Max(t.Depths())) > p.Hops {
		t.Parent = nil
	}
	r.note(t, t.Cost)
}

// grow notes the tree that Prim's method gives within the hop limit, which is a
// better start than clusters if that limit is high.
func (r *record) grow(g *levels.Graph, m *levels.Meter) {
	if t := g.Prim(g.Hops, m); t.Parent != nil {
		r.note(g.Improve(t.Depths(), m), 0)
	}
}

// list returns the graph, and notes its bound.
func (r *record) list(p levels.Problem, limits Limits, m *levels.Meter) *levels.Graph {
	g := levels.NewGraph(p, max(limits.Arcs/p.N, 1), limits.Jobs, m)
	r.note(r.best, g.Floor())
	return g
}

// Solve returns a tree that is no dearer than start, which must be within the hop
// limit, and a lower bound. They meet unless m stops or the layered graph is too
// large. Progress, unless nil, is told the first bounds and each better pair.
func Solve(p levels.Problem, start []int, limits Limits, m *levels.Meter, progress func(lower, upper int64)) (levels.Tree, int64) {
	p.Hops = min(p.Hops, p.N)
	r := newRecord(p, start, progress)
	var g *levels.Graph
	deep := p.Hops > 2
	searchable := !deep || int64(p.N)*int64(p.N)*int64(p.Hops-1) <= int64(limits.Arcs)
	for _, stage := range []struct {
		wanted bool
		run    func()
	}{
		{true, func() { r.note(p.Cluster(m), 0) }},
		{true, func() { g = r.list(p, limits, m) }},
		{true, func() { g.DropTwins(m) }},
		{true, func() { r.note(g.Improve(r.best.Depths(), m), 0) }},
		{deep, func() { r.span(p, m) }},
		{p.Hops > 4, func() { r.grow(g, m) }},
		{searchable, func() { prove(g, r, usual, limits, m) }},
		{!searchable, func() { r.note(g.Wander(r.best, everyVertex(p.N), 4*m.Spent(), newRand(), m), 0) }},
	} {
		if stage.wanted && r.open() && m.Spend(0) {
			stage.run()
		}
	}
	return r.best, r.lower
}

func everyVertex(n int) []int32 {
	vertices := make([]int32, n)
	for i := range vertices {
		vertices[i] = int32(i + 1)
	}
	return vertices
}

// Greedy returns the greedy tree from start, or a minimum spanning tree if that is
// within the hop limit, and a lower bound.
func Greedy(p levels.Problem, start []int, limits Limits, m *levels.Meter) (levels.Tree, int64) {
	p.Hops = min(p.Hops, p.N)
	r := newRecord(p, start, nil)
	if r.open() {
		if g := r.list(p, limits, m); !m.Stopped() {
			r.note(g.Greedy(r.best, m), 0)
			r.span(p, m)
		}
	}
	return r.best, r.lower
}
