package family

import (
	"math"
	"math/rand/v2"
	"sort"

	"github.com/twohop/twohop/problem"
)

// diskDegree is the mean number of cheap neighbours that disk has by default.
// It keeps the graph mostly connected and the number of cheap edges linear.
const diskDegree = 7

// disk is the random geometric graph, the usual model of a radio network.
var disk = Family{
	Name:    "disk",
	Summary: "random points in a square, the root too; an edge is cheap if short, with probability --density (default 7/n)",
	Random:  true,
	density: func(n int) float64 { return min(1, diskDegree/float64(n)) },
	build: func(p Params, rng *rand.Rand) (*problem.Instance, error) {
		if err := checkExpectedEdges(p); err != nil {
			return nil, err
		}
		points := make([]point, p.Size+1)
		for v := range points {
			points[v] = point{rng.Int64N(squareSide), rng.Int64N(squareSide)}
		}
		return problem.New(p.Size, p.Alpha, closePairs(points, radiusFor(*p.Density)))
	},
}

// Coordinates are whole numbers, so that no edge hangs on a rounding error.
const squareSide = 1 << 30

type point struct{ x, y int64 }

// radiusFor returns the distance below which two random points lie with the
// given probability.
func radiusFor(probability float64) int64 {
	if probability == 1 {
		return 2 * squareSide
	}
	return int64(sort.Search(squareSide*3/2, func(radius int) bool {
		return closerThan(float64(radius)/squareSide) >= probability
	}))
}

// closerThan is the distribution function of the distance between two random
// points in the unit square.
func closerThan(d float64) float64 {
	dd := float64(d * d) // each conversion keeps a processor from fusing a product with a sum
	switch {
	case d <= 1:
		return dd * (math.Pi - 8*d/3 + dd/2)
	case dd < 2:
		return 1.0/3 + float64(dd*(math.Pi-2-4*math.Acos(1/d)-dd/2)) + 4*(2*dd+1)*math.Sqrt(dd-1)/3
	}
	return 1
}

// closePairs returns the pairs less than radius apart. It files the points in
// cells at least that wide, and compares each with nine cells only.
func closePairs(points []point, radius int64) []problem.Edge {
	width := max(radius, squareSide/int64(math.Sqrt(float64(len(points)))))
	cells := squareSide/width + 1
	// Each cell is a linked list of vertices, counted from 1 so that 0 ends it.
	first, next := make([]int, cells*cells), make([]int, len(points))
	var edges []problem.Edge
	for v, p := range points {
		row, column := p.y/width, p.x/width
		for r := max(row-1, 0); r < min(row+2, cells); r++ {
			for c := max(column-1, 0); c < min(column+2, cells); c++ {
				for u := first[r*cells+c] - 1; u >= 0; u = next[u] - 1 {
					if dx, dy := points[u].x-p.x, points[u].y-p.y; dx*dx+dy*dy < radius*radius {
						edges = append(edges, problem.Edge{U: u, V: v})
					}
				}
			}
		}
		next[v], first[row*cells+column] = first[row*cells+column], v+1
	}
	return edges
}
