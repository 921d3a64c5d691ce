package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/props"
)

// conclusion prints the answer in words.
func (p *verifyPrinter) conclusion(report props.Report) error {
	p.printf("\n")
	if report.Instance == nil && report.Shard.Of <= 1 {
		var paper, beyond []props.Result
		for _, r := range report.Results {
			if r.Claim.Place == "" {
				beyond = append(beyond, r)
			} else {
				paper = append(paper, r)
			}
		}
		p.answer("In the paper", "false as printed", paper)
		p.answer("Beyond the paper", "false", beyond)
	}
	p.prose("", closing(report))
	if !p.verbose {
		p.prose("", "See more: twohop verify operation-7, theorem-5.1, section-4 or --verbose.")
	}
	return p.err
}

// answer says how many of the claims hold and how far, and which are false.
func (p *verifyPrinter) answer(where, falsely string, results []props.Result) {
	ids := map[props.Verdict][]string{}
	var exhausted, reached []int
	for _, r := range results {
		if ids[r.Verdict] = append(ids[r.Verdict], r.Claim.ID); r.Verdict == props.Holds && r.Claim.Kind != props.Runs {
			exhausted, reached = append(exhausted, r.ExhaustiveN), append(reached, max(r.ExhaustiveN, r.SampledN))
		}
	}
	var parts []string
	say := func(verdict props.Verdict, one, many, rest string) {
		if count := len(ids[verdict]); count == 1 {
			parts = append(parts, "1 "+one+rest)
		} else if count > 1 {
			parts = append(parts, fmt.Sprintf("%d %s%s", count, many, rest))
		}
	}
	named := func(verdict props.Verdict) string { return ": " + strings.Join(ids[verdict], ", ") }
	say(props.Holds, "statement holds", "statements hold", howFar(exhausted, reached, len(ids[props.Holds])-len(exhausted)))
	say(props.Consistent, "run time agrees", "run times agree", " with measurements")
	say(props.Refuted, "statement is ", "statements are ", falsely+named(props.Refuted))
	say(props.Inconsistent, "run time is", "run times are", " at odds with measurements"+named(props.Inconsistent))
	say(props.Inconclusive, "is", "are", " undecided")
	if len(parts) > 0 {
		p.prose("", where+", "+strings.Join(parts, ". ")+".")
	}
}

// howFar gives the sizes that every claim has reached. Claims about runs are counted
// apart, since no search exhausts those.
func howFar(exhausted, reached []int, onRuns int) string {
	if len(exhausted) == 0 {
		return " on seeded runs"
	}
	text := " on all cases to " + leastSize(exhausted)
	if !slices.Equal(reached, exhausted) {
		text += " and on samples to " + leastSize(reached)
	}
	if onRuns > 0 {
		return fmt.Sprintf(": %d%s, and %d on seeded runs", len(exhausted), text, onRuns)
	}
	return text
}

func leastSize(sizes []int) string {
	least, most := slices.Min(sizes), slices.Max(sizes)
	if most > least {
		return fmt.Sprintf("n=%d (some to %d)", least, most)
	}
	return fmt.Sprintf("n=%d", least)
}

// closing says whether that was expected.
func closing(report props.Report) string {
	erratum := func(r props.Result) bool { return r.Verdict == props.Refuted && r.Claim.Place != "" }
	cut := func(r props.Result) bool { return r.Interrupted }
	if report.Instance != nil || report.Shard.Of > 1 || report.Missing != "" || len(report.Surprises()) > 0 || slices.ContainsFunc(report.Results, cut) {
		return report.Summary()
	}
	text := fmt.Sprintf("Every verdict is the expected one (effort %s, seed %d).", report.Effort, report.Seed)
	if slices.ContainsFunc(report.Results, erratum) {
		text += " No theorem falls with the false statements; docs/errata.md has the repairs."
	}
	return text
}
