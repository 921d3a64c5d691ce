package summary

import (
	"math"
	"slices"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/words"
)

// Of sums up a table. The same runs give the same summary.
func Of(t *rows.Table) *Study {
	s := &Study{Settings: t.Described(), Commands: t.Commands(), Notes: t.Notes, Versions: slices.Sorted(slices.Values(t.Versions)), Summary: Summary{
		Format: t.FormatOfResults(), Target: t.Target.String(), Start: t.Start, Budget: t.Budget, Engine: t.Engine, Seed: t.Seed,
	}}
	if len(s.Versions) == 0 {
		s.Versions = []string{t.Version}
	}
	for _, c := range t.Contenders() {
		command, own := t.Own[c]
		s.Contenders = append(s.Contenders, Contender{string(c), c.Title(), own && command == ""})
	}
	for _, c := range t.Cells {
		s.Runs, s.Wanted, s.Sizes = s.Runs+int64(len(c.Outcomes)), s.Wanted+int64(c.Wanted), append(s.Sizes, c.Source.N)
		if runs := missing(c); runs != nil {
			s.Missing = append(s.Missing, Gap{c.Source.Name, c.Source.N, c.Contender.Algorithm(), runs, c.Contender.Mutation()})
		}
	}
	s.Sizes = slices.Compact(slices.Sorted(slices.Values(s.Sizes)))
	for _, part := range rows.InParallel(rows.Groups(t.Cells, rows.ByName), summariser{t}.series) {
		s.Cells, s.Growth = append(s.Cells, part.Cells...), append(s.Growth, part.Growth...)
		s.Comparisons, s.Series = append(s.Comparisons, part.Comparisons...), append(s.Series, part.Series...)
	}
	for _, source := range t.Sources {
		s.Labels = append(s.Labels, source.Label())
	}
	for i, corrected := range stats.Holm(words.Mapped(s.Comparisons, func(c Comparison) float64 { return c.P })) {
		s.Comparisons[i].CorrectedP = corrected
	}
	return s
}

func missing(c *rows.Cell) (stretches [][2]int) {
	next := 1
	skipTo := func(run int) {
		if run > next {
			stretches = append(stretches, [2]int{next, run - 1})
		}
		next = run + 1
	}
	for _, o := range c.Outcomes {
		skipTo(int(o.Run))
	}
	skipTo(c.Wanted + 1)
	return stretches
}

// A measured cell keeps what the growth and the comparisons are made from.
type measured struct {
	Cell
	sorted    stats.Sorted
	bootstrap stats.Bootstrap
	bound     bounds.Bound
}

type summariser struct{ *rows.Table }

// series covers the cells of one file, or of one family at every size.
func (t summariser) series(cells []*rows.Cell) (s Study) {
	source := cells[0].Source
	series := Series{Name: source.Name, Label: source.Label(), IsFile: source.IsFile()}
	bySize := map[string][]measured{}
	for _, rivals := range rows.Groups(rows.Begun(cells), func(c *rows.Cell) string { return c.Source.ID }) {
		all, curves := rows.InParallel(rivals, t.measure), make([]Curve, len(rivals))
		for i, a := range all {
			c := rivals[i].Contender
			s.Cells, curves[i] = append(s.Cells, a.Cell), Curve{a.Cell, string(c), a.bound, rivals[i]}
			// The sorted runs are left behind, to free their memory.
			bySize[string(c)] = append(bySize[string(c)], measured{Cell: a.Cell, bootstrap: a.bootstrap, bound: a.bound})
			for _, b := range all[i+1:] {
				faster, p := stats.RankSum(a.sorted, b.sorted)
				s.Comparisons = append(s.Comparisons, Comparison{a.Instance, a.N, a.Algorithm, b.Algorithm, faster, p, math.NaN(), a.Mutation, b.Mutation})
			}
		}
		series.Sizes = append(series.Sizes, curves)
	}
	for _, c := range t.Contenders() {
		if len(bySize[string(c)]) > 1 {
			s.Growth = append(s.Growth, t.fit(bySize[string(c)]))
		}
	}
	s.Series = []Series{series}
	return s
}

func (t summariser) measure(c *rows.Cell) measured {
	runs := c.Times()
	m := measured{
		Cell: Cell{
			Instance: c.Source.Name, N: c.Source.N, Root: c.Source.Root, Alpha: c.Source.Alpha, Hops: c.Source.Hops,
			Algorithm: c.Contender.Algorithm(), Mutation: c.Contender.Mutation(), Runs: len(runs),
		},
		sorted:    stats.Sort(runs),
		bootstrap: stats.Resample(runs, seed.Rand(t.SeedOf("bootstrap", c.Source, string(c.Contender)))),
	}
	if c.Source.Classic() && c.Contender.IsPapers() {
		m.bound, _ = bounds.For(m.Algorithm, t.Target.Target, m.Alpha)
	}
	var steps []solver.Improvement
	for _, o := range c.Outcomes {
		if o.Reached {
			m.Reached++
			if steps = c.Improvements(o, steps); len(steps) == 1 {
				m.AtOnce++
			}
		}
	}
	m.SuccessRate, m.ERT = stats.SuccessRate(m.Reached, m.Runs), m.bootstrap.ERT()
	if median, ok := m.sorted.Median(); ok {
		m.Median = &median
	}
	if m.Trivial = 2*m.AtOnce >= m.Runs; !t.Target.NeedsOptimum() {
		fixedStart := t.StartFile != "" || t.Start != setup.Uniform
		m.Trivial = fixedStart && m.ERT.Value == 1
	}
	if engine := t.EngineOf(c.Source, c.Contender); engine != t.Engine {
		m.Engine = engine
	}
	return m
}

func (t summariser) fit(curve []measured) Growth {
	first := curve[0]
	g := Growth{
		Instance: first.Instance, Algorithm: first.Algorithm, Mutation: first.Mutation, Fitted: []int{}, LeftOut: []int{},
		Theorem: first.bound.Theorem, Bound: first.bound.Order, BoundExponent: first.bound.Exponent,
	}
	var samples []stats.Bootstrap
	for _, m := range curve {
		beganThere := m.Trivial && !t.Target.NeedsOptimum() // and so measured nothing
		if m.N > 0 && 2*m.Reached >= m.Runs && !beganThere {
			g.Fitted, samples, g.Trivial = append(g.Fitted, m.N), append(samples, m.bootstrap), g.Trivial || m.Trivial
		} else {
			g.LeftOut, g.Trivial = append(g.LeftOut, m.N), g.Trivial || beganThere
		}
	}
	last := max(0, len(samples)-2)
	g.Exponent = stats.Exponent(g.Fitted, samples)
	g.LastExponent = stats.Exponent(g.Fitted[last:], samples[last:])
	return g
}
