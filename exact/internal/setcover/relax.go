package setcover

import (
	"cmp"
	"slices"
)

// unit is the cost of one set. Prices are whole multiples of 1/unit, so a bound
// is an exact sum that no rounding error can lift above the optimum.
const unit = 1 << 30

// A relaxation is an approximate solution of the linear program and of its dual.
// It only guides the search: bounds come from a [pricing].
type relaxation struct {
	share []int64 // of each set in a fractional cover, out of fullShare
	price []int64 // of each element, out of unit
}

// fullShare also sets the step length: the larger it is, the faster prices move
// and the slower shares do.
const fullShare = unit * 45 / 100

// A pricing gives each element a price such that no set is worth more than a
// unit. Every cover then costs total, plus the slack of its sets, plus the price
// of each element for every time that it is covered again.
type pricing struct {
	price []int64
	slack []int64 // unit less the prices of the set's members; never negative
	total int64
}

// bound returns the fewest sets that a cover can have.
func (p pricing) bound() int { return setsFor(p.total) }

func setsFor(cost int64) int { return int((cost + unit - 1) / unit) }

// A relaxer improves a part's relaxation by the method of multipliers, with one
// pass of coordinate ascent on the prices between two updates of the shares.
type relaxer struct {
	*part
	// pull is a set's share less its slack. The share moves towards it.
	pull []int64
	// best is the highest pricing so far, and spare is room for the next.
	best, spare pricing
	// fractional is the cost of the shares, which tends to the program's optimum.
	fractional int64
	// damping halves the steps so many times, and idle counts the rounds since
	// it rose or the pricing improved.
	damping, idle int
}

func newRelaxer(p *part) *relaxer {
	sets, elements := p.Sets(), p.Elements()
	if p.price == nil {
		p.relaxation = relaxation{share: make([]int64, sets), price: p.evenPrices()}
	}
	space := make([]int64, 3*sets+2*elements)
	cut := func(n int) []int64 {
		piece := space[:n:n]
		space = space[n:]
		return piece
	}
	r := &relaxer{part: p, pull: cut(sets)}
	r.best = pricing{price: cut(elements), slack: cut(sets), total: -1}
	r.spare = pricing{price: cut(elements), slack: cut(sets)}
	for s := range r.pull {
		pull := p.share[s] - unit
		for _, e := range p.Members(int32(s)) {
			pull += p.price[e]
		}
		r.pull[s] = pull
	}
	return r
}

// evenPrices gives each element an equal part of its largest set.
func (p *Problem) evenPrices() []int64 {
	price := make([]int64, p.Elements())
	for e := range price {
		var largest int32
		for _, s := range p.Holders(int32(e)) {
			largest = max(largest, p.members.size(s))
		}
		price[e] = int64(unit / largest)
	}
	return price
}

// stride[k] is the part of an element's shortfall that goes on its price when k
// of its holders have a share, out of 1<<strideBits. Newton's step would be 1/k.
// Shorter steps, here and for the shares, overshoot less.
var stride = func() (table [64]int64) {
	for k := range table {
		table[k] = 1 << strideBits / int64(k+2)
	}
	return table
}()

const (
	strideBits = 12
	// maxPrice keeps sums of prices far from overflow.
	maxPrice = 4 * unit
)

// sweep raises the price of each element that the shares leave short, lowers
// that of each they cover too often, and then updates the shares.
func (r *relaxer) sweep() {
	pull, start, items, damping := r.pull, r.holders.start, r.holders.items, r.damping&63
	for e, price := range r.price {
		holders := items[start[e]:start[e+1]]
		shortfall, active := int64(fullShare), int64(len(holders))
		for _, s := range holders {
			negative := pull[s] >> 63 // a branch here would be mispredicted
			shortfall -= pull[s] &^ negative
			active += negative
		}
		var step int64
		if active < int64(len(stride)) {
			step = shortfall * stride[active] >> strideBits
		} else {
			step = shortfall / active
		}
		if step = min(max(step>>damping, -price), maxPrice-price); step != 0 {
			r.price[e] = price + step
			for _, s := range holders {
				pull[s] += step
			}
		}
	}
	var total int64
	for s, old := range r.share {
		share := (old + max(pull[s], 0)) >> 1
		r.share[s] = share
		pull[s] += share - old
		total += share
	}
	r.fractional = total / (fullShare >> 10) * (unit >> 10)
}

// settle turns the prices into a pricing, and keeps it if it is the best. Each
// price in turn moves until the element's dearest holder is worth one unit, or
// the price is 0. After that no set is worth more.
func (r *relaxer) settle() {
	slack, start, items := r.spare.slack, r.holders.start, r.holders.items
	for s, share := range r.share {
		slack[s] = share - r.pull[s]
	}
	var total int64
	for e, price := range r.price {
		holders := items[start[e]:start[e+1]]
		step := int64(unit)
		for _, s := range holders {
			step = min(step, slack[s])
		}
		if step = max(step, -price); step != 0 {
			for _, s := range holders {
				slack[s] -= step
			}
		}
		r.spare.price[e] = price + step
		total += price + step
	}
	if r.spare.total = total; total > r.best.total {
		r.best, r.spare = r.spare, r.best
	}
}

const sweepsPerRound = 4

// round does a few sweeps and settles. It reports whether the meter allows more.
func (r *relaxer) round(m *meter) bool {
	work := 2*r.Entries() + 4*(r.Sets()+r.Elements())
	for range sweepsPerRound {
		if r.sweep(); !m.spend(work) {
			return false
		}
	}
	before := r.best.total
	r.settle()
	// On a lattice the sweeps can fall into a cycle, which shorter steps break.
	if r.idle++; r.best.total > before {
		r.idle = 0
	} else if r.idle == 5 && r.damping < 2 {
		r.damping, r.idle = r.damping+1, 0
	}
	return m.spend(work)
}

// doubt is how far the pricing and the shares still are from agreeing.
func (r *relaxer) doubt() int64 {
	return max(r.fractional-r.best.total, r.best.total-r.fractional)
}

func (r relaxation) clone() relaxation {
	return relaxation{share: slices.Clone(r.share), price: slices.Clone(r.price)}
}

// rounded returns a cover near the fractional one: it starts from every set, and
// drops those that it can do without, smallest share first.
func (p *part) rounded() []int32 {
	order := whole(p.Problem).origin
	slices.SortFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(p.share[a], p.share[b]), cmp.Compare(a, b))
	})
	all := newChoice(p.Problem, order)
	return all.cover(order)
}
