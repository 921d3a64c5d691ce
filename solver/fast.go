package solver

import "github.com/twohop/twohop/solver/internal/fast"

// runFast drives a chain of the fast engine from one change to the next.
func runFast(r *run) {
	chain := r.chain(r)
	seated := map[int]Member{}
	population := func() (members []Member) {
		for _, seat := range chain.Seats() {
			members = append(members, memberOf(chain.Member(seat)))
		}
		return members
	}
	for spent, changed := int64(1), true; !r.result.Interrupted; {
		r.result.Evaluations += spent
		if changed {
			if cost, isTree := chain.Cost(); isTree && r.improves(cost) {
				r.improve(cost)
			}
			if r.Observe != nil {
				r.observeFast(chain, seated)
			}
		}
		if r.done() {
			break
		}
		if r.lookout != nil {
			if r.lookOut(r.advanceWork(spent, changed), population); r.done() {
				break
			}
		}
		spent, changed = chain.Advance(r.Budget - r.result.Evaluations)
		if spent == fast.Never {
			r.result.Stuck = true
			break
		}
	}
	if len(r.result.Improvements) > 0 {
		r.result.Tree = chain.Tree()
	}
}

// advanceWork is a low guess at the work of one advance of the chain.
func (r *run) advanceWork(spent int64, changed bool) int64 {
	switch {
	case r.Algorithm == VertexEA && !r.in.TwoValued(): // each offspring concerns every vertex
		return spent * int64(1+r.in.N()/8)
	case changed:
		return min(spent, 2)
	}
	return min(spent, fast.Patience)
}

// observeFast reports the latest change, and makes it in seated, which holds the
// latest member of each seat.
func (r *run) observeFast(chain fast.Chain, seated map[int]Member) {
	from, into := chain.LastChange()
	parent := seated[from]
	seated[into] = memberOf(chain.Member(into))
	seats := chain.Seats()
	population := make([]Member, len(seats))
	for i, seat := range seats {
		population[i] = seated[seat]
	}
	r.Observe(Step{r.result.Evaluations, parent, seated[into], true, population})
}

func (r *run) setting() fast.Setting { return fast.Setting{Instance: r.in, Law: r.law, Rand: r.rng} }

func fastEA(r *run) fast.Chain     { return fast.NewEA(r.setting(), r.first.Edges) }
func fastGSEMO(r *run) fast.Chain  { return fast.NewGSEMO(r.setting(), r.first.Edges) }
func fastGSEMO1(r *run) fast.Chain { return fast.NewGSEMO1(r.setting(), r.first.Edges) }
func fastGSEMO2(r *run) fast.Chain { return fast.NewGSEMO2(r.setting(), r.first.Edges, r.repairSize) }
func fastVertex(r *run) fast.Chain { return fast.NewVertexEA(r.setting(), r.first.Vertices) }

func memberOf(x fast.Member) Member {
	return Member{Point{x.Edges, x.Vertices}, Vector{Score(x.First), Score(x.Second)}}
}
