// Package hunt searches for the instance and the start on which an algorithm
// takes longest to reach a target.
//
// The search goes in rounds, each fixed by the seed and the rounds before it. The
// clock decides only how many rounds and final runs there are, so a hunt can be
// repeated exactly from those two numbers, on any number of cores.
package hunt

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"strconv"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/stat"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

const (
	// MaxEveryN is the greatest n at which the first rounds try every instance.
	MaxEveryN = 7
	// MaxN keeps the optimum of each candidate quick to prove.
	MaxN = 64

	maxRuns, maxJobs = 10_000_000, 4096
)

// A Config says what to hunt for, and for how long.
type Config struct {
	Algorithm solver.Algorithm
	Mutation  solver.Mutation
	Target    solver.Target
	N         int
	Alpha     int64
	// MaxWeight, unless 0, lets each edge weigh any whole number from 1 up to it.
	MaxWeight int64
	Hops      int
	Seed      uint64
	// Scratch leaves the known hard families out of the first round.
	Scratch bool
	// Timeout, unless 0, ends the search at three quarters of it and the final
	// runs at the whole.
	Timeout time.Duration
	// Rounds, unless 0, ends the search. Runs, unless 0, ends the final runs.
	Rounds, Runs int
	// Jobs is the number of workers; 0 means one for each core.
	Jobs int
	// Progress, if set, is told the leader's mean after each round.
	Progress func(round int, mean float64)
}

// A Result is the hardest case found.
type Result struct {
	Instance *problem.Instance
	Start    []problem.Edge
	Optimum  int64
	// Rounds and Candidates measure the search. Every says that it tried each
	// instance of the size, up to relabelling.
	Rounds, Candidates int
	Every              bool
	// SearchMean is the winner's mean during the search. It was chosen for being
	// high, so it flatters.
	SearchMean float64
	// Fresh is the winner's time on seeds that played no part in choosing it.
	Fresh Estimate
}

// An Estimate is a mean number of evaluations, with its standard error. It needs
// two runs, and none that is stuck for ever; otherwise only the counts are set.
type Estimate struct {
	Runs           int
	Mean, StdError float64
	// CutOff counts the other runs that missed the target. They enter the mean with
	// [Config.Limit] evaluations, so that it is a lower bound.
	Stuck, CutOff int
}

// ErrNothing says that the hunt ended before it had a case to report.
var ErrNothing = errors.New("no start that misses the target was measured")

// Check reports why the hunt cannot begin, if it cannot.
func (c Config) Check() error {
	if _, err := solver.ParseAlgorithm(string(c.Algorithm)); err != nil {
		return err
	}
	switch {
	case c.N < 2 || c.N > MaxN:
		return fmt.Errorf("size is %d; a hunt takes sizes from 2 to %d", c.N, MaxN)
	case c.Runs > maxRuns || c.Jobs > maxJobs:
		return fmt.Errorf("a hunt takes at most %d runs and %d jobs", maxRuns, maxJobs)
	case c.Runs == 1:
		return errors.New("one fresh run has no standard error; ask for at least 2")
	case c.Target == solver.Target{}:
		return errors.New("a hunt needs a target")
	case c.Timeout <= 0 && (c.Rounds <= 0 || c.Runs <= 0):
		return errors.New("a hunt needs a timeout, or both a number of rounds and a number of runs")
	}
	in, err := c.sampleInstance()
	if err != nil {
		return err
	}
	return solver.Config{Algorithm: c.Algorithm, Mutation: c.Mutation}.Validate(in)
}

// WhyLiteral says why the fast engine cannot make the runs, or is empty.
func (c Config) WhyLiteral() (reason string) {
	if in, err := c.sampleInstance(); err == nil {
		_, reason = solver.Config{Algorithm: c.Algorithm, Mutation: c.Mutation}.EngineOn(in)
	}
	return reason
}

// Limit is where every run is cut off. If the mutation cannot make every offspring, a run
// may wander for ever on a plateau; the limit lets it try each swap some hundred n times.
func (c Config) Limit() int64 {
	bits := c.N
	if c.Algorithm != solver.VertexEA {
		bits = bits * (bits + 1) / 2
	}
	if !c.Mutation.CanStick(bits) {
		return math.MaxInt64
	}
	const least = 1e7 // time for the engine to prove a small plateau closed
	return max(100*int64(bits)*int64(bits)*int64(c.N), least)
}

