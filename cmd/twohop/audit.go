package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/cmd/twohop/internal/examine"
	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/internal/support/terminal"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

type auditFlags struct {
	algorithm, effort, weights string
	hops                       int
	alpha                      count
	seed                       uint64
	timeout                    time.Duration
	json                       bool
}

var (
	auditEfforts = []string{"quick", "full"}
	auditWeights = []string{string(examine.TwoValued), string(examine.Any), string(examine.Forbidden)}
)

func auditCommand() *cobra.Command {
	f := auditFlags{alpha: problem.DefaultAlpha}
	cmd := &cobra.Command{
		Use:   "audit --algorithm A [flags] -- COMMAND [ARG...]",
		Short: "Check your own program, in any language, against the paper",
		Long: `Audit starts your program, with no shell, and writes it one JSON request a line.
The program answers each with one line, or with {"unsupported": true}. Audit checks
its fitness, dominance, mutation and whole runs, and shrinks a failure to one
request. A correct program fails for fewer than one seed in 100,000. See
docs/protocol.md, and examples/ea.py for a whole program.

Exit status: 0 something held and nothing was refuted, 1 a check was refuted,
2 the program broke the protocol or supports no check.`,
		Example: `  # twohop audit --algorithm ea -- python3 ea.py
  # twohop audit --algorithm gsemo2 --hops 3 --weights any -- java Gsemo
  # A whole program, which knows only when an offspring y replaces z:
  twohop audit --algorithm ea -- sh -c 'while IFS=[] read -r op y _ z _; do
    case $op in *dominates*) echo "{\"dominates\": $((y <= z))}";;
    *) echo "{\"unsupported\": true}"; esac; done'`,
		Args: cobra.MinimumNArgs(1),
		RunE: f.audit,
	}
	flags := cmd.Flags()
	flags.StringVar(&f.algorithm, "algorithm", "", "`name` of what the program implements: "+strings.Join(algorithmNames(), ", "))
	flags.StringVar(&f.effort, "effort", "quick", "`level`: quick takes seconds, full tries ten times as many cases")
	flags.DurationVar(&f.timeout, "timeout", 10*time.Second, "most `time` to wait for each answer")
	flags.IntVar(&f.hops, "hops", problem.DefaultHops, "hop `limit` of the instances")
	flags.StringVar(&f.weights, "weights", auditWeights[0], "`kind` of weights: two-valued (1 and --alpha), any, or forbidden (any, with forbidden pairs)")
	flags.Var(&f.alpha, "alpha", "`weight` of a heavy edge")
	flags.BoolVar(&f.json, "json", false, "print the result as JSON")
	seedFlag(cmd, &f.seed)
	cobra.CheckErr(cmd.MarkFlagRequired("algorithm"))
	complete(cmd, "algorithm", algorithmNames()...)
	complete(cmd, "effort", auditEfforts...)
	complete(cmd, "weights", auditWeights...)
	return cmd
}

func (f *auditFlags) options(cmd *cobra.Command) (o examine.Options, err error) {
	o = examine.Options{Hops: f.hops, Weights: examine.Weights(f.weights), Alpha: int64(f.alpha), Effort: 1, Seed: f.seed}
	if o.Algorithm, err = solver.ParseAlgorithm(f.algorithm); err != nil {
		return o, err
	}
	switch {
	case !slices.Contains(auditEfforts, f.effort):
		return o, suggest.Unknown("effort", f.effort, auditEfforts)
	case !slices.Contains(auditWeights, f.weights):
		return o, suggest.Unknown("kind of weights", f.weights, auditWeights)
	case f.timeout <= 0:
		return o, errors.New("--timeout must be longer than 0s")
	}
	if f.effort == "full" {
		o.Effort = 10
	}
	if o.Weights != examine.TwoValued {
		noEffect(cmd, "with --weights "+f.weights, "alpha")
		o.Alpha = problem.DefaultAlpha
	}
	return o, o.Validate()
}

