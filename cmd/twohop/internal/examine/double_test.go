package examine

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A double is a program without a process. It is right but for the parts that are set.
type double struct {
	only      string // the operation that it supports, or "" for all
	largest   int    // the greatest n that it supports, or 0
	fitness   func(solver.Algorithm, *problem.Instance, solver.Point) []float64
	dominates func(y, z []int64, right bool) bool
	mutate    func(x []bool, rng *rand.Rand)
	choose    func(members int, rng *rand.Rand) int
	strict    bool // it rejects ties in a run
	uncounted func(accepted, changed bool) bool
	talkative bool // it reports the start, and every evaluation
	unseeded  *rand.Rand

	last string
}

func (d *double) Request() string { return d.last }

func (d *double) take(op string, in *problem.Instance, number int64) error {
	d.last = fmt.Sprintf(`{"op":%q,"n":%d,"number":%d}`, op, in.N(), number)
	if d.only != "" && d.only != op || d.largest > 0 && in.N() > d.largest {
		return external.ErrUnsupported
	}
	return nil
}

func rightFitness(a solver.Algorithm, in *problem.Instance, x solver.Point) []float64 {
	v := a.Evaluate(in, x).Fitness
	return []float64{float64(v.First.Value(in).Int64()), float64(v.Second.Value(in).Int64())}[2-external.Objectives(a):]
}

func (d *double) Fitness(_ context.Context, a solver.Algorithm, in *problem.Instance, x solver.Point) ([]float64, error) {
	if d.fitness != nil {
		return d.fitness(a, in, x), d.take("fitness", in, 0)
	}
	return rightFitness(a, in, x), d.take("fitness", in, 0)
}

func (d *double) Dominates(_ context.Context, a solver.Algorithm, in *problem.Instance, y, z []int64) (bool, error) {
	vector := func(f []int64) solver.Vector {
		return solver.Vector{First: solver.Score{Base: f[0] * int64(len(f)-1)}, Second: solver.Score{Base: f[len(f)-1]}}
	}
	answer := a.Dominates(in.N(), vector(y), vector(z))
	if d.dominates != nil {
		answer = d.dominates(y, z, answer)
	}
	return answer, d.take("dominates", in, 0)
}

func atRate(c float64) func([]bool, *rand.Rand) {
	return func(x []bool, rng *rand.Rand) {
		for i := range x {
			x[i] = x[i] != (rng.Float64()*float64(len(x)) < c)
		}
	}
}

func (d *double) offspring(x []bool, rng *rand.Rand) []bool {
	y := slices.Clone(x)
	if d.mutate != nil {
		d.mutate(y, rng)
	} else {
		atRate(1)(y, rng)
	}
	return y
}

func (d *double) source(s uint64) *rand.Rand {
	if d.unseeded != nil {
		return d.unseeded
	}
	return seed.Rand(s)
}

func (d *double) Mutate(_ context.Context, _ solver.Algorithm, in *problem.Instance, x []bool, count int, s uint64) (offspring [][]bool, err error) {
	rng := d.source(s)
	for range count {
		offspring = append(offspring, d.offspring(x, rng))
	}
	return offspring, d.take("mutate", in, int64(count))
}

func (d *double) Run(_ context.Context, a solver.Algorithm, in *problem.Instance, start solver.Point, budget int64, s uint64) (changes []external.Change, err error) {
	rng, population := d.source(s), []solver.Member{a.Evaluate(in, start)}
	if d.talkative {
		changes = append(changes, external.Change{Evaluations: 1, Population: []solver.Point{start}})
	}
	for evaluations := int64(1); evaluations < budget; {
		x := population[rng.IntN(len(population))]
		if d.choose != nil {
			x = population[d.choose(len(population), rng)]
		}
		parent := external.BitsOf(x.Point)
		bits := d.offspring(parent, rng)
		accepted, changed := true, !slices.Equal(bits, parent)
		if changed {
			y := a.Evaluate(in, external.PointOf(a, in.N(), bits))
			if accepted = !d.strict || y.Fitness != x.Fitness; accepted {
				population, accepted = a.Select(in.N(), population, y)
			}
		}
		if d.uncounted == nil || !d.uncounted(accepted, changed) {
			evaluations++
		}
		if accepted && changed || d.talkative {
			c := external.Change{Evaluations: evaluations, Parent: x.Point}
			for _, member := range population {
				c.Population = append(c.Population, member.Point)
			}
			changes = append(changes, c)
		}
	}
	return changes, d.take("run", in, budget)
}
