package claims

import (
	"math"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var fitnessOrder = Claim{
	ID: "fitness-order", Place: "Sections 3.1 and 3.2", Kind: check.Pairs, AnyHops: true, Weights: check.AnyWeights,
	Statement: "In each fitness function, a smaller penalty outweighs any difference in cost.",
	// The check counts a pair only if its penalties and its costs disagree.
	Check: func(c check.Case) check.Outcome {
		in, outcome := c.Instance, check.Skip()
		for _, a := range Penalised {
			x, y := probe.At(c, a, c.Point), probe.At(c, a, c.Other)
			for _, p := range [...]*probe.Point{x, y} {
				if want := plain.Fitness(a, p.Measures, p.RepairSize); p.Fitness != want {
					return check.Failf("%s evaluates a point at %s, and the formula gives %s", a.Title(), probe.Describe(a, in, p.Fitness), probe.Describe(a, in, want)).
						Showing(probe.Figure(c, a, "the point", p.Member))
				}
			}
			for _, scores := range [...][2]solver.Score{{x.Fitness.First, y.Fitness.First}, {x.Fitness.Second, y.Fitness.Second}} {
				s, t := scores[0], scores[1]
				if s.Penalty == t.Penalty {
					if order := s.Compare(t); (order < 0) != (s.Base < t.Base) || (order == 0) != (s == t) {
						return check.Failf("%s compares the costs %d and %d, under equal penalties, as %d", a.Title(), s.Base, t.Base, order)
					}
				} else if s.Penalty < t.Penalty && (s.Compare(t) >= 0 || t.Compare(s) <= 0) {
					return check.Failf("%s does not put the penalty %d before the penalty %d", a.Title(), s.Penalty, t.Penalty)
				}
				if s.Penalty >= t.Penalty || s.Base <= t.Base {
					continue
				}
				smaller, greater := s.Value(in), t.Value(in)
				if smaller.Cmp(greater) >= 0 {
					return check.Failf("under %s, penalty %d and cost %d make %d, which is not less than the %d of penalty %d and cost %d",
						a.Title(), s.Penalty, s.Base, smaller, greater, t.Penalty, t.Base)
				}
				if want := plain.Number(in, t); greater.Cmp(want) != 0 {
					return check.Failf("penalty %d and cost %d make %d, and the formula gives %d", t.Penalty, t.Base, greater, want)
				}
				outcome = check.Pass()
			}
		}
		return outcome
	},
}

// Penalised has one algorithm for each fitness function with a penalty.
var Penalised = []solver.Algorithm{solver.EA, solver.GSEMO, solver.GSEMO2}

var feasibilityKept = Claim{
	ID: "feasibility-kept", Place: "Section 3.1; proofs of Theorems 5.1 to 5.3", Kind: check.Runs, AnyHops: true, Weights: check.AnyWeights,
	Statement: "From its first feasible point on, each algorithm always holds one, and the cost of that point never rises.",
	Check: func(c check.Case) check.Outcome {
		c = check.Sharing(c, check.Known(c))
		outcome := check.Skip()
		for _, a := range solver.Algorithms() {
			if a == solver.VertexEA && c.Instance.Hops() != problem.DefaultHops {
				continue
			}
			if c.Instance.N() <= probe.EveryPointN {
				outcome = check.Worse(outcome, checkEveryOffspring(c, a))
			}
			for _, engine := range probe.Engines {
				if outcome.Status != check.Failed {
					outcome = check.Worse(outcome, checkFeasibleRun(c, a, engine))
				}
			}
		}
		return outcome
	},
}

// checkEveryOffspring offers every point to every feasible one. Further members
// could only reject more offspring.
func checkEveryOffspring(c check.Case, a solver.Algorithm) check.Outcome {
	n := c.Instance.N()
	var members []solver.Member
	if a == solver.VertexEA {
		for _, s := range cases.VertexSets(n) {
			members = append(members, a.Evaluate(c.Instance, solver.Point{Vertices: s}))
		}
	} else {
		members = probe.Members(nil, probe.SurveyOf(c, a).Classes)
	}
	for _, x := range members {
		held := cheapestFeasible(c, []solver.Member{x})
		if held == none {
			continue
		}
		for _, y := range members {
			after, _ := a.Select(n, []solver.Member{x}, y)
			if cheapestFeasible(c, after) > held {
				return check.Failf("%s gives up a feasible point of cost %d for an offspring that is infeasible or dearer", a.Title(), held).
					Showing(probe.Figure(c, a, "the feasible point", x), probe.Figure(c, a, "the offspring", y))
			}
		}
	}
	return check.Pass()
}

func checkFeasibleRun(c check.Case, a solver.Algorithm, engine solver.Engine) check.Outcome {
	in := c.Instance
	held := none
	result, outcome := probe.Watch(c, a, engine, func(step solver.Step) check.Outcome {
		if y := step.Offspring; y.Fitness != a.Evaluate(in, y.Point).Fitness {
			return check.Failf("the offspring has fitness %s, not the %s that the engine gives it",
				probe.Describe(a, in, a.Evaluate(in, y.Point).Fitness), probe.Describe(a, in, y.Fitness)).Showing(probe.Figure(c, a, "the offspring", y))
		}
		before := held
		held = cheapestFeasible(c, step.Population)
		switch {
		case before == none:
			return check.Skip()
		case held > before:
			return check.Failf("the feasible point of cost %d is gone, and none as cheap is left", before).Showing(probe.Figures(c, a, step.Population)...)
		}
		return check.Pass()
	})
	switch {
	case outcome.Status == check.Failed, held == none && result.Tree == nil:
	case result.Tree == nil || !plain.FeasibleTree(in, result.Tree) || plain.TreeCost(in, result.Tree) != held || result.Cost != held:
		return check.Failf("%s, %s engine: the run ends with a point of cost %d, and reports the tree %v at cost %d", a.Title(), engine, held, result.Tree, result.Cost)
	case held < c.Optimum():
		return check.Failf("%s, %s engine: the run reports cost %d, below OPT = %d", a.Title(), engine, held, c.Optimum())
	}
	return outcome
}

// none is the cost of the feasible member where there is none.
const none int64 = math.MaxInt64

func cheapestFeasible(c check.Case, population []solver.Member) int64 {
	least := none
	for _, x := range population {
		if x.Edges != nil && x.Edges.Size() != c.Instance.N() {
			continue // spares most members the slow measures
		}
		a := solver.EA // under which the fitness of a feasible point is its cost
		if x.Edges == nil {
			a = solver.VertexEA
		}
		if fitness, feasible := plain.Evaluate(a, c.Instance, x.Point); feasible {
			least = min(least, fitness.Second.Base)
		}
	}
	return least
}
