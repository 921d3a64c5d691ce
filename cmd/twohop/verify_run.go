package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
)

func (f *verifyFlags) run(cmd *cobra.Command, args []string) (err error) {
	claims := props.Claims()
	if named := len(args) > 0 && !f.merge; named {
		if claims, err = chooseClaims(claims, args); err != nil {
			return err
		}
		f.verbose = true
	}
	if cmd.Flags().Changed("case") && (len(args) != 1 || len(claims) != 1) {
		return errors.New("--case needs exactly one claim")
	}
	if err := f.validate(cmd, args); err != nil {
		return err
	}
	defer roomyHeap()()
	switch {
	case f.list:
		return newVerifyPrinter(cmd.OutOrStdout(), false, nil).list(claims)
	case f.instance == "":
		err = f.verify(cmd, claims, args, caseCommand)
	default:
		err = f.verifyEach(cmd, claims)
	}
	switch {
	case err != nil:
		return err
	case cmd.Context().Err() != nil:
		return failure{errors.New("interrupted before every claim was checked")}
	case f.seen.missing != "":
		return failure{errors.New("missing or unfinished: " + f.seen.missing)}
	case !f.merge && !cmd.Flags().Changed("case"):
		f.noteIdleFlags(cmd)
	}
	if len(f.seen.surprises) > 0 {
		return failure{fmt.Errorf("not the expected verdict: %s", strings.Join(f.seen.surprises, ", "))}
	}
	return nil
}

// verifySeen is what is kept of the reports, of which a stream of graphs can have many.
type verifySeen struct {
	surprises                           []string
	missing                             string
	sampled, exhausted, searchedOptimum bool
}

func (s *verifySeen) add(report props.Report) {
	for _, id := range report.Surprises() {
		if !slices.Contains(s.surprises, id) {
			s.surprises = append(s.surprises, id)
		}
	}
	for _, r := range report.Results {
		s.sampled = s.sampled || r.Samples > 0 || r.Claim.Kind == props.Runs && r.Cases > 0
		s.exhausted = s.exhausted || r.ExhaustiveN > 0
	}
	in := report.Instance
	s.searchedOptimum = s.searchedOptimum || in != nil && (in.N() > triedSubsetsN || in.Hops() != problem.DefaultHops)
	s.missing = report.Missing
}

// verifyEach reports on each instance of the file as it arrives.
func (f *verifyFlags) verifyEach(cmd *cobra.Command, claims []props.Claim) error {
	number := 0
	for in, err := range f.input.instances(cmd, f.instance) {
		if err != nil {
			return err
		}
		if number++; number > 1 && f.html != "" {
			return fmt.Errorf("%s: --html takes one instance, and there are more; %s shows the first", f.instance, f.html)
		}
		if number > 1 && !f.json {
			_, _ = fmt.Fprintf(cmd.OutOrStdout(), "\nInstance %d\n", number) // the report's lines would fail too
		}
		// The text of a case names no vertex and can be long, so it serves only where
		// the search cannot be repeated by itself.
		repeat := searchCommand(cmd)
		if number > 1 || f.instance == "-" {
			repeat = caseCommand
		}
		f.options.Instance = in
		if err := f.verify(cmd, claims, nil, repeat); err != nil || cmd.Context().Err() != nil {
			return err
		}
	}
	return nil
}

// verify prints one report.
func (f *verifyFlags) verify(cmd *cobra.Command, claims []props.Claim, args []string, repeat repeater) error {
	out := newVerifyPrinter(cmd.OutOrStdout(), f.verbose, repeat)
	show := func(report props.Report, result props.Result) {
		if !f.json {
			out.claim(report, result)
		}
	}
	var report props.Report
	var err error
	if cmd.Flags().Changed("case") || f.merge {
		report, err = f.recall(cmd, claims, args)
		for _, result := range report.Results {
			show(report, result)
		}
	} else {
		report, err = f.search(cmd, claims, show)
	}
	if err != nil {
		return err
	}
	if f.seen.add(report); f.json {
		err = out.json(report)
	} else {
		err = out.conclusion(report)
	}
	if f.html != "" {
		err = errors.Join(err, atomicfile.Write(f.html, report.WriteHTML))
	}
	return err
}

// recall makes the report of what was found before: by shards, or a single case.
func (f *verifyFlags) recall(cmd *cobra.Command, claims []props.Claim, paths []string) (props.Report, error) {
	if f.merge {
		records, err := readRecords(cmd, paths)
		if err != nil {
			return props.Report{}, err
		}
		return props.Merge(cmd.Context(), claims, records)
	}
	c, err := props.ParseCase(f.caseText)
	if err != nil {
		return props.Report{}, fmt.Errorf("--case: %w", err)
	}
	return props.Replay(cmd.Context(), claims[0], c)
}

// search shows each claim as soon as its result is known.
func (f *verifyFlags) search(cmd *cobra.Command, claims []props.Claim, show func(props.Report, props.Result)) (props.Report, error) {
	var bar progress
	done := 0
	f.options.Effort = props.Effort(f.effort)
	f.options.Progress = func(p props.Progress) {
		if bar == (progress{}) {
			bar = newProgress(unknownTotal, "")
		}
		bar.describe(fmt.Sprintf("%d/%d %s, %s: %s cases", done+1, len(claims), p.Claim, p.Stage, grouped(p.Cases)))
		bar.set(p.Cases)
	}
	f.options.Done = func(result props.Result) {
		bar.clear()
		bar, done = progress{}, done+1
		show(props.Report{Instance: f.options.Instance, Shard: f.options.Shard}, result)
	}
	return props.VerifyAll(cmd.Context(), claims, f.options)
}

// A repeater returns the command that finds an example of a claim again.
type repeater func(id string, e props.Example) string

func caseCommand(id string, e props.Example) string { return e.Command(id) }

func searchCommand(cmd *cobra.Command) repeater {
	return func(id string, _ props.Example) string {
		words := []string{"twohop", "verify", id}
		cmd.Flags().Visit(func(flag *pflag.Flag) {
			if !slices.Contains([]string{"json", "html", "jobs", "verbose", "exhaustive-n"}, flag.Name) {
				words = append(words, "--"+flag.Name+"="+shell.Word(flag.Value.String()))
			}
		})
		return strings.Join(words, " ")
	}
}
