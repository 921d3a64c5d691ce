package props

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
)

// A search feeds cases to the check of one claim, stage by stage.
type search struct {
	Options
	claim Claim
	kind  kind
	// merging holds what shards have found, in a search that only adds that up.
	merging []claimRecord
	misfit  error // of an example among them

	jobs        int64 // counted so far, those of other shards included
	total       tally
	stages      []stageRecord
	exhaustiveN int
	samples     int64
	sampledN    int
}

// A job is a few cases that one worker checks, in order.
type job func(*tally)

func newSearch(claim Claim, options Options) *search {
	return &search{Options: options, claim: claim, kind: kinds[claim.Kind]}
}

func (s *search) run(ctx context.Context, own *check.Facts) (Result, error) {
	reach := s.claim.reach(s.Options)
	switch {
	case s.Instance != nil && s.Instance.N() > s.claim.maxN():
		weights := s.claim.Weights
		if weights == MetricWeights { // too many triangles to look at
			weights = AnyWeights
		}
		why := check.Outside(own.Case(), s.claim.AnyHops, string(weights))
		return notChecked(cmp.Or(why, fmt.Sprintf("the check takes n up to %d", s.claim.maxN()))), nil
	case s.Instance != nil:
		if why := s.claim.outside(own.Case()); why != "" {
			return notChecked(why), nil
		}
		s.searchInstance(ctx, own, reach)
	case s.claim.family != nil:
		s.searchFamily(ctx, reach)
	default:
		if err := s.searchAll(ctx, reach); err != nil {
			return Result{}, err
		}
	}
	return s.result(ctx.Err() != nil), nil
}

func notChecked(why string) Result {
	return Result{Verdict: Inconclusive, Coverage: "not checked: " + why}
}

func (s *search) searchAll(ctx context.Context, reach Reach) error {
	for n := MinN; n <= min(reach.ExhaustiveN, s.claim.maxN()) && s.open(ctx); n++ {
		jobs, err := s.exhaust(ctx, n)
		if err != nil {
			return err
		}
		if s.stage(ctx, fmt.Sprintf("n = %d", n), jobs) {
			s.exhaustiveN = n
		}
	}
	if least, most := max(s.exhaustiveN+1, MinN), min(reach.SampledN, s.claim.maxN()); least <= most && s.open(ctx) {
		s.sampledN = min(most, least+(reach.Samples-1)/s.kind.perInstance)
		s.sample(ctx, reach.Samples, func(i int, rng *rand.Rand) *check.Facts {
			return &check.Facts{Instance: s.drawInstance(least+i%(most-least+1), rng), Context: ctx}
		})
	}
	return nil
}

// open reports whether a further stage could change the result.
func (s *search) open(ctx context.Context) bool {
	return ctx.Err() == nil && (len(s.total.with(Failed)) == 0 || len(s.total.lacks(s.claim.failures)) > 0)
}

func (s *search) searchInstance(ctx context.Context, own *check.Facts, reach Reach) {
	n, ownN := s.Instance.N(), s.kind.ownN
	if s.claim.Kind == Trees && s.Instance.Hops() > problem.DefaultHops {
		ownN = kinds[SpanningTrees].listN
	}
	if n <= ownN || s.claim.alike != nil && n <= probe.EveryPointN {
		if s.stage(ctx, "every case", slices.Values([]job{func(t *tally) { s.every(s.lister(n), own.Case(), t) }})) {
			s.exhaustiveN = n
		}
		return
	}
	// A check takes time in about n³, so larger instances get fewer samples.
	share := math.Pow(min(1, float64(reach.SampledN)/float64(n)), 3)
	s.sampledN = n
	s.sample(ctx, max(int(share*float64(reach.Samples)), 4*s.kind.perInstance), func(int, *rand.Rand) *check.Facts { return own })
}

func (s *search) searchFamily(ctx context.Context, reach Reach) {
	var jobs []job
	for _, n := range s.claim.sizes {
		if n <= reach.SampledN {
			known := &check.Facts{Instance: s.claim.family(n), Context: ctx}
			s.sampledN, jobs = n, append(jobs, func(t *tally) { s.every(s.lister(n), known.Case(), t) })
		}
	}
	s.stage(ctx, "its family", slices.Values(jobs))
}

func (s *search) drawInstance(n int, rng *rand.Rand) (in *problem.Instance) {
	anyHops, weights := s.claim.searched()
	if weights == TwoWeights {
		in, _ = cases.DrawInstance(n, cases.Pick(s.claim.alphas(), rng), rng) // the claim's α are valid
	} else {
		in = cases.DrawWeighted(n, weights == MetricWeights, rng)
	}
	if anyHops {
		return cases.DrawHops(in, rng)
	}
	return in
}

// sample draws cases. Each job has a random source of its own.
func (s *search) sample(ctx context.Context, samples int, instance func(int, *rand.Rand) *check.Facts) {
	before := s.total.cases
	s.stage(ctx, "samples", func(yield func(job) bool) {
		for i := 0; i*s.kind.perInstance < samples; i++ {
			if !yield(func(t *tally) {
				rng := seed.Rand(seed.Derive(s.Seed, s.claim.ID, strconv.Itoa(i)))
				known := instance(i, rng)
				for left := min(s.kind.perInstance, samples-i*s.kind.perInstance); left > 0 && ctx.Err() == nil; left-- {
					c := s.kind.draw(known.Case(), rng)
					if s.claim.step != nil {
						c = cases.Settle(c, s.claim.step, rng)
					}
					t.check(s.claim.Check, c, 1)
				}
			}) {
				return
			}
		}
	})
	s.samples = s.total.cases - before
}

// stage checks this shard's jobs on all workers, and reports whether it got to their end.
func (s *search) stage(ctx context.Context, name string, jobs iter.Seq[job]) bool {
	if s.merging != nil {
		s.addRecorded(ctx, name)
		return true
	}
	var found tally
	var workers errgroup.Group
	var mutex sync.Mutex
	workers.SetLimit(s.Workers)
	for work := range jobs {
		if ctx.Err() != nil {
			break
		}
		t := tally{job: s.jobs}
		if s.jobs++; !s.Shard.takes(t.job) {
			continue
		}
		workers.Go(func() error {
			work(&t)
			mutex.Lock()
			defer mutex.Unlock()
			if found.merge(&t); s.Progress != nil {
				s.Progress(Progress{s.claim.ID, name, s.total.cases + found.cases})
			}
			return nil
		})
	}
	_ = workers.Wait() // no job fails
	s.total.merge(&found)
	if s.Shard != (Shard{}) {
		s.stages = append(s.stages, recordStage(name, &found))
	}
	return ctx.Err() == nil
}
