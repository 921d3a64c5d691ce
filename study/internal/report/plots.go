package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/internal/support/csvtext"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// A figure is a chart with its place in the report.
type figure struct {
	chart.Chart
	instance, caption string
	name              string   // of its files, without the extension
	contenders        []string // of the series
	columns           []string // of its CSV file, for X, Y, Low, High and Hollow as far as it has them
}

// A kind of plot is drawn for each file, and for each family.
type kind struct {
	name, suffix string
	// pick returns the cells that it shows, out of those of each size.
	pick func(sizes [][]summary.Curve) []summary.Curve
	draw func(canvas, []summary.Curve) figure
}

var kinds = []kind{
	{"time", "", func(sizes [][]summary.Curve) []summary.Curve { return slices.Concat(sizes...) }, canvas.time},
	{"distribution", "", greatest, canvas.distribution},
	{"cost", "", greatest, canvas.cost},
	{"distribution", "-common", greatestCommon, canvas.distribution},
	{"cost", "-common", greatestCommon, canvas.cost},
}

func (k kind) fileName(label string) string { return k.name + "-" + label + k.suffix }

func greatest(sizes [][]summary.Curve) []summary.Curve { return sizes[len(sizes)-1] }

// greatestCommon keeps the comparison where only some contenders went on to greater
// sizes: it is the greatest size among those that have the most.
func greatestCommon(sizes [][]summary.Curve) (rivals []summary.Curve) {
	for _, cells := range sizes {
		if len(cells) >= len(rivals) && len(cells) > len(greatest(sizes)) {
			rivals = cells
		}
	}
	return rivals
}

// A canvas is what the figures of a report share.
type canvas struct {
	target string
	// contenders are those to draw, in order, with the titles for the legend.
	contenders []summary.Contender
}

// figure returns one with no series if there is nothing to show.
func (c canvas) figure(k kind, series summary.Series) (f figure) {
	var sizes [][]summary.Curve
	for _, cells := range series.Sizes {
		cells = slices.DeleteFunc(slices.Clone(cells), func(cell summary.Curve) bool {
			return !slices.ContainsFunc(c.contenders, func(drawn summary.Contender) bool { return drawn.Name == cell.Contender })
		})
		if len(cells) > 0 {
			sizes = append(sizes, cells)
		}
	}
	if sizes != nil {
		if cells := k.pick(sizes); cells != nil {
			f = k.draw(c, cells)
		}
	}
	f.instance, f.name = series.Name, k.fileName(series.Label)
	return f
}

// add gives the figure a series for each contender that has points in its cells.
func (c canvas) add(f *figure, cells []summary.Curve, extend func(*chart.Series, summary.Curve)) {
	styles := c.styles()
	for i, contender := range c.contenders {
		series := chart.Series{Name: contender.Title, Style: styles[i]}
		for _, cell := range cells {
			if cell.Contender == contender.Name {
				extend(&series, cell)
			}
		}
		if len(series.Points) > 0 {
			f.Series, f.contenders = append(f.Series, series), append(f.contenders, contender.Name)
		}
	}
}

// styles gives each of the paper's five the same style in every study, and the other
// contenders those that are left.
func (c canvas) styles() []int {
	styles := words.Mapped(c.contenders, func(one summary.Contender) int { return slices.Index(solver.Algorithms(), solver.Algorithm(one.Name)) })
	free := 0
	for i := range styles {
		for ; styles[i] < 0; free++ {
			if !slices.Contains(styles, free) {
				styles[i] = free
			}
		}
	}
	return styles
}

// title shortens a long name, so that the rest stays on the plot.
func title(c summary.Curve, rest string) string {
	const maxLength = 24
	if name := []rune(c.Instance); len(name) > maxLength {
		return "..." + string(name[len(name)-maxLength:]) + rest
	}
	return c.Instance + rest
}

