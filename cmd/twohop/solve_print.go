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
	comment := "# "
	if f.dot {
		comment = "// "
	}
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

// summary is printed as comments, so that the output is still a tree's file.
func (f *solveFlags) summary(in *problem.Instance, a solve.Answer) []string {
	r := f.request
	instance := fmt.Sprintf("n = %d, root %q, α = %d, %d cheap edges", in.N(), in.Name(problem.Root), in.Alpha(), in.NumCheap())
	work := "algorithm " + r.Algorithm
	if r.Evolutionary() {
		work += fmt.Sprintf(", %s engine, seed %d: %d evaluations", r.Engine, r.Seed, a.Evaluations)
	}
	if a.Stopped != solve.Finished {
		work += ", stopped by " + string(a.Stopped)
	}
	verdict := fmt.Sprintf("cost %d, not proved optimal (lower bound %d)", a.Cost, a.LowerBound)
	switch {
	case a.Tree == nil:
		verdict = "no feasible tree"
	case a.Optimal():
		verdict = fmt.Sprintf("cost %d, proved optimal", a.Cost)
	}
	return []string{instance, work, verdict}
}

// A solveRecord is version 1 of solve's JSON. Fields may be added, never changed.
type solveRecord struct {
	Version     int           `json:"version"`
	N           int           `json:"n"`
	Root        string        `json:"root"`
	Alpha       int64         `json:"alpha"`
	Algorithm   string        `json:"algorithm"`
	Engine      solver.Engine `json:"engine,omitempty"`
	Budget      int64         `json:"budget,omitempty"`
	Target      string        `json:"target,omitempty"`
	Reached     *bool         `json:"reached,omitempty"`
	Stopped     solve.Stop    `json:"stopped"`
	Feasible    bool          `json:"feasible"`
	Cost        *int64        `json:"cost"`
	LowerBound  int64         `json:"lower_bound"`
	Optimal     bool          `json:"optimal"`
	Evaluations int64         `json:"evaluations"`
	Seed        uint64        `json:"seed"`
	Parents     parents       `json:"parents"`
}

func (f *solveFlags) record(in *problem.Instance, a solve.Answer) solveRecord {
	r := f.request
	record := solveRecord{
		Version: 1, N: in.N(), Root: in.Name(problem.Root), Alpha: in.Alpha(), Algorithm: r.Algorithm,
		Budget: a.Budget, Stopped: a.Stopped, Feasible: a.Tree != nil, LowerBound: a.LowerBound,
		Optimal: a.Optimal(), Evaluations: a.Evaluations, Seed: r.Seed, Parents: parents{in, a.Tree},
	}
	if r.Evolutionary() {
		record.Engine = r.Engine
	}
	if r.Target != (solver.Target{}) {
		record.Target, record.Reached = r.Target.String(), &a.Reached
	}
	if record.Feasible {
		record.Cost = &a.Cost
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
