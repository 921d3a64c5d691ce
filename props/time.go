package props

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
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

func (t timing) measure(ctx context.Context, o Options) (Result, error) {
	effort := t.efforts[o.Effort]
	if o.Instance != nil && !o.Instance.Classic() {
		return notChecked(check.Outside(check.Case{Instance: o.Instance}, false, check.TwoWeights)), nil
	}
	if greatest := slices.Max(effort.sizes); o.Instance != nil && o.Instance.N() > greatest {
		return Result{Coverage: fmt.Sprintf("not measured above n = %d", greatest)}, nil
	} else if o.Instance != nil {
		effort.sizes = []int{o.Instance.N()}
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
	if result.Verdict = Consistent; slices.Contains(verdicts, Inconsistent) {
		result.Verdict = Inconsistent
	} else if slices.Contains(verdicts, Inconclusive) || ctx.Err() != nil {
		result.Verdict = Inconclusive
	}
	if result.Coverage = fmt.Sprintf("sampled to n = %d", result.SampledN); len(slacks) > 0 {
		result.Coverage += ", least slack " + stats.Rounded(slices.Min(slacks))
	}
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
