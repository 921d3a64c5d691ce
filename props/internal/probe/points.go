// Package probe lets a check look at the solver: at its points, its runs and its
// moves, each beside what the plain definitions say.
package probe

import (
	"context"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// EveryPointN is the size up to which a check may go through all 2^m points of
// its instance.
const EveryPointN = 4

// A Point is a search point as one algorithm of the solver evaluates it, beside
// its measures by the plain definitions.
type Point struct {
	solver.Member
	traits
}

// Two points with the same traits are alike to selection, and to every check of it.
type traits struct {
	plain.Measures
	RepairSize int // |V_d|, under GSEMO-2 only
	fitness    solver.Vector
}

// A Survey is all points of a small instance, under one algorithm.
type Survey struct {
	All     []*Point // by their bits
	Classes []*Point // the first point with each traits
}

// SurveyOf returns the survey of c's instance, which is made once.
func SurveyOf(c check.Case, a solver.Algorithm) *Survey {
	return check.Once(c, a, func(c check.Case) *Survey {
		s, seen := new(Survey), map[traits]bool{}
		for _, x := range check.PointsOf(c.Instance.N()) {
			p := evaluate(a, c.Instance, x)
			if s.All = append(s.All, p); !seen[p.traits] {
				seen[p.traits] = true
				s.Classes = append(s.Classes, p)
			}
		}
		return s
	})
}

// At evaluates x, or finds it in the survey if there is one.
func At(c check.Case, a solver.Algorithm, x *problem.EdgeSet) *Point {
	if s, ok := check.Known(c).Memo.Load(a); ok {
		return s.(*Survey).All[BitsOf(x)]
	}
	return evaluate(a, c.Instance, x)
}

// BitsOf returns the place of x in a survey.
func BitsOf(x *problem.EdgeSet) int {
	code := 0
	for e := range x.Edges() {
		code |= 1 << e.Index()
	}
	return code
}

func evaluate(a solver.Algorithm, in *problem.Instance, x *problem.EdgeSet) *Point {
	p := &Point{Member: a.Evaluate(in, solver.Point{Edges: x})}
	p.traits = traits{Measures: plain.Measure(in, x), fitness: p.Fitness}
	if a == solver.GSEMO2 {
		p.RepairSize = RepairSize(in, x)
	}
	return p
}

// RepairSize returns |V_d|. The plain search is exponential, so on large points it
// only tells 0, 1 and more apart, and the solver says how much more.
func RepairSize(in *problem.Instance, x *problem.EdgeSet) int {
	const plainN = 16
	most := x.N()
	if most > plainN {
		most = 1
	}
	if sets := plain.RepairsAt(in.Hops(), x, most, 1); len(sets) > 0 {
		return len(sets[0])
	}
	repair, _ := in.Repair(context.Background(), x) // that context never ends
	return max(2, len(repair))
}

// AlikeUnder returns one point of each class, for a check that sees points only
// through their traits under the given algorithms, of which there are at most three.
func AlikeUnder(algorithms ...solver.Algorithm) func(check.Case) []*problem.EdgeSet {
	return func(c check.Case) []*problem.EdgeSet {
		var points []*problem.EdgeSet
		seen := map[[3]traits]bool{}
		for code, p := range SurveyOf(c, algorithms[0]).All {
			var key [3]traits
			for i, a := range algorithms {
				key[i] = SurveyOf(c, a).All[code].traits
			}
			if !seen[key] {
				seen[key] = true
				points = append(points, p.Edges)
			}
		}
		return points
	}
}

// Members appends the points to members, as the solver sees them.
func Members(members []solver.Member, points []*Point) []solver.Member {
	for _, p := range points {
		members = append(members, p.Member)
	}
	return members
}

// Offer returns what the solver's selection makes of a population and an offspring.
func Offer(a solver.Algorithm, population []*Point, y *Point) (next []*Point, accepted bool) {
	var space [4]solver.Member
	members, accepted := a.Select(y.Edges.N(), Members(space[:0], population), y.Member)
	if !accepted && len(members) == len(population) {
		return population, false
	}
	next = make([]*Point, len(members))
	for i, member := range members {
		next[i] = y
		if at := slices.IndexFunc(population, func(p *Point) bool { return p.Edges == member.Edges }); at >= 0 {
			next[i] = population[at]
		}
	}
	return next, accepted
}

// Describe writes a fitness in numbers, as the paper would.
func Describe(a solver.Algorithm, in *problem.Instance, f solver.Vector) string {
	values := a.Values(in, f)
	if len(values) == 1 {
		return values[0].String()
	}
	return fmt.Sprintf("[%s, %s]", values[0], values[1])
}

// Figure draws a point, with its fitness after the caption.
func Figure(c check.Case, a solver.Algorithm, caption string, x solver.Member) check.Figure {
	f := check.Figure{Caption: caption + ", fitness " + Describe(a, c.Instance, x.Fitness)}
	if x.Edges != nil {
		f.Edges = check.EdgesOf(x.Edges)
	} else if t, ok := c.Instance.Decode(x.Vertices); ok {
		f.Edges = t.Edges()
	}
	return f
}

// Incomparable reports whether neither point dominates the other.
func Incomparable(a solver.Algorithm, x, y *Point) bool {
	n := x.Edges.N()
	return !a.Dominates(n, x.Fitness, y.Fitness) && !a.Dominates(n, y.Fitness, x.Fitness)
}
