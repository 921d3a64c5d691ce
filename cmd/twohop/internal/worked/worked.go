// Package worked is the logic of "twohop eval": the fitness of a point as a worked
// example.
package worked

import (
	"context"
	"encoding/json"
	"math/big"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Report is the JSON of eval. Costs are in the unit of the instance's file.
type Report struct {
	Version int         `json:"version"`
	N       int         `json:"n"`
	M       int64       `json:"m"`
	Root    string      `json:"root"`
	Alpha   int64       `json:"alpha,omitempty"`
	Hops    int         `json:"hops"`
	Penalty json.Number `json:"penalty"`

	Size       int            `json:"size"`
	Excess     int            `json:"excess"`
	Cost       problem.Amount `json:"cost"`
	Components int            `json:"components"`
	TooFar     int            `json:"too_far"`
	TooDeep    int            `json:"too_deep"`
	RepairSize int            `json:"repair_size"`
	Repair     []string       `json:"repair"`
	Forbidden  int            `json:"forbidden"`
	Feasible   bool           `json:"feasible"`

	// Fitness has the objectives of each function.
	Fitness struct {
		EA     []json.Number `json:"ea"`
		GSEMO  []json.Number `json:"gsemo"`
		GSEMO2 []json.Number `json:"gsemo2"`
		Vertex []json.Number `json:"vertex"` // null at other than two hops
	} `json:"fitness"`
}

// Evaluate measures a point of the instance. It fails only if ctx ends.
func Evaluate(ctx context.Context, in *problem.Instance, x *problem.EdgeSet) (*Report, error) {
	repair, err := in.Repair(ctx, x)
	if err != nil {
		return nil, err
	}
	e := &Report{
		Version: 1, N: in.N(), M: in.M(), Root: in.Name(problem.Root), Alpha: in.Alpha(), Hops: in.Hops(),
		Penalty: asCost(in, solver.Score{Penalty: 1}),
		Size:    x.Size(), Excess: max(x.Size()-in.N(), 0), Cost: in.Amount(in.Cost(x)), Components: x.Components(),
		TooFar: in.TooFar(x), TooDeep: in.TooDeep(x), RepairSize: len(repair), Repair: vertexNames(in, repair), Feasible: in.Feasible(x),
	}
	for edge := range x.Edges() {
		if !in.Allowed(edge.U, edge.V) {
			e.Forbidden++
		}
	}
	// A first objective counts edges or vertices, so it has no unit.
	both := func(v solver.Vector) []json.Number {
		return []json.Number{json.Number(v.First.Value(in).String()), asCost(in, v.Second)}
	}
	e.Fitness.EA = []json.Number{asCost(in, solver.EAFitness(in, x))}
	e.Fitness.GSEMO, e.Fitness.GSEMO2 = both(solver.GSEMOFitness(in, x)), both(solver.GSEMO2Fitness(in, x))
	if in.Hops() == problem.DefaultHops {
		e.Fitness.Vertex = []json.Number{asCost(in, solver.Score{Base: solver.VertexFitness(in, rootChildren(x))})}
	}
	return e, nil
}

// asCost gives a score in the file's unit. It may be too great for a [problem.Amount].
func asCost(in *problem.Instance, s solver.Score) json.Number {
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(in.Decimals())), nil)
	text := new(big.Rat).SetFrac(s.Value(in), unit).FloatString(in.Decimals() + 1)
	return json.Number(strings.TrimSuffix(strings.TrimRight(text, "0"), "."))
}

func rootChildren(x *problem.EdgeSet) problem.VertexSet {
	s := make(problem.VertexSet, x.N()+1)
	for v := range x.Neighbours(problem.Root) {
		s[v] = true
	}
	return s
}

func vertexNames(in *problem.Instance, vertices []int) []string {
	names := make([]string, len(vertices))
	for i, v := range vertices {
		names[i] = in.Name(v)
	}
	return names
}
