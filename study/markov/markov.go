// Package markov gives the expected time of the five algorithms with no sampling,
// by solving their Markov chains on small instances.
//
// It takes the paper's definitions from plain twins of its own, and shares no
// fitness, selection or mutation code with the engines of package solver, which it
// judges. See docs/expect.md.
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
	if err := validate(in, a, start, target); err != nil {
		return 0, err
	}
	c := newChain(landscape.New(a, in), target)
	var starts []landscape.Point
	if edges, fixed := start.Edges(); fixed {
		starts = append(starts, c.Holding(edges))
	} else {
		for x := range landscape.Point(1) << c.Bits() {
			starts = append(starts, x)
		}
	}
	var total sum
	for _, x := range starts {
		if class := c.ClassOf(x); !c.meetsTarget(class) {
			times, err := c.times(ctx, c.LevelOf(class))
			if err != nil {
				return 0, err
			}
			total.add(times[c.rank[x]])
		}
	}
	return 1 + total.value/float64(len(starts)), nil
}

func validate(in *problem.Instance, a solver.Algorithm, start solver.Start, target solver.Target) error {
	if in == nil {
		return errors.New("the instance is nil")
	}
	if target == (solver.Target{}) {
		return errors.New("an expected time needs a target")
	}
	if limit, known := maxN[a]; known && in.N() > limit {
		var limits []string
		for _, other := range solver.Algorithms() {
			limits = append(limits, fmt.Sprintf("%d for %s", maxN[other], other))
		}
		return fmt.Errorf("n = %d is %w of %s; the greatest n is %s", in.N(), ErrTooLarge, a, strings.Join(limits, ", "))
	}
	return solver.Config{Algorithm: a, Start: start}.Validate(in)
}

// A sum is Kahan's compensated sum.
type sum struct{ value, lost float64 }

func (s *sum) add(term float64) {
	term -= s.lost
	next := s.value + term
	s.value, s.lost = next, next-s.value-term
}

// Format writes an expected time with nine decimals, or with fewer where more
// would not be significant.
func Format(evaluations float64) string {
	const significant = 13
	digits := 1 + int(math.Log10(max(evaluations, 1)))
	if digits > significant {
		return fmt.Sprintf("%.*e", significant-1, evaluations)
	}
	return fmt.Sprintf("%.*f", min(9, significant-digits), evaluations)
}
