package solver_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

// printedMoves tries the conditions of Operations 1 to 6, word for word, on every
// choice of vertices.
func printedMoves(in *problem.Instance, p problem.Tree) []solver.Move {
	const r = problem.Root
	w, heavy := in.Weight, in.Alpha()
	child := func(v int) bool { return p[v] == r }
	leaf := func(v int) bool { return !slices.Contains(p, v) }
	var moves []solver.Move
	add := func(applies bool, op solver.Operation, v1, v2, v3 int) {
		if applies {
			moves = append(moves, solver.Move{Operation: op, V1: v1, V2: v2, V3: v3})
		}
	}
	for v1 := 1; v1 < len(p); v1++ {
		add(!child(v1) && w(v1, p[v1]) == heavy && w(v1, r) == 1, 1, v1, 0, 0)
		for v2 := 1; v2 < len(p); v2++ {
			if v2 == v1 {
				continue
			}
			add(child(v1) && !child(v2) && w(v2, p[v2]) == heavy && w(v1, v2) == 1, 2, v1, v2, 0)
			add(child(v1) && child(v2) && leaf(v1) && w(v1, r) == heavy && w(v1, v2) == 1, 3, v1, v2, 0)
			add(!child(v1) && leaf(v2) && w(v1, p[v1]) == w(v1, r) && w(v2, p[v2]) > w(v1, v2), 4, v1, v2, 0)
			for v3 := v2 + 1; v3 < len(p); v3++ {
				six := v3 != v1 && !child(v1) && leaf(v2) && leaf(v3) &&
					w(v1, v2) == 1 && w(v1, v3) == 1 && w(v2, p[v2]) == heavy && w(v3, p[v3]) == heavy
				add(six && w(v1, p[v1]) == 1 && w(v1, r) == heavy, 5, v1, v2, v3)
				add(six, 6, v1, v2, v3)
			}
		}
	}
	return moves
}

func randomCase(t *testing.T, rng *rand.Rand, maxN int) (*problem.Instance, problem.Tree) {
	random, err := family.Lookup("random")
	check(t, err)
	density := rng.Float64() * rng.Float64()
	in, err := random.Generate(family.Params{Size: 1 + rng.IntN(maxN), Density: &density, Alpha: 2 + rng.Int64N(3)}, rng)
	check(t, err)
	order, tree := rng.Perm(in.N()), make(problem.Tree, in.N()+1)
	children := order[:1+rng.IntN(in.N())]
	for _, v := range order[len(children):] {
		tree[v+1] = 1 + children[rng.IntN(len(children))]
	}
	return in, tree
}

func TestMovesAreThePrintedOnes(t *testing.T) {
	rng, seen := seed.Rand(1), map[solver.Operation]int{}
	inOrder := cmpopts.SortSlices(func(a, b solver.Move) bool { return a.String() < b.String() })
	for range 1500 {
		in, tree := randomCase(t, rng, 8)
		got := slices.Collect(solver.Moves(in, tree, 1, 2, 3, 4, 5, 6))
		if diff := cmp.Diff(printedMoves(in, tree), got, inOrder); diff != "" {
			t.Fatalf("%v, tree %v: %s", in, tree, diff)
		}
		for _, move := range got {
			seen[move.Operation]++
		}
	}
	for op := solver.Operation(1); op <= 6; op++ {
		if seen[op] < 20 {
			t.Errorf("Operation %d applied only %d times", op, seen[op])
		}
	}
}

func TestOperation7TakesEachChoiceOfVd(t *testing.T) {
	in, _ := hub(t, 4)
	for tree, want := range map[*problem.Tree][]int{
		{0, 0, 1, 1, 1}: nil,
		{0, 0, 1, 2, 2}: {2},
		{0, 0, 1, 2, 3}: {3, 4},
		{0, 0, 1, 2, 0}: {2, 3},
	} {
		var got []int
		for move := range solver.Moves(in, *tree, 7) {
			got = append(got, move.V1)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%v: got %v, want %v", tree, got, want)
		}
	}
}

func TestLocalSearchEndsAtALocalOptimum(t *testing.T) {
	rng := seed.Rand(2)
	for range 4000 {
		in, start := randomCase(t, rng, 24)
		before := slices.Clone(start)
		got, err := solver.LocalSearch(t.Context(), in, start)
		check(t, err)
		left := slices.DeleteFunc(printedMoves(in, got), func(m solver.Move) bool { return m.Operation == 6 })
		if len(left) > 0 || !got.Feasible() || in.TreeCost(got) > in.TreeCost(start) || !slices.Equal(start, before) {
			t.Fatalf("%v: from %v to %v, where %v apply", in, before, got, left)
		}
	}
}

func TestLocalSearchStops(t *testing.T) {
	in, _ := hub(t, 4)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got, err := solver.LocalSearch(ctx, in, make(problem.Tree, 5)); !got.Feasible() || !errors.Is(err, context.Canceled) {
		t.Errorf("with an ended context: %v, %v", got, err)
	}
	if _, err := solver.LocalSearch(t.Context(), in, problem.Tree{0, 0, 1, 2, 3}); err == nil {
		t.Error("a path was taken for a feasible start")
	}
}

func TestPartition(t *testing.T) {
	in, _ := hub(t, 6)
	got, err := solver.PartitionOf(in, problem.Tree{0, 0, 1, 0, 0, 4, 1})
	check(t, err)
	want := solver.Partition{
		CheapChildren: []int{1}, HeavyChildless: []int{3}, HeavyParents: []int{4},
		CheapGrandchildren: []int{2}, HeavyGrandchildren: []int{5, 6},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
