package levels

import "math/rand/v2"

// Wander is an iterated local search from t, for about the given work. It forces
// one of the hopeful vertices onto another level, lets those nearby react, and goes
// back if the tree is then dearer. What it returns may tie with t and yet differ.
func (g *Graph) Wander(t Tree, hopeful []int32, work int64, rng *rand.Rand, m *Meter) Tree {
	w := wanderer{layout: newLayout(g, t.Depths()), movable: make([]bool, g.N+1), queued: make([]bool, g.N+1)}
	for _, v := range hopeful {
		w.movable[v] = true
	}
	for end := m.Spent() + work; m.Spent() < end && len(hopeful) > 0 && !m.Stopped(); {
		sink(w.level, t, g.Hops)
		w.focus(spares, t, m)
		// The lists in focus go stale as the tree changes.
		for kicks := 0; kicks < len(hopeful) && w.charge(m) && m.Spent() < end; kicks++ {
			v, to := hopeful[rng.IntN(len(hopeful))], 1+rng.Int32N(int32(g.Hops-1))
			if to >= w.level[v] {
				to++
			}
			w.kick(v, to)
		}
		t = g.Hang(w.level, m).Cheaper(t)
	}
	return t
}

type wanderer struct {
	*layout
	movable, queued []bool
	queue           []int32
}

func (w *wanderer) kick(v, to int32) {
	before := w.cost
	w.move(v, to)
	w.pinned = v
	w.react()
	w.pinned = 0
	if w.cost > before {
		w.undo(0)
	}
	w.journal = w.journal[:0]
}

// react tries the moves of those whom the journal's changes concern, until none saves.
func (w *wanderer) react() {
	for read := 0; ; {
		for ; read < len(w.journal); read++ {
			e := w.journal[read]
			w.wake(e.v)
			w.wake(e.up.End)
			w.wake(w.up[e.v].End)
		}
		if len(w.queue) == 0 {
			return
		}
		v := w.queue[0]
		w.queue, w.queued[v] = w.queue[1:], false
		if v != w.pinned {
			w.tryMoves(v)
		}
	}
}

// wake queues v and its children, who might take its place.
func (w *wanderer) wake(v int32) {
	if v == 0 || w.queued[v] || !w.movable[v] && int(w.level[v]) == w.Hops {
		return
	}
	w.queue, w.queued[v] = append(w.queue, v), true
	if int(w.level[v]) == w.Hops {
		return
	}
	w.work += len(w.children[v])
	for _, child := range w.children[v] {
		if w.up[child.End].End == v && int(w.level[child.End]) == w.Hops {
			w.wake(child.End)
		}
	}
}
