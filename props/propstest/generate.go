package propstest

import (
	"fmt"
	"math/rand/v2"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Instances draws instances with n from minN to maxN, from no cheap edge to all.
// The heavy weight is one of alphas, or 2 if none is given. Like every generator
// here, it panics on a size or a weight that package problem does not take.
func Instances(minN, maxN int, alphas ...int64) *rapid.Generator[*problem.Instance] {
	checkSizes(minN, maxN)
	if len(alphas) == 0 {
		alphas = []int64{problem.DefaultAlpha}
	}
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		n, alpha := size(t, minN, maxN), rapid.SampledFrom(alphas).Draw(t, "alpha")
		return must(problem.New(n, alpha, someEdges(t, n, maxN)))
	})
}

func checkSizes(minN, maxN int) {
	if minN < 0 || minN > maxN || maxN > problem.MaxEdgeSetN {
		panic(fmt.Sprintf("propstest: sizes %d to %d are not a range within 0 to %d", minN, maxN, problem.MaxEdgeSetN))
	}
}

// size draws evenly enough: on their own, rapid's numbers lean small.
func size(t *rapid.T, least, most int) int {
	n := rapid.IntRange(least, most).Draw(t, "n")
	if rapid.Bool().Draw(t, "large") {
		return most - (n - least)
	}
	return n
}

// shrinkableN is the size up to which each edge is a draw of its own, which rapid
// can take away. Larger graphs come from a seed.
const shrinkableN = 12

// someEdges draws a density and then a graph. It makes the draws for maxN, so that
// n can shrink without shifting the draws that follow.
func someEdges(t *rapid.T, n, maxN int) []problem.Edge {
	eighths := rapid.SampledFrom([]int{2, 1, 4, 3, 7, 6, 0, 8}).Draw(t, "density")
	drawnN, coin := min(maxN, shrinkableN), rapid.Bool()
	var edges []problem.Edge
	for i := range drawnN * (drawnN + 1) / 2 {
		roll := 0
		for range 3 {
			if roll *= 2; coin.Draw(t, "coin") {
				roll++
			}
		}
		if e := problem.EdgeAt(i); roll >= 8-eighths && e.V <= n {
			edges = append(edges, e)
		}
	}
	rng := randomSource(t)
	if n <= shrinkableN {
		return edges
	}
	p := float64(eighths) / 8
	if eighths < 4 { // keep a sparse graph sparse: a mean degree below 4
		p = float64(eighths) / float64(n)
	}
	edges = edges[:0]
	for i := range n * (n + 1) / 2 {
		if rng.Float64() < p {
			edges = append(edges, problem.EdgeAt(i))
		}
	}
	return edges
}

// Points draws points of the edge representation. Half have any density. The rest
// are a spanning tree with up to three bits flipped, since runs spend their time
// near trees and a uniform point seldom is one.
func Points(n int) *rapid.Generator[*problem.EdgeSet] {
	return rapid.Custom(func(t *rapid.T) *problem.EdgeSet {
		if !rapid.Bool().Draw(t, "near a tree") || n == 0 {
			return must(problem.NewEdgeSet(n, someEdges(t, n, n)...))
		}
		tree := rapid.OneOf(SpanningTrees(n), Trees(n)).Draw(t, "tree")
		x := must(tree.EdgeSet())
		for range rapid.IntRange(0, 3).Draw(t, "flips") {
			if v := size(t, 1, n); rapid.Bool().Draw(t, "cut") {
				x.Flip(v, tree[v])
			} else {
				x.Flip(v, size(t, 0, v-1))
			}
		}
		return x
	})
}

// Trees draws 2-hop spanning trees. [FeasibleTrees] follows an instance's hop limit.
func Trees(n int) *rapid.Generator[problem.Tree] {
	return trees(n, func(t *rapid.T, placed []int, tree problem.Tree) int {
		parent := placed[rapid.IntRange(0, len(placed)-1).Draw(t, "parent")]
		if tree[parent] != problem.Root {
			return tree[parent]
		}
		return parent
	})
}

// SpanningTrees draws spanning trees of any depth.
func SpanningTrees(n int) *rapid.Generator[problem.Tree] {
	return trees(n, func(t *rapid.T, placed []int, _ problem.Tree) int {
		return placed[size(t, 0, len(placed)-1)]
	})
}

// trees places the vertices in a drawn order, each under one placed before it.
func trees(n int, parent func(t *rapid.T, placed []int, tree problem.Tree) int) *rapid.Generator[problem.Tree] {
	return rapid.Custom(func(t *rapid.T) problem.Tree {
		order, tree := make([]int, n+1), make(problem.Tree, n+1)
		for v := range order {
			order[v] = v
		}
		if rapid.Bool().Draw(t, "relabel") {
			randomSource(t).Shuffle(n, func(i, j int) { order[i+1], order[j+1] = order[j+1], order[i+1] })
		}
		for i := 1; i <= n; i++ {
			tree[order[i]] = parent(t, order[:i], tree)
		}
		return tree
	})
}

// LocalOptima draws trees to which none of Operations 1 to 5 applies. Those are for
// the paper's problem, so the instance must be [problem.Instance.Classic].
func LocalOptima(in *problem.Instance) *rapid.Generator[problem.Tree] {
	return rapid.Custom(func(t *rapid.T) problem.Tree {
		return must(solver.LocalSearch(t.Context(), in, Trees(in.N()).Draw(t, "start")))
	})
}

// VertexSets draws points of the vertex representation, the empty one included.
func VertexSets(n int) *rapid.Generator[problem.VertexSet] {
	return rapid.Custom(func(t *rapid.T) problem.VertexSet {
		s, sparse := make(problem.VertexSet, n+1), rapid.Bool().Draw(t, "sparse")
		for v := 1; v <= n; v++ {
			s[v] = rapid.Bool().Draw(t, "chosen") && (!sparse || rapid.Bool().Draw(t, "kept"))
		}
		return s
	})
}

func randomSource(t *rapid.T) *rand.Rand { return seed.Rand(rapid.Uint64().Draw(t, "seed")) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// shown draws a value and logs it as text, where rapid would log its fields.
func shown[T fmt.Stringer](t *rapid.T, g *rapid.Generator[T], label string) T {
	t.Helper()
	return rapid.Map(g, func(value T) text[T] { return text[T]{value} }).Draw(t, label).value
}

type text[T fmt.Stringer] struct{ value T }

func (t text[T]) GoString() string { return t.value.String() }
