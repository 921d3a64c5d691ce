package claims

import (
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

var (
	drift42 = driftClaim("4.2", solver.EA, potential42,
		"The (1+1) EA's potential 2·N_{d>2} + excess never rises, and at least N_{d>2} + excess single flips lower it and are accepted.")
	time42 = timeClaim("4.2")
)

func potential42(_ int, population []*probe.Point, x *probe.Point) standing {
	p := least(population, func(y *probe.Point) int { return 2*y.TooFar + y.Excess })
	return standing{name: "2·N_{d>2} + excess", phase: 1, potential: p, promised: x.TooFar + x.Excess, last: true}
}
