package external

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

const (
	// Version is the number of the protocol.
	Version = 1
	// MaxN is the greatest n of an instance, since a request lists every pair.
	MaxN = 3000

	// maxExact is the greatest whole number that every JSON reader keeps.
	maxExact = 1<<53 - 1
	// maxAnswer bounds the bytes of an answer, and so the memory that a line without
	// end can take.
	maxAnswer = 32 << 20
)

// A request is one line to a program. An operation leaves out what it does not need.
type request struct {
	Protocol  int              `json:"protocol"`
	Op        string           `json:"op"`
	Algorithm solver.Algorithm `json:"algorithm"`
	Name      string           `json:"name,omitempty"`
	N         int              `json:"n"`
	Hops      int              `json:"hops"`
	*graph
	X      json.RawMessage `json:"x,omitempty"`
	Y      []int64         `json:"y,omitempty"`
	Z      []int64         `json:"z,omitempty"`
	Count  int             `json:"count,omitempty"`
	Budget int64           `json:"budget,omitempty"`
	Target json.RawMessage `json:"target_cost,omitempty"`
	Seed   *uint64         `json:"seed,omitempty"`
}

// A graph is the part of a request that gives the instance.
type graph struct {
	Edges   json.RawMessage `json:"edges"`
	Weights json.RawMessage `json:"weights"`
	Penalty *big.Int        `json:"penalty"`
	// Decimals and Forbidden are left out where the instance has none.
	Decimals  int   `json:"decimals,omitempty"`
	Forbidden int64 `json:"forbidden,omitempty"`
}

// A graphText keeps the latest instance's graph, which many requests repeat.
type graphText struct {
	of *problem.Instance
	*graph
}

func (g *graphText) get(in *problem.Instance) *graph {
	if g.of != in {
		m := int(in.M())
		edges := list(m, func(text []byte, i int) []byte {
			e := problem.EdgeAt(i)
			return fmt.Appendf(text, "[%d,%d]", e.U, e.V)
		})
		weights := list(m, func(text []byte, i int) []byte {
			e := problem.EdgeAt(i)
			return strconv.AppendInt(text, in.Weight(e.U, e.V), 10)
		})
		*g = graphText{in, &graph{Edges: edges, Weights: weights, Penalty: solver.Score{Penalty: 1}.Value(in), Decimals: in.Decimals()}}
		if in.Forbids() {
			g.Forbidden = in.Heaviest()
		}
	}
	return g.graph
}

func list(length int, appendItem func(text []byte, i int) []byte) json.RawMessage {
	text := []byte{'['}
	for i := range length {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendItem(text, i)
	}
	return append(text, ']')
}

func bitList(x []bool) json.RawMessage {
	return list(len(x), func(text []byte, i int) []byte {
		if x[i] {
			return append(text, '1')
		}
		return append(text, '0')
	})
}

func newRequest(op string, a solver.Algorithm, in *problem.Instance) request {
	return request{Protocol: Version, Op: op, Algorithm: a, N: in.N(), Hops: in.Hops()}
}

// ask sends a request, and has read take the answer apart.
func ask[T any](ctx context.Context, p *Program, r request, limit int, read func(object) (T, error)) (none T, _ error) {
	text, err := json.Marshal(r)
	if err != nil {
		return none, err
	}
	if text, err = p.exchange(ctx, append(text, '\n'), limit); err != nil {
		return none, err
	}
	answer, err := readAnswer(text, read)
	if errors.Is(err, ErrUnsupported) {
		return none, fmt.Errorf("%w to %q", err, r.Op)
	}
	if err != nil {
		return none, p.breach(err.Error())
	}
	return answer, nil
}

// A Job is one run of a study.
type Job struct {
	// Name is the contender's.
	Name string
	// Start is the first point. The uniform one is left to the program to draw.
	Start solver.Start
	// Budget is the greatest number of evaluations, or 0 for no limit.
	Budget int64
	// TargetCost is what [solver.Target.MaxCost] returns: -1 for no target.
	TargetCost int64
	// Seed is cut to 53 bits.
	Seed uint64
}

// A Solution is what a program says of a run. Its counts are whole and not
// negative, and each tree gives each vertex a parent from 0 to n. Nothing else has
// been checked.
type Solution struct {
	Evaluations  int64
	Improvements []Improvement
}

// An Improvement is a tree, and the evaluation that found it.
type Improvement struct {
	Evaluations int64
	Tree        problem.Tree
}

// Solve asks for one whole run.
func (p *Program) Solve(ctx context.Context, in *problem.Instance, job Job) (Solution, error) {
	if in == nil {
		return Solution{}, errors.New("a run needs an instance")
	}
	n := in.N()
	if n > MaxN {
		return Solution{}, fmt.Errorf("n is %d; a request lists every pair, so a program takes n up to %d", n, MaxN)
	}
	r := newRequest("solve", solver.EA, in)
	r.Name, r.graph, r.Seed = job.Name, p.graph.get(in), new(job.Seed&maxExact)
	r.X, r.Target, r.Budget = json.RawMessage("null"), json.RawMessage("null"), maxExact
	if edges, fixed := job.Start.Edges(); fixed {
		x, err := problem.NewEdgeSet(n, edges...)
		if err != nil {
			return Solution{}, fmt.Errorf("the start: %w", err)
		}
		r.X = bitList(BitsOf(solver.Point{Edges: x}))
	}
	if job.TargetCost >= 0 {
		r.Target = strconv.AppendInt(nil, min(job.TargetCost, dearest(in)), 10)
	}
	if job.Budget > 0 {
		r.Budget = min(job.Budget, maxExact)
	}
	// A run may improve its tree many times for each vertex.
	limit := min(maxAnswer+256*int64(n)*int64(n), 1<<30)
	return ask(ctx, p, r, int(limit), func(o object) (Solution, error) { return o.solution(n) })
}

// dearest returns a cost that no feasible tree exceeds, and that the fitness of every
// other point does.
func dearest(in *problem.Instance) int64 {
	if in.Forbids() {
		return in.Heaviest() - 1
	}
	return in.Heaviest() * int64(in.N())
}
