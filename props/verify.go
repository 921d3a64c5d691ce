package props

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// An Effort says how long a search may take.
type Effort string

// The two efforts.
const (
	// Quick, the default, takes seconds for all of [Claims].
	Quick Effort = "quick"
	// Full takes many minutes.
	Full Effort = "full"
)

// Options adjust a search. The zero value is ready to use.
type Options struct {
	// Effort is [Quick] if empty.
	Effort Effort
	// Seed fixes the samples.
	Seed uint64
	// ExhaustiveN, unless it is 0, takes the place of each claim's [Reach.ExhaustiveN].
	ExhaustiveN int
	// Shard, unless it is zero, makes only that part of the search, for [Merge]. No claim
	// that is checked case by case holds on a part. A measured claim goes to one shard whole.
	Shard Shard
	// Instance, if set, is the only instance to search.
	Instance *problem.Instance
	// Patience is how long to try to prove the optimum of Instance; 0 is no limit.
	// Without that proof, the claims that need the optimum are inconclusive.
	Patience time.Duration
	// Workers is the number of goroutines, or 0 for one on each core. The result
	// does not depend on it.
	Workers int
	// Progress, if set, is told now and then what the search is doing, by one
	// goroutine at a time.
	Progress func(Progress)
	// Done, if set, is given the result of each claim as soon as it is known.
	Done func(Result)
}

// Progress says how far the search of a claim has come.
type Progress struct {
	Claim string
	// Stage is text such as "n = 7" or "samples".
	Stage string
	// Cases counts the cases of the claim so far.
	Cases int64
}

// Verify searches for a counterexample to the claim: among all cases of each size
// in turn, up to relabelling, and then among samples of larger ones. If ctx ends
// first, it returns what it has, marked as interrupted. An error means that the
// claim or the options are not valid.
func Verify(ctx context.Context, claim Claim, options Options) (Result, error) {
	report, err := VerifyAll(ctx, []Claim{claim}, options)
	if err != nil {
		return Result{}, err
	}
	return report.Results[0], nil
}

// VerifyAll is [Verify] for each claim in turn.
func VerifyAll(ctx context.Context, claims []Claim, options Options) (Report, error) {
	options.Effort = cmp.Or(options.Effort, Quick)
	options.Workers = cmp.Or(options.Workers, runtime.GOMAXPROCS(0))
	if err := options.validate(claims); err != nil {
		return Report{}, err
	}
	report := Report{Effort: options.Effort, Seed: options.Seed, Instance: options.Instance, Shard: options.Shard}
	own := &check.Facts{Instance: options.Instance, Context: ctx, Patience: options.Patience}
	records := make([]claimRecord, len(claims))
	for i, claim := range claims {
		var result Result
		var err error
		switch {
		case claim.Measure == nil:
			s := newSearch(claim, options)
			if result, err = s.run(ctx, own); options.Shard.Of > 1 {
				result = partial(result, "only shard "+options.Shard.String())
			}
			records[i].Stages = s.stages
		case options.Shard.takes(int64(i)):
			result, err = claim.Measure(ctx, options)
			result.Verdict, result.Interrupted = cmp.Or(result.Verdict, Inconclusive), ctx.Err() != nil
			if !result.Interrupted {
				records[i].Measured = &measuredRecord{result.Verdict, result.Cases, result.Nontrivial, result.SampledN, result.Coverage, result.Details}
			}
		default:
			result = partial(result, fmt.Sprintf("left to shard %v", Shard{i%options.Shard.Of + 1, options.Shard.Of}))
		}
		if err != nil {
			return Report{}, fmt.Errorf("claim %s: %w", claim.ID, err)
		}
		claim.Expected = claim.expected()
		result.Claim = claim
		report.Results = append(report.Results, result)
		if options.Done != nil {
			options.Done(result)
		}
	}
	var err error
	if options.Shard != (Shard{}) {
		report.Record, err = recordShard(claims, options, records, ctx.Err() != nil)
	}
	return report, err
}

func (o Options) validate(claims []Claim) error {
	switch {
	case o.Effort != Quick && o.Effort != Full:
		return suggest.Unknown("effort", string(o.Effort), []string{string(Quick), string(Full)})
	case o.Workers < 0:
		return fmt.Errorf("%d workers; the number must not be negative", o.Workers)
	case o.Instance != nil && o.Instance.N() < MinN:
		return fmt.Errorf("the instance has n = %d; claims start at n = %d", o.Instance.N(), MinN)
	case o.Shard != (Shard{}) && (o.Shard.Number < 1 || o.Shard.Number > o.Shard.Of):
		return fmt.Errorf("there is no shard %v; shards count from 1 to their number", o.Shard)
	case o.Shard != (Shard{}) && o.Instance != nil:
		return errors.New("the search of one instance cannot be split into shards")
	case o.Instance != nil:
		if _, err := o.Instance.ShallowTree(); err != nil {
			return err
		}
	}
	for _, claim := range claims {
		if err := claim.validate(o); err != nil {
			return err
		}
	}
	return nil
}

// Replay checks one case of a claim, such as a counterexample read by [ParseCase].
func Replay(ctx context.Context, claim Claim, c Case) (Report, error) {
	if err := claim.validate(Options{}); err != nil {
		return Report{}, err
	}
	if claim.Measure != nil {
		return Report{}, fmt.Errorf("claim %s is measured, and takes no single case", claim.ID)
	}
	if err := claim.Kind.Validate(c); err != nil {
		return Report{}, fmt.Errorf("claim %s: %w", claim.ID, err)
	}
	if c.Instance.N() > claim.maxN() {
		return Report{}, fmt.Errorf("claim %s takes n up to %d, not %d", claim.ID, claim.maxN(), c.Instance.N())
	}
	if _, err := c.Instance.ShallowTree(); err != nil {
		return Report{}, err
	}
	given := check.Sharing(check.Case(c), &check.Facts{Instance: c.Instance, Context: ctx})
	result := notChecked(claim.outside(given))
	if claim.outside(given) == "" {
		s := newSearch(claim, Options{})
		s.total.check(claim.Check, given, 1)
		result = s.result(ctx.Err() != nil)
		result.Coverage = "the given case"
	}
	claim.Expected = claim.expected()
	result.Claim = claim
	return Report{Effort: Quick, Instance: c.Instance, Results: []Result{result}, replayed: true}, nil
}
