package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
)

type verifyJSON struct {
	Version int          `json:"version"`
	Effort  props.Effort `json:"effort"`
	Seed    uint64       `json:"seed"`
	Root    *string      `json:"root,omitempty"`
	Claims  []claimJSON  `json:"claims"`
	// Shard is what --merge reads, and Missing what it lacked.
	Shard   json.RawMessage `json:"shard,omitempty"`
	Missing string          `json:"missing,omitempty"`
}

type claimJSON struct {
	ID              string        `json:"id"`
	Statement       string        `json:"statement"`
	Place           string        `json:"place"`
	Verdict         props.Verdict `json:"verdict"`
	Expected        props.Verdict `json:"expected"`
	Cases           int64         `json:"cases"`
	Nontrivial      int64         `json:"nontrivial"`
	ExhaustiveN     int           `json:"exhaustive_n"`
	Samples         int64         `json:"samples"`
	SampledN        int           `json:"sampled_n"`
	Coverage        string        `json:"coverage"`
	Interrupted     bool          `json:"interrupted"`
	Details         []string      `json:"details"`
	WorstRatio      float64       `json:"worst_ratio,omitempty"`
	Counterexample  *exampleJSON  `json:"counterexample"`
	Counterexamples []exampleJSON `json:"counterexamples"`
	Witnesses       []exampleJSON `json:"witnesses"`
}

type exampleJSON struct {
	Label   string       `json:"label"`
	Message string       `json:"message"`
	N       int          `json:"n"`
	Alpha   int64        `json:"alpha"`
	Cheap   [][2]string  `json:"cheap,omitzero"`
	Hops    int          `json:"hops,omitempty"`
	Weights []weightJSON `json:"weights,omitempty"`
	Figures []figureJSON `json:"figures"`
	Case    string       `json:"case,omitempty"`
	Command string       `json:"command"`
}

type weightJSON struct {
	Edge   [2]string      `json:"edge"`
	Weight problem.Amount `json:"weight"`
}

type figureJSON struct {
	Caption string      `json:"caption"`
	Edges   [][2]string `json:"edges"`
}

func (p *verifyPrinter) json(report props.Report) error {
	doc := verifyJSON{Version: 1, Effort: report.Effort, Seed: report.Seed, Shard: report.Record, Missing: report.Missing}
	if report.Instance != nil {
		doc.Root = new(report.Instance.Name(problem.Root))
	}
	for _, r := range report.Results {
		claim := claimJSON{
			ID: r.Claim.ID, Statement: r.Claim.Statement, Place: placeOf(r.Claim), Verdict: r.Verdict, Expected: r.Claim.Expected,
			Cases: r.Cases, Nontrivial: r.Nontrivial, ExhaustiveN: r.ExhaustiveN, Samples: r.Samples, SampledN: r.SampledN,
			Coverage: r.Coverage, Interrupted: r.Interrupted, Details: append([]string{}, r.Details...),
			Counterexamples: p.examplesJSON(report, r.Claim.ID, r.Counterexamples),
			Witnesses:       p.examplesJSON(report, r.Claim.ID, r.Witnesses),
		}
		claim.WorstRatio = worstRatio(r)
		if len(claim.Counterexamples) > 0 {
			claim.Counterexample = &claim.Counterexamples[0]
		}
		doc.Claims = append(doc.Claims, claim)
	}
	encoder := json.NewEncoder(p.w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(doc)
}

func (p *verifyPrinter) examplesJSON(report props.Report, id string, examples []props.Example) []exampleJSON {
	list := make([]exampleJSON, len(examples))
	for i, e := range examples {
		in := e.Case.Instance
		named := func(edges []problem.Edge) [][2]string {
			pairs := make([][2]string, len(edges))
			for i, e := range edges {
				pairs[i] = [2]string{in.Name(e.U), in.Name(e.V)}
			}
			return pairs
		}
		list[i] = exampleJSON{Label: e.Label, Message: e.Message, N: in.N(), Alpha: in.Alpha(), Figures: []figureJSON{}, Command: p.repeat(id, e)}
		if report.Instance == nil { // a user's instance may be large, and they have it
			list[i].Case = e.Case.String()
			if in.TwoValued() {
				list[i].Cheap = named(slices.Collect(in.CheapEdges()))
			}
			for bit := 0; !in.TwoValued() && bit < int(in.M()); bit++ {
				if e := problem.EdgeAt(bit); in.Allowed(e.U, e.V) {
					list[i].Weights = append(list[i].Weights, weightJSON{[2]string{in.Name(e.U), in.Name(e.V)}, in.Amount(in.Weight(e.U, e.V))})
				}
			}
		}
		if in.Hops() != problem.DefaultHops {
			list[i].Hops = in.Hops()
		}
		for _, figure := range e.Drawings() {
			list[i].Figures = append(list[i].Figures, figureJSON{figure.Caption, named(figure.Edges)})
		}
	}
	return list
}

// readRecords returns the record in each file that "verify --shard --json" wrote. A task
// that was killed leaves its file empty, and so counts as missing.
func readRecords(cmd *cobra.Command, paths []string) (map[string]json.RawMessage, error) {
	records := map[string]json.RawMessage{}
	for _, path := range paths {
		err := withInput(cmd, path, func(r io.Reader, name string) error {
			var doc struct{ Shard json.RawMessage }
			decoder := json.NewDecoder(r)
			switch err := decoder.Decode(&doc); {
			case errors.Is(err, io.EOF):
				note(cmd, name+" is empty")
			case err != nil || doc.Shard == nil:
				return fmt.Errorf("%s: not the whole output of twohop verify --shard K/N --json", name)
			case records[name] != nil:
				return fmt.Errorf("%s is given twice; each shard counts once", name)
			case decoder.More():
				return fmt.Errorf("%s: holds more than one shard; give each a file of its own", name)
			default:
				records[name] = doc.Shard
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return records, nil
}
