package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

type solveFlags struct {
	input                 inputFlags
	request               solve.Request
	target, engine, start string
	budget                count
	json, dot             bool
}

func solveCommand() *cobra.Command {
	var f solveFlags
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find a 2-hop spanning tree, exactly or with one of the paper's algorithms",
		Long: `Solve prints a 2-hop spanning tree of the instance, its cost, and whether it is
proved optimal. FILE lists the cheap edges; - is standard input.

An evolutionary algorithm stops at --target, --budget or --timeout. Given none,
it stops within seconds. Ctrl-C ends any algorithm with its best tree so far.
The exit status is 1 if there is no feasible tree or the target was missed.
See docs/cli.md.`,
		Example: `  twohop generate queen --size 8 --out queen.txt
  twohop solve queen.txt --timeout 10s --json
  twohop generate hub --size 60 | twohop solve - --algorithm ea --start trap --target 3/2`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := f.parse(cmd); err != nil {
				return err
			}
			return f.solveAll(cmd, args[0])
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.request.Algorithm, "algorithm", solve.Exact, "`name`: "+strings.Join(solve.Algorithms(), ", "))
	flags.StringVar(&f.target, "target", "", "`quality` to reach: feasible, optimum, or a ratio such as 3/2")
	flags.Var(&f.budget, "budget", "most evaluations to spend, such as 1e9")
	flags.DurationVar(&f.request.Timeout, "timeout", 0, "most `time` to spend on an instance (default 60s; with --budget, that limits only the proof of the optimum)")
	flags.StringVar(&f.start, "start", uniformStart, "first `point`: uniform, trap, or a file with its edges")
	flags.StringVar(&f.engine, "engine", string(solver.Fast), "`engine` of an evolutionary algorithm: fast or literal")
	seedFlag(cmd, &f.request.Seed)
	flags.BoolVar(&f.json, "json", false, "print one line of JSON for each instance")
	flags.BoolVar(&f.dot, "dot", false, "print the tree for Graphviz")
	complete(cmd, "algorithm", solve.Algorithms()...)
	f.input.register(cmd)
	return cmd
}

func (f *solveFlags) parse(cmd *cobra.Command) (err error) {
	r, given := &f.request, cmd.Flags().Changed
	r.Budget = int64(f.budget)
	switch {
	case f.json && f.dot:
		return errors.New("choose one of --json and --dot")
	case given("budget") && r.Budget == 0:
		return errors.New("--budget must be at least 1, for the first point")
	case given("timeout") && r.Timeout <= 0:
		return errors.New("--timeout must be longer than 0s")
	}
	if err := r.Check(); err != nil {
		return err
	}
	if r.Engine, err = solver.ParseEngine(f.engine); err != nil {
		return err
	}
	if given("target") {
		if r.Target, err = solver.ParseTarget(f.target); err != nil {
			return err
		}
	}
	for _, flag := range []string{"budget", "engine", "start"} {
		if given(flag) && !r.Evolutionary() && (flag != "start" || r.Algorithm != solve.Local) {
			note(cmd, fmt.Sprintf("--%s has no effect on algorithm %s", flag, r.Algorithm))
		}
	}
	return nil
}

// solveAll answers each instance of the file as it arrives, and returns the first
// failure after the last answer.
func (f *solveFlags) solveAll(cmd *cobra.Command, path string) error {
	out := bufio.NewWriter(cmd.OutOrStdout())
	var failed error
	f.request.Began = time.Now()
	for in, err := range f.input.instances(cmd, path) {
		if err != nil {
			return err
		}
		a, err := f.solveOne(cmd, in)
		if errors.Is(err, exact.ErrUnproved) {
			failed = cmp.Or(failed, error(failure{err}))
		} else if err != nil {
			return err
		}
		if err := errors.Join(f.print(out, in, a), out.Flush()); err != nil {
			return err
		}
		if failed == nil {
			failed = f.judge(a)
		}
		if a.Stopped == solve.Interrupted {
			break
		}
		f.request.Began = time.Now()
	}
	return failed
}

func (f *solveFlags) solveOne(cmd *cobra.Command, in *problem.Instance) (a solve.Answer, err error) {
	r := f.request
	if r.Start, err = readStart(cmd, f.start, in); err != nil {
		return a, err
	}
	bar := newProgress(unknownTotal, r.Algorithm)
	defer bar.clear()
	r.Bounds = func(lower, upper int64) {
		bar.describe(fmt.Sprintf("%s: %d ≤ optimum ≤ %d", r.Algorithm, lower, upper))
	}
	return solve.Run(cmd.Context(), in, r)
}

func (f *solveFlags) judge(a solve.Answer) error {
	switch target := f.request.Target; {
	case a.Tree == nil:
		return failure{fmt.Errorf("no feasible tree after %d evaluations (stopped by %s)", a.Evaluations, a.Stopped)}
	case target == solver.Target{} || a.Reached:
		return nil
	case a.Missed:
		return failure{fmt.Errorf("target %s not reached: the tree costs %d, and the optimum is %d", target, a.Cost, a.LowerBound)}
	default:
		return failure{fmt.Errorf("the tree is not proved to meet target %s: it costs %d, and the lower bound is %d", target, a.Cost, a.LowerBound)}
	}
}
