package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/summary"
)

// A figure is a chart with its place in the report.
type figure struct {
	chart.Chart
	name    string // of its files, without the extension
	caption string
}

// figures returns the plots of one file, or of one family at every size.
func figures(series summary.Series, target string) []figure {
	sizes := series.Sizes
	if len(sizes) == 0 {
		return nil
	}
	// The greatest size among those that have the most algorithms.
	rivals := sizes[0]
	for _, cells := range sizes {
		if len(cells) >= len(rivals) {
			rivals = cells
		}
	}
	figures := []figure{timeFigure(sizes, target), distributionFigure(rivals, target), costFigure(rivals)}
	for i := range figures {
		figures[i].name += "-" + series.Label
	}
	return slices.DeleteFunc(figures, func(f figure) bool { return len(f.Series) == 0 })
}

func (f *figure) add(c summary.Curve, s chart.Series) {
	if len(s.Points) > 0 {
		s.Name, s.Style = c.Title, slices.Index(solver.Algorithms(), c.Algorithm)
		f.Series = append(f.Series, s)
	}
}

// title shortens a long name, so that the rest stays on the plot.
func title(s summary.Curve, rest string) string {
	const maxLength = 24
	if name := []rune(s.Instance); len(name) > maxLength {
		return "..." + string(name[len(name)-maxLength:]) + rest
	}
	return s.Instance + rest
}

func timeFigure(sizes [][]summary.Curve, target string) figure {
	f := figure{
		Chart: chart.Chart{Title: title(sizes[0][0], ": time to target "+target), XLabel: "n", YLabel: "expected running time (evaluations)", Y: chart.Logarithmic},
		name:  "time",
		caption: "Expected running time against n, with 95% intervals. " +
			"A hollow marker stands for a cell with censored runs; a cell with no success has no marker.",
	}
	for _, cells := range sizes {
		if n := cells[0].N; n > 0 {
			f.XTicks = append(f.XTicks, float64(n))
		}
	}
	if len(f.XTicks) < 2 {
		return f
	}
	var slopes []string
	for _, a := range solver.Algorithms() {
		var series chart.Series
		var last summary.Curve
		for _, c := range slices.Concat(sizes...) {
			if c.Algorithm == a && c.Reached > 0 && c.N > 0 {
				last, series.Slope = c, float64(c.Bound.Exponent)
				series.Points = append(series.Points, chart.Point{X: float64(c.N), Y: c.ERT.Value, Low: c.ERT.Low, High: c.ERT.High, Hollow: c.Reached < c.Runs})
			}
		}
		if f.add(last, series); series.Slope != 0 {
			slopes = append(slopes, fmt.Sprintf("%d for the %s", last.Bound.Exponent, last.Title))
		}
	}
	if slopes != nil {
		f.caption += " A dotted line has the slope of the paper's upper bound, not its height: " + strings.Join(slopes, ", ") + "."
	}
	return f
}

func distributionFigure(rivals []summary.Curve, target string) figure {
	f := figure{
		Chart: chart.Chart{
			Title:  title(rivals[0], fmt.Sprintf(", n = %d: run times", rivals[0].N)),
			XLabel: "evaluations", YLabel: "share of runs at target " + target, Y: chart.Share, Steps: true,
		},
		name:    "distribution",
		caption: "The share of runs that have met the target. A curve that ends below 1 ends at the budget.",
	}
	for _, c := range rivals {
		f.add(c, chart.Series{Points: c.Distribution()})
	}
	return f
}

func costFigure(rivals []summary.Curve) figure {
	f := figure{
		Chart: chart.Chart{Title: title(rivals[0], fmt.Sprintf(", n = %d: best tree so far", rivals[0].N)), XLabel: "evaluations", YLabel: "cost", Steps: true},
		name:  "cost",
		caption: fmt.Sprintf("The median and the quartiles of the best cost so far, over up to %d runs. "+
			"A curve begins once half of the runs hold a feasible tree, and a run that has stopped keeps its last cost.", summary.MaxCurveRuns),
	}
	relative := !slices.ContainsFunc(rivals, summary.Curve.LacksOptimum)
	if relative {
		f.YLabel = "cost / optimum"
	}
	for _, c := range rivals {
		f.add(c, chart.Series{Points: c.Costs(relative)})
	}
	return f
}
