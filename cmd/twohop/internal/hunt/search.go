package hunt

import (
	"cmp"
	"context"
	"iter"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

const (
	leaderCount = 6   // candidates kept from round to round
	newcomers   = 48  // variations tried in a round
	everyBatch  = 256 // instances in a round, while every instance is being tried
	firstRuns   = 2   // runs of a newcomer before the weaker half is dropped
	// A run is cut off at this multiple of the leader's mean. That keeps one run
	// from taking the whole timeout, and still lets its candidate take the lead.
	cutOff = 30
)

// A search is the state between rounds.
type search struct {
	Config
	leaders            []*candidate // the slowest first
	rounds, candidates int

	nextInstance func() (*problem.Instance, bool) // nil unless instances remain to be tried
	close        func()
	triedEvery   bool
}

func newSearch(c Config) (*search, error) {
	s := &search{Config: c, close: func() {}}
	if c.N <= MaxEveryN && c.MaxWeight == 0 {
		every, err := family.Every(c.N, c.Alpha)
		if err != nil {
			return nil, err
		}
		s.nextInstance, s.close = iter.Pull(every)
	}
	return s, nil
}

// hopeless reports that no instance of the size gave a start that misses the target.
func (s *search) hopeless() bool { return s.triedEvery && len(s.leaders) == 0 }

// round races new candidates against the leaders. It changes the search only if
// it is finished.
func (s *search) round(ctx context.Context) error {
	roundSeed := seed.Derive(s.Seed, "round", strconv.Itoa(s.rounds))
	drafts, lastBatch := s.drafts(seed.Rand(roundSeed))
	var field []*candidate
	seen := map[string]bool{}
	for _, x := range s.leaders {
		seen[x.key()] = true
	}
	for _, d := range drafts {
		x, err := s.admit(ctx, d)
		if err != nil {
			return err
		}
		if x != nil && !seen[x.key()] {
			seen[x.key()] = true
			field = append(field, x)
		}
	}
	entered := len(field)

	// Successive halving: the slower half goes on, to twice as many runs.
	runs := firstRuns
	for ; len(field) > leaderCount/2; runs *= 2 {
		if err := s.sample(ctx, field, runs, roundSeed); err != nil {
			return err
		}
		slices.SortStableFunc(field, func(a, b *candidate) int { return cmp.Compare(b.mean(), a.mean()) })
		field = field[:(len(field)+1)/2]
	}
	// The leaders run again in every round, so that luck wears off.
	for _, x := range s.leaders {
		again := *x
		field = append(field, &again)
	}
	if err := s.sample(ctx, field, max(min(runs, 64), 16), seed.Derive(roundSeed, "final")); err != nil {
		return err
	}
	slices.SortStableFunc(field, func(a, b *candidate) int { return cmp.Compare(b.assured(), a.assured()) })

	s.leaders = field[:min(len(field), leaderCount)]
	s.rounds++
	s.candidates += entered
	s.triedEvery = s.triedEvery || lastBatch
	return nil
}

// drafts returns the round's newcomers, and whether the last of all instances is
// among them.
func (s *search) drafts(rng *rand.Rand) (drafts []draft, lastBatch bool) {
	if s.rounds == 0 && !s.Scratch {
		drafts = s.knownTraps()
	}
	if s.nextInstance != nil {
		for range everyBatch {
			in, ok := s.nextInstance()
			if !ok {
				s.nextInstance = nil
				return drafts, true
			}
			drafts = append(drafts, s.startsFor(in, rng)...)
		}
		return drafts, false
	}
	for i := range newcomers {
		if len(s.leaders) == 0 || i%8 == 0 {
			drafts = append(drafts, s.randomDraft(rng))
		} else {
			drafts = append(drafts, s.vary(s.leaders[rng.IntN(1+rng.IntN(len(s.leaders)))].draft, rng))
		}
	}
	return drafts, false
}

// firstTraps are named one by one, since another would change every seeded hunt.
var firstTraps = []string{"hub", "anchors", "pinwheel", "stars", "twins", "spider", "windmill"}

// HasTraps reports whether the hunt would begin with a known hard family.
func (c Config) HasTraps() bool { return len(c.knownTraps()) > 0 }

// knownTraps are feasible 2-hop trees of instances with two weights.
func (c Config) knownTraps() (drafts []draft) {
	if c.MaxWeight > 0 || c.Hops < problem.DefaultHops || !c.Target.NeedsOptimum() {
		return nil
	}
	for _, name := range firstTraps {
		f, _ := family.Lookup(name)
		trap, err := f.Trap(c.N)
		if err != nil {
			continue // it has none at this size
		}
		if in, err := f.Generate(family.Params{Size: c.N}, nil); err == nil {
			drafts = append(drafts, draft{cheap: slices.Collect(in.CheapEdges()), start: trap.Edges()})
		}
	}
	return drafts
}

// sample gives each candidate more runs.
func (s *search) sample(ctx context.Context, field []*candidate, runs int, stageSeed uint64) error {
	budget := int64(1e5)
	if len(s.leaders) > 0 {
		budget = max(budget, int64(min(cutOff*s.leaders[0].mean(), 1e18)))
	}
	budget = min(budget, s.Limit())
	base := seed.Derive(stageSeed, strconv.Itoa(runs))
	times := make([]int64, len(field)*runs)
	err := inParallel(ctx, s.Jobs, len(times), func(i int) error {
		result, err := s.time(ctx, field[i/runs], base+uint64(i), budget)
		times[i] = result.Evaluations
		return err
	})
	for i, evaluations := range times {
		field[i/runs].runs++
		field[i/runs].total += float64(evaluations)
	}
	return err
}

// A candidate is a draft whose start misses the target, with its runs so far.
type candidate struct {
	draft
	in          *problem.Instance
	optimum     int64
	runs, total float64
}

func (x *candidate) mean() float64 { return x.total / x.runs }

// assured is the mean less about one standard error; a run time's deviation is
// near its mean.
func (x *candidate) assured() float64 { return x.mean() * (1 - 1/math.Sqrt(x.runs)) }
