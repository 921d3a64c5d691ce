package levels

import (
	"cmp"
	"slices"
)

// A Link is an edge, seen from one of its ends.
type Link struct {
	Weight int64
	End    int32
}

// A Graph lists the parents that each vertex might want.
type Graph struct {
	Problem
	// Parents[v] has the vertices that are nearer to v than the root is, by weight
	// and then by number, and last the root. No other is of use, for the root
	// would cost no more and leave v less deep.
	Parents [][]Link
	// Omitted[v] is the least weight of a vertex for which Parents[v] had no room,
	// or else None.
	Omitted []int64
}

// None stands for the weight of an edge that is not there.
const None = -1

// NewGraph lists at most width parents for each vertex, besides the root. It
// weighs every pair, and if m stops first, the graph is good only for Floor.
func NewGraph(p Problem, width, jobs int, m *Meter) *Graph {
	const rowsPerTask = 64
	g := &Graph{p, make([][]Link, p.N+1), make([]int64, p.N+1)}
	m.Each(p.N/rowsPerTask+1, jobs, func(_, task int, m *Meter) {
		var row []Link
		for v := max(task*rowsPerTask, 1); v < (task+1)*rowsPerTask && v <= p.N && m.Spend(4*weighing*p.N); v++ {
			row, g.Omitted[v] = p.nearest(v, width+1, row[:0]), None
			if len(row) > width {
				row, g.Omitted[v] = row[:width], row[width].Weight
			}
			g.Parents[v] = slices.Concat(row, []Link{{p.Weight(0, v), 0}})
		}
	})
	return g
}

// nearest fills row with the first count vertices that are nearer to v than the root.
func (p Problem) nearest(v, count int, row []Link) []Link {
	below := p.Weight(0, v)
	for u := 1; u <= p.N; u++ {
		if u == v {
			continue
		}
		if w := p.Weight(v, u); w < below {
			if row = append(row, Link{w, int32(u)}); len(row) == 2*count {
				slices.SortFunc(row, compareLinks)
				row, below = row[:count], row[count-1].Weight
			}
		}
	}
	slices.SortFunc(row, compareLinks)
	return row[:min(count, len(row))]
}

func compareLinks(a, b Link) int {
	if a.Weight != b.Weight {
		return cmp.Compare(a.Weight, b.Weight)
	}
	return int(a.End - b.End)
}

// Least returns the least that v can pay for a parent.
func (g *Graph) Least(v int) int64 {
	if g.Omitted[v] == None {
		return g.Parents[v][0].Weight
	}
	return min(g.Parents[v][0].Weight, g.Omitted[v])
}

// Floor returns the sum of what each vertex must pay, which is a lower bound.
func (g *Graph) Floor() (sum int64) {
	for v, parents := range g.Parents {
		if len(parents) > 0 {
			sum += g.Least(v)
		}
	}
	return sum
}

// Hang returns the cheapest tree in which each parent has a lower level than its
// child. If m stops, it looks at listed parents only.
func (g *Graph) Hang(level []int32, m *Meter) Tree {
	t := Tree{Parent: make([]int, g.N+1)}
	lower := map[int32][]int{} // the vertices below each level, once they are needed
	for v := 1; v <= g.N; v++ {
		rank := firstBelow(g.Parents[v], level, level[v])
		best := g.Parents[v][rank]
		if m.Spend(rank+8) && best.End == 0 && level[v] > 1 && g.Omitted[v] != None {
			if lower[level[v]] == nil {
				lower[level[v]] = verticesBelow(level, level[v])
			}
			candidates := lower[level[v]]
			m.Spend(weighing * len(candidates))
			if near := g.nearestOf(candidates, v, best.Weight); near.End != None {
				best = Link{near.Weight, int32(candidates[near.End])}
			}
		}
		t.Parent[v], t.Cost = int(best.End), t.Cost+best.Weight
	}
	return t
}

func verticesBelow(level []int32, below int32) (vertices []int) {
	for v, l := range level {
		if l < below {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// firstBelow returns the place of the first link to a level below the given one.
// The links end with the root's.
func firstBelow(links []Link, level []int32, below int32) int {
	if below == 1 {
		return len(links) - 1
	}
	rank := 0
	for level[links[rank].End] >= below {
		rank++
	}
	return rank
}

// DropTwins takes off all lists each vertex that lies at the same place as a lower
// one: at weight 0 from it, and with the same weight to every other. Two such can
// change places in a tree, so let the lower be no deeper; it can then take the
// other's children. This spares a search many trees that tie.
func (g *Graph) DropTwins(m *Meter) {
	twin := make([]bool, g.N+1)
	for v := 1; v <= g.N && !m.Stopped(); v++ {
		u := int(g.Parents[v][0].End)
		if u == 0 || u > v || g.Parents[v][0].Weight > 0 {
			continue
		}
		w := 0
		for w <= g.N && (w == u || w == v || g.Weight(u, w) == g.Weight(v, w)) {
			w++
		}
		twin[v] = w > g.N
		m.Spend(2 * weighing * w)
	}
	for v, parents := range g.Parents {
		g.Parents[v] = slices.DeleteFunc(parents, func(l Link) bool { return twin[l.End] })
	}
}
