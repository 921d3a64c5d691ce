package levels

import (
	"context"
	"sync"
	"sync/atomic"
)

const (
	// workSlice is the work between two looks at the context.
	workSlice = 1 << 16
	// weighing is the work of one call of Problem.Weight.
	weighing = 4
)

// A Meter counts work, in units of roughly one list entry visited, and stops at a
// limit or at the end of a context. Nothing here reads the clock.
type Meter struct {
	ctx                    context.Context
	spent, limit, nextLook int64
	stopped                bool
}

// NewMeter returns a Meter that has spent nothing.
func NewMeter(ctx context.Context, limit int64) *Meter { return &Meter{ctx: ctx, limit: limit} }

// Spend records work, and reports whether more may be done.
func (m *Meter) Spend(work int) bool {
	m.spent += int64(work)
	if m.spent >= m.nextLook && !m.stopped {
		m.nextLook = min(m.spent+workSlice, m.limit)
		m.stopped = m.spent >= m.limit || m.ctx.Err() != nil
	}
	return !m.stopped
}

// Spent returns the work so far.
func (m *Meter) Spent() int64 { return m.spent }

// Stopped reports whether Spend has refused.
func (m *Meter) Stopped() bool { return m.stopped }

// Each runs the tasks 0 to count−1 on the workers 0 to jobs−1, of which 0 is the
// caller's goroutine. Each task has a meter with an equal share of the work that
// is left, so what it does depends neither on jobs nor on the other tasks.
func (m *Meter) Each(count, jobs int, do func(worker, task int, m *Meter)) {
	share := (m.limit - m.spent) / int64(max(count, 1))
	var next, spent atomic.Int64
	var stopped atomic.Bool
	work := func(worker int) {
		for task := int(next.Add(1) - 1); task < count; task = int(next.Add(1) - 1) {
			own := NewMeter(m.ctx, share)
			do(worker, task, own)
			spent.Add(own.spent)
			if own.stopped {
				stopped.Store(true)
			}
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < min(jobs, count); worker++ {
		others.Go(func() { work(worker) })
	}
	work(0)
	others.Wait()
	m.spent += spent.Load()
	m.stopped = m.stopped || stopped.Load()
}
