package props

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
)

// A search feeds cases to the check of one claim, stage by stage.
type search struct {
	Options
	claim Claim
	kind  kind

	jobs        int64 // handed out so far
	total       tally
	exhaustiveN int
	samples     int64
	sampledN    int
}

// A job is a few cases that one worker checks, in order.
type job = iter.Seq[check.Case]

func (s *search) run(ctx context.Context, own *check.Facts) (Result, error) {
	reach := s.claim.reach(s.Effort)
	if s.Instance != nil {
		if s.Instance.N() > s.claim.maxN() {
			return Result{Verdict: Inconclusive, Coverage: fmt.Sprintf("not checked: the check takes n up to %d", s.claim.maxN())}, nil
		}
		s.searchInstance(ctx, own, reach)
		return s.result(ctx.Err() != nil), nil
	}
	for n := MinN; n <= min(reach.ExhaustiveN, s.claim.maxN()) && s.open(ctx); n++ {
		instances, err := family.Every(n, s.claim.alphas()[0])
		if err != nil {
			return Result{}, err
		}
		if s.stage(ctx, fmt.Sprintf("n = %d", n), s.exhaust(ctx, n, instances)) {
			s.exhaustiveN = n
		}
	}
	if least, most := max(s.exhaustiveN+1, MinN), min(reach.SampledN, s.claim.maxN()); least <= most && s.open(ctx) {
		s.sample(ctx, reach.Samples, func(i int, rng *rand.Rand) *check.Facts {
			n := least + i%(most-least+1)
			s.sampledN = max(s.sampledN, n)
			in, _ := cases.DrawInstance(n, cases.Pick(s.claim.alphas(), rng), rng) // the claim's α are valid
			return &check.Facts{Instance: in, Context: ctx}
		})
	}
	return s.result(ctx.Err() != nil), nil
}

// open reports whether a further stage could change the result.
func (s *search) open(ctx context.Context) bool {
	return ctx.Err() == nil && (len(s.total.with(Failed)) == 0 || len(s.total.lacks(s.claim.failures)) > 0)
}

func (s *search) lister(n int) cases.Lister {
	switch {
	case s.claim.alike != nil:
		return cases.PairsAmong(s.claim.alike)
	case s.claim.Kind == Shapes && s.Instance != nil:
		return cases.EveryPoint(n)
	}
	return s.kind.every(n)
}

// exhaust makes jobs of all cases of the instances. Where an instance is a single
// case, a job takes many, or handing them out would cost more than checking them.
func (s *search) exhaust(ctx context.Context, n int, instances iter.Seq[*problem.Instance]) iter.Seq[job] {
	list, perJob := s.lister(n), 1
	if s.claim.Kind == Instances || s.claim.Kind == Shapes {
		perJob = 128
	}
	jobOf := func(batch []*problem.Instance) job {
		return func(yield func(check.Case) bool) {
			for _, in := range batch {
				c := (&check.Facts{Instance: in, Context: ctx}).Case()
				if s.claim.Kind == Runs {
					c.Seed = seed.Derive(s.Seed, s.claim.ID, in.String()) % 1e9
				}
				if ctx.Err() == nil {
					list(c, yield)
				}
			}
		}
	}
	return func(yield func(job) bool) {
		var batch []*problem.Instance
		for in := range instances {
			if batch = append(batch, in); len(batch) == perJob {
				if !yield(jobOf(batch)) {
					return
				}
				batch = nil
			}
		}
		yield(jobOf(batch))
	}
}

