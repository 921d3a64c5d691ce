package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/hunt"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

type huntFlags struct {
	config                       hunt.Config
	algorithm, target, out       string
	size, alpha, hops, maxWeight count
	rounds, runs, jobs           count
}

func huntCommand() *cobra.Command {
	f := huntFlags{alpha: problem.DefaultAlpha, hops: problem.DefaultHops}
	cmd := &cobra.Command{
		Use:   "hunt --algorithm A --size N --out DIR",
		Short: "Search for the instance and the start on which an algorithm is slowest",
		Long: fmt.Sprintf(`Hunt searches for the instance and the start on which an algorithm takes longest
to reach a target. Up to n = %d it first tries every instance up to relabelling.
It measures the winner again with fresh seeds, and writes files that solve and
study accept. See docs/hunt.md.`, hunt.MaxEveryN),
		Example: `  twohop hunt --algorithm ea --size 10 --rounds 20 --runs 1000 --out hard
  twohop solve hard/instance.txt --algorithm ea --start hard/start.txt --target 3/2`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := f.parse(cmd); err != nil {
				return err
			}
			return f.hunt(cmd)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&f.algorithm, "algorithm", "", "`name`: "+strings.Join(algorithmNames(), ", "))
	flags.Var(&f.size, "size", "n, the number of vertices besides the root")
	flags.StringVar(&f.target, "target", "3/2", "`quality` to reach: feasible, optimum, or a ratio")
	flags.Var(&f.alpha, "alpha", "`weight` of a heavy edge")
	flags.Var(&f.maxWeight, "max-weight", "search among all whole weights from 1 to `W`, in place of 1 and α")
	flags.Var(&f.hops, "hops", "most edges between a vertex and the root")
	mutationFlag(cmd, &f.config.Mutation)
	flags.DurationVar(&f.config.Timeout, "timeout", time.Minute, "`time` for the whole hunt; none by default with both --rounds and --runs")
	flags.Var(&f.rounds, "rounds", "end the search after this many rounds")
	flags.Var(&f.runs, "runs", "fresh runs of the winner (default 10000, or as many as the time allows)")
	flags.BoolVar(&f.config.Scratch, "from-scratch", false, "do not begin with the known hard families")
	flags.Var(&f.jobs, "jobs", "workers (default: one for each core)")
	flags.StringVar(&f.out, "out", "", "`folder` for the instance, the start and the record")
	seedFlag(cmd, &f.config.Seed)
	complete(cmd, "algorithm", algorithmNames()...)
	return cmd
}

func (f *huntFlags) parse(cmd *cobra.Command) (err error) {
	c, given := &f.config, cmd.Flags().Changed
	if !given("algorithm") || !given("size") || f.out == "" {
		return errors.New("hunt needs --algorithm, --size and --out")
	}
	if given("timeout") && c.Timeout <= 0 {
		return errors.New("--timeout must be longer than 0s")
	}
	if f.hops == 0 {
		return errors.New("the hop limit is 0; it must be at least 1")
	}
	if given("max-weight") && f.maxWeight < 2 {
		return errors.New("--max-weight must be at least 2")
	}
	c.Hops, c.MaxWeight = int(f.hops), int64(f.maxWeight)
	c.Algorithm, c.N, c.Alpha = solver.Algorithm(f.algorithm), int(f.size), int64(f.alpha)
	c.Rounds, c.Runs, c.Jobs = int(f.rounds), int(f.runs), int(f.jobs)
	if c.Rounds > 0 && c.Runs > 0 && !given("timeout") {
		c.Timeout = 0
	}
	if c.Target, err = solver.ParseTarget(f.target); err != nil {
		return err
	}
	return c.Check()
}

func (f *huntFlags) hunt(cmd *cobra.Command) error {
	release, err := hunt.Claim(f.out)
	if err != nil {
		return err
	}
	defer release()
	c, began := f.config, time.Now()
	if c.MaxWeight > 0 {
		noEffect(cmd, "with --max-weight", "alpha")
	}
	if c.Rounds == 0 {
		noEffect(cmd, "when it is 0: the timeout ends the search", "rounds")
	}
	if c.Runs == 0 {
		noEffect(cmd, "when it is 0: the winner is always measured", "runs")
	}
	if !c.HasTraps() {
		noEffect(cmd, "here: no known trap fits this size, target, hop limit and weights", "from-scratch")
	}
	if reason := c.WhyLiteral(); reason != "" {
		note(cmd, literalNote(reason))
	}
	bar := newProgress(unknownTotal, "hunting")
	c.Progress = func(round int, mean float64) {
		bar.describe(fmt.Sprintf("round %d after %v: slowest mean %.3g", round, time.Since(began).Round(time.Second), mean))
	}
	result, err := hunt.Run(cmd.Context(), c)
	bar.clear()
	if errors.Is(err, hunt.ErrNothing) {
		return failure{err}
	} else if err != nil {
		return err
	}
	// If the files cannot be written, the report still says how to get them again.
	unsaved := hunt.Save(f.out, c, result)
	_, err = io.WriteString(cmd.OutOrStdout(), f.report(result))
	return cmp.Or(unsaved, err)
}

func (f *huntFlags) report(r hunt.Result) string {
	c := f.config
	searched := fmt.Sprintf("%d candidates in %d rounds", r.Candidates, r.Rounds)
	if r.Every {
		searched += ", after trying every instance up to relabelling"
	}
	measured := fmt.Sprintf("%.4g ± %.2g evaluations (mean and standard error of %d fresh runs)", r.Fresh.Mean, r.Fresh.StdError, r.Fresh.Runs)
	switch fresh := r.Fresh; {
	case fresh.Stuck > 0:
		measured = fmt.Sprintf("infinite: %d of %d fresh runs were stuck for ever", fresh.Stuck, fresh.Runs)
	case fresh.Runs < 2:
		measured = "not confirmed: there was no time for fresh runs"
	case fresh.CutOff > 0:
		measured = fmt.Sprintf("at least %.4g evaluations, and perhaps infinite: %d of %d fresh runs were cut off at %d", fresh.Mean, fresh.CutOff, fresh.Runs, c.Limit())
	}
	var start []string
	for _, e := range r.Start {
		start = append(start, r.Instance.Name(e.U)+"-"+r.Instance.Name(e.V))
	}
	title, choices := c.Algorithm.Title(), fmt.Sprint("--alpha ", c.Alpha)
	if c.MaxWeight > 0 {
		choices = fmt.Sprint("--max-weight ", c.MaxWeight)
	}
	if c.Hops != problem.DefaultHops {
		choices += fmt.Sprint(" --hops ", c.Hops)
	}
	if c.Mutation != (solver.Mutation{}) {
		title += fmt.Sprint(" with mutation ", c.Mutation)
		choices += fmt.Sprint(" --mutation ", c.Mutation)
	}
	repeat := fmt.Sprintf("twohop hunt --algorithm %s --size %d --target %s %s --seed %d --rounds %d --runs %d",
		c.Algorithm, c.N, c.Target, choices, c.Seed, r.Rounds, max(r.Fresh.Runs, 2))
	if c.Scratch {
		repeat += " --from-scratch"
	}
	return fmt.Sprintf(`hunt      %s to %s, seed %d
searched  %s
instance  %v, optimum %d
start     {%s}
time      %s
repeat    %s --out DIR
`, title, c.Target, c.Seed, searched, r.Instance, r.Optimum, strings.Join(start, " "), measured, repeat)
}
