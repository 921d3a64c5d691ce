package claims

import (
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var gsemo1SingleMember = Claim{
	ID: "gsemo1-single-member", Place: "proof of Theorem 4.4", Kind: check.Pairs, AnyHops: true, Weights: check.AnyWeights, False: true,
	Statement: "GSEMO-1's population has one member until a point of weight n is found.",
	// Any point can be the first, and any point can be its offspring.
	Check: func(c check.Case) check.Outcome {
		const a = solver.GSEMO1
		n, x, y := c.Instance.N(), probe.At(c, a, c.Point), probe.At(c, a, c.Other)
		if x.Weight == n || y.Weight == n {
			return check.Skip()
		}
		if population, _ := probe.Offer(a, []*probe.Point{x}, y); len(population) == 1 {
			return check.Pass()
		}
		return check.Failf("a first point of weight %d and its offspring of weight %d both stay in the population", x.Weight, y.Weight).
			Showing(probe.Figure(c, a, "the first point", x.Member), probe.Figure(c, a, "its offspring", y.Member))
	},
}

var (
	drift44 = driftClaim("4.4", solver.GSEMO1, potential44,
		"GSEMO-1's first potential is the least distance of a weight from n. "+driftStep+
			" After that, N_{d>2} of the weight-n member never rises, and two flips in turn lower it; the first is accepted unless the weight-(n+1) member is already better.")
	time44 = timeClaim("4.4")
)

// potential44 counts its second phase in half steps: 2·N_{d>2} of the weight-n
// member, less one once the weight-(n+1) member has fewer vertices too far. The
// first flip of the proof takes one half step, from any vertex that is too far,
// and the flip of Lemma 4.1 takes the other.
func potential44(n int, population []*probe.Point, x *probe.Point) standing {
	if s := phase(1, "the distance from n", population, x, func(y *probe.Point) int { return max(y.Weight-n, n-y.Weight) }); s.potential > 0 {
		return s
	}
	tooFarAt := func(weight int) int {
		return least(population, func(y *probe.Point) int {
			if y.Weight != weight {
				return never
			}
			return y.TooFar
		})
	}
	tooFar := tooFarAt(n)
	s := standing{name: "N_{d>2}, counted in half steps,", phase: 2, potential: 2 * tooFar, last: true}
	if tooFarAt(n+1) < tooFar {
		if s.potential--; x.Weight == n+1 {
			s.promised = 1
		}
	} else if x.Weight == n {
		s.promised = tooFar
	}
	return s
}
