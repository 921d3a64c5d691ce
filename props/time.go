package props

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A timing compares measured mean times with the bounds of one theorem. Sampling
// cannot test an O(·), so the bounds have the constants that their proofs give.
// See docs/time-bounds.md.
type timing struct {
	bounds []bounds.Bound
	// run is [solver.Run], except where a test breaks the algorithm.
	run     func(context.Context, *problem.Instance, *rand.Rand, solver.Config) (solver.Result, error)
	efforts map[Effort]timeEffort
}

func timingOf(theorem string) timing {
	own := slices.DeleteFunc(bounds.All(), func(b bounds.Bound) bool { return b.Theorem != theorem })
	return timing{own, solver.Run, timeEfforts}
}

func timeClaim(theorem string) Claim {
	t := timingOf(theorem)
	goal := "a tree within 3/2 of the optimum"
	if t.bounds[0].Target == solver.Feasible() {
		goal = "a feasible tree"
	}
	var orders []string
	for _, b := range t.bounds {
		orders = append(orders, fmt.Sprintf("%s for the %s", b.Order, b.Algorithm.Title()))
	}
	return Claim{
		ID:        "time-" + theorem,
		Statement: fmt.Sprintf("The expected time to %s is %s.", goal, strings.Join(orders, " and ")),
		Place:     "Theorem " + theorem,
		Measure:   t.measure,
	}
}

func (t timing) measure(ctx context.Context, o Options) (Result, error) {
	effort := t.efforts[o.Effort]
	if o.Instance != nil && o.Instance.N() > effort.maxN() {
		return Result{Coverage: fmt.Sprintf("not measured above n = %d", effort.maxN())}, nil
	}
	var result Result
	var mu sync.Mutex
	finished := func(c timedCell) {
		mu.Lock()
		defer mu.Unlock()
		result.Cases, result.Nontrivial = result.Cases+int64(len(c.runs)), result.Nontrivial+int64(c.nontrivial)
		result.Samples, result.SampledN = result.Cases, max(result.SampledN, c.n)
		if o.Progress != nil {
			o.Progress(Progress{Claim: "time-" + t.bounds[0].Theorem, Stage: fmt.Sprintf("%s, n = %d", c.scenario, c.n), Cases: result.Cases})
		}
	}
	var verdicts []Verdict
	var slacks []float64
	for _, b := range t.bounds {
		scenarios := scenariosFor(b.Target, o.Instance)
		curves := make([][]timedCell, len(scenarios))
		workers, running := errgroup.WithContext(ctx)
		workers.SetLimit(o.Workers)
		for i, s := range scenarios {
			workers.Go(func() (err error) {
				curves[i], err = stopwatch{t, effort, b, s, o.Seed}.climb(running, finished)
				return err
			})
		}
		if err := workers.Wait(); err != nil && ctx.Err() == nil {
			return Result{}, err
		}
		cells := slices.Concat(curves...)
		verdicts, result.Details = append(verdicts, timeVerdict(cells)), append(result.Details, timeDetails(b, curves)...)
		for _, c := range cells {
			if c.decided() {
				slacks = append(slacks, c.slack())
			}
		}
	}
	switch {
	case slices.Contains(verdicts, Inconsistent):
		result.Verdict = Inconsistent
	case slices.Contains(verdicts, Inconclusive) || ctx.Err() != nil:
		result.Verdict = Inconclusive
	default:
		result.Verdict = Consistent
	}
	result.Coverage = timeCoverage(result.SampledN, slacks)
	return result, nil
}

// timeVerdict judges one bound. A cell that was censored below its bound decides
// nothing. One that was censored above it, but too seldom to show that its mean is
// there too, leaves the whole in doubt.
func timeVerdict(cells []timedCell) Verdict {
	switch {
	case slices.ContainsFunc(cells, timedCell.exceeds):
		return Inconsistent
	case slices.ContainsFunc(cells, timedCell.inDoubt):
		return Inconclusive
	case slices.ContainsFunc(cells, timedCell.decided):
		return Consistent
	}
	return Inconclusive
}
