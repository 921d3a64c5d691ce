package examine

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/solver"
)

func (e *examiner) mutation() (held string) {
	// The largest size has 66 bits, more than a word. At the telling one no two usual
	// rates are the same.
	sizes, telling := []int{2, 3, 4, 5, 7, 11}, 8
	if e.Algorithm == solver.VertexEA {
		sizes = []int{2, 3, 6, 10, 28, 66}
	}
	offspring := 0
	for _, n := range sizes {
		// One request must show a failure, and must not come near the timeout.
		bits := e.bits(n)
		count := min(e.scaled(min(10_000, 100_000/bits)), 500_000/bits)
		for i := 0; i < 2+e.scaled(1) && !e.over(); i++ {
			parent, seed := make([]bool, bits), e.rng.Uint64()
			for bit := range parent { // zeros, ones, and then any
				parent[bit] = i == 1 || i > 1 && e.rng.IntN(2) == 0
			}
			litter := e.litter(n, parent, count, seed)
			if offspring += count; e.refutedByLitter(litter) {
				e.shrinkLitter(n, parent, count, seed)
				if other := e.litter(telling, make([]bool, e.bits(telling)), 4000, e.rng.Uint64()); e.err == nil {
					e.Slip = audit.MutationSlip(e.Algorithm, litter, other)
				}
			}
		}
	}
	n := sizes[2]
	again := func() [][]bool { return e.litter(n, make([]bool, e.bits(n)), 20, e.Seed).Offspring }
	if !slices.EqualFunc(again(), again(), slices.Equal) && e.err == nil {
		e.Notes = append(e.Notes, seedIgnored)
	}
	return fmt.Sprintf("%d offspring of %d to %d bits", offspring, e.bits(sizes[0]), e.bits(slices.Max(sizes)))
}

func (e *examiner) litter(n int, parent []bool, count int, seed uint64) audit.Litter {
	offspring, _ := ask(e, n, func() ([][]bool, error) {
		return e.program.Mutate(e.ctx, e.Algorithm, e.plainInstance(n), parent, count, seed)
	})
	return audit.Litter{N: n, Parent: parent, Offspring: offspring}
}

func (e *examiner) refutedByLitter(l audit.Litter) bool {
	if e.err != nil {
		return false
	}
	next := -1
	replay := func([]bool, *rand.Rand) []bool {
		next++
		return l.Offspring[next]
	}
	if !e.refutedBy(audit.Mutation(replay, l.Parent, len(l.Offspring), nil), e.plainInstance(l.N)) {
		return false
	}
	e.Instance, e.Message = fmt.Sprintf("n=%d", l.N), fmt.Sprintf("among %d offspring, %s", len(l.Offspring), e.Message)
	return true
}

// shrinkLitter halves the count for as long as the failure stays beyond chance.
func (e *examiner) shrinkLitter(n int, parent []bool, count int, seed uint64) {
	for count /= 2; count > 0 && e.refutedByLitter(e.litter(n, parent, count, seed)); {
		count /= 2
	}
}
