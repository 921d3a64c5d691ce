package main

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/terminal"
	"github.com/twohop/twohop/props"
)

func TestThePapersNamesSelectClaims(t *testing.T) {
	for name, want := range map[string]string{
		"observation": "two-approximation",
		"lemma-4.1":   "lemma-4.1",
		"theorem-4.2": "drift-4.2 time-4.2",
		"theorem-4.3": "drift-4.3 time-4.3",
		"theorem-4.4": "gsemo1-single-member drift-4.4 time-4.4",
		"theorem-4.5": "drift-4.5 time-4.5",
		"Theorem-5.1": "feasibility-kept operations-improve local-optimum-bound local-optimum-ratio time-5.1",
		"theorem-5.2": "feasibility-kept time-5.2",
		"theorem-5.3": "feasibility-kept vd-unique operation-6 operation-7 operation-7-repaired time-5.3",
		"theorem-6.1": "vertex-emulation time-6.1",
		"section-2":   "vertex-decoding",
		"section-3.1": "fitness-order feasibility-kept",
		"section-4":   "two-approximation lemma-4.1 drift-4.2 time-4.2 drift-4.3 time-4.3 gsemo1-single-member drift-4.4 time-4.4 drift-4.5 time-4.5",
		"section-4.1": "drift-4.2 time-4.2",
		"operation-4": "operations-improve",
		"operation-7": "operation-7",
	} {
		claims, err := chooseClaims(props.Claims(), []string{name, name})
		var ids []string
		for _, claim := range claims {
			ids = append(ids, claim.ID)
		}
		if got := strings.Join(ids, " "); err != nil || got != want {
			t.Errorf("%s selects %q, want %q (error: %v)", name, got, want, err)
		}
	}
}

// printedReport prints what the quick search finds or, unless the test is deep, a stand-in
// with the same verdicts.
func printedReport(t *testing.T, colours terminal.Palette, change func(*props.Result)) string {
	report := props.Report{Effort: props.Quick, Seed: 1}
	for _, claim := range props.Claims() {
		r := props.Result{Claim: claim, Verdict: claim.Expected, Cases: 9, ExhaustiveN: 4 + len(claim.ID)%4, Samples: 9, SampledN: 10 + len(claim.ID)%3*2, Coverage: "exhaustive to n=4 with weights 1,2,3,4"}
		if claim.Weights == props.MetricWeights {
			r.Witnesses = []props.Example{{Outcome: props.Outcome{Ratio: 5.0 / 3}}}
		}
		if os.Getenv("TWOHOP_DEEP") != "" && change == nil {
			r, _ = props.Verify(t.Context(), claim, props.Options{Seed: 1})
		} else if change != nil {
			change(&r)
		}
		report.Results = append(report.Results, r)
	}
	var text strings.Builder
	p := &verifyPrinter{w: &text, colours: colours, repeat: caseCommand}
	for _, r := range report.Results {
		p.claim(report, r)
	}
	if err := p.conclusion(report); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestTheShortReportFitsAScreen(t *testing.T) {
	text := printedReport(t, false, nil)
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if len(lines) > 65 || slices.ContainsFunc(lines, func(line string) bool { return len(line) > 80 }) || strings.Count(text, "-- ") != 6 {
		t.Errorf("%d lines; want at most 65 of 80 columns, under 6 headings:\n%s", len(lines), text)
	}
	for _, want := range []string{
		`local-optimum-ratio +holds +Theorem 5.1 proof`, `worst ratio found is 1\.`,
		`20 statements hold: 16 on all cases to n=4 \(some to 7\) and on samples to n=10 \(some to 14\), and 4 on seeded runs\.`,
		`5 statements are false as printed: gsemo1-incomparable, `, `Every verdict is the expected one`, `--verbose`,
	} {
		if !regexp.MustCompile(want).MatchString(strings.Join(lines, " ")) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func TestASurpriseIsShownInFullAndInRed(t *testing.T) {
	c, err := props.ParseCase("v1 n=2 point=r-1")
	if err != nil {
		t.Fatal(err)
	}
	text := printedReport(t, true, func(r *props.Result) {
		if r.Claim.ID == "lemma-4.1" || r.Verdict == props.Refuted {
			r.Verdict, r.Counterexamples = props.Refuted, []props.Example{{Case: c, Outcome: props.Failf("oops")}}
		}
	})
	for want, count := range map[string]int{"\x1b[31mrefuted": 1, "\x1b[33mrefuted": 7, "EXPECTED: holds": 1, "fails at n=2: oops": 1, "verify lemma-4.1 --case": 1, "No theorem falls": 0} {
		if got := strings.Count(text, want); got != count {
			t.Errorf("%q stands %d times, want %d:\n%s", want, got, count, text)
		}
	}
}
