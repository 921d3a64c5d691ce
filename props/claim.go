package props

import (
	"cmp"
	"context"
	"errors"
	"fmt"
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
	// AnyHops and Weights widen the claim from the paper's problem. With AnyHops the
	// exhaustive search tries every limit from 1 to n. On an instance that the claim is
	// not about, it is inconclusive.
	AnyHops bool
	Weights Weights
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
	// classic keeps the search to the paper's problem, though Check takes more.
	classic bool
	// prunedFrom is the n from which the exhaustive search takes [cases.LocalOptima], or 0.
	prunedFrom int
	// step leads samples to local optima.
	step func(check.Case) (check.Case, bool)
	// A claim about one family is checked on its instances of these sizes.
	family func(n int) *problem.Instance
	member func(*problem.Instance) bool
	sizes  []int
}

// Weights say which weights a claim is about.
type Weights string

// The kinds of weights.
const (
	// TwoWeights, the default, are 1 and α.
	TwoWeights Weights = check.TwoWeights
	// MetricWeights keep the triangle inequality. The exhaustive search takes them
	// from 1, 2, 3 and 4.
	MetricWeights Weights = check.MetricWeights
	// AnyWeights may also be 0 or forbidden. The exhaustive search takes them from 1, 2
	// and 10.
	AnyWeights Weights = check.AnyWeights
)

// outside says why the claim cannot be checked on c's instance, or returns "".
func (c Claim) outside(of check.Case) string {
	why := check.Outside(of, c.AnyHops, string(c.Weights))
	if why == "" && c.member != nil && !c.member(of.Instance) {
		return "it is about one family"
	}
	return why
}

// searched returns the hops and weights that a search makes instances with.
func (c Claim) searched() (anyHops bool, weights Weights) {
	if c.classic {
		return false, TwoWeights
	}
	return c.AnyHops, c.Weights
}

// palette returns the weights of the exhaustive search, or nil for 1 and α.
func (c Claim) palette() []int64 {
	switch _, weights := c.searched(); {
	case weights == TwoWeights || c.Kind == Shapes:
		return nil
	case weights == MetricWeights:
		return cases.MetricPalette
	}
	return cases.AnyPalette
}

// listN returns the greatest size that the claim's cases can be listed for.
func (c Claim) listN() int {
	switch anyHops, _ := c.searched(); {
	case c.prunedFrom > 0:
		return family.MaxEveryN
	case c.palette() != nil:
		return min(kinds[c.Kind].listN, cases.MaxWeightedN)
	case anyHops && c.Kind == Trees:
		return kinds[SpanningTrees].listN
	}
	return min(kinds[c.Kind].listN, family.MaxEveryN)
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

func (c Claim) reach(o Options) Reach {
	own, usual := c.Quick, kinds[c.Kind].quick
	if o.Effort == Full {
		own, usual = c.Full, kinds[c.Kind].full
	}
	if c.palette() != nil { // there are far more such instances
		usual.ExhaustiveN = min(usual.ExhaustiveN, cases.MaxWeightedN-1)
	}
	return Reach{cmp.Or(o.ExhaustiveN, own.ExhaustiveN, usual.ExhaustiveN), cmp.Or(own.SampledN, usual.SampledN), cmp.Or(own.Samples, usual.Samples)}
}

func (c Claim) maxN() int { return cmp.Or(c.MaxN, kinds[c.Kind].maxN) }

func (c Claim) alphas() []int64 {
	if len(c.Alphas) == 0 {
		return paperAlpha
	}
	return c.Alphas
}

func (c Claim) validate(o Options) error {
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
	if c.Weights != TwoWeights && c.Weights != MetricWeights && c.Weights != AnyWeights {
		return fmt.Errorf("claim %s has the unknown weights %q", c.ID, c.Weights)
	}
	if _, known := kinds[c.Kind]; !known {
		return fmt.Errorf("claim %s has the unknown kind %q", c.ID, c.Kind)
	}
	for _, alpha := range c.Alphas {
		if _, err := problem.New(0, alpha, nil); err != nil {
			return fmt.Errorf("claim %s: %w", c.ID, err)
		}
	}
	switch r := c.reach(o); {
	case min(r.ExhaustiveN, r.SampledN, r.Samples) < 0:
		return fmt.Errorf("claim %s has a negative reach", c.ID)
	case r.ExhaustiveN > c.listN():
		return fmt.Errorf("claim %s: %s can be exhausted up to n = %d, not %d", c.ID, c.Kind, c.listN(), r.ExhaustiveN)
	}
	return nil
}
