package cases

import (
	"cmp"
	"iter"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// The weights of an exhaustive search. Those of MetricPalette can meet the triangle
// inequality with and without room to spare, and those of AnyPalette can break it badly.
var (
	MetricPalette = []int64{1, 2, 3, 4}
	AnyPalette    = []int64{1, 2, 10}
)

// MaxWeightedN is the greatest n for [EveryWeighted].
const MaxWeightedN = 5

type smallMatrix [MaxWeightedN + 1][MaxWeightedN + 1]int64

// EveryWeighted yields every instance with weights from the palette once, up to
// relabelling. It works and groups as [family.EveryGroup] does.
func EveryWeighted(n int, palette []int64, metric bool) iter.Seq[iter.Seq[*problem.Instance]] {
	var fill func(w *smallMatrix, u, v, last int, found func() bool) bool
	fill = func(w *smallMatrix, u, v, last int, found func() bool) bool {
		if v > last {
			return found()
		} else if u == v {
			return w.beaten([]int{problem.Root}, v) || fill(w, 0, v+1, last, found)
		}
		for _, weight := range palette {
			w[u][v], w[v][u] = weight, weight
			if (!metric || w.closesTriangles(u, v)) && !fill(w, u+1, v, last, found) {
				return false
			}
		}
		return true
	}
	return func(yield func(iter.Seq[*problem.Instance]) bool) {
		var w smallMatrix
		fill(&w, 0, 1, n-1, func() bool {
			smaller := w
			return yield(func(yield func(*problem.Instance) bool) {
				w := smaller
				fill(&w, 0, n, n, func() bool {
					in, _ := problem.NewWeighted(n, 0, func(u, v int) int64 { return w[u][v] }) // the weights are small
					return yield(in)
				})
			})
		})
	}
}

// closesTriangles reports whether u and v make a proper triangle with each vertex below u.
func (w *smallMatrix) closesTriangles(u, v int) bool {
	for t := range u {
		if a, b, c := w[t][u], w[t][v], w[u][v]; 2*max(a, b, c) > a+b+c {
			return false
		}
	}
	return true
}

// beaten reports whether some order of the vertices up to last, which begins with the
// given ones, lists greater weights.
func (w *smallMatrix) beaten(order []int, last int) bool {
	k := len(order)
	for v := 1; v <= last; v++ {
		if slices.Contains(order, v) {
			continue
		}
		sign := 0
		for label := 0; label < k && sign == 0; label++ {
			sign = cmp.Compare(w[order[label]][v], w[label][k])
		}
		if sign > 0 || sign == 0 && w.beaten(append(order, v), last) {
			return true
		}
	}
	return false
}

// DrawWeighted gives a sparse or a dense set of edges small weights, with ties and
// zeros, and the rest one greater weight. A metric instance then takes the lengths of
// shortest paths. In some of the others the rest is forbidden, except at the root.
// A quarter of all are the paper's.
func DrawWeighted(n int, metric bool, rng *rand.Rand) *problem.Instance {
	hard, _ := DrawInstance(n, problem.DefaultAlpha, rng) // the paper's α is valid
	if rng.IntN(4) == 0 {
		return hard // weights 1 and 2 keep the triangle inequality
	}
	light, least, spread := randomPoint(n, rng), rng.Int64N(3), Pick([]int64{1, 2, 4, 10, 100}, rng)
	if rng.IntN(2) == 0 { // what is hard with two weights is hard with more
		light = check.PointOf(n, slices.Collect(hard.CheapEdges())...)
	}
	heavy, forbid := (least+spread)*(1+rng.Int64N(8)), !metric && rng.IntN(8) == 0
	w := make([][]int64, n+1)
	for v := range w {
		w[v] = make([]int64, n+1)
		for u := range v {
			switch w[u][v] = heavy; {
			case light.Has(u, v):
				w[u][v] = least + rng.Int64N(spread)
			case forbid && u != problem.Root:
				w[u][v] = problem.Forbidden
			}
			w[v][u] = w[u][v]
		}
	}
	for via := 0; metric && via <= n; via++ {
		for _, from := range w {
			for v := range from {
				from[v] = min(from[v], from[via]+w[via][v])
			}
		}
	}
	in, _ := problem.NewWeighted(n, Pick([]int{0, 0, 0, 2}, rng), func(u, v int) int64 { return w[u][v] }) // the weights are small
	return in
}

// DrawHops returns the instance with a hop limit that is most often just above the paper's.
func DrawHops(in *problem.Instance, rng *rand.Rand) *problem.Instance {
	in, _ = in.WithHops(Pick([]int{1, 2, 3, 3, 3, 3, 4, 4, 5, 6}, rng)) // each is valid
	return in
}

// withAllowedPairs keeps as much of c's tree as it finds a way to: it starts from the
// shallowest feasible tree, and rehangs each vertex that can be.
func withAllowedPairs(c check.Case) check.Case {
	if !c.Instance.Forbids() {
		return c
	}
	wanted := c.Tree
	c.Tree, _ = c.Instance.ShallowTree() // a search refuses an instance that has none
	for v, old := range c.Tree {
		if c.Tree[v] = wanted[v]; !c.Instance.FeasibleTree(c.Tree) {
			c.Tree[v] = old
		}
	}
	return c
}
