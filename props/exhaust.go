package props

import (
	"context"
	"iter"
	"slices"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
)

func (s *search) lister(n int) cases.Lister {
	switch {
	case s.claim.alike != nil:
		return cases.PairsAmong(s.claim.alike)
	case s.claim.Kind == Shapes && s.Instance != nil:
		return cases.EveryPoint(n)
	}
	return s.kind.every(n)
}

// every checks all cases of an instance.
func (s *search) every(list cases.Lister, c check.Case, t *tally) {
	ctx := check.Known(c).Context
	list(c, func(c check.Case) bool {
		t.check(s.claim.Check, c, 1)
		return t.checked%256 != 0 || ctx.Err() == nil
	})
}

// exhaust makes jobs of all cases of size n. Where an instance is little work, a job takes
// a group of them, or handing them out would cost more than checking them.
func (s *search) exhaust(ctx context.Context, n int) (iter.Seq[job], error) {
	groups, err := family.EveryGroup(n, s.claim.alphas()[0])
	light := s.claim.Kind == Instances || s.claim.Kind == Shapes
	if palette := s.claim.palette(); palette != nil {
		groups, light = cases.EveryWeighted(n, palette, s.claim.Weights == MetricWeights), true
	}
	list := s.lister(n)
	checkAll := func(c check.Case, t *tally) { s.every(list, c, t) }
	if s.claim.prunedFrom > 0 && n >= s.claim.prunedFrom {
		checkAll, light = s.everyLocalOptimum, true
	}
	jobOf := func(instances iter.Seq[*problem.Instance]) job {
		return func(t *tally) {
			for in := range instances {
				s.atEachHopLimit(ctx, in, func(c check.Case) { checkAll(c, t) })
			}
		}
	}
	return func(yield func(job) bool) {
		for group := range groups {
			if light {
				if !yield(jobOf(group)) {
					return
				}
				continue
			}
			for in := range group {
				if !yield(jobOf(slices.Values([]*problem.Instance{in}))) {
					return
				}
			}
		}
	}, err
}

// atEachHopLimit gives visit the bare case of the instance, at each limit that is searched.
func (s *search) atEachHopLimit(ctx context.Context, in *problem.Instance, visit func(check.Case)) {
	least, most := problem.DefaultHops, problem.DefaultHops
	if anyHops, _ := s.claim.searched(); anyHops {
		least, most = 1, in.N()
	}
	for hops := least; hops <= most && ctx.Err() == nil; hops++ {
		limited, _ := in.WithHops(hops) // each is valid
		c := (&check.Facts{Instance: limited, Context: ctx}).Case()
		if s.claim.Kind == Runs {
			c.Seed = seed.Derive(s.Seed, s.claim.ID, in.String()) % 1e9
		}
		visit(c)
	}
}

// everyLocalOptimum counts all trees of an instance, but checks only those that stand for
// its local optima. The others are trivial.
func (s *search) everyLocalOptimum(c check.Case, t *tally) {
	before := t.cases
	for tree, alike := range cases.LocalOptima(c.Instance) {
		c.Tree = tree
		t.check(s.claim.Check, c, alike)
	}
	t.cases = before + cases.CountTrees(c.Instance.N())
}
