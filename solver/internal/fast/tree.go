package fast

import (
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/support/portable"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// treeChain is the edge-based (1+1) EA once it is a 2-hop tree. It can then accept
// only another, which differs by j removed and j added edges.
type treeChain struct {
	alone
	weights
	n   int
	rng *rand.Rand

	parent   problem.Tree
	weight   []int64 // of the edge to the parent
	children []int   // the number of them
	anchors  []int   // the root, then its children
	anchorAt []int   // the position in anchors of each child of the root
	cost     int64

	oneSwap   float64 // the probability of one given swap
	manySwaps float64 // the probability of the class with j ≥ 2
	swaps     counts  // j within that class
	classes   []class // by len(anchors), filled on demand

	movers []int
	links  []link
}

// A class is the mutations that are tried from a tree with a given number of anchors.
type class struct {
	clock
	manyShare float64 // the share of those with j ≥ 2
}

type link struct{ vertex, parent int }

// newTreeChain takes over from a population whose member is a 2-hop tree. It returns
// nil where the slots could outweigh all mutations, which takes a small n.
func newTreeChain(p *population) Chain {
	n, t := p.n, p.Tree()
	c := &treeChain{
		weights: p.weights, n: n, rng: p.rng, parent: t, weight: make([]int64, n+1),
		children: make([]int, n+1), anchors: make([]int, 1, n+1), anchorAt: make([]int, n+1), classes: make([]class, n+2),
	}
	if c.weighSwaps(p.law); c.chance(n+1) > 1 {
		return nil
	}
	for v := 1; v <= n; v++ {
		c.attach(v, t[v], c.of(v, t[v]))
	}
	return c
}

// weighSwaps sets the probabilities. For j ≥ 2, each of j vertices gives up its
// parent for one of n−1 others, which makes C(n, j)·(n−1)^j slots.
func (c *treeChain) weighSwaps(law *flips.Law) {
	n := c.n
	if law == nil { // one given mutation has probability p^(2j)·(1−p)^(m−2j), where p = 1/m
		m := float64(n * (n + 1) / 2)
		noFlip, swapOdds := portable.Exp(m*portable.LogComplement(1/m)), 1/((m-1)*(m-1))
		c.oneSwap, c.swaps = noFlip*swapOdds, newBinomial(n, float64(n-1)*swapOdds, 2)
		c.manySwaps = noFlip * c.swaps.total()
		return
	}
	// The chance of j swaps is shared by C(n, j)·C(zeros, j) mutations.
	chances, zeros, slotsEach := law.Swaps(n), n*(n-1)/2, 1.0
	c.oneSwap = chances[1] / float64(n*zeros)
	for j := 1; j < len(chances); j++ {
		slotsEach *= float64((n-1)*j) / float64(zeros-j+1)
		chances[j] *= slotsEach
	}
	c.swaps = countsOf(2, chances[2:])
	c.manySwaps = c.swaps.total()
}

// chance returns the probability of all the slots of a tree with so many anchors.
func (c *treeChain) chance(anchors int) float64 {
	return float64(float64(c.n*anchors)*c.oneSwap) + c.manySwaps
}

func (c *treeChain) class() *class {
	k := &c.classes[len(c.anchors)]
	if k.scale == 0 {
		p := c.chance(len(c.anchors))
		*k = class{newClock(p), c.manySwaps / p}
	}
	return k
}

func (c *treeChain) Advance(limit int64) (spent int64, changed bool) {
	k := c.class()
	for range Patience {
		wait := k.wait(c.rng)
		if wait > uint64(limit-spent) {
			return k.overrun(limit), false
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
		var weight int64
		if c.cheap != nil { // c.of is too long to be inlined, which costs 5% here
			weight = c.twoValued(v, anchor)
		} else {
			weight = c.in.Weight(v, anchor)
		}
		if weight > c.weight[v] {
			return false
		}
		c.rehang(v, anchor, weight)
	default:
		if old == problem.Root || c.children[old] > 1 || c.of(problem.Root, v) > c.weight[old] {
			return false
		}
		between := c.weight[v]
		c.rehang(v, problem.Root, c.of(problem.Root, v))
		c.rehang(old, v, between)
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
		c.rehang(l.vertex, l.parent, c.of(l.vertex, l.parent))
	}
}

// tooDeep reports whether a rehung vertex, or a child of it, is past two hops.
func (c *treeChain) tooDeep(l link) bool {
	parent := c.parent[l.vertex]
	return parent != problem.Root && (c.parent[parent] != problem.Root || c.children[l.vertex] > 0)
}

func (c *treeChain) rehang(v, parent int, weight int64) {
	old := c.parent[v]
	c.cost -= c.weight[v]
	c.children[old]--
	if old == problem.Root {
		last := c.anchors[len(c.anchors)-1]
		c.anchors[c.anchorAt[v]], c.anchorAt[last] = last, c.anchorAt[v]
		c.anchors = c.anchors[:len(c.anchors)-1]
	}
	c.attach(v, parent, weight)
}

func (c *treeChain) attach(v, parent int, weight int64) {
	c.parent[v], c.weight[v] = parent, weight
	c.cost += weight
	c.children[parent]++
	if parent == problem.Root {
		c.anchorAt[v] = len(c.anchors)
		c.anchors = append(c.anchors, v)
	}
}

func (c *treeChain) Cost() (int64, bool) { return c.cost, true }
func (c *treeChain) Tree() problem.Tree  { return slices.Clone(c.parent) }

func (c *treeChain) Member(int) Member {
	return Member{Edges: edgesOf(c.parent), Second: Score{Base: c.cost}}
}
