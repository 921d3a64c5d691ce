package setcover

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
)

// These limit the states in all tables (32 bytes each), and the choices in the
// history (8 bytes each).
const (
	maxStates  = 2 << 20
	maxHistory = 16 << 20
)

// A program is dynamic programming along a plan. It keeps, for each cluster, a
// table of the ways to cover its border that may lead to a cover within a limit.
//
// Tables stay far below 2^border for two reasons. States that another state beats
// are dropped. And a cover costs at least the total of a pricing plus the waste of
// its state in every table, so each table's least waste raises the bound, and
// leaves the other tables less to spare. As the tables grow, the prices are fitted
// to them again; see [program.reprice].
type program struct {
	*Problem
	*meter
	plan plan
	// beam is the most states that a table keeps. Once one has lost a state to it,
	// cut is true, and the program may still find a cover but proves nothing.
	beam int
	cut  bool
	// price is that of each element which is not closed.
	price  []int64
	closed []bool
	// bitOf gives the bit of each of a join's elements, and setBits those of a
	// set's members. An element has one bit in all the clusters that meet in it.
	bitOf   [][]uint8
	setBits []uint64

	tables []table // by cluster
	stored int     // the states in them
	// A set is fresh until it is joined. freshHolders counts them for each element,
	// and freshEntries for all.
	joined       []bool
	freshHolders []int32
	freshEntries int
	// bound is the total of the prices plus the least waste of each table.
	bound, budget int64

	history   history
	collector collector
	index     index
	sieve     sieve
}

type table struct {
	states     []state
	leastWaste int64
	// sifted is the size that the table had when beaten states were last dropped.
	sifted int
}

// noBeam lets every table keep all its states.
const noBeam = math.MaxInt32

// coverByPlan looks for a smallest cover of p among those of at most limit sets;
// with a beam it may miss it. It tells raise of lower bounds on the size of any
// cover, up to limit + 1. It stops the meter if the plan is not complete or memory
// runs short.
func coverByPlan(p *Problem, pl plan, prices pricing, limit, beam int, m *meter, raise func(int)) ([]int32, bool) {
	g := newProgram(p, pl, prices, limit, m)
	g.beam = beam
	// goOn passes on what the last step has proved.
	goOn := func(possible bool) bool {
		switch {
		case m.stopped || g.cut:
		case possible:
			raise(setsFor(g.bound))
		default:
			raise(limit + 1)
		}
		return possible && !m.stopped
	}
	compactAt, pricedAt := min(16*p.Sets(), maxHistory), m.spent
	for _, i := range pl.narrowFirst(p.Sets()) {
		j := pl.joins[i]
		pairs := int64(len(g.tables[j.left].states)) * int64(len(g.tables[j.right].states))
		if m.spent-pricedAt+pairs > 3*g.repriceWork() {
			if !goOn(g.reprice()) {
				return nil, false
			}
			pricedAt = m.spent
		}
		if !goOn(g.join(int(i))) {
			return nil, false
		}
		if len(g.history.pairs) > compactAt {
			g.history.compact(g.tables)
			compactAt = max(compactAt, min(4*len(g.history.pairs), maxHistory))
			m.stopped = len(g.history.pairs) > maxHistory/2
		}
	}
	if !pl.complete {
		if goOn(g.reprice()) {
			m.stopped = true
		}
		return nil, false
	}
	return g.history.expand(g.tables[len(g.tables)-1].states[0].left), true
}

func newProgram(p *Problem, pl plan, prices pricing, limit int, m *meter) *program {
	g := &program{
		Problem: p, meter: m, plan: pl, beam: noBeam,
		price: slices.Clone(prices.price), closed: make([]bool, p.Elements()),
		tables: make([]table, p.Sets()+len(pl.joins)),
		joined: make([]bool, p.Sets()), freshHolders: make([]int32, p.Elements()), freshEntries: p.Entries(),
		bound: prices.total, budget: int64(limit) * unit,
		history: history{sets: int32(p.Sets())},
	}
	for e := range g.freshHolders {
		g.freshHolders[e] = p.holders.size(int32(e))
	}
	g.assignBits()
	return g
}

// assignBits works down from the last join. A join's border has its bits from
// the join above, and the elements that it closes take bits that are free.
func (g *program) assignBits() {
	sets := int32(g.Sets())
	g.bitOf, g.setBits = make([][]uint8, len(g.plan.joins)), make([]uint64, sets)
	bit := make([]uint8, g.Elements())
	for top := len(g.plan.joins) - 1; top >= 0; top-- {
		if g.bitOf[top] != nil {
			continue
		}
		root := g.plan.joins[top]
		for i, e := range root.elements[:root.border] {
			bit[e] = uint8(i)
		}
		for todo := []int32{sets + int32(top)}; len(todo) > 0 && g.spend(50); {
			c := todo[len(todo)-1]
			todo = todo[:len(todo)-1]
			if c < sets {
				for _, e := range g.Members(c) {
					g.setBits[c] |= 1 << bit[e]
				}
				continue
			}
			j := g.plan.joins[c-sets]
			bitOf, used := make([]uint8, len(j.elements)), uint64(0)
			for i, e := range j.elements {
				if i >= j.border {
					bit[e] = uint8(bits.TrailingZeros64(^used))
				}
				bitOf[i] = bit[e]
				used |= 1 << bit[e]
			}
			g.bitOf[c-sets] = bitOf
			todo = append(todo, j.left, j.right)
		}
	}
}

