package props

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/support/version"
)

// A Shard is one of several parts of a search, which different machines can make.
// Number counts from 1. The zero Shard is the whole search.
type Shard struct{ Number, Of int }

// String gives the shard as in "3/8".
func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Number, s.Of) }

// takes deals out numbered jobs, or measured claims, in turn.
func (s Shard) takes(job int64) bool { return s.Of == 0 || int(job%int64(s.Of)) == s.Number-1 }

// A shardRecord is all that a shard has found. It keeps the stages apart, so that merging
// can end where the whole search would have.
type shardRecord struct {
	Version     int           `json:"version"`
	Number      int           `json:"number"`
	Search      sharedSearch  `json:"search"`
	Interrupted bool          `json:"interrupted"`
	Claims      []claimRecord `json:"claims"`
}

// A sharedSearch is what all shards of one search have in common.
type sharedSearch struct {
	Of          int    `json:"of"`
	Build       string `json:"build"`
	Effort      Effort `json:"effort"`
	Seed        uint64 `json:"seed"`
	ExhaustiveN int    `json:"exhaustive_n"`
	IDs         string `json:"claims"`
}

type claimRecord struct {
	Stages   []stageRecord   `json:"stages,omitempty"`
	Measured *measuredRecord `json:"measured,omitempty"`
}

type stageRecord struct {
	Name       string          `json:"name"`
	Cases      int64           `json:"cases"`
	Nontrivial int64           `json:"nontrivial"`
	Unproved   bool            `json:"unproved,omitempty"`
	Examples   []exampleRecord `json:"examples,omitempty"`
}

type exampleRecord struct {
	Case   string `json:"case"`
	Status Status `json:"status"`
	Rank   rank   `json:"rank"`
}

type measuredRecord struct {
	Verdict    Verdict  `json:"verdict"`
	Cases      int64    `json:"cases"`
	Nontrivial int64    `json:"nontrivial"`
	SampledN   int      `json:"sampled_n"`
	Coverage   string   `json:"coverage"`
	Details    []string `json:"details"`
}

const shardVersion = 1

func recordStage(name string, t *tally) stageRecord {
	stage := stageRecord{Name: name, Cases: t.cases, Nontrivial: t.nontrivial, Unproved: t.unproved}
	for _, e := range t.examples {
		stage.Examples = append(stage.Examples, exampleRecord{e.Case.String(), e.Status, e.rank})
	}
	slices.SortFunc(stage.Examples, func(a, b exampleRecord) int { return slices.Compare(a.Rank[:], b.Rank[:]) })
	return stage
}

func recordShard(claims []Claim, o Options, records []claimRecord, interrupted bool) (json.RawMessage, error) {
	ids := make([]string, len(claims))
	for i, claim := range claims {
		ids[i] = claim.ID
	}
	shared := sharedSearch{o.Shard.Of, version.String(), o.Effort, o.Seed, o.ExhaustiveN, strings.Join(ids, "\n")}
	return json.Marshal(shardRecord{shardVersion, o.Shard.Number, shared, interrupted, records})
}

// partial takes from a result what only the whole search can say.
func partial(r Result, coverage string) Result {
	if r.Verdict != Refuted {
		r.Verdict = Inconclusive
	}
	r.ExhaustiveN, r.Coverage, r.Details = 0, coverage, nil
	return r
}
