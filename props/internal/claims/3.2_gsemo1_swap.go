package claims

import (
	"fmt"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

var gsemo1Swap = Claim{
	ID: "gsemo1-swap", Place: "Section 3.2", Kind: check.Instances, False: true, MaxN: 64,
	Statement: "GSEMO-1 makes a swap by two steps of O(m) each, so in at most 1 + 4em expected evaluations. Here one swap makes the start optimal, and all edges are cheap but those between one vertex and the others below the root.",
	Family: func(n int) *problem.Instance {
		cheap := []problem.Edge{{U: problem.Root, V: n}}
		for bit := range n * (n - 1) / 2 {
			cheap = append(cheap, problem.EdgeAt(bit))
		}
		in, _ := problem.New(n, problem.DefaultAlpha, cheap) // the edges fit n
		return in
	},
	Member: func(in *problem.Instance) bool { return loner(in) != problem.Root },
	Check: func(c check.Case) check.Outcome {
		in, v := c.Instance, loner(c.Instance)
		start, star := make(problem.Tree, in.N()+1), make(problem.Tree, in.N()+1)
		if start[v] = 1; v == 1 {
			start[v] = 2
		}
		config := solver.Config{Algorithm: solver.GSEMO1, Start: solver.StartAt(start.Edges()), Target: solver.Optimum(), Optimum: c.Optimum()}
		m := float64(in.M())
		limit := bounds.TwoFlips(in.N())
		mean, how, err := meanTime(c, config, limit)
		if check.Known(c).Context.Err() != nil {
			return check.Skip()
		} else if err != nil {
			return check.Failf("the time cannot be found: %v", err)
		}
		outcome := check.Tightf("%s: that is %.1f·m or %.2f·m², and 1 + 4em is %.0f", how, mean.Value/m, mean.Value/(m*m), limit).
			Labelled(fmt.Sprintf("with m = %d", in.M())).
			Showing(check.Drawn("the start", start.Edges(), v), check.Drawn("after the swap", star.Edges(), v))
		if mean.Low > limit {
			outcome.Status = check.Failed
		} else if mean.High > limit {
			return check.Skip()
		}
		return outcome
	},
}

// loner returns the vertex whose only cheap edge is to the root, if every edge that is
// not at that vertex is cheap. Otherwise it returns the root.
func loner(in *problem.Instance) int {
	n := in.N()
	for v := n; v > 0 && in.NumCheap() == n*(n-1)/2+1; v-- {
		if len(in.Neighbours(v)) == 1 && in.Cheap(problem.Root, v) {
			return v
		}
	}
	return problem.Root
}

// meanTime solves the chain where it can. Otherwise it makes runs until the interval,
// with 10⁻⁶ on each side, lies on one side of the limit.
func meanTime(c check.Case, config solver.Config, limit float64) (mean stats.Estimate, how string, _ error) {
	const perLook, most, falseAlarm = 200, 20_000, 1e-6
	in, ctx := c.Instance, check.Known(c).Context
	if in.N() <= markov.MaxN(config.Algorithm) {
		t, err := markov.Expect(ctx, in, config.Algorithm, config.Start, config.Target)
		return stats.Estimate{Value: t, Low: t, High: t}, fmt.Sprintf("the expected time is exactly %.6f", t), err
	}
	config.Budget = 100 * in.M() * in.M()
	var runs []stats.Run
	for rng := seed.Rand(seed.Default); len(runs) == 0 || mean.Low <= limit && limit < mean.High && len(runs) < most; {
		for range perLook {
			result, err := solver.Run(ctx, in, rng, config)
			if err != nil {
				return mean, "", err
			}
			runs = append(runs, stats.Run{Time: result.Evaluations, Reached: result.Reached})
		}
		mean = stats.CappedMean(runs, falseAlarm)
	}
	return mean, fmt.Sprintf("%d runs take %.0f evaluations on average [%.0f, %.0f]", len(runs), mean.Value, mean.Low, mean.High), nil
}