func (s *search) searchInstance(ctx context.Context, own *check.Facts, reach Reach) {
	n := s.Instance.N()
	if n <= s.kind.ownN || s.claim.alike != nil && n <= reach.ExhaustiveN {
		all := func(yield func(check.Case) bool) { s.lister(n)(own.Case(), yield) }
		if s.stage(ctx, "every case", func(yield func(job) bool) { yield(all) }) {
			s.exhaustiveN = n
		}
		return
	}
	// A check takes time in about n³, so larger instances get fewer samples.
	share := math.Pow(min(1, float64(reach.SampledN)/float64(n)), 3)
	s.sampledN = n
	s.sample(ctx, max(int(share*float64(reach.Samples)), 4*s.kind.perInstance), func(int, *rand.Rand) *check.Facts { return own })
}

// sample draws cases. Each job has a random source of its own.
func (s *search) sample(ctx context.Context, samples int, instance func(int, *rand.Rand) *check.Facts) {
	before := s.total.cases
	s.stage(ctx, "samples", func(yield func(job) bool) {
		for i := 0; i*s.kind.perInstance < samples; i++ {
			rng := seed.Rand(seed.Derive(s.Seed, s.claim.ID, strconv.Itoa(i)))
			known, count := instance(i, rng), min(s.kind.perInstance, samples-i*s.kind.perInstance)
			if !yield(func(yield func(check.Case) bool) {
				for ; count > 0 && ctx.Err() == nil && yield(s.kind.draw(known.Case(), rng)); count-- {
				}
			}) {
				return
			}
		}
	})
	s.samples = s.total.cases - before
}

// stage checks the jobs on all workers, and reports whether it got to their end.
func (s *search) stage(ctx context.Context, name string, jobs iter.Seq[job]) bool {
	var workers errgroup.Group
	var mutex sync.Mutex
	workers.SetLimit(s.Workers)
	for list := range jobs {
		if ctx.Err() != nil {
			break
		}
		s.jobs++
		number := s.jobs
		workers.Go(func() error {
			var t tally
			list(func(c check.Case) bool {
				t.check(s.claim.Check, c, number)
				return t.cases%256 != 0 || ctx.Err() == nil
			})
			mutex.Lock()
			defer mutex.Unlock()
			if s.total.merge(&t); s.Progress != nil {
				s.Progress(Progress{s.claim.ID, name, s.total.cases})
			}
			return nil
		})
	}
	_ = workers.Wait() // no job fails
	return ctx.Err() == nil
}

// result computes the verdict. It never looks at the expected one.
func (s *search) result(interrupted bool) Result {
	r := Result{
		Verdict: Inconclusive, Cases: s.total.cases, Nontrivial: s.total.nontrivial,
		ExhaustiveN: s.exhaustiveN, Samples: s.samples, SampledN: s.sampledN,
		Counterexamples: s.total.with(Failed), Witnesses: s.total.with(Tight),
		Coverage: s.coverage(), Interrupted: interrupted,
	}
	switch lacking := s.total.lacks(s.claim.Wanted); {
	case len(r.Counterexamples) > 0:
		r.Verdict = Refuted
	case interrupted:
	case s.total.unproved:
		r.Details = []string{"the optimum was not proved in time"}
	case r.Cases == 0:
		r.Details = []string{"there was no case to check"}
	case r.Nontrivial == 0:
		r.Details = []string{"every case was trivial"}
	case len(lacking) > 0:
		r.Details = []string{"found no case for: " + strings.Join(lacking, "; ")}
	default:
		r.Verdict = Holds
	}
	return r
}

func (s *search) coverage() string {
	exhausted, sampled := fmt.Sprintf("exhaustive to n=%d", s.exhaustiveN), fmt.Sprintf("sampled to n=%d", s.sampledN)
	if s.Instance != nil {
		exhausted, sampled = "every case of the instance", "sampled on the instance"
	} else if s.claim.Kind == Runs {
		exhausted = fmt.Sprintf("all instances to n=%d", s.exhaustiveN)
	}
	var parts []string
	if s.exhaustiveN > 0 {
		parts = append(parts, exhausted)
	}
	if s.samples > 0 {
		parts = append(parts, sampled)
	}
	return cmp.Or(strings.Join(parts, ", "), "nothing")
}
