// Package exact finds the true optimum of an instance, and is the judge of the
// evolutionary algorithms, with which it shares no code.
//
// [Solve] proves the optimum, or stops at any time with a tree and a lower bound.
// With weights 1 and α it solves a set cover (docs/exact.md), and with others it
// searches a layered graph (docs/exact-weighted.md). [Subsets] tries every set of
// root children and is in turn the judge of Solve. [Greedy] is quick, and on the
// paper's problem comes within 73/60 of the optimum.
//
// Where forbidden pairs leave no tree, the error is a [*problem.UnreachableError].
package exact

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/twohop/twohop/problem"
)

// A Result is a spanning tree within the hop limit and what is known about the
// optimum: LowerBound ≤ OPT ≤ Cost.
type Result struct {
	// Tree is feasible, however early the search was stopped.
	Tree problem.Tree
	// Cost is the cost of Tree.
	Cost int64
	// LowerBound is proved: no feasible tree costs less.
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

// ErrUnproved says that the search ended before the optimum was proved.
var ErrUnproved = errors.New("the optimum is not proved")

var errNoInstance = errors.New("the instance is nil")

// Solve returns an optimal tree. If ctx ends first, it returns the best tree so
// far and a valid lower bound, with Optimal false and a nil error. It does the same
// without waiting for ctx if the instance is too large to search, which takes H > 2
// hops: with any weights, n²·(H−1) above 2²²; with two, a proof that needs balls of
// more than 2²⁴ vertices in all.
//
// It never reads the clock, so a search that ctx does not stop always returns the
// same result.
func Solve(ctx context.Context, in *problem.Instance, options Options) (Result, error) {
	switch {
	case in == nil:
		return Result{}, errNoInstance
	case options.MaxWork < 0:
		return Result{}, fmt.Errorf("the work limit is %d; it must not be negative", options.MaxWork)
	case options.Jobs < 0:
		return Result{}, fmt.Errorf("the number of jobs is %d; it must not be negative", options.Jobs)
	case in.TwoValued():
		return solveCover(ctx, in, options)
	}
	return solveWeighted(ctx, in, options)
}

// Optimum returns OPT, the least cost of a feasible tree, using one thread. It
// never returns an unproved value: the error then gives the bounds, and wraps
// [ErrUnproved] and, if ctx has ended, its error too.
func Optimum(ctx context.Context, in *problem.Instance) (_ int64, err error) {
	var result Result
	if in != nil && in.TwoValued() {
		result = newDomination(in).bounds(ctx)
	} else {
		result, err = Solve(ctx, in, Options{})
	}
	if err != nil || result.Optimal {
		return result.Cost, err
	}
	cause := cmp.Or(ctx.Err(), errors.New("the instance is too large to search"))
	return 0, fmt.Errorf("%w: it lies between %v and %v (%w)", ErrUnproved, in.Amount(result.LowerBound), in.Amount(result.Cost), cause)
}

// Greedy joins to the root every cheap neighbour, and then again and again the
// vertex that brings the most vertices within the hop limit. At two hops it takes
// time linear in the number of vertices and cheap edges, and at α = 2 its tree
// costs at most 73/60·OPT; docs/exact.md has the proof.
//
// With other weights it fills one depth after another, each time with the vertex
// that saves most, and weighs every pair. If there is no tree, or no instance, it
// returns the zero Result; [GreedyContext] says why.
func Greedy(in *problem.Instance) Result {
	result, _ := GreedyContext(context.Background(), in)
	return result
}

// GreedyContext is [Greedy] with a limit on its time. If ctx ends first, it
// completes the tree in the quickest way, and the error is nil.
func GreedyContext(ctx context.Context, in *problem.Instance) (Result, error) {
	switch {
	case in == nil:
		return Result{}, errNoInstance
	case in.TwoValued():
		return greedyCover(ctx, in)
	}
	return greedyWeighted(ctx, in)
}
