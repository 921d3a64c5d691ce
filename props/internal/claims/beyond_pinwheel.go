package claims

import (
	"math"

	"github.com/twohop/twohop/solver"
)

// A Term is the leading term of an algorithm's expected time from a family's trap to 3/2.
type Term struct {
	Family    string
	Algorithm solver.Algorithm
	At        func(n int) float64
	// From MinN on, the time is said to be within Factor of the term, on either side.
	MinN   int
	Factor float64
}

var timePinwheel = Claim{
	ID:        "time-pinwheel",
	Statement: "From the trap of pinwheel, with P pairs and s spare vertices, the (1+1) EA's expected time to 3/2 is within a factor 2 of e·m²·P²/s = Θ(n⁶), for n ≥ 32.",
	Term: &Term{
		Family: "pinwheel", Algorithm: solver.EA, MinN: 32, Factor: 2,
		At: func(n int) float64 {
			m, pairs := float64(n*(n+1)/2), (n-6)/2
			return math.E * m * m * float64(pairs*pairs) / float64(n-1-2*pairs)
		},
	},
}
