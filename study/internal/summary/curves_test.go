package summary

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/experiment/chart"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/rows"
)

func TestTheDistributionNeverCountsACensoredRun(t *testing.T) {
	censored := stats.Run{Time: 9}
	for _, c := range []struct {
		runs stats.Sorted
		want [][2]float64
	}{
		{stats.Sorted{{Time: 2, Reached: true}, {Time: 5, Reached: true}, censored, censored}, [][2]float64{{2, 0}, {2, 0.25}, {5, 0.5}, {9, 0.5}, {9, 0.5}}},
		{stats.Sorted{censored}, [][2]float64{{1, 0}, {9, 0}}},
	} {
		var got [][2]float64
		for _, p := range distribution(c.runs) {
			got = append(got, [2]float64{p.X, p.Y})
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Error(diff)
		}
	}
}

func TestTheCostCurveHoldsTheQuartiles(t *testing.T) {
	var c rows.Cell
	for _, cost := range []int64{20, 22, 24, 26} {
		// Each run finds a tree at 2. All but the dearest gain 10 at 5, and stop there.
		o, steps := rows.Outcome{Evaluations: 9, Optimum: 2}, []solver.Improvement{{Evaluation: 2, Cost: cost}}
		if cost < 26 {
			o.Evaluations, steps = 5, append(steps, solver.Improvement{Evaluation: 5, Cost: cost - 10})
		}
		c.Add(o, steps)
	}
	want := []chart.Point{{X: 2, Low: 10, Y: 11, High: 12}, {X: 5, Low: 5, Y: 6, High: 7}, {X: 9, Low: 5, Y: 6, High: 7}}
	if diff := cmp.Diff(want, Curve{runs: &c}.Costs(true)); diff != "" {
		t.Error(diff)
	}
}