// takeTable hands over a cluster's table, making it if the cluster is one set.
func (g *program) takeTable(c int32) table {
	if int(c) >= g.Sets() {
		t := g.tables[c]
		g.tables[c] = table{}
		g.stored -= len(t.states)
		return t
	}
	for _, e := range g.Members(c) {
		g.freshHolders[e]--
	}
	g.joined[c], g.freshEntries = true, g.freshEntries-len(g.Members(c))
	slack := g.slack(c)
	return table{states: []state{{}, {covered: g.setBits[c], waste: slack, count: 1, left: c + 1}}, leastWaste: min(slack, 0), sifted: 1}
}

// slack returns a unit less the prices of the members of s.
func (g *program) slack(s int32) int64 {
	slack := int64(unit)
	for _, e := range g.Members(s) {
		slack -= g.price[e]
	}
	return slack
}

// join makes the table of join i, and reports whether it has any state.
func (g *program) join(i int) bool {
	if !g.spend(200) {
		return false
	}
	j := g.plan.joins[i]
	a, b := g.takeTable(j.left), g.takeTable(j.right)
	var price [maxWidth]int64
	var closed, fresh uint64
	for k, e := range j.elements {
		bit := g.bitOf[i][k]
		price[bit] = g.price[e]
		if k >= j.border {
			closed, g.closed[e] = closed|1<<bit, true
		} else if g.freshHolders[e] > 0 {
			fresh |= 1 << bit
		}
	}
	if len(a.states) < len(b.states) {
		a, b = b, a
	}
	g.bound -= a.leastWaste + b.leastWaste
	g.pair(a.states, b.states, closed, &price)
	states := g.narrow(g.collector.states, 4*int64(g.beam))
	if len(states) == 0 || g.stopped {
		return false
	}

	t := table{leastWaste: 1 << 62, sifted: min(max(a.sifted, b.sifted), len(states))}
	if 3*len(states) >= 4*t.sifted { // sifting is dear, so wait for some growth
		t.states = g.sieve.sift(states, fresh, a.states[:0], g.meter)
		t.sifted = len(t.states)
	} else {
		t.states, g.collector.states = states, a.states
	}
	if t.states = g.narrow(t.states, int64(g.beam)); cap(t.states) > 4*len(t.states) {
		t.states = slices.Clone(t.states)
	}
	for k := range t.states {
		s := &t.states[k]
		s.left, s.right = g.history.union(s.left, s.right), nothing
		t.leastWaste = min(t.leastWaste, s.waste)
	}
	g.tables[g.Sets()+i] = t
	g.stored += len(t.states)
	g.bound += t.leastWaste
	return true
}

// pair collects the unions of a state of each table that cover the closed
// elements and do not waste more than there is to spare.
func (g *program) pair(outer, inner []state, closed uint64, price *[maxWidth]int64) {
	spare := g.budget - g.bound
	g.index.build(inner, closed)
	g.collector.reset(len(outer))
	nodes := g.index.nodes
	for _, a := range outer {
		needed, allowed, work := closed&^a.covered, spare-a.waste, 0
		for at := 0; at < len(nodes); work += 4 {
			node := &nodes[at]
			if needed&^node.union != 0 || node.leastWaste > allowed {
				at = int(node.skip)
				continue
			}
			at++
			for k := node.from; k < node.to; k++ {
				b := &inner[k]
				if work += 3; needed&^b.covered != 0 || b.waste > allowed {
					continue
				}
				waste := b.waste
				for twice := a.covered & b.covered; twice != 0; twice &= twice - 1 {
					waste += price[bits.TrailingZeros64(twice)&63]
				}
				if work += 8; waste <= allowed {
					work += 20
					g.collector.add(state{(a.covered | b.covered) &^ closed, a.waste + waste, a.count + b.count, a.left, b.left})
				}
			}
		}
		if g.stored+len(g.collector.states) > maxStates {
			g.stopped = true
		}
		if !g.spend(work) {
			return
		}
	}
}

// narrow returns so many of the states at most, those that waste least.
func (g *program) narrow(states []state, most int64) []state {
	if int64(len(states)) <= most {
		return states
	}
	g.cut = true
	g.spend(4 * len(states) * bits.Len(uint(len(states))))
	slices.SortFunc(states, func(a, b state) int {
		return cmp.Or(cmp.Compare(a.waste, b.waste), cmp.Compare(a.covered, b.covered))
	})
	return states[:most]
}
