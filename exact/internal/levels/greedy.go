package levels

import "container/heap"

// Greedy starts with each vertex of t on the highest level that it can have. Then
// it fills level 1, level 2 and so on: again and again it lifts to that level the
// vertex that saves most, the lowest if several do. If m stops, it lifts no more.
func (g *Graph) Greedy(t Tree, m *Meter) Tree {
	l := newLayout(g, make([]int32, g.N+1))
	sink(l.level, t, g.Hops)
	l.focus(g.N, t, m)
	for to := int32(1); int(to) < g.Hops && !m.Stopped(); to++ {
		l.fill(to, m)
	}
	return t.Cheaper(g.Hang(l.level, m))
}

// fill lifts vertices to a level. What one saves can only fall as others go
// before it, so an old figure is a bound, and only the best need be renewed.
func (l *layout) fill(to int32, m *Meter) {
	var queue savings
	lift := func(v int32) saving {
		before := l.cost
		l.journal = l.journal[:0]
		l.move(v, to)
		return saving{before - l.cost, v}
	}
	for v := int32(1); int(v) <= l.N && l.charge(m); v++ {
		if l.level[v] > to {
			queue = append(queue, lift(v))
			l.undo(0)
		}
	}
	for heap.Init(&queue); len(queue) > 0 && queue[0].amount > 0 && l.charge(m); {
		old := queue[0]
		if queue[0] = lift(old.v); queue[0].amount < old.amount {
			l.undo(0)
		} else {
			queue[0].amount = 0
		}
		heap.Fix(&queue, 0)
	}
}

type saving struct {
	amount int64
	v      int32
}

// savings is a heap with the greatest on top. It never changes its length.
type savings []saving

func (s savings) Len() int      { return len(s) }
func (s savings) Swap(i, j int) { s[i], s[j] = s[j], s[i] }
func (s savings) Push(any)      {}
func (s savings) Pop() any      { return nil }
func (s savings) Less(i, j int) bool {
	return s[i].amount > s[j].amount || s[i].amount == s[j].amount && s[i].v < s[j].v
}
