package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

func (f *solveFlags) print(w io.Writer, in *problem.Instance, a solve.Answer) error {
	if f.json {
		encoder := json.NewEncoder(w)
		encoder.SetEscapeHTML(false)
		return encoder.Encode(f.record(in, a))
	}
	comment := f.comment()
	if _, err := io.WriteString(w, comment+strings.Join(f.summary(in, a), "\n"+comment)+"\n"); err != nil || a.Tree == nil {
		return err
	}
	if f.dot {
		return format.WriteTreeDOT(w, in, a.Tree)
	}
	edges := make([]problem.Edge, 0, in.N())
	for v := 1; v <= in.N(); v++ {
		edges = append(edges, problem.Edge{U: a.Tree[v], V: v}) // the parent first
	}
	return format.WriteEdges(w, in, edges)
}

func (f *solveFlags) comment() string {
	if f.dot {
		return "// "
	}
	return "# "
}

// summary is printed as comments, so that the output is still a tree's file.
func (f *solveFlags) summary(in *problem.Instance, a solve.Answer) []string {
	r := f.request
	instance := fmt.Sprintf("n = %d, root %q", in.N(), in.Name(problem.Root))
	if in.TwoValued() {
		instance += fmt.Sprintf(", α = %d, %d cheap edges", in.Alpha(), in.NumCheap())
	}
	if !in.Classic() {
		instance += fmt.Sprintf(", hop limit %d", in.Hops())
	}
	work := "algorithm " + r.Algorithm
	if r.Mutated() {
		work += ", mutation " + r.Mutation.String()
	}
	if engine, _ := r.EngineOn(in); engine != "" {
		work += fmt.Sprintf(", %s engine, seed %d: %d evaluations", engine, r.Seed, a.Evaluations)
	}
	if a.Stopped != solve.Finished {
		work += ", " + whyStopped(a)
	}
	verdict := fmt.Sprintf("cost %v, not proved optimal (lower bound %v)", in.Amount(a.Cost), in.Amount(a.LowerBound))
	switch {
	case a.Unreachable != nil:
		verdict = fmt.Sprintf("no feasible tree: vertex %q cannot be reached", a.Unreachable.Name)
	case a.Tree == nil:
		verdict = "no feasible tree"
	case a.Optimal():
		verdict = fmt.Sprintf("cost %v, proved optimal", in.Amount(a.Cost))
	}
	return []string{instance, work, verdict}
}

func whyStopped(a solve.Answer) string {
	switch {
	case a.Stopped == solve.Stuck:
		return "stuck for ever"
	case a.Stuck:
		return "stuck for ever, stopped by " + string(a.Stopped)
	}
	return "stopped by " + string(a.Stopped)
}

// A solveRecord is solve's JSON. Fields may be added, never changed. Its version is 1
// for the paper's problem and mutation, and otherwise 2.
type solveRecord struct {
	Version     int             `json:"version"`
	N           int             `json:"n"`
	Root        string          `json:"root"`
	Alpha       int64           `json:"alpha,omitempty"`
	Hops        int             `json:"hops,omitempty"`
	Algorithm   string          `json:"algorithm"`
	Mutation    solver.Mutation `json:"mutation,omitzero"`
	Engine      solver.Engine   `json:"engine,omitempty"`
	Budget      int64           `json:"budget,omitempty"`
	Target      string          `json:"target,omitempty"`
	Reached     *bool           `json:"reached,omitempty"`
	Stopped     solve.Stop      `json:"stopped"`
	Stuck       bool            `json:"stuck,omitempty"`
	Unreachable *string         `json:"unreachable,omitempty"`
	Feasible    bool            `json:"feasible"`
	Cost        *problem.Amount `json:"cost"`
	LowerBound  problem.Amount  `json:"lower_bound"`
	Optimal     bool            `json:"optimal"`
	Evaluations int64           `json:"evaluations"`
	Seed        uint64          `json:"seed"`
	Parents     parents         `json:"parents"`
}

func (f *solveFlags) record(in *problem.Instance, a solve.Answer) solveRecord {
	r := f.request
	record := solveRecord{
		Version: 1, N: in.N(), Root: in.Name(problem.Root), Alpha: in.Alpha(), Algorithm: r.Algorithm,
		Budget: a.Budget, Stopped: a.Stopped, Stuck: a.Stuck, Feasible: a.Tree != nil, LowerBound: in.Amount(a.LowerBound),
		Optimal: a.Optimal(), Evaluations: a.Evaluations, Seed: r.Seed, Parents: parents{in, a.Tree},
	}
	record.Engine, _ = r.EngineOn(in)
	if !in.Classic() {
		record.Version, record.Hops = 2, in.Hops()
	}
	if r.Mutated() {
		record.Version, record.Mutation = 2, r.Mutation
	}
	if r.Target != (solver.Target{}) {
		record.Target, record.Reached = r.Target.String(), &a.Reached
	}
	if a.Unreachable != nil {
		record.Unreachable = &a.Unreachable.Name
	}
	if record.Feasible {
		record.Cost = new(in.Amount(a.Cost))
	}
	return record
}

// parents is a JSON object in the order of the vertices, which a map would lose.
type parents struct {
	in   *problem.Instance
	tree problem.Tree
}

func (p parents) MarshalJSON() ([]byte, error) {
	var text strings.Builder
	names := json.NewEncoder(&text)
	names.SetEscapeHTML(false)
	text.WriteString("{")
	for v := 1; v < len(p.tree); v++ {
		if v > 1 {
			text.WriteString(",")
		}
		if err := names.Encode(p.in.Name(v)); err != nil {
			return nil, err
		}
		text.WriteString(":")
		if err := names.Encode(p.in.Name(p.tree[v])); err != nil {
			return nil, err
		}
	}
	text.WriteString("}")
	return []byte(text.String()), nil
}
