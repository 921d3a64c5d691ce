package setcover

import (
	"math"
	"math/rand/v2"
)

// An annealer looks for small covers by simulated annealing. Each set taken costs
// 1, and so does each element left open, which one more set would cover. A sweep
// offers every set in turn to come or go. That takes constant time a set, in the
// order of memory, and improves all of a large problem at once.
type annealer struct {
	choice
	rng *rand.PCG
	// A cooling has so many sweeps, of which some are done.
	sweeps, done int64
}

func newAnnealer(p *Problem, cover []int32, rng *rand.PCG) *annealer {
	return &annealer{choice: newChoice(p, cover), rng: rng, sweeps: 8}
}

// cool finishes one cooling, unless the meter stops. Each is half as long again as
// the last, and starts too cold to melt all that the last has built.
func (a *annealer) cool(m *meter) bool {
	// A move that costs 1 is made once in so many times.
	const hot, cold = 80, 6000
	for a.done < a.sweeps {
		x := a.done << 10 / a.sweeps
		a.sweep(uint64(hot + (cold-hot)*x*x*x>>30))
		if a.done++; !m.spend(a.Entries() + 3*a.Sets()) {
			return false
		}
	}
	a.sweeps, a.done = a.sweeps+a.sweeps/2, 0
	return true
}

func (a *annealer) sweep(rarity uint64) {
	chance := [...]uint64{1: math.MaxUint64 / rarity, 2: math.MaxUint64 / rarity / rarity}
	start, items, times := a.members.start, a.members.items, a.times
	for s, taken := range a.taken {
		// alone counts the members that no other set covers.
		own, alone := int32(taken), int32(0)
		for _, e := range items[start[s]:start[s+1]] {
			if times[e] == own {
				alone++
			}
		}
		if cost := (alone - 1) * (2*own - 1); cost <= 0 || int(cost) < len(chance) && a.rng.Uint64() < chance[cost] {
			a.flip(int32(s))
		}
	}
}
