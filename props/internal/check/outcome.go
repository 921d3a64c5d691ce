package check

import (
	"fmt"

	"github.com/twohop/twohop/problem"
)

// The statuses of an outcome, from the mildest to the gravest.
const (
	Trivial = iota
	Passed
	Tight
	Failed
)

// An Outcome is what a check says of one case.
type Outcome struct {
	Status         int
	Message, Label string
	Figures        []Figure
	Ratio          float64
}

// A Figure is a set of edges to draw on the instance of a case.
type Figure struct {
	Caption string
	Edges   []problem.Edge
	Marked  []int
}

// Drawn returns a figure.
func Drawn(caption string, edges []problem.Edge, marked ...int) Figure {
	return Figure{caption, edges, marked}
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

// Labelled returns the outcome with that Label.
func (o Outcome) Labelled(label string) Outcome {
	o.Label = label
	return o
}

// Showing returns the outcome with those Figures.
func (o Outcome) Showing(figures ...Figure) Outcome {
	o.Figures = figures
	return o
}

// Worse returns the outcome with the graver status, or the first of two equals.
func Worse(first, second Outcome) Outcome {
	if second.Status > first.Status {
		return second
	}
	return first
}

// BesideOptimum draws the case's tree next to an optimal one.
func BesideOptimum(c Case, o Outcome, caption string, marked ...int) Outcome {
	return o.Showing(Figure{caption, c.Tree.Edges(), marked}, Figure{Caption: "an optimal tree", Edges: OptimalTree(c).Edges()})
}
