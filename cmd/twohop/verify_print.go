package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/twohop/twohop/internal/support/terminal"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
)

var english = message.NewPrinter(language.English)

// grouped writes a number with commas between its thousands.
func grouped(n int64) string { return english.Sprint(n) }

// verifyWidth is the width that rows and prose keep to. Commands and tables stay whole.
const verifyWidth = 80

// A verifyPrinter writes results, and keeps the first error.
type verifyPrinter struct {
	w       io.Writer
	err     error
	colours terminal.Palette
	verbose bool
	repeat  repeater

	heading string // the last one
	spaced  bool   // the last claim had details, and so wants a blank line
}

func newVerifyPrinter(w io.Writer, verbose bool, repeat repeater) *verifyPrinter {
	return &verifyPrinter{w: w, colours: terminal.Colours(w), verbose: verbose, repeat: repeat}
}

func (p *verifyPrinter) printf(format string, args ...any) {
	_, err := fmt.Fprintf(p.w, format, args...)
	p.err = cmp.Or(p.err, err)
}

// prose prints text in lines that fit, each after the indentation.
func (p *verifyPrinter) prose(indent, text string) {
	line := ""
	for word := range strings.SplitSeq(text, " ") {
		if line != "" && utf8.RuneCountInString(indent+line+" "+word) > verifyWidth {
			p.printf("%s%s\n", indent, line)
			line = ""
		}
		line = strings.TrimPrefix(line+" "+word, " ")
	}
	p.printf("%s%s\n", indent, line)
}

func placeOf(claim props.Claim) string { return cmp.Or(claim.Place, "beyond the paper") }

func (p *verifyPrinter) list(claims []props.Claim) error {
	for _, claim := range claims {
		p.printf("%s (%s; expected: %s)\n  %s\n", claim.ID, placeOf(claim), claim.Expected, claim.Statement)
	}
	return p.err
}

var sectionTopics = map[string]string{
	"2": "the problem",
	"3": "the four edge-based algorithms",
	"4": "the time to a feasible tree",
	"5": "the time to 3/2 of the optimum",
	"6": "the vertex-based (1+1) EA",
}

// locate returns the heading that a claim stands under, and its place in a few words. A
// step of a proof is marked, lest a theorem seem to be refuted.
func locate(claim props.Claim) (heading, place string) {
	places := placesOf(claim)
	if len(places) == 0 {
		return "Beyond the paper", placeOf(claim)
	}
	section := places[0].number[:1]
	if place = places[0].kind + " " + places[0].number; strings.HasPrefix(claim.Place, "proof") {
		place += " proof"
	}
	return "Section " + section + ": " + sectionTopics[section], place
}

// reached is the coverage of a whole search in a few words.
func reached(report props.Report, r props.Result) string {
	switch {
	case r.Interrupted:
		return "interrupted"
	case report.Instance != nil:
		if why, unchecked := strings.CutPrefix(r.Coverage, "not checked: "); unchecked {
			return "not checked: " + strings.TrimPrefix(why, "it is ")
		} else if r.Verdict == props.Inconclusive && r.Claim.Measure == nil && len(r.Details) > 0 {
			return r.Details[0]
		}
	case report.Shard.Of > 1 || report.Missing != "" && r.ExhaustiveN == 0 && r.Claim.Measure == nil:
	case r.Claim.Measure != nil && r.SampledN > 0:
		return fmt.Sprintf("measured to n=%d", r.SampledN)
	case r.Claim.Kind == props.Runs && r.Samples > 0:
		return fmt.Sprintf("seeded runs to n=%d", r.SampledN)
	case r.ExhaustiveN > 0 && r.Samples > 0:
		return fmt.Sprintf("all to n=%d, sampled to n=%d", r.ExhaustiveN, r.SampledN)
	case r.ExhaustiveN > 0:
		return fmt.Sprintf("all to n=%d", r.ExhaustiveN)
	}
	return r.Coverage
}

func worstRatio(r props.Result) (worst float64) {
	for _, e := range r.Witnesses {
		worst = max(worst, e.Ratio)
	}
	return worst
}

// claim prints the row of a result and, if they are wanted or the verdict is a surprise,
// its details.
func (p *verifyPrinter) claim(report props.Report, r props.Result) {
	report.Results = []props.Result{r}
	surprise := len(report.Surprises()) > 0 && !r.Interrupted
	if p.spaced {
		p.printf("\n")
	}
	heading, place := locate(r.Claim)
	if heading != p.heading {
		p.heading = heading
		p.printf("%s\n", p.colours.Bold("-- "+heading+" "+strings.Repeat("-", verifyWidth-len(heading)-4)))
	}
	paint := p.colours.Warn
	if surprise {
		paint = p.colours.Bad
	} else if r.Verdict == props.Holds || r.Verdict == props.Consistent {
		paint = p.colours.Good
	}
	padding := strings.Repeat(" ", max(len(props.Inconclusive)-len(r.Verdict), 0))
	covered, reason, _ := strings.Cut(reached(report, r), ", as ")
	p.printf("%-20s %s%s %-17s  %s\n", r.Claim.ID, paint(string(r.Verdict)), padding, place, covered)
	if reason != "" {
		p.prose("    ", reason)
	}
	if surprise {
		p.printf("    %s\n", p.colours.Bad("EXPECTED: "+string(r.Claim.Expected)))
	}
	if p.spaced = p.verbose || surprise && report.Missing == "" || surprise && r.Verdict == props.Refuted; p.spaced {
		p.details(report, r)
	} else if worst := worstRatio(r); worst > 0 {
		searched, _, _ := strings.Cut(r.Coverage, ", ")
		p.prose("    ", fmt.Sprintf("%s; the worst ratio found is %.4g", searched, worst))
	}
}

func (p *verifyPrinter) details(report props.Report, r props.Result) {
	p.prose("    ", r.Claim.Statement)
	if r.Cases > 0 {
		p.prose("    ", fmt.Sprintf("Cases: %s, of which %s not trivial; %s.", grouped(r.Cases), grouped(r.Nontrivial), r.Coverage))
	}
	for _, detail := range r.Details {
		if strings.HasPrefix(detail, " ") { // the row of a table
			p.printf("    %s\n", detail)
		} else {
			p.prose("    ", detail)
		}
	}
	for _, e := range slices.Concat(r.Witnesses, r.Counterexamples) {
		title := cmp.Or(e.Label, "attained")
		if e.Status == props.Failed {
			title = strings.TrimSpace("fails " + e.Label)
		}
		p.printf("  %s at n=%d: %s\n", title, e.Case.Instance.N(), e.Message)
		for _, figure := range e.Drawings() {
			if e.Status == props.Failed && report.Instance != nil {
				p.printf("    %s: %s\n", figure.Caption, edgeList(e.Case.Instance, figure.Edges))
			}
		}
		if e.Status == props.Failed || report.Instance == nil {
			p.printf("    %s\n", p.repeat(r.Claim.ID, e))
		}
	}
}

func edgeList(in *problem.Instance, edges []problem.Edge) []string {
	list := make([]string, len(edges))
	for i, e := range edges {
		list[i] = in.Name(e.U) + "-" + in.Name(e.V)
	}
	return list
}
