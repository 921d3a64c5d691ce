package props_test

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/twohop/twohop/props"
)

func shardsOf(t *testing.T, claims []props.Claim, options props.Options, of int) map[string]json.RawMessage {
	t.Helper()
	records := map[string]json.RawMessage{}
	for number := 1; number <= of; number++ {
		options.Shard = props.Shard{Number: number, Of: of}
		report, err := props.VerifyAll(t.Context(), claims, options)
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range report.Results {
			if r.Verdict == props.Holds || r.ExhaustiveN > 0 || len(report.Surprises()) > 0 {
				t.Errorf("shard %v: %s %s, exhaustive to %d", options.Shard, r.Claim.ID, r.Verdict, r.ExhaustiveN)
			}
		}
		records[fmt.Sprint(number)] = report.Record
	}
	return records
}

func merged(t *testing.T, claims []props.Claim, records map[string]json.RawMessage) props.Report {
	t.Helper()
	report, err := props.Merge(t.Context(), claims, records)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func someClaims(t *testing.T, ids ...string) (claims []props.Claim) {
	t.Helper()
	for _, id := range ids {
		claim, err := props.Lookup(id)
		if err != nil {
			t.Fatal(err)
		}
		claims = append(claims, small(claim))
	}
	return claims
}

var measured = props.Claim{ID: "measured", Measure: func(_ context.Context, o props.Options) (props.Result, error) {
	return props.Result{Verdict: props.Consistent, Cases: 7, Samples: 7, SampledN: 3, Details: []string{fmt.Sprint(o.Seed)}}, nil
}}

func TestMergedShardsAreTheWholeSearch(t *testing.T) {
	claims := append(someClaims(t, "local-optimum-ratio", "vd-unique", "hops-ratio", "metric-ratio", "lemma-4.1"), measured)
	options := props.Options{Seed: 3}
	whole, err := props.VerifyAll(t.Context(), claims, options)
	if err != nil {
		t.Fatal(err)
	}
	for _, of := range []int{2, 7} {
		for i, got := range merged(t, claims, shardsOf(t, claims, options, of)).Results {
			want := whole.Results[i]
			got.Claim, want.Claim = props.Claim{}, props.Claim{}
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("%s in %d shards:\n%v\nwhole:\n%v", claims[i].ID, of, got, want)
			}
		}
	}
}

func TestAMissingShardIsNamedAndNothingHolds(t *testing.T) {
	claims := []props.Claim{conjecture(failsFrom(99)), measured}
	records := shardsOf(t, claims, props.Options{}, 6)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	cut, err := props.VerifyAll(ctx, claims, props.Options{Shard: props.Shard{Number: 6, Of: 6}})
	if err != nil {
		t.Fatal(err)
	}
	records["6"] = cut.Record
	for _, c := range []struct{ drop, want string }{{"", "shard 6 of 6"}, {"2", "shards 2,6 of 6"}, {"5", "shards 2,5-6 of 6"}, {"1", "shards 1-2,5-6 of 6"}} {
		delete(records, c.drop)
		report := merged(t, claims, records)
		if r := report.Results[0]; report.Missing != c.want || r.Verdict != props.Inconclusive || r.ExhaustiveN != 0 || !strings.Contains(r.Coverage, c.want) {
			t.Errorf("missing %q, want %q; %s, %s", report.Missing, c.want, r.Verdict, r.Coverage)
		}
		if got := report.Results[1].Verdict; (got == props.Consistent) != (records["2"] != nil) {
			t.Errorf("without %s the measured claim, which is shard 2's, is %s", c.want, got)
		}
	}
}

func TestACounterexampleInOneShardRefutes(t *testing.T) {
	claims := []props.Claim{conjecture(failsFrom(2))}
	claims[0].Expected = props.Refuted
	records := shardsOf(t, claims, props.Options{}, 3)
	delete(records, "1")
	if r := merged(t, claims, records).Results[0]; r.Verdict != props.Refuted {
		t.Errorf("%s, want refuted", r.Verdict)
	}
	if _, err := props.Merge(t.Context(), []props.Claim{conjecture(failsFrom(99))}, records); err == nil || !strings.Contains(err.Error(), "here it is not") {
		t.Errorf("a counterexample that does not fail was taken on trust (error: %v)", err)
	}
}

func TestShardsOfDifferentSearchesAreRefused(t *testing.T) {
	claims := []props.Claim{conjecture(failsFrom(99))}
	own := shardsOf(t, claims, props.Options{}, 2)
	for want, second := range map[string]json.RawMessage{
		"both shard 1/2":    own["1"],
		"seeds are 0 and 1": shardsOf(t, claims, props.Options{Seed: 1}, 2)["2"],
		"of 2 and of 3":     shardsOf(t, claims, props.Options{}, 3)["2"],
		"different sizes":   shardsOf(t, claims, props.Options{ExhaustiveN: 2}, 2)["2"],
		"different claims":  shardsOf(t, []props.Claim{measured}, props.Options{}, 2)["2"],
		"not the record":    json.RawMessage(`{"version":1}`),
		"version 2":         json.RawMessage(`{"version":2}`),
	} {
		if _, err := props.Merge(t.Context(), claims, map[string]json.RawMessage{"a": own["1"], "b": second}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want one with %q", err, want)
		}
	}
}
