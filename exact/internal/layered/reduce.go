package layered

import "github.com/twohop/twohop/exact/internal/levels"

// A span is the least and the greatest depth that a vertex can still have.
type span struct{ least, most int32 }

// spans fills in the span of each vertex, and reports whether each has one.
func (t *net) spans(spans []span) bool {
	for v := int32(1); v <= t.n; v++ {
		s := span{1, t.hops}
		for s.least <= s.most && !t.alive(t.node(v, s.least)) {
			s.least++
		}
		if s.least > s.most {
			return false
		}
		for !t.alive(t.node(v, s.most)) {
			s.most--
		}
		spans[v] = s
	}
	return true
}

// dropDominated removes the arcs that no tidy tree has, and reports whether each
// vertex has one left. It leaves spans up to date.
//
// In a tidy tree each vertex hangs on the first of its parents that is less deep
// than itself. An optimal tree with the least sum of depths stays so when it is
// made tidy, so the search need look at no other. Hence an arc goes if an earlier
// parent is sure to be less deep than its head.
func (t *net) dropDominated(g *levels.Graph, spans []span, m *levels.Meter) bool {
	for before := -1; t.spans(spans); {
		if len(t.arcs) == before || !m.Spend(4*len(t.arcs)) {
			return true
		}
		before = len(t.arcs)
		var last, cleared int32 // no parent of last before the rank cleared is sure
		var parents []levels.Link
		var depth int32
		t.keep(func(head, _ int32, a arc) bool {
			if head != last {
				last, cleared, parents, depth = head, 0, g.Parents[t.vertex(head)], (head-1)/t.n+1
			}
			for depth > 1 && cleared < a.rank && spans[parents[cleared].End].most >= depth {
				cleared++
			}
			return depth == 1 || cleared >= a.rank
		})
	}
	return false
}

// dropDear removes each arc that cannot be reached from the root for an excess of
// at most slack. The arcs of a path enter different vertices, so their excesses
// all add to the bound of a tree that has them.
func (t *net) dropDear(excess []int64, slack int64, distance []int64) {
	for node := range distance {
		distance[node] = slack
	}
	distance[0] = 0
	t.keep(func(head, i int32, a arc) bool {
		d := distance[a.tail] + excess[i]
		distance[head] = min(distance[head], d)
		return d <= slack
	})
}

// A choice confines a vertex to a span, on top of the choices before it.
type choice struct {
	v int32
	span
	before *choice
}

// confine removes the nodes that the choices rule out. It overwrites spans.
func (t *net) confine(c *choice, spans []span) {
	for v := int32(1); v <= t.n; v++ {
		spans[v] = span{1, t.hops}
	}
	for ; c != nil; c = c.before {
		spans[c.v] = span{max(spans[c.v].least, c.least), min(spans[c.v].most, c.most)}
	}
	t.keep(func(head, _ int32, _ arc) bool {
		v := t.vertex(head)
		return t.node(v, spans[v].least) <= head && head <= t.node(v, spans[v].most)
	})
}
