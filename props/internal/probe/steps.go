package probe

import (
	"context"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// Engines lists both engines.
var Engines = []solver.Engine{solver.Literal, solver.Fast}

// Watch runs the algorithm from the case's seed, and shows each accepted step to
// judge until that fails one. It also fails any step that the printed selection
// would not take. It returns the failure, or else the first outcome of the best status.
func Watch(c check.Case, a solver.Algorithm, engine solver.Engine, judge func(solver.Step) check.Outcome) (solver.Result, check.Outcome) {
	in := c.Instance
	// This is several times what GSEMO needs for a feasible tree on small instances.
	config := solver.Config{Algorithm: a, Engine: engine, Budget: min(400+5*in.M()*int64(in.N()), 30_000)}
	if _, reason := config.EngineOn(in); reason != "" {
		return solver.Result{}, check.Skip() // the engine does not serve this instance
	} else if engine == solver.Fast {
		config.Budget *= 4
	}
	if c.Point != nil {
		config.Start = solver.StartAt(check.EdgesOf(c.Point))
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()

	var before []solver.Member
	verdict := check.Skip()
	config.Observe = func(step solver.Step) {
		outcome := CheckStep(c, a, before, step.Offspring, step.Accepted, step.Population)
		if before = step.Population; outcome.Status != check.Failed && step.Accepted {
			outcome = judge(step)
		}
		if outcome.Status > verdict.Status {
			if verdict = outcome; outcome.Status != check.Passed {
				verdict.Message = fmt.Sprintf("%s, %s engine, evaluation %d: %s", a.Title(), engine, step.Evaluations, outcome.Message)
			}
		}
		if verdict.Status == check.Failed {
			stop()
		}
	}
	result, err := solver.Run(ctx, in, seed.Rand(c.Seed), config)
	if err != nil {
		return result, check.Failf("%s did not start: %v", a.Title(), err)
	}
	return result, verdict
}

// CheckStep fails a step of selection that differs from the pseudocode.
func CheckStep(c check.Case, a solver.Algorithm, before []solver.Member, y solver.Member, accepted bool, after []solver.Member) check.Outcome {
	in := c.Instance
	want, wantAccepted := plain.Select(a, in.N(), before, y)
	missing := func(w solver.Member) bool {
		return !slices.ContainsFunc(after, func(z solver.Member) bool { return z.Fitness == w.Fitness })
	}
	if accepted == wantAccepted && len(after) == len(want) && !slices.ContainsFunc(want, missing) {
		return check.Skip()
	}
	list := func(population []solver.Member) (fitness []string) {
		for _, x := range population {
			fitness = append(fitness, Describe(a, in, x.Fitness))
		}
		return fitness
	}
	return check.Failf("offering %s to %v gave %v (accepted: %t), and the pseudocode gives %v (accepted: %t)",
		Describe(a, in, y.Fitness), list(before), list(after), accepted, list(want), wantAccepted).
		Showing(append(Figures(c, a, before), Figure(c, a, "the offspring", y))...)
}

// Figures draws the members of a population.
func Figures(c check.Case, a solver.Algorithm, population []solver.Member) []check.Figure {
	population = slices.SortedFunc(slices.Values(population), func(x, y solver.Member) int { return x.Fitness.First.Compare(y.Fitness.First) })
	var figures []check.Figure
	for i, x := range population {
		figures = append(figures, Figure(c, a, fmt.Sprint("member ", i+1), x))
	}
	return figures
}

// Improving lists the operations of the local search.
var Improving = []solver.Operation{1, 2, 3, 4, 5}

// FirstMove finds a move of the given operations or, with none given, of those
// that the solver takes for the local search.
func FirstMove(in *problem.Instance, t problem.Tree, operations ...solver.Operation) (solver.Move, bool) {
	for move := range solver.Moves(in, t, operations...) {
		return move, true
	}
	return solver.Move{}, false
}

// VerticesOf returns those of v₁, v₂ and v₃ that the move has.
func VerticesOf(m solver.Move) []int {
	return slices.DeleteFunc([]int{m.V1, m.V2, m.V3}, func(v int) bool { return v == problem.Root })
}

// MoveName names a move by the instance's names.
func MoveName(c check.Case, m solver.Move) string {
	return fmt.Sprintf("Operation %d on %s", m.Operation, check.Names(c, VerticesOf(m)))
}

// ShowMove draws t before and after the move.
func ShowMove(c check.Case, o check.Outcome, t problem.Tree, m solver.Move) check.Outcome {
	return o.Showing(check.Drawn("before", t.Edges(), VerticesOf(m)...), check.Drawn("after", m.Apply(t).Edges(), VerticesOf(m)...))
}
