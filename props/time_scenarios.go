package props

import (
	"context"
	"fmt"
	"math/rand/v2"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// maxDraws ends the search for a start that may not exist.
const maxDraws = 10_000

// A scenario is a kind of instance with a kind of start.
type scenario struct {
	name string
	// exists reports whether there is such an instance of size n.
	exists   func(n int) bool
	instance func(n int, rng *rand.Rand) (*problem.Instance, error)
	start    timedStart
	// missing redraws until the start misses the target.
	missing bool
}

type timedStart struct {
	name string
	at   func(*problem.Instance, *rand.Rand) solver.Start
}

var (
	fromUniform = timedStart{"uniform", func(*problem.Instance, *rand.Rand) solver.Start { return solver.Start{} }}
	fromEmpty   = fixedStart("empty", func(problem.Edge) bool { return false })
	fromFull    = fixedStart("full", func(problem.Edge) bool { return true })
	fromPath    = fixedStart("path", func(e problem.Edge) bool { return e.V == e.U+1 })
	fromTree    = timedStart{"tree", func(in *problem.Instance, rng *rand.Rand) solver.Start {
		return solver.StartAt(cases.RandomTree(in.N(), 2, rng).Edges())
	}}
)

func fixedStart(name string, holds func(problem.Edge) bool) timedStart {
	return timedStart{name, func(in *problem.Instance, _ *rand.Rand) solver.Start {
		var edges []problem.Edge
		for i := range int(in.M()) {
			if e := problem.EdgeAt(i); holds(e) {
				edges = append(edges, e)
			}
		}
		return solver.StartAt(edges)
	}}
}

func fromTrap(trap func(n int) (problem.Tree, error)) timedStart {
	return timedStart{"trap", func(in *problem.Instance, _ *rand.Rand) solver.Start {
		t, _ := trap(in.N()) // the family has made an instance of this size
		return solver.StartAt(t.Edges())
	}}
}

// scenariosFor returns where to measure the time to a target: on the given
// instance, or else on random ones and on the hard families.
func scenariosFor(target solver.Target, given *problem.Instance) []scenario {
	var all []scenario
	add := func(s scenario, starts ...timedStart) {
		name := s.name
		for _, s.start = range starts {
			s.name = name + "/" + s.start.name
			all = append(all, s)
		}
	}
	// Traps are feasible. Far from feasible are no edges, all edges, and a deep tree.
	hard := []timedStart{fromEmpty, fromFull, fromPath}
	if given != nil {
		own := scenario{
			name:     "given",
			exists:   func(n int) bool { return n == given.N() },
			instance: func(int, *rand.Rand) (*problem.Instance, error) { return given, nil },
		}
		add(own, append(hard, fromUniform)...)
		if trap, ok := family.TrapOf(given); ok && target.NeedsOptimum() {
			add(own, fromTrap(func(int) (problem.Tree, error) { return trap, nil }))
		}
		return all
	}
	random, _ := family.Lookup("random")
	s := familyScenario(random, new(0.3))
	if add(s, fromUniform); target.NeedsOptimum() {
		// No trap is above 3/2 at the sizes where a budget can exceed the bound, so this is
		// the scenario in which a stuck algorithm shows. At n = 2 no tree is above 3/2.
		s.missing, s.exists = true, func(n int) bool { return n > 2 }
		hard = []timedStart{fromTree}
	}
	add(s, hard...)
	for _, f := range cases.Trapped {
		if target.NeedsOptimum() {
			add(familyScenario(f, nil), fromTrap(f.Trap))
		}
		add(familyScenario(f, nil), fromUniform)
	}
	return all
}

func familyScenario(f family.Family, density *float64) scenario {
	return scenario{
		name: f.Name,
		exists: func(n int) bool {
			_, err := f.Trap(n)
			return err == nil || !f.HasTrap()
		},
		instance: func(n int, rng *rand.Rand) (*problem.Instance, error) {
			return f.Generate(family.Params{Size: n, Density: density}, rng)
		},
	}
}

// draw returns an instance, and a configuration that lacks only the algorithm and
// the budget.
func (s scenario) draw(ctx context.Context, n int, target solver.Target, rng *rand.Rand) (*problem.Instance, solver.Config, error) {
	for range maxDraws {
		in, err := s.instance(n, rng)
		if err != nil {
			return nil, solver.Config{}, err
		}
		c := solver.Config{Start: s.start.at(in, rng), Target: target}
		if !target.NeedsOptimum() {
			return in, c, nil
		}
		// The paper's 3/2 is (1+α)/2, with the same bounds.
		if c.Target, err = solver.ParseTarget(fmt.Sprintf("%d/2", 1+in.Alpha())); err != nil {
			return nil, c, err
		}
		if c.Optimum, err = exact.Optimum(ctx, in); err != nil || !s.missing {
			return in, c, err
		}
		if edges, _ := c.Start.Edges(); in.Cost(check.PointOf(n, edges...)) > c.Target.MaxCost(c.Optimum) {
			return in, c, nil
		}
	}
	return nil, solver.Config{}, fmt.Errorf("%s at n = %d: none of %d starts misses the target", s.name, n, maxDraws)
}
