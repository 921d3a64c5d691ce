package claims

import (
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

var vertexTwoDrops = Claim{
	ID: "vertex-two-drops", Kind: check.VertexSets, MaxN: everyMoveN,
	Statement: "If a vertex set costs more than 3/2·OPT, then one flip gives a cheaper set, or adding a vertex does once at most two of its cheap neighbours have been dropped, each at no change in cost.",
	Step:      func(c check.Case) (check.Case, bool) { return improveVertices(c, false) },
	Check: func(c check.Case) check.Outcome {
		in := c.Instance
		cost, isTree := plain.CheapestWith(in, c.Vertices)
		if !isTree || !aboveRatio(c, cost) {
			return check.Skip()
		}
		flips := []int(nil)
		for drops := 0; drops <= 2 && flips == nil; drops++ {
			for v := 1; v <= in.N() && flips == nil; v++ {
				flips = dropsThenFlip(in, slices.Clone(c.Vertices), cost, v, drops)
			}
		}
		before, _ := in.Decode(c.Vertices)
		if flips == nil {
			return check.Failf("the set costs %d and OPT is %d, yet no two drops lead to a flip that helps", cost, c.Optimum()).
				Showing(check.Drawn("the set's tree", before.Edges()))
		}
		set, cheaper := flipVertices(c, flips...)
		after, _ := in.Decode(set)
		switch {
		case !cheaper:
			return check.Failf("flipping %s gives a cheaper set, and the solver's fitness does not fall", check.Names(c, flips))
		case len(flips) == 3:
			return check.Tightf("the set costs %d and OPT is %d; adding %s helps after dropping %s, and one drop is not enough",
				cost, c.Optimum(), in.Name(flips[2]), check.Names(c, flips[:2])).
				Showing(check.Drawn("before", before.Edges(), flips...), check.Drawn("after", after.Edges(), flips...))
		}
		return check.Pass()
	},
}

// dropsThenFlip returns that many cheap neighbours of v to drop from s at no change in its
// cost, and then v, whose flip lowers it. It returns nil if there are none.
func dropsThenFlip(in *problem.Instance, s problem.VertexSet, cost int64, v, drops int) []int {
	flipping := func(u int) int64 {
		s[u] = !s[u]
		if after, isTree := plain.CheapestWith(in, s); isTree {
			return after
		}
		return none
	}
	if drops == 0 {
		after := flipping(v)
		if s[v] = !s[v]; after < cost {
			return []int{v}
		}
		return nil
	}
	for u := 1; u <= in.N() && !s[v]; u++ {
		if !s[u] || in.Weight(u, v) != 1 {
			continue
		}
		if flipping(u) == cost {
			if rest := dropsThenFlip(in, s, cost, v, drops-1); rest != nil {
				return append([]int{u}, rest...)
			}
		}
		s[u] = true
	}
	return nil
}
