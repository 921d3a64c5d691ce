package props

import (
	"cmp"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// A tally sums up outcomes. Tallies merge to the same total in any order, which
// is what makes a search independent of the number of workers.
type tally struct {
	job, checked      int64 // the job's number, and the calls of the check in it
	cases, nontrivial int64
	unproved          bool
	examples          []ranked
}

// A ranked example has a place in the order that defines "smallest": by n, then
// by the edges in its points, then by its cheap edges, then as it was searched.
type ranked struct {
	Example
	rank rank
}

type rank [5]int64

// check judges one case, which stands for that many.
func (t *tally) check(judge func(Case) Outcome, c check.Case, alike int64) {
	t.checked++
	t.cases += alike
	outcome := t.guarded(judge, Case(c))
	if outcome.Status != Trivial {
		t.nontrivial += alike
	}
	if outcome.Status == Tight || outcome.Status == Failed {
		edges := 0
		for _, x := range []*problem.EdgeSet{c.Point, c.Other} {
			if x != nil {
				edges += x.Size()
			}
		}
		t.keep(ranked{Example{Case(check.Sharing(c, nil)), outcome}, rank{int64(c.Instance.N()), int64(edges), int64(c.Instance.NumCheap()), t.job, t.checked}})
	}
}

// guarded makes a counterexample of a case on which the code under test panics.
func (t *tally) guarded(judge func(Case) Outcome, c Case) (outcome Outcome) {
	defer func() {
		switch cause := recover(); cause.(type) {
		case nil:
		case check.Unproved:
			t.unproved = true
		default:
			outcome = Failf("the check panicked: %v", cause)
		}
	}()
	return judge(c)
}

func (t *tally) keep(e ranked) {
	i := slices.IndexFunc(t.examples, func(old ranked) bool { return old.Status == e.Status && old.Label == e.Label })
	if i < 0 {
		t.examples = append(t.examples, e)
	} else if cmp.Or(cmp.Compare(t.examples[i].Ratio, e.Ratio), slices.Compare(e.rank[:], t.examples[i].rank[:])) < 0 {
		t.examples[i] = e
	}
}

func (t *tally) merge(other *tally) {
	t.cases += other.cases
	t.nontrivial += other.nontrivial
	t.unproved = t.unproved || other.unproved
	for _, e := range other.examples {
		t.keep(e)
	}
}

// with returns the examples that have the status, smallest first.
func (t *tally) with(status Status) []Example {
	var examples []Example
	bySize := func(a, b ranked) int {
		return cmp.Or(slices.Compare(a.rank[:3], b.rank[:3]), cmp.Compare(a.Label, b.Label))
	}
	for _, e := range slices.SortedFunc(slices.Values(t.examples), bySize) {
		if e.Status == status {
			examples = append(examples, e.Example)
		}
	}
	return examples
}

// lacks returns those of the labels that no example has.
func (t *tally) lacks(labels []string) []string {
	return slices.DeleteFunc(slices.Clone(labels), func(label string) bool {
		return slices.ContainsFunc(t.examples, func(e ranked) bool { return e.Label == label })
	})
}
