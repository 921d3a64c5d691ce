package family

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
)

// metric keeps the triangle inequality exactly, which rounded distances do not.
var metric = Family{
	Name:     "metric",
	Summary:  "each edge has a random length from 1 to 1000, and weighs as much as a shortest path between its ends",
	Random:   true,
	Weighted: true,
	minSize:  1,
	maxSize:  1000, // Floyd and Warshall's algorithm takes n³ steps
	build: func(p Params, rng *rand.Rand) (*problem.Instance, error) {
		distance := make([][]int32, p.Size+1)
		for v := range distance {
			distance[v] = make([]int32, p.Size+1)
			for u := range v {
				distance[v][u] = 1 + rng.Int32N(1000)
				distance[u][v] = distance[v][u]
			}
		}
		for via, onward := range distance {
			for _, from := range distance {
				for v, rest := range onward {
					from[v] = min(from[v], from[via]+rest)
				}
			}
		}
		return problem.NewWeighted(p.Size, 0, func(u, v int) int64 { return int64(distance[u][v]) })
	},
}
