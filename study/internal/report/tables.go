package report

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// maxTableRows keeps a study of thousands of instances readable.
const maxTableRows = 1000

// significance is the corrected p-value below which a difference is stated.
const significance = 0.05

// A table is shown the same way on a terminal and in the report.
type table struct {
	Header []string
	Rows   [][]string
	Notes  []string
}

func tabulate[T any](items []T, header []string, row func(T) []string) table {
	t := table{Header: header, Rows: words.Mapped(items[:min(len(items), maxTableRows)], row)}
	t.noteIf(len(items) > maxTableRows, fmt.Sprintf("These are the first %d of %d rows; %s has all.", maxTableRows, len(items), folder.Summary))
	return t
}

func (t *table) noteIf(applies bool, note string) {
	if applies {
		t.Notes = append(t.Notes, note)
	}
}

func starred(text string, trivial bool) string {
	if trivial {
		return text + " *"
	}
	return text
}

const feasibleStart = "The start is feasible already, so these runs measure nothing, and no exponent is fitted. Give --start uniform, in another folder."

func toFeasible(s summary.Summary) bool { return s.Target == solver.Feasible().String() }

func cellTable(s summary.Summary) table {
	header := []string{"instance", "n", "algorithm", "runs", "success [95%]", "ERT [95%]", "median", "at once"}
	t := tabulate(s.Cells, header, func(c summary.Cell) []string {
		median := "> budget"
		if c.Median != nil {
			median = stats.Rounded(float64(*c.Median))
		}
		return []string{
			c.Instance, strconv.Itoa(c.N), words.Contender(c.Algorithm, c.Mutation), strconv.Itoa(c.Runs),
			interval(c.SuccessRate, percent), interval(c.ERT, stats.Rounded), median, starred(strconv.Itoa(c.AtOnce), c.Trivial),
		}
	})
	trivial := slices.ContainsFunc(s.Cells, func(c summary.Cell) bool { return c.Trivial })
	t.noteIf(trivial && toFeasible(s), "* "+feasibleStart)
	t.noteIf(toFeasible(s) && slices.ContainsFunc(s.Cells, func(c summary.Cell) bool { return !c.Trivial && c.ERT.Value == 1 }),
		"Where the ERT is 1, every first point was feasible, as nearly every set of vertices is. Those runs and their exponent measure nothing.")
	t.noteIf(trivial && !toFeasible(s),
		"* In at least half of these runs the first feasible tree already met the target, so they say nothing about the time to improve a tree to "+s.Target+".")
	t.noteIf(slices.ContainsFunc(s.Cells, func(c summary.Cell) bool { return c.Reached < c.Runs }),
		"Where success is below 100%, runs were censored at the budget, and the ERT is that of restarting there.")
	t.noteIf(slices.ContainsFunc(s.Cells, func(c summary.Cell) bool { return c.Engine != "" }),
		"Where the fast engine is not exact the literal one ran, as "+folder.Runs+" shows.")
	return t
}

func growthTable(s summary.Summary) table {
	header := []string{"instance", "algorithm", "n", "exponent [95%]", "last two sizes", "paper's upper bound"}
	t := tabulate(s.Growth, header, func(g summary.Growth) []string {
		sizes, bound := "none", "none"
		if k := len(g.Fitted); k > 1 {
			sizes = fmt.Sprintf("%d to %d", g.Fitted[0], g.Fitted[k-1])
		} else if k == 1 {
			sizes = strconv.Itoa(g.Fitted[0])
		}
		if len(g.LeftOut) > 0 {
			sizes += " (not " + words.Joined(g.LeftOut, strconv.Itoa, ",") + ")"
		}
		if g.Theorem != "" {
			bound = fmt.Sprintf("%d: %s, Theorem %s", g.BoundExponent, g.Bound, g.Theorem)
		}
		return []string{g.Instance, words.Contender(g.Algorithm, g.Mutation), sizes, starred(interval(g.Exponent, twoDecimals), g.Trivial), interval(g.LastExponent, twoDecimals), bound}
	})
	trivial := slices.ContainsFunc(s.Growth, func(g summary.Growth) bool { return g.Trivial })
	t.noteIf(trivial && toFeasible(s), "* A size at which the start is feasible is not fitted.")
	t.noteIf(trivial && !toFeasible(s),
		"* The fit includes a size at which the first feasible tree mostly met the target.")
	t.noteIf(slices.ContainsFunc(s.Growth, func(g summary.Growth) bool { return len(g.LeftOut) > 0 && (!g.Trivial || !toFeasible(s)) }),
		"A size at which most runs were censored is not fitted, so the exponent may be too low; raise the budget.")
	return t
}

