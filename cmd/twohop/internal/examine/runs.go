package examine

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"sort"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// maxRunN is the greatest size whose points package audit can follow.
const maxRunN = 10

// A trial is one run that was asked for, and the answer.
type trial struct {
	sample
	budget  int64
	seed    uint64
	changes []external.Change
}

// A runExaminer is the examiner of whole runs.
type runExaminer struct {
	*examiner
	last        trial
	evaluations int64
	manyRuns    bool // the failure is in the counts of many runs together
}

// runs judges counts five times, each with an error rate of one in a million.
// That leaves the whole audit below one in 100,000.
func (e *examiner) runs() (held string) {
	r := &runExaminer{examiner: e}
	instances := r.smallInstances()

	// Single offspring of the worst point come first. They show a run that does not count
	// every offspring, which from another start might never end.
	first := instances[0]
	r.judgeCounts(first, func() error {
		return audit.Repeats(e.Algorithm, first, r.runner, audit.Worst(e.Algorithm, first.N()), 2, max(e.scaled(1000), 700), e.rng)
	})
	for n := minN; n <= maxRunN; n++ {
		for i := 0; i < e.scaled(400/n) && !e.over(); i++ {
			if r.wrongStep(r.try(e.randomSample(n), 1+e.rng.Int64N(int64(4*n*n)), e.rng.Uint64())) {
				r.shrinkRun(r.last)
			}
		}
	}
	// A change takes more evaluations on each instance. The first shows a choice of parent best.
	for i, stays := range []int{20_000 * external.Objectives(e.Algorithm), 10_000, 5000, 2000} {
		r.judgeCounts(instances[i], func() error {
			_, err := audit.Transitions(e.Algorithm, instances[i], r.runner, e.scaled(stays), e.rng)
			return err
		})
	}

	if e.Verdict == Refuted {
		// A choice of parent shows best where all trees tie, and rejected offspring where they do not.
		telling := instances[2]
		if external.Objectives(e.Algorithm) == 2 {
			telling = r.plainInstance(telling.N())
		}
		e.Slip = audit.RunSlip(e.Algorithm, telling, r.runner, func() bool { return e.err == nil }, e.rng)
		r.findOneRun()
	}
	again := func() []external.Change {
		return r.try(sample{first, audit.Worst(e.Algorithm, first.N())}, 30, e.Seed).changes
	}
	if !reflect.DeepEqual(again(), again()) && e.err == nil {
		e.Notes = append(e.Notes, seedIgnored)
	}
	e.noteUnseenLimit(maxRunN)
	return fmt.Sprintf("%d runs of %d evaluations in all: steps at n = %d to %d, probabilities at n = %d to %d",
		e.Requests, r.evaluations, minN, maxRunN, first.N(), instances[len(instances)-1].N())
}

// smallInstances returns those on which probabilities are compared.
func (r *runExaminer) smallInstances() (instances []*problem.Instance) {
	for _, in := range audit.SmallInstances() {
		if r.Weights == TwoValued || in.NumCheap() == 0 {
			instances = append(instances, r.instance(in.N(), in.Weight))
		} else {
			instances = append(instances, r.randomInstance(in.N(), 2)) // few weights make ties
		}
	}
	return instances
}

func (r *runExaminer) try(s sample, budget int64, seed uint64) trial {
	changes, _ := ask(r.examiner, s.in.N(), func() ([]external.Change, error) {
		return r.program.Run(r.ctx, r.Algorithm, s.in, s.x, budget, seed)
	})
	r.last, r.evaluations = trial{s, budget, seed, changes}, r.evaluations+budget
	return r.last
}

// runner is the program as a [solver.Runner].
func (r *runExaminer) runner(in *problem.Instance, start solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
	r.try(sample{in, start}, budget, rng.Uint64()).replay(in, start, budget, rng, report)
}

// replay is the answer as a [solver.Runner].
func (t trial) replay(_ *problem.Instance, _ solver.Point, _ int64, _ *rand.Rand, report solver.Report) {
	for _, c := range t.changes {
		report(c.Evaluations, c.Parent, c.Population)
	}
}

// wrongStep takes the latest trial.
func (r *runExaminer) wrongStep(t trial) bool {
	return r.refutedBy(audit.Steps(r.Algorithm, t.in, t.replay, t.x, t.budget, nil), t.in)
}

// shrinkRun simplifies a run with a wrong step, and cuts it short.
func (r *runExaminer) shrinkRun(t trial) {
	// A simpler run takes other turns, so it gets several seeds, within a limit on the work.
	limit := r.evaluations + 200_000
	r.shrink(t.sample, func(s sample) bool {
		for i := uint64(0); i < 20 && r.evaluations < limit; i++ {
			if r.wrongStep(r.try(s, t.budget, t.seed+i)) {
				t = r.last
				return true
			}
		}
		return false
	})
	// Each failure that the search meets has a smaller budget than the one before.
	sort.Search(int(t.budget)-1, func(i int) bool { return r.wrongStep(r.try(t.sample, int64(i+1), t.seed)) })
}

// judgeCounts has many runs judged together, unless the check is over.
func (r *runExaminer) judgeCounts(in *problem.Instance, judge func() error) {
	before := r.Requests
	if r.over() || !r.refutedBy(judge(), in) {
		return
	}
	if r.wrongStep(r.last) {
		r.shrinkRun(r.last)
		return
	}
	r.Message, r.manyRuns = fmt.Sprintf("over %d runs, %s", r.Requests-before, r.Message), true
}

// findOneRun looks for one long run whose counts alone are beyond chance, so that one
// request repeats a failure that took many.
func (r *runExaminer) findOneRun() {
	for n := minN; n <= 3; n++ {
		// All trees tie, so the population never stops changing.
		in := r.plainInstance(n)
		star := r.point(n, func(bit int) bool { return r.Algorithm == solver.VertexEA || problem.EdgeAt(bit).U == problem.Root })
		for budget := int64(100); budget <= 25_600 && r.manyRuns; budget *= 4 {
			if r.refutedBy(audit.Repeats(r.Algorithm, in, r.runner, star, budget, 1, r.rng), in) {
				r.Message, r.manyRuns = fmt.Sprintf("in one run of %d evaluations, %s", budget, r.Message), false
			}
		}
	}
	if r.manyRuns {
		r.Notes = append(r.Notes, "no single run was found that shows this; the request is one of the runs")
	}
}