func (f *auditFlags) audit(cmd *cobra.Command, command []string) error {
	if cmd.ArgsLenAtDash() > 0 {
		return fmt.Errorf("%q stands before --, but the whole command must follow it", command[0])
	}
	o, err := f.options(cmd)
	if err != nil {
		return err
	}
	program, err := external.Start(command, external.Options{Timeout: f.timeout, Stderr: cmd.ErrOrStderr()})
	if err != nil {
		return err
	}
	bar := newProgress(unknownTotal, "audit")
	o.Progress = func(check string, n, requests int) {
		bar.describe(fmt.Sprintf("checking %s at n = %d, request %d", check, n, requests+1))
	}
	checks, err := examine.Run(cmd.Context(), program, o)
	err = cmp.Or(err, program.Close())
	bar.clear()
	if cmd.Context().Err() != nil {
		return errInterrupted
	} else if err != nil {
		return err
	}

	if f.json {
		err = printAuditJSON(cmd.OutOrStdout(), o, f.effort, checks)
	} else {
		err = printAudit(cmd.OutOrStdout(), checks, command)
	}
	return cmp.Or(err, auditOutcome(o.Algorithm, checks))
}

func auditOutcome(a solver.Algorithm, checks []examine.Check) error {
	ids := map[examine.Verdict][]string{}
	for _, c := range checks {
		ids[c.Verdict] = append(ids[c.Verdict], c.ID)
	}
	if refuted := ids[examine.Refuted]; len(refuted) > 0 {
		return failure{fmt.Errorf("the program is not the paper's %s; refuted: %s", a.Title(), strings.Join(refuted, ", "))}
	}
	if len(ids[examine.Holds]) == 0 {
		return fmt.Errorf("nothing was checked: for algorithm %s the program supports none of %s", a, strings.Join(ids[examine.Skipped], ", "))
	}
	return nil
}

func printAuditJSON(w io.Writer, o examine.Options, effort string, checks []examine.Check) error {
	report := struct {
		Version   int              `json:"version"`
		Algorithm solver.Algorithm `json:"algorithm"`
		Hops      int              `json:"hops"`
		Weights   examine.Weights  `json:"weights"`
		Alpha     int64            `json:"alpha,omitempty"`
		Effort    string           `json:"effort"`
		Seed      uint64           `json:"seed"`
		Checks    []examine.Check  `json:"checks"`
	}{1, o.Algorithm, o.Hops, o.Weights, o.Alpha, effort, o.Seed, checks}
	if o.Weights != examine.TwoValued {
		report.Alpha = 0
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(report)
}

func printAudit(w io.Writer, checks []examine.Check, command []string) error {
	words := make([]string, len(command))
	for i, word := range command {
		words[i] = shell.Word(word)
	}
	colours := terminal.Colours(w)
	paint := map[examine.Verdict]func(string) string{examine.Holds: colours.Good, examine.Refuted: colours.Bad, examine.Skipped: colours.Warn}
	var text strings.Builder
	detail := func(label, value string) {
		if value != "" {
			fmt.Fprintf(&text, "  %-10s%s\n", label+":", value)
		}
	}
	for _, c := range checks {
		if c.Verdict == examine.Refuted {
			fmt.Fprintf(&text, "%-11s %s\n", c.ID, paint[c.Verdict](string(c.Verdict)))
			detail("instance", c.Instance)
			detail("found", c.Message)
			detail("slip", c.Slip)
		} else {
			fmt.Fprintf(&text, "%-11s %s %s\n", c.ID, paint[c.Verdict](fmt.Sprintf("%-8s", c.Verdict)), c.Message)
		}
		for _, text := range c.Notes {
			detail("note", text)
		}
		if c.Request != nil {
			detail("repeat", "pipe this line into "+strings.Join(words, " "))
			fmt.Fprintf(&text, "%s\n", c.Request)
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}
