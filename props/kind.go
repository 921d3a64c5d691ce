package props

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
)

// A kind is how the search treats a Kind.
type kind struct {
	// every prepares, for one size, to list all cases of an instance.
	every func(n int) cases.Lister
	draw  func(check.Case, *rand.Rand) check.Case

	quick, full Reach
	perInstance int // cases drawn on each sampled instance
	listN       int // every can be asked up to this size
	ownN        int // on a given instance, every case is checked up to this size
	maxN        int
}

var kinds = map[Kind]kind{
	Instances: {
		every: cases.Itself, draw: func(c check.Case, _ *rand.Rand) check.Case { return c },
		quick: Reach{6, 14, 500}, full: Reach{8, 20, 10_000},
		perInstance: 1, listN: problem.MaxN, ownN: problem.MaxN, maxN: problem.MaxN,
	},
	Trees: {
		every: cases.EveryTree, draw: cases.DrawTree,
		quick: Reach{5, 14, 8_000}, full: Reach{6, 20, 200_000},
		perInstance: 16, listN: 8, ownN: 8, maxN: 5_000,
	},
	SpanningTrees: {
		every: cases.EverySpanningTree, draw: cases.DrawSpanningTree,
		quick: Reach{4, 12, 8_000}, full: Reach{5, 20, 200_000},
		perInstance: 16, listN: 7, ownN: 6, maxN: 500,
	},
	VertexSets: {
		every: cases.EveryVertexSet, draw: cases.DrawVertexSet,
		quick: Reach{5, 12, 8_000}, full: Reach{7, 20, 200_000},
		perInstance: 16, listN: 14, ownN: 14, maxN: 2_000,
	},
	Points: {
		every: cases.EveryPoint, draw: cases.DrawPoint,
		quick: Reach{4, 10, 2_000}, full: Reach{4, 16, 50_000},
		perInstance: 16, listN: 5, ownN: 4, maxN: 64,
	},
	Shapes: {
		every: cases.OwnShape, draw: cases.DrawPoint,
		quick: Reach{6, 14, 2_000}, full: Reach{8, 24, 50_000},
		perInstance: 16, listN: 9, ownN: 5, maxN: 200,
	},
	Pairs: {
		every: cases.EveryPair, draw: cases.DrawPair,
		quick: Reach{3, 12, 4_000}, full: Reach{4, 20, 100_000},
		perInstance: 16, listN: 5, ownN: 3, maxN: 200,
	},
	Runs: {
		every: cases.Itself, draw: cases.DrawRun,
		quick: Reach{4, 12, 40}, full: Reach{4, 16, 240},
		perInstance: 1, listN: problem.MaxN, maxN: 100,
	},
}
