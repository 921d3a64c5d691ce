package solver

import (
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// The plateau of a (1+1) EA that makes single swaps on 2-hop trees is searched by
// the sets of the root's children. Ties take a grandchild to each of its cheapest
// parents, so one set stands for a number of trees that is exponential in n.

func (p *plateau) onlySingleSwaps() bool {
	if !p.onTree() || p.in.Hops() != problem.DefaultHops {
		return false
	}
	outcomes, few := p.law.Outcomes(p.in.N())
	several := func(c flips.Count) bool { return c.Ones == c.Zeros && c.Ones > 1 }
	return few && slices.Contains(outcomes, flips.Count{Ones: 1, Zeros: 1}) && !slices.ContainsFunc(outcomes, several)
}

// closedUnderSwaps is closed for such a run.
func (p *plateau) closedUnderSwaps() bool {
	t, _ := p.population[0].Edges.Tree()
	for p.add(Member{Point: Point{Vertices: t.RootChildren()}}); len(p.queue) > 0; {
		if p.take(); !p.spend(int64(p.y.bits()*p.y.ones()/2)) || !p.swapsStay(p.y.Vertices) {
			return false
		}
	}
	return true
}

// swapsStay reports whether no swap improves a tree of the plateau in which the
// root's children are s. It adds the sets that ties lead to.
func (p *plateau) swapsStay(s problem.VertexSet) bool {
	var children []int
	for v, chosen := range s {
		if chosen {
			children = append(children, v)
		}
	}
	// least[v] is the weight of the cheapest edge from v to another child of the root,
	// and only[v] is that child, if no other is as cheap.
	least, only := slices.Repeat([]int64{math.MaxInt64}, len(s)), make([]int, len(s))
	bound := make([]int, len(s)) // the grandchildren that a child cannot shed at no cost
	cost := int64(0)
	for v := 1; v < len(s); v++ {
		for _, child := range children {
			if weight := p.in.Weight(v, child); child != v && weight < least[v] {
				least[v], only[v] = weight, child
			} else if child != v && weight == least[v] {
				only[v] = problem.Root
			}
		}
		if s[v] {
			cost += p.in.Weight(v, problem.Root)
		} else {
			cost += least[v]
			bound[only[v]]++
		}
	}
	stays := cost == p.population[0].Fitness.Second.Base
	// A swap that takes an edge of weight gained for one of weight lost moves these
	// vertices to or from the root.
	swap := func(gained, lost int64, moved ...int) {
		if stays = stays && gained >= lost; stays && gained == lost {
			next := Point{Vertices: slices.Clone(s)}
			for _, v := range moved {
				next.Vertices[v] = !s[v]
			}
			p.add(Member{Point: next})
		}
	}
	for v := 1; v < len(s); v++ {
		toRoot := p.in.Weight(v, problem.Root)
		if s[v] {
			if bound[v] == 0 {
				swap(least[v], toRoot, v)
			}
			continue
		}
		swap(toRoot, least[v], v)
		for _, child := range children { // a branch of two turns over
			if p.in.Weight(v, child) == least[v] && (bound[child] == 0 || bound[child] == 1 && only[v] == child) {
				swap(toRoot, p.in.Weight(child, problem.Root), v, child)
			}
		}
	}
	return stays
}
