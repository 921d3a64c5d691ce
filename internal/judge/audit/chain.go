package audit

import (
	"fmt"
	"math/rand/v2"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// SmallInstances returns the instances on which [Transitions] judges a user's
// algorithm. On the first all trees tie, so the population never stops changing.
func SmallInstances() []*problem.Instance {
	instance := func(n int, cheap ...problem.Edge) *problem.Instance {
		in, _ := problem.New(n, problem.DefaultAlpha, cheap) // the edges fit
		return in
	}
	return []*problem.Instance{
		instance(3),
		instance(3, problem.Edge{U: 0, V: 1}),
		instance(4, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}, {U: 2, V: 4}}...),
		instance(5, []problem.Edge{{U: 0, V: 1}, {U: 2, V: 3}, {U: 3, V: 4}}...),
	}
}

// Worst returns the point that nearly every mutation improves: all edges, or no vertex.
func Worst(a solver.Algorithm, n int) solver.Point {
	if a == solver.VertexEA {
		return solver.Point{Vertices: make(problem.VertexSet, n+1)}
	}
	x, _ := problem.NewEdgeSet(n) // n is small
	for bit := range x.M() {
		x.FlipBit(bit)
	}
	return solver.Point{Edges: x}
}

// Repeats is [Transitions] for a given number of runs from one start, with one
// budget. It has the same error rate.
func Repeats(a solver.Algorithm, in *problem.Instance, run solver.Runner, start solver.Point, budget int64, runs int, rng *rand.Rand) error {
	c := newCensus(landscape.New(a, in))
	first, _ := c.Pack(start)
	for range runs {
		if err := follow(c.Landscape, in, run, first, budget, rng, c.record); err != nil {
			return err
		}
	}
	if err := c.judge(); err != nil {
		return fmt.Errorf("%v, start %v: %w", in, start, err)
	}
	return nil
}
