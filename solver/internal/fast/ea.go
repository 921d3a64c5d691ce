package fast

import "github.com/twohop/twohop/problem"

// NewEA returns the edge-based (1+1) EA at the given point, whose memory it takes
// over. It is a population of one until it is a 2-hop tree, and then a treeChain.
func NewEA(s Setting, first *problem.EdgeSet) Chain {
	p := newPopulation(s, first, 1, 0)
	r := eaRule{p}
	p.rule = r
	r.rekey(p.seats[0])
	isTree := func() bool { _, ok := p.Cost(); return ok }
	return newStaged(p, isTree, func() Chain { return newTreeChain(p) })
}

type eaRule struct{ *population }

// Adding edges and nothing else raises the cost or the excess, so it must bring a
// vertex near. The exception is an edge of weight 0, added to fewer than n.
func (r eaRule) rekey(x *member) {
	r.setKeys(x, keySet{reach: true, all: r.cheap == nil && x.size < r.n})
}

func (r eaRule) largest(x *member) int { return r.n + r.penalty(x) }

func (r eaRule) offer(x *member, y *offspring) bool {
	room := r.penalty(x) - count(y.cost > x.cost) - max(y.size-r.n, 0)
	if room < 0 || !x.farAtMost(y, room/2) {
		return false
	}
	r.rekey(r.admit(x, 0, nil))
	return true
}

func (r eaRule) penalty(x *member) int { return 2*x.far + max(x.size-r.n, 0) }

func (r eaRule) fitness(x *member) (first, second Score) {
	return Score{}, Score{int64(r.penalty(x)), x.cost}
}
