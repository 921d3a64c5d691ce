// Package fast runs the five algorithms as the same Markov chains as their
// pseudocode, without making the offspring that cannot be accepted.
//
// For each parent a chain names a class of mutations that holds every one that
// could be accepted, and whose probability it knows. It draws the geometric wait
// until a mutation of that class, counts the wait, and evaluates that mutation
// from its flips. docs/fast-engine.md proves each class right.
//
// Every constructor needs n ≥ 2 and two hops. The package shares no fitness or
// selection code with the literal engine, which is its judge.
package fast

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/flips"
)

// A Setting is what every chain is given.
type Setting struct {
	Instance *problem.Instance
	Law      *flips.Law // nil for the paper's mutation
	Rand     *rand.Rand
}

// A Chain is an algorithm in the middle of a run.
type Chain interface {
	// Advance spends at most limit evaluations, and stops after the first that
	// changes the population. It may also stop early with no change, so that the
	// caller can look at its clock; that has no effect on the run. It spends
	// [Never] if no mutation that could be accepted is possible.
	Advance(limit int64) (spent int64, changed bool)
	// Cost returns the cost of the member that is a 2-hop tree, if there is one. It
	// may hold a forbidden pair.
	Cost() (cost int64, feasible bool)
	// Tree returns that member, which must exist.
	Tree() problem.Tree
	// Seats returns the numbers that tell the members apart.
	Seats() []int
	// Member returns a copy of the member in a seat.
	Member(seat int) Member
	// LastChange returns the seats of the parent and the offspring of the latest
	// change.
	LastChange() (parent, offspring int)
}

// A Member is a point of the population, with the fitness that the chain
// believes it to have.
type Member struct {
	Edges         *problem.EdgeSet
	Vertices      problem.VertexSet
	First, Second Score
}

// A Score is an objective in two parts, as in package solver.
type Score struct{ Penalty, Base int64 }

// Patience is how many mutations Advance tries before it returns unasked.
const Patience = 256

// A mutation of this many flips, or an evaluation of this many vertices, uses up as
// much patience as a further try.
const flipsPerTry = 256

// Never stands for the wait for a change that cannot come.
const Never = -1

// alone is the seating of a population of one.
type alone struct{}

func (alone) Seats() []int                        { return []int{0} }
func (alone) LastChange() (parent, offspring int) { return 0, 0 }

// staged is a population that hands over to a leaner chain once its members are
// trees for good.
type staged struct {
	Chain
	settled func() bool  // nil after the first time that it holds
	next    func() Chain // nil if the population must go on
}

func newStaged(first Chain, settled func() bool, next func() Chain) Chain {
	c := &staged{first, settled, next}
	c.handOver()
	return c
}

func (c *staged) Advance(limit int64) (spent int64, changed bool) {
	spent, changed = c.Chain.Advance(limit)
	if c.settled != nil {
		c.handOver()
	}
	return spent, changed
}

func (c *staged) handOver() {
	if !c.settled() {
		return
	}
	if next := c.next(); next != nil {
		c.Chain = next
	}
	c.settled, c.next = nil, nil
}

// weights tells the weight of an edge in constant time, which a two-valued instance
// does not.
type weights struct {
	in    *problem.Instance
	cheap *problem.EdgeSet // nil unless the weights are 1 and α
	alpha int64
}

func weightsOf(in *problem.Instance) weights {
	w := weights{in: in, alpha: in.Alpha()}
	if in.TwoValued() {
		w.cheap = emptyMatrix(in.N())
		for e := range in.CheapEdges() {
			w.cheap.Flip(e.U, e.V)
		}
	}
	return w
}

func (w *weights) of(u, v int) int64 {
	if w.cheap == nil {
		return w.in.Weight(u, v)
	}
	return w.twoValued(u, v)
}

func (w *weights) twoValued(u, v int) int64 {
	return w.alpha - (w.alpha-1)*int64(count(w.cheap.Has(u, v)))
}

// change returns what the flips add to a cost. It spares the paper's problem a call
// for each.
func (w *weights) change(flips []flip) (sum int64) {
	for _, f := range flips {
		if w.cheap == nil {
			sum += int64(f.step) * w.in.Weight(f.u, f.v)
		} else {
			sum += int64(f.step) * w.twoValued(f.u, f.v)
		}
	}
	return sum
}

// count is 1 for true. It compiles to no branch.
func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

func edgesOf(t problem.Tree) *problem.EdgeSet {
	x := emptyMatrix(t.N())
	for v := 1; v < len(t); v++ {
		x.Flip(v, t[v])
	}
	return x
}

// emptyMatrix cannot fail, because n is that of a point which exists.
func emptyMatrix(n int) *problem.EdgeSet {
	x, _ := problem.NewEdgeSet(n)
	return x
}
