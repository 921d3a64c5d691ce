package setcover

import "math"

// A campaign chooses the runs of the dynamic program. There are three kinds. One with
// a beam looks for a smaller cover. A direct one rules out any smaller than the best,
// and is the quickest proof if there is none. Rising ones rule out one size after
// another from below, and show something even if no proof is in reach.
type campaign struct {
	*planSearch
	// beam is that of the next run with one, and budget the most work for a direct run.
	beam   int
	budget int64
	// stride is the number of sizes that a rising run rules out. It adapts, so that
	// each costs about twice lastWork.
	stride   int
	lastWork int64
}

const (
	firstBeam, lastBeam = 128, 1 << 13
	// A complete plan of less effort an entry is likely to lead to a proof.
	suitedEffort = 2e5
	// Across so small a gap, rising runs have too little to show to be worth a break.
	closeGap = 3
	// openingWork goes to rising runs first.
	openingWork = 1 << 24
)

// program goes round the kinds of run, with four times the work each round.
func (c *component) program(r *runner) {
	if c.campaign == nil {
		if hugeAndWide(c.Problem, &r.meter) {
			return
		}
		c.campaign = &campaign{planSearch: newPlanSearch(c.Problem), beam: firstBeam, stride: 1}
	}
	for ca := c.campaign; !r.solved(); {
		r.attempt(always)
		if ca.improve(ca.budget/4+500*int64(c.Entries()), &r.meter); r.stopped {
			return
		}
		if !ca.best.complete {
			ca.rise(r, math.MaxInt64)
			return
		}
		r.suited = ca.effort < suitedEffort*float64(c.Entries())
		if ca.budget == 0 { // most problems are settled before a beam could pay
			if ca.effort < 2000*float64(c.Entries()) { // so cheap that one run will do
				ca.run(r, len(r.best)-1, noBeam, openingWork+8*int64(ca.effort))
			}
			ca.rise(r, openingWork)
		}
		widening := ca.beam <= lastBeam
		if widening {
			work, _ := ca.run(r, len(r.best)-1, ca.beam, math.MaxInt64)
			if r.dismissed {
				return
			}
			if ca.beam *= 4; ca.budget == 0 {
				ca.budget = 24 * (work + 1)
				continue // to a better plan
			}
		}
		budget := ca.budget
		if len(r.best)-r.lower <= closeGap {
			budget = math.MaxInt64
		}
		ca.run(r, len(r.best)-1, noBeam, budget)
		if risen := ca.rise(r, ca.budget/4); r.dismissed || !risen && !widening {
			return
		}
		ca.budget = min(4*ca.budget, 1<<50)
	}
}

// rise does about so much work on rising runs, and reports whether more could help.
func (ca *campaign) rise(r *runner, work int64) bool {
	for work > 0 && !r.solved() {
		limit := min(r.lower+ca.stride, len(r.best)) - 1
		bold, budget := limit > r.lower, int64(math.MaxInt64)
		if bold { // a limit above the optimum can cost a hundred times the last below it
			budget = max(work, 8*ca.lastWork)
		}
		spent, settled := ca.run(r, limit, noBeam, budget)
		switch work -= spent; {
		case !settled && (r.dismissed || !bold || !ca.best.complete):
			return false
		case !settled:
			ca.stride = 1
		case spent < 2*ca.lastWork:
			ca.stride, ca.lastWork = min(2*ca.stride, len(r.best)), spent
		default:
			ca.stride, ca.lastWork = (ca.stride+1)/2, spent
		}
	}
	return true
}

// run returns its work, and whether the limit has been settled, by any runner. If not,
// it has come to the end of its budget, the memory, a partial plan or the race.
func (ca *campaign) run(r *runner, limit, beam int, budget int64) (work int64, settled bool) {
	before := r.spent
	open := func() bool { return r.lower <= limit && !r.solved() }
	if r.attempt(func() bool { return open() && r.spent-before < budget }); open() && !r.stopped {
		if cover, found := coverByPlan(ca.Problem, ca.best, *r.prices, limit, beam, &r.meter, r.raise); found {
			r.offer(cover)
		}
	}
	return r.spent - before, !open()
}
