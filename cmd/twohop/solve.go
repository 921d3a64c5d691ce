package main

import (
	"cmp"
	"errors"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/solver"
)

type solveFlags struct {
	input                       inputFlags
	request                     solve.Request
	target, engine, start, html string
	budget, jobs                count
	json, dot, trace            bool
}

func solveCommand() *cobra.Command {
	var f solveFlags
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find a tree, exactly or with one of the paper's algorithms, and watch the run",
		Long: `Solve prints a spanning tree within the hop limit, its cost, and whether it is
proved optimal. FILE lists the cheap edges, or gives weights or coordinates; - is
standard input.

An evolutionary algorithm stops at --target, --budget or --timeout. Given none,
it stops within seconds. Ctrl-C ends any algorithm with its best tree so far.
The exit status is 1 if there is no feasible tree or the target was missed.
See docs/cli.md, and docs/watch.md for --trace and --html.`,
		Example: `  twohop generate queen --size 8 --out queen.txt
  twohop solve queen.txt --timeout 10s --json
  twohop generate hub --size 60 | twohop solve - --algorithm ea --start trap --target 3/2
  twohop generate hub --size 8 | twohop solve - --algorithm gsemo2 --html run.html`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := f.parse(cmd); err != nil {
				return err
			}
			files := guard.Files{Inputs: []string{args[0], startFile(f.start)}, Outputs: []string{f.html, guard.Standard}}
			if err := files.Check(); err != nil {
				return err
			}
			f.noteIdleFlags(cmd)
			return f.solveAll(cmd, args[0])
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.request.Algorithm, "algorithm", solve.Exact, "`name`: "+strings.Join(solve.Algorithms(), ", "))
	flags.StringVar(&f.target, "target", "", "`quality` to reach: feasible, optimum, or a ratio such as 3/2")
	flags.Var(&f.budget, "budget", "most evaluations to spend, such as 1e9")
	flags.DurationVar(&f.request.Timeout, "timeout", 0, "most `time` to spend on an instance (default 60s; with --budget, that limits only the proof of the optimum)")
	flags.StringVar(&f.start, "start", setup.Uniform, "first `point`: uniform, trap, or a file with its edges")
	flags.StringVar(&f.engine, "engine", "", "`engine` of an evolutionary algorithm: fast or literal (default: fast, wherever it is exact)")
	mutationFlag(cmd, &f.request.Mutation)
	seedFlag(cmd, &f.request.Seed)
	flags.Var(&f.jobs, "jobs", "threads of the exact solver (default: one for each core)")
	flags.BoolVar(&f.json, "json", false, "print one line of JSON for each instance")
	flags.BoolVar(&f.dot, "dot", false, "print the tree for Graphviz")
	flags.BoolVar(&f.trace, "trace", false, "print each change of the population as it happens")
	flags.StringVar(&f.html, "html", "", "`file` for a page that draws the run, step by step")
	complete(cmd, "algorithm", solve.Algorithms()...)
	f.input.register(cmd)
	return cmd
}

func (f *solveFlags) parse(cmd *cobra.Command) (err error) {
	r, given := &f.request, cmd.Flags().Changed
	r.Budget, r.Jobs = int64(f.budget), cmp.Or(int(f.jobs), runtime.GOMAXPROCS(0))
	switch {
	case f.json && f.dot:
		return errors.New("choose one of --json and --dot")
	case given("budget") && r.Budget == 0:
		return errors.New("--budget must be at least 1, for the first point")
	case given("timeout") && r.Timeout <= 0:
		return errors.New("--timeout must be longer than 0s")
	case given("html") && (f.html == "" || f.html == guard.Standard):
		return errors.New("--html needs the name of a file")
	}
	if err := r.Check(); err != nil {
		return err
	}
	if given("engine") {
		if r.Engine, err = solver.ParseEngine(f.engine); err != nil {
			return err
		}
	}
	if given("target") {
		r.Target, err = solver.ParseTarget(f.target)
	}
	return err
}

func (f *solveFlags) noteIdleFlags(cmd *cobra.Command) {
	r, on := f.request, "on algorithm "+f.request.Algorithm
	if !r.Evolutionary() {
		noEffect(cmd, on, "budget", "engine", "mutation", "seed")
	}
	switch {
	case !r.Stepwise():
		noEffect(cmd, on, "start")
		noEffect(cmd, on+", which has no steps to show", "trace")
	case r.Algorithm == solve.Local && f.start == setup.Uniform:
		noEffect(cmd, on+" when it is uniform: the search starts from the star", "start")
	}
	if r.Algorithm != solve.Exact && (!r.Target.NeedsOptimum() || r.Algorithm == solve.Subsets) {
		noEffect(cmd, on+": only the exact solver uses more than one core", "jobs")
	}
}
