package layered

import (
	"math"
	"slices"
)

// A relaxation gives a lower bound on the trees of a net, for any prices from 0 up.
//
// Each vertex k puts a price p(i, k) on each node i, with 0 on the root, and pays
// every rise of that price along an arc. In a tree, k pays at least p(i, k) on the
// way to its parent's node i, and that way avoids k's own nodes. So the tree's cost
// does not rise if each arc from i to a node j of k is made to cost
//
//	cost + p(i, k) − Σ max(0, p(j, l) − p(i, l)), over the vertices l at neither end.
//
// The bound lets each vertex take its cheapest such arc, whether or not they form a
// tree. It is the Lagrangian dual of one flow to each vertex, and so at best equal
// to the directed-cut bound of Gouveia, Simonetti and Uchoa (2011).
//
// The last depth has no prices. On the one before it, p(i, k) is what k's budget
// leaves over the arc from i to k, so k pays at least its budget at the last depth.
// At two hops only the budgets remain, as in the usual bound for facility location.
type relaxation struct {
	*net
	// prices[k] is the budget of k, for k from 1 to n. The others are all that
	// have been above 0.
	prices []price
	// amount and place give, for a node and a vertex, the price and where it is in
	// prices, or 0. They have a row for each node above the last two depths.
	amount []int64
	place  []int32
	// offers lists each node's prices above 0, and worth is their sum.
	offers [][]offer
	worth  []int64
	// taken is the cheapest arc of each vertex.
	taken []step
	work  int
}

// A price is one variable of the bound, and the state of its ascent.
type price struct {
	node, k   int32
	now, best int64
	// slope is a subgradient at now, and trend a mean of the past ones.
	slope, trend float64
}

// An offer is a vertex's price on a node.
type offer struct {
	amount   int64
	k, place int32
}

// A step is a vertex's cheapest arc and its cost at the prices, less the budget.
// The head is 0 for the last depth.
type step struct {
	tail, head int32
	cost       int64
}

// hopeless is below any bound of use, and far from an overflow.
const hopeless = math.MinInt64 / 4

func newRelaxation(t *net) *relaxation {
	cells := int(t.n*(t.hops-2)+1) * int(t.n+1)
	r := &relaxation{
		net: t, amount: make([]int64, cells), place: make([]int32, cells),
		offers: make([][]offer, t.nodes()-t.n), worth: make([]int64, t.nodes()-t.n), taken: make([]step, t.n+1),
	}
	for node := int32(1); node <= t.n*(t.hops-2); node++ {
		r.amount[r.cell(node, t.vertex(node))] = -hopeless // no vertex pays on an arc from itself
	}
	return r
}

func (r *relaxation) cell(node, k int32) int { return int(node)*int(r.n+1) + int(k) }

func (r *relaxation) row(node int32) []int64 { return r.amount[r.cell(node, 0):r.cell(node+1, 0)] }

// find returns k's price on a node, which it adds if need be.
func (r *relaxation) find(node, k int32) *price {
	place := &r.place[r.cell(node, k)]
	if *place == 0 {
		*place = int32(len(r.prices))
		r.prices = append(r.prices, price{node: node, k: k})
	}
	return &r.prices[*place]
}

// gather lists the offers, and returns the sum of the budgets.
func (r *relaxation) gather() (budgets int64) {
	for node := range r.offers {
		r.offers[node], r.worth[node] = r.offers[node][:0], 0
	}
	for k := int32(1); k <= r.n; k++ {
		budget := r.prices[k].now
		budgets += budget
		for _, a := range r.into(r.node(k, r.hops)) {
			if a.cost >= budget {
				break
			}
			r.offers[a.tail] = append(r.offers[a.tail], offer{budget - a.cost, k, k})
			r.worth[a.tail] += budget - a.cost
		}
	}
	for i := int(r.n) + 1; i < len(r.prices); i++ {
		p := &r.prices[i]
		if r.amount[r.cell(p.node, p.k)] = p.now; p.now > 0 {
			r.offers[p.node] = append(r.offers[p.node], offer{p.now, p.k, int32(i)})
			r.worth[p.node] += p.now
		}
	}
	r.work += 2 * (len(r.prices) + len(r.offers))
	return budgets
}

// priced returns the cost at the prices of an arc into a node of v above the last depth.
func (r *relaxation) priced(a arc, head, v int32) int64 {
	if a.tail == 0 {
		return a.cost - r.worth[head]
	}
	row := r.row(a.tail)
	cost := a.cost + row[v]
	for _, o := range r.offers[head] {
		cost -= max(o.amount-row[o.k], 0)
	}
	r.work += len(r.offers[head])
	return cost
}

// bound returns the bound at the present prices. Each vertex must have an arc.
func (r *relaxation) bound() int64 {
	// The root stands in for omitted parents, and keeps what it is offered.
	total := r.gather() - r.worth[0]
	for v := int32(1); v <= r.n; v++ {
		budget, best := r.prices[v].now, step{cost: math.MaxInt64}
		if r.alive(r.node(v, r.hops)) {
			best.cost = budget
		}
		for head := v; head < r.node(v, r.hops); head += r.n {
			r.work += 3 * len(r.offers[head])
			for _, a := range r.into(head) {
				if a.cost-r.worth[head] >= best.cost {
					break
				}
				if cost := r.priced(a, head, v); cost < best.cost {
					best = step{a.tail, head, cost}
				}
			}
		}
		best.cost -= budget
		r.taken[v], total = best, max(total+best.cost, hopeless)
	}
	return total
}

// differentiate sets the slopes at the prices of the last bound.
func (r *relaxation) differentiate() {
	for i := range r.prices {
		r.prices[i].slope = 0
	}
	for _, o := range r.offers[0] {
		r.prices[o.place].slope--
	}
	for v := int32(1); v <= r.n; v++ {
		s := r.taken[v]
		if s.head == 0 {
			r.prices[v].slope++
			continue
		}
		row := r.row(s.tail)
		for _, o := range r.offers[s.head] {
			if o.amount > row[o.k] {
				r.prices[o.place].slope--
				if s.tail != 0 {
					r.find(s.tail, o.k).slope++
				}
			}
		}
		if s.tail != 0 {
			r.find(s.tail, v).slope++
		}
	}
}

// excesses returns, for each arc, how far the last bound rises if a tree must have it.
func (r *relaxation) excesses(excess []int64) []int64 {
	excess = slices.Grow(excess[:0], len(r.arcs))
	for head := int32(1); head < r.nodes(); head++ {
		v := r.vertex(head)
		budget := r.prices[v].now
		for _, a := range r.into(head) {
			cost := max(a.cost, budget)
			if head < r.node(v, r.hops) {
				cost = r.priced(a, head, v)
			}
			excess = append(excess, cost-budget-r.taken[v].cost)
		}
	}
	r.work += 4 * len(r.arcs)
	return excess
}
