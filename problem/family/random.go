package family

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/twohop/twohop/internal/support/portable"
	"github.com/twohop/twohop/problem"
)

// maxEdges is the most cheap edges that a family generates, and that a reader takes.
const maxEdges = 100_000_000

var random = Family{
	Name:    "random",
	Summary: "each edge, the root's too, is cheap with probability --density (default 0.1)",
	Random:  true,
	density: func(int) float64 { return 0.1 },
	build: func(p Params, rng *rand.Rand) (*problem.Instance, error) {
		if err := checkExpectedEdges(p); err != nil {
			return nil, err
		}
		m := float64(p.Size) * float64(p.Size+1) / 2
		// Geometric gaps make the time follow the number of cheap edges.
		var cheap []problem.Edge
		if rate := -portable.LogComplement(*p.Density); rate > 0 {
			for i := math.Floor(rng.ExpFloat64() / rate); i < m; i += 1 + math.Floor(rng.ExpFloat64()/rate) {
				cheap = append(cheap, problem.EdgeAt(int(i)))
			}
		}
		return problem.New(p.Size, p.Alpha, cheap)
	},
}

func checkExpectedEdges(p Params) error {
	if expected := float64(p.Size) * float64(p.Size+1) / 2 * *p.Density; expected > maxEdges {
		return fmt.Errorf("size %d at density %g gives about %.3g cheap edges; the limit is %d", p.Size, *p.Density, expected, maxEdges)
	}
	return nil
}
