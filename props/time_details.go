package props

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
)

// minFittedN leaves out the sizes at which every start is a few flips from the target.
const minFittedN = 8

// timeDetails says how far the measurements lie from a bound, so that nobody takes
// "consistent" for "tight".
func timeDetails(b bounds.Bound, curves [][]timedCell) []string {
	cells := slices.Concat(curves...)
	if len(cells) == 0 {
		return nil
	}
	lines := append([]string{growthLine(b, curves)}, slackTable(curves)...)
	for _, c := range cells {
		where := fmt.Sprintf("%s, n = %d: ", c.scenario, c.n)
		switch mean := c.mean(); {
		case c.exceeds():
			lines = append(lines, where+fmt.Sprintf("the mean is at least %s, above the bound %s; %d of %d runs were censored",
				stats.Rounded(mean.Low), stats.Rounded(c.bound), c.censored, len(c.runs)))
		case c.censored > 0:
			lines = append(lines, where+fmt.Sprintf("undecided, as %d of %d runs were censored at %s; the bound is %s",
				c.censored, len(c.runs), stats.Rounded(float64(c.budget)), stats.Rounded(c.bound)))
		}
	}
	if !slices.ContainsFunc(cells, func(c timedCell) bool { return c.nontrivial > 0 }) {
		lines = append(lines, "in every run the first feasible tree met the target")
	}
	return lines
}

// slackTable shows the slowest scenario at each size. It ends where the first
// scenario became too dear, since beyond that only easier ones are left.
func slackTable(curves [][]timedCell) []string {
	cells := slices.Concat(curves...)
	for _, curve := range curves {
		if len(curve) > 0 {
			cells = slices.DeleteFunc(cells, func(c timedCell) bool { return c.n > curve[len(curve)-1].n })
		}
	}
	slices.SortStableFunc(cells, func(a, b timedCell) int { return cmp.Or(cmp.Compare(a.n, b.n), cmp.Compare(a.slack(), b.slack())) })
	rows := []string{"n", "slowest", "from", "mean", "bound", "slack"}
	for _, c := range slices.CompactFunc(cells, func(a, b timedCell) bool { return a.n == b.n }) {
		mean, slack := stats.Rounded(c.mean().Value), stats.Rounded(c.slack())
		if c.censored > 0 {
			mean, slack = "> "+mean, "< "+slack
		}
		instance, start, _ := strings.Cut(c.scenario, "/")
		for i, text := range []string{strconv.Itoa(c.n), instance, start, mean, stats.Rounded(c.bound), slack} {
			rows[i] += "\t" + text
		}
	}
	return aligned(rows)
}

// aligned lays out rows whose cells end in tabs.
func aligned(rows []string) []string {
	var table strings.Builder
	columns := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	_, _ = columns.Write([]byte("  " + strings.Join(rows, "\n  "))) // a Builder does not fail
	_ = columns.Flush()
	return strings.Split(table.String(), "\n")
}

// growthLine gives the steepest growth beside the paper's. It picks by the lower end
// of the interval, so that noise does not win.
func growthLine(b bounds.Bound, curves [][]timedCell) string {
	line := fmt.Sprintf("%s: the bound %s has exponent %d", b.Algorithm.Title(), b.Order, b.Exponent)
	steepest, found := math.Inf(-1), ""
	for _, curve := range curves {
		var sizes []int
		var samples []stats.Bootstrap
		for _, c := range curve {
			if c.n >= minFittedN && c.censored == 0 && 2*c.nontrivial > len(c.runs) {
				sizes, samples = append(sizes, c.n), append(samples, stats.Resample(c.runs, seed.Rand(uint64(c.n))))
			}
		}
		if e := stats.Exponent(sizes, samples); e.Low > steepest {
			first, last := sizes[0], sizes[len(sizes)-1]
			own := math.Log(b.At(last)/b.At(first)) / math.Log(float64(last)/float64(first))
			steepest, found = e.Low, fmt.Sprintf(" (%.1f for n = %d to %d); steepest measured %.1f [%.1f, %.1f], on %s",
				own, first, last, e.Value, e.Low, e.High, curve[0].scenario)
			if e.Low > own {
				found += " (small n can be steeper; the verdict rests on the slack)"
			}
		}
	}
	return line + found
}
