package study

import (
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// The public types must be declared in this package, or apidiff sees a break. These
// functions carry their values from and to the stages.

func published(s summary.Summary) Summary {
	return Summary{
		Format: s.Format, Target: s.Target, Start: s.Start, Budget: s.Budget, Engine: s.Engine, Seed: s.Seed, Runs: s.Runs, Wanted: s.Wanted,
		Cells: words.Mapped(s.Cells, func(c summary.Cell) Cell {
			return Cell{
				Instance: c.Instance, N: c.N, Root: c.Root, Alpha: c.Alpha, Algorithm: c.Algorithm, Runs: c.Runs, Reached: c.Reached,
				SuccessRate: Estimate(c.SuccessRate), ERT: Estimate(c.ERT), Median: c.Median, AtOnce: c.AtOnce, Trivial: c.Trivial,
				Mutation: c.Mutation, Hops: c.Hops, Engine: c.Engine,
			}
		}),
		Growth: words.Mapped(s.Growth, func(g summary.Growth) Growth {
			return Growth{
				Instance: g.Instance, Algorithm: g.Algorithm, Mutation: g.Mutation, Fitted: g.Fitted, LeftOut: g.LeftOut, Trivial: g.Trivial,
				Exponent: Estimate(g.Exponent), LastExponent: Estimate(g.LastExponent), Theorem: g.Theorem, Bound: g.Bound, BoundExponent: g.BoundExponent,
			}
		}),
		Comparisons: words.Mapped(s.Comparisons, func(c summary.Comparison) Comparison { return Comparison(c) }),
		Missing:     words.Mapped(s.Missing, func(g summary.Gap) Gap { return Gap(g) }),
	}
}

// internal leaves out the comparisons, which a terminal does not show.
func (s Summary) internal() summary.Summary {
	return summary.Summary{
		Target: s.Target, Start: s.Start, Budget: s.Budget, Engine: s.Engine, Seed: s.Seed, Runs: s.Runs, Wanted: s.Wanted,
		Cells: words.Mapped(s.Cells, func(c Cell) summary.Cell {
			return summary.Cell{
				Instance: c.Instance, N: c.N, Root: c.Root, Alpha: c.Alpha, Algorithm: c.Algorithm, Runs: c.Runs, Reached: c.Reached,
				SuccessRate: stats.Estimate(c.SuccessRate), ERT: stats.Estimate(c.ERT), Median: c.Median, AtOnce: c.AtOnce, Trivial: c.Trivial,
				Mutation: c.Mutation, Hops: c.Hops, Engine: c.Engine,
			}
		}),
		Growth: words.Mapped(s.Growth, func(g Growth) summary.Growth {
			return summary.Growth{
				Instance: g.Instance, Algorithm: g.Algorithm, Mutation: g.Mutation, Fitted: g.Fitted, LeftOut: g.LeftOut, Trivial: g.Trivial,
				Exponent: stats.Estimate(g.Exponent), LastExponent: stats.Estimate(g.LastExponent), Theorem: g.Theorem, Bound: g.Bound, BoundExponent: g.BoundExponent,
			}
		}),
		Missing: words.Mapped(s.Missing, func(g Gap) summary.Gap { return summary.Gap(g) }),
	}
}
