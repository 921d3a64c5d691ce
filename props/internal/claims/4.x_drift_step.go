package claims

import (
	"fmt"
	"math"
	"slices"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

const driftStep = "In its phase a potential P never rises, and at least P single flips of the member that attains it lower it and are accepted."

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

// A potential takes a population and one of its members, x, and says how many flips
// of x the proof promises.
type potential func(n int, population []*probe.Point, x *probe.Point) standing

// never is the value of a member that has no part in a potential.
const never = math.MaxInt

func least(population []*probe.Point, value func(*probe.Point) int) int {
	p := never
	for _, y := range population {
		p = min(p, value(y))
	}
	return p
}

// phase returns the standing in a phase whose potential is the least value of a
// member, and which promises that many flips of a member that attains it.
func phase(number int, name string, population []*probe.Point, x *probe.Point, value func(*probe.Point) int) standing {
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
		ID: "drift-" + theorem, Place: "proof of Theorem " + theorem, Kind: check.Points, AnyHops: true,
		Statement: statement,
		Check:     func(c check.Case) check.Outcome { return newDrift(c, a, p).check() },
	}
}

// A drift checks a proof's step on the populations that hold the case's point.
type drift struct {
	check.Case
	algorithm solver.Algorithm
	potential potential

	x     *probe.Point
	flips []*probe.Point // x with one bit flipped, by that bit
	// rivals are the other members and the offspring to try: on a small instance
	// one of each class, which stands for all points, and otherwise a sample.
	rivals []*probe.Point

	scratch []*probe.Point
}

func newDrift(c check.Case, a solver.Algorithm, p potential) *drift {
	c = check.Sharing(c, check.Known(c))
	d := &drift{Case: c, algorithm: a, potential: p, flips: make([]*probe.Point, 0, c.Point.M())}
	if c.Instance.N() <= probe.EveryPointN {
		s, code := probe.SurveyOf(c, a), probe.BitsOf(c.Point)
		d.x, d.rivals = s.All[code], s.Classes
		for bit := range c.Point.M() {
			d.flips = append(d.flips, s.All[code^1<<bit])
		}
		return d
	}
	d.x = probe.At(c, a, c.Point)
	for bit := range c.Point.M() {
		e := problem.EdgeAt(bit)
		d.flips = append(d.flips, probe.At(c, a, check.Flipped(c.Point, e.U, e.V)))
	}
	rng := seed.Rand(seed.Derive(0, c.Point.String()))
	for range 8 {
		d.rivals = append(d.rivals, cases.Pick(d.flips, rng), probe.At(c, a, cases.DrawRival(c, rng)))
	}
	return d
}

func (d *drift) standing(population []*probe.Point) standing {
	return d.potential(d.Instance.N(), population, d.x)
}

// check tries x alone and x with each rival that can stay beside it. Those are all
// the populations of GSEMO-1 and GSEMO-2. GSEMO's second phase needs the empty point
// too, and any further member bears only on the offspring of its own weight.
func (d *drift) check() check.Outcome {
	// Whether a potential can rise depends on the class of x alone, so one point of
	// each class answers for the others.
	answersForClass := d.Instance.N() > probe.EveryPointN || slices.Contains(d.rivals, d.x)
	starts := [][]*probe.Point{{d.x}}
	if d.algorithm == solver.GSEMO {
		if empty := probe.At(d.Case, d.algorithm, check.PointOf(d.Instance.N())); probe.Incomparable(d.algorithm, d.x, empty) {
			starts = append(starts, []*probe.Point{d.x, empty})
		}
	}
	outcome := check.Skip()
	for _, start := range starts {
		if answersForClass {
			outcome = check.Worse(outcome, d.checkNeverRises(start))
		}
		outcome = check.Worse(outcome, d.checkFlips(start, len(start) == 1))
		population := append(slices.Clone(start), nil)
		for _, z := range d.rivals {
			if outcome.Status == check.Failed {
				return outcome
			}
			if slices.ContainsFunc(start, func(y *probe.Point) bool { return !probe.Incomparable(d.algorithm, y, z) }) {
				continue
			}
			if population[len(start)] = z; answersForClass && d.algorithm != solver.GSEMO {
				outcome = check.Worse(outcome, d.checkNeverRises(population))
			}
			outcome = check.Worse(outcome, d.checkFlips(population, false))
		}
	}
	return outcome
}

func (d *drift) checkNeverRises(population []*probe.Point) check.Outcome {
	before := d.standing(population)
	if feasible := slices.ContainsFunc(population, (*probe.Point).Feasible); before.last && (before.potential == 0) != feasible {
		return d.show(check.Failf("%v, and a feasible point is held: %t", before, feasible), population)
	}
	for _, y := range d.rivals {
		next, _ := probe.Offer(d.algorithm, population, y)
		if after := d.standing(next); before.better(after) {
			outcome := d.show(check.Failf("%v, and after an offspring %v", before, after), population)
			outcome.Figures = append(outcome.Figures, probe.Figure(d.Case, d.algorithm, "the offspring", y.Member))
			return outcome
		}
	}
	return check.Skip()
}

// checkFlips counts the flips of x that are accepted and make progress. It counts
// past the promise only if asked whether that is tight.
func (d *drift) checkFlips(population []*probe.Point, tightness bool) check.Outcome {
	before := d.standing(population)
	if before.promised == 0 {
		return check.Skip()
	}
	found := 0
	var example *probe.Point
	for _, y := range d.flips {
		// Selection only removes members, so this bounds the standing after it.
		if d.scratch = append(append(d.scratch[:0], population...), y); !d.standing(d.scratch).better(before) {
			continue
		}
		if next, accepted := probe.Offer(d.algorithm, population, y); accepted && d.standing(next).better(before) {
			found, example = found+1, y
		}
		if found > before.promised || found == before.promised && !tightness {
			return check.Pass()
		}
	}
	if found < before.promised {
		return d.show(check.Failf("%v; the proof promises %d flips of the point of weight %d, and %d are accepted and lower it",
			before, before.promised, d.x.Weight, found), population)
	}
	return check.Tightf("%v, and just %d of the %d flips lower it", before, found, len(d.flips)).
		Showing(check.Figure{Caption: "before", Edges: check.EdgesOf(d.x.Edges)}, check.Figure{Caption: "after such a flip", Edges: check.EdgesOf(example.Edges)})
}

func (d *drift) show(o check.Outcome, population []*probe.Point) check.Outcome {
	return o.Showing(probe.Figures(d.Case, d.algorithm, probe.Members(nil, population))...)
}
