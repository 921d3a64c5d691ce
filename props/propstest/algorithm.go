package propstest

import (
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Mutation is the property that mutate is standard bit mutation: each bit flips on
// its own, with probability 1/len(x), and an offspring may equal its parent. mutate
// may change x and return it, and must take its randomness from rng.
//
// A case draws 4,000 offspring. It fails a correct operator once in 10¹⁰.
func Mutation(mutate func(x []bool, rng *rand.Rand) []bool) func(*rapid.T) {
	// These lengths serve either representation: m for n = 2 to 7 and 11.
	lengths := rapid.SampledFrom([]int{3, 6, 10, 15, 21, 28, 66})
	return func(t *rapid.T) {
		m := lengths.Draw(t, "bits")
		x := rapid.SliceOfN(rapid.Bool(), m, m).Draw(t, "parent")
		if err := audit.Mutation(mutate, x, 4000, randomSource(t)); err != nil {
			t.Fatalf("not standard bit mutation: %v", err)
		}
	}
}

// A Runner is your implementation of a whole algorithm; see [solver.Runner].
type Runner solver.Runner

// A Report is what a Runner calls; see [solver.Report].
type Report = solver.Report

// Engine returns one of package solver's engines as a Runner.
func Engine(a solver.Algorithm, engine solver.Engine) Runner { return audit.Engine(a, engine) }

// Steps is the property that run changes its population only as the algorithm may:
// it accepts no offspring that must be rejected, and drops just the members that
// must go. An offspring that is wrongly rejected or drawn too seldom leaves no
// trace in one step; [Algorithm] finds those. A runner that never reports a change
// fails.
func Steps(a solver.Algorithm, run Runner) func(*rapid.T) {
	a = must(solver.ParseAlgorithm(string(a)))
	reports := sync.OnceValue(func() bool { return reportsAChange(a, run) })
	return func(t *rapid.T) {
		if !reports() {
			t.Fatal("the runner reported no change where one is certain, so nothing was checked; it must call report when its population changes")
		}
		in := shown(t, Instances(minN, maxN), "instance")
		var start solver.Point
		if a == solver.VertexEA {
			start.Vertices = shown(t, VertexSets(in.N()), "start")
		} else {
			start.Edges = shown(t, Points(in.N()), "start")
		}
		if err := audit.Steps(a, in, run, start, int64(size(t, 1, 300)), randomSource(t)); err != nil {
			t.Fatalf("not %s: %v", a.Title(), err)
		}
	}
}

// reportsAChange starts from the worst point at n = 2, which any changed offspring
// replaces. A correct runner stays there for 300 evaluations once in 10¹⁰⁰ runs.
func reportsAChange(a solver.Algorithm, run Runner) (changed bool) {
	worst := audit.Worst(a, 2)
	isNew := func(x solver.Point) bool { return x.String() != worst.String() }
	in := must(problem.New(2, problem.DefaultAlpha, nil))
	run(in, worst.Clone(), 300, seed.Rand(seed.Default), func(_ int64, _ solver.Point, population []solver.Point) {
		changed = changed || slices.ContainsFunc(population, isNew)
	})
	return changed
}

// Algorithm tests that run is the algorithm's Markov chain. It checks [Steps].
// Then, in thousands of short runs at n = 3 to 5, it compares how often each kind
// of change happens, and after how long a wait, with the exact probabilities.
//
// That part is seeded, and would fail a correct implementation for four seeds in
// a million. It takes a few seconds, and less with -short.
func Algorithm(t *testing.T, a solver.Algorithm, run Runner) {
	t.Helper()
	if !t.Run("steps", rapid.MakeCheck(Steps(a, run))) {
		return
	}
	t.Run("probabilities", func(t *testing.T) {
		stays := 10_000
		if testing.Short() {
			stays /= 10
		}
		for _, in := range audit.SmallInstances() {
			// A change takes more evaluations at each size.
			if _, err := audit.Transitions(a, in, run, stays>>(in.N()-3), seed.Rand(seed.Default)); err != nil {
				t.Fatalf("not %s: %v", a.Title(), err)
			}
		}
	})
}
