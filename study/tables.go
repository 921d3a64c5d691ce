package study

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/twohop/twohop/internal/experiment/stats"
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
	t := table{Header: header}
	for _, item := range items[:min(len(items), maxTableRows)] {
		t.Rows = append(t.Rows, row(item))
	}
	t.noteIf(len(items) > maxTableRows, fmt.Sprintf("These are the first %d of %d rows; %s has all.", maxTableRows, len(items), summaryFile))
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

func (s Summary) cellTable() table {
	header := []string{"instance", "n", "algorithm", "runs", "success [95%]", "ERT [95%]", "median", "at once"}
	t := tabulate(s.Cells, header, func(c Cell) []string {
		median := "> budget"
		if c.Median != nil {
			median = stats.Rounded(float64(*c.Median))
		}
		return []string{
			c.Instance, strconv.Itoa(c.N), string(c.Algorithm), strconv.Itoa(c.Runs),
			c.SuccessRate.text(percent), c.ERT.text(stats.Rounded), median, starred(strconv.Itoa(c.AtOnce), c.Trivial),
		}
	})
	t.noteIf(slices.ContainsFunc(s.Cells, func(c Cell) bool { return c.Trivial }),
		"* In at least half of these runs the first feasible tree already met the target, so they say nothing about the time to improve a tree to "+s.Target+".")
	t.noteIf(slices.ContainsFunc(s.Cells, func(c Cell) bool { return c.Reached < c.Runs }),
		"Where success is below 100%, runs were censored at the budget, and the ERT is that of restarting there.")
	return t
}

func (s Summary) growthTable() table {
	header := []string{"instance", "algorithm", "n", "exponent [95%]", "last two sizes", "paper's upper bound"}
	t := tabulate(s.Growth, header, func(g Growth) []string {
		sizes, bound := "none", "none"
		if k := len(g.Fitted); k > 1 {
			sizes = fmt.Sprintf("%d to %d", g.Fitted[0], g.Fitted[k-1])
		} else if k == 1 {
			sizes = strconv.Itoa(g.Fitted[0])
		}
		if len(g.LeftOut) > 0 {
			sizes += " (not " + joined(g.LeftOut, strconv.Itoa, ",") + ")"
		}
		if g.Theorem != "" {
			bound = fmt.Sprintf("%d: %s, Theorem %s", g.BoundExponent, g.Bound, g.Theorem)
		}
		return []string{g.Instance, string(g.Algorithm), sizes, starred(g.Exponent.text(twoDecimals), g.Trivial), g.LastExponent.text(twoDecimals), bound}
	})
	t.noteIf(slices.ContainsFunc(s.Growth, func(g Growth) bool { return g.Trivial }),
		"* The fit includes a size at which the first feasible tree mostly met the target.")
	t.noteIf(slices.ContainsFunc(s.Growth, func(g Growth) bool { return len(g.LeftOut) > 0 }),
		"A size at which most runs were censored is not fitted, so the exponent may be too low; raise the budget.")
	return t
}

func (s Summary) comparisonTable() table {
	header := []string{"instance", "n", "A", "B", "A faster", "p", "corrected p", "faster"}
	return tabulate(s.Comparisons, header, func(c Comparison) []string {
		faster := "undecided"
		if c.CorrectedP < significance {
			if faster = string(c.A); c.AFaster < 0.5 {
				faster = string(c.B)
			}
		}
		return []string{c.Instance, strconv.Itoa(c.N), string(c.A), string(c.B), percent(c.AFaster), pValue(c.P), pValue(c.CorrectedP), faster}
	})
}

// pValue stops where the normal approximation has long lost its digits.
func pValue(p float64) string {
	if p < 1e-6 {
		return "< 1e-6"
	}
	return stats.Rounded(p)
}

func (s Summary) gapTable() table {
	const maxStretches = 12
	t := tabulate(s.Missing, []string{"instance", "n", "algorithm", "missing runs"}, func(g Gap) []string {
		runs := joined(g.Runs[:min(len(g.Runs), maxStretches)], func(stretch [2]int) string {
			if stretch[0] == stretch[1] {
				return strconv.Itoa(stretch[0])
			}
			return fmt.Sprintf("%d-%d", stretch[0], stretch[1])
		}, ",")
		if len(g.Runs) > maxStretches {
			runs += " and more, listed in " + summaryFile
		}
		return []string{g.Instance, strconv.Itoa(g.N), string(g.Algorithm), runs}
	})
	t.noteIf(true, fmt.Sprintf("Missing: %d of %d runs. Slow runs are the likeliest to be cut off, so finish the study before you quote it.", s.Wanted-s.Runs, s.Wanted))
	return t
}

func joined[T any](items []T, text func(T) string, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return strings.Join(texts, separator)
}

// rootsAndWeights says what the cells were run with: once if they agree, and else
// for the first few instances.
func (s Summary) rootsAndWeights() string {
	const most = 5
	describe := func(c Cell) string { return fmt.Sprintf("root %q, α = %d", c.Root, c.Alpha) }
	cells := slices.CompactFunc(slices.Clone(s.Cells), func(a, b Cell) bool { return a.Instance == b.Instance })
	if len(cells) > 0 && !slices.ContainsFunc(cells, func(c Cell) bool { return describe(c) != describe(cells[0]) }) {
		return describe(cells[0])
	}
	text := joined(cells[:min(len(cells), most)], func(c Cell) string { return c.Instance + ": " + describe(c) }, "; ")
	if len(cells) > most {
		text += "; " + summaryFile + " has the others"
	}
	return text
}

// WriteText writes the settings, the cells, the growth and the missing runs as
// tables for a terminal.
func (s Summary) WriteText(w io.Writer) error {
	var text strings.Builder
	fmt.Fprintf(&text, "target %s, start %s, budget %s, engine %s, seed %d; runs: %d\n%s\n",
		s.Target, s.Start, exactly(s.Budget), s.Engine, s.Seed, s.Runs, s.rootsAndWeights())
	for _, t := range []table{s.cellTable(), s.growthTable(), s.gapTable()} {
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

// WriteJSON writes the summary as summary.json has it.
func (s Summary) WriteJSON(w io.Writer) error { return writeJSON(w, s) }

// exactly writes a count as the command line takes it, such as 2500 or 25e8.
func exactly(count int64) string {
	text := strconv.FormatInt(count, 10)
	if digits := strings.TrimRight(text, "0"); len(text)-len(digits) > 4 {
		return digits + "e" + strconv.Itoa(len(text)-len(digits))
	}
	return text
}
