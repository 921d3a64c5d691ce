package setcover

import (
	"math/bits"
	"slices"
)

// maxGraphSets is the most vertices for a [graphSearch].
const maxGraphSets = 1024

// isSmallGraph reports that every element has two holders. The sets are then the
// vertices of a graph and the elements its edges, and the problem is vertex cover,
// of which the linear program knows nothing: it takes half of every set.
func (p *Problem) isSmallGraph() bool {
	for e := range int32(p.Elements()) {
		if p.holders.size(e) != 2 {
			return false
		}
	}
	return p.Sets() <= maxGraphSets
}

// A graphSearch looks for a largest independent set, which is what a smallest vertex
// cover leaves out. It is branch and bound on bit matrices. An independent set has
// at most one vertex of a clique (Tomita and Seki 2003), and unit propagation finds
// cliques that cannot all give one (Li and Quan 2010).
type graphSearch struct {
	*meter
	*findings
	// set gives the set of each vertex. Those with many neighbours come last.
	set        []int32
	neighbours bitMatrix
	chosen     []int32
	// The search with d vertices chosen owns row d of these.
	free, branches bitMatrix

	// The rest is scratch space for the bound.
	cliques bitMatrix
	// unspent lists the cliques that are in no conflict yet. Of those, the forced
	// ones have been left with a single vertex, and the others are waiting.
	unspent, waiting, forced []int32
	alive, needed            []uint64
	// struck has, for each forced clique, the vertices that it was the first to rule out.
	struck bitMatrix
}

// searchGraph improves the cover of f until it is the smallest, and then raises the
// bound to it, unless the meter stops. Between pauses, f may improve by other means.
func searchGraph(p *Problem, f *findings, m *meter) {
	n := p.Sets()
	g := graphSearch{
		meter: m, findings: f, set: p.crowdedLast(), neighbours: newBitMatrix(n, n),
		free: newBitMatrix(n+1, n), branches: newBitMatrix(n+1, n), cliques: newBitMatrix(n, n), struck: newBitMatrix(n, n),
	}
	g.alive, g.needed = make([]uint64, g.free.words), make([]uint64, g.free.words)
	vertex := make([]int32, n)
	for v, s := range g.set {
		vertex[s] = int32(v)
		g.free.row(0)[v>>6] |= 1 << (v & 63)
	}
	for e := range int32(p.Elements()) {
		u, v := vertex[p.Holders(e)[0]], vertex[p.Holders(e)[1]]
		g.neighbours.row(u)[v>>6] |= 1 << (v & 63)
		g.neighbours.row(v)[u>>6] |= 1 << (u & 63)
	}
	m.spend(n*n + 4*p.Entries())
	if g.search(); !m.stopped {
		f.raise(len(f.best))
	}
}

// crowdedLast orders the sets so that each has the most neighbours among those up to it.
func (p *Problem) crowdedLast() []int32 {
	order, degree := whole(p).origin, make([]int32, p.Sets())
	for s := range degree {
		degree[s] = p.members.size(int32(s))
	}
	for last := len(order) - 1; last > 0; last-- {
		for i, s := range order[:last] {
			if degree[s] > degree[order[last]] {
				order[i], order[last] = order[last], s
			}
		}
		for _, e := range p.Members(order[last]) {
			degree[p.Holders(e)[0]]--
			degree[p.Holders(e)[1]]--
		}
	}
	return order
}

// search tries every way to extend g.chosen that could beat the best cover.
func (g *graphSearch) search() {
	depth := int32(len(g.chosen))
	room := len(g.set) - len(g.best) - len(g.chosen) // so many more would only equal it
	if room < 0 {
		cover := slices.Clone(g.set)
		for _, v := range g.chosen {
			cover[v] = absent
		}
		g.offer(slices.DeleteFunc(cover, func(s int32) bool { return s == absent }))
		room = 0
	}
	free, branches := g.free.row(depth), g.branches.row(depth)
	copy(branches, free)
	g.excuse(branches, room)
	for w := len(branches) - 1; w >= 0; w-- {
		for branches[w] != 0 && g.spend(8+len(free)) {
			bit := bits.Len64(branches[w]) - 1
			branches[w] &^= 1 << bit
			free[w] &^= 1 << bit
			v, next := int32(w<<6+bit), g.free.row(depth+1)
			for i, word := range g.neighbours.row(v) {
				next[i] = free[i] &^ word
			}
			g.chosen = append(g.chosen, v)
			g.search()
			g.chosen = g.chosen[:depth]
		}
	}
}

// excuse takes vertices out of rest, of which no more than room are independent.
func (g *graphSearch) excuse(rest []uint64, room int) {
	g.unspent = g.unspent[:0]
	for c := range int32(room) {
		// The row starts as the candidates, and each member strikes out the later
		// ones that are not its neighbours.
		clique, size := g.cliques.row(c), 0
		copy(clique, rest)
		for w := range clique {
			var members uint64
			for clique[w] != 0 {
				bit := bits.TrailingZeros64(clique[w])
				members, size = members|1<<bit, size+1
				for i, word := range g.neighbours.row(int32(w<<6 + bit))[w:] {
					clique[w+i] &= word
				}
			}
			clique[w], rest[w] = members, rest[w]&^members
		}
		if g.spent += int64((size + 1) * (2 + len(rest))); size == 0 {
			return
		}
		g.unspent = append(g.unspent, c)
	}
	for w := range rest {
		for word := rest[w]; word != 0 && len(g.unspent) > 0; word &= word - 1 {
			if bit := bits.TrailingZeros64(word); g.conflicts(int32(w<<6 + bit)) {
				rest[w] &^= 1 << bit
			}
		}
	}
}

// conflicts reports whether, with v, some unspent cliques cannot all give a vertex.
// Then v adds nothing to them, and they are spent.
func (g *graphSearch) conflicts(v int32) bool {
	for i, word := range g.neighbours.row(v) {
		g.alive[i] = ^word
	}
	g.waiting, g.forced = append(g.waiting[:0], g.unspent...), g.forced[:0]
	for before := -1; len(g.forced) > before; {
		before = len(g.forced)
		g.spent += int64(len(g.waiting) * (1 + len(g.alive)))
		kept := g.waiting[:0]
		for _, c := range g.waiting {
			switch g.cliques.common(c, g.alive) {
			case 0:
				g.spendConflict(c)
				return true
			case 1:
				g.force(c)
			default:
				kept = append(kept, c)
			}
		}
		g.waiting = kept
	}
	return false
}

// force takes the one vertex that is alive in clique c.
func (g *graphSearch) force(c int32) {
	var v int32
	for w, word := range g.cliques.row(c) {
		if word &= g.alive[w]; word != 0 {
			v = int32(w<<6 + bits.TrailingZeros64(word))
		}
	}
	struck := g.struck.row(int32(len(g.forced)))
	for w, word := range g.neighbours.row(v) {
		struck[w], g.alive[w] = g.alive[w]&word, g.alive[w]&^word
	}
	g.forced = append(g.forced, c)
	g.spent += int64(4 + 2*len(struck))
}

// spendConflict spends the clique that is left with nothing, and those that did it.
func (g *graphSearch) spendConflict(empty int32) {
	clear(g.needed)
	spend := func(c int32) {
		at := slices.Index(g.unspent, c)
		g.unspent = append(g.unspent[:at], g.unspent[at+1:]...)
		for w, word := range g.cliques.row(c) {
			g.needed[w] |= word &^ g.alive[w]
		}
	}
	spend(empty)
	for i, c := range slices.Backward(g.forced) {
		if g.struck.common(int32(i), g.needed) > 0 {
			spend(c)
		}
	}
}
