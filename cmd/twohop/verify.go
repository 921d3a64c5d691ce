package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/study"
)

type verifyFlags struct {
	input                                   inputFlags
	options                                 props.Options
	effort, instance, caseText, html, shard string
	json, list, verbose, merge              bool

	seen verifySeen
}

func verifyCommand() *cobra.Command {
	var f verifyFlags
	cmd := &cobra.Command{
		Use:   "verify [CLAIM...]",
		Short: "Check the paper's claims, and show a counterexample to each false one",
		Long: `Verify checks each claim on every case up to some size and on samples of larger
ones, and prints a verdict for each. With no CLAIM it checks them all.

A CLAIM is an id from --list, or the paper's own name for a place: theorem-5.1,
lemma-4.1, observation, operation-4, section-4, section-3.2, or beyond. Claims
that are named come with their counterexamples, tight cases and tables of times.

A few statements are expected to be refuted. The exit status is 1 if a verdict is
not the expected one; with --instance, --case or --shard, only if a claim that
should hold fails. See docs/claims.md and docs/errata.md.`,
		Example: `  twohop verify lemma-4.1 vd-unique --html verdicts.html
  twohop generate spider --size 6 | twohop verify theorem-5.1 --instance -
  twohop verify vd-unique --case "v1 n=3 point=r-1,1-2,2-3"
  twohop verify lemma-4.1 --shard 1/2 --json > shard-1.json
  twohop verify lemma-4.1 --shard 2/2 --json > shard-2.json
  twohop verify --merge shard-1.json shard-2.json`,
		ValidArgsFunction: f.completeClaims,
		RunE:              f.run,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.effort, "effort", string(props.Quick), "`level`: quick takes seconds, full takes minutes")
	flags.StringVar(&f.instance, "instance", "", "check the claims only on each instance in this `file`")
	flags.StringVar(&f.caseText, "case", "", "check one claim on one case, in the `text` that verify prints")
	seedFlag(cmd, &f.options.Seed)
	flags.IntVar(&f.options.ExhaustiveN, "exhaustive-n", 0, "check every case up to this `size`, in place of the effort's")
	flags.StringVar(&f.shard, "shard", "", "make only part `K/N` of the search; keep its --json for --merge")
	flags.BoolVar(&f.merge, "merge", false, "take the arguments for the JSON files of shards, and give their joint verdict")
	flags.BoolVar(&f.verbose, "verbose", false, "show the examples and tables of every claim")
	flags.BoolVar(&f.json, "json", false, "print the results as JSON")
	flags.StringVar(&f.html, "html", "", "also write the results, with drawings, to this `file`")
	flags.BoolVar(&f.list, "list", false, "print what the claims say, and check nothing")
	flags.IntVar(&f.options.Workers, "jobs", 0, "`number` of workers (default: one for each core)")
	flags.DurationVar(&f.options.Patience, "optimum-timeout", 10*time.Second, "most `time` to spend on proving the optimum of --instance")
	complete(cmd, "effort", string(props.Quick), string(props.Full))
	for _, flag := range []string{"case", "jobs", "optimum-timeout", "exhaustive-n", "shard"} {
		complete(cmd, flag)
	}
	f.input.register(cmd)
	return cmd
}

