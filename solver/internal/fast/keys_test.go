package fast_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/solver/internal/fast"
)

var chains = map[solver.Algorithm]func(fast.Setting, *problem.EdgeSet) fast.Chain{
	solver.EA: fast.NewEA, solver.GSEMO: fast.NewGSEMO, solver.GSEMO1: fast.NewGSEMO1,
	solver.GSEMO2: func(s fast.Setting, first *problem.EdgeSet) fast.Chain {
		return fast.NewGSEMO2(s, first, func(x *problem.EdgeSet) int { return len(x.Repair()) })
	},
}

func randomPoint(t *testing.T, n int, rng *rand.Rand) *problem.EdgeSet {
	x, err := problem.NewEdgeSet(n)
	if err != nil {
		t.Fatal(err)
	}
	density := rng.Float64()
	for bit := range x.M() {
		if rng.Float64() < density {
			x.FlipBit(bit)
		}
	}
	return x
}

func randomInstance(t *testing.T, n int, rng *rand.Rand) *problem.Instance {
	in, err := problem.Build(n, 2+rng.Int64N(2), randomPoint(t, n, rng).Edges())
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// weighted has zeros, ties and forbidden pairs.
func weighted(t *testing.T, n int, rng *rand.Rand) *problem.Instance {
	in, err := problem.NewWeighted(n, 1, func(_, _ int) int64 { return []int64{0, 0, 1, 2, 5, problem.Forbidden}[rng.IntN(6)] })
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// The two facts that make the skipping exact, checked with no statistics on the
// populations of real runs: every mutation that the literal selection accepts
// makes a key, and the chain counts its keys right.
func TestEveryAcceptedMutationMakesAKey(t *testing.T) {
	runs := 60
	if testing.Short() {
		runs = 10
	}
	for algorithm, newChain := range chains {
		rng, accepted := seed.Rand(1), 0
		for run := range runs {
			n := 3 + run%3
			in := randomInstance(t, n, rng)
			first := randomPoint(t, n, rng)
			if run%4 >= 2 {
				in = weighted(t, n, rng)
			}
			if run%4 == 2 { // one vertex short of a star, where few additions reach
				first, _ = problem.NewEdgeSet(n, make(problem.Tree, n).Edges()...)
			}
			chain := fast.Unstaged(newChain(fast.Setting{Instance: in, Rand: rng}, first))
			for range 12 {
				accepted += checkKeys(t, algorithm, in, chain)
				for range 1 + run%4 {
					chain.Advance(1000)
				}
			}
		}
		if accepted < 10*runs {
			t.Errorf("%s: only %d accepted mutations were looked at", algorithm, accepted)
		}
	}
}

func checkKeys(t *testing.T, algorithm solver.Algorithm, in *problem.Instance, chain fast.Chain) (accepted int) {
	var population []solver.Member
	for _, seat := range chain.Seats() {
		population = append(population, algorithm.Evaluate(in, solver.Point{Edges: chain.Member(seat).Edges}))
	}
	maxFlips := []int{3: 6, 4: 4, 5: 2}[in.N()]
	for i, seat := range chain.Seats() {
		x := population[i]
		slots, made, ok := fast.Keys(chain, seat)
		for mask := uint(1); ok && mask < 1<<in.M(); mask++ {
			if bits.OnesCount(mask) > maxFlips {
				continue
			}
			y := x.Edges.Clone()
			for rest := mask; rest != 0; rest &= rest - 1 {
				y.FlipBit(bits.TrailingZeros(rest))
			}
			if _, ok := algorithm.Select(in.N(), population, algorithm.Evaluate(in, solver.Point{Edges: y})); !ok {
				continue
			}
			accepted++
			forcing := 0
			for _, slot := range slots {
				if slot&^mask == 0 {
					forcing++
				}
			}
			if forcing == 0 || forcing != made(mask) {
				t.Fatalf("%s on %v, population %v: %v is accepted from %v; %d slots force it, and the chain counts %d",
					algorithm, in, population, y, x.Edges, forcing, made(mask))
			}
		}
	}
	return accepted
}

func TestSteadyLoopAllocatesNothing(t *testing.T) {
	const n = 12
	rng := seed.Rand(1)
	in := randomInstance(t, n, rng)
	all := map[solver.Algorithm]fast.Chain{solver.VertexEA: fast.NewVertexEA(fast.Setting{Instance: in, Rand: rng}, make(problem.VertexSet, n+1))}
	for _, algorithm := range solver.Algorithms()[:4] {
		all[algorithm] = chains[algorithm](fast.Setting{Instance: in, Rand: rng}, randomPoint(t, n, rng))
	}
	for _, algorithm := range solver.Algorithms() {
		// The first call, which AllocsPerRun does not count, lets the buffers grow.
		steps := 50_000
		allocations := testing.AllocsPerRun(1, func() {
			for range steps {
				all[algorithm].Advance(1e6)
			}
			steps = 2000
		})
		if allocations > 0 {
			t.Errorf("%s allocated %.0f times in %d changes", algorithm, allocations, steps)
		}
	}
}

// From n = 128 a sparse member has no matrix, which the small cases never reach.
func TestLargeMembersKeepTrueFitness(t *testing.T) {
	const n = 130
	for algorithm, newChain := range chains {
		rng := seed.Rand(1)
		in, start := randomInstance(t, n, rng), make(problem.Tree, n+1)
		for v := 10; v <= n; v++ {
			start[v] = 1 + rng.IntN(9)
		}
		start[n] = n - 1 // too deep
		first, err := start.EdgeSet()
		if err != nil {
			t.Fatal(err)
		}
		first.Flip(1, 2)
		chain := newChain(fast.Setting{Instance: in, Rand: rng}, first)
		for changes := 0; changes < 600; {
			if _, changed := chain.Advance(1e9); !changed {
				continue
			}
			changes++
			_, seat := chain.LastChange()
			x := chain.Member(seat)
			got := solver.Vector{First: solver.Score(x.First), Second: solver.Score(x.Second)}
			if want := algorithm.Evaluate(in, solver.Point{Edges: x.Edges}).Fitness; got != want {
				t.Fatalf("%s, change %d: fitness %v, want %v", algorithm, changes, got, want)
			}
		}
	}
}

// GSEMO-2 on two trees has a chain of its own, which must make the very changes of
// the general one, at the same evaluations.
func TestPairMakesTheDrawsOfThePopulation(t *testing.T) {
	sizes := []int{2, 3, 4, 5, 6, 7, 9, 12, 20, 40, 130}
	for i, n := range sizes {
		in := randomInstance(t, n, seed.Rand(uint64(n)))
		if i%3 == 0 { // every tree ties, so all shapes come up
			in, _ = problem.New(n, 2, nil)
		}
		start := func() fast.Chain {
			star, _ := make(problem.Tree, n+1).EdgeSet()
			return chains[solver.GSEMO2](fast.Setting{Instance: in, Rand: seed.Rand(1)}, star)
		}
		pair, general := start(), fast.Unstaged(start())
		for range 20_000 / n {
			got, want := outcome(pair), outcome(general)
			if got != want {
				t.Fatalf("%v: got %s, want %s", in, got, want)
			}
		}
		if n > 2 && !fast.IsPair(pair) {
			t.Errorf("%v: the chain never came to two trees", in)
		}
	}
}

// outcome advances the chain, and describes what happened.
func outcome(c fast.Chain) string {
	spent, changed := c.Advance(1e12)
	from, into := c.LastChange()
	return fmt.Sprint(spent, changed, from, into, c.Member(into).First, c.Member(into).Second, slices.Collect(c.Member(into).Edges.Edges()))
}
