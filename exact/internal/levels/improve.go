package levels

import "slices"

const (
	// spares is how many usable parents each vertex keeps in view during a pass.
	spares = 4
	// partners is with how many near vertices each tries to exchange its level.
	partners = 6
)

// A layout is a level for each vertex and the tree that follows, with a journal
// by which a change can be taken back.
type layout struct {
	*Graph
	level []int32
	up    []Link // each vertex's edge to its parent
	cost  int64
	// parents holds the nearest of Graph.Parents and the root, and children the
	// same edges from their other ends.
	parents, children [][]Link
	journal           []entry
	// pinned, unless 0, is a vertex that no exchange may move.
	pinned int32
	work   int
}

// An entry is what a vertex was before a change.
type entry struct {
	v, level int32
	up       Link
}

func newLayout(g *Graph, level []int32) *layout {
	return &layout{
		Graph: g, level: slices.Clone(level), up: make([]Link, g.N+1),
		parents: make([][]Link, g.N+1), children: make([][]Link, g.N+1),
	}
}

// Improve returns a tree that is no dearer than Hang's. It moves one vertex to
// another level, or exchanges the levels of two near ones, while that saves.
func (g *Graph) Improve(level []int32, m *Meter) Tree {
	l, best := newLayout(g, level), g.Hang(level, m)
	for pass, idle := 0, 0; idle < min(g.Hops-1, 2) && !m.Stopped(); pass++ {
		l.focus(spares, best, m)
		for v := int32(1); int(v) <= g.N && l.charge(m); v++ {
			l.tryMoves(v)
			l.journal = l.journal[:0]
		}
		idle++
		if t := g.Hang(l.level, m); t.Cost < best.Cost {
			best, idle = t, 0
		}
		// A tree has many layouts, and each allows other moves.
		if l.level = best.Depths(); pass%2 == 0 || g.Hops == 2 {
			sink(l.level, best, g.Hops)
		}
	}
	return best
}

// sink gives each vertex the highest level that leaves room for those below it.
func sink(level []int32, t Tree, hops int) {
	for v := 1; v < len(level); v++ {
		level[v] = int32(hops)
	}
	for v := 1; v < len(level); v++ {
		for u := v; t.Parent[u] != 0 && level[t.Parent[u]] >= level[u]; u = t.Parent[u] {
			level[t.Parent[u]] = level[u] - 1
		}
	}
}

// focus hangs every vertex, and cuts its list after so many usable parents. The
// edges of t stay in view even if the graph omits them.
func (l *layout) focus(usable int, t Tree, m *Meter) {
	for v := range l.children {
		l.children[v] = l.children[v][:0]
	}
	l.cost = 0
	for v := int32(1); int(v) <= l.N && l.charge(m); v++ {
		all, kept, left := l.Parents[v], l.parents[v][:0], usable
		for _, link := range all[:len(all)-1] {
			kept = append(kept, link)
			if l.level[link.End] < max(l.level[v], 2) {
				if left--; left == 0 {
					break
				}
			}
		}
		if u := t.Parent[v]; u != 0 && left == usable && l.Omitted[v] != None {
			kept = append(kept, Link{l.Weight(int(v), u), int32(u)})
		}
		for _, link := range kept {
			l.children[link.End] = append(l.children[link.End], Link{link.Weight, v})
		}
		l.parents[v] = append(kept, all[len(all)-1])
		l.up[v] = l.parents[v][firstBelow(l.parents[v], l.level, l.level[v])]
		l.cost += l.up[v].Weight
		l.work += 4 * len(l.parents[v])
	}
}

func (l *layout) charge(m *Meter) bool {
	work := l.work
	l.work = 0
	return m.Spend(work)
}

// tryMoves makes each move of v that saves.
func (l *layout) tryMoves(v int32) {
	// Far more levels than these would cost time and seldom help.
	const reach = 3
	for to := max(l.level[v]-reach, 1); to <= min(l.level[v]+reach, int32(l.Hops)); to++ {
		if before, mark := l.cost, len(l.journal); to != l.level[v] {
			if l.move(v, to); l.cost >= before {
				l.undo(mark)
			}
		}
	}
	exchange := func(u int32) {
		if mine, theirs := l.level[v], l.level[u]; u != 0 && u != l.pinned && theirs < mine {
			before, mark := l.cost, len(l.journal)
			l.move(v, theirs)
			if l.move(u, mine); l.cost >= before {
				l.undo(mark)
			}
		}
	}
	exchange(l.up[v].End)
	for _, link := range l.parents[v][:min(partners, len(l.parents[v]))] {
		exchange(link.End)
	}
}

// move puts v on another level, and hangs anew all whom that concerns.
func (l *layout) move(v, to int32) {
	from := l.level[v]
	l.hang(v, to)
	l.work += len(l.children[v])
	for _, child := range l.children[v] {
		switch u := child.End; {
		case to < from && to < l.level[u] && child.Weight < l.up[u].Weight:
			l.set(u, l.level[u], Link{child.Weight, v})
		case to > from && to >= l.level[u] && l.up[u].End == v:
			l.hang(u, l.level[u])
		}
	}
}

func (l *layout) hang(v, level int32) {
	rank := firstBelow(l.parents[v], l.level, level)
	l.set(v, level, l.parents[v][rank])
	l.work += rank
}

func (l *layout) set(v, level int32, up Link) {
	l.journal = append(l.journal, entry{v, l.level[v], l.up[v]})
	l.cost += up.Weight - l.up[v].Weight
	l.level[v], l.up[v] = level, up
	l.work += 4
}

// undo takes back the changes since the journal had the given length.
func (l *layout) undo(length int) {
	for _, e := range slices.Backward(l.journal[length:]) {
		l.cost += e.up.Weight - l.up[e.v].Weight
		l.level[e.v], l.up[e.v] = e.level, e.up
	}
	l.journal = l.journal[:length]
}
