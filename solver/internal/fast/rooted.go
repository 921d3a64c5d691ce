package fast

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

// rooted is a spanning tree, kept so that swaps can be drawn from it and |V_d|
// follows from a swap at once.
type rooted struct {
	nodes []node
	near  int // the vertices at depth 1 or 2
	// cuts holds the arc (u, v) for each vertex u below the edge from v to its
	// parent, v itself included. They are ordered by u, and then upwards.
	cuts []arc
	// lines[u] packs u and its ancestors, 16 bits each. At maxDepth, u drops out.
	lines []uint64
}

// childXor, the exclusive or of the children, names an only child.
type node struct{ parent, children, childXor uint16 }

func (t *rooted) parent(v int) int { return int(t.nodes[v].parent) }

// build makes t of a graph that is a spanning tree.
func (t *rooted) build(g *graph) {
	t.reset(g.n)
	for _, a := range g.arcs {
		t.link(a.tail(), a.head(), 1)
	}
	t.orient()
	t.listCuts()
}

// buildAfter makes t of x and some flips, but for its cuts and lines. It reports false if they
// leave no spanning tree.
func (t *rooted) buildAfter(x *rooted, flips []flip) bool {
	t.reset(len(x.nodes) - 1)
	for v := 1; v < len(x.nodes); v++ {
		t.link(v, x.parent(v), 1)
		t.link(x.parent(v), v, 1)
	}
	for _, f := range flips {
		t.link(f.u, f.v, f.step)
		t.link(f.v, f.u, f.step)
	}
	return t.orient()
}

func (t *rooted) reset(n int) {
	t.nodes, t.near = slices.Grow(t.nodes[:0], n+1)[:n+1], 0
	clear(t.nodes)
}

// link adds or removes a neighbour of v. Until orient, a node's parent is the
// exclusive or of its neighbours, and its children are their number.
func (t *rooted) link(v, neighbour, step int) {
	t.nodes[v].parent ^= uint16(neighbour)
	t.nodes[v].children += uint16(step)
}

// orient strips leaves, which leaves each vertex with its parent for a neighbour.
func (t *rooted) orient() (spanning bool) {
	left := len(t.nodes) - 1
	for leaf := range t.nodes {
		for v := leaf; v != problem.Root && t.nodes[v].children == 1; v = t.parent(v) {
			t.nodes[v].children = 0
			t.link(t.parent(v), v, -1)
			left--
		}
	}
	if left > 0 {
		return false
	}
	for v := 1; v < len(t.nodes); v++ {
		p := &t.nodes[t.parent(v)]
		p.children++
		p.childXor ^= uint16(v)
		t.near += count(p.parent == problem.Root)
	}
	return true
}

func (t *rooted) listCuts() {
	t.cuts, t.lines = t.cuts[:0], slices.Grow(t.lines[:0], len(t.nodes))[:len(t.nodes)]
	for u := 1; u < len(t.nodes); u++ {
		t.cuts = t.appendCuts(t.cuts, u)
	}
}

// appendCuts also sets the line of u.
func (t *rooted) appendCuts(cuts []arc, u int) []arc {
	var line uint64
	for v := u; v != problem.Root; v = t.parent(v) {
		cuts, line = append(cuts, arcOf(u, v)), line<<16|uint64(v)
	}
	t.lines[u] = line
	return cuts
}

// relistLeaf follows the move of the leaf whose cuts begin at the given position.
func (t *rooted) relistLeaf(at int) {
	leaf, end := t.cuts[at].tail(), at+1
	for end < len(t.cuts) && t.cuts[end].tail() == leaf {
		end++
	}
	var space [maxDepth]arc
	t.cuts = slices.Replace(t.cuts, at, end, t.appendCuts(space[:0], leaf)...)
}

func (t *rooted) rehang(v, parent int) {
	x := &t.nodes[v]
	from, to := &t.nodes[x.parent], &t.nodes[parent]
	t.near += count(to.parent == problem.Root) - count(from.parent == problem.Root) +
		int(x.children)*(count(parent == problem.Root)-count(x.parent == problem.Root))
	from.children--
	from.childXor ^= uint16(v)
	to.children++
	to.childXor ^= uint16(v)
	x.parent = uint16(parent)
}

// repairs returns |V_d|, or 2 if it is more. It looks first for a far vertex at or
// under the hints.
func (t *rooted) repairs(hints ...int) (size, fork int) {
	far := len(t.nodes) - 1 - t.near
	if far == 0 {
		return 0, problem.Root
	}
	for i := 0; fork == problem.Root; i++ {
		if i < len(hints) {
			fork = t.forkAbove(hints[i])
		} else {
			fork = t.forkAbove(i - len(hints) + 1)
		}
	}
	// One vertex mends itself, its parent and its children. So it is the fork, or one
	// or two steps down a path from there, and nothing else is far.
	x := t.nodes[fork]
	for passed := 0; passed+int(x.children) != far; passed++ {
		if passed == 2 || x.children != 1 {
			return 2, fork
		}
		x = t.nodes[x.childXor]
	}
	return 1, fork
}

// forkAbove returns the vertex at depth 2 that is v or above it, if that has
// children, and otherwise the root.
func (t *rooted) forkAbove(v int) int {
	for t.parent(t.parent(v)) != problem.Root {
		v = t.parent(v)
	}
	return v & -(count(t.parent(v) != problem.Root) & count(t.nodes[v].children > 0))
}

func (t *rooted) tree() problem.Tree {
	parents := make(problem.Tree, len(t.nodes))
	for v := range parents {
		parents[v] = t.parent(v)
	}
	return parents
}
