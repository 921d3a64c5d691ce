package claims

import (
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var (
	drift43 = driftClaim("4.3", solver.GSEMO, potential43,
		"GSEMO's potentials are the least weight, and then n minus the greatest weight with weight + N_{d>2} = n. "+driftStep)
	time43 = timeClaim("4.3")
)

func potential43(n int, population []*probe.Point, x *probe.Point) standing {
	if s := phase(1, "the least weight", population, x, func(y *probe.Point) int { return y.Weight }); s.potential > 0 {
		return s
	}
	return phase(2, "the second potential", population, x, func(y *probe.Point) int {
		if y.Weight+y.TooFar != n {
			return never
		}
		return n - y.Weight
	}).ending()
}
