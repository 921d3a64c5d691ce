package family

import (
	"math"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
)

func TestClosePairsAgreesWithTryingEveryPair(t *testing.T) {
	rng := seed.Rand(1)
	points := make([]point, 300)
	for v := range points {
		points[v] = point{rng.Int64N(squareSide), rng.Int64N(squareSide)}
	}
	points[0], points[1] = point{0, 0}, point{squareSide - 1, squareSide - 1}
	for _, density := range []float64{0, 0.001, 0.03, 0.4, 1} {
		radius, got := radiusFor(density), map[problem.Edge]int{}
		for _, e := range closePairs(points, radius) {
			got[e]++
		}
		for v, p := range points {
			for u, q := range points[:v] {
				near := math.Hypot(float64(p.x-q.x), float64(p.y-q.y)) < float64(radius)
				if times := got[problem.Edge{U: u, V: v}]; times > 1 || near != (times == 1) {
					t.Fatalf("at radius %d, %v and %v are listed %d times", radius, p, q, times)
				}
			}
		}
	}
}
