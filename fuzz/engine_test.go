package fuzz

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// The fast engine updates each fitness from the flips. After every change, that
// must be what a full evaluation gives, and the population what the printed
// selection leaves.
func FuzzIncrementalEvaluation(f *testing.F) {
	algorithms, mutations := solver.Algorithms(), solver.MutationNames()
	for algorithm := range uint8(len(algorithms)) {
		for i, size := range []uint8{0, 1, 3, 6, 11, 22, 63, 64} {
			for base := range byte(4) {
				f.Add(algorithm, size, base, uint64(i), []byte{1, 0, 3, 2, 5}, []byte{base, 1, 3})
			}
			f.Add(algorithm, size, uint8(0), uint64(i), []byte{2, 0, 1, 1, 2}, []byte{})
			mutated := algorithm + uint8(len(algorithms)*(1+i%(len(mutations)-1)))
			f.Add(mutated, size, 3*uint8(i%2), uint64(i), []byte{1, 0, 3}, []byte{2}[:i/2%2])
		}
	}
	f.Fuzz(func(t *testing.T, algorithm, size, heavy uint8, runSeed uint64, cheap, start []byte) {
		a, n := algorithms[int(algorithm)%len(algorithms)], 2+int(size)%68
		if a == solver.GSEMO2 { // its exact |V_d| can take exponential time
			n = 2 + int(size)%24
		}
		in, err := problem.Build(n, 2+int64(heavy), decodeEdges(t, n, cheap).Edges())
		if err != nil {
			t.Fatal(err)
		}
		if heavy%4 == 3 { // any weights, with zeros and forbidden pairs
			rng := seed.Rand(runSeed)
			if in, err = problem.NewWeighted(n, 0, func(_, _ int) int64 { return rng.Int64N(2+int64(heavy)) + problem.Forbidden }); err != nil {
				t.Fatal(err)
			}
		}
		config := solver.Config{Algorithm: a, Engine: solver.Fast, Budget: int64(2000 / (1 + n/16))}
		if config.Mutation, err = solver.ParseMutation(mutations[int(algorithm)/len(algorithms)%len(mutations)]); err != nil {
			t.Fatal(err)
		}
		if len(start) > 0 {
			config.Start = solver.StartAt(slices.Collect(decodeEdges(t, n, start).Edges()))
		}

		var population []solver.Member
		config.Observe = func(s solver.Step) {
			y := a.Evaluate(in, s.Offspring.Point)
			var accepted bool
			population, accepted = a.Select(n, population, y)
			if !accepted || y.Fitness != s.Offspring.Fitness || !sameMembers(population, s.Population) {
				t.Fatalf("%s on %v, evaluation %d: the engine took %v at %v, and holds %v; in full it is %v, accepted: %t, leaving %v",
					a, in, s.Evaluations, y.Point, s.Offspring.Fitness, s.Population, y.Fitness, accepted, population)
			}
		}
		result, err := solver.Run(t.Context(), in, seed.Rand(runSeed), config)
		if err != nil || population == nil || result.Evaluations != config.Budget {
			t.Fatalf("%s on %v: got %+v and error %v, want %d observed evaluations", a, in, result, err, config.Budget)
		}
		if result.Tree != nil && (!in.FeasibleTree(result.Tree) || in.TreeCost(result.Tree) != result.Cost) {
			t.Fatalf("%s on %v: %v is no feasible tree of cost %d", a, in, result.Tree, result.Cost)
		}
	})
}

func sameMembers(want, got []solver.Member) bool {
	missing := func(x solver.Member) bool {
		return !slices.ContainsFunc(got, func(y solver.Member) bool {
			return x.Fitness == y.Fitness && slices.Equal(x.Vertices, y.Vertices) && (x.Edges == nil || x.Edges.Equal(y.Edges))
		})
	}
	return len(want) == len(got) && !slices.ContainsFunc(want, missing)
}
