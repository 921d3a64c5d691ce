package props

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
)

// MinN is the size at which claims start. At n = 1 there is one edge, and the
// paper's penalties are too small.
const MinN = 2

// A Verdict is what a search says of a claim.
type Verdict string

// The verdicts. A claim with a Check holds, is refuted or is inconclusive. A
// measured one is consistent, inconsistent or inconclusive.
const (
	// Holds says that no case failed and some were not trivial. It is no proof
	// beyond the sizes that were exhausted.
	Holds Verdict = "holds"
	// Refuted says that a case failed.
	Refuted Verdict = "refuted"
	// Consistent says that the measurements agree with the claim.
	Consistent Verdict = "consistent"
	// Inconsistent says that the measurements contradict the claim.
	Inconsistent Verdict = "inconsistent"
	// Inconclusive says that the search showed nothing either way.
	Inconclusive Verdict = "inconclusive"
)

var verdicts = []Verdict{Holds, Refuted, Consistent, Inconsistent, Inconclusive}

// A Claim is a statement and the way to check it. A conjecture needs only ID,
// Kind and Check.
type Claim struct {
	// ID is the name that "twohop verify" takes and prints.
	ID string
	// Statement says what is claimed.
	Statement string
	// Place says where the paper claims it. It is empty for a claim beyond the paper.
	Place string
	// Expected is compared with the verdict, and has no part in finding it. If
	// empty, it is [Holds], or [Consistent] for a measured claim.
	Expected Verdict

	// Kind says which parts of a [Case] Check reads.
	Kind Kind
	// Check judges one case. Goroutines call it at the same time. It must not
	// change the case, and must always give one case the same outcome.
	Check func(Case) Outcome
	// Wanted lists labels of outcomes that the search must find. Without them the
	// claim does not hold. That is how to claim that something exists.
	Wanted []string
	// Alphas lists the heavy weights to try: the first in the exhaustive search, and
	// all of them in samples. If empty, α is 2.
	Alphas []int64
	// Quick and Full say how far each effort searches. A field that is zero has the
	// default of the Kind, and a size of 1 turns that search off.
	Quick, Full Reach
	// MaxN is the greatest n that Check takes, or 0 for the default of the Kind. On
	// a larger [Options.Instance] the claim is inconclusive.
	MaxN int

	// Measure stands in place of Kind and Check in a claim that is measured rather
	// than checked case by case. It fills in the Verdict, the counts, Coverage and
	// Details of the result. If ctx ends, it returns what it has with a nil error.
	Measure func(context.Context, Options) (Result, error)

	// failures lists labels of counterexamples. The search goes on past the first
	// until it has them all.
	failures []string
	// alike, in a claim on [Pairs], gives one point of each class that Check
	// cannot tell apart, and so spares the search all but a few pairs.
	alike func(check.Case) []*problem.EdgeSet
}

// A Reach says how far a search goes.
type Reach struct {
	// ExhaustiveN is the size up to which every case is checked.
	ExhaustiveN int
	// SampledN is the size up to which larger cases are drawn.
	SampledN int
	// Samples is the number of cases to draw.
	Samples int
}

func (c Claim) expected() Verdict {
	if c.Measure != nil {
		return cmp.Or(c.Expected, Consistent)
	}
	return cmp.Or(c.Expected, Holds)
}

func (c Claim) reach(effort Effort) Reach {
	own, usual := c.Quick, kinds[c.Kind].quick
	if effort == Full {
		own, usual = c.Full, kinds[c.Kind].full
	}
	return Reach{cmp.Or(own.ExhaustiveN, usual.ExhaustiveN), cmp.Or(own.SampledN, usual.SampledN), cmp.Or(own.Samples, usual.Samples)}
}

func (c Claim) maxN() int { return cmp.Or(c.MaxN, kinds[c.Kind].maxN) }

func (c Claim) alphas() []int64 {
	if len(c.Alphas) == 0 {
		return paperAlpha
	}
	return c.Alphas
}

