package claims

import (
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var (
	drift45 = driftClaim("4.5", solver.GSEMO2, potential45,
		"GSEMO-2's potentials are N_cc − 1, then |V_d|, and then the excess of the member with f¹ = 0. "+driftStep)
	time45 = timeClaim("4.5")
)

func potential45(_ int, population []*probe.Point, x *probe.Point) standing {
	if s := phase(1, "N_cc − 1", population, x, func(y *probe.Point) int { return y.Components - 1 }); s.potential > 0 {
		return s
	}
	if s := phase(2, "|V_d|", population, x, func(y *probe.Point) int { return y.RepairSize }); s.potential > 0 {
		return s
	}
	return phase(3, "the excess", population, x, func(y *probe.Point) int {
		if y.RepairSize > 0 {
			return never
		}
		return y.Excess
	}).ending()
}
