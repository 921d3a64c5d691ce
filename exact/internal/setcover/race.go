package setcover

import (
	"cmp"
	"slices"
)

// A runner is a method on a goroutine of its own, which works only during its turns.
// It shares nothing that changes, and learns what the others have found between
// turns. So a race takes the same course whether turns overlap or not.
type runner struct {
	meter
	findings
	// turns starts a turn, and is closed when the race is over.
	turns chan struct{}
	// allowed is the work that the runner may have done by the end of its turn.
	allowed int64
	// wanted says whether the attempt in hand can still be of use.
	wanted func() bool
	// dismissed says that the race is over, and not just one attempt.
	dismissed bool
	done      bool
	// gainedAt is the work spent when the runner last found a smaller cover.
	gainedAt int64
	// suited is set by a method that has reason to expect success before it can show any.
	suited bool
}

// startRunner returns a runner that signals on rested after each turn, and when
// it is dismissed before it is done.
func startRunner(method func(*runner), rested chan<- struct{}) *runner {
	r := &runner{turns: make(chan struct{}), wanted: always}
	await := func() bool {
		_, open := <-r.turns
		r.dismissed, r.nextPause = !open, r.allowed
		return open
	}
	r.pause = func() bool {
		if r.dismissed {
			return false
		}
		rested <- struct{}{}
		return await() && r.wanted()
	}
	go func() {
		if await() {
			method(r)
		}
		r.done = true
		rested <- struct{}{}
	}()
	return r
}

// attempt restarts the meter, to run for as long as wanted says.
func (r *runner) attempt(wanted func() bool) { r.stopped, r.wanted = r.dismissed, wanted }

// A race shares work among the methods on one component. No cheap test tells which
// suits it, so each gets turns, and whichever is making progress gets longer ones.
type race struct {
	*component
	// The first runner only finds covers, and the second sets the prices, which the
	// others wait for. The fourth, if there is one, looks for cores.
	runners []*runner
	rested  chan struct{}
	// leader is the runner that last raised the lower bound above the linear one.
	leader *runner
}

const (
	// longestTurn is the work of a full share: a few hundredths of a second.
	longestTurn = 1 << 23
	// Turns that are shorter than this are not worth a second thread.
	sharedTurn = 1 << 18
	// Cores wait for turns of this length, since most races are over before.
	coreTurn = 1 << 20
	// annealFrom is the size of a cover from which annealing beats the walk.
	annealFrom = 3000
)

// race does about so much work, unless the bounds meet first.
func (c *component) race(work int64, jobs int, m *meter) {
	methods := []func(*runner){c.walk, c.branch, c.program}
	if len(c.best) >= annealFrom {
		methods[0] = c.anneal
	}
	if c.Entries() <= maxCoreEntries {
		methods = append(methods, c.refute)
	}
	rc := race{component: c, rested: make(chan struct{}, len(methods))}
	for _, method := range methods {
		rc.runners = append(rc.runners, startRunner(method, rc.rested))
	}
	defer rc.dismiss()
	for spent := int64(0); spent < work && !c.solved() && !m.stopped; {
		turn, threads := min(max(spent/32, workSlice), longestTurn), jobs
		if turn < sharedTurn {
			threads = 1
		}
		lap := rc.lap(turn, threads)
		spent += lap
		m.spend(int(lap))
	}
}

// lap gives each runner its share of a turn, and then gathers their findings in a
// fixed order. It returns their work.
func (rc *race) lap(turn int64, threads int) (work int64) {
	var due []*runner
	for i, r := range rc.runners {
		if r.done || i > 1 && rc.prices == nil || i > 2 && turn < coreTurn {
			continue
		}
		if r.allowed += turn * rc.share(i) / fullShareOfTurn; r.allowed > r.spent {
			r.findings, work, due = rc.findings, work-r.spent, append(due, r)
		}
	}
	longestFirst := slices.SortedStableFunc(slices.Values(due), func(a, b *runner) int { return cmp.Compare(b.allowed-b.spent, a.allowed-a.spent) })
	for i, r := range longestFirst {
		if i >= threads {
			<-rc.rested
		}
		r.turns <- struct{}{}
	}
	for range min(threads, len(due)) {
		<-rc.rested
	}
	for _, r := range due {
		if work += r.spent; len(r.best) < len(rc.best) {
			rc.best, r.gainedAt = r.best, r.spent
		}
		if r.lower > rc.lower && rc.prices != nil {
			rc.leader = r
		}
		rc.raise(r.lower)
		rc.prices = cmp.Or(rc.prices, r.prices)
	}
	return work
}

const fullShareOfTurn = 8

// share says how much of a turn runner i gets, out of fullShareOfTurn.
func (rc *race) share(i int) int64 {
	r := rc.runners[i]
	switch {
	case i == 0 && r.spent <= 4*r.gainedAt+100*int64(rc.Entries()):
		return fullShareOfTurn // it is still finding covers
	case i == 0 && len(rc.best)-rc.lower < 8:
		return 1 // its cover looks optimal, and a proof is within reach
	case i == 0:
		return 3
	case r.suited || rc.leader == nil || rc.leader == r || rc.leader.done:
		return fullShareOfTurn
	case i == 3:
		return 1 // cores that have fallen behind seldom catch up
	}
	return 2
}

// dismiss ends the runners, one at a time.
func (rc *race) dismiss() {
	for _, r := range rc.runners {
		if !r.done {
			close(r.turns)
			<-rc.rested
		}
	}
}
