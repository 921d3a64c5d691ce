// Package worked is the logic of "twohop eval": the fitness of a point as a worked
// example.
package worked

import (
	"context"
	"encoding/json"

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
		Penalty: solver.EA.Values(in, solver.Vector{Second: solver.Score{Penalty: 1}})[0],
		Size:    x.Size(), Excess: max(x.Size()-in.N(), 0), Cost: in.Amount(in.Cost(x)), Components: x.Components(),
		TooFar: in.TooFar(x), TooDeep: in.TooDeep(x), RepairSize: len(repair), Repair: vertexNames(in, repair), Feasible: in.Feasible(x),
	}
	for edge := range x.Edges() {
		if !in.Allowed(edge.U, edge.V) {
			e.Forbidden++
		}
	}
	point := solver.Point{Edges: x}
	e.Fitness.EA, e.Fitness.GSEMO, e.Fitness.GSEMO2 = values(solver.EA, in, point), values(solver.GSEMO, in, point), values(solver.GSEMO2, in, point)
	if in.Hops() == problem.DefaultHops {
		e.Fitness.Vertex = values(solver.VertexEA, in, solver.Point{Vertices: rootChildren(x)})
	}
	return e, nil
}

func values(a solver.Algorithm, in *problem.Instance, x solver.Point) []json.Number {
	return a.Values(in, a.Evaluate(in, x).Fitness)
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
