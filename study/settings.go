package study

import (
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
	"github.com/twohop/twohop/study/internal/words"
)

// Settings say what to run: every algorithm on every instance, Runs times. The
// instances are either Instances, or each of Families at each of Sizes.
//
// A study may gain instances, algorithms, mutations, contenders, runs and budget.
// Everything else is fixed by its first settings.
type Settings struct {
	Instances []Instance

	// Families are names that [family.Lookup] knows. A random family draws one
	// instance for each run, the same for every algorithm.
	Families []string
	// Sizes, Density and Alpha are as in [family.Params]. The last two go to the
	// families that take them.
	Sizes   []int
	Density *float64
	Alpha   int64

	Algorithms []solver.Algorithm
	Runs       int

	Target solver.Target
	Start  Start
	// Budget is the greatest number of evaluations in one run, at least 1.
	Budget int64
	// Engine, if empty, is [solver.Fast] wherever that is exact.
	Engine solver.Engine
	Seed   uint64

	// Hops is the hop limit of the families, or 0 for two. Each of Instances has its own.
	Hops int
	// Mutations, unless empty, take the place of the paper's: each of Algorithms runs
	// with each.
	Mutations []solver.Mutation
	// Contenders run beside Algorithms, which may be empty.
	Contenders []Contender
}

// A Contender is an algorithm of your own: a function or a program. The study checks
// each tree that it reports, works out the cost, and counts nothing beyond the budget.
type Contender struct {
	// Name stands where results have an algorithm, and goes into the seeds. Runs are
	// stored under it, so give a changed algorithm another name. It must not be that of
	// one of the paper's.
	Name string
	// Run makes one run, and is called from several goroutines at once. Once the
	// target is met or the budget passed, report does not return, but ends its
	// goroutine as [runtime.Goexit] does.
	Run solver.Runner
	// Vertices says that the points of Run are sets of vertices, and not of edges.
	Vertices bool
	// Command, in place of Run, is a program with its arguments, which answers the
	// "solve" requests of docs/protocol.md.
	Command []string
}

func own(contenders []Contender) []settings.Own {
	return words.Mapped(contenders, func(c Contender) settings.Own { return settings.Own(c) })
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
		Listing: s.Start.start.Listing, Files: words.Mapped(s.Instances, func(i Instance) settings.File { return settings.File(i) }),
		Families: s.Families, Sizes: s.Sizes, Density: s.Density, Alpha: s.Alpha, Hops: s.Hops,
		Algorithms: s.Algorithms, Mutations: s.Mutations, Own: own(s.Contenders), Runs: s.Runs,
	}
}
