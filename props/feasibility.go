package props

import (
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/solver"
)

var feasibilityKept = Claim{
	ID:        "feasibility-kept",
	Statement: "From its first feasible point on, each algorithm always holds one, and the cost of that point never rises.",
	Place:     "Section 3.1; proofs of Theorems 5.1 to 5.3",
	Kind:      Runs,
	Alphas:    anyAlpha,
	Check:     checkFeasibilityKept,
}

func checkFeasibilityKept(c Case) Outcome {
	c.known = c.facts()
	outcome := Skip()
	for _, a := range solver.Algorithms() {
		if c.Instance.N() <= everyPointN {
			outcome = worse(outcome, c.checkEveryOffspring(a))
		}
		for _, engine := range engines {
			if outcome.Status != Failed {
				outcome = worse(outcome, c.checkFeasibleRun(a, engine))
			}
		}
	}
	if outcome.Status == Passed {
		return Pass()
	}
	return outcome
}

// checkEveryOffspring offers every point to every feasible one. Further members
// could only reject more offspring.
func (c Case) checkEveryOffspring(a solver.Algorithm) Outcome {
	n := c.Instance.N()
	var members []solver.Member
	if a == solver.VertexEA {
		for code := range 1 << n {
			members = append(members, a.Evaluate(c.Instance, solver.Point{Vertices: vertexSetAt(n, code)}))
		}
	} else {
		for _, p := range c.survey(a).classes {
			members = append(members, p.Member)
		}
	}
	for _, x := range members {
		held, feasible := c.cheapestFeasible([]solver.Member{x})
		if !feasible {
			continue
		}
		for _, y := range members {
			after, _ := a.Select(n, []solver.Member{x}, y)
			if cost, kept := c.cheapestFeasible(after); !kept || cost > held {
				return Failf("%s gives up a feasible point of cost %d for an offspring that is infeasible or dearer", a.Title(), held).
					showing(c.figure(a, "the feasible point", x), c.figure(a, "the offspring", y))
			}
		}
	}
	return Pass()
}

func (c Case) checkFeasibleRun(a solver.Algorithm, engine solver.Engine) Outcome {
	in := c.Instance
	var held int64 // 0 until the first feasible point
	result, outcome := c.watch(a, engine, func(step solver.Step) Outcome {
		if y := step.Offspring; y.Fitness != a.Evaluate(in, y.Point).Fitness {
			return Failf("the offspring has fitness %s, not the %s that the engine gives it",
				describe(a, in, a.Evaluate(in, y.Point).Fitness), describe(a, in, y.Fitness)).showing(c.figure(a, "the offspring", y))
		}
		before := held
		held, _ = c.cheapestFeasible(step.Population)
		switch {
		case before == 0:
			return Skip()
		case held == 0 || held > before:
			return Failf("the feasible point of cost %d is gone, and none as cheap is left", before).showing(c.figures(a, step.Population)...)
		}
		return Pass()
	})
	switch {
	case outcome.Status == Failed, held == 0 && result.Tree == nil:
	case result.Tree == nil || !plain.TwoHop(result.Tree) || plain.TreeCost(in, result.Tree) != held || result.Cost != held:
		return Failf("%s, %s engine: the run ends with a point of cost %d, and reports the tree %v at cost %d", a.Title(), engine, held, result.Tree, result.Cost)
	case held < c.Optimum():
		return Failf("%s, %s engine: the run reports cost %d, below OPT = %d", a.Title(), engine, held, c.Optimum())
	}
	return outcome
}

// cheapestFeasible returns the least cost of a feasible member, or 0 and false.
func (c Case) cheapestFeasible(population []solver.Member) (least int64, found bool) {
	for _, x := range population {
		var cost int64
		var feasible bool
		if x.Edges == nil {
			cost, feasible = plain.CheapestWith(c.Instance, x.Vertices)
		} else if x.Edges.Size() == c.Instance.N() { // spares most members the slow measures
			m := plain.Measure(c.Instance, x.Edges)
			cost, feasible = m.Cost, m.Feasible()
		}
		if feasible && (!found || cost < least) {
			least, found = cost, true
		}
	}
	return least, found
}
