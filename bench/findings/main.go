// Command findings draws the plot of docs/findings.md from the studies that the
// page lists: one curve for each folder, that of the family which is
// slowest at the greatest size.
//
//	go run ./bench/findings DIR... > docs/findings.svg
package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

// drawnN keeps the sizes of the vertex EA from squeezing the other curves.
const drawnN = 1024

func main() {
	if err := draw(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "findings:", err)
		os.Exit(1)
	}
}

func draw(dirs []string) error {
	if len(dirs) == 0 {
		return errors.New("name the folders of the studies")
	}
	c := chart.Chart{
		Title: "Time to 3/2 where it grows fastest, and its exponent", XLabel: "n", YLabel: "mean evaluations",
		XTicks: []float64{16, 32, 64, 128, 256, 512, drawnN}, Y: chart.Logarithmic,
	}
	for _, dir := range dirs {
		results, err := study.Open(dir)
		if err != nil {
			return err
		}
		s := results.Summary()
		if len(s.Cells) == 0 {
			return fmt.Errorf("%s has no runs", dir)
		}
		slowest := slices.MaxFunc(s.Cells, func(a, b study.Cell) int { return cmp.Compare(a.ERT.Value, b.ERT.Value) })
		i := slices.IndexFunc(s.Growth, func(g study.Growth) bool { return g.Instance == slowest.Instance && g.Algorithm == slowest.Algorithm })
		if i < 0 || s.Runs < s.Wanted {
			return fmt.Errorf("%s: want a finished study of a family at several sizes", dir)
		}
		g := s.Growth[i]
		series := chart.Series{
			Name:  fmt.Sprintf("%s on %s, %.1f", g.Algorithm.Title(), g.Instance, g.Exponent.Value),
			Style: slices.Index(solver.Algorithms(), g.Algorithm),
		}
		for _, cell := range s.Cells {
			if cell.Instance == g.Instance && cell.Algorithm == g.Algorithm && slices.Contains(g.Fitted, cell.N) && cell.N <= drawnN {
				series.Points = append(series.Points, chart.Point{X: float64(cell.N), Y: cell.ERT.Value, Low: cell.ERT.Low, High: cell.ERT.High})
			}
		}
		c.Series = append(c.Series, series)
	}
	svg, err := c.SVG()
	if err == nil {
		_, err = os.Stdout.Write(svg)
	}
	return err
}
