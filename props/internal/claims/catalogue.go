// Package claims states the paper's claims, each with its check of one case. The
// files are named after the paper's sections and statements.
package claims

import (
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/experiment/bounds"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// Catalogue lists every claim, in the order of the paper.
var Catalogue = []Claim{
	vertexDecoding,
	fitnessOrder, feasibilityKept,
	populationGSEMO, populationGSEMO1, populationGSEMO2,
	gsemo1Incomparable, gsemo2Incomparable,
	gsemo1Swap,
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
	timePinwheel,
	vertexTwoDrops,
	hopsLemma, hopsReduction,
	hopsRatio, hopsRatioRepaired,
	metricRatio, nonmetricRatio,
}

// A Claim is a props.Claim less the search, and the fields that both have mean the same.
type Claim struct {
	ID, Place, Kind, Statement string
	False                      bool // it is expected to be refuted
	Check                      func(check.Case) check.Outcome
	// Wanted and Failures list the labels of the witnesses and the counterexamples
	// that are said to exist.
	Wanted, Failures []string

	// These say which instances the check takes.
	MaxN    int
	AnyHops bool
	Weights string
	// Family, in a claim about one family, makes its instance of size n, and Member
	// knows one when it sees it.
	Family func(n int) *problem.Instance
	Member func(*problem.Instance) bool

	// Step, in a claim about local optima, makes one move towards one, if there is any.
	Step func(check.Case) (check.Case, bool)

	// One of these stands in place of Kind and Check in a claim about expected times.
	Bounds []bounds.Bound
	Term   *Term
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
