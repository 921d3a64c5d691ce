package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/props"
)

type verifyFlags struct {
	input                            inputFlags
	options                          props.Options
	effort, instance, caseText, html string
	json, list                       bool
}

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify [CLAIM...]",
		Short: "Check the paper's claims, and show a counterexample to each false one",
		Long: `Verify checks each claim on every case up to some size and on samples of larger
ones. It prints the verdict, what was covered and how many cases were not
trivial; then the smallest counterexample to each refuted claim, and a case that
attains each tight bound. With no CLAIM it checks them all.

A few of the paper's statements are expected to be refuted. The exit status is 1
if a verdict is not the expected one; with --instance or --case, only if a claim
that should hold fails. See docs/claims.md and docs/errata.md.`,
		Example: `  twohop verify lemma-4.1 vd-unique --html verdicts.html
  twohop generate spider --size 6 | twohop verify local-optimum-ratio --instance -
  twohop verify vd-unique --case "v1 n=3 point=r-1,1-2,2-3"`,
		ValidArgsFunction: completeClaims,
		RunE:              f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.effort, "effort", string(props.Quick), "`level`: quick takes seconds, full takes minutes")
	flags.StringVar(&f.instance, "instance", "", "check the claims only on each instance in this `file`")
	flags.StringVar(&f.caseText, "case", "", "check one claim on one case, in the `text` that verify prints")
	seedFlag(cmd, &f.options.Seed)
	flags.BoolVar(&f.json, "json", false, "print the results as JSON")
	flags.StringVar(&f.html, "html", "", "also write the results, with drawings, to this `file`")
	flags.BoolVar(&f.list, "list", false, "print what the claims say, and check nothing")
	flags.IntVar(&f.options.Workers, "jobs", 0, "`number` of workers (default: one for each core)")
	flags.DurationVar(&f.options.Patience, "optimum-timeout", 10*time.Second, "most `time` to spend on proving the optimum of --instance")
	complete(cmd, "effort", string(props.Quick), string(props.Full))
	for _, flag := range []string{"case", "jobs", "optimum-timeout"} {
		complete(cmd, flag)
	}
	f.input.register(cmd)
	return cmd
}

func completeClaims(_ *cobra.Command, given []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var ids []cobra.Completion
	for _, claim := range props.Claims() {
		if !slices.Contains(given, claim.ID) {
			ids = append(ids, cobra.CompletionWithDesc(claim.ID, claim.Statement))
		}
	}
	return ids, cobra.ShellCompDirectiveNoFileComp
}

func chooseClaims(ids []string) ([]props.Claim, error) {
	if len(ids) == 0 {
		return props.Claims(), nil
	}
	var claims []props.Claim
	for i, id := range ids {
		claim, err := props.Lookup(id)
		if err != nil {
			return nil, fmt.Errorf("%w; twohop verify --list names them all", err)
		}
		if !slices.Contains(ids[:i], id) {
			claims = append(claims, claim)
		}
	}
	return claims, nil
}

// instanceFlags say how to read --instance, and mean nothing without it.
var instanceFlags = []string{"root", "new-root", "alpha", "input-format", "unweighted", "cheap-up-to", "optimum-timeout"}

func (f *verifyFlags) validate(cmd *cobra.Command, ids []string) error {
	given := cmd.Flags().Changed
	for _, flag := range instanceFlags {
		if given(flag) && !given("instance") {
			return fmt.Errorf("--%s needs --instance", flag)
		}
	}
	for _, flag := range []string{"instance", "case", "json", "html"} {
		if given(flag) && f.list {
			return fmt.Errorf("choose one of --list and --%s", flag)
		}
	}
	switch {
	case given("case") && given("instance"):
		return errors.New("choose one of --case and --instance")
	case given("case") && len(ids) != 1:
		return errors.New("--case needs exactly one claim")
	case given("instance") && f.instance == "", given("html") && (f.html == "" || f.html == "-"):
		return errors.New("--instance and --html each need the name of a file")
	case given("jobs") && (f.options.Workers < 1 || f.options.Workers > 4096):
		return fmt.Errorf("--jobs is %d; it must be between 1 and 4096", f.options.Workers)
	case f.options.Patience <= 0:
		return errors.New("--optimum-timeout must be longer than 0s")
	}
	return guard.Files{Inputs: []string{f.instance}, Outputs: []string{f.html, guard.Standard}}.Check()
}
