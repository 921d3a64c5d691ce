package claims

import (
	"slices"

	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var gsemo1Incomparable = Claim{
	ID: "gsemo1-incomparable", Place: "Section 3.2", Kind: check.Pairs, AnyHops: true, Weights: check.AnyWeights, False: true,
	Statement: "Under GSEMO-1, two points are incomparable only if their weights are n and n + 1.",
	Check: func(c check.Case) check.Outcome {
		const a = solver.GSEMO1
		n, x, y := c.Instance.N(), probe.At(c, a, c.Point), probe.At(c, a, c.Other)
		if !probe.Incomparable(a, x, y) {
			return check.Skip()
		}
		if min(x.Weight, y.Weight) == n && max(x.Weight, y.Weight) == n+1 {
			return check.Pass()
		}
		return check.Failf("the points have the weights %d and %d, yet neither dominates the other", x.Weight, y.Weight).
			Showing(probe.Figure(c, a, "one point", x.Member), probe.Figure(c, a, "the other", y.Member))
	},
}

var gsemo2Incomparable = Claim{
	ID: "gsemo2-incomparable", Place: "Section 3.2", Kind: check.Pairs, AnyHops: true, Weights: check.AnyWeights,
	Statement: "Under GSEMO-2, two points are incomparable exactly if their f¹ are 0 and 1.",
	Check: func(c check.Case) check.Outcome {
		const a = solver.GSEMO2
		x, y := probe.At(c, a, c.Point), probe.At(c, a, c.Other)
		want := x.Components == 1 && y.Components == 1 && x.RepairSize+y.RepairSize == 1
		if got := probe.Incomparable(a, x, y); got != want {
			return check.Failf("the points have N_cc %d and %d, and |V_d| %d and %d; incomparable: %t, want %t",
				x.Components, y.Components, x.RepairSize, y.RepairSize, got, want).
				Showing(probe.Figure(c, a, "one point", x.Member), probe.Figure(c, a, "the other", y.Member))
		}
		if x.Fitness == y.Fitness {
			return check.Skip()
		}
		return check.Pass()
	},
}

var (
	populationGSEMO  = populationClaim(solver.GSEMO, "n + 1", func(n int) int { return n + 1 })
	populationGSEMO1 = populationClaim(solver.GSEMO1, "2", func(int) int { return 2 })
	populationGSEMO2 = populationClaim(solver.GSEMO2, "2", func(int) int { return 2 })
)

func populationClaim(a solver.Algorithm, formula string, bound func(n int) int) Claim {
	return Claim{
		ID: "population-" + string(a), Place: "Section 3.2", Kind: check.Runs, AnyHops: true, Weights: check.AnyWeights,
		Statement: "After every step, " + a.Title() + "'s population has at most " + formula + " members.",
		Check:     func(c check.Case) check.Outcome { return checkPopulation(c, a, bound(c.Instance.N())) },
	}
}

// checkPopulation counts a case only if its population ever has two members.
func checkPopulation(c check.Case, a solver.Algorithm, bound int) check.Outcome {
	outcome := check.Skip()
	if c.Instance.N() <= probe.EveryPointN && c.Instance.TwoValued() { // more weights make too many classes
		outcome = checkEveryPopulation(c, a, bound)
	}
	for _, engine := range probe.Engines {
		largest := 1
		_, watched := probe.Watch(c, a, engine, func(step solver.Step) check.Outcome {
			if len(step.Population) <= largest {
				return check.Skip()
			}
			largest = len(step.Population)
			return checkSize(c, a, step.Population, bound)
		})
		outcome = check.Worse(outcome, watched)
	}
	return outcome
}

func checkSize(c check.Case, a solver.Algorithm, population []solver.Member, bound int) check.Outcome {
	switch size := len(population); {
	case size > bound:
		return check.Failf("the population has %d members, more than %d", size, bound).Showing(probe.Figures(c, a, population)...)
	case size == bound:
		return check.Tightf("the population has %d members", size).Showing(probe.Figures(c, a, population)...)
	}
	return check.Pass()
}

// checkEveryPopulation offers every point to every other. Any two members of a
// population can stay together, so none is larger than the largest set of points
// of which each two can. It leaves the witness to a real run.
func checkEveryPopulation(c check.Case, a solver.Algorithm, bound int) check.Outcome {
	classes := probe.SurveyOf(c, a).Classes
	together := make([][]bool, len(classes))
	differs := check.Skip()
	for i, x := range classes {
		for _, y := range classes {
			before := []solver.Member{x.Member}
			after, accepted := a.Select(c.Instance.N(), before, y.Member)
			together[i] = append(together[i], len(after) > 1)
			if differs.Status != check.Failed {
				differs = probe.CheckStep(c, a, before, y.Member, accepted, after)
			}
		}
	}
	var population []solver.Member
	for _, i := range clique(together, cases.Span(0, len(classes)-1), bound+1) {
		population, _ = a.Select(c.Instance.N(), population, classes[i].Member)
	}
	if len(population) > bound {
		return checkSize(c, a, population, bound)
	}
	return differs
}

// clique returns size candidates of which each two are joined, or nil if there are none.
func clique(joined [][]bool, candidates []int, size int) []int {
	for at, i := range candidates {
		if size == 1 {
			return []int{i}
		}
		rest := slices.DeleteFunc(slices.Clone(candidates[at+1:]), func(j int) bool { return !joined[i][j] })
		if found := clique(joined, rest, size-1); found != nil {
			return append(found, i)
		}
	}
	return nil
}
