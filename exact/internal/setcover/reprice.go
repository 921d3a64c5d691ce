package setcover

import (
	"math/bits"
	"slices"
)

// A block is a table as the repricing sees it: a cluster must take one of its states.
type block struct {
	cluster int32
	border  []int32
	counts  []int32
	// digits has, for each state in turn, the border elements that it covers, as
	// so many digits of so many bits.
	digits        []uint8
	places, width int
}

// A digit has so many bits: more in a larger table, where they pay for their prices.
const leastDigit, mostDigit = 4, 8

// blocks returns the tables that are in no join yet, those of single sets apart.
func (g *program) blocks() []block {
	var blocks []block
	for i, t := range g.tables[g.Sets():] {
		if len(t.states) == 0 {
			continue
		}
		j := g.plan.joins[i]
		b := block{cluster: int32(g.Sets() + i), border: j.elements[:j.border], width: min(max(bits.Len(uint(len(t.states))), leastDigit), mostDigit)}
		b.places = (j.border + b.width - 1) / b.width
		b.counts, b.digits = make([]int32, len(t.states)), make([]uint8, len(t.states)*b.places)
		for k, s := range t.states {
			b.counts[k] = s.count
			for at, bit := range g.bitOf[i][:j.border] {
				b.digits[k*b.places+at/b.width] |= uint8(s.covered>>bit&1) << (at % b.width)
			}
		}
		g.spend(len(t.states) * j.border)
		blocks = append(blocks, b)
	}
	return blocks
}

// worths holds, for each place of a block, the price of each digit.
type worths [maxWidth / leastDigit][1 << mostDigit]int64

func (w *worths) fill(b *block, price []int64) {
	for at, e := range b.border {
		row, half := &w[at/b.width], 1<<(at%b.width)
		for d := range half {
			row[half+d] = row[d] + price[e]
		}
	}
}

// cost returns the count of state k less the prices of what it covers.
func (w *worths) cost(b *block, k int) int64 {
	cost := int64(b.counts[k]) * unit
	for place, d := range b.digits[k*b.places:][:b.places] {
		cost -= w[place][d]
	}
	return cost
}

// repriceRounds is the number of steps that the prices take.
const repriceRounds = 150

// repriceWork estimates the work of reprice.
func (g *program) repriceWork() int64 {
	return repriceRounds * int64(4*g.stored+3*g.freshEntries+1000)
}

// A repricer maximises the Lagrangian bound in which each block and each fresh set
// makes the choice that is cheapest for itself, and earns the prices of what it covers.
type repricer struct {
	*program
	blocks      []block
	open, fresh []int32 // elements and sets
	worths      worths
	// short is 1 less the times that the last choices have covered each element.
	short []int32
}

// reprice fits the prices to the tables. Within its cluster a table is exact, so
// the bound then falls short only along the borders, where the linear program falls
// short everywhere. It reports whether the limit can still be met.
func (g *program) reprice() bool {
	r := &repricer{program: g, blocks: g.blocks(), open: unmarked(g.closed), fresh: unmarked(g.joined), short: make([]int32, g.Elements())}
	best, drift := slices.Clone(g.price), make([]int64, len(r.open))
	// A subgradient method with momentum. The step shrinks to about a 250th.
	step := int64(unit / 7)
	for round := 0; round < repriceRounds && g.bound <= g.budget && !g.stopped; round++ {
		if bound := r.choose(); bound > g.bound {
			g.bound = bound
			for _, e := range r.open {
				best[e] = g.price[e]
			}
		}
		for i, e := range r.open {
			drift[i] += (int64(r.short[e])*step - drift[i]) / 8
			g.price[e] = min(max(g.price[e]+drift[i], 0), unit)
		}
		step -= step / 28
	}
	g.price = best
	if g.bound = r.choose(); g.bound > g.budget {
		return false
	}
	for i := range r.blocks {
		r.prune(&r.blocks[i])
	}
	return true
}

func unmarked(marks []bool) (list []int32) {
	for i, marked := range marks {
		if !marked {
			list = append(list, int32(i))
		}
	}
	return list
}

// choose returns the bound at the present prices, and sets r.short.
func (r *repricer) choose() (bound int64) {
	for _, e := range r.open {
		bound, r.short[e] = bound+r.price[e], 1
	}
	for _, s := range r.fresh {
		if slack := r.slack(s); slack < 0 {
			bound += slack
			for _, e := range r.Members(s) {
				r.short[e]--
			}
		}
	}
	work := 3*r.freshEntries + 4*len(r.open)
	for i := range r.blocks {
		b := &r.blocks[i]
		k, cost := r.cheapest(b)
		bound += cost
		for at, e := range b.border {
			r.short[e] -= int32(b.digits[k*b.places+at/b.width] >> (at % b.width) & 1)
		}
		work += (len(b.counts)+1<<b.width)*b.places + 8*len(b.border)
	}
	r.spend(work)
	return bound
}

// cheapest returns the block's cheapest state and its cost, and fills r.worths.
func (r *repricer) cheapest(b *block) (state int, least int64) {
	r.worths.fill(b, r.price)
	least = 1 << 62
	for k := range b.counts {
		if cost := r.worths.cost(b, k); cost < least {
			state, least = k, cost
		}
	}
	return state, least
}

// prune gives the block's states their new waste, and drops those with too much.
func (r *repricer) prune(b *block) {
	_, least := r.cheapest(b)
	t := &r.tables[b.cluster]
	kept := t.states[:0]
	for k, s := range t.states {
		if s.waste = r.worths.cost(b, k) - least; s.waste <= r.budget-r.bound {
			kept = append(kept, s)
		}
	}
	r.stored -= len(t.states) - len(kept)
	*t = table{states: kept, sifted: min(t.sifted, len(kept))}
}
