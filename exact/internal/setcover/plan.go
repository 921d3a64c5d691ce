package setcover

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
)

// maxWidth is the most elements that a join may involve: one for each bit of a state.
const maxWidth = 64

// A plan is a tree decomposition, given as the order in which to join clusters
// of sets. Cluster s is set s alone, and join i makes cluster Sets() + i. The
// border of a cluster is the elements that have holders both in and out of it.
type plan struct {
	joins []join
	// complete says that the last join holds every set. Otherwise the joins that
	// are missing would be too wide.
	complete bool
}

type join struct {
	left, right int32
	// elements lists the border, and then those that the join closes.
	elements []int32
	border   int
}

// narrowFirst returns an order of the joins in which the wide ones come as late as they can.
func (pl plan) narrowFirst(sets int) []int32 {
	order, widest := make([]int32, len(pl.joins)), make([]uint8, sets+len(pl.joins))
	for i, j := range pl.joins {
		order[i], widest[sets+i] = int32(i), max(uint8(j.border), widest[j.left], widest[j.right])
	}
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(widest[sets+int(a)], widest[sets+int(b)]) })
	return order
}

// A planner closes one element after another, by joining the clusters that hold
// it. It prefers the element that leaves the narrowest border, less a credit for
// the widest cluster that goes into it. With no credit that is the minimum-degree
// order, which suits road networks. With full credit one cluster sweeps across
// the problem, which suits grids.
type planner struct {
	*Problem
	plan
	*meter
	credit int32 // out of fullCredit
	rng    *rand.Rand
	noise  int32

	// clusters has the border of each.
	clusters [][]int32
	// touching lists, in the layout of Problem.holders, the clusters that have
	// each element on their border. Only the first spread[e] count.
	touching lists
	spread   []int32
	// seen is scratch space, all zero between uses.
	seen    []int32
	scratch []int32

	// queue orders the elements by score, and equals by how long they have had it.
	queue tournament
	clock int64
}

const fullCredit = 16

// The model behind a plan's effort, fitted on grids, disk graphs and road networks.
const (
	growth        = 1.3 // of a table, with each element on its border
	closeDiscount = 0.7 // on the pairs of a join, for each element that it closes
	stateWork     = 100
	pairWork      = 20
)

// effort estimates the work of the joins.
func (pl plan) effort(sets int) float64 {
	var effort float64
	states := slices.Grow(slices.Repeat([]float64{2}, sets), len(pl.joins))
	for _, j := range pl.joins {
		a, b := states[j.left], states[j.right]
		pairs, own := float64(a*b), 1.0
		for range j.border {
			own *= growth
		}
		own = min(own, pairs)
		for range j.elements[j.border:] {
			pairs *= closeDiscount
		}
		// The conversions forbid fused multiply-add, which only some processors have.
		effort += float64(stateWork*(a+b+own)) + float64(pairWork*pairs)
		states = append(states, own)
	}
	return effort
}

// newPlan returns a plan for p, which must be connected and reduced. The result
// means nothing once the meter has stopped.
func newPlan(p *Problem, credit, noise int32, rng *rand.Rand, m *meter) plan {
	elements := p.Elements()
	pl := &planner{
		Problem: p, meter: m, credit: credit, noise: noise, rng: rng,
		clusters: make([][]int32, p.Sets(), 2*p.Sets()),
		touching: lists{p.holders.start, slices.Clone(p.holders.items)},
		spread:   make([]int32, elements),
		seen:     make([]int32, elements),
		queue:    newTournament(elements),
	}
	for s := range pl.clusters {
		pl.clusters[s] = p.Members(int32(s))
	}
	for e := range int32(elements) {
		pl.spread[e] = p.holders.size(e)
	}
	for e := int32(0); int(e) < elements && !m.stopped; e++ {
		pl.schedule(e)
	}
	for e, waiting := pl.queue.first(); waiting && !m.stopped; e, waiting = pl.queue.first() {
		pl.close(e)
	}
	pl.complete = len(pl.joins) == p.Sets()-1
	return pl.plan
}

func (pl *planner) clustersAt(e int32) []int32 { return pl.touching.at(e)[:pl.spread[e]] }

// schedule gives e its place in the queue, or none if closing it would be too wide.
func (pl *planner) schedule(e int32) {
	union, widest, closed := pl.scratch[:0], 0, 0
	for _, c := range pl.clustersAt(e) {
		border := pl.clusters[c]
		if widest = max(widest, len(border)); widest > maxWidth || len(union) > maxWidth {
			break
		}
		pl.spend(4 * len(border))
		for _, f := range border {
			if pl.seen[f] == 0 {
				union = append(union, f)
			}
			if pl.seen[f]++; pl.seen[f] == pl.spread[f] {
				closed++
			}
		}
	}
	for _, f := range union {
		pl.seen[f] = 0
	}
	pl.scratch = union
	key := int64(never)
	if pl.clock++; max(widest, len(union)) <= maxWidth {
		score := fullCredit*int32(len(union)-closed) - pl.credit*int32(widest) + pl.rng.Int32N(pl.noise+1)
		key = int64(score)<<40 + pl.clock
	}
	pl.queue.set(e, key)
	pl.spend(40)
}

// close joins the clusters at e, the widest first.
func (pl *planner) close(e int32) {
	group := slices.Clone(pl.clustersAt(e))
	slices.SortStableFunc(group, func(a, b int32) int {
		return cmp.Compare(len(pl.clusters[b]), len(pl.clusters[a]))
	})
	joined := group[0]
	for _, c := range group[1:] {
		joined = pl.join(joined, c)
	}
	for _, f := range pl.clusters[joined] {
		pl.schedule(f)
	}
}

func (pl *planner) join(left, right int32) int32 {
	a, b, joined := pl.clusters[left], pl.clusters[right], int32(len(pl.clusters))
	border, closed := make([]int32, 0, len(a)+len(b)), pl.scratch[:0]
	for _, e := range slices.Concat(a, b) {
		at := pl.clustersAt(e)
		if pl.spread[e] == 0 || at[len(at)-1] == joined {
			continue // it is on both borders, and has been dealt with
		}
		at = append(slices.DeleteFunc(at, func(c int32) bool { return c == left || c == right }), joined)
		if pl.spread[e] = int32(len(at)); len(at) > 1 {
			border = append(border, e)
		} else {
			closed, pl.spread[e] = append(closed, e), 0
			pl.queue.set(e, never)
		}
	}
	pl.spend(50 + 12*(len(a)+len(b)))

	pl.clusters = append(pl.clusters, border)
	pl.joins = append(pl.joins, join{left, right, append(border, closed...), len(border)})
	return joined
}

// A tournament finds the item with the least key. The keys are the second half
// of the slice, and entry i is the lesser of entries 2i and 2i+1.
type tournament []int64

const never = math.MaxInt64

func newTournament(items int) tournament { return slices.Repeat(tournament{never}, 2*items) }

func (t tournament) set(item int32, key int64) {
	i := len(t)/2 + int(item)
	for t[i] = key; i > 1; i /= 2 {
		t[i/2] = min(t[i], t[i^1])
	}
}

// first returns the item with the least key, and false if that is never.
func (t tournament) first() (int32, bool) {
	i := 1
	for i < len(t)/2 {
		if i *= 2; t[i] != t[1] {
			i++
		}
	}
	return int32(i - len(t)/2), t[1] != never
}
