package main

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"slices"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

//go:embed deap_ea.py
var deapScript string

// deapRate returns DEAP's evaluations a second on the task. It checks that DEAP's
// fitness of the first point is this module's.
func deapRate(python string, t task, seconds float64) (float64, error) {
	in, c, err := t.setUp()
	if err != nil {
		return 0, err
	}
	var first solver.Member
	c.Algorithm, c.Budget, c.Observe = solver.EA, 1, func(step solver.Step) { first = step.Offspring }
	if _, err := solver.Run(context.Background(), in, seed.Rand(seed.Default), c); err != nil {
		return 0, err
	}
	spec, err := json.Marshal(struct {
		N       int            `json:"n"`
		Cheap   []problem.Edge `json:"cheap"`
		Start   []problem.Edge `json:"start"`
		Seconds float64        `json:"seconds"`
	}{in.N(), slices.Collect(in.CheapEdges()), slices.Collect(first.Edges.Edges()), seconds})
	if err != nil {
		return 0, err
	}
	cmd := exec.Command(python, "-c", deapScript)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(spec), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return 0, err
	}
	var evaluations float64
	var fitness string
	if _, err := fmt.Sscan(string(out), &evaluations, &seconds, &fitness); err != nil {
		return 0, err
	}
	if want := first.Fitness.Second.Value(in).String(); fitness != want {
		return 0, fmt.Errorf("the script gives the first point fitness %s, not %s", fitness, want)
	}
	return evaluations / seconds, nil
}
