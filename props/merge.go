package props

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/props/internal/check"
)

// Merge adds up the shards of one search, and gives the report that the whole search
// would have. It takes the [Report.Record] of each under a name for messages, such as
// its file's, and looks their claims up among those given. Each example is checked again.
//
// If a shard is absent or was interrupted, [Report.Missing] names it and no claim that is
// checked case by case holds. A counterexample still refutes.
func Merge(ctx context.Context, claims []Claim, records map[string]json.RawMessage) (Report, error) {
	shards, err := readShards(records)
	if err != nil {
		return Report{}, err
	}
	shared := shards[0].Search
	if shared.Build != version.String() {
		return Report{}, fmt.Errorf("the shards are from the build %s, and this is %s", shared.Build, version.String())
	}
	options := Options{Effort: shared.Effort, Seed: shared.Seed, ExhaustiveN: shared.ExhaustiveN}
	report := Report{Effort: shared.Effort, Seed: shared.Seed, Missing: missingShards(shards)}
	for i, id := range strings.Split(shared.IDs, "\n") {
		at := slices.IndexFunc(claims, func(c Claim) bool { return c.ID == id })
		if at < 0 {
			return Report{}, fmt.Errorf("the shards have the unknown claim %q", id)
		}
		if err := options.validate(claims[at : at+1]); err != nil {
			return Report{}, err
		}
		s := newSearch(claims[at], options)
		for _, shard := range shards {
			s.merging = append(s.merging, shard.Claims[i])
		}
		result, err := s.merge(ctx, report.Missing)
		if err != nil {
			return Report{}, fmt.Errorf("claim %s: %w", id, err)
		}
		result.Claim = s.claim
		result.Claim.Expected = s.claim.expected()
		report.Results = append(report.Results, result)
	}
	return report, nil
}

// readShards returns the shards in order. There is at least one.
func readShards(records map[string]json.RawMessage) (shards []shardRecord, _ error) {
	names, fileOf := slices.Sorted(maps.Keys(records)), map[int]string{}
	for _, name := range names {
		var shard shardRecord
		err := json.Unmarshal(records[name], &shard)
		switch {
		case err == nil && shard.Version > shardVersion:
			return nil, fmt.Errorf("%s: the shard is of version %d, and this build reads %d", name, shard.Version, shardVersion)
		case err != nil || shard.Number < 1 || shard.Number > shard.Search.Of || len(shard.Claims) != strings.Count(shard.Search.IDs, "\n")+1:
			return nil, fmt.Errorf("%s: not the record of a shard", name)
		case len(shards) > 0 && shard.Search != shards[0].Search:
			return nil, fmt.Errorf("%s and %s are not of one search: %s", names[0], name, shards[0].Search.difference(shard.Search))
		case fileOf[shard.Number] != "":
			return nil, fmt.Errorf("%s and %s are both shard %v", fileOf[shard.Number], name, Shard{shard.Number, shard.Search.Of})
		}
		shards, fileOf[shard.Number] = append(shards, shard), name
	}
	if len(shards) == 0 {
		return nil, errors.New("there is no shard to merge")
	}
	slices.SortFunc(shards, func(a, b shardRecord) int { return cmp.Compare(a.Number, b.Number) })
	return shards, nil
}

func (a sharedSearch) difference(b sharedSearch) string {
	switch {
	case a.Of != b.Of:
		return fmt.Sprintf("they are shards of %d and of %d", a.Of, b.Of)
	case a.Build != b.Build:
		return fmt.Sprintf("the builds are %s and %s", a.Build, b.Build)
	case a.Effort != b.Effort:
		return fmt.Sprintf("the efforts are %s and %s", a.Effort, b.Effort)
	case a.Seed != b.Seed:
		return fmt.Sprintf("the seeds are %d and %d", a.Seed, b.Seed)
	case a.ExhaustiveN != b.ExhaustiveN:
		return "they are exhaustive to different sizes"
	}
	return "they have different claims"
}

// missingShards names the shards that did not finish as a Slurm array would, as in
// "shards 2,5-7 of 8", or returns "".
func missingShards(shards []shardRecord) string {
	var ranges []string
	of, next, count := shards[0].Search.Of, 1, 0
	for _, shard := range append(slices.Clone(shards), shardRecord{Number: of + 1}) {
		if shard.Interrupted {
			continue
		}
		if gap := shard.Number - next; gap == 1 {
			ranges = append(ranges, strconv.Itoa(next))
		} else if gap > 1 {
			ranges = append(ranges, fmt.Sprintf("%d-%d", next, shard.Number-1))
		}
		count, next = count+shard.Number-next, shard.Number+1
	}
	switch count {
	case 0:
		return ""
	case 1:
		return fmt.Sprintf("shard %s of %d", ranges[0], of)
	}
	return fmt.Sprintf("shards %s of %d", strings.Join(ranges, ","), of)
}

func (s *search) merge(ctx context.Context, missing string) (result Result, err error) {
	if s.claim.Measure == nil {
		if result, err = s.run(ctx, nil); err != nil || s.misfit != nil || missing == "" {
			return result, cmp.Or(err, s.misfit)
		}
	} else if at := slices.IndexFunc(s.merging, func(r claimRecord) bool { return r.Measured != nil }); at >= 0 {
		m := s.merging[at].Measured
		return Result{Verdict: m.Verdict, Cases: m.Cases, Nontrivial: m.Nontrivial, Samples: m.Cases, SampledN: m.SampledN, Coverage: m.Coverage, Details: m.Details}, nil
	}
	return partial(result, "missing: "+missing), nil
}

// addRecorded adds what the shards found in a stage.
func (s *search) addRecorded(ctx context.Context, name string) {
	for _, record := range s.merging {
		at := slices.IndexFunc(record.Stages, func(stage stageRecord) bool { return stage.Name == name })
		if at < 0 {
			continue // the shard was interrupted
		}
		stage := record.Stages[at]
		s.total.merge(&tally{cases: stage.Cases, nontrivial: stage.Nontrivial, unproved: stage.Unproved})
		for _, e := range stage.Examples {
			var again tally
			c, err := check.ParseCase(e.Case)
			if err == nil && s.claim.Kind.Validate(Case(c)) == nil {
				again.check(s.claim.Check, check.Sharing(c, &check.Facts{Instance: c.Instance, Context: ctx}), 1)
			}
			if len(again.examples) == 0 || again.examples[0].Status != e.Status {
				s.misfit = fmt.Errorf("a shard has %q as %v, and here it is not", e.Case, e.Status)
				return
			}
			s.total.keep(ranked{again.examples[0].Example, e.Rank})
		}
	}
}
