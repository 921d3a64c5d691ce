// Package cases makes the cases that a search checks: every one of a size, or
// samples.
package cases

import (
	"slices"
	"sync"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// A Lister completes c, which holds an instance, in every way, until yield
// returns false.
type Lister func(c check.Case, yield func(check.Case) bool)

// each lists, for any instance, a case with each of the parts.
func each[T any](parts []T, set func(check.Case, T) check.Case) Lister {
	return func(c check.Case, yield func(check.Case) bool) {
		for _, part := range parts {
			if !yield(set(c, part)) {
				return
			}
		}
	}
}

// Itself lists the instance alone.
func Itself(int) Lister { return func(c check.Case, yield func(check.Case) bool) { yield(c) } }

// OwnShape reads the cheap edges of each instance as a point, which gives every
// point once up to relabelling.
func OwnShape(n int) Lister {
	return func(c check.Case, yield func(check.Case) bool) {
		c.Point = check.PointOf(n, slices.Collect(c.Instance.CheapEdges())...)
		yield(c)
	}
}

// EveryTree lists the feasible trees.
func EveryTree(n int) Lister {
	byDepth := make([]func() Lister, n+1)
	for depth := range byDepth {
		byDepth[depth] = sync.OnceValue(func() Lister { return each(TreesOf(n, depth), withTree) })
	}
	return func(c check.Case, yield func(check.Case) bool) {
		in, list := c.Instance, byDepth[min(c.Instance.Hops(), n)]()
		if in.Forbids() {
			list(c, func(c check.Case) bool { return !in.FeasibleTree(c.Tree) || yield(c) })
		} else {
			list(c, yield)
		}
	}
}

// EverySpanningTree lists the spanning trees of any depth.
func EverySpanningTree(n int) Lister { return each(TreesOf(n, n), withTree) }

func withTree(c check.Case, t problem.Tree) check.Case { c.Tree = t; return c }

// TreesOf lists the labelled spanning trees of at most the given depth, by
// choosing the vertices of one level after another, and a parent for each.
func TreesOf(n, maxDepth int) []problem.Tree {
	var trees []problem.Tree
	t, depth := make(problem.Tree, n+1), make([]int, n+1)
	var place func(level, v, left int)
	place = func(level, v, left int) {
		switch {
		case left == 0:
			trees = append(trees, slices.Clone(t))
		case v > n:
			if level < maxDepth && slices.Contains(depth, level) {
				place(level+1, 1, left)
			}
		default:
			for parent := 0; parent <= n && depth[v] == 0; parent++ {
				if depth[parent] == level-1 && (level > 1 || parent == problem.Root) {
					t[v], depth[v] = parent, level
					place(level, v+1, left-1)
					depth[v] = 0
				}
			}
			place(level, v+1, left)
		}
	}
	place(1, 1, n)
	return trees
}

// EveryVertexSet lists the vertex sets, the empty one included.
func EveryVertexSet(n int) Lister {
	return each(VertexSets(n), func(c check.Case, s problem.VertexSet) check.Case { c.Vertices = s; return c })
}

// VertexSets returns all 2^n vertex sets.
func VertexSets(n int) []problem.VertexSet {
	sets := make([]problem.VertexSet, 1<<n)
	for code := range sets {
		sets[code] = make(problem.VertexSet, n+1)
		for v := 1; v <= n; v++ {
			sets[code][v] = code>>(v-1)&1 != 0
		}
	}
	return sets
}

// EveryPoint lists the labelled points.
func EveryPoint(n int) Lister {
	return each(check.PointsOf(n), func(c check.Case, x *problem.EdgeSet) check.Case { c.Point = x; return c })
}

// EveryPair lists the pairs of labelled points.
func EveryPair(n int) Lister {
	points := check.PointsOf(n)
	return PairsAmong(func(check.Case) []*problem.EdgeSet { return points })
}

// PairsAmong lists the pairs of the points that pointsFor gives for the instance.
func PairsAmong(pointsFor func(check.Case) []*problem.EdgeSet) Lister {
	return func(c check.Case, yield func(check.Case) bool) {
		points := pointsFor(c)
		for _, x := range points {
			for _, y := range points {
				if c.Point, c.Other = x, y; !yield(c) {
					return
				}
			}
		}
	}
}

// Span returns the numbers from first to last.
func Span(first, last int) (numbers []int) {
	for i := first; i <= last; i++ {
		numbers = append(numbers, i)
	}
	return numbers
}
