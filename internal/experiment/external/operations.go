package external

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// The four operations of an audit. Each takes a small instance, and points of the
// algorithm's representation.

// Fitness asks for the objectives of x: one, or two for a GSEMO. They are finite,
// except that the empty set of vertices may have an infinite one.
func (p *Program) Fitness(ctx context.Context, a solver.Algorithm, in *problem.Instance, x solver.Point) ([]float64, error) {
	r := newRequest("fitness", a, in)
	r.graph, r.X = p.graph.get(in), bitList(BitsOf(x))
	noVertex := a == solver.VertexEA && !slices.Contains(x.Vertices, true)
	return ask(ctx, p, r, maxAnswer, func(o object) ([]float64, error) { return o.fitness(Objectives(a), noVertex) })
}

func (o object) fitness(objectives int, mayBeInfinite bool) ([]float64, error) {
	return field(o, "fitness", listOf(objectives, func(text []byte) (float64, error) {
		if mayBeInfinite && isInfinity(text) {
			return math.Inf(1), nil
		}
		return number(text)
	}))
}

// Dominates asks whether y ≽ z, for two fitnesses on an instance of this size.
func (p *Program) Dominates(ctx context.Context, a solver.Algorithm, in *problem.Instance, y, z []int64) (bool, error) {
	r := newRequest("dominates", a, in)
	r.Y, r.Z = y, z
	return ask(ctx, p, r, maxAnswer, func(o object) (bool, error) { return field(o, "dominates", bit) })
}

// Mutate asks for count offspring of the bits x.
func (p *Program) Mutate(ctx context.Context, a solver.Algorithm, in *problem.Instance, x []bool, count int, seed uint64) ([][]bool, error) {
	r := newRequest("mutate", a, in)
	r.X, r.Count, r.Seed = bitList(x), count, new(seed&maxExact)
	return ask(ctx, p, r, maxAnswer, func(o object) ([][]bool, error) {
		return field(o, "offspring", listOf(count, bitString(len(x))))
	})
}

// A Change is a population that a run passed through. Its Parent is the zero Point
// if the program gave none, as befits the start.
type Change struct {
	Evaluations int64
	Parent      solver.Point
	Population  []solver.Point
}

// Run asks for the changes of the population in one run.
func (p *Program) Run(ctx context.Context, a solver.Algorithm, in *problem.Instance, start solver.Point, budget int64, seed uint64) ([]Change, error) {
	r, first := newRequest("run", a, in), BitsOf(start)
	r.graph, r.X, r.Budget, r.Seed = p.graph.get(in), bitList(first), budget, new(seed&maxExact)
	return ask(ctx, p, r, maxAnswer, func(o object) ([]Change, error) { return o.changes(a, in.N(), len(first)) })
}

func (o object) changes(a solver.Algorithm, n, length int) ([]Change, error) {
	point := func(text []byte) (solver.Point, error) {
		bits, err := bitString(length)(text)
		if err != nil {
			return solver.Point{}, err
		}
		return PointOf(a, n, bits), nil
	}
	return field(o, "changes", listOf(anyLength, objectOf(func(o object) (c Change, err error) {
		if c.Evaluations, err = o.evaluations(); err != nil {
			return c, err
		}
		// The start has no parent.
		if c.Evaluations > 1 && string(o["parent"]) != "null" {
			if c.Parent, err = field(o, "parent", point); err != nil {
				return c, err
			}
		}
		c.Population, err = field(o, "population", listOf(anyLength, point))
		return c, err
	})))
}

func bitString(length int) func([]byte) ([]bool, error) {
	return func(text []byte) ([]bool, error) {
		x, err := listOf(anyLength, bit)(text)
		if err == nil && len(x) != length {
			err = fmt.Errorf("a point of the wrong length: %d bits, want %d", len(x), length)
		}
		return x, err
	}
}

// Objectives returns the length of a fitness.
func Objectives(a solver.Algorithm) int {
	if a == solver.EA || a == solver.VertexEA {
		return 1
	}
	return 2
}

// BitsOf returns x as the protocol lists it.
func BitsOf(x solver.Point) []bool {
	if x.Edges == nil {
		return slices.Clone(x.Vertices[1:])
	}
	bits := make([]bool, x.Edges.M())
	for e := range x.Edges.Edges() {
		bits[e.Index()] = true
	}
	return bits
}

// PointOf is the inverse of [BitsOf], for n up to [MaxN].
func PointOf(a solver.Algorithm, n int, bits []bool) solver.Point {
	if a == solver.VertexEA {
		return solver.Point{Vertices: append(problem.VertexSet{false}, bits...)}
	}
	x, _ := problem.NewEdgeSet(n) // which takes a greater n
	for i, chosen := range bits {
		if chosen {
			x.FlipBit(i)
		}
	}
	return solver.Point{Edges: x}
}
