package setup_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func generate(name string, size int) *problem.Instance {
	return must(must(family.Lookup(name)).Generate(family.Params{Size: size}, nil))
}

func TestStartsAndWhetherTheyMeetTheTarget(t *testing.T) {
	in := generate("hub", 4)
	for _, c := range []struct {
		start setup.Start
		want  string // the edges, and whether they are feasible and optimal
	}{
		{setup.Start{}, "[] false false"},
		{setup.Start{Name: setup.Trap}, "[{0 1} {1 2} {1 3} {1 4}] true false"},
		{setup.Start{Name: setup.Trap, Listing: []byte("r 1\nr 2\n2 3\n2 4\n")}, "[{0 1} {0 2} {2 3} {2 4}] true true"},
	} {
		start := must(c.start.On(in))
		met := func(target solver.Target) bool {
			optimum := must(setup.Optimum(t.Context(), in, target, exact.Options{}))
			return must(setup.Met(t.Context(), in, solver.Config{Algorithm: solver.EA, Start: start, Target: target, Optimum: optimum}))
		}
		edges, _ := start.Edges()
		if got := fmt.Sprint(edges, met(solver.Feasible()), met(solver.Optimum())); got != c.want {
			t.Errorf("start %v gives %s, want %s", c.start, got, c.want)
		}
	}
}

func TestUnprovedOptimumIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := setup.Optimum(ctx, generate("knight", 20), solver.Optimum(), exact.Options{}); !errors.Is(err, exact.ErrUnproved) || !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}
