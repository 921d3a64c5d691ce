package layered

import "math/rand/v2"

// A plan says where a search puts its work. Any plan finds the optimum.
type plan struct {
	first, later effort
	// The iterated local search gets these shares of the work before the first
	// round, and of each round.
	firstWander, laterWander float64
}

// An effort says how long a visit climbs before it divides its branch.
type effort struct {
	gait
	// A stretch is so many steps, and then a reduction of the net. It is idle unless
	// it closes the share gain of the gap, and so many idle ones in a row end the visit.
	steps, idle int
	gain        float64
	// A rounded tree is improved if it is within so many gaps of the best.
	promise float64
}

// usual was tuned on random costs, on grids, and on random points in a square.
var usual = plan{
	first:       effort{gait: gait{pace: 0.1, patience: 20, weight: 0.1}, steps: 100, idle: 4, gain: 0.03, promise: 1e9},
	later:       effort{gait: gait{pace: 0.5, patience: 4, weight: 0.15}, steps: 36, idle: 1, gain: 0.15, promise: 1},
	firstWander: 0.25, laterWander: 0.1,
}

// newRand always gives the same numbers, so that a search can be repeated.
func newRand() *rand.Rand { return rand.New(rand.NewPCG(1, 1)) }
