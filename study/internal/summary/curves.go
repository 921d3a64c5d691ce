package summary

import (
	"math"
	"slices"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/rows"
)

const (
	// maxSteps is about as many steps of a curve as a plot can show.
	maxSteps = 200
	// MaxCurveRuns is how many runs of a cell go into its cost curve.
	MaxCurveRuns = 2000
)

// A Curve is a cell with what its plots need.
type Curve struct {
	Cell
	Contender string
	Bound     bounds.Bound // zero if the paper has none
	runs      *rows.Cell
}

// Distribution returns the share of runs that have met the target, by evaluations.
func (c Curve) Distribution() []chart.Point { return distribution(stats.Sort(c.runs.Times())) }

// LacksOptimum reports whether some run has no optimum to divide its costs by.
func (c Curve) LacksOptimum() bool {
	return slices.ContainsFunc(c.runs.Outcomes, func(o rows.Outcome) bool { return o.Optimum < 1 })
}

// distribution returns the empirical distribution function. Runs are censored only
// at the budget, so it is the Kaplan–Meier estimate too.
func distribution(runs stats.Sorted) []chart.Point {
	point := func(time int64, reached int) chart.Point {
		return chart.Point{X: float64(time), Y: float64(reached) / float64(len(runs)), Low: math.NaN(), High: math.NaN()}
	}
	begin := runs[0].Time
	if !runs[0].Reached {
		begin = 1 // or the curve would be one point, at the budget
	}
	points, reached := []chart.Point{point(begin, 0)}, 0
	for i, run := range runs {
		if run.Reached {
			reached++
		}
		if i%(len(runs)/maxSteps+1) == 0 || i == len(runs)-1 || run.Reached != runs[i+1].Reached {
			points = append(points, point(run.Time, reached))
		}
	}
	return points
}

// Costs returns the median and the quartiles of the best cost so far.
func (c Curve) Costs(relative bool) (points []chart.Point) {
	outcomes := c.runs.Outcomes[:min(len(c.runs.Outcomes), MaxCurveRuns)]
	ahead, best := make([][]solver.Improvement, len(outcomes)), make([]float64, len(outcomes))
	end := int64(1)
	for i, o := range outcomes {
		ahead[i], best[i], end = c.runs.Improvements(o, nil), math.Inf(1), max(end, o.Evaluations)
	}
	var costs []float64 // best, sorted; nil once that has changed
	for step := range maxSteps + 1 {
		now := math.Round(math.Pow(float64(end), float64(step)/maxSteps))
		for i, o := range outcomes {
			for ; len(ahead[i]) > 0 && float64(ahead[i][0].Evaluation) <= now; ahead[i] = ahead[i][1:] {
				costs = nil
				if cost := ahead[i][0].Cost; relative {
					best[i] = float64(cost) / float64(o.Optimum)
				} else {
					best[i] = c.runs.Source.Amount(cost).Float64()
				}
			}
		}
		if costs == nil {
			costs = slices.Sorted(slices.Values(best))
		}
		quartile := func(k int) float64 { return costs[(k*len(costs)-1)/4] }
		if !math.IsInf(quartile(2), 0) {
			points = append(points, chart.Point{X: now, Y: quartile(2), Low: quartile(1), High: quartile(3)})
		}
	}
	if len(points) == 0 {
		return nil
	}
	// Only the changes and the end need a point.
	last := points[len(points)-1]
	return append(slices.CompactFunc(points, func(a, b chart.Point) bool { return a.Y == b.Y && a.Low == b.Low && a.High == b.High }), last)
}
