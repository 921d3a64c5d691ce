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
	var exhausted []int
	sampled := 0
	for _, r := range results {
		if ids[r.Verdict] = append(ids[r.Verdict], r.Claim.ID); r.Verdict == props.Holds {
			exhausted, sampled = append(exhausted, r.ExhaustiveN), max(sampled, r.SampledN)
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
	say(props.Holds, "statement holds", "statements hold", howFar(exhausted, sampled))
	say(props.Consistent, "run time agrees", "run times agree", " with measurements")
	say(props.Refuted, "statement is ", "statements are ", falsely+named(props.Refuted))
	say(props.Inconsistent, "run time is", "run times are", " at odds with measurements"+named(props.Inconsistent))
	say(props.Inconclusive, "is", "are", " undecided")
	if len(parts) > 0 {
		p.prose("", where+", "+strings.Join(parts, ". ")+".")
	}
}

func howFar(exhausted []int, sampled int) string {
	if len(exhausted) == 0 {
		return ""
	}
	least, most := slices.Min(exhausted), slices.Max(exhausted)
	text := fmt.Sprintf(" on all cases to n=%d", least)
	if most > least {
		text += fmt.Sprintf(" (some to %d)", most)
	}
	if sampled > most {
		text += fmt.Sprintf(" and on samples to n=%d", sampled)
	}
	return text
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
