package plan

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/settings"
)

func TestShardsSplitTheRunsEvenly(t *testing.T) {
	for _, runs := range []int{1, 3, 8, 30} {
		d, err := settings.Resolve(folder.Dir(t.TempDir()), settings.Given{
			Families: []string{"hub"}, Sizes: []int{8, 16, 20, 32}, Algorithms: solver.Algorithms(),
			Runs: runs, Shared: settings.Shared{Target: settings.Target{Target: solver.Feasible()}, Start: "uniform", Budget: 1},
		})
		if err != nil {
			t.Fatal(err)
		}
		cells := New(&d.Study).Cells
		for _, count := range []int{1, 2, 4, 7, 50} {
			type identity struct {
				*Cell
				run int
			}
			owners, loads, dearest := map[identity]int{}, make([]float64, count), 0.0
			for index := range count {
				for _, s := range (Shard{index, count}).deal(cells, d.Requests) {
					for run := s.first; run <= s.last; run += s.step {
						owners[identity{s.Cell, run}]++
					}
					if got := int(s.left(nil)); got < runs/count || got > (runs+count-1)/count {
						t.Errorf("%d runs, shard %d of %d: %d runs of one cell", runs, index+1, count, got)
					}
					loads[index], dearest = loads[index]+float64(s.left(nil))*s.guessedCost(), max(dearest, s.guessedCost())
				}
			}
			for id, n := range owners {
				if n != 1 || len(owners) != runs*len(cells) {
					t.Fatalf("%d runs, %d shards: %d runs dealt, and run %d to %d shards", runs, count, len(owners), id.run, n)
				}
			}
			if spread := slices.Max(loads) - slices.Min(loads); spread > dearest {
				t.Errorf("%d runs, %d shards: the loads differ by %.1f of the dearest runs", runs, count, spread/dearest)
			}
		}
	}
}
