package props

import (
	"context"
	"math"
	"strconv"
	"time"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
)

const (
	// budgetFactor is how many times its bound a run may take, so that a mean above
	// the bound can show.
	budgetFactor = 10
	// falseAlarm is the probability, by Student's interval, with which one look at a
	// cell finds it above a bound that it equals.
	falseAlarm = 1e-6
	// runsPerLook is how many runs pass between two looks at a cell.
	runsPerLook = 10
	// overrun is how many times its work a cell may spend before it stops short of a
	// look, as it does on a hard instance that the user gave.
	overrun = 5
)

// A timeEffort limits the measuring. It counts evaluations and not seconds, so that
// a seed gives the same result on any machine.
type timeEffort struct {
	sizes []int
	// runs is the most runs in a cell.
	runs      int
	maxBudget int64
	// work is what a cell may cost, by [nominalCost]. One that has spent it gets no
	// more runs, and one whose first look is likely to spend it is not begun.
	work time.Duration
}

var timeEfforts = map[Effort]timeEffort{
	Quick: {sizes: []int{3, 4, 6, 8, 12, 16, 24, 32}, runs: 40, maxBudget: 1e9, work: 100 * time.Millisecond},
	Full:  {sizes: []int{2, 3, 4, 5, 6, 8, 12, 16, 24, 32, 48, 64}, runs: 200, maxBudget: 1e11, work: 3 * time.Second},
}

// A timedCell holds the runs of one algorithm in one scenario at one size.
type timedCell struct {
	scenario string
	n        int
	bound    float64
	budget   int64
	runs     []stats.Run
	censored int
	// nontrivial counts the runs that had something to do: they began with no
	// feasible tree, or for 3/2 their first one missed the target.
	nontrivial int
	work       time.Duration
}

// mean counts a censored run at its budget, and so is at most the true mean.
func (c timedCell) mean() stats.Estimate { return stats.CappedMean(c.runs, falseAlarm) }

func (c timedCell) exceeds() bool  { return c.mean().Low > c.bound }
func (c timedCell) decided() bool  { return c.censored == 0 && c.nontrivial > 0 }
func (c timedCell) slack() float64 { return c.bound / c.mean().Value }

// inDoubt says that a run was censored above the bound.
func (c timedCell) inDoubt() bool { return c.censored > 0 && float64(c.budget) > c.bound }

// lookAt guesses what one look would cost at a greater size. On the hard families
// the work grows like n⁴ or faster.
func (c timedCell) lookAt(n int) time.Duration {
	growth := math.Pow(float64(n)/float64(c.n), 4)
	return time.Duration(float64(c.work) * growth * runsPerLook / float64(len(c.runs)))
}

// A stopwatch measures one algorithm in one scenario.
type stopwatch struct {
	timing
	effort   timeEffort
	bound    bounds.Bound
	scenario scenario
	seed     uint64
}

// climb measures size after size, while that is affordable and can tell something new.
func (s stopwatch) climb(ctx context.Context, finished func(timedCell)) (curve []timedCell, err error) {
	for _, n := range s.effort.sizes {
		if !s.scenario.exists(n) {
			continue
		}
		if len(curve) > 0 && curve[len(curve)-1].lookAt(n) > s.effort.work {
			break
		}
		c, err := s.cell(ctx, n)
		if err != nil {
			return curve, err
		}
		finished(c)
		curve = append(curve, c)
		if c.censored > 0 || c.exceeds() {
			break
		}
	}
	return curve, nil
}

func (s stopwatch) cell(ctx context.Context, n int) (timedCell, error) {
	c := timedCell{scenario: s.scenario.name, n: n, bound: s.bound.At(n)}
	c.budget = int64(min(math.Ceil(budgetFactor*c.bound), float64(s.effort.maxBudget)))
	for len(c.runs) < s.effort.runs {
		rng := seed.Rand(seed.Derive(s.seed, "time", s.bound.Theorem, string(s.bound.Algorithm), c.scenario, strconv.Itoa(n), strconv.Itoa(len(c.runs))))
		in, config, err := s.scenario.draw(ctx, n, s.bound.Target, rng)
		if err != nil {
			return c, err
		}
		config.Algorithm, config.Budget = s.bound.Algorithm, c.budget
		result, err := s.run(ctx, in, rng, config)
		if err != nil {
			return c, err
		} else if ctx.Err() != nil {
			return c, ctx.Err()
		}
		c.add(s.bound, result)
		if c.enough(s.effort.work) {
			break
		}
	}
	return c, nil
}

// enough reports whether a cell that may cost work needs no more runs.
func (c timedCell) enough(work time.Duration) bool {
	look := len(c.runs)%runsPerLook == 0
	if look && c.exceeds() {
		return true
	}
	// A cell in doubt is worth its cost: more runs may decide it.
	return !c.inDoubt() && (look && c.work > work || len(c.runs) >= 2 && c.work > overrun*work)
}

func (c *timedCell) add(b bounds.Bound, r solver.Result) {
	c.runs = append(c.runs, stats.Run{Time: r.Evaluations, Reached: r.Reached})
	if !r.Reached {
		c.censored++
	}
	if !r.Reached || len(r.Improvements) > 1 || !b.Target.NeedsOptimum() && r.Evaluations > 1 {
		c.nontrivial++
	}
	c.work += nominalCost(b.Algorithm, c.n, r.Evaluations)
}

// nominalCost is about how long the fast engine takes on a hard family. The
// constants were fitted once, and only decide how far the measuring goes.
func nominalCost(a solver.Algorithm, n int, evaluations int64) time.Duration {
	cost := time.Duration(evaluations)
	switch a {
	case solver.EA:
		return 500 * cost / time.Duration(n*n)
	case solver.GSEMO1:
		return 400 * cost / time.Duration(n)
	case solver.GSEMO2:
		return 1500 * cost / time.Duration(n*n)
	}
	return 40 * cost
}
