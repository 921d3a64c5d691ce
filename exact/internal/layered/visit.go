package layered

import "github.com/twohop/twohop/exact/internal/levels"

// A worker visits one branch after another. What it finds does not depend on its
// earlier visits.
type worker struct {
	ascent
	graph *levels.Graph
	scale scale
	spans []span
	// best is the cheapest tree known to this visit.
	best             levels.Tree
	excess, distance []int64
	level            []int32
}

func newWorker(g *levels.Graph, s scale, t *net) *worker {
	return &worker{
		ascent: ascent{relaxation: newRelaxation(t), most: s.most, share: make([]float64, t.nodes()-t.n)},
		graph:  g, scale: s, spans: make([]span, t.n+1), distance: make([]int64, t.nodes()), level: make([]int32, t.n+1),
	}
}

// tighten raises the bound of the worker's net, shrinks the net and seeks trees in
// it. It reports whether a cheaper tree may still be there.
func (w *worker) tighten(quotes []quote, e effort, m *levels.Meter, afterStretch func()) (open bool) {
	if !w.reduce(m) {
		return false
	}
	w.begin(quotes, e.gait)
	var credit int64 // seeking trees may take twice the work of climbing
	for idle := 0; idle < e.idle && !m.Stopped(); {
		before, start := w.ascent.best, m.Spent()
		w.climb(e.steps, w.ceiling(), w.target(), m)
		if credit += 2 * (m.Spent() - start); credit > 0 && w.ascent.best <= w.ceiling() && e.promise > 0 {
			start = m.Spent()
			w.seekTree(e.promise, m)
			credit -= m.Spent() - start
		}
		slack := w.ceiling() - w.ascent.best
		if slack < 0 {
			return false
		}
		if !m.Stopped() {
			w.excess = w.excesses(w.excess)
			w.dropDear(w.excess, slack, w.distance)
			if !w.reduce(m) {
				return false
			}
		}
		afterStretch()
		if idle++; float64(w.ascent.best-before) > e.gain*float64(w.target()-before) {
			idle = 0
		} else {
			w.weight = max(w.weight/2, 0.01)
		}
	}
	return true
}

func (w *worker) ceiling() int64 { return w.scale.ceiling(w.best.Cost) }

func (w *worker) lower() int64 { return w.scale.lower(w.ascent.best, w.best.Cost) }

// target is a little above the cost of the best tree.
func (w *worker) target() int64 { return w.scale.scaled(w.best.Cost-w.scale.offset) + 1 }

// reduce drops the dominated arcs, and reports whether the net still needs a
// search. It does not once every depth is settled, for Hang then finds the best.
func (w *worker) reduce(m *levels.Meter) bool {
	if !w.dropDominated(w.graph, w.spans, m) {
		return false
	}
	for v, s := range w.spans {
		if w.level[v] = s.most; s.least < s.most {
			return true
		}
	}
	w.best = w.best.Cheaper(w.graph.Hang(w.level, m))
	return m.Stopped()
}

// seekTree rounds the shares to levels, and improves the tree if it is promising.
func (w *worker) seekTree(promise float64, m *levels.Meter) {
	for v := int32(1); v <= w.n; v++ {
		depth, sum := w.spans[v].least, 0.0
		for ; depth < w.spans[v].most; depth++ {
			if sum += w.share[w.node(v, depth)]; sum > 0.5 {
				break
			}
		}
		w.level[v] = depth
	}
	t := w.graph.Hang(w.level, m)
	if float64(t.Cost-w.best.Cost) < promise*float64(w.best.Cost-w.lower()) {
		t = w.graph.Improve(w.level, m)
	}
	w.best = w.best.Cheaper(t)
}

// hopeful returns the vertices that were taken above the last depth of late.
func (w *worker) hopeful() (vertices []int32) {
	for v := int32(1); v <= w.n; v++ {
		sum := 0.0
		for depth := int32(1); depth < w.hops; depth++ {
			sum += w.share[w.node(v, depth)]
		}
		if sum > 0.01 {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// divide returns two choices that part the net's trees: a vertex is at most so
// deep, or deeper. It takes the split that the shares leave most in doubt, and
// prefers nodes on which much depends.
func (w *worker) divide(before *choice) [2]*choice {
	var vertex, cut int32
	top := -1.0
	for v := int32(1); v <= w.n; v++ {
		sum := 0.0
		for depth := w.spans[v].least; depth < w.spans[v].most; depth++ {
			node := w.node(v, depth)
			sum += w.share[node]
			doubt := max(min(sum, 1-sum), 0) + 1e-6
			if score := doubt * float64(w.worth[node]+1) * float64(len(w.offers[node])+1); w.alive(node) && score > top {
				vertex, cut, top = v, depth, score
			}
		}
	}
	return [2]*choice{{vertex, span{1, cut}, before}, {vertex, span{cut + 1, w.hops}, before}}
}
