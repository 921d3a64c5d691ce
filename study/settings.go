package study

import (
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
)

// Settings say what to run: every algorithm on every instance, Runs times. The
// instances are either Instances, or each of Families at each of Sizes.
//
// A study may gain instances, algorithms and runs. Everything else is fixed by
// its first settings.
type Settings struct {
	Instances []Instance

	// Families are names that [family.Lookup] knows. A random family draws one
	// instance for each run, the same for every algorithm.
	Families []string
	// Sizes, Density and Alpha are as in [family.Params]. Density goes to the
	// random families.
	Sizes   []int
	Density *float64
	Alpha   int64

	Algorithms []solver.Algorithm
	Runs       int

	Target solver.Target
	Start  Start
	// Budget is the greatest number of evaluations in one run, at least 1.
	Budget int64
	// Engine is [solver.Fast] if empty.
	Engine solver.Engine
	Seed   uint64
}

// An Instance is a problem instance with the name that the results give it. The
// study keeps a copy.
type Instance struct {
	Name     string
	Instance *problem.Instance
}

// A Start says where the runs begin. The zero Start is a point drawn uniformly.
type Start struct{ start setup.Start }

// TrapStart returns the start at the trap of each instance's family.
func TrapStart() Start { return Start{setup.Start{Name: setup.Trap}} }

// FileStart returns the start at the edges that a file lists, in the vertex names
// of each instance. The study keeps a copy.
func FileStart(name string, content []byte) Start {
	return Start{setup.Start{Name: name, Listing: append([]byte{}, content...)}}
}

func (s Settings) given() settings.Given {
	return settings.Given{
		Shared:  settings.Shared{Target: settings.Target{Target: s.Target}, Start: s.Start.start.String(), Budget: s.Budget, Engine: s.Engine, Seed: s.Seed},
		Listing: s.Start.start.Listing, Files: mapped(s.Instances, func(i Instance) settings.File { return settings.File(i) }),
		Families: s.Families, Sizes: s.Sizes, Density: s.Density, Alpha: s.Alpha, Algorithms: s.Algorithms, Runs: s.Runs,
	}
}
