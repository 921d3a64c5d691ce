package listing

import (
	"cmp"
	"math"
	"strconv"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

const weightAdvice = "pass --unweighted to make every listed edge cheap, or --cheap-up-to X to set a threshold"

// A weighing is what the weights of a file come to.
type weighing struct {
	cheapUpTo float64
	alpha     int64 // 0 if the weights do not say
	alphaLine int
	mixed     bool // the weights are not all the same, so a pair may have two
}

// weigh applies the rule that weights are 1 and one whole number above 1, unless
// an option says how to take them.
func (g *Graph) weigh() weighing {
	o := g.Options
	if o.Unweighted {
		return weighing{cheapUpTo: math.Inf(1)}
	}
	w := weighing{cheapUpTo: 1}
	var weighted bool
	var bareLine int
	var first float64
	seen := false
	for e, weight := range g.edges() {
		if e.u == e.v || !g.src.OK() {
			continue
		}
		if weight == NoWeight {
			bareLine, weight = cmp.Or(bareLine, int(e.line)), 1
		} else {
			weighted = true
		}
		if !seen {
			seen, first = true, weight
		}
		w.mixed = w.mixed || weight != first
		switch {
		case o.CheapUpTo != nil || weight == 1 || w.alpha != 0 && weight == float64(w.alpha):
		case weight < 2 || weight > problem.MaxAlpha || weight != math.Trunc(weight):
			g.src.Fail(int(e.line), "weight %s is neither 1 nor a whole number from 2 to %d; %s", spell(weight), problem.MaxAlpha, weightAdvice)
		case w.alpha != 0:
			g.src.Fail(int(e.line), "weight %s is neither 1 nor %d, the heavy weight on line %d; %s", spell(weight), w.alpha, w.alphaLine, weightAdvice)
		default:
			w.alpha, w.alphaLine = int64(weight), int(e.line)
		}
	}
	if o.CheapUpTo != nil {
		w.cheapUpTo = *o.CheapUpTo
	}
	if bareLine != 0 && (weighted || o.CheapUpTo != nil) {
		g.src.NoteAt(bareLine, "an edge with no weight is taken to weigh 1")
	}
	return w
}

func (w weighing) cheap(weight float64) bool { return orOne(weight) <= w.cheapUpTo }

func orOne(weight float64) float64 {
	if weight == NoWeight {
		return 1
	}
	return weight
}

func spell(weight float64) string {
	if weight == math.Trunc(weight) && math.Abs(weight) < 1e15 {
		return strconv.FormatFloat(weight, 'f', 0, 64)
	}
	return strconv.FormatFloat(weight, 'g', -1, 64)
}

// checkPairs refuses a pair that has two weights, and returns the number of
// different pairs. The edges must be renumbered, with u ≤ v. Sorting them by u
// into buckets keeps this linear.
func (g *Graph) checkPairs(names []string, compare bool) int {
	type end struct {
		v, line int32
		weight  float64
	}
	next := make([]int, len(names)+1)
	for e := range g.edges() {
		next[e.u+1]++
	}
	for u := range names {
		next[u+1] += next[u]
	}
	ends := make([]end, next[len(names)])
	for e, weight := range g.edges() {
		ends[next[e.u]] = end{int32(e.v), e.line, orOne(weight)}
		next[e.u]++
	}

	pairs, start := 0, 0
	firstAt := make([]int32, len(names)) // 1 + the place in ends where v first stands in a bucket
	for u := range names {
		for i := start; i < next[u]; i++ {
			e := ends[i]
			if int(e.v) == u {
				continue
			}
			if int(firstAt[e.v]) <= start {
				firstAt[e.v] = int32(i + 1)
				pairs++
			} else if earlier := ends[firstAt[e.v]-1]; compare && earlier.weight != e.weight {
				g.src.Fail(int(e.line), "the pair %s, %s weighs %s here and %s on line %d",
					text.Quote(names[u]), text.Quote(names[e.v]), spell(e.weight), spell(earlier.weight), earlier.line)
			}
		}
		start = next[u]
	}
	return pairs
}
