package study

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"sync"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

// alwaysSolvedN is the greatest n at which the optimum is computed although the
// target does not need it. A limit on time would make the rows differ.
const alwaysSolvedN = 40

// An arena is what a run needs besides its algorithm and its seed.
type arena struct {
	instance *problem.Instance
	start    solver.Start
	optimum  int64
}

// arenas builds each arena once, in the first worker that needs it.
type arenas struct {
	ctx     context.Context
	folder  folder
	before  *Results
	listing []byte // the start file
	slow    func(*subject)
	latest  map[*subject]lazyArena
}

type lazyArena struct {
	run int
	get func() (arena, error)
}

func newArenas(ctx context.Context, f folder, before *Results, note func(string)) (a *arenas, err error) {
	var once sync.Once
	a = &arenas{ctx: ctx, folder: f, before: before, latest: map[*subject]lazyArena{}}
	a.slow = func(s *subject) {
		if note != nil {
			once.Do(func() { note(fmt.Sprintf("still proving the optimum of %s; only target feasible does without", s)) })
		}
	}
	if file := before.manifest.Settings.StartFile; file != "" {
		if a.listing, err = os.ReadFile(f.path(file)); err == nil && copyPath("start", digest(string(a.listing))) != file {
			err = f.changed(file)
		}
	}
	return a, err
}

func (f folder) changed(file string) error {
	return fmt.Errorf("%s has changed since the study copied it", f.path(file))
}

// of is for one goroutine, but the function that it returns is for any. It
// remembers only the latest run of a random family, which the algorithms take in turn.
func (a *arenas) of(s *subject, run int) func() (arena, error) {
	lazy, ok := a.latest[s]
	if !ok || s.Random && lazy.run != run {
		lazy = lazyArena{run, sync.OnceValues(func() (arena, error) { return a.build(s, run) })}
		a.latest[s] = lazy
	}
	return lazy.get
}

func (a *arenas) build(s *subject, run int) (built arena, err error) {
	if built.instance, err = a.instance(s, run); err != nil {
		return arena{}, err
	}
	if built.start, err = a.before.manifest.Settings.start(*s, built.instance, a.listing); err != nil {
		return arena{}, err
	}
	built.optimum, err = a.optimum(s, run, built.instance)
	return built, err
}

func (a *arenas) instance(s *subject, run int) (*problem.Instance, error) {
	if s.isFile() {
		in, err := format.ReadFile(a.folder.path(s.File), format.Options{Format: format.EdgeList})
		if err == nil && describeFile(s.Name, in).ID != s.ID {
			err = a.folder.changed(s.File)
		}
		return in, err
	}
	f, err := family.Lookup(s.Name)
	if err != nil {
		return nil, err
	}
	var rng *rand.Rand
	if s.Random {
		rng = seed.Rand(a.before.manifest.Settings.instanceSeed(s, run))
	}
	return f.Generate(family.Params{Size: s.Size, Density: s.Density, Alpha: s.Alpha}, rng)
}

func (a *arenas) optimum(s *subject, run int, in *problem.Instance) (int64, error) {
	if earlier, ok := a.earlierRun(s, run); ok {
		return earlier.optimum, nil
	}
	if in.N() > alwaysSolvedN && !a.before.manifest.Settings.target().NeedsOptimum() {
		return unknown, nil
	}
	defer time.AfterFunc(10*time.Second, func() { a.slow(s) }).Stop()
	return exact.Optimum(a.ctx, in)
}

// earlierRun finds a stored run on the same instance.
func (a *arenas) earlierRun(s *subject, run int) (outcome, bool) {
	for _, algorithm := range solver.Algorithms() {
		c := a.before.byKey[cellKey{s.ID, algorithm}]
		if c == nil || len(c.outcomes) == 0 {
			continue
		}
		if !s.Random {
			return c.outcomes[0], true
		}
		if o, ok := c.find(run); ok {
			return o, true
		}
	}
	return outcome{}, false
}