func (f *verifyFlags) completeClaims(_ *cobra.Command, given []string, _ string) ([]cobra.Completion, cobra.ShellCompDirective) {
	if f.merge {
		return nil, cobra.ShellCompDirectiveDefault
	}
	claims := props.Claims()
	names := slices.DeleteFunc(selectors(claims), func(name string) bool { return slices.Contains(given, name) })
	for _, claim := range claims {
		if at := slices.Index(names, claim.ID); at >= 0 {
			names[at] = cobra.CompletionWithDesc(claim.ID, claim.Statement)
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

// verifyModes are the flags of which at most one may be given, each with the flags that
// it leaves without effect.
var verifyModes = []struct {
	flag string
	idle []string
}{
	{"list", []string{"effort", "seed", "jobs", "exhaustive-n", "verbose"}},
	{"case", []string{"effort", "seed", "jobs", "exhaustive-n", "verbose"}},
	{"instance", []string{"exhaustive-n"}},
	{"merge", []string{"effort", "seed", "jobs", "exhaustive-n"}},
	{"shard", nil},
}

func (f *verifyFlags) validate(cmd *cobra.Command, args []string) error {
	given := cmd.Flags().Changed
	for _, flag := range slices.Concat(fileFlags, []string{"alpha", "hops", "optimum-timeout"}) {
		if given(flag) && !given("instance") {
			return fmt.Errorf("--%s needs --instance", flag)
		}
	}
	mode, idle := "", []string(nil)
	for _, m := range verifyModes {
		if !given(m.flag) || cmd.Flag(m.flag).Value.Type() == "bool" && cmd.Flag(m.flag).Value.String() == "false" {
			continue
		} else if mode != "" {
			return fmt.Errorf("choose one of --%s and --%s", mode, m.flag)
		}
		mode, idle = m.flag, m.idle
	}
	for _, flag := range []string{"json", "html"} {
		if given(flag) && f.list {
			return fmt.Errorf("choose one of --list and --%s", flag)
		}
	}
	switch {
	case f.merge && len(args) == 0:
		return errors.New("--merge needs the files that the shards wrote")
	case given("instance") && f.instance == "", given("html") && (f.html == "" || f.html == "-"):
		return errors.New("--instance and --html each need the name of a file")
	case given("jobs") && (f.options.Workers < 1 || f.options.Workers > 4096):
		return fmt.Errorf("--jobs is %d; it must be between 1 and 4096", f.options.Workers)
	case given("exhaustive-n") && f.options.ExhaustiveN < props.MinN:
		return fmt.Errorf("--exhaustive-n is %d; claims start at n = %d", f.options.ExhaustiveN, props.MinN)
	case f.options.Patience <= 0:
		return errors.New("--optimum-timeout must be longer than 0s")
	case given("shard"):
		if _, err := study.ParseShard(f.shard); err != nil {
			return err
		}
		if _, err := fmt.Sscanf(f.shard, "%d/%d", &f.options.Shard.Number, &f.options.Shard.Of); err != nil {
			return err
		}
	}
	files := guard.Files{Inputs: []string{f.instance}, Outputs: []string{f.html, guard.Standard}}
	if f.merge {
		files.Inputs = args
	}
	if err := files.Check(); err != nil {
		return err
	}

	noEffect(cmd, "with --"+mode, idle...)
	if mode == "instance" {
		f.options.ExhaustiveN = 0
	} else if mode == "shard" && !f.json {
		note(cmd, "only what --json prints can be merged")
	}
	switch {
	case slices.Contains(idle, "verbose"):
	case f.json:
		noEffect(cmd, "with --json, which has everything", "verbose")
	case len(args) > 0 && !f.merge:
		noEffect(cmd, "on claims that are named, which show everything", "verbose")
	}
	return nil
}

// noteIdleFlags speaks of the flags whose want of effect shows only in the results.
func (f *verifyFlags) noteIdleFlags(cmd *cobra.Command) {
	if f.shard != "" {
		return // its flags are for all shards
	}
	if !f.seen.sampled {
		noEffect(cmd, "here, as nothing was sampled", "seed")
	}
	if !f.seen.sampled && f.instance != "" {
		noEffect(cmd, "here, as nothing was sampled", "effort")
	}
	if !f.seen.exhausted && f.instance == "" {
		noEffect(cmd, "on these claims, which have no exhaustive search", "exhaustive-n")
	}
	if !f.seen.searchedOptimum {
		noEffect(cmd, fmt.Sprintf("at two hops up to n = %d, where every set of root children is tried", triedSubsetsN), "optimum-timeout")
	}
}

// triedSubsetsN is the size up to which package props needs no search for an optimum.
const triedSubsetsN = 24
