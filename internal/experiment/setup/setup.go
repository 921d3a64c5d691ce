// Package setup fits the start and the target that a user names to one instance. It
// serves solve, expect, hunt and study alike.
package setup

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
	"github.com/twohop/twohop/solver"
)

// The starts that are not files.
const (
	Uniform = "uniform"
	Trap    = "trap"
)

// A Start says where runs begin, on any instance. The zero Start is uniform.
type Start struct {
	// Name is Uniform, Trap or the name of a file.
	Name string
	// Listing is the content of the file, and nil if the start is none.
	Listing []byte
}

func (s Start) String() string { return cmp.Or(s.Name, Uniform) }

// On returns the first point on an instance. A file lists its edges in the
// instance's names, and the trap is that of the family which generates the instance.
func (s Start) On(in *problem.Instance) (solver.Start, error) {
	switch {
	case s.Listing != nil:
		edges, err := format.ReadEdges(bytes.NewReader(s.Listing), s.Name, in)
		return solver.StartAt(edges), err
	case s.Name == Trap:
		trap, ok := family.TrapOf(in)
		if !ok {
			return solver.Start{}, errors.New("--start trap: the instance is not from a family that has a trap")
		}
		return solver.StartAt(trap.Edges()), nil
	}
	return solver.Start{}, nil
}

// Unheeded says what a file states that [Start.On] takes no account of, or is empty.
func (s Start) Unheeded(in *problem.Instance) string {
	if s.Listing == nil {
		return ""
	}
	file, err := format.ReadTreeFile(bytes.NewReader(s.Listing), s.Name, in)
	if err != nil {
		return "" // On reports it
	}
	if len(file.Edges) == 0 && !file.Parents && notComment.Match(s.Listing) {
		return s.Name + " lists no edge, so the point is empty; for a set of vertices, list the edge from the root to each"
	}
	edges, _ := format.ReadEdges(bytes.NewReader(s.Listing), s.Name, in)
	for i, edge := range edges {
		weight := in.Amount(in.Weight(edge.U, edge.V))
		if e := file.Edges[i]; e.Weight != nil && math.Abs(*e.Weight-weight.Float64()) > 1e-12*weight.Float64() {
			return fmt.Sprintf("%s: line %d: the edge weighs %v, not %.16g; every edge that is listed is in the point, with the instance's weight", s.Name, e.Line, weight, *e.Weight)
		}
	}
	return ""
}

var notComment = regexp.MustCompile(`(?m)^\s*[^#\s]`)

// OnMember is [Start.On] for an instance that is known to be of the family. Two
// families may share a small instance, and not its trap.
func (s Start) OnMember(f family.Family, in *problem.Instance) (solver.Start, error) {
	if s.Listing != nil || s.Name != Trap {
		return s.On(in)
	}
	trap, err := f.Trap(in.N())
	return solver.StartAt(trap.Edges()), err
}

// Optimum returns the optimum if the target is measured against it, and else 0. If
// there is no proof it returns a lower bound, and an error that gives both bounds and
// wraps [exact.ErrUnproved] and the cause for which ctx ended.
func Optimum(ctx context.Context, in *problem.Instance, target solver.Target, o exact.Options) (int64, error) {
	if !target.NeedsOptimum() {
		return 0, nil
	}
	proof, err := exact.Solve(ctx, in, o)
	if err == nil && !proof.Optimal {
		err = unproved{fmt.Sprintf("target %s needs the optimum, but %v: it lies between %v and %v",
			target, exact.ErrUnproved, in.Amount(proof.LowerBound), in.Amount(proof.Cost)), ctx.Err()}
	}
	return proof.LowerBound, err
}

type unproved struct {
	text  string
	cause error
}

func (u unproved) Error() string { return u.text }
func (u unproved) Unwrap() error { return errors.Join(exact.ErrUnproved, u.cause) }

// Met reports whether the run's start is fixed and meets its target, so that every
// run ends at its first evaluation.
func Met(ctx context.Context, in *problem.Instance, c solver.Config) (bool, error) {
	if _, fixed := c.Start.Edges(); !fixed {
		return false, nil
	}
	c.Engine, c.Budget, c.Observe = solver.Literal, 1, nil
	first, err := solver.Run(ctx, in, seed.Rand(0), c)
	return first.Reached, err
}