func (c canvas) time(cells []summary.Curve) figure {
	f := figure{
		Chart:   chart.Chart{Title: title(cells[0], ": time to target "+c.target), XLabel: "n", YLabel: "expected running time (evaluations)", Y: chart.Logarithmic},
		columns: []string{"n", "ert", "low", "high", "censored"},
		caption: "Expected running time against n, with 95% intervals. " +
			"A hollow marker stands for a cell with censored runs; a cell with no success has no marker.",
	}
	for _, cell := range cells {
		if cell.N > 0 {
			f.XTicks = append(f.XTicks, float64(cell.N))
		}
	}
	if f.XTicks = slices.Compact(f.XTicks); len(f.XTicks) < 2 {
		return f
	}
	c.add(&f, cells, func(series *chart.Series, cell summary.Curve) {
		if cell.Reached > 0 && cell.N > 0 {
			series.Points = append(series.Points, chart.Point{X: float64(cell.N), Y: cell.ERT.Value, Low: cell.ERT.Low, High: cell.ERT.High, Hollow: cell.Reached < cell.Runs})
		}
		if !cell.Trivial || c.target != solver.Feasible().String() {
			series.Slope = float64(cell.Bound.Exponent)
		}
	})
	var slopes []string
	for _, series := range f.Series {
		if series.Slope != 0 {
			slopes = append(slopes, fmt.Sprintf("%v for the %s", series.Slope, series.Name))
		}
	}
	if slopes != nil {
		f.caption += " A dotted line has the slope of the paper's upper bound, not its height: " + strings.Join(slopes, ", ") + "."
	}
	return f
}

func (c canvas) distribution(rivals []summary.Curve) figure {
	f := figure{
		Chart: chart.Chart{
			Title:  title(rivals[0], fmt.Sprintf(", n = %d: run times", rivals[0].N)),
			XLabel: "evaluations", YLabel: "share of runs at target " + c.target, Y: chart.Share, Steps: true,
		},
		columns: []string{"evaluations", "share"},
		caption: "The share of runs that have met the target. A curve that ends below 1 ends at the budget.",
	}
	c.add(&f, rivals, func(series *chart.Series, cell summary.Curve) { series.Points = cell.Distribution() })
	return f
}

func (c canvas) cost(rivals []summary.Curve) figure {
	f := figure{
		Chart:   chart.Chart{Title: title(rivals[0], fmt.Sprintf(", n = %d: best tree so far", rivals[0].N)), XLabel: "evaluations", YLabel: "cost", Steps: true},
		columns: []string{"evaluations", "median_cost", "lower_quartile", "upper_quartile"},
		caption: fmt.Sprintf("The median of the best cost so far, over up to %d runs, with the quartiles if there are at most %d curves. "+
			"A curve begins once half of the runs hold a feasible tree, and a run that has stopped keeps its last cost.", summary.MaxCurveRuns, chart.MaxBands),
	}
	relative := !slices.ContainsFunc(rivals, summary.Curve.LacksOptimum)
	if relative {
		f.YLabel, f.columns[1] = "cost / optimum", "median_ratio"
	}
	c.add(&f, rivals, func(series *chart.Series, cell summary.Curve) { series.Points = cell.Costs(relative) })
	return f
}

// csv returns the numbers that the figure shows. What is not known is left empty.
func (f figure) csv() []byte {
	number := func(x float64) string {
		if math.IsNaN(x) {
			return ""
		}
		return strings.TrimPrefix(strconv.FormatFloat(x, 'f', -1, 64), "+")
	}
	records := [][]string{append([]string{"contender"}, f.columns...)}
	for i, series := range f.Series {
		for _, p := range series.Points {
			record := []string{csvtext.Escape(f.contenders[i]), number(p.X), number(p.Y), number(p.Low), number(p.High), strconv.FormatBool(p.Hollow)}
			records = append(records, record[:1+len(f.columns)])
		}
	}
	var text bytes.Buffer
	_ = csv.NewWriter(&text).WriteAll(slices.CompactFunc(records, slices.Equal)) // a Buffer does not fail
	return text.Bytes()
}
