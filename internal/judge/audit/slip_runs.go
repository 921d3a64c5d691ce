package audit

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

const strictSlip = "it looks like < for ≤: an offspring that ties with a member must replace it"

// RunSlip makes some thousands of short runs on a small instance, while the
// implementation is alive, and names the slip that they show.
func RunSlip(a solver.Algorithm, in *problem.Instance, run solver.Runner, alive func() bool, rng *rand.Rand) string {
	// With one member there is no parent to choose, so those stays show the rest.
	l := landscape.New(a, in)
	alone, several := newCensus(l), newCensus(l)
	record := func(s stay) {
		if len(s.members) == 1 {
			alone.record(s)
		} else {
			several.record(s)
		}
	}
	var wrongStep string
	watched := func(in *problem.Instance, start solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
		first, _ := l.Pack(start)
		run(in, start, budget, rng, func(evaluations int64, parent solver.Point, population []solver.Point) {
			wrongStep = cmp.Or(wrongStep, stepSlip(l, first, evaluations, population))
			report(evaluations, parent, population)
		})
	}
	followed := func(runs int, draw func() (landscape.Point, int64)) bool {
		for i := 0; i < runs && alive(); i++ {
			if start, budget := draw(); follow(l, in, watched, start, budget, rng, record) != nil {
				return false
			}
		}
		return true
	}

	// Nearly every offspring of the worst point is accepted, which shows the mutation bare.
	// From other starts, a run that counts only its changes might never end.
	worst, _ := l.Pack(Worst(a, in.N()))
	if !followed(3000, func() (landscape.Point, int64) { return worst, 2 }) {
		return wrongStep
	}
	if found, fits := alone.law(a); fits && found.slip != "" && found.handicap == 0 {
		return found.slip
	}
	starts := alone.starts(rng)
	if !followed(1500, func() (landscape.Point, int64) {
		return starts[rng.IntN(len(starts))], 2 + rng.Int64N(int64(12*l.Bits()))
	}) {
		return wrongStep
	}
	slip, sound := alone.slip(a)
	if sound && several.favoursAParent() {
		return "the choice of parent looks biased: each member must be as likely as any other"
	}
	return slip
}

// stepSlip names what a single report shows.
func stepSlip(l *landscape.Landscape, start landscape.Point, evaluations int64, population []solver.Point) string {
	var classes []*landscape.Class
	for _, member := range population {
		x, _ := l.Pack(member)
		if evaluations == 0 || evaluations == 1 && x != start {
			return "the start, which is evaluation 1, or an offspring is not counted"
		}
		if slices.Contains(classes, l.ClassOf(x)) {
			return strictSlip
		}
		classes = append(classes, l.ClassOf(x))
	}
	return ""
}

// law returns the law of mutation that fits the changes best.
func (c *census) law(a solver.Algorithm) (law, bool) {
	flips := c.pool().flips
	l, fits := bestLaw(laws(a), func(l law) (counts []cell) {
		for k := 1; k <= c.maxFlips; k++ {
			count := flips[uint8(k)]
			counts = append(counts, cell{count.observed, count.expected * l.chance(c.N, c.Bits(), k) / standard(c.N, c.Bits(), k)})
		}
		return counts
	})
	if l.slip == resampling { // in a run the two are one
		l.slip = "offspring that equal their parent are not counted, or there is resampling until a bit flips"
	}
	return l, fits && c.compared > 0
}

// slip takes the stays with one member. They are sound if they fit the paper's chain.
func (c *census) slip(a solver.Algorithm) (slip string, sound bool) {
	if c.compared == 0 {
		return "no change of the population is reported", false
	}
	p, byTie := c.pool(), tally[bool]{}
	for k, count := range p.classes {
		byTie.add(k.tie, count)
	}
	if ties := byTie[true]; ties.observed == 0 && ties.expected > 10 {
		return strictSlip, false
	}
	if l, fits := c.law(a); fits && (l.slip != "" || p.classes.fit()) {
		return l.slip, l.slip == ""
	}
	seen, expected := byTie[true].observed+byTie[false].observed, byTie[true].expected+byTie[false].expected
	if seen > 1.1*expected {
		return fmt.Sprintf("changes come %.1f times as often as they should, as if some offspring, such as the rejected, are not counted", seen/expected), false
	}
	return "", false
}

// favoursAParent reports whether some member has more offspring than its share. Other
// faults of selection only reject too many.
func (c *census) favoursAParent() bool {
	p := c.pool()
	return inExcess(c.places.tally()) || inExcess(p.choices) || inExcess(p.levels)
}

func inExcess[K comparable](t tally[K]) bool {
	excess := tally[K]{}
	for key, count := range t {
		excess.add(key, cell{max(count.observed, count.expected), count.expected})
	}
	return !excess.fit()
}
