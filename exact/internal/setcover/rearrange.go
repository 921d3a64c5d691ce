package setcover

import (
	"math/rand/v2"
	"slices"
)

// A joinTree is a complete plan in a form that can be rearranged. Nodes are
// numbered as clusters are, but a parent may come before its children.
type joinTree struct {
	*Problem
	children [][2]int32
	borders  [][]contact // in increasing order
	scratch  []contact
}

// A contact is a border element, and how many of its holders the cluster has.
type contact struct{ element, holders int32 }

func newJoinTree(p *Problem, pl plan) *joinTree {
	clusters := p.Sets() + len(pl.joins)
	t := &joinTree{Problem: p, children: make([][2]int32, clusters), borders: make([][]contact, clusters)}
	for s := range int32(p.Sets()) {
		for _, e := range p.Members(s) {
			t.borders[s] = append(t.borders[s], contact{e, 1})
		}
	}
	for i, j := range pl.joins {
		t.children[p.Sets()+i] = [2]int32{j.left, j.right}
		t.borders[p.Sets()+i] = t.merge(nil, t.borders[j.left], t.borders[j.right])
	}
	return t
}

// merge appends the border of the union of two clusters.
func (t *joinTree) merge(border, a, b []contact) []contact {
	for len(a) > 0 && len(b) > 0 {
		switch x, y := a[0], b[0]; {
		case x.element < y.element:
			border, a = append(border, x), a[1:]
		case x.element > y.element:
			border, b = append(border, y), b[1:]
		default:
			if x.holders += y.holders; x.holders < t.holders.size(x.element) {
				border = append(border, x)
			}
			a, b = a[1:], b[1:]
		}
	}
	return append(append(border, a...), b...)
}

// rearranged returns a plan like the complete plan pl, but most likely narrower, and
// whether it fits maxWidth. It is simulated annealing on the tree of joins.
func rearranged(p *Problem, pl plan, sweeps int, rng *rand.Rand, m *meter) (plan, bool) {
	const hot, cold = 750, 150
	t := newJoinTree(p, pl)
	for sweep := 0; sweep < sweeps && !m.stopped; sweep++ {
		t.sweep(hot-(hot-cold)*sweep/sweeps, rng, m)
	}
	m.spend(40 * p.Entries())
	pl = t.plan()
	return pl, !slices.ContainsFunc(pl.joins, func(j join) bool { return len(j.elements) > maxWidth })
}

// sweep tries to turn each ((a, b), c) into ((a, c), b). If the inner cluster gets
// a wider border, each further element is accepted with the given odds in 1,000.
func (t *joinTree) sweep(odds int, rng *rand.Rand, m *meter) {
	const narrow = 8 // not worth the time
	for parent := t.Sets(); parent < len(t.children) && m.spend(4); parent++ {
		draw := rng.Uint64()
		side, pick := draw&1, draw>>1&1
		ab, c := t.children[parent][side], t.children[parent][1-side]
		if int(ab) < t.Sets() || len(t.borders[ab]) < narrow {
			continue
		}
		a, b := t.children[ab][pick], t.children[ab][1-pick]
		t.scratch = t.merge(t.scratch[:0], t.borders[a], t.borders[c])
		m.spent += int64(10 + 2*(len(t.borders[a])+len(t.borders[c])))
		wider := len(t.scratch) - len(t.borders[ab])
		for wider > 0 && rng.IntN(1000) < odds {
			wider--
		}
		if wider <= 0 {
			t.children[ab][1-pick], t.children[parent][1-side] = c, b
			t.borders[ab], t.scratch = t.scratch, t.borders[ab]
		}
	}
}

// plan lists the joins, children first.
func (t *joinTree) plan() plan {
	pl := plan{complete: true}
	// listedIn has the last cluster whose join listed each element.
	listedIn := make([]int32, t.Elements())
	var list func(c int32) int32
	list = func(c int32) int32 {
		if int(c) < t.Sets() {
			return c
		}
		left, right := t.children[c][0], t.children[c][1]
		j := join{left: list(left), right: list(right), border: len(t.borders[c])}
		for _, x := range slices.Concat(t.borders[c], t.borders[left], t.borders[right]) {
			if listedIn[x.element] != c {
				j.elements, listedIn[x.element] = append(j.elements, x.element), c
			}
		}
		pl.joins = append(pl.joins, j)
		return int32(t.Sets() + len(pl.joins) - 1)
	}
	list(int32(len(t.children) - 1))
	return pl
}
