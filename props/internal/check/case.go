// Package check holds what the claims and the search have in common: a case, and
// the outcome of checking it. Package props has public twins of its types.
package check

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
)

// A Case is what a check judges: an instance with n ≥ 2, and the parts that
// the claim's kind names.
type Case struct {
	Instance *problem.Instance
	Tree     problem.Tree
	Vertices problem.VertexSet
	Point    *problem.EdgeSet
	Other    *problem.EdgeSet
	Seed     uint64

	known *Facts // nil in a case that no search made
}

// The kinds of case, which package props documents.
const (
	Instances     = "instances"
	Trees         = "trees"
	SpanningTrees = "spanning trees"
	VertexSets    = "vertex sets"
	Points        = "points"
	Shapes        = "shapes"
	Pairs         = "pairs"
	Runs          = "runs"
)

// Facts are what the cases of one instance share, each found when first asked for.
type Facts struct {
	Instance *problem.Instance
	Context  context.Context
	Patience time.Duration // for proving the optimum; 0 is no limit
	Memo     sync.Map      // what [Once] has found

	solving sync.Once
	optimum int64
	best    problem.Tree
}

// Case returns a case that has only the instance, and shares these facts.
func (f *Facts) Case() Case { return Case{Instance: f.Instance, known: f} }

// Known returns the facts of c's instance.
func Known(c Case) *Facts {
	if c.known != nil && c.known.Instance == c.Instance {
		return c.known
	}
	return &Facts{Instance: c.Instance, Context: context.Background()}
}

// Sharing returns c with the given facts, which may be nil.
func Sharing(c Case, f *Facts) Case {
	c.known = f
	return c
}

// SubsetsN is the size up to which the optimum comes from trying every set of
// root children, which rests on nothing but the definition.
const SubsetsN = 24

// BySubsets reports whether the optimum of the instance is found in that way.
func BySubsets(in *problem.Instance) bool {
	return in.N() <= SubsetsN && in.Hops() == problem.DefaultHops
}

// Once returns find(c), which it finds once for each instance and key.
func Once[K comparable, V any](c Case, key K, find func(Case) V) V {
	memo := &Known(c).Memo
	value, ok := memo.Load(key)
	if !ok {
		value, _ = memo.LoadOrStore(key, find(c))
	}
	return value.(V)
}

// Unproved unwinds a check that asks for an optimum which the search could not
// prove, so that no check ever goes on with a mere bound.
type Unproved struct{}

// Optimum returns OPT, or panics with [Unproved].
func (c Case) Optimum() int64 { return c.solved().optimum }

// OptimalTree returns a tree that costs [Case.Optimum].
func OptimalTree(c Case) problem.Tree { return c.solved().best }

func (c Case) solved() *Facts {
	f := Known(c)
	f.solving.Do(f.solve)
	if f.best == nil {
		panic(Unproved{})
	}
	return f
}

func (f *Facts) solve() {
	var result exact.Result
	var err error
	if BySubsets(f.Instance) {
		result, err = exact.Subsets(context.WithoutCancel(f.Context), f.Instance)
	} else {
		ctx, cancel := context.WithTimeout(f.Context, cmp.Or(f.Patience, math.MaxInt64))
		defer cancel()
		result, err = exact.Solve(ctx, f.Instance, exact.Options{})
	}
	if err == nil && result.Optimal {
		f.optimum, f.best = result.Cost, result.Tree
	}
}

// Unit is α−1, what a heavy edge costs more than a cheap one. It is the paper's 1.
func Unit(c Case) int64 { return c.Instance.Alpha() - 1 }

// Names lists vertices by the instance's names, as in "{1 3}".
func Names(c Case, vertices []int) string {
	list := make([]string, len(vertices))
	for i, v := range vertices {
		list[i] = c.Instance.Name(v)
	}
	return "{" + strings.Join(list, " ") + "}"
}

// Edge names an edge by the instance's names, as in "r-1".
func Edge(c Case, u, v int) string {
	return c.Instance.Name(min(u, v)) + "-" + c.Instance.Name(max(u, v))
}

// EdgesOf lists the edges of x.
func EdgesOf(x *problem.EdgeSet) []problem.Edge { return slices.Collect(x.Edges()) }

// PointOf returns edges that are known to fit n as a point.
func PointOf(n int, edges ...problem.Edge) *problem.EdgeSet {
	x, err := problem.NewEdgeSet(n, edges...)
	if err != nil {
		panic(err)
	}
	return x
}

// Flipped returns a copy of x with the edge between u and v flipped.
func Flipped(x *problem.EdgeSet, u, v int) *problem.EdgeSet {
	y := x.Clone()
	y.Flip(u, v)
	return y
}

// PointsOf lists all 2^m points.
func PointsOf(n int) []*problem.EdgeSet {
	points := []*problem.EdgeSet{PointOf(n)}
	for bit := range points[0].M() {
		e := problem.EdgeAt(bit)
		for _, x := range points {
			points = append(points, Flipped(x, e.U, e.V))
		}
	}
	return points
}
