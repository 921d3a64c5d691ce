package solver

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
)

// A Runner is your implementation of a whole algorithm, which package propstest
// can check and package study can measure. It begins at start, which counts as the
// first evaluation, takes its randomness from rng, and stops after budget
// evaluations. It calls report after every evaluation, or at least after each one
// that changes the population.
type Runner = func(in *problem.Instance, start Point, budget int64, rng *rand.Rand, report Report)

// A Report takes the number of evaluations so far, the parent of the latest
// offspring, and the population after selection, in any order. It keeps none of
// them.
type Report = func(evaluations int64, parent Point, population []Point)
