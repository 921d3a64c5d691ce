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
	classes  []*landscape.Class
	points   [][]landscape.Point // by Class.ID
	rank     []int               // of each point in its class
	goal     int64               // the greatest cost that meets the target
	canStick bool
	solved   map[*landscape.Level]solution
}

// A solution has the expected number of further evaluations from each population of
// a level. Where that is infinite, never is 1 and the time means nothing.
type solution struct {
	times []float64
	never []float64 // nil if the mutation cannot stick
}

func newChain(l *landscape.Landscape, target solver.Target, mutation solver.Mutation) *chain {
	c := &chain{Landscape: l, canStick: mutation.CanStick(l.Bits()), solved: map[*landscape.Level]solution{}}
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
		if byFlips := c.ByFlips; byFlips != nil { // nearly all the time goes into this loop
			for rank, y := range c.points[class.ID] {
				p := byFlips[(x ^ y).Weight()]
				chance += p
				weighted += float64(p * (values[rank*stride] - base))
			}
			continue
		}
		for rank, y := range c.points[class.ID] {
			p := c.ChanceOf(x, y)
			chance += p
			weighted += float64(p * (values[rank*stride] - base))
		}
	}
	return chance / float64(len(members)), weighted / float64(len(members))
}

// exits is what the offspring that end the run, or lead to another level, give each
// population of a level.
type exits struct {
	leaving []float64 // their chance
	known   []float64 // 1, and the time after them
	doomed  []float64 // the chance of those after which the time is infinite
}

// solve returns the solution of a level that has not met the target.
func (c *chain) solve(ctx context.Context, level *landscape.Level) (s solution, err error) {
	if s, ok := c.solved[level]; ok {
		return s, nil
	}
	strides := c.strides(level)
	states := strides[len(level.Classes)]
	e := exits{make([]float64, states), slices.Repeat([]float64{1}, states), make([]float64, states)}
	for _, class := range c.classes {
		if err := c.addExit(ctx, level, class, e); err != nil {
			return s, err
		}
	}
	diagonal := c.changing(level, e.leaving)
	if c.canStick {
		s.never = c.never(level, e)
	}
	for state, never := range s.never {
		if never > 0 { // no finite time depends on it, so any equation will do
			e.leaving[state], e.known[state], diagonal[state] = 1, 1, 1
		}
	}

	// With P the chance of a neutral move, the times t satisfy
	// leaving(s)·t(s) + Σ P(s,s')·(t(s) − t(s')) = known(s). Taking the differences
	// first keeps the digits where leaving is tiny beside P.
	apply := func(t []float64) []float64 {
		result := make([]float64, states)
		for state, members := range c.populations(level) {
			result[state] = float64(e.leaving[state] * t[state])
			if s.never == nil || s.never[state] == 0 {
				result[state] = c.lessNeutral(result[state], level, strides, state, members, t)
			}
		}
		return result
	}
	s.times, err = solve(ctx, apply, diagonal, e.known)
	c.solved[level] = s
	return s, err
}

// lessNeutral returns sum − Σ P(s,s')·(values(s') − values(s)), over the neutral moves
// of the population s.
func (c *chain) lessNeutral(sum float64, level *landscape.Level, strides []int, state int, members []landscape.Point, values []float64) float64 {
	for i, class := range level.Classes {
		_, gain := c.flow(members, class, values[state-c.rank[members[i]]*strides[i]:], strides[i], values[state])
		sum -= gain
	}
	return sum
}

// never marks with 1 the populations from which a run may never meet the target:
// those that can reach a doomed exit, or a population that reaches no exit.
func (c *chain) never(level *landscape.Level, e exits) []float64 {
	marks := c.reaching(level, e.leaving)
	for state, leaves := range marks {
		marks[state] = 1 - leaves + e.doomed[state]
	}
	return c.reaching(level, marks)
}

// reaching marks with 1 the populations from which neutral moves can lead to one
// with a positive value.
func (c *chain) reaching(level *landscape.Level, values []float64) []float64 {
	marks, strides := make([]float64, len(values)), c.strides(level)
	for grew := true; grew; {
		grew = false
		for state, members := range c.populations(level) {
			if marks[state] == 0 && (values[state] > 0 || c.lessNeutral(0, level, strides, state, members, marks) < 0) {
				marks[state], grew = 1, true
			}
		}
	}
	return marks
}

// addExit accounts for the offspring of one class, if they are exits.
func (c *chain) addExit(ctx context.Context, level *landscape.Level, class *landscape.Class, e exits) error {
	next := c.Offer(level, class)
	if next == level || next == nil {
		return nil
	}
	// Once the target is met no time is left, so every stride is 0.
	after, stride, moved := solution{times: []float64{0}}, 0, make([]int, len(level.Classes))
	if !c.meetsTarget(class) {
		var err error
		if after, err = c.solve(ctx, next); err != nil {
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
		chance, time := c.flow(members, class, after.times[survivors:], stride, 0)
		e.leaving[state] += chance
		e.known[state] += time
		if after.never != nil {
			_, doomed := c.flow(members, class, after.never[survivors:], stride, 0)
			e.doomed[state] += doomed
		}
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
						chances[state] += c.ChanceOf(x, y) / float64(len(members))
					}
				}
			}
		}
	}
	return chances
}
