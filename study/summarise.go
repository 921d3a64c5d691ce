package study

import (
	"math"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
)

func (r *Results) summarise() Summary {
	settings := &r.manifest.Settings
	s := Summary{
		Format: formatVersion, Target: settings.Target, Start: settings.Start,
		Budget: settings.Budget, Engine: settings.Engine, Seed: settings.Seed,
		Cells: []Cell{}, Growth: []Growth{}, Comparisons: []Comparison{}, Missing: []Gap{},
	}
	for _, c := range r.cells {
		s.Runs, s.Wanted = s.Runs+int64(len(c.outcomes)), s.Wanted+int64(c.wanted)
		if runs := c.missing(); runs != nil {
			s.Missing = append(s.Missing, Gap{c.subject.Name, c.subject.N, c.algorithm, runs})
		}
	}
	for _, part := range inParallel(groups(r.cells, byName), settings.summariseSeries) {
		s.Cells, s.Growth = append(s.Cells, part.Cells...), append(s.Growth, part.Growth...)
		s.Comparisons = append(s.Comparisons, part.Comparisons...)
	}
	p := make([]float64, len(s.Comparisons))
	for i, c := range s.Comparisons {
		p[i] = c.P
	}
	for i, corrected := range stats.Holm(p) {
		s.Comparisons[i].CorrectedP = corrected
	}
	return s
}

// inParallel returns f of each item, computed on all cores.
func inParallel[T, R any](items []T, f func(T) R) []R {
	results := make([]R, len(items))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, item := range items {
		workers.Go(func() error {
			results[i] = f(item)
			return nil
		})
	}
	_ = workers.Wait() // no worker fails
	return results
}

func (c *cell) missing() (stretches [][2]int) {
	next := 1
	skipTo := func(run int) {
		if run > next {
			stretches = append(stretches, [2]int{next, run - 1})
		}
		next = run + 1
	}
	for _, o := range c.outcomes {
		skipTo(int(o.run))
	}
	skipTo(c.wanted + 1)
	return stretches
}

// A measured cell keeps what the growth and the comparisons are made from.
type measured struct {
	Cell
	sorted    stats.Sorted
	bootstrap stats.Bootstrap
}

// summariseSeries covers the cells of one file, or of one family at every size.
func (f *fixed) summariseSeries(series []*cell) (s Summary) {
	curves := map[solver.Algorithm][]measured{}
	for _, rivals := range groups(begun(series), byID) {
		all := inParallel(rivals, f.measure)
		for i, a := range all {
			s.Cells = append(s.Cells, a.Cell)
			// The sorted runs are left behind, to free their memory.
			curves[a.Algorithm] = append(curves[a.Algorithm], measured{Cell: a.Cell, bootstrap: a.bootstrap})
			for _, b := range all[i+1:] {
				faster, p := stats.RankSum(a.sorted, b.sorted)
				s.Comparisons = append(s.Comparisons, Comparison{a.Instance, a.N, a.Algorithm, b.Algorithm, faster, p, math.NaN()})
			}
		}
	}
	for _, a := range solver.Algorithms() {
		if len(curves[a]) > 1 {
			g := fit(curves[a])
			if b, ok := bounds.For(a, f.target(), series[0].subject.Alpha); ok {
				g.Theorem, g.Bound, g.BoundExponent = b.Theorem, b.Order, b.Exponent
			}
			s.Growth = append(s.Growth, g)
		}
	}
	return s
}

func (f *fixed) measure(c *cell) measured {
	runs := c.times()
	m := measured{
		Cell:      Cell{Instance: c.subject.Name, N: c.subject.N, Root: c.subject.Root, Alpha: c.subject.Alpha, Algorithm: c.algorithm, Runs: len(runs)},
		sorted:    stats.Sort(runs),
		bootstrap: stats.Resample(runs, seed.Rand(seed.Derive(f.Seed, "bootstrap", c.subject.seedLabel(), string(c.algorithm)))),
	}
	var steps []solver.Improvement
	for _, o := range c.outcomes {
		if o.reached {
			m.Reached++
			if steps = c.improvements(o, steps); len(steps) == 1 {
				m.AtOnce++
			}
		}
	}
	m.SuccessRate, m.ERT = Estimate(stats.SuccessRate(m.Reached, m.Runs)), Estimate(m.bootstrap.ERT())
	if median, ok := m.sorted.Median(); ok {
		m.Median = &median
	}
	m.Trivial = f.target().NeedsOptimum() && 2*m.AtOnce >= m.Runs
	return m
}

func fit(curve []measured) Growth {
	g := Growth{Instance: curve[0].Instance, Algorithm: curve[0].Algorithm, Fitted: []int{}, LeftOut: []int{}}
	var samples []stats.Bootstrap
	for _, m := range curve {
		if m.N > 0 && 2*m.Reached >= m.Runs {
			g.Fitted, samples, g.Trivial = append(g.Fitted, m.N), append(samples, m.bootstrap), g.Trivial || m.Trivial
		} else {
			g.LeftOut = append(g.LeftOut, m.N)
		}
	}
	last := max(0, len(samples)-2)
	g.Exponent = Estimate(stats.Exponent(g.Fitted, samples))
	g.LastExponent = Estimate(stats.Exponent(g.Fitted[last:], samples[last:]))
	return g
}
