package layered

import "github.com/twohop/twohop/exact/internal/levels"

// A gait says how an ascent steps.
type gait struct {
	// pace scales the steps. It grows after one that raises the bound and is still
	// uphill, and shrinks after patience in a row that do not raise it.
	pace     float64
	patience int
	// weight is the most that a new slope counts in the trend.
	weight float64
}

const faster, slower = 1.1, 0.66

// An ascent seeks the prices with the highest bound, by the volume algorithm of
// Barahona and Anbil (2000). Floating point only steers it: each bound is exact.
type ascent struct {
	*relaxation
	most int64 // the limit on a price
	// best is the bound at the best prices.
	best int64
	// share is how often each node was taken of late, and so near its value in the
	// linear program.
	share []float64
	gait
	failures int
}

// A quote is a price worth keeping.
type quote struct {
	node, k int32
	amount  int64
}

// quotes returns the best prices.
func (a *ascent) quotes() []quote {
	quotes := make([]quote, 0, len(a.prices))
	for _, p := range a.prices {
		if p.best > 0 && (p.node == 0 || a.alive(p.node)) {
			quotes = append(quotes, quote{p.node, p.k, p.best})
		}
	}
	return quotes
}

// begin starts from the given prices.
func (a *ascent) begin(quotes []quote, g gait) {
	for _, p := range a.prices {
		a.amount[a.cell(p.node, p.k)], a.place[a.cell(p.node, p.k)] = 0, 0
	}
	a.prices = a.prices[:0]
	for k := range a.n + 1 {
		a.place[k], a.prices = k, append(a.prices, price{k: k})
	}
	for _, q := range quotes {
		if q.node == 0 || a.alive(q.node) {
			a.find(q.node, q.k).best = q.amount
		}
	}
	a.gait, a.failures, a.work = g, 0, 0
	a.settle()
	a.differentiate()
	a.blend(1)
}

// settle goes back to the best prices, whose bound rises as the net shrinks.
func (a *ascent) settle() {
	for i := range a.prices {
		a.prices[i].now = a.prices[i].best
	}
	a.best = a.bound()
}

// climb takes so many steps, or fewer if the bound passes the ceiling. It aims at
// the target, and ends at the best prices.
func (a *ascent) climb(steps int, ceiling, target int64, m *levels.Meter) {
	for ; steps > 0 && a.best <= ceiling && m.Spend(a.work+8*len(a.prices)); steps-- {
		a.work = 0
		a.move(float64(target - a.best))
		bound := a.bound()
		a.differentiate()

		// The new trend is the shortest mixture of the old one and the slope.
		var ss, st, tt float64
		for i := range a.prices {
			if p := &a.prices[i]; p.best > 0 || p.trend > 0 || p.slope > 0 {
				ss, st, tt = ss+float64(p.slope*p.slope), st+float64(p.slope*p.trend), tt+float64(p.trend*p.trend)
			}
		}
		weight := a.weight
		if apart := ss + tt - float64(2*st); apart > 0 {
			weight = min(max((tt-st)/apart, a.weight/10), a.weight)
		}
		a.blend(weight)

		if bound > a.best {
			a.best, a.failures = bound, 0
			for i := range a.prices {
				a.prices[i].best = a.prices[i].now
			}
			if st >= 0 {
				a.pace = min(a.pace*faster, 2)
			}
		} else if a.failures++; a.failures >= a.patience {
			a.pace, a.failures = a.pace*slower, 0
		}
	}
	a.settle()
}

// move sets the prices one step along the trend from the best, with Polyak's
// length for a bound that has gap to go.
func (a *ascent) move(gap float64) {
	norm := 1e-9
	for i := range a.prices {
		if p := &a.prices[i]; p.best > 0 || p.trend > 0 {
			norm += float64(p.trend * p.trend)
		}
	}
	length, most := a.pace*gap/norm, float64(a.most)
	for i := range a.prices {
		p := &a.prices[i]
		change := length * p.trend
		if change > most {
			change = most
		} else if change < -most {
			change = -most
		}
		p.now = min(max(p.best+int64(change), 0), a.most)
	}
}

// blend mixes the last slopes into the trend, and the last nodes into the shares.
func (a *ascent) blend(weight float64) {
	for i := range a.prices {
		p := &a.prices[i]
		p.trend = float64((1-weight)*p.trend) + float64(weight*p.slope)
	}
	for node := range a.share {
		a.share[node] *= 1 - weight
	}
	for _, s := range a.taken[1:] {
		a.share[s.head] += weight
	}
}
