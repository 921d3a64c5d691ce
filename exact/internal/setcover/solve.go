package setcover

import (
	"context"
	"math"
	"slices"
	"sync"
	"sync/atomic"
)

// A solver holds the components of a reduced problem, and bounds on the whole.
type solver struct {
	meter
	jobs int
	// forced lists the sets that the reduction rules chose.
	forced     []int32
	components []component
	// lower and upper add up the bounds of every component but the active one.
	lower, upper int
	active       *component
}

// Options adjust [Solve].
type Options struct {
	// MaxWork is about the most work to do.
	MaxWork int64
	// Jobs is the most threads to use, and has no effect on the answer.
	Jobs int
	// Progress, unless nil, is told the first bounds and, soon after they change,
	// the new ones. It runs on the caller's goroutine.
	Progress func(lower, upper int)
}

// An Answer is a cover, a lower bound on the size of any, and the work that they took.
type Answer struct {
	Cover []int32
	Lower int
	Work  int64
}

// Solve returns a smallest cover, or the smallest so far if ctx ends or the work is
// used up first.
func Solve(ctx context.Context, p *Problem, options Options) Answer {
	answer := Greedy(ctx, p)
	options.report(answer.Lower, len(answer.Cover))
	if answer.Lower == len(answer.Cover) {
		return answer
	}
	return improve(ctx, p, answer, options)
}

func (o Options) report(lower, upper int) {
	if o.Progress != nil {
		o.Progress(lower, upper)
	}
}

// improve closes the gap that the greedy answer leaves.
func improve(ctx context.Context, p *Problem, answer Answer, options Options) Answer {
	lower, upper := answer.Lower, len(answer.Cover)
	s := &solver{upper: math.MaxInt, jobs: max(options.Jobs, 1)}
	update := func() {
		if l, u := s.bounds(); l > lower || u < upper {
			lower, upper = max(lower, l), min(upper, u)
			options.report(lower, upper)
		}
	}
	s.pause = func() bool {
		update()
		return lower < upper && s.spent < options.MaxWork && ctx.Err() == nil
	}
	if s.prepare(p) {
		s.solveSmall(ctx, options.MaxWork)
		s.solve()
		if update(); upper < len(answer.Cover) {
			answer.Cover = s.cover()
		}
	}
	return Answer{answer.Cover, lower, answer.Work + s.spent}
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
		c := component{part: part, findings: findings{best: part.greedy(&s.meter), lower: part.quickBound(&s.meter)}}
		s.components[i], lower, upper = c, lower+c.lower, upper+len(c.best)
	}
	if s.stopped {
		return false
	}
	s.lower, s.upper = lower, upper
	return true
}

// solveSmall gives a short time to each component but the largest, many at once.
// Most need no more, and are too quick to keep several threads busy alone.
func (s *solver) solveSmall(ctx context.Context, maxWork int64) {
	const batchSize, mostWork = 256, 1 << 22
	for batch := range slices.Chunk(s.components[:max(len(s.components)-1, 0)], batchSize) {
		if s.stopped {
			return
		}
		work := min(mostWork, (maxWork-s.spent)/int64(len(batch)))
		var next, spent, raised, lowered atomic.Int64
		drain := func() {
			for i := next.Add(1); i <= int64(len(batch)) && ctx.Err() == nil; i = next.Add(1) {
				c, m := &batch[i-1], limited(work)
				before := c.findings
				c.advance(work, 1, m)
				spent.Add(m.spent)
				raised.Add(int64(c.lower - before.lower))
				lowered.Add(int64(len(before.best) - len(c.best)))
			}
		}
		var others sync.WaitGroup
		for range min(s.jobs, len(batch)) - 1 {
			others.Go(drain)
		}
		drain()
		others.Wait()
		s.lower, s.upper, s.spent = s.lower+int(raised.Load()), s.upper-int(lowered.Load()), s.spent+spent.Load()
		s.takePause()
	}
}

// solve visits the open components again and again, with more work each time,
// so that a hard one does not keep the others from their bounds.
func (s *solver) solve() {
	var open []*component
	entries := 1
	for i := range s.components {
		if c := &s.components[i]; !c.solved() {
			open, entries = append(open, c), entries+c.Entries()
		}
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
	c.advance(work, s.jobs, &s.meter)
	s.active, s.lower, s.upper = nil, s.lower+c.lower, s.upper+len(c.best)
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
