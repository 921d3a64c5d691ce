// Package exact finds the true optimum of an instance, and is the judge of the
// evolutionary algorithms, with which it shares no code.
//
// [Solve] reduces the instance to a set cover and proves its optimum, or stops
// at any time with a tree and a lower bound. [Subsets] tries every set of root
// children and is in turn the judge of Solve. [Greedy] takes linear time and
// comes within 73/60 of the optimum. See docs/exact.md.
package exact

import (
	"context"
	"errors"
	"fmt"

	"github.com/twohop/twohop/problem"
)

// A Result is a 2-hop spanning tree and what is known about the optimum:
// LowerBound ≤ OPT ≤ Cost.
type Result struct {
	// Tree is feasible, however early the search was stopped.
	Tree problem.Tree
	// Cost is the cost of Tree.
	Cost int64
	// LowerBound is proved: no 2-hop spanning tree costs less.
	LowerBound int64
	// Optimal says that the two bounds have met.
	Optimal bool
}

// Options adjust [Solve]. The zero value is ready to use.
type Options struct {
	// Progress, unless nil, is given the first bounds on the optimal cost and
	// then better ones as they are found. It runs on the caller's goroutine.
	Progress func(lower, upper int64)
	// MaxWork, unless 0, stops the search like a context that ends, but at a point
	// that does not depend on the machine or its load. A second is about 4e8, and
	// less on instances too large for the processor's cache.
	MaxWork int64
	// Jobs is the greatest number of threads. With 0 it is one, so that a caller
	// who fills the cores itself does not use them twice over. A search that ctx
	// does not stop gives the same result on any number.
	Jobs int
}

// ErrUnproved says that the context ended before the optimum was proved.
var ErrUnproved = errors.New("the optimum is not proved")

var errNoInstance = errors.New("the instance is nil")

// Solve returns an optimal tree. If ctx ends first, it returns the best tree so
// far and a valid lower bound, with Optimal false and a nil error.
//
// It uses one thread and never reads the clock, so a search that ctx does not
// stop always returns the same result.
func Solve(ctx context.Context, in *problem.Instance, options Options) (Result, error) {
	if in == nil {
		return Result{}, errNoInstance
	}
	if options.MaxWork < 0 {
		return Result{}, fmt.Errorf("the work limit is %d; it must not be negative", options.MaxWork)
	}
	if options.Jobs < 0 {
		return Result{}, fmt.Errorf("the number of jobs is %d; it must not be negative", options.Jobs)
	}
	return solveCover(ctx, in, options), nil
}

// Optimum returns OPT, the least cost of a 2-hop spanning tree. It never returns
// an unproved value: if ctx ends first, the error wraps both [ErrUnproved] and
// the context's error, and gives the bounds.
func Optimum(ctx context.Context, in *problem.Instance) (int64, error) {
	if in == nil {
		return 0, errNoInstance
	}
	result := solveCover(ctx, in, Options{})
	if !result.Optimal {
		return 0, fmt.Errorf("%w: it lies between %d and %d (%w)", ErrUnproved, result.LowerBound, result.Cost, ctx.Err())
	}
	return result.Cost, nil
}

// Greedy joins to the root every cheap neighbour, and then again and again the
// vertex that brings the most vertices within two hops. It takes time linear in
// the number of vertices and cheap edges. At α = 2 its tree costs at most
// 73/60·OPT; docs/exact.md has the proof.
func Greedy(in *problem.Instance) Result {
	return greedyCover(context.Background(), in)
}

// GreedyContext is [Greedy] with a limit on its time. If ctx ends first, it
// completes the tree in the quickest way, and the error is nil.
func GreedyContext(ctx context.Context, in *problem.Instance) (Result, error) {
	if in == nil {
		return Result{}, errNoInstance
	}
	return greedyCover(ctx, in), nil
}
