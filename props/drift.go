package props

import (
	"fmt"
	"math"
	"slices"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A standing is how far a population has come in a proof.
type standing struct {
	name             string // of the potential
	phase, potential int
	// promised counts the single flips of one member that must be accepted and
	// give a better standing.
	promised int
	// last says that potential 0 in this phase is a feasible point.
	last bool
}

type potential func(n int, population []*point, x *point) standing

// never is the value of a member that has no part in a potential.
const never = math.MaxInt

func least(population []*point, value func(*point) int) int {
	p := never
	for _, y := range population {
		p = min(p, value(y))
	}
	return p
}

// phase returns the standing in a phase whose potential is the least value of a
// member, and which promises that many flips of a member that attains it.
func phase(number int, name string, population []*point, x *point, value func(*point) int) standing {
	s := standing{name: name, phase: number, potential: least(population, value)}
	if value(x) == s.potential {
		s.promised = s.potential
	}
	return s
}

func (s standing) ending() standing {
	s.last = true
	return s
}

func (s standing) better(t standing) bool {
	return s.phase > t.phase || s.phase == t.phase && s.potential < t.potential
}

func (s standing) String() string { return fmt.Sprintf("%s is %d", s.name, s.potential) }

func driftClaim(theorem string, a solver.Algorithm, p potential, statement string) Claim {
	return Claim{
		ID:        "drift-" + theorem,
		Statement: statement,
		Place:     "proof of Theorem " + theorem,
		Kind:      Points,
		Alphas:    anyAlpha,
		Quick:     Reach{everyPointN, 10, 800},
		Full:      Reach{everyPointN, 14, 8_000},
		Check:     func(c Case) Outcome { return newDrift(c, a, p).check() },
	}
}

// A drift checks a proof's step on the populations that hold the case's point.
type drift struct {
	Case
	algorithm solver.Algorithm
	potential potential

	x     *point
	flips []*point // x with one bit flipped, by that bit
	// rivals are the other members and the offspring to try: on a small instance
	// one of each class, which stands for all points, and otherwise a sample.
	rivals []*point

	scratch []*point
}

func newDrift(c Case, a solver.Algorithm, p potential) *drift {
	c.known = c.facts()
	d := &drift{Case: c, algorithm: a, potential: p, flips: make([]*point, 0, c.Point.M())}
	if c.Instance.N() <= everyPointN {
		s, code := c.survey(a), bitsOf(c.Point)
		d.x, d.rivals = s.all[code], s.classes
		for bit := range c.Point.M() {
			d.flips = append(d.flips, s.all[code^1<<bit])
		}
		return d
	}
	d.x = c.point(a, c.Point)
	for bit := range c.Point.M() {
		e := problem.EdgeAt(bit)
		d.flips = append(d.flips, c.point(a, flipped(c.Point, e.U, e.V)))
	}
	rng := seed.Rand(seed.Derive(0, c.Point.String()))
	for range 8 {
		d.rivals = append(d.rivals, pick(d.flips, rng), c.point(a, drawRival(c, rng)))
	}
	return d
}

func (d *drift) standing(population []*point) standing {
	return d.potential(d.Instance.N(), population, d.x)
}

// check tries x alone and x with each rival that can stay beside it. Those are all
// the populations of GSEMO-1 and GSEMO-2. GSEMO's second phase needs the empty point
// too, and any further member bears only on the offspring of its own weight.
func (d *drift) check() Outcome {
	// Whether a potential can rise depends on the class of x alone, so one point of
	// each class answers for the others.
	answersForClass := d.Instance.N() > everyPointN || slices.Contains(d.rivals, d.x)
	starts := [][]*point{{d.x}}
	if d.algorithm == solver.GSEMO {
		if empty := d.point(d.algorithm, pointOf(d.Instance.N())); incomparable(d.algorithm, d.x, empty) {
			starts = append(starts, []*point{d.x, empty})
		}
	}
	outcome := Skip()
	for _, start := range starts {
		if answersForClass {
			outcome = worse(outcome, d.checkNeverRises(start))
		}
		outcome = worse(outcome, d.checkFlips(start, len(start) == 1))
		population := append(slices.Clone(start), nil)
		for _, z := range d.rivals {
			if outcome.Status == Failed {
				return outcome
			}
			if slices.ContainsFunc(start, func(y *point) bool { return !incomparable(d.algorithm, y, z) }) {
				continue
			}
			if population[len(start)] = z; answersForClass && d.algorithm != solver.GSEMO {
				outcome = worse(outcome, d.checkNeverRises(population))
			}
			outcome = worse(outcome, d.checkFlips(population, false))
		}
	}
	return outcome
}

func (d *drift) checkNeverRises(population []*point) Outcome {
	before := d.standing(population)
	if feasible := slices.ContainsFunc(population, (*point).Feasible); before.last && (before.potential == 0) != feasible {
		return d.show(Failf("%v, and a feasible point is held: %t", before, feasible), population)
	}
	for _, y := range d.rivals {
		next, _ := offer(d.algorithm, population, y)
		if after := d.standing(next); before.better(after) {
			outcome := d.show(Failf("%v, and after an offspring %v", before, after), population)
			outcome.Figures = append(outcome.Figures, d.figure(d.algorithm, "the offspring", y.Member))
			return outcome
		}
	}
	return Skip()
}

// checkFlips counts the flips of x that are accepted and make progress. It counts
// past the promise only if asked whether that is tight.
func (d *drift) checkFlips(population []*point, tightness bool) Outcome {
	before := d.standing(population)
	if before.promised == 0 {
		return Skip()
	}
	found := 0
	var example *point
	for _, y := range d.flips {
		// Selection only removes members, so this bounds the standing after it.
		if d.scratch = append(append(d.scratch[:0], population...), y); !d.standing(d.scratch).better(before) {
			continue
		}
		if next, accepted := offer(d.algorithm, population, y); accepted && d.standing(next).better(before) {
			found, example = found+1, y
		}
		if found > before.promised || found == before.promised && !tightness {
			return Pass()
		}
	}
	if found < before.promised {
		return d.show(Failf("%v; the proof promises %d flips of the point of weight %d, and %d are accepted and lower it",
			before, before.promised, d.x.Weight, found), population)
	}
	return Tightf("%v, and just %d of the %d flips lower it", before, found, len(d.flips)).
		showing(Figure{Caption: "before", Edges: edgesOf(d.x.Edges)}, Figure{Caption: "after such a flip", Edges: edgesOf(example.Edges)})
}

func (d *drift) show(o Outcome, population []*point) Outcome {
	var members []solver.Member
	for _, p := range population {
		members = append(members, p.Member)
	}
	return o.showing(d.figures(d.algorithm, members)...)
}
