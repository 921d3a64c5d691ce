package study

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
)

const (
	// maxSteps is about as many steps of a curve as a plot can show.
	maxSteps = 200
	// maxCurveRuns is how many runs of a cell go into its cost curve.
	maxCurveRuns = 2000
)

// A figure is a chart with its place in the report.
type figure struct {
	chart.Chart
	name    string // of its files, without the extension
	caption string
}

// figures returns the plots of one file, or of one family at every size.
func (r *Results) figures(series []*cell) []figure {
	series = begun(series)
	if len(series) == 0 {
		return nil
	}
	sizes := groups(series, byID)
	// The greatest size among those that have the most algorithms.
	rivals := sizes[0]
	for _, cells := range sizes {
		if len(cells) >= len(rivals) {
			rivals = cells
		}
	}
	figures := []figure{r.timeFigure(sizes), r.distributionFigure(rivals), costFigure(rivals)}
	for i := range figures {
		figures[i].name += "-" + series[0].subject.label()
	}
	return slices.DeleteFunc(figures, func(f figure) bool { return len(f.Series) == 0 })
}

func (f *figure) add(a solver.Algorithm, s chart.Series) {
	if len(s.Points) > 0 {
		s.Name, s.Style = a.Title(), slices.Index(solver.Algorithms(), a)
		f.Series = append(f.Series, s)
	}
}

// title shortens a long name, so that the rest stays on the plot.
func title(s *subject, rest string) string {
	const maxLength = 24
	if name := []rune(s.Name); len(name) > maxLength {
		return "..." + string(name[len(name)-maxLength:]) + rest
	}
	return s.Name + rest
}

func (r *Results) timeFigure(sizes [][]*cell) figure {
	settings, s := &r.manifest.Settings, sizes[0][0].subject
	f := figure{
		Chart: chart.Chart{Title: title(s, ": time to target "+settings.Target), XLabel: "n", YLabel: "expected running time (evaluations)", Y: chart.Logarithmic},
		name:  "time",
		caption: "Expected running time against n, with 95% intervals. " +
			"A hollow marker stands for a cell with censored runs; a cell with no success has no marker.",
	}
	for _, cells := range sizes {
		if n := cells[0].subject.N; n > 0 {
			f.XTicks = append(f.XTicks, float64(n))
		}
	}
	if len(f.XTicks) < 2 {
		return f
	}
	var slopes []string
	for _, a := range solver.Algorithms() {
		bound, bounded := bounds.For(a, settings.target(), s.Alpha)
		series := chart.Series{Slope: float64(bound.Exponent)}
		for _, c := range r.Summary().cellsOf(s.Name, a) {
			if c.Reached > 0 && c.N > 0 {
				series.Points = append(series.Points, chart.Point{X: float64(c.N), Y: c.ERT.Value, Low: c.ERT.Low, High: c.ERT.High, Hollow: c.Reached < c.Runs})
			}
		}
		f.add(a, series)
		if bounded && len(series.Points) > 0 {
			slopes = append(slopes, fmt.Sprintf("%d for the %s", bound.Exponent, a.Title()))
		}
	}
	if slopes != nil {
		f.caption += " A dotted line has the slope of the paper's upper bound, not its height: " + strings.Join(slopes, ", ") + "."
	}
	return f
}

func (r *Results) distributionFigure(rivals []*cell) figure {
	s := rivals[0].subject
	f := figure{
		Chart: chart.Chart{
			Title:  title(s, fmt.Sprintf(", n = %d: run times", s.N)),
			XLabel: "evaluations", YLabel: "share of runs at target " + r.manifest.Settings.Target, Y: chart.Share, Steps: true,
		},
		name:    "distribution",
		caption: "The share of runs that have met the target. A curve that ends below 1 ends at the budget.",
	}
	for _, c := range rivals {
		f.add(c.algorithm, chart.Series{Points: distribution(stats.Sort(c.times()))})
	}
	return f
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

func costFigure(rivals []*cell) figure {
	s := rivals[0].subject
	f := figure{
		Chart: chart.Chart{Title: title(s, fmt.Sprintf(", n = %d: best tree so far", s.N)), XLabel: "evaluations", YLabel: "cost", Steps: true},
		name:  "cost",
		caption: fmt.Sprintf("The median and the quartiles of the best cost so far, over up to %d runs. "+
			"A curve begins once half of the runs hold a feasible tree, and a run that has stopped keeps its last cost.", maxCurveRuns),
	}
	relative := !slices.ContainsFunc(rivals, func(c *cell) bool {
		return slices.ContainsFunc(c.outcomes, func(o outcome) bool { return o.optimum < 1 })
	})
	if relative {
		f.YLabel = "cost / optimum"
	}
	for _, c := range rivals {
		f.add(c.algorithm, chart.Series{Points: c.costCurve(relative)})
	}
	return f
}

func (c *cell) costCurve(relative bool) (points []chart.Point) {
	outcomes := c.outcomes[:min(len(c.outcomes), maxCurveRuns)]
	ahead, best := make([][]solver.Improvement, len(outcomes)), make([]float64, len(outcomes))
	end := int64(1)
	for i, o := range outcomes {
		ahead[i], best[i], end = c.improvements(o, nil), math.Inf(1), max(end, o.evaluations)
	}
	for step := range maxSteps + 1 {
		now := math.Round(math.Pow(float64(end), float64(step)/maxSteps))
		for i, o := range outcomes {
			for ; len(ahead[i]) > 0 && float64(ahead[i][0].Evaluation) <= now; ahead[i] = ahead[i][1:] {
				if best[i] = float64(ahead[i][0].Cost); relative {
					best[i] /= float64(o.optimum)
				}
			}
		}
		costs := slices.Sorted(slices.Values(best))
		quartile := func(k int) float64 { return costs[(k*len(costs)-1)/4] }
		if finite(quartile(2)) {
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
