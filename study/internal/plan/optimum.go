package plan

import (
	"context"
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
)

const (
	// alwaysSolvedN is the greatest n at which the optimum is sought although the
	// target does not need it.
	alwaysSolvedN = 40
	// firstEffort is about half a second of the exact solver. It is counted work,
	// since a limit on time would make the rows differ.
	firstEffort = 2e8
	// effortGrowth is the factor from one pass to the next.
	effortGrowth = 8
)

// Unknown stands for an optimum that was not needed and not computed.
const Unknown = -1

// ErrPostponed says that a job waits for a later pass; see [Work.NextPass].
var ErrPostponed = errors.New("the optimum needs more work")

// prepared is what a run needs besides its contender and its seed.
type prepared struct {
	instance *problem.Instance
	start    solver.Start
	optimum  int64
}

// proofs keeps one hard optimum from holding up the rest. A pass over the jobs gives
// each proof a limited effort, and leaves the sources that need more to the next.
type proofs struct {
	options   exact.Options // the zero value in the first pass
	postponed sync.Map      // of *settings.Source
}

func (p *proofs) waits(source *settings.Source) bool {
	_, found := p.postponed.Load(source)
	return found
}

// NextPass reports whether jobs were postponed, and allows their proofs more effort.
func (w *Work) NextPass() bool {
	p := &w.proofs
	var waiting []*settings.Source
	for source := range w.bySource {
		if p.waits(source) {
			waiting = append(waiting, source)
		}
	}
	p.postponed.Clear()
	effort := max(p.options.MaxWork, firstEffort)
	p.options = exact.Options{MaxWork: math.MaxInt64} // for one source, which can hold up no other
	if len(waiting) > 1 && effort < math.MaxInt64/effortGrowth {
		p.options.MaxWork = effort * effortGrowth
	} else if len(waiting) == 1 && !waiting[0].Random { // every worker waits for this one proof
		p.options.Jobs = w.Cores
	}
	return len(waiting) > 0
}

func (w *Work) prepare(ctx context.Context, source *settings.Source, run int) (p prepared, err error) {
	if p.instance, p.start, err = w.Instance(w.Dir, source, run); err != nil {
		return p, err
	}
	for _, c := range w.bySource[source] {
		if optimum, found := w.Stored.Optimum(c, run); found {
			p.optimum = optimum
			return p, nil
		}
	}
	needed, target := w.Target.NeedsOptimum(), w.Target.Target
	if !needed {
		target = solver.Optimum()
	}
	if p.optimum = Unknown; !needed && source.N > alwaysSolvedN {
		return p, nil
	}
	defer time.AfterFunc(10*time.Second, func() {
		w.NoteOnce(source.ID, "still proving the optimum of %s, which every target but feasible needs; %s", source, w.withdrawal(source))
	}).Stop()
	options := w.proofs.options
	options.MaxWork = max(options.MaxWork, firstEffort)
	optimum, err := setup.Optimum(ctx, p.instance, target, options)
	switch {
	case err == nil:
		p.optimum = optimum
	case ctx.Err() != nil || !errors.Is(err, exact.ErrUnproved):
		return p, err
	case needed && options.MaxWork == math.MaxInt64: // the solver gave up by itself
		return p, fmt.Errorf("%w; %s", err, w.withdrawal(source))
	case needed:
		w.proofs.postponed.Store(source, true)
		return p, ErrPostponed
	}
	return p, nil
}

func (w *Work) withdrawal(source *settings.Source) string {
	return fmt.Sprintf("to give up these runs: twohop study --withdraw %s --out %s", shell.Word(source.Handle()), shell.Word(string(w.Dir)))
}
