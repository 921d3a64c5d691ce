package props

import (
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/claims"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

// plans says, for the claims that need it, where the search departs from the
// defaults of their kind.
var plans = map[string]Claim{
	"fitness-order":        {Quick: everyPairTo4, alike: probe.AlikeUnder(claims.Penalised...)},
	"gsemo1-incomparable":  {Quick: everyPairTo4, alike: probe.AlikeUnder(solver.GSEMO1)},
	"gsemo1-single-member": {Quick: everyPairTo4, alike: probe.AlikeUnder(solver.GSEMO1)},
	"gsemo2-incomparable":  {Quick: everyPairTo4, alike: probe.AlikeUnder(solver.GSEMO2)},
	"vd-test":              {Quick: Reach{7, 14, 8_000}, Alphas: paperAlpha},
	"vd-unique":            {Alphas: paperAlpha},
	"drift-4.2":            driftPlan, "drift-4.3": driftPlan, "drift-4.4": driftPlan, "drift-4.5": driftPlan,
	"operations-improve": everyMovePlan, "operation-6": everyMovePlan,
	"local-optimum-bound":  {Full: everyTreeTo7},
	"local-optimum-ratio":  {Quick: everyTreeTo6, Full: Reach{8, 20, 200_000}, Alphas: paperAlpha, prunedFrom: 7},
	"operation-7":          {Quick: Reach{5, 12, 8_000}},
	"vertex-emulation":     {Quick: Reach{6, 12, 8_000}},
	"domination-reduction": {Full: Reach{7, 20, 10_000}},
	"greedy-ratio":         {Quick: Reach{7, 16, 2_000}, Alphas: paperAlpha},
	"alpha-ratio":          {Full: everyTreeTo7, Alphas: []int64{5, 3, 4, 10, 1000, problem.MaxAlpha}, prunedFrom: 7},
	"operations-needed":    {Quick: everyTreeTo6, Full: everyTreeTo7, Alphas: paperAlpha},
	"gsemo1-swap":          {Quick: Reach{SampledN: 16}, Full: Reach{SampledN: 32}, Alphas: paperAlpha, sizes: []int{2, 3, 4, 8, 16, 32}},
	"vertex-two-drops":     {Quick: Reach{6, 14, 8_000}},
	"hops-lemma":           {Quick: Reach{6, 14, 1_000}, Full: Reach{7, 24, 50_000}},
	"hops-reduction":       {Quick: Reach{5, 14, 300}, Full: Reach{6, 20, 10_000}},
	"hops-ratio-repaired":  {Full: Reach{6, 20, 200_000}},
	"metric-ratio":         {Quick: Reach{4, 14, 8_000}, Full: Reach{5, 20, 200_000}},
}

var (
	// A claim is stated for every α unless its plan says otherwise. The paper's comes
	// first, and so is the one that is searched exhaustively.
	anyAlpha, paperAlpha = []int64{2, 2, 2, 3, 5, 1000}, []int64{2}

	everyPairTo4               = Reach{probe.EveryPointN, 12, 4_000} // quick only with alike
	everyTreeTo6, everyTreeTo7 = Reach{6, 14, 8_000}, Reach{7, 20, 200_000}

	driftPlan     = Claim{Quick: Reach{probe.EveryPointN, 10, 800}, Full: Reach{probe.EveryPointN, 14, 8_000}}
	everyMovePlan = Claim{Quick: Reach{5, 12, 4_000}, Full: Reach{6, 16, 100_000}}
)

// Claims returns the paper's claims in the paper's order and, last, those beyond it.
// Some carry shortcuts of the search that are sound for their own Check only, so give
// another check a [Claim] of its own.
func Claims() (all []Claim) {
	for _, stated := range claims.Catalogue {
		c := plans[stated.ID]
		c.ID, c.Place, c.Statement, c.Kind = stated.ID, stated.Place, stated.Statement, Kind(stated.Kind)
		c.Wanted, c.failures, c.step = slices.Clone(stated.Wanted), stated.Failures, stated.Step
		c.MaxN, c.AnyHops, c.Weights, c.classic = stated.MaxN, stated.AnyHops, Weights(stated.Weights), c.Place != ""
		c.family, c.member = stated.Family, stated.Member
		switch {
		case stated.Bounds != nil:
			c.Measure = timing{stated.Bounds, solver.Run, timeEfforts}.measure
		case stated.Term != nil:
			c.Measure = termTiming{c.ID, *stated.Term, solver.Run, termSizes}.measure
		default:
			if c.Alphas == nil {
				c.Alphas = anyAlpha
			}
			c.Alphas, c.Check = slices.Clone(c.Alphas), exported(c, stated.Check)
		}
		if c.Expected = c.expected(); stated.False {
			c.Expected = Refuted
		}
		all = append(all, c)
	}
	return all
}

// Lookup returns the claim with the given id.
func Lookup(id string) (Claim, error) {
	var ids []string
	for _, c := range Claims() {
		if ids = append(ids, c.ID); c.ID == id {
			return c, nil
		}
	}
	return Claim{}, fmt.Errorf("unknown claim %q%s", id, suggest.Hint(id, ids))
}
