package listing

import (
	"cmp"
	"fmt"
	"math"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

const weightAdvice = "pass --unweighted to make every listed edge cheap, or --cheap-up-to X to set a threshold"

// A weighing is what the weights of a file come to.
type weighing struct {
	cheapUpTo float64
	alpha     int64 // 0 if the weights do not say
	alphaLine int
	// own says why the weights are the file's own, not 1 and α, or is "".
	own     string
	ownLine int
	mixed   bool // the weights are not all the same, so a pair may have two
	heavy   bool // some listed edge is not cheap
}

// weigh takes the weights as 1 and one whole number above 1 if they are, unless an
// option says how to take them.
func (g *Graph) weigh() weighing {
	o := g.Options
	if o.Unweighted {
		if !g.weighted && g.places == nil {
			g.src.NoteAt(0, "--unweighted has no effect, for no edge has a weight")
		}
		return weighing{cheapUpTo: math.Inf(1)}
	}
	w := weighing{cheapUpTo: 1}
	if o.CheapUpTo != nil {
		w.cheapUpTo = *o.CheapUpTo
	} else if g.places != nil || g.Mark != nil && g.Mark.decimals >= 0 {
		w.own, w.ownLine = "the weights are the file's own", g.markLine
	}
	weighted, bareLine, first := false, 0, NoWeight
	for e, weight := range g.edges() {
		if weight == NoWeight {
			bareLine, weight = cmp.Or(bareLine, int(e.line)), 1
		} else {
			weighted = true
		}
		if first == NoWeight {
			first = weight
		}
		w.mixed, w.heavy = w.mixed || weight != first, w.heavy || weight > w.cheapUpTo
		switch {
		case o.CheapUpTo != nil || weight == 1 || w.alpha != 0 && weight == float64(w.alpha):
		case weight < 0:
			g.src.Fail(int(e.line), "weight %s is negative; mend it, or %s", Spell(weight), weightAdvice)
			return w
		case w.own != "":
		case weight < 2 || weight > problem.MaxAlpha || weight != math.Trunc(weight):
			w.own, w.ownLine = fmt.Sprintf("weight %s is neither 1 nor a whole number from 2 to %d", Spell(weight), problem.MaxAlpha), int(e.line)
		case w.alpha != 0:
			w.own, w.ownLine = fmt.Sprintf("weight %s is neither 1 nor %d, the heavy weight on line %d", Spell(weight), w.alpha, w.alphaLine), int(e.line)
		default:
			w.alpha, w.alphaLine = int64(weight), int(e.line)
		}
	}
	if g.sought {
		g.src.NoteAt(0, "the weights are taken from %s, which alone holds numbers", text.Quote(g.WeightKey))
	}
	switch {
	case o.WeightColumn != "" && g.WeightKey == "":
		g.src.Fail(0, "no column or attribute %s gives an edge a weight; leave --weight-column out, or mend it", text.Quote(o.WeightColumn))
	case o.CheapUpTo != nil && !weighted && bareLine != 0:
		g.src.Fail(bareLine, "no edge has a weight that --cheap-up-to could compare; leave it out to make every listed edge cheap")
	case o.CheapUpTo != nil && !weighted && g.places == nil:
		g.src.NoteAt(0, "--cheap-up-to has no effect, for the file lists no edge")
	case o.CheapUpTo != nil && bareLine != 0 && (g.sought || o.WeightColumn != ""):
		g.src.Fail(bareLine, "the edge has no number for %s that --cheap-up-to could compare; give it one, or delete the edge", text.Quote(g.WeightKey))
	case w.own == "":
		if bareLine != 0 && weighted {
			g.src.NoteAt(bareLine, "an edge with no weight is taken to weigh 1")
		}
		return w
	case bareLine != 0:
		g.src.Fail(bareLine, "the edge has no weight, or NaN or NA for one, while others have weights of their own; mend it, or %s", weightAdvice)
	case g.NaNLine != 0 && o.Missing == "":
		g.src.Fail(g.NaNLine, "an entry is NaN, which is no weight; mend it, or say what such pairs weigh with --missing never, --missing path or --missing W")
	case g.inexactLine != 0:
		g.src.Fail(g.inexactLine, "a weight has more than 15 digits, which cannot be kept exactly, and whose sums may overflow; round it")
	}
	w.alpha = 0
	return w
}

func (w weighing) cheap(weight float64) bool { return orOne(weight) <= w.cheapUpTo }

// value returns what a listed edge weighs in the instance.
func (w weighing) value(weight float64, alpha int64) float64 {
	switch {
	case w.own != "":
		return weight
	case w.cheap(weight):
		return 1
	}
	return float64(alpha)
}

// agree reports whether two weights for one pair give the same instance.
func (w weighing) agree(a, b float64) bool {
	if w.own != "" {
		return a == b || decimalOf(a) == decimalOf(b)
	}
	return w.cheap(a) == w.cheap(b)
}

func orOne(weight float64) float64 {
	if weight == NoWeight {
		return 1
	}
	return weight
}

// checkPairs refuses a pair that has two weights, and returns the number of
// different pairs. The edges must be renumbered, with u ≤ v. Sorting them by u
// into buckets keeps this linear.
func (g *Graph) checkPairs(names []string, w weighing) int {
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
			if int(firstAt[e.v]) <= start {
				firstAt[e.v] = int32(i + 1)
				pairs++
			} else if earlier := ends[firstAt[e.v]-1]; !w.agree(earlier.weight, e.weight) {
				where := fmt.Sprintf("on line %d", earlier.line)
				if e.line == 0 { // a matrix's zeros have none
					e, earlier, where = earlier, e, "in the other direction"
				}
				g.src.Fail(int(e.line), "the pair %s, %s weighs %s here and %s %s", text.Quote(names[u]), text.Quote(names[e.v]), Spell(e.weight), Spell(earlier.weight), where)
				return 0
			}
		}
		start = next[u]
	}
	return pairs
}
