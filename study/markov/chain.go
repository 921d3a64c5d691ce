package markov

import (
	"context"
	"math"
	"slices"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/solver"
)

// A chain has the populations for its states. A run never comes back to a level
// that it has left, so each level is one linear system, which is solved after the
// levels that it leads to.
//
// A population is numbered within its level by the ranks of its members within
// their classes, read as the digits of a number, the first member's lowest.
type chain struct {
	*landscape.Landscape
	classes []*landscape.Class
	points  [][]landscape.Point // by Class.ID
	rank    []int               // of each point in its class
	goal    int64               // the greatest cost that meets the target
	solved  map[*landscape.Level][]float64
}

func newChain(l *landscape.Landscape, target solver.Target) *chain {
	c := &chain{Landscape: l, solved: map[*landscape.Level][]float64{}}
	optimum := int64(math.MaxInt64)
	for x := range landscape.Point(1) << l.Bits() {
		class := l.ClassOf(x)
		if class.ID == len(c.classes) {
			c.classes, c.points = append(c.classes, class), append(c.points, nil)
		}
		c.rank = append(c.rank, len(c.points[class.ID]))
		c.points[class.ID] = append(c.points[class.ID], x)
		if class.Feasible {
			optimum = min(optimum, class.Fitness.Second.Base)
		}
	}
	c.goal = target.MaxCost(optimum)
	return c
}

func (c *chain) meetsTarget(class *landscape.Class) bool {
	return class.Feasible && class.Fitness.Second.Base <= c.goal
}

// strides returns what one step in each member's rank adds to the number of a
// population, and last the number of populations.
func (c *chain) strides(level *landscape.Level) []int {
	strides := []int{1}
	for i, class := range level.Classes {
		strides = append(strides, strides[i]*len(c.points[class.ID]))
	}
	return strides
}

// populations yields each population of the level with its number. It reuses the
// slice.
func (c *chain) populations(level *landscape.Level) func(func(int, []landscape.Point) bool) {
	strides, members := c.strides(level), make([]landscape.Point, len(level.Classes))
	return func(yield func(int, []landscape.Point) bool) {
		for state := range strides[len(members)] {
			for i, class := range level.Classes {
				points := c.points[class.ID]
				members[i] = points[state/strides[i]%len(points)]
			}
			if !yield(state, members) {
				return
			}
		}
	}
}

// flow sums over the offspring y of the given class. It returns the chance that
// the population makes one of them, and the sum of P(y)·(values[rank(y)·stride] − base).
func (c *chain) flow(members []landscape.Point, class *landscape.Class, values []float64, stride int, base float64) (chance, weighted float64) {
	for _, x := range members {
		for rank, y := range c.points[class.ID] {
			p := c.Chance[(x ^ y).Weight()]
			chance += p
			weighted += p * (values[rank*stride] - base)
		}
	}
	return chance / float64(len(members)), weighted / float64(len(members))
}

// times returns the expected number of further evaluations from each population
// of a level that has not met the target.
func (c *chain) times(ctx context.Context, level *landscape.Level) ([]float64, error) {
	if times, ok := c.solved[level]; ok {
		return times, nil
	}
	strides := c.strides(level)
	states := strides[len(level.Classes)]
	leaving, known := make([]float64, states), slices.Repeat([]float64{1}, states)
	for _, class := range c.classes {
		if err := c.addExit(ctx, level, class, leaving, known); err != nil {
			return nil, err
		}
	}

	// With P the chance of a neutral move, the times t satisfy
	// leaving(s)·t(s) + Σ P(s,s')·(t(s) − t(s')) = known(s). Taking the differences
	// first keeps the digits where leaving is tiny beside P.
	apply := func(t []float64) []float64 {
		result := make([]float64, states)
		for state, members := range c.populations(level) {
			result[state] = leaving[state] * t[state]
			for i, class := range level.Classes {
				_, gain := c.flow(members, class, t[state-c.rank[members[i]]*strides[i]:], strides[i], t[state])
				result[state] -= gain
			}
		}
		return result
	}
	times, err := solve(ctx, apply, c.changing(level, leaving), known)
	c.solved[level] = times
	return times, err
}

// addExit accounts for the offspring of one class, if they end the run or lead to
// another level. It adds their chance to leaving, and the time after them to known.
func (c *chain) addExit(ctx context.Context, level *landscape.Level, class *landscape.Class, leaving, known []float64) error {
	next := c.Offer(level, class)
	if next == level || next == nil {
		return nil
	}
	// Once the target is met no time is left, so every stride is 0.
	after, stride, moved := []float64{0}, 0, make([]int, len(level.Classes))
	if !c.meetsTarget(class) {
		var err error
		if after, err = c.times(ctx, next); err != nil {
			return err
		}
		strides := c.strides(next)
		stride = strides[slices.Index(next.Classes, class)]
		for i, old := range level.Classes {
			if kept := slices.Index(next.Classes, old); kept >= 0 {
				moved[i] = strides[kept]
			}
		}
	}
	for state, members := range c.populations(level) {
		survivors := 0
		for i, x := range members {
			survivors += c.rank[x] * moved[i]
		}
		chance, time := c.flow(members, class, after[survivors:], stride, 0)
		leaving[state] += chance
		known[state] += time
	}
	return ctx.Err()
}

// changing returns the chance that one offspring changes each population.
func (c *chain) changing(level *landscape.Level, leaving []float64) []float64 {
	chances := slices.Clone(leaving)
	for state, members := range c.populations(level) {
		for i, class := range level.Classes {
			for _, x := range members {
				for _, y := range c.points[class.ID] {
					if y != members[i] {
						chances[state] += c.Chance[(x^y).Weight()] / float64(len(members))
					}
				}
			}
		}
	}
	return chances
}
