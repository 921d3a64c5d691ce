package fast

import "github.com/twohop/twohop/problem"

// A flip adds (step 1) or removes (step -1) the edge between u and v, u < v.
type flip struct{ u, v, step int }

func flipOf(u, v, step int) flip { return flip{min(u, v), max(u, v), step} }

// An offspring is a list of flips, with the measures that cost nothing to know.
type offspring struct {
	flips []flip
	size  int
	cost  int64
}

// A member is a point of the population, kept so that N_{d>2} follows from the
// flips. A hub is a neighbour of the root, and a far vertex is one that counts in
// N_{d>2}.
type member struct {
	graph
	cost      int64
	hubs, far int

	// The three tables below share this memory, and are copied in one go.
	tables []uint16
	cover  []uint16 // how many hubs are v or next to v; 0 means far
	order  []uint16 // the hubs first, the far vertices last
	place  []uint16 // the inverse of order

	seat int
	keys keySet
	tree rooted // for keySet.swaps only
	// Under a law, the share of the removals, and that of all the keys.
	removalShare, keyShare float64

	*scratch
}

// scratch is working memory that the members of a population share.
type scratch struct {
	around []int
	bumps  []bump
	turned []bool // the offspring flips the edge to the root
}

type bump struct{ v, step int }

func emptyMember(n int, s *scratch) *member {
	x := &member{graph: graph{n: n}, tables: make([]uint16, 3*(n+1)), scratch: s}
	x.cover, x.order, x.place = x.tables[:n+1], x.tables[n+1:2*n+1], x.tables[2*n+2:]
	return x
}

// newMember takes over the memory of first.
func newMember(first *problem.EdgeSet, cost int64) *member {
	n := first.N()
	x := emptyMember(n, &scratch{turned: make([]bool, n+1)})
	x.matrix, x.size, x.cost, x.far = first, first.Size(), cost, n
	for v := 1; v <= n; v++ {
		x.order[v-1], x.place[v] = uint16(v), uint16(v-1)
	}
	for v := range first.Neighbours(problem.Root) {
		x.shiftHub(v, 1)
	}
	x.compact()
	return x
}

func (x *member) copyFrom(y *member) {
	x.graph.copyFrom(&y.graph)
	x.cost, x.hubs, x.far = y.cost, y.hubs, y.far
	copy(x.tables, y.tables)
}

// isHub and isFar take a vertex other than the root.
func (x *member) isHub(v int) bool { return int(x.place[v]) < x.hubs }
func (x *member) isFar(v int) bool { return x.cover[v] == 0 }

func (x *member) farVertices() []uint16 { return x.order[x.n-x.far:] }

// apply makes the flips (direction 1) or takes them back (direction -1).
func (x *member) apply(flips []flip, direction int) {
	for _, f := range flips {
		f.step *= direction
		x.toggle(f)
		if f.u == problem.Root {
			x.shiftHub(f.v, f.step)
			continue
		}
		if x.isHub(f.u) {
			x.shiftCover(f.v, f.step)
		}
		if x.isHub(f.v) {
			x.shiftCover(f.u, f.step)
		}
	}
}

// shiftHub makes v a hub (step 1) or ends that (step -1).
func (x *member) shiftHub(v, step int) {
	if step > 0 {
		x.shiftCover(v, step)
		x.moveTo(v, x.hubs)
		x.hubs++
	} else {
		x.hubs--
		x.moveTo(v, x.hubs)
		x.shiftCover(v, step)
	}
	x.around = x.neighbours(x.around, v)
	for _, u := range x.around {
		x.shiftCover(u, step)
	}
}

func (x *member) shiftCover(v, step int) {
	if x.isFar(v) {
		x.moveTo(v, x.n-x.far)
		x.far--
	}
	if x.cover[v] += uint16(step); x.isFar(v) {
		x.far++
		x.moveTo(v, x.n-x.far)
	}
}

// moveTo lets v change places with the vertex at the given place in order.
func (x *member) moveTo(v, place int) {
	u := x.order[place]
	x.order[x.place[v]], x.place[u] = u, x.place[v]
	x.order[place], x.place[v] = uint16(v), uint16(place)
}

// farAfter returns N_{d>2} of the offspring, and leaves x as it is.
func (x *member) farAfter(flips []flip) int {
	bumps := x.bumps[:0]
	for _, f := range flips {
		if f.u == problem.Root {
			x.turned[f.v] = true
			bumps = append(bumps, bump{f.v, f.step})
			x.around = x.neighbours(x.around, f.v)
			for _, u := range x.around {
				bumps = append(bumps, bump{u, f.step})
			}
		}
	}
	hubAfter := func(v int) bool { return x.isHub(v) != x.turned[v] }
	for _, f := range flips {
		if f.u == problem.Root {
			continue
		}
		if hubAfter(f.u) {
			bumps = append(bumps, bump{f.v, f.step})
		}
		if hubAfter(f.v) {
			bumps = append(bumps, bump{f.u, f.step})
		}
	}
	x.bumps = bumps

	far := x.far
	for _, b := range bumps {
		far -= count(x.isFar(b.v))
		x.cover[b.v] += uint16(b.step)
		far += count(x.isFar(b.v))
	}
	for _, b := range bumps {
		x.cover[b.v] -= uint16(b.step)
		x.turned[b.v] = false
	}
	return far
}

// farAtMost reports whether the offspring has N_{d>2} ≤ limit. Each edge brings
// at most one vertex near, which settles many cases without a look at the flips.
func (x *member) farAtMost(y *offspring, limit int) bool {
	return limit >= max(x.n-y.size, 0) && x.farAfter(y.flips) <= limit
}

// matches reports whether the offspring y of x is no worse than the rival under
// f = c + m²·N_{d>2}.
func (x *member) matches(y *offspring, rival *member) bool {
	return x.farAtMost(y, rival.far-count(y.cost > rival.cost))
}

func touches(flips []flip, u, v int) bool {
	for _, f := range flips {
		if f.u == u && f.v == v {
			return true
		}
	}
	return false
}
