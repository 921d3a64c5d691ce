package layered

import (
	"cmp"
	"container/heap"
	"math/rand/v2"

	"github.com/twohop/twohop/exact/internal/levels"
)

// A branch is the tidy trees that keep to some choices.
type branch struct {
	choices *choice
	// bound holds for those of its trees that are cheaper than the best one known.
	bound int64
	// from is where the visit to its parent ended, or nil to start where the first
	// visit did.
	from *state
}

// A state is what a visit leaves to the next.
type state struct {
	arcs   subset
	quotes []quote
}

// bytes is about the branch's memory. It shares its state with one other.
func (b branch) bytes() int {
	if b.from == nil {
		return 64
	}
	return 128 + 4*cap(b.from.arcs) + 8*cap(b.from.quotes)
}

// branches is a heap with the lowest bound on top.
type branches []branch

func (h branches) Len() int           { return len(h) }
func (h branches) Less(i, j int) bool { return h[i].bound < h[j].bound }
func (h branches) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *branches) Push(b any)        { *h = append(*h, b.(branch)) }
func (h *branches) Pop() any          { return h.last() }

func (h *branches) last() branch {
	n := len(*h) - 1
	b := (*h)[n]
	(*h)[n], *h = branch{}, (*h)[:n]
	return b
}

// A search is a branch and bound. It goes in rounds: a batch of branches is
// visited, each with what was known before the round, and the findings are merged
// in order. So the number of workers changes nothing but the time.
type search struct {
	*record
	plan  plan
	graph *levels.Graph
	scale scale
	// whole is the net at the end of the first visit, and origin that visit's state.
	whole  *net
	origin *state
	// Branches wait in order of their bounds until they fill half the room. Then
	// they go on a stack, which is served first and so stays short. Once the room
	// is full they lose their states too.
	waiting, stack branches
	used, room     int
	workers        []*worker
	// Each round also takes an iterated local search a little further.
	wandered   levels.Tree
	hopeful    []int32
	wanderWork int64
	rng        *rand.Rand
}

// maxBatch is the most branches in a round, and so the most threads of use.
const maxBatch = 32

// prove raises the record's bound to the cost of its tree, unless m stops.
func prove(g *levels.Graph, r *record, p plan, limits Limits, m *levels.Meter) {
	s := &search{record: r, plan: p, graph: g, scale: newScale(g, r.best.Cost), room: limits.Bytes, rng: newRand()}
	s.whole = newNet(g, s.scale, r.best.Cost)
	w := newWorker(g, s.scale, s.whole)
	w.best = r.best
	if !w.tighten(nil, p.first, m, func() { r.note(w.best, w.lower()) }) {
		r.note(w.best, w.best.Cost)
		return
	}
	if r.note(w.best, w.lower()); m.Stopped() {
		return
	}
	s.origin = &state{quotes: w.quotes()}
	s.add(w.children(branch{}, nil))
	s.workers = make([]*worker, max(min(limits.Jobs, maxBatch, s.room/w.bytes()), 1))
	s.wandered, s.hopeful, s.wanderWork = r.best, w.hopeful(), int64(p.firstWander*float64(m.Spent()))
	for r.open() && m.Spend(len(s.stack)) {
		s.round(m)
	}
}

func (s *search) add(children []branch) {
	for _, b := range children {
		if s.used > s.room {
			b.from = nil
		}
		if s.used += b.bytes(); s.used > s.room/2 {
			s.stack = append(s.stack, b)
		} else {
			heap.Push(&s.waiting, b)
		}
	}
}

// batch removes and returns the branches to visit next.
func (s *search) batch() (batch []branch) {
	for len(batch) < maxBatch && len(s.stack)+len(s.waiting) > 0 {
		var b branch
		if len(s.stack) > 0 {
			b = s.stack.last()
		} else {
			b = heap.Pop(&s.waiting).(branch)
		}
		if s.used -= b.bytes(); b.bound <= s.scale.ceiling(s.best.Cost) {
			batch = append(batch, b)
		}
	}
	return batch
}

func (s *search) round(m *levels.Meter) {
	batch := s.batch()
	found, left := make([]levels.Tree, len(batch)), make([][]branch, len(batch))
	before := m.Spent()
	m.Each(1+len(batch), len(s.workers), func(worker, task int, m *levels.Meter) {
		if i := task - 1; i >= 0 {
			found[i], left[i] = s.visit(worker, batch[i], m)
		} else {
			s.wandered = s.graph.Wander(s.wandered.Cheaper(s.best), s.hopeful, s.wanderWork, s.rng, m)
		}
	})
	s.wanderWork = int64(s.plan.laterWander * float64(m.Spent()-before))
	best := s.best.Cheaper(s.wandered)
	for i := range batch {
		best = best.Cheaper(found[i])
		s.add(left[i])
	}
	bound := s.scale.ceiling(best.Cost) + 1
	if len(s.waiting) > 0 {
		bound = min(bound, s.waiting[0].bound)
	}
	for _, b := range s.stack {
		bound = min(bound, b.bound)
	}
	s.note(best, s.scale.lower(bound, best.Cost))
}

// visit returns the best tree known, and the branches that may hold a better one.
func (s *search) visit(worker int, b branch, m *levels.Meter) (levels.Tree, []branch) {
	if !m.Spend(2 * len(s.whole.arcs)) {
		return s.best, []branch{b}
	}
	if s.workers[worker] == nil {
		s.workers[worker] = newWorker(s.graph, s.scale, &net{n: s.whole.n, hops: s.whole.hops})
	}
	w, from := s.workers[worker], cmp.Or(b.from, s.origin)
	w.best = s.best
	w.restore(s.whole, from.arcs)
	w.confine(b.choices, w.spans)
	switch open := w.tighten(from.quotes, s.plan.later, m, func() {}); {
	case !open:
		return w.best, nil
	case m.Stopped():
		return w.best, []branch{b}
	}
	return w.best, w.children(b, &state{w.within(s.whole), w.quotes()})
}

// children divides the branch that the worker has tightened.
func (w *worker) children(b branch, from *state) []branch {
	bound, choices := max(b.bound, w.ascent.best), w.divide(b.choices)
	return []branch{{choices[0], bound, from}, {choices[1], bound, from}}
}

// bytes is about the memory of a worker on this net.
func (w *worker) bytes() int { return 24*len(w.arcs) + 12*len(w.amount) + 64*len(w.prices) }
