// Package claims states the paper's claims, each with its check of one case. The
// files are named after the paper's sections and statements.
package claims

import (
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// Catalogue lists every claim, in the order of the paper.
var Catalogue = []Claim{
	vertexDecoding,
	fitnessOrder, feasibilityKept,
	populationGSEMO, populationGSEMO1, populationGSEMO2,
	gsemo1Incomparable, gsemo2Incomparable,
	vdTest, vdUnique,
	twoApproximation,
	lemma41,
	drift42, time42,
	drift43, time43,
	gsemo1SingleMember, drift44, time44,
	drift45, time45,
	operationsImprove, localOptimumBound, localOptimumRatio, time51,
	time52,
	operation6, operation7, operation7Repaired, time53,
	vertexEmulation, time61,

	// Beyond the paper.
	dominationReduction, greedyRatio,
	alphaRatio, operationsNeeded,
	singleSwaps,
}

// A Claim is a props.Claim less the search, and its fields mean the same.
type Claim struct {
	ID, Place, Kind, Statement string
	False                      bool // it is expected to be refuted
	Check                      func(check.Case) check.Outcome
	MaxN                       int
	// Wanted and Failures list the labels of the witnesses and the counterexamples
	// that are said to exist.
	Wanted, Failures []string
	// Bounds stand in place of Kind and Check in a claim about expected times.
	Bounds []bounds.Bound
}

func timeClaim(theorem string) Claim {
	own := slices.DeleteFunc(bounds.All(), func(b bounds.Bound) bool { return b.Theorem != theorem })
	goal := "a tree within 3/2 of the optimum"
	if own[0].Target == solver.Feasible() {
		goal = "a feasible tree"
	}
	var orders []string
	for _, b := range own {
		orders = append(orders, fmt.Sprintf("%s for the %s", b.Order, b.Algorithm.Title()))
	}
	return Claim{
		ID: "time-" + theorem, Place: "Theorem " + theorem, Bounds: own,
		Statement: fmt.Sprintf("The expected time to %s is %s.", goal, strings.Join(orders, " and ")),
	}
}