func (c Claim) validate(effort Effort) error {
	switch {
	case c.ID == "":
		return errors.New("the claim has no ID")
	case (c.Check == nil) == (c.Measure == nil):
		return fmt.Errorf("claim %s needs either Check or Measure", c.ID)
	case !slices.Contains(verdicts, c.expected()):
		return fmt.Errorf("claim %s has the unknown expected verdict %q", c.ID, c.Expected)
	case c.Measure != nil:
		return nil
	}
	k, known := kinds[c.Kind]
	if !known {
		return fmt.Errorf("claim %s has the unknown kind %q", c.ID, c.Kind)
	}
	for _, alpha := range c.Alphas {
		if _, err := problem.New(0, alpha, nil); err != nil {
			return fmt.Errorf("claim %s: %w", c.ID, err)
		}
	}
	switch r := c.reach(effort); {
	case min(r.ExhaustiveN, r.SampledN, r.Samples) < 0:
		return fmt.Errorf("claim %s has a negative reach", c.ID)
	case r.ExhaustiveN > min(k.listN, family.MaxEveryN):
		return fmt.Errorf("claim %s: %s can be exhausted up to n = %d, not %d", c.ID, c.Kind, min(k.listN, family.MaxEveryN), r.ExhaustiveN)
	}
	return nil
}

// A kind is how the search treats a Kind.
type kind struct {
	// every prepares, for one size, to list all cases of an instance.
	every func(n int) cases.Lister
	draw  func(check.Case, *rand.Rand) check.Case

	quick, full Reach
	perInstance int // cases drawn on each sampled instance
	listN       int // every can be asked up to this size
	ownN        int // on a given instance, every case is checked up to this size
	maxN        int
}

var kinds = map[Kind]kind{
	Instances: {
		every: cases.Itself, draw: func(c check.Case, _ *rand.Rand) check.Case { return c },
		quick: Reach{6, 14, 500}, full: Reach{8, 20, 10_000},
		perInstance: 1, listN: problem.MaxN, ownN: problem.MaxN, maxN: problem.MaxN,
	},
	Trees: {
		every: cases.EveryTree, draw: cases.DrawTree,
		quick: Reach{5, 14, 8_000}, full: Reach{6, 20, 200_000},
		perInstance: 16, listN: 8, ownN: 8, maxN: 5_000,
	},
	SpanningTrees: {
		every: cases.EverySpanningTree, draw: cases.DrawSpanningTree,
		quick: Reach{4, 12, 8_000}, full: Reach{5, 20, 200_000},
		perInstance: 16, listN: 7, ownN: 6, maxN: 500,
	},
	VertexSets: {
		every: cases.EveryVertexSet, draw: cases.DrawVertexSet,
		quick: Reach{5, 12, 8_000}, full: Reach{7, 20, 200_000},
		perInstance: 16, listN: 14, ownN: 14, maxN: 2_000,
	},
	Points: {
		every: cases.EveryPoint, draw: cases.DrawPoint,
		quick: Reach{4, 10, 2_000}, full: Reach{4, 16, 50_000},
		perInstance: 16, listN: 5, ownN: 4, maxN: 64,
	},
	Shapes: {
		every: cases.OwnShape, draw: cases.DrawPoint,
		quick: Reach{6, 14, 2_000}, full: Reach{8, 24, 50_000},
		perInstance: 16, listN: 9, ownN: 5, maxN: 200,
	},
	Pairs: {
		every: cases.EveryPair, draw: cases.DrawPair,
		quick: Reach{3, 12, 4_000}, full: Reach{4, 20, 100_000},
		perInstance: 16, listN: 5, ownN: 3, maxN: 200,
	},
	Runs: {
		every: cases.Itself, draw: cases.DrawRun,
		quick: Reach{4, 12, 40}, full: Reach{4, 16, 240},
		perInstance: 1, listN: problem.MaxN, maxN: 100,
	},
}
