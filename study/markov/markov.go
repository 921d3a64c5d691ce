// Package markov gives the expected time of the five algorithms with no sampling,
// by solving their Markov chains on small instances.
//
// It takes the paper's definitions from plain twins of its own, and shares no
// fitness or selection code with the engines of package solver, which it judges.
// See docs/expect.md.
package markov

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// One more vertex would multiply the work by a thousand or more, and by four for
// the vertex EA.
var maxN = map[solver.Algorithm]int{solver.EA: 5, solver.GSEMO: 3, solver.GSEMO1: 4, solver.GSEMO2: 4, solver.VertexEA: 14}

// MaxN returns the greatest n that [Expect] takes for the algorithm.
func MaxN(a solver.Algorithm) int { return maxN[a] }

// ErrTooLarge says that the instance is above [MaxN].
var ErrTooLarge = errors.New("too large for an exact expected time")

// Expect returns the expected number of evaluations, the first point included,
// that the algorithm takes from the start to the target. That is the mean of
// [solver.Result].Evaluations, to about 13 significant digits.
//
// Above [MaxN] it returns at once, with an error that wraps [ErrTooLarge] and
// names the limits. If ctx ends first, it returns ctx's error.
func Expect(ctx context.Context, in *problem.Instance, a solver.Algorithm, start solver.Start, target solver.Target) (float64, error) {
	return ExpectWith(ctx, in, solver.Config{Algorithm: a, Start: start, Target: target})
}

// ExpectWith is [Expect] for the algorithm, mutation, start and target of a config.
// It finds the optimum itself, and takes no budget. The time is +Inf if a run can be
// stuck for ever, however unlikely that is.
func ExpectWith(ctx context.Context, in *problem.Instance, config solver.Config) (float64, error) {
	if err := validate(in, config); err != nil {
		return 0, err
	}
	l, err := landscape.NewWith(config.Algorithm, config.Mutation, in)
	if err != nil {
		return 0, err
	}
	c := newChain(l, config.Target, config.Mutation)
	var starts []landscape.Point
	if edges, fixed := config.Start.Edges(); fixed {
		starts = append(starts, c.Holding(edges))
	} else {
		for x := range landscape.Point(1) << c.Bits() {
			starts = append(starts, x)
		}
	}
	var total sum
	for _, x := range starts {
		if class := c.ClassOf(x); !c.meetsTarget(class) {
			s, err := c.solve(ctx, c.LevelOf(class))
			if err != nil {
				return 0, err
			}
			if s.never != nil && s.never[c.rank[x]] > 0 {
				return math.Inf(1), nil
			}
			total.add(s.times[c.rank[x]])
		}
	}
	return 1 + total.value/float64(len(starts)), nil
}

func validate(in *problem.Instance, c solver.Config) error {
	a := c.Algorithm
	if in == nil {
		return errors.New("the instance is nil")
	}
	if c.Target == (solver.Target{}) {
		return errors.New("an expected time needs a target")
	}
	if c.Budget != 0 {
		return errors.New("an expected time is that of a run with no budget")
	}
	if limit, known := maxN[a]; known && in.N() > limit {
		var limits []string
		for _, other := range solver.Algorithms() {
			limits = append(limits, fmt.Sprintf("%d for %s", maxN[other], other))
		}
		return fmt.Errorf("n = %d is %w of %s; the greatest n is %s", in.N(), ErrTooLarge, a, strings.Join(limits, ", "))
	}
	return solver.Config{Algorithm: a, Mutation: c.Mutation, Start: c.Start, Target: solver.Feasible()}.Validate(in)
}

// A sum is Kahan's compensated sum.
type sum struct{ value, lost float64 }

func (s *sum) add(term float64) {
	term -= s.lost
	next := s.value + term
	s.value, s.lost = next, next-s.value-term
}

// Format writes an expected time with nine decimals, or with fewer where more
// would not be significant. It writes +Inf as "infinite".
func Format(evaluations float64) string {
	if math.IsInf(evaluations, 1) {
		return "infinite"
	}
	const significant = 13
	digits := len(fmt.Sprintf("%.0f", math.Floor(evaluations)))
	if digits > significant {
		return fmt.Sprintf("%.*e", significant-1, evaluations)
	}
	return fmt.Sprintf("%.*f", min(9, significant-digits), evaluations)
}
