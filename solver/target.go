package solver

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
)

// A Target is the quality at which a run stops. The zero Target is never met.
type Target struct {
	// The ratio to the optimum, in lowest terms; 1/0 admits any feasible tree.
	num, den int64
}

// Feasible returns the target that any feasible tree meets.
func Feasible() Target { return Target{1, 0} }

// Optimum returns the target that only a cheapest tree meets.
func Optimum() Target { return Target{1, 1} }

// ThreeHalves returns the paper's target: a cost of at most 3/2 of the optimum.
func ThreeHalves() Target { return Target{3, 2} }

// ParseTarget reads "feasible", "optimum", or a ratio of at least 1, written as
// in "3/2" or "1.25".
func ParseTarget(text string) (Target, error) {
	switch text {
	case "feasible":
		return Feasible(), nil
	case "optimum":
		return Optimum(), nil
	}
	num, den, isFraction := strings.Cut(text, "/")
	if !isFraction {
		den = "1"
	}
	p, q := decimal(num), decimal(den)
	if p == nil || q == nil || q.Sign() == 0 {
		return Target{}, fmt.Errorf("unknown target %q; want feasible, optimum or a ratio such as 3/2%s", text, suggest.Hint(text, []string{"feasible", "optimum"}))
	}
	if p.Cmp(q) < 0 {
		return Target{}, fmt.Errorf("target %s is below 1, so no tree can meet it", text)
	}
	if p.Quo(p, q); !p.Num().IsInt64() {
		return Target{}, fmt.Errorf("target %s has too many digits", text)
	}
	return Target{p.Num().Int64(), p.Denom().Int64()}, nil
}

// decimal reads digits with at most one point, and returns nil for other text.
func decimal(text string) *big.Rat {
	if strings.Trim(text, "0123456789.") != "" {
		return nil
	}
	r, _ := new(big.Rat).SetString(text)
	return r
}

// String returns the text that [ParseTarget] reads, or "none" for the zero Target.
func (t Target) String() string {
	switch t {
	case Target{}:
		return "none"
	case Feasible():
		return "feasible"
	case Optimum():
		return "optimum"
	}
	return big.NewRat(t.num, t.den).RatString()
}

// NeedsOptimum reports whether the target is measured against the optimum.
func (t Target) NeedsOptimum() bool { return t.den != 0 }

// check reports an instance on which no tree meets t, and an optimum that t needs
// and that cannot be the instance's, as when it was left out.
func (t Target) check(in *problem.Instance, optimum int64) error {
	if t != (Target{}) && in.Forbids() {
		if _, err := in.ShallowTree(); err != nil {
			return err
		}
	}
	if !t.NeedsOptimum() {
		return nil
	}
	least, most := int64(in.N()), in.Heaviest()*int64(in.N())
	if in.Forbids() {
		most = in.Heaviest() - 1
	}
	if !in.TwoValued() {
		least = 0
		// A better bound would take a look at every pair in every run.
		for v := 1; v <= in.N() && least == 0 && optimum <= 0; v++ {
			least = lightestAt(in, v)
		}
	}
	if optimum < least || optimum > most {
		return fmt.Errorf("target %s needs the optimum, which lies between %d and %d, but Optimum is %d", t, least, most, optimum)
	}
	return nil
}

func lightestAt(in *problem.Instance, v int) int64 {
	lightest := in.Weight(problem.Root, v)
	for u := 1; u <= in.N() && lightest > 0; u++ {
		if u != v {
			lightest = min(lightest, in.Weight(u, v))
		}
	}
	return lightest
}

// MaxCost returns the greatest cost of a tree that meets the target, computed in
// integers. For the zero Target it is -1.
func (t Target) MaxCost(optimum int64) int64 {
	switch t {
	case Target{}:
		return -1
	case Feasible():
		return math.MaxInt64
	}
	cost := big.NewInt(optimum)
	if cost.Quo(cost.Mul(cost, big.NewInt(t.num)), big.NewInt(t.den)); !cost.IsInt64() {
		return math.MaxInt64
	}
	return cost.Int64()
}
