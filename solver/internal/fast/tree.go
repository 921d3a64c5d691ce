package fast

import (
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/portable"
)

// treeChain is the edge-based (1+1) EA once it is feasible. It can then accept
// only another 2-hop tree, which differs by j removed and j added edges; each
// such mutation has probability p^(2j)·(1-p)^(m-2j), where p = 1/m.
type treeChain struct {
	alone
	weights
	n   int
	rng *rand.Rand

	parent   problem.Tree
	children []int // the number of them
	anchors  []int // the root, then its children
	anchorAt []int // the position in anchors of each child of the root
	cost     int64

	oneSwap   float64  // the probability of one given swap
	manySwaps float64  // the probability of the class with j ≥ 2
	swaps     binomial // j within that class
	classes   []class  // by len(anchors), filled on demand

	movers []int
	links  []link
}

// A class is the mutations that are tried from a tree with a given number of anchors.
type class struct {
	clock
	manyShare float64 // the share of those with j ≥ 2
}

type link struct{ vertex, parent int }

func newTreeChain(w weights, t problem.Tree, rng *rand.Rand) *treeChain {
	n := t.N()
	m := float64(n * (n + 1) / 2)
	noFlip, swapOdds := portable.Exp(m*portable.LogComplement(1/m)), 1/((m-1)*(m-1))
	c := &treeChain{
		weights: w, n: n, rng: rng,
		parent: t, children: make([]int, n+1), anchors: make([]int, 1, n+1), anchorAt: make([]int, n+1),
		oneSwap: noFlip * swapOdds, classes: make([]class, n+2),
		// Each of j vertices gives up its parent for one of n-1 others.
		swaps: newBinomial(n, float64(n-1)*swapOdds, 2),
	}
	c.manySwaps = noFlip * c.swaps.total()
	for v := 1; v <= n; v++ {
		c.attach(v, t[v])
	}
	return c
}

func (c *treeChain) class() *class {
	k := &c.classes[len(c.anchors)]
	if k.scale == 0 {
		p := float64(float64(c.n*len(c.anchors))*c.oneSwap) + c.manySwaps
		*k = class{newClock(p), c.manySwaps / p}
	}
	return k
}

func (c *treeChain) Advance(limit int64) (spent int64, changed bool) {
	k := c.class()
	for range patience {
		wait := k.wait(c.rng)
		if wait > uint64(limit-spent) {
			return limit, false
		}
		spent += int64(wait)
		if c.rng.Float64() < k.manyShare {
			changed = c.tryManySwaps()
		} else {
			changed = c.tryOneSwap()
		}
		if changed {
			break
		}
	}
	return spent, changed
}

// tryOneSwap draws a vertex and an anchor. Only two shapes of swap are feasible,
// and each is named by one such pair: a leaf takes the anchor for its parent, or,
// where the anchor is its parent already, their two-vertex branch turns over.
func (c *treeChain) tryOneSwap() bool {
	v, anchor := 1+c.rng.IntN(c.n), c.anchors[c.rng.IntN(len(c.anchors))]
	old := c.parent[v]
	switch {
	case c.children[v] > 0 || anchor == v:
		return false
	case anchor != old:
		if c.of(v, anchor) > c.of(v, old) {
			return false
		}
		c.rehang(v, anchor)
	default:
		if old == problem.Root || c.children[old] > 1 || c.of(problem.Root, v) > c.of(problem.Root, old) {
			return false
		}
		c.rehang(v, problem.Root)
		c.rehang(old, v)
	}
	return true
}

// tryManySwaps draws j ≥ 2 vertices, and a new parent for each. Where that is one
// of the vertex's own children, the edge between them stays, and the child takes
// the root instead. Every 2-hop tree that is j swaps away is named exactly once.
func (c *treeChain) tryManySwaps() bool {
	c.movers = distinct(c.movers, c.swaps.draw(c.rng), c.n, c.rng)
	c.links = c.links[:0]
	for _, mover := range c.movers {
		v := mover + 1
		parent := c.rng.IntN(c.n - 1)
		parent += count(parent >= min(v, c.parent[v]))
		parent += count(parent >= max(v, c.parent[v]))
		c.links = append(c.links, link{v, parent})
		if c.parent[parent] == v {
			if slices.Contains(c.movers, parent-1) {
				return false // that edge cannot both stay and go
			}
			c.links = append(c.links, link{parent, problem.Root})
		}
	}
	before := c.cost
	c.exchangeLinks()
	if c.cost <= before && !slices.ContainsFunc(c.links, c.tooDeep) {
		return true
	}
	c.exchangeLinks()
	return false
}

// exchangeLinks applies c.links, and leaves there the links that restore
// the tree.
func (c *treeChain) exchangeLinks() {
	for i, l := range c.links {
		c.links[i].parent = c.parent[l.vertex]
		c.rehang(l.vertex, l.parent)
	}
}

// tooDeep reports whether a rehung vertex, or a child of it, is past two hops.
func (c *treeChain) tooDeep(l link) bool {
	parent := c.parent[l.vertex]
	return parent != problem.Root && (c.parent[parent] != problem.Root || c.children[l.vertex] > 0)
}

func (c *treeChain) rehang(v, parent int) {
	old := c.parent[v]
	c.cost -= c.of(v, old)
	c.children[old]--
	if old == problem.Root {
		last := c.anchors[len(c.anchors)-1]
		c.anchors[c.anchorAt[v]], c.anchorAt[last] = last, c.anchorAt[v]
		c.anchors = c.anchors[:len(c.anchors)-1]
	}
	c.attach(v, parent)
}

func (c *treeChain) attach(v, parent int) {
	c.parent[v] = parent
	c.cost += c.of(v, parent)
	c.children[parent]++
	if parent == problem.Root {
		c.anchorAt[v] = len(c.anchors)
		c.anchors = append(c.anchors, v)
	}
}

func (c *treeChain) Cost() (int64, bool) { return c.cost, true }
func (c *treeChain) Tree() problem.Tree  { return slices.Clone(c.parent) }

func (c *treeChain) Member(int) Member {
	x := emptyMatrix(c.n)
	for v := 1; v <= c.n; v++ {
		x.Flip(v, c.parent[v])
	}
	return Member{Edges: x, Second: Score{Base: c.cost}}
}