// Run hunts. If ctx ends first, it returns the leader so far with the final runs
// that were finished, which may be none.
func Run(ctx context.Context, c Config) (Result, error) {
	if err := c.Check(); err != nil {
		return Result{}, err
	}
	c.Jobs = cmp.Or(c.Jobs, runtime.GOMAXPROCS(0))
	searchCtx := ctx
	if c.Timeout > 0 {
		var cancelSearch, cancel context.CancelFunc
		searchCtx, cancelSearch = context.WithTimeout(ctx, c.Timeout/4*3)
		defer cancelSearch()
		ctx, cancel = context.WithTimeout(ctx, c.Timeout)
		defer cancel()
	}

	s, err := newSearch(c)
	if err != nil {
		return Result{}, err
	}
	defer s.close()
	for (c.Rounds == 0 || s.rounds < c.Rounds) && searchCtx.Err() == nil && !s.hopeless() {
		if err := s.round(searchCtx); err != nil {
			if searchCtx.Err() == nil {
				return Result{}, err
			}
			break
		}
		if c.Progress != nil && len(s.leaders) > 0 {
			c.Progress(s.rounds, s.leaders[0].mean())
		}
	}
	if len(s.leaders) == 0 {
		return Result{}, fmt.Errorf("%w in %d rounds", ErrNothing, s.rounds)
	}
	winner := s.leaders[0]
	return Result{
		Instance: winner.in, Start: winner.start, Optimum: winner.optimum,
		Rounds: s.rounds, Candidates: s.candidates, Every: s.triedEvery,
		SearchMean: winner.mean(), Fresh: c.measure(ctx, winner),
	}, nil
}

// defaultRuns gives a standard error near 1%.
const defaultRuns = 10_000

// measure runs the winner up to the limit. It counts the runs in their order up to
// the first that is unfinished, so that quick runs are not favoured.
func (c Config) measure(ctx context.Context, winner *candidate) Estimate {
	type outcome struct {
		evaluations    int64
		reached, stuck bool
	}
	limit := c.Limit()
	outcomes := make([]outcome, cmp.Or(c.Runs, defaultRuns))
	// The only error here is that ctx ended, which leaves outcomes empty.
	_ = inParallel(ctx, c.Jobs, len(outcomes), func(i int) error {
		result, err := c.time(ctx, winner, seed.Derive(c.Seed, "fresh", strconv.Itoa(i)), limit)
		if err == nil {
			outcomes[i] = outcome{result.Evaluations, result.Reached, result.Stuck}
		}
		return err
	})
	var e Estimate
	var times []float64
	for _, o := range outcomes {
		if o.evaluations == 0 {
			break
		}
		times = append(times, float64(o.evaluations))
		if o.stuck {
			e.Stuck++
		} else if !o.reached {
			e.CutOff++
		}
	}
	if e.Runs = len(times); e.Runs >= 2 && e.Stuck == 0 {
		mean, deviation := stat.MeanStdDev(times, nil)
		e.Mean, e.StdError = mean, deviation/math.Sqrt(float64(e.Runs))
	}
	return e
}

func (c Config) run(x *candidate, budget int64) solver.Config {
	return solver.Config{Algorithm: c.Algorithm, Mutation: c.Mutation, Start: solver.StartAt(x.start), Target: c.Target, Optimum: x.optimum, Budget: budget}
}

// time makes one run. Its evaluations are the budget if it missed the target.
func (c Config) time(ctx context.Context, x *candidate, runSeed uint64, budget int64) (solver.Result, error) {
	result, err := solver.Run(ctx, x.in, seed.Rand(runSeed), c.run(x, budget))
	if result.Interrupted {
		err = ctx.Err()
	}
	return result, err
}

// inParallel does the tasks 0 to n-1, beginning them in order, until one fails.
func inParallel(ctx context.Context, jobs, n int, task func(i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	var next atomic.Int64
	for range jobs {
		group.Go(func() error {
			for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
				if err := ctx.Err(); err != nil {
					return err
				}
				if err := task(i); err != nil {
					return err
				}
			}
			return nil
		})
	}
	return group.Wait()
}
