package watch

import (
	"math/bits"
	"slices"

	"github.com/twohop/twohop/solver"
)

const (
	// MaxNeutral is the greatest number of neutral changes on a page.
	MaxNeutral = 2000
	// MaxDrawnN is the greatest n at which members are drawn.
	MaxDrawnN = 120
	// MaxMappedN is the greatest n at which trees are drawn on a map.
	MaxMappedN = 1000

	// stretch is how many neutral changes are kept in a row.
	stretch = 8

	// maxHeld bounds the memory of a recording, in members of its frames. No page
	// could hold as many.
	maxHeld = 4_000_000
	// maxFrames is likewise more than a page can hold.
	maxFrames = 100_000
)

func (w *Watcher) drawable() bool {
	onlyTrees := w.algorithm == "" || w.algorithm == solver.VertexEA
	return w.in.N() <= MaxDrawnN || w.in.N() <= MaxMappedN && onlyTrees && w.in.Places() != nil
}

// A class says how soon a change is left out: the neutral ones first.
type class int

const (
	neutral class = iota
	better        // an improvement, but not of the best tree
	best          // a feasible tree that is cheaper than all before it
	classes
)

// A frame is a change that a recording has kept.
type frame struct {
	*Change
	class class
	// number counts from 1 within the class, and onPlateau from the last improvement.
	number, onPlateau int64
	move              solver.Move
}

// A Recording keeps as much of a run as a page can show, in bounded memory.
type Recording struct {
	watcher *Watcher
	frames  []frame
	latest  frame // kept whatever its class, so that the page ends as the run did
	held    int

	seen, kept [classes]int64
	plateau    int64
	bestCost   int64

	// Each class keeps one in stride of its changes, the neutral ones in stretches.
	stride [classes]int64
	// A neutral change is also kept if its place on its plateau has at most this many
	// significant binary digits. So each plateau shows its first steps one by one, and
	// then ever fewer, and a long one does not crowd out the short ones.
	digits int
}

// Record keeps the changes from now on, for a page.
func (w *Watcher) Record() *Recording {
	r := &Recording{watcher: w, digits: bits.Len(MaxNeutral), stride: [classes]int64{1, 1, 1}}
	w.listeners = append(w.listeners, r.add)
	return r
}

// Empty reports that the run never had a point.
func (r *Recording) Empty() bool { return r.latest.Change == nil }

func (r *Recording) add(c *Change) {
	f := frame{Change: c}
	if r.plateau++; c.Kind != Neutral {
		f.class, r.plateau = better, 0
		if m := c.Offspring.measure(); m.Feasible && (r.seen[best] == 0 || m.Cost < r.bestCost) {
			f.class, r.bestCost = best, m.Cost
		}
	}
	r.seen[f.class]++
	f.number, f.onPlateau = r.seen[f.class], r.plateau
	if r.latest = f; !r.wants(f) {
		return
	}
	r.keep(f)
	for r.kept[neutral] >= MaxNeutral { // the last change needs a place too
		r.thin(neutral)
	}
	for (r.held > maxHeld || len(r.frames) > maxFrames) && r.thinAny() {
	}
}

func (r *Recording) wants(f frame) bool {
	if f.class == neutral {
		return r.early(f) || (f.number/stretch+1)%r.stride[neutral] == 0
	}
	return (f.number-1)%r.stride[f.class] == 0
}

func (r *Recording) early(f frame) bool {
	place := uint64(f.onPlateau)
	return f.class == neutral && bits.Len64(place>>bits.TrailingZeros64(place)) <= r.digits
}

// keep notes all that the page needs. If there will be no drawing, it lets go of the
// points, which take n² bits each.
func (r *Recording) keep(f frame) {
	if f.difference != nil || f.betweenTrees() {
		f.move = f.differ().Move
	}
	c := Change{Number: f.Number, Evaluations: f.Evaluations, Kind: f.Kind, Offspring: f.Offspring.kept()}
	if c.Population = each(f.Population, (*Member).kept); f.Parent != nil {
		c.Parent = f.Parent.kept()
	}
	f.Change = &c
	r.frames = append(r.frames, f)
	r.kept[f.class]++
	r.held += len(f.Population)
}

// kept returns the same for the same member.
func (m *Member) kept() *Member {
	if m.measure(); m.watcher.drawable() {
		return m
	}
	if m.bare == nil {
		m.bare = &Member{watcher: m.watcher, fitness: m.fitness, measures: m.measures}
	}
	return m.bare
}

// finish keeps the last change.
func (r *Recording) finish() {
	if len(r.frames) == 0 || r.frames[len(r.frames)-1].Number != r.latest.Number {
		r.keep(r.latest)
	}
}

// thin leaves out more of a class. It reports false if there is no more to leave out.
func (r *Recording) thin(c class) bool {
	var early int64
	for _, f := range r.frames {
		if c == neutral && r.early(f) {
			early++
		}
	}
	switch {
	case 3*early > 2*r.kept[c] || early > 0 && r.stride[c] >= r.seen[c]:
		r.digits--
	case r.stride[c] < r.seen[c]:
		r.stride[c] *= 2
	default:
		return false
	}
	r.frames = slices.DeleteFunc(r.frames, func(f frame) bool {
		if r.wants(f) {
			return false
		}
		r.kept[f.class]--
		r.held -= len(f.Population)
		return true
	})
	return true
}

func (r *Recording) thinAny() bool { return r.thin(neutral) || r.thin(better) || r.thin(best) }
