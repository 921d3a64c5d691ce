package audit

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// MutationErrorRate bounds the chance that Mutation rejects a correct operator.
const MutationErrorRate = 1e-10

// Mutation hands mutate a copy of x, samples times. It compares the number of
// flips, and the flips of each bit and each pair of bits, with those of standard
// bit mutation. x must have at least two bits.
func Mutation(mutate func([]bool, *rand.Rand) []bool, x []bool, samples int, rng *rand.Rand) error {
	m := len(x)
	byCount, together := make([]float64, m+1), make([]float64, m*m)
	var flips []int
	for range samples {
		y := mutate(slices.Clone(x), rng)
		if len(y) != m {
			return fmt.Errorf("a parent of %d bits has an offspring of %d", m, len(y))
		}
		flips = flips[:0]
		for i := range y {
			if y[i] != x[i] {
				flips = append(flips, i)
				for _, earlier := range flips {
					together[earlier*m+i]++
				}
			}
		}
		byCount[len(flips)]++
	}

	p, trials := 1/float64(m), float64(samples)
	counts, singles, pairs := tally[int]{}, tally[int]{}, tally[[2]int]{}
	for k, seen := range byCount {
		counts.add(k, cell{seen, trials * distuv.Binomial{N: float64(m), P: p}.Prob(float64(k))})
	}
	for j := range m {
		singles.add(j, cell{together[j*m+j], trials * p})
		for i := range j {
			pairs.add([2]int{i, j}, cell{together[i*m+j], trials * p * p})
		}
	}
	const share = MutationErrorRate / 3
	return cmp.Or(
		counts.judge(share, func(k int) string { return fmt.Sprintf("offspring with %d of %d bits flipped", k, m) }),
		singles.judge(share, func(i int) string { return fmt.Sprintf("flips of bit %d of %d", i, m) }),
		pairs.judge(share, func(k [2]int) string { return fmt.Sprintf("flips of bits %d and %d of %d together", k[0], k[1], m) }),
	)
}
