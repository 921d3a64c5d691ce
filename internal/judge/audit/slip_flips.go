package audit

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/twohop/twohop/solver"
)

// A slip is a mistake that people often make. The functions that name one are for an
// implementation that has been refuted. They return "" if no slip fits, and have no
// part in a verdict.

// A law is a distribution of the number of flips, k, in a point of an instance of size n.
type law struct {
	slip   string
	chance func(n, bits, k int) float64
	// handicap is added to the misfit of a law that is one of many alike.
	handicap float64
}

func binomial(bits, k int, rate float64) float64 {
	if rate >= 1 {
		return oneIf(k == bits)
	}
	return distuv.Binomial{N: float64(bits), P: rate}.Prob(float64(k))
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

func standard(_, bits, k int) float64 { return binomial(bits, k, 1/float64(bits)) }

// laws lists standard bit mutation first, and then what is mistaken for it.
func laws(a solver.Algorithm) []law {
	list, b := []law{{chance: standard}}, "m"
	if a == solver.VertexEA {
		b = "n"
	}
	add := func(slip string, chance func(n, bits, k int) float64) {
		list = append(list, law{slip: slip, chance: chance})
	}
	rate := func(text string, of func(n, bits float64) float64) {
		add(fmt.Sprintf("the rate looks like %s, not 1/%s", text, b), func(n, bits, k int) float64 {
			return binomial(bits, k, of(float64(n), float64(bits)))
		})
	}
	rate("2/"+b, func(_, bits float64) float64 { return 2 / bits })
	rate("3/"+b, func(_, bits float64) float64 { return 3 / bits })
	rate("1/(2"+b+")", func(_, bits float64) float64 { return 0.5 / bits })
	rate("1/n", func(n, _ float64) float64 { return 1 / n })
	rate("1/m", func(n, _ float64) float64 { return 2 / (n * (n + 1)) })
	rate("1/n²", func(n, _ float64) float64 { return 1 / (n * n) })
	for i, words := range []string{"one bit flips", "two bits flip", "three bits flip"} {
		add("the number of flips looks fixed: exactly "+words, func(_, _, k int) float64 { return oneIf(k == i+1) })
	}
	add("one bit flips or two, as in randomised local search", func(_, _, k int) float64 { return oneIf(k == 1 || k == 2) / 2 })
	add(resampling, func(n, bits, k int) float64 { return oneIf(k > 0) * standard(n, bits, k) / (1 - standard(n, bits, 0)) })
	add("one bit is forced to flip when none did, but an offspring may equal its parent", func(n, bits, k int) float64 {
		return oneIf(k > 0)*standard(n, bits, k) + oneIf(k == 1)*standard(n, bits, 0)
	})
	for _, off := range []float64{1, -1} {
		rate(fmt.Sprintf("1/(%s%+g)", b, off), func(_, bits float64) float64 { return 1 / (bits + off) })
		list[len(list)-1].handicap = 10
	}
	for _, constant := range []float64{0.01, 0.05, 0.1, 0.2, 0.5} {
		rate(fmt.Sprint("a constant ", constant), func(_, _ float64) float64 { return constant })
		list[len(list)-1].handicap = 5
	}
	for twentieths := 1.0; twentieths <= 100; twentieths++ {
		rate(fmt.Sprintf("about %g/%s", twentieths/20, b), func(_, bits float64) float64 { return twentieths / 20 / bits })
		list[len(list)-1].handicap = 10
	}
	return list
}

const resampling = "it looks like resampling until a bit flips, but an offspring may equal its parent"

// doubtRate is the error rate at which counts are said not to fit a slip.
const doubtRate = 1e-2

// bestLaw returns the law whose counts fit best, and false if they do not fit.
func bestLaw(candidates []law, countsUnder func(law) []cell) (best law, fits bool) {
	least := math.Inf(1)
	for _, l := range candidates {
		misfit, counts := l.handicap, tally[int]{}
		for i, c := range countsUnder(l) {
			// The deviance of a Poisson count.
			if misfit += c.expected - c.observed; c.observed > 0 {
				misfit += c.observed * math.Log(c.observed/c.expected)
			}
			counts.add(i, c)
		}
		if misfit < least {
			best, least, fits = l, misfit, counts.fit()
		}
	}
	return best, fits
}

func (t tally[K]) fit() bool { return t.judge(doubtRate, func(K) string { return "" }) == nil }

// A Litter is the offspring that a mutation operator made of one parent, at size N.
type Litter struct {
	N         int
	Parent    []bool
	Offspring [][]bool
}

// MutationSlip names the slip behind the litters. Two sizes tell more slips apart.
func MutationSlip(a solver.Algorithm, litters ...Litter) string {
	last := litters[len(litters)-1]
	if !slices.ContainsFunc(last.Offspring, func(y []bool) bool { return distance(y, last.Offspring[0]) > 0 }) {
		return "all the offspring are the same: they may share one list, or the generator is seeded for each"
	}
	for _, l := range litters {
		if bit := stuckEnd(l); bit >= 0 {
			return fmt.Sprintf("bit %d of %d never flips, counting from 0", bit, len(l.Parent))
		}
	}
	if l, fits := fitFlips(a, litters, func(l Litter, _ int) []bool { return l.Parent }); fits {
		return l.slip
	}
	previous := func(l Litter, i int) []bool {
		if i == 0 {
			return l.Parent
		}
		return l.Offspring[i-1]
	}
	if l, fits := fitFlips(a, litters, previous); fits && l.slip == "" {
		return "each offspring is made from the one before it: the parent is changed in place"
	}
	return ""
}

// stuckEnd returns the first or the last bit if it never flips while the other often
// does, and otherwise -1.
func stuckEnd(l Litter) int {
	ends, flips := [2]int{0, len(l.Parent) - 1}, [2]int{}
	for _, y := range l.Offspring {
		for i, bit := range ends {
			flips[i] += distance(y[bit:bit+1], l.Parent[bit:bit+1])
		}
	}
	if i := slices.Index(flips[:], 0); i >= 0 && flips[1-i] > 20 {
		return ends[i]
	}
	return -1
}

func fitFlips(a solver.Algorithm, litters []Litter, parentOf func(l Litter, i int) []bool) (law, bool) {
	var seen [][]float64
	for _, litter := range litters {
		byFlips := make([]float64, len(litter.Parent)+1)
		for i, y := range litter.Offspring {
			byFlips[distance(parentOf(litter, i), y)]++
		}
		seen = append(seen, byFlips)
	}
	return bestLaw(laws(a), func(l law) (counts []cell) {
		for i, litter := range litters {
			for k, observed := range seen[i] {
				counts = append(counts, cell{observed, float64(len(litter.Offspring)) * l.chance(litter.N, len(litter.Parent), k)})
			}
		}
		return counts
	})
}

func distance(x, y []bool) (flips int) {
	for i := range x {
		if x[i] != y[i] {
			flips++
		}
	}
	return flips
}
