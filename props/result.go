package props

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// A Result is the verdict on one claim, and what it rests on.
type Result struct {
	Claim   Claim
	Verdict Verdict
	// Cases counts the cases checked, and Nontrivial those that could have failed.
	Cases, Nontrivial int64
	// ExhaustiveN is the size up to which every case was checked, or 0. With
	// [Options.Instance] it is that instance's n, if all its cases were checked.
	ExhaustiveN int
	// Samples counts the cases that were drawn, and SampledN is their greatest size.
	Samples  int64
	SampledN int
	// Coverage says in a few words what was searched.
	Coverage string
	// Details are further lines for the reader, such as a measurement at each size.
	Details []string
	// Counterexamples holds the smallest failed case of each label, and Witnesses
	// the smallest tight one. Both begin with the smallest of all.
	Counterexamples, Witnesses []Example
	// Interrupted says that the context ended before the search did.
	Interrupted bool
}

// An Example is a case and what the check said of it.
type Example struct {
	Case Case
	Outcome
}

// Command returns the command line that checks the case again, for the claim with
// the given id.
func (e Example) Command(id string) string {
	return fmt.Sprintf(`twohop verify %s --case "%s"`, id, e.Case)
}

// Drawings returns the outcome's figures or, if it has none, the parts of the case.
func (e Example) Drawings() []Figure {
	if len(e.Figures) > 0 {
		return e.Figures
	}
	var figures []Figure
	c := e.Case
	if c.Tree != nil {
		figures = append(figures, Figure{Caption: "the tree", Edges: c.Tree.Edges()})
	}
	if c.Vertices != nil {
		star := make(problem.Tree, len(c.Vertices)).Edges()
		figures = append(figures, Figure{Caption: "the chosen vertices", Edges: slices.DeleteFunc(star, func(e problem.Edge) bool { return !c.Vertices[e.V] })})
	}
	if c.Point != nil {
		figures = append(figures, Figure{Caption: "the point", Edges: check.EdgesOf(c.Point)})
	}
	if c.Other != nil {
		figures = append(figures, Figure{Caption: "the other point", Edges: check.EdgesOf(c.Other)})
	}
	return figures
}

// A Report is the results of a search of several claims.
type Report struct {
	Effort Effort
	Seed   uint64
	// Instance is nil unless the search kept to one instance.
	Instance *problem.Instance
	Results  []Result
	// Shard is zero unless the search was a part of one. Record is then what [Merge] takes.
	Shard  Shard
	Record json.RawMessage
	// Missing, after Merge, names the shards that it lacked, as in "shards 2,5-7 of 8".
	Missing string

	replayed bool // one case was checked, with no effort or seed
}

// Summary says in a line or two what was searched, and how it came out.
func (r Report) Summary() string {
	count := map[Verdict]int{}
	for _, result := range r.Results {
		count[result.Verdict]++
	}
	var counts []string
	for _, verdict := range verdicts {
		if count[verdict] > 0 {
			counts = append(counts, fmt.Sprintf("%s %d", verdict, count[verdict]))
		}
	}
	searched := fmt.Sprintf("Effort %s, seed %d", r.Effort, r.Seed)
	if r.replayed {
		searched = "One case"
	} else if r.Instance != nil {
		searched += fmt.Sprintf(", one instance (%s, root %s)", check.Describe(r.Instance), r.Instance.Name(problem.Root))
	} else if r.Shard.Of > 1 {
		searched += ", shard " + r.Shard.String()
	}
	judgement := "Every verdict is the expected one."
	switch surprises := r.Surprises(); {
	case slices.ContainsFunc(r.Results, func(result Result) bool { return result.Interrupted }):
		judgement = "The search was interrupted."
	case r.Missing != "":
		judgement = "Missing: " + r.Missing + "."
	case len(surprises) > 0:
		judgement = "Not the expected verdict: " + strings.Join(surprises, ", ") + "."
	case r.Instance != nil || r.Shard.Of > 1:
		judgement = "No claim that should hold failed."
	}
	return fmt.Sprintf("%s; %s. %s", searched, strings.Join(counts, ", "), judgement)
}

// Surprises returns the ids of the claims whose verdict is not the expected one.
// One instance or one shard can neither refute every false claim nor test every true one, so
// there it returns only the claims that should hold and failed.
func (r Report) Surprises() []string {
	var ids []string
	for _, result := range r.Results {
		if r.surprising(result) {
			ids = append(ids, result.Claim.ID)
		}
	}
	return ids
}

func (r Report) surprising(result Result) bool {
	failed := result.Verdict == Refuted || result.Verdict == Inconsistent
	return result.Verdict != result.Claim.Expected && (r.Instance == nil && r.Shard.Of <= 1 || failed)
}
