package solver

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
)

// An Engine is a way to carry out an algorithm. The engines give the same
// distribution of runs, but different runs for one seed.
type Engine string

// The two engines.
const (
	// Fast, the default, draws how long it takes until the population changes.
	Fast Engine = "fast"
	// Literal makes every offspring and evaluates it in full.
	Literal Engine = "literal"
)

// ParseEngine returns the engine with the given name.
func ParseEngine(name string) (Engine, error) {
	if e := Engine(name); e == Fast || e == Literal {
		return e, nil
	}
	return "", suggest.Unknown("engine", name, []string{string(Fast), string(Literal)})
}

// A Config says what to run and when to stop. A run with neither a target nor a
// budget goes on until its context ends.
type Config struct {
	Algorithm Algorithm
	// Engine, if empty, is [Fast] wherever that is exact; see [Config.EngineOn].
	Engine Engine
	// Mutation makes the offspring; by default as in the paper.
	Mutation Mutation
	// Start is the first point; by default a uniform one.
	Start Start
	// Target ends the run at the first evaluation that meets it.
	Target Target
	// Optimum is the true optimum of the instance, for a target that needs it. Like
	// every cost it counts in units of 10^−[problem.Instance.Decimals].
	Optimum int64
	// Budget is the greatest number of evaluations, or 0 for no limit.
	Budget int64
	// Observe, if set, is called after the first evaluation. The literal engine
	// then calls it after every evaluation, and the fast engine after every one
	// that changes the population, both until the run is [Result].Stuck. Observing
	// does not change the run.
	Observe func(Step)
}

// A Step is what an observer sees. It may keep the step, but must not change
// the points in it.
type Step struct {
	// Evaluations counts the evaluations so far, this one included.
	Evaluations int64
	// Parent is the zero Member in the first step, whose Offspring is the start.
	Parent, Offspring Member
	// Accepted says that the offspring entered the population.
	Accepted bool
	// Population is the population after the step, in no particular order.
	Population []Member
}

var errNilInstance = errors.New("the instance is nil")

// EngineOn returns the engine that carries out c on the instance. If that is
// [Literal] although c did not ask for it, it also returns the reason, for a note.
func (c Config) EngineOn(in *problem.Instance) (engine Engine, reason string) {
	switch {
	case c.Engine == Literal:
		return Literal, ""
	case in != nil && in.Hops() != problem.DefaultHops:
		return Literal, fmt.Sprintf("the fast engine is exact only at two hops, and the hop limit is %d", in.Hops())
	}
	return Fast, ""
}

// Validate reports why c cannot run on the instance, if it cannot.
func (c Config) Validate(in *problem.Instance) error {
	if in == nil {
		return errNilInstance
	}
	if _, err := ParseAlgorithm(string(c.Algorithm)); err != nil {
		return err
	}
	if c.Engine != "" {
		if _, err := ParseEngine(string(c.Engine)); err != nil {
			return err
		}
	}
	if c.Algorithm == VertexEA && in.Hops() != problem.DefaultHops {
		return fmt.Errorf("algorithm %s is for two hops, and the hop limit is %d", VertexEA, in.Hops())
	}
	if _, reason := c.EngineOn(in); c.Engine == Fast && reason != "" {
		return fmt.Errorf("%s; use the %s engine", reason, Literal)
	}
	n := in.N()
	if c.Algorithm != VertexEA && n > problem.MaxEdgeSetN {
		return fmt.Errorf("n is %d; the edge-based algorithms take n up to %d", n, problem.MaxEdgeSetN)
	}
	if err := c.Mutation.check(c.Algorithm.bits(n)); err != nil {
		return err
	}
	if c.Budget < 0 {
		return fmt.Errorf("the budget is %d; it must not be negative", c.Budget)
	}
	for _, e := range c.Start.edges {
		if min(e.U, e.V) < 0 || max(e.U, e.V) > n || e.U == e.V {
			return fmt.Errorf("the start has edge %d-%d, which the instance on vertices 0 to %d lacks", e.U, e.V, n)
		}
	}
	return c.Target.check(in, c.Optimum)
}

// A Start is the first point of a run. The zero Start is a point drawn uniformly,
// as in the paper's pseudocode.
type Start struct {
	edges []problem.Edge
	fixed bool
}

// StartAt returns the start that holds exactly the given edges, which need not
// be feasible. [VertexEA] starts from the vertices that they join to the root.
func StartAt(edges []problem.Edge) Start { return Start{slices.Clone(edges), true} }

// Edges returns the edges of a fixed start, and false for the uniform one.
func (s Start) Edges() ([]problem.Edge, bool) { return slices.Clone(s.edges), s.fixed }

// point is line 1 of every algorithm.
func (s Start) point(ctx context.Context, a Algorithm, n int, rng *rand.Rand) (x Point, err error) {
	if a == VertexEA {
		x.Vertices = make(problem.VertexSet, n+1)
		for _, e := range s.edges {
			if min(e.U, e.V) == problem.Root {
				x.Vertices[max(e.U, e.V)] = true
			}
		}
	} else if x.Edges, err = problem.NewEdgeSet(n, s.edges...); err != nil {
		return Point{}, err
	}
	if !s.fixed {
		for bit := range x.bits() {
			if rng.Uint64()&1 == 1 {
				x.flip(bit)
			}
			if (bit+1)%(1<<20) == 0 && ctx.Err() != nil { // the largest points take seconds
				return Point{}, ctx.Err()
			}
		}
	}
	return x, nil
}
