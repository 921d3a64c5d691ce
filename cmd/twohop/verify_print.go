package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
)

var english = message.NewPrinter(language.English)

// grouped writes a number with commas between its thousands.
func grouped(n int64) string { return english.Sprint(n) }

// A verifyPrinter writes results, and keeps the first error.
type verifyPrinter struct {
	w       io.Writer
	err     error
	idWidth int
	headed  bool
	repeat  repeater
}

func newVerifyPrinter(w io.Writer, claims []props.Claim, repeat repeater) *verifyPrinter {
	p := &verifyPrinter{w: w, idWidth: len("claim"), repeat: repeat}
	for _, claim := range claims {
		p.idWidth = max(p.idWidth, len(claim.ID))
	}
	return p
}

func (p *verifyPrinter) printf(format string, args ...any) {
	_, err := fmt.Fprintf(p.w, format, args...)
	p.err = cmp.Or(p.err, err)
}

func placeOf(claim props.Claim) string { return cmp.Or(claim.Place, "beyond the paper") }

func (p *verifyPrinter) list(claims []props.Claim) error {
	for _, claim := range claims {
		p.printf("%s (%s; expected: %s)\n  %s\n", claim.ID, placeOf(claim), claim.Expected, claim.Statement)
	}
	return p.err
}

func (p *verifyPrinter) line(report props.Report, r props.Result) {
	const columns = "%-*s  %-12s  %11s  %11s  %s\n"
	if !p.headed {
		p.printf(columns, p.idWidth, "claim", "verdict", "cases", "not trivial", "covered")
		p.headed = true
	}
	covered := r.Coverage
	if r.Claim.Place == "" {
		covered += "; beyond the paper"
	}
	if report.Results = []props.Result{r}; r.Interrupted {
		covered += "; interrupted"
	} else if len(report.Surprises()) > 0 {
		covered += "; EXPECTED: " + string(r.Claim.Expected)
	}
	p.printf(columns, p.idWidth, r.Claim.ID, r.Verdict, grouped(r.Cases), grouped(r.Nontrivial), covered)
	for _, detail := range r.Details {
		p.printf("    %s\n", detail)
	}
}

func (p *verifyPrinter) conclusion(report props.Report) error {
	p.examples("Attained", report, func(r props.Result) []props.Example { return r.Witnesses })
	p.examples("Counterexamples", report, func(r props.Result) []props.Example { return r.Counterexamples })
	p.printf("\n%s\n", report.Summary())
	return p.err
}

func (p *verifyPrinter) examples(heading string, report props.Report, of func(props.Result) []props.Example) {
	if !slices.ContainsFunc(report.Results, func(r props.Result) bool { return len(of(r)) > 0 }) {
		return
	}
	p.printf("\n%s\n", heading)
	for _, r := range report.Results {
		for i, e := range of(r) {
			if e.Status == props.Failed && i == 0 {
				p.printf("\n%s (%s): %s\n", r.Claim.ID, placeOf(r.Claim), r.Claim.Statement)
			}
			title := r.Claim.ID
			if e.Status == props.Failed {
				title = "  fails"
			}
			if e.Label != "" {
				title += " " + e.Label
			}
			p.printf("%s at n=%d: %s\n", title, e.Case.Instance.N(), e.Message)
			if e.Status == props.Failed && report.Instance != nil {
				for _, figure := range e.Drawings() {
					p.printf("    %s: %s\n", figure.Caption, edgeList(e.Case.Instance, figure.Edges))
				}
			}
			if e.Status == props.Failed || report.Instance == nil {
				p.printf("    %s\n", p.repeat(r.Claim.ID, e))
			}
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

type verifyJSON struct {
	Version int          `json:"version"`
	Effort  props.Effort `json:"effort"`
	Seed    uint64       `json:"seed"`
	Root    *string      `json:"root,omitempty"`
	Claims  []claimJSON  `json:"claims"`
}

type claimJSON struct {
	ID              string        `json:"id"`
	Statement       string        `json:"statement"`
	Place           string        `json:"place"`
	Verdict         props.Verdict `json:"verdict"`
	Expected        props.Verdict `json:"expected"`
	Cases           int64         `json:"cases"`
	Nontrivial      int64         `json:"nontrivial"`
	ExhaustiveN     int           `json:"exhaustive_n"`
	Samples         int64         `json:"samples"`
	SampledN        int           `json:"sampled_n"`
	Coverage        string        `json:"coverage"`
	Interrupted     bool          `json:"interrupted"`
	Details         []string      `json:"details"`
	Counterexample  *exampleJSON  `json:"counterexample"`
	Counterexamples []exampleJSON `json:"counterexamples"`
	Witnesses       []exampleJSON `json:"witnesses"`
}

type exampleJSON struct {
	Label   string       `json:"label"`
	Message string       `json:"message"`
	N       int          `json:"n"`
	Alpha   int64        `json:"alpha"`
	Cheap   [][2]string  `json:"cheap,omitzero"`
	Figures []figureJSON `json:"figures"`
	Case    string       `json:"case,omitempty"`
	Command string       `json:"command"`
}

type figureJSON struct {
	Caption string      `json:"caption"`
	Edges   [][2]string `json:"edges"`
}

func (p *verifyPrinter) json(report props.Report) error {
	doc := verifyJSON{Version: 1, Effort: report.Effort, Seed: report.Seed}
	if report.Instance != nil {
		doc.Root = new(report.Instance.Name(problem.Root))
	}
	for _, r := range report.Results {
		claim := claimJSON{
			ID: r.Claim.ID, Statement: r.Claim.Statement, Place: placeOf(r.Claim), Verdict: r.Verdict, Expected: r.Claim.Expected,
			Cases: r.Cases, Nontrivial: r.Nontrivial, ExhaustiveN: r.ExhaustiveN, Samples: r.Samples, SampledN: r.SampledN,
			Coverage: r.Coverage, Interrupted: r.Interrupted, Details: append([]string{}, r.Details...),
			Counterexamples: p.examplesJSON(report, r.Claim.ID, r.Counterexamples),
			Witnesses:       p.examplesJSON(report, r.Claim.ID, r.Witnesses),
		}
		if len(claim.Counterexamples) > 0 {
			claim.Counterexample = &claim.Counterexamples[0]
		}
		doc.Claims = append(doc.Claims, claim)
	}
	encoder := json.NewEncoder(p.w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(doc)
}

func (p *verifyPrinter) examplesJSON(report props.Report, id string, examples []props.Example) []exampleJSON {
	list := make([]exampleJSON, len(examples))
	for i, e := range examples {
		in := e.Case.Instance
		named := func(edges []problem.Edge) [][2]string {
			pairs := make([][2]string, len(edges))
			for i, e := range edges {
				pairs[i] = [2]string{in.Name(e.U), in.Name(e.V)}
			}
			return pairs
		}
		list[i] = exampleJSON{Label: e.Label, Message: e.Message, N: in.N(), Alpha: in.Alpha(), Figures: []figureJSON{}, Command: p.repeat(id, e)}
		if report.Instance == nil { // a user's instance may be large, and they have it
			list[i].Cheap, list[i].Case = named(slices.Collect(in.CheapEdges())), e.Case.String()
		}
		for _, figure := range e.Drawings() {
			list[i].Figures = append(list[i].Figures, figureJSON{figure.Caption, named(figure.Edges)})
		}
	}
	return list
}
