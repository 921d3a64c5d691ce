package flips

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sort"
)

// A Law is a mutation of the strings of one length. Its methods take the number of
// ones in the parent. Where they take given bits, those are at most one 1 and one 0
// that the parent has. Goroutines must not share a Law.
type Law struct {
	kind      *Kind
	parameter float64
	bits      int

	tables map[int]*table // by the number of ones
	last   *table
	err    error
}

// A table is the mixture for one parent, ready for drawing.
type table struct {
	Mixture
	parent Count
	parts  []Part // the first ones, which are drawn most
	// sums[a][b][i] adds up the weights of the first (i+1)·stride parts, each times
	// its chance to flip a given ones and b given zeros. It is made on demand.
	sums   [2][2][]float64
	stride int
}

// These bound the memory of a Law.
const (
	maxTables = 1 << 14
	maxParts  = 1 << 10
	maxSums   = 1 << 16
)

// NewLaw returns the law of a mutation on strings of at least one bit.
func NewLaw(kind *Kind, parameter float64, bits int) *Law {
	return &Law{kind: kind, parameter: parameter, bits: bits, tables: map[int]*table{}}
}

// Err reports the first list of a user's that was no distribution. The law flips
// nothing for such a parent. A nil Law has no error.
func (l *Law) Err() error {
	if l == nil {
		return nil
	}
	return l.err
}

func (l *Law) parent(ones int) Count { return Count{ones, l.bits - ones} }

func (l *Law) table(ones int) *table {
	if l.last != nil && (l.kind.ByLength || l.last.parent.Ones == ones) {
		return l.last
	}
	if l.last = l.tables[ones]; l.last == nil {
		if len(l.tables) == maxTables {
			clear(l.tables)
		}
		l.last = l.newTable(l.parent(ones))
		l.tables[ones] = l.last
	}
	return l.last
}

func (l *Law) newTable(parent Count) *table {
	m := l.kind.Mixture(l.parameter, parent.Ones, parent.Zeros)
	if l.kind.listed {
		if err := checkListed(m, parent); err != nil {
			m = mixtureOf(Part{Weight: 1})
			if l.err == nil {
				l.err = fmt.Errorf("mutation %s, for a parent with %d ones and %d zeros: %w", l.kind.Name, parent.Ones, parent.Zeros, err)
			}
		}
	}
	t := &table{Mixture: m, parent: parent, parts: make([]Part, min(m.Parts, maxParts)), stride: 1 + m.Parts/maxSums}
	for i := range t.parts {
		t.parts[i] = m.Part(i)
	}
	return t
}

func (t *table) part(i int) Part {
	if i < len(t.parts) {
		return t.parts[i]
	}
	return t.Part(i)
}

func (t *table) weight(i int, given Count) float64 {
	p := t.part(i)
	return float64(p.Weight * p.includes(t.parent, given))
}

func (t *table) sumsFor(given Count) []float64 {
	sums := &t.sums[given.Ones][given.Zeros]
	if *sums == nil {
		sum := 0.0
		for i := range t.Parts {
			if sum += t.weight(i, given); (i+1)%t.stride == 0 || i+1 == t.Parts {
				*sums = append(*sums, sum)
			}
		}
	}
	return *sums
}

func (t *table) total(given Count) float64 {
	sums := t.sumsFor(given)
	return sums[len(sums)-1]
}

// pick draws a part, given that some bits flip.
func (t *table) pick(given Count, rng *rand.Rand) int {
	if t.Parts == 1 {
		return 0
	}
	sums, u := t.sumsFor(given), float64(rng.Float64()*t.total(given))
	block := sort.Search(len(sums)-1, func(i int) bool { return sums[i] > u })
	sum := 0.0
	if block > 0 {
		sum = sums[block-1]
	}
	i := block * t.stride
	for last := min(i+t.stride, t.Parts) - 1; i < last; i++ {
		if sum += t.weight(i, given); sum > u {
			break
		}
	}
	return i
}

// Includes returns the probability that the given bits flip, with or without others.
func (l *Law) Includes(ones int, given Count) float64 {
	if !l.parent(ones).holds(given) {
		return 0
	}
	t := l.table(ones)
	return t.total(given) / t.total(Count{})
}

// Draw returns how many of the other bits flip, given that the given ones do. That
// must be possible.
func (l *Law) Draw(ones int, given Count, rng *rand.Rand) Count {
	c, _ := l.DrawWithin(ones, given, l.bits, rng)
	return c
}

// DrawWithin is Draw for a caller that has no use for a count whose zeros exceed its
// ones by more than room. It reports false for those, without drawing them in full.
func (l *Law) DrawWithin(ones int, given Count, room int, rng *rand.Rand) (Count, bool) {
	t := l.table(ones)
	p := t.part(t.pick(given, rng))
	c := p.draw(l.parent(ones), given, max(room, 0), rng)
	return c, c.Zeros-c.Ones <= room
}

// Chance returns the probability that c.Ones ones and c.Zeros zeros flip, whichever
// they are.
func (l *Law) Chance(ones int, c Count) float64 {
	parent := l.parent(ones)
	if !parent.holds(c) {
		return 0
	}
	t, logWays, sum := l.table(ones), logChoose(parent.Ones, c.Ones)+logChoose(parent.Zeros, c.Zeros), 0.0
	for i := range t.Parts {
		p := t.part(i)
		sum += float64(p.Weight * p.chance(parent, c, logWays))
	}
	return sum / t.total(Count{})
}

// Swaps returns, for j from 0 up, the probability that j ones and j zeros flip. It
// goes at least to j = 1, and ends where no further term can change a float64 sum.
func (l *Law) Swaps(ones int) []float64 {
	parent, chances, sum := l.parent(ones), []float64{l.Chance(ones, Count{})}, 0.0
	for j := 1; j == 1 || parent.holds(Count{j, j}); j++ {
		if l.kind.ByLength && j > 1 {
			// Such a mutation is blind to the values, so no chance exceeds that of 2j
			// uniform bits. Where zeros outnumber ones four times, that falls with j.
			balanced := (&Part{Bits: 2 * j}).chance(parent, Count{j, j}, logChoose(parent.Ones, j)+logChoose(parent.Zeros, j))
			if parent.Zeros >= 4*ones && balanced < 0x1p-80*sum {
				break
			}
		}
		chances = append(chances, l.Chance(ones, Count{j, j}))
		sum += chances[j]
	}
	return chances
}

// Outcomes lists the counts that are possible, each once. It reports false for a
// mutation in which bits flip on their own, since there every count is.
func (l *Law) Outcomes(ones int) (outcomes []Count, few bool) {
	t, parent := l.table(ones), l.parent(ones)
	for i := range t.Parts {
		switch p := t.part(i); {
		case p.Weight == 0:
		case p.OneRate == 1 && p.ZeroRate == 1:
			outcomes = append(outcomes, parent)
		case p.byRate():
			return nil, false
		case p.Bits > 0:
			for a := max(p.Bits-parent.Zeros, 0); a <= min(p.Bits, ones); a++ {
				outcomes = append(outcomes, Count{a, p.Bits - a})
			}
		default:
			outcomes = append(outcomes, p.Exactly)
		}
	}
	slices.SortFunc(outcomes, func(c, d Count) int { return slices.Compare([]int{c.Ones, c.Zeros}, []int{d.Ones, d.Zeros}) })
	return slices.Compact(outcomes), true
}
