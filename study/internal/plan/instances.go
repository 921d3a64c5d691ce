package plan

import (
	"context"
	"fmt"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
)

// alwaysSolvedN is the greatest n at which the optimum is computed although the
// target does not need it. A limit on time would make the rows differ.
const alwaysSolvedN = 40

// Unknown stands for an optimum that was not needed and not computed.
const Unknown = -1

// prepared is what a run needs besides its contender and its seed.
type prepared struct {
	instance *problem.Instance
	start    solver.Start
	optimum  int64
}

func (w *Work) prepare(ctx context.Context, source *settings.Source, run int) (p prepared, err error) {
	if p.instance, p.start, err = w.Instance(w.Dir, source, run); err != nil {
		return p, err
	}
	var stored bool
	if p.optimum, stored = w.storedOptimum(source, run); stored || source.N > alwaysSolvedN && !w.Target.NeedsOptimum() {
		return p, nil
	}
	defer time.AfterFunc(10*time.Second, func() {
		w.slow.Do(func() {
			w.Note(fmt.Sprintf("still proving the optimum of %s; only target feasible does without", source))
		})
	}).Stop()
	p.optimum, err = exact.Optimum(ctx, p.instance)
	return p, err
}

// storedOptimum looks for a finished run on the same instance.
func (w *Work) storedOptimum(source *settings.Source, run int) (int64, bool) {
	for _, c := range w.bySource[source] {
		if optimum, found := w.Before.Optimum(c, run); found {
			return optimum, true
		} else if !source.Random {
			for _, optimum := range w.Before.Finished(c) {
				return optimum, true
			}
		}
	}
	return Unknown, false
}
