package setcover

import (
	"context"
	"math"
	"slices"
)

// A solver holds the components of a reduced problem, and bounds on the whole.
type solver struct {
	meter
	// forced lists the sets that the reduction rules chose.
	forced     []int32
	components []component
	// lower and upper add up the bounds of every component but the active one.
	lower, upper int
	active       *component
}

// Solve returns a smallest cover and its size. If ctx ends or about maxWork is
// done first, it returns the smallest cover so far and a lower bound. Progress,
// unless nil, is told the first bounds and, soon after they change, the new ones.
func Solve(ctx context.Context, p *Problem, maxWork int64, progress func(lower, upper int)) (cover []int32, lower int) {
	cover, lower = Greedy(ctx, p)
	upper := len(cover)
	if progress != nil {
		progress(lower, upper)
	}
	if lower == upper {
		return cover, lower
	}

	s := &solver{upper: math.MaxInt}
	update := func() {
		l, u := s.bounds()
		if l > lower || u < upper {
			lower, upper = max(lower, l), min(upper, u)
			if progress != nil {
				progress(lower, upper)
			}
		}
	}
	s.pause = func() bool {
		update()
		return lower < upper && s.spent < maxWork && ctx.Err() == nil
	}
	if s.prepare(p) {
		s.solve()
		if update(); upper < len(cover) {
			cover = s.cover()
		}
	}
	return cover, lower
}

// prepare reduces p, and gives each component its first bounds. It reports
// whether the meter let it finish.
func (s *solver) prepare(p *Problem) bool {
	if !s.spend(0) {
		return false
	}
	r := newReducer(whole(p))
	r.suspectAll()
	r.run(&s.meter)
	parts := r.split(&s.meter)
	s.forced, s.components = r.taken, make([]component, len(parts))
	lower, upper := len(s.forced), len(s.forced)
	for i, part := range parts {
		if s.stopped {
			return false
		}
		c := component{part: part, best: part.greedy(&s.meter), lower: part.quickBound(&s.meter)}
		s.components[i], lower, upper = c, lower+c.lower, upper+len(c.best)
	}
	if s.stopped {
		return false
	}
	s.lower, s.upper = lower, upper
	return true
}

// solve visits the open components again and again, with more work each time,
// so that a hard one does not keep the others from their bounds.
func (s *solver) solve() {
	open, entries := make([]*component, len(s.components)), 1
	for i := range s.components {
		open[i] = &s.components[i]
		entries += open[i].Entries()
	}
	for workPerEntry := int64(max(firstPass/entries, 256)); len(open) > 0; workPerEntry = min(4*workPerEntry, 1<<32) {
		othersOpen := false
		for i, c := range open {
			if !s.spend(1) {
				return
			}
			work := workPerEntry * int64(c.Entries())
			if i == len(open)-1 && !othersOpen {
				work = math.MaxInt64
			}
			s.visit(c, work)
			othersOpen = othersOpen || !c.solved()
		}
		open = slices.DeleteFunc(open, (*component).solved)
	}
}

// firstPass is the work of the first visits to all components: a few seconds.
const firstPass = 1 << 30

func (s *solver) visit(c *component, work int64) {
	s.active, s.lower, s.upper = c, s.lower-c.lower, s.upper-len(c.best)
	if c.Elements() <= tinyElements {
		c.exhaust(&s.meter)
	} else if !c.solved() {
		c.race(work, &s.meter)
	}
	s.active, s.lower, s.upper = nil, s.lower+c.lower, s.upper+len(c.best)
}

// tinyElements is the size up to which a race would cost more than it saves.
const tinyElements = 24

// exhaust solves a tiny component.
func (c *component) exhaust(m *meter) {
	for !c.solved() {
		cover, found := coverByBits(c.Problem, len(c.best)-1, m)
		switch {
		case found:
			c.offer(cover)
		case m.stopped:
			return
		default:
			c.lower = len(c.best)
		}
	}
}

func (s *solver) bounds() (lower, upper int) {
	if s.active == nil {
		return s.lower, s.upper
	}
	return s.lower + s.active.lower, s.upper + len(s.active.best)
}

func (s *solver) cover() []int32 {
	cover := s.forced
	for _, c := range s.components {
		cover = c.appendOrigins(cover, c.best)
	}
	return cover
}
