package props

import (
	"context"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
)

var engines = []solver.Engine{solver.Literal, solver.Fast}

// watch runs the algorithm from the case's seed, and shows each accepted step to
// judge until that fails one. It also fails any step that the printed selection
// would not take. It returns the failure, or else the first outcome of the best status.
func (c Case) watch(a solver.Algorithm, engine solver.Engine, judge func(solver.Step) Outcome) (solver.Result, Outcome) {
	in := c.Instance
	// This is several times what GSEMO needs for a feasible tree on small instances.
	config := solver.Config{Algorithm: a, Engine: engine, Budget: min(400+5*in.M()*int64(in.N()), 30_000)}
	if engine == solver.Fast {
		config.Budget *= 4
	}
	if c.Point != nil {
		config.Start = solver.StartAt(edgesOf(c.Point))
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()

	var before []solver.Member
	verdict := Skip()
	config.Observe = func(step solver.Step) {
		outcome := c.checkStep(a, before, step.Offspring, step.Accepted, step.Population)
		if before = step.Population; outcome.Status != Failed && step.Accepted {
			outcome = judge(step)
		}
		if outcome.Status > verdict.Status {
			verdict = outcome
			verdict.Message = fmt.Sprintf("%s, %s engine, evaluation %d: %s", a.Title(), engine, step.Evaluations, outcome.Message)
		}
		if verdict.Status == Failed {
			stop()
		}
	}
	result, err := solver.Run(ctx, in, seed.Rand(c.Seed), config)
	if err != nil {
		return result, Failf("%s did not start: %v", a.Title(), err)
	}
	return result, verdict
}

// checkStep fails a step of selection that differs from the pseudocode.
func (c Case) checkStep(a solver.Algorithm, before []solver.Member, y solver.Member, accepted bool, after []solver.Member) Outcome {
	in := c.Instance
	want, wantAccepted := plain.Select(a, in.N(), before, y)
	missing := func(w solver.Member) bool {
		return !slices.ContainsFunc(after, func(z solver.Member) bool { return z.Fitness == w.Fitness })
	}
	if accepted == wantAccepted && len(after) == len(want) && !slices.ContainsFunc(want, missing) {
		return Skip()
	}
	list := func(population []solver.Member) (fitness []string) {
		for _, x := range population {
			fitness = append(fitness, describe(a, in, x.Fitness))
		}
		return fitness
	}
	return Failf("offering %s to %v gave %v (accepted: %t), and the pseudocode gives %v (accepted: %t)",
		describe(a, in, y.Fitness), list(before), list(after), accepted, list(want), wantAccepted).
		showing(append(c.figures(a, before), c.figure(a, "the offspring", y))...)
}

func (c Case) figures(a solver.Algorithm, population []solver.Member) []Figure {
	population = slices.SortedFunc(slices.Values(population), func(x, y solver.Member) int { return x.Fitness.First.Compare(y.Fitness.First) })
	var figures []Figure
	for i, x := range population {
		figures = append(figures, c.figure(a, fmt.Sprint("member ", i+1), x))
	}
	return figures
}

// worse returns the outcome with the graver status, or the first of two equals.
func worse(first, second Outcome) Outcome {
	if second.Status > first.Status {
		return second
	}
	return first
}
