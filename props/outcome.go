package props

import (
	"fmt"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// A Status says how one case fared.
type Status int

// The four statuses.
const (
	// Trivial says that the claim has nothing to say about the case.
	Trivial Status = check.Trivial
	// Passed says that the case could have failed, and did not.
	Passed Status = check.Passed
	// Tight says that the case passed and is worth showing: it attains the bound,
	// or is what the claim says exists.
	Tight Status = check.Tight
	// Failed says that the case is a counterexample.
	Failed Status = check.Failed
)

// String returns "trivial", "passed", "tight" or "failed".
func (s Status) String() string {
	if s < Trivial || s > Failed {
		return fmt.Sprintf("Status(%d)", int(s))
	}
	return [...]string{"trivial", "passed", "tight", "failed"}[s]
}

// An Outcome is what a check says of one case.
type Outcome struct {
	Status Status
	// Message says what was expected and what was found, in a tight or failed case.
	Message string
	// Label sorts tight and failed cases. A search keeps the smallest of each label.
	Label string
	// Figures show what happened. If there are none, the case itself is drawn.
	Figures []Figure
	// Ratio, in a tight case, is how far it is from the optimum. If it is set, a search
	// keeps the greatest of each label before the smallest, and reports it.
	Ratio float64
}

// A Figure is a set of edges to draw on the instance of a case.
type Figure struct {
	Caption string
	Edges   []problem.Edge
	// Marked lists the vertices that the caption speaks of.
	Marked []int
}

// Skip returns the outcome of a trivial case.
func Skip() Outcome { return Outcome{Status: Trivial} }

// Pass returns the outcome of a case that passed.
func Pass() Outcome { return Outcome{Status: Passed} }

// Tightf returns the outcome of a tight case, with a formatted message.
func Tightf(format string, args ...any) Outcome {
	return Outcome{Status: Tight, Message: fmt.Sprintf(format, args...)}
}

// Failf returns the outcome of a counterexample, with a formatted message.
func Failf(format string, args ...any) Outcome {
	return Outcome{Status: Failed, Message: fmt.Sprintf(format, args...)}
}

// exported returns a check of the catalogue in this package's types. It skips a case
// that the claim is not about.
func exported(claim Claim, judge func(check.Case) check.Outcome) func(Case) Outcome {
	aboutEveryClassic := claim.Weights != MetricWeights && claim.member == nil
	return func(c Case) Outcome {
		if (!aboutEveryClassic || !c.Instance.Classic()) && claim.outside(check.Case(c)) != "" {
			return Skip()
		}
		o := judge(check.Case(c))
		var figures []Figure
		for _, f := range o.Figures {
			figures = append(figures, Figure(f))
		}
		return Outcome{Status(o.Status), o.Message, o.Label, figures, o.Ratio}
	}
}
