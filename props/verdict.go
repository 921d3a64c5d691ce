package props

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// result computes the verdict. It never looks at the expected one.
func (s *search) result(interrupted bool) Result {
	r := Result{
		Verdict: Inconclusive, Cases: s.total.cases, Nontrivial: s.total.nontrivial,
		ExhaustiveN: s.exhaustiveN, Samples: s.samples, SampledN: s.sampledN,
		Counterexamples: s.total.with(Failed), Witnesses: s.total.with(Tight),
		Coverage: s.coverage(), Interrupted: interrupted,
	}
	switch lacking := s.total.lacks(s.claim.Wanted); {
	case len(r.Counterexamples) > 0:
		r.Verdict = Refuted
	case interrupted:
	case s.total.unproved:
		r.Details = []string{"the optimum was not proved in time"}
	case r.Cases == 0:
		r.Details = []string{"there was no case to check"}
	case r.Nontrivial == 0:
		r.Details = []string{"every case was trivial"}
	case len(lacking) > 0:
		r.Details = []string{"found no case for: " + strings.Join(lacking, "; ")}
	default:
		r.Verdict = Holds
	}
	// Beside a counterexample, the worst ratio that passed is not the worst.
	r.Witnesses = slices.DeleteFunc(r.Witnesses, func(e Example) bool { return e.Ratio > 0 && r.Verdict == Refuted })
	for _, e := range r.Witnesses {
		if e.Ratio > 0 {
			r.Details = append(r.Details, fmt.Sprintf("the worst ratio found is %.4g, at n=%d", e.Ratio, e.Case.Instance.N()))
		}
	}
	return r
}

func (s *search) coverage() string {
	exhausted, sampled := fmt.Sprintf("exhaustive to n=%d", s.exhaustiveN), fmt.Sprintf("sampled to n=%d", s.sampledN)
	if s.Instance != nil {
		exhausted, sampled = "every case of the instance", "sampled on the instance"
	} else if s.claim.Kind == Runs {
		exhausted = fmt.Sprintf("all instances to n=%d", s.exhaustiveN)
	}
	if anyHops, _ := s.claim.searched(); anyHops && s.Instance == nil {
		exhausted += " at every hop limit"
	}
	if palette := s.claim.palette(); palette != nil && s.Instance == nil {
		exhausted += " with weights " + strings.ReplaceAll(strings.Trim(fmt.Sprint(palette), "[]"), " ", ",")
	}
	var parts []string
	if s.claim.family != nil && s.Instance == nil {
		parts = append(parts, fmt.Sprintf("one family to n=%d", s.sampledN))
	}
	if s.exhaustiveN > 0 {
		parts = append(parts, exhausted)
	}
	if s.samples > 0 {
		parts = append(parts, sampled)
	}
	return cmp.Or(strings.Join(parts, ", "), "nothing")
}
