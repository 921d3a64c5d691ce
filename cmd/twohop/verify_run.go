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
	"github.com/twohop/twohop/props"
)

func (f *verifyFlags) run(cmd *cobra.Command, ids []string) error {
	claims, err := chooseClaims(ids)
	if err != nil {
		return err
	}
	if err := f.validate(cmd, ids); err != nil {
		return err
	}
	defer roomyHeap()()
	var surprises []string
	switch {
	case f.list:
		return newVerifyPrinter(cmd.OutOrStdout(), claims, nil).list(claims)
	case f.instance == "":
		surprises, err = f.verify(cmd, claims, caseCommand)
	default:
		surprises, err = f.verifyEach(cmd, claims)
	}
	switch {
	case err != nil:
		return err
	case cmd.Context().Err() != nil:
		return failure{errors.New("interrupted before every claim was checked")}
	case len(surprises) > 0:
		return failure{fmt.Errorf("not the expected verdict: %s", strings.Join(surprises, ", "))}
	}
	return nil
}

// verifyEach reports on each instance of the file as it arrives.
func (f *verifyFlags) verifyEach(cmd *cobra.Command, claims []props.Claim) (surprises []string, _ error) {
	number := 0
	for in, err := range f.input.instances(cmd, f.instance) {
		if err != nil {
			return nil, err
		}
		if number++; number > 1 && f.html != "" {
			return nil, fmt.Errorf("%s: --html takes one instance, and there are more; %s shows the first", f.instance, f.html)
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
		ids, err := f.verify(cmd, claims, repeat)
		if err != nil {
			return nil, err
		}
		if surprises = append(surprises, ids...); cmd.Context().Err() != nil {
			break
		}
	}
	slices.Sort(surprises)
	return slices.Compact(surprises), nil
}

// verify prints one report, and returns the claims whose verdict is a surprise.
func (f *verifyFlags) verify(cmd *cobra.Command, claims []props.Claim, repeat repeater) ([]string, error) {
	out := newVerifyPrinter(cmd.OutOrStdout(), claims, repeat)
	report, err := f.search(cmd, claims, out)
	if err != nil {
		return nil, err
	}
	if f.json {
		err = out.json(report)
	} else {
		err = out.conclusion(report)
	}
	if f.html != "" {
		err = errors.Join(err, atomicfile.Write(f.html, report.WriteHTML))
	}
	return report.Surprises(), err
}

// search prints each claim's line as soon as it is known, unless JSON is wanted.
func (f *verifyFlags) search(cmd *cobra.Command, claims []props.Claim, out *verifyPrinter) (report props.Report, err error) {
	show := func(result props.Result) {
		if !f.json {
			out.line(report, result)
		}
	}
	if cmd.Flags().Changed("case") {
		c, err := props.ParseCase(f.caseText)
		if err != nil {
			return report, fmt.Errorf("--case: %w", err)
		}
		if report, err = props.Replay(cmd.Context(), claims[0], c); err == nil {
			show(report.Results[0])
		}
		return report, err
	}
	report.Instance = f.options.Instance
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
		show(result)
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
			if flag.Name != "json" && flag.Name != "html" && flag.Name != "jobs" {
				words = append(words, "--"+flag.Name+"="+shell.Word(flag.Value.String()))
			}
		})
		return strings.Join(words, " ")
	}
}
