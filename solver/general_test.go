package solver_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// weighted takes the weights for n = 3 in the order of the bits, in hundredths.
func weighted(t *testing.T, hops int, weights ...int64) *problem.Instance {
	t.Helper()
	in, err := problem.NewWeighted(3, 2, func(u, v int) int64 { return weights[problem.Edge{U: u, V: v}.Index()] })
	check(t, err)
	in, err = in.WithHops(hops)
	check(t, err)
	return in
}

const never = problem.Forbidden

func TestRunsReachTheOptimumOfAnyInstance(t *testing.T) {
	for _, weights := range [][]int64{
		{0, 0, 0, 0, 0, 0},
		{0, 5, 0, 9, 0, 4},
		{7, never, 250, never, 300, 1},
		{3, 9, 4, 8, 6, 1},
	} {
		for hops := 1; hops <= 3; hops++ {
			in := weighted(t, hops, weights...)
			optimum, exists := plain.Optimum(in)
			eachConfig(t, func(t *testing.T, c solver.Config) {
				c.Target, c.Optimum = solver.Optimum(), optimum
				got, err := solver.Run(t.Context(), in, seed.Rand(1), c)
				switch {
				case hops != 2 && (c.Engine == solver.Fast || c.Algorithm == solver.VertexEA):
					if err == nil || !strings.Contains(err.Error(), "two hops") {
						t.Errorf("%v: got error %v, want a refusal", in, err)
					}
				case !exists:
					if _, ok := errors.AsType[*problem.UnreachableError](err); !ok {
						t.Errorf("%v has no tree, but the error is %v", in, err)
					}
				case err != nil || !got.Reached || got.Cost != optimum || !plain.FeasibleTree(in, got.Tree) || in.TreeCost(got.Tree) != optimum:
					t.Errorf("%v: got %+v and error %v, want cost %d", in, got, err, optimum)
				}
			})
		}
	}
}

func TestTreeWithAForbiddenPairIsNoResult(t *testing.T) {
	in := weighted(t, 2, 7, never, 250, never, 300, 1)
	eachConfig(t, func(t *testing.T, c solver.Config) {
		c.Start, c.Target, c.Budget = solver.StartAt(make(problem.Tree, 4).Edges()), solver.Feasible(), 1
		if got := run(t, in, c); got.Reached || got.Tree != nil || got.Improvements != nil {
			t.Errorf("%+v", got)
		}
	})
}

func TestLiteralEngineStandsInWithAReason(t *testing.T) {
	for hops, want := range map[int]solver.Engine{2: solver.Fast, 3: solver.Literal} {
		in, c := weighted(t, hops, 3, 9, 4, 8, 6, 1), solver.Config{Algorithm: solver.EA, Budget: 500}
		engine, reason := c.EngineOn(in)
		chosen := run(t, in, c)
		c.Engine = want
		if engine != want || (reason == "") != (hops == 2) || !slices.Equal(chosen.Improvements, run(t, in, c).Improvements) {
			t.Errorf("%d hops: engine %s, because %q", hops, engine, reason)
		}
	}
}

func TestWhatCannotApplyIsRefusedByName(t *testing.T) {
	paper, _ := hub(t, 3)
	deeper, err := paper.WithHops(3)
	check(t, err)
	underOne := problem.Tree{0, 0, 1, 1}
	for want, in := range map[string]*problem.Instance{"for two hops": deeper, "weights 1 and α": weighted(t, 2, 3, 9, 4, 8, 6, 1), "is nil": nil} {
		_, searchErr := solver.LocalSearch(t.Context(), in, underOne)
		_, partitionErr := solver.PartitionOf(in, underOne)
		for _, err := range []error{searchErr, partitionErr, solver.CheckOperations(in)} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got error %v, want one with %q", err, want)
			}
		}
		for move := range solver.Moves(in, problem.Tree{0, 0, 1, 2}, 7) {
			t.Errorf("%v: %v", in, move)
		}
	}
	if err := (solver.Config{Algorithm: solver.EA}).Validate(nil); err == nil {
		t.Error("a nil instance is valid")
	}
	forgotten := solver.Config{Algorithm: solver.EA, Target: solver.ThreeHalves()}
	if err := forgotten.Validate(weighted(t, 2, 0, 5, 0, 9, 2, 4)); err == nil || !strings.Contains(err.Error(), "Optimum is 0") {
		t.Errorf("vertex 3 has no free edge, but an optimum of 0 gives error %v", err)
	}
}

// m is 6, and the heaviest edge weighs 3.
func TestValuesAreInTheUnitOfTheFile(t *testing.T) {
	in := weighted(t, 2, 7, 20, 250, 40, 300, 1)
	x, err := problem.NewEdgeSet(3, problem.Edge{V: 1}, problem.Edge{U: 1, V: 2})
	check(t, err)
	for a, want := range map[solver.Algorithm]string{solver.EA: "[218.57]", solver.GSEMO: "[2 110.57]"} {
		if got := fmt.Sprint(a.Values(in, a.Evaluate(in, solver.Point{Edges: x}).Fitness)); got != want {
			t.Errorf("%s: got %s, want %s", a, got, want)
		}
	}
}

func TestObservedMovesMakeTheLocalOptimum(t *testing.T) {
	in, _ := hub(t, 9)
	tree := make(problem.Tree, 10)
	got, err := solver.ObserveLocalSearch(t.Context(), in, tree, func(m solver.Move) { tree = m.Apply(tree) })
	if err != nil || !slices.Equal(got, tree) || in.TreeCost(got) >= 17 {
		t.Errorf("got %v and error %v; the moves make %v", got, err, tree)
	}
}
