package family

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
)

// mapSide is the side of the square in which the Euclidean families lie.
const mapSide = 1000

// The two Euclidean families follow the usual benchmarks of hop-constrained trees,
// on which a root in the corner is the harder case.
var (
	euclidean       = onMap("euclidean", "the centre", problem.Place{X: mapSide / 2, Y: mapSide / 2})
	euclideanCorner = onMap("euclidean-corner", "a corner", problem.Place{})
)

func onMap(name, where string, root problem.Place) Family {
	return Family{
		Name:     name,
		Summary:  "random points in a square of side 1000, with the root in " + where + "; an edge weighs its rounded length",
		Random:   true,
		Weighted: true,
		minSize:  1,
		maxSize:  problem.MaxPlacesN,
		build: func(p Params, rng *rand.Rand) (*problem.Instance, error) {
			places := []problem.Place{root}
			for range p.Size {
				places = append(places, problem.Place{X: float64(rng.IntN(mapSide + 1)), Y: float64(rng.IntN(mapSide + 1))})
			}
			return problem.FromPlaces(places, problem.Euclidean, 0)
		},
	}
}
