package setcover

import (
	"math/rand/v2"
	"slices"
)

// findings are what is known of a component's optimum. What they point to never
// changes, so that copies can go to other threads.
type findings struct {
	best  []int32
	lower int
	// prices is set once the relaxation has converged.
	prices *pricing
}

func (f *findings) solved() bool { return f.lower >= len(f.best) }

// offer keeps a copy of cover if it is the smallest so far, and says so.
func (f *findings) offer(cover []int32) bool {
	if len(cover) >= len(f.best) {
		return false
	}
	f.best = slices.Clone(cover)
	return true
}

func (f *findings) raise(lower int) { f.lower = max(f.lower, lower) }

// A component is a connected, reduced part. Its methods walk, anneal, branch,
// program and refute are those of a race. Each reads and writes the findings of its
// own runner, and never the component's.
type component struct {
	*part
	findings
	kept
}

// kept is what the methods keep from one race to the next. Each field belongs to one.
type kept struct {
	walker *walker
	// walked is the smallest size that the walker knows of.
	walked   int
	annealer *annealer
	campaign *campaign
	cores    *coreSearch
}

// tinyElements is the size up to which a race would cost more than it saves.
const tinyElements = 24

// advance does about so much work on the component, unless less will solve it.
func (c *component) advance(work int64, jobs int, m *meter) {
	for c.Elements() <= tinyElements && !c.solved() && !m.stopped {
		if cover, found := coverByBits(c.Problem, len(c.best)-1, m); found {
			c.offer(cover)
		} else if !m.stopped {
			c.lower = len(c.best)
		}
	}
	if !c.solved() && !m.stopped {
		c.race(work, jobs, m)
	}
	if c.solved() {
		c.kept, c.prices = kept{}, nil
	}
}

// walk lowers the upper bound by local search. It starts again from any smaller
// cover that another method finds.
func (c *component) walk(r *runner) {
	for !r.dismissed && !r.solved() {
		if c.walker == nil || len(r.best) < c.walked {
			c.walker, c.walked = newWalker(c.Problem, r.best), len(r.best)
		}
		r.attempt(func() bool { return len(r.best) == c.walked })
		c.walker.walk(&r.meter, func(cover []int32) {
			if r.offer(cover) {
				c.walked = len(cover)
				r.spent += int64(len(cover) / 8)
			}
		})
	}
}

// anneal takes the place of walk on a large component.
func (c *component) anneal(r *runner) {
	if c.annealer == nil {
		c.annealer = newAnnealer(c.Problem, r.best, rand.NewPCG(5, 6))
	}
	for !r.solved() && c.annealer.cool(&r.meter) {
		r.offer(c.annealer.cover(nil))
	}
}

// branch rules out one size after another, from below. Each costs several times
// the last, so little is lost, and the bound rises while it works.
func (c *component) branch(r *runner) {
	if r.prices == nil {
		c.relax(&r.findings, &r.meter)
	}
	if r.suited = c.isSmallGraph(); r.suited {
		searchGraph(c.Problem, &r.findings, &r.meter)
		return
	}
	if c.bytes() > maxBranchBytes/8 {
		return // it would not get deep enough to decide anything
	}
	for !r.dismissed && !r.solved() {
		limit := r.lower
		r.attempt(func() bool { return r.lower == limit })
		cover, found := coverWithin(c.part, limit, &r.meter)
		switch {
		case found:
			r.offer(cover)
		case !r.stopped:
			r.raise(limit + 1)
		case r.wanted():
			return // dismissed, or short of memory
		}
	}
}

// relax solves the linear program closely enough to price the elements, and rounds it.
func (p *part) relax(f *findings, m *meter) {
	const mostRounds, calmRounds, stallRounds = 250, 3, 25
	r := newRelaxer(p)
	r.settle()        // on a regular graph the first prices are the best
	var earlier int64 // the total at the last check for a stall
	for round, calm := 1, 0; round <= mostRounds && calm < calmRounds; round++ {
		if !r.round(m) {
			return
		}
		if f.raise(r.best.bound()); f.solved() {
			return
		}
		if calm++; r.doubt() > unit/32+r.best.total>>13 {
			calm = 0
		}
		if round%stallRounds == 0 {
			if r.best.total-earlier < earlier>>12 {
				break
			}
			earlier = r.best.total
		}
	}
	f.prices = new(r.best)
	f.offer(p.rounded())
}

// refute raises the bound by cores, until what is left to wish can be had.
func (c *component) refute(r *runner) {
	if c.cores == nil {
		c.cores = newCoreSearch(c.Problem, &r.meter)
	}
	c.cores.meter = &r.meter
	for r.raise(c.cores.lower); !r.stopped && !r.solved(); r.raise(c.cores.lower) {
		c.cores.step(func(cover []int32) { r.offer(cover) })
	}
}
