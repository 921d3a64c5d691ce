package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

type expectFlags struct {
	input                    inputFlags
	algorithm, target, start string
	mutation                 solver.Mutation
	json                     bool
}

// An expectation is what expect prints for one instance.
type expectation struct {
	Version     int              `json:"version"`
	N           int              `json:"n"`
	Root        string           `json:"root"`
	Alpha       int64            `json:"alpha,omitempty"` // only with the weights 1 and α
	Hops        int              `json:"hops,omitempty"`  // only if not the paper's
	Algorithm   solver.Algorithm `json:"algorithm"`
	Mutation    solver.Mutation  `json:"mutation,omitzero"` // only if not the paper's
	Start       string           `json:"start"`
	Target      string           `json:"target"`
	Evaluations *json.Number     `json:"evaluations"` // null if infinite
	Infinite    bool             `json:"infinite,omitempty"`
}

func expectCommand() *cobra.Command {
	var f expectFlags
	names, limits := algorithmNames(), []string{}
	for _, a := range solver.Algorithms() {
		limits = append(limits, fmt.Sprintf("%d for %s", markov.MaxN(a), a))
	}
	cmd := &cobra.Command{
		Use:   "expect FILE --algorithm A --target T",
		Short: "Compute an algorithm's exact expected time on a small instance",
		Long: `Expect prints the expected number of evaluations, the first point included, that
an algorithm takes to reach a target. It solves the Markov chain, with no sampling.
The time is infinite if a run can be stuck for ever, as with --mutation local.
FILE is the instance; - is standard input. See docs/expect.md.

The greatest n is ` + strings.Join(limits, ", ") + ".",
		Example: `  twohop generate hub --size 4 | twohop expect - --algorithm ea --target optimum
  twohop generate hub --size 12 | twohop expect - --algorithm vertex --start trap --target 3/2`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return f.expectAll(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringVar(&f.algorithm, "algorithm", "", "`name`: "+strings.Join(names, ", "))
	flags.StringVar(&f.target, "target", "", "`quality` to reach: feasible, optimum, or a ratio such as 3/2")
	flags.StringVar(&f.start, "start", setup.Uniform, "first `point`: uniform, trap, or a file with its edges")
	mutationFlag(cmd, &f.mutation)
	flags.BoolVar(&f.json, "json", false, "print one line of JSON for each instance")
	cobra.CheckErr(errors.Join(cmd.MarkFlagRequired("algorithm"), cmd.MarkFlagRequired("target")))
	complete(cmd, "algorithm", names...)
	f.input.register(cmd)
	return cmd
}

func (f *expectFlags) expectAll(cmd *cobra.Command, path string) (err error) {
	if err := (guard.Files{Inputs: []string{path, startFile(f.start)}, Outputs: []string{"-"}}).Check(); err != nil {
		return err
	}
	c := solver.Config{Mutation: f.mutation}
	if c.Algorithm, err = solver.ParseAlgorithm(f.algorithm); err != nil {
		return err
	}
	if c.Target, err = solver.ParseTarget(f.target); err != nil {
		return err
	}
	start, err := loadStart(cmd, f.start)
	if err != nil {
		return err
	}
	for in, err := range f.input.instances(cmd, path) {
		if err != nil {
			return err
		}
		if c.Start, err = pointOn(cmd, start, in); err != nil {
			return err
		}
		time, err := markov.ExpectWith(cmd.Context(), in, c)
		if _, noTree := errors.AsType[*problem.UnreachableError](err); noTree {
			return failure{err}
		} else if errors.Is(err, context.Canceled) {
			return failure{errors.New("interrupted before the chain was solved")}
		} else if err != nil {
			return err
		}
		if time == 1 {
			noEffect(cmd, "where the start meets the target", "mutation")
		}
		if err := f.print(cmd, f.expectation(in, c, time)); err != nil {
			return err
		}
	}
	return nil
}

func (f *expectFlags) expectation(in *problem.Instance, c solver.Config, time float64) expectation {
	e := expectation{
		Version: 1, N: in.N(), Root: in.Name(problem.Root), Alpha: in.Alpha(),
		Algorithm: c.Algorithm, Mutation: c.Mutation, Start: f.start, Target: c.Target.String(), Infinite: math.IsInf(time, 1),
	}
	if in.Hops() != problem.DefaultHops {
		e.Hops = in.Hops()
	}
	if !e.Infinite {
		e.Evaluations = new(json.Number(markov.Format(time)))
	}
	return e
}

func (f *expectFlags) print(cmd *cobra.Command, e expectation) error {
	if f.json {
		return json.NewEncoder(cmd.OutOrStdout()).Encode(e)
	}
	answer, run, instance := "infinite time expected, since a run can be stuck for ever", e.Algorithm.Title(), fmt.Sprintf("n = %d, root %q", e.N, e.Root)
	if !e.Infinite {
		answer = e.Evaluations.String() + " evaluations expected"
	}
	if e.Mutation != (solver.Mutation{}) {
		run += ", mutation " + e.Mutation.String()
	}
	if e.Alpha != 0 {
		instance += fmt.Sprintf(", α = %d", e.Alpha)
	}
	if e.Hops != 0 {
		instance += fmt.Sprintf(", hop limit %d", e.Hops)
	}
	_, err := fmt.Fprintf(cmd.OutOrStdout(), "%s: %s, start %s, target %s (%s)\n", answer, run, e.Start, e.Target, instance)
	return err
}
