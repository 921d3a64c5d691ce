package props

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// everyPointN is the size up to which a check may go through all 2^m points of
// its instance.
const everyPointN = 4

// A point is a search point as one algorithm of the solver evaluates it, beside
// its measures by the plain definitions.
type point struct {
	solver.Member
	traits
}

// Two points with the same traits are alike to selection, and to every check of it.
type traits struct {
	plain.Measures
	repairSize int // |V_d|, under GSEMO-2 only
	fitness    solver.Vector
}

// A survey is all points of a small instance, under one algorithm.
type survey struct {
	all     []*point // by their bits
	classes []*point // the first point with each traits
}

func (c Case) survey(a solver.Algorithm) *survey {
	known := c.facts()
	if s, ok := known.surveys.Load(a); ok {
		return s.(*survey)
	}
	s, seen := new(survey), map[traits]bool{}
	for _, x := range pointsOf(c.Instance.N()) {
		p := evaluate(a, c.Instance, x)
		if s.all = append(s.all, p); !seen[p.traits] {
			seen[p.traits] = true
			s.classes = append(s.classes, p)
		}
	}
	first, _ := known.surveys.LoadOrStore(a, s)
	return first.(*survey)
}

// point evaluates x, or finds it in the survey if there is one.
func (c Case) point(a solver.Algorithm, x *problem.EdgeSet) *point {
	if s, ok := c.facts().surveys.Load(a); ok {
		return s.(*survey).all[bitsOf(x)]
	}
	return evaluate(a, c.Instance, x)
}

func bitsOf(x *problem.EdgeSet) int {
	code := 0
	for e := range x.Edges() {
		code |= 1 << e.Index()
	}
	return code
}

func evaluate(a solver.Algorithm, in *problem.Instance, x *problem.EdgeSet) *point {
	p := &point{Member: a.Evaluate(in, solver.Point{Edges: x})}
	p.traits = traits{Measures: plain.Measure(in, x), fitness: p.Fitness}
	if a == solver.GSEMO2 {
		p.repairSize = repairSize(x)
	}
	return p
}

// repairSize returns |V_d|. The plain search is exponential, so on large points it
// only tells 0, 1 and more apart, and the solver says how much more.
func repairSize(x *problem.EdgeSet) int {
	const plainN = 16
	if x.N() <= plainN {
		return plain.RepairSize(x, x.N())
	}
	if size := plain.RepairSize(x, 2); size < 2 {
		return size
	}
	return max(2, len(x.Repair()))
}

// alikeUnder returns a [Claim.alike] for a check that sees points only through
// their traits under the given algorithms, of which there are at most three.
func alikeUnder(algorithms ...solver.Algorithm) func(Case) []*problem.EdgeSet {
	return func(c Case) []*problem.EdgeSet {
		var points []*problem.EdgeSet
		seen := map[[3]traits]bool{}
		for code, p := range c.survey(algorithms[0]).all {
			var key [3]traits
			for i, a := range algorithms {
				key[i] = c.survey(a).all[code].traits
			}
			if !seen[key] {
				seen[key] = true
				points = append(points, p.Edges)
			}
		}
		return points
	}
}

// offer returns what the solver's selection makes of a population and an offspring.
func offer(a solver.Algorithm, population []*point, y *point) (next []*point, accepted bool) {
	var space [4]solver.Member
	members := space[:0]
	for _, p := range population {
		members = append(members, p.Member)
	}
	members, accepted = a.Select(y.Edges.N(), members, y.Member)
	if !accepted && len(members) == len(population) {
		return population, false
	}
	next = make([]*point, len(members))
	for i, member := range members {
		next[i] = y
		if at := slices.IndexFunc(population, func(p *point) bool { return p.Edges == member.Edges }); at >= 0 {
			next[i] = population[at]
		}
	}
	return next, accepted
}

// describe writes a fitness in numbers, as the paper would.
func describe(a solver.Algorithm, in *problem.Instance, f solver.Vector) string {
	numbers := []*big.Int{plain.Number(in, f.First), plain.Number(in, f.Second)}
	if a == solver.EA || a == solver.VertexEA {
		return numbers[1].String()
	}
	return fmt.Sprintf("[%d, %d]", numbers[0], numbers[1])
}

// figure draws a point, with its fitness after the caption.
func (c Case) figure(a solver.Algorithm, caption string, x solver.Member) Figure {
	f := Figure{Caption: caption + ", fitness " + describe(a, c.Instance, x.Fitness)}
	if x.Edges != nil {
		f.Edges = edgesOf(x.Edges)
	} else if t, ok := c.Instance.Decode(x.Vertices); ok {
		f.Edges = t.Edges()
	}
	return f
}
