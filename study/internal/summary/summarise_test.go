package summary

import (
	"testing"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/settings"
)

func TestACellIsTrivialOnceHalfOfItsRunsAre(t *testing.T) {
	steps := []solver.Improvement{{Evaluation: 1, Cost: 9}, {Evaluation: 2, Cost: 8}}
	for _, want := range []struct {
		target  string
		atOnce  int
		trivial bool
	}{{"3/2", 1, false}, {"3/2", 2, true}, {"feasible", 2, false}} {
		c := rows.Cell{Cell: &plan.Cell{Source: new(settings.Source)}}
		c.Add(rows.Outcome{Evaluations: 5}, steps[:1]) // one tree, and censored
		for i := range 3 {
			if i < want.atOnce {
				c.Add(rows.Outcome{Evaluations: 1, Reached: true}, steps[:1])
			} else {
				c.Add(rows.Outcome{Evaluations: 2, Reached: true}, steps)
			}
		}
		table := rows.Table{Plan: plan.New(new(settings.Study))}
		table.Target.Target, _ = solver.ParseTarget(want.target)
		if got := (summariser{&table}).measure(&c); got.AtOnce != want.atOnce || got.Trivial != want.trivial {
			t.Errorf("got %+v, want %+v", got.Cell, want)
		}
	}
}