func comparisonTable(s summary.Summary) table {
	header := []string{"instance", "n", "A", "B", "A faster", "p", "corrected p", "faster"}
	return tabulate(s.Comparisons, header, func(c summary.Comparison) []string {
		a, b, faster := words.Contender(c.A, c.AMutation), words.Contender(c.B, c.BMutation), "undecided"
		if c.CorrectedP < significance {
			if faster = a; c.AFaster < 0.5 {
				faster = b
			}
		}
		return []string{c.Instance, strconv.Itoa(c.N), a, b, percent(c.AFaster), pValue(c.P), pValue(c.CorrectedP), faster}
	})
}

// pValue stops where the normal approximation has long lost its digits.
func pValue(p float64) string {
	if p < 1e-6 {
		return "< 1e-6"
	}
	return stats.Rounded(p)
}

func gapTable(s summary.Summary) table {
	const maxStretches = 12
	t := tabulate(s.Missing, []string{"instance", "n", "algorithm", "missing runs"}, func(g summary.Gap) []string {
		runs := words.Joined(g.Runs[:min(len(g.Runs), maxStretches)], func(stretch [2]int) string {
			if stretch[0] == stretch[1] {
				return strconv.Itoa(stretch[0])
			}
			return fmt.Sprintf("%d-%d", stretch[0], stretch[1])
		}, ",")
		if len(g.Runs) > maxStretches {
			runs += " and more, listed in " + folder.Summary
		}
		return []string{g.Instance, strconv.Itoa(g.N), words.Contender(g.Algorithm, g.Mutation), runs}
	})
	t.noteIf(true, fmt.Sprintf("Missing: %d of %d runs. Slow runs are the likeliest to be cut off, so finish the study before you quote it.", s.Wanted-s.Runs, s.Wanted))
	t.noteIf(true, "To give up a size, a file or a contender, use twohop study --withdraw.")
	return t
}

// rootsAndWeights says what the cells were run with: once if they agree, and else
// for the first few instances.
func rootsAndWeights(s summary.Summary) string {
	const most = 5
	describe := func(c summary.Cell) string {
		text := fmt.Sprintf("root %q, α = %d", c.Root, c.Alpha)
		if c.Alpha == 0 {
			text = fmt.Sprintf("root %q, weighted", c.Root)
		}
		if c.Hops != 0 {
			text += fmt.Sprintf(", hop limit %d", c.Hops)
		}
		return text
	}
	cells := slices.CompactFunc(slices.Clone(s.Cells), func(a, b summary.Cell) bool { return a.Instance == b.Instance })
	if len(cells) > 0 && !slices.ContainsFunc(cells, func(c summary.Cell) bool { return describe(c) != describe(cells[0]) }) {
		return describe(cells[0])
	}
	text := words.Joined(cells[:min(len(cells), most)], func(c summary.Cell) string { return c.Instance + ": " + describe(c) }, "; ")
	if len(cells) > most {
		text += "; " + folder.Summary + " has the others"
	}
	return text
}

// WriteText writes the tables for a terminal.
func WriteText(w io.Writer, s summary.Summary) error {
	var text strings.Builder
	fmt.Fprintf(&text, "target %s, start %s, budget %s, engine %s, seed %d; runs: %d\n%s\n",
		s.Target, s.Start, words.Exactly(s.Budget), s.Engine, s.Seed, s.Runs, rootsAndWeights(s))
	for _, t := range []table{cellTable(s), growthTable(s), gapTable(s)} {
		if len(t.Rows) == 0 {
			continue
		}
		text.WriteString("\n")
		columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		for _, row := range append([][]string{t.Header}, t.Rows...) {
			_, _ = fmt.Fprintln(columns, strings.Join(row, "\t")) // a Builder does not fail
		}
		_ = columns.Flush()
		for _, note := range t.Notes {
			text.WriteString(note + "\n")
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// interval writes "value [low, high]", each part by number.
func interval(e stats.Estimate, number func(float64) string) string {
	part := func(x float64) string {
		switch {
		case math.IsNaN(x):
			return "-"
		case math.IsInf(x, 1):
			return "∞"
		case math.IsInf(x, -1):
			return "-∞"
		}
		return number(x)
	}
	if math.IsNaN(e.Low) {
		return part(e.Value)
	}
	return part(e.Value) + " [" + part(e.Low) + ", " + part(e.High) + "]"
}

func twoDecimals(x float64) string {
	return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', 2, 64) // adding 0 turns -0 into 0
}

func percent(x float64) string {
	// Neither end is shown unless it is exact.
	tenths := math.Round(x * 1000)
	if x > 0 && x < 1 {
		tenths = min(max(tenths, 1), 999)
	}
	return strconv.FormatFloat(tenths/10, 'f', -1, 64) + "%"
}
