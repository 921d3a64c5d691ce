package propstest

import (
	"pgregory.net/rapid"

	"github.com/twohop/twohop/problem"
)

// WeightedInstances draws instances with n from minN to maxN and any weights: with
// ties, zeros, decimals and forbidden pairs, and with no triangle inequality. Each has
// a feasible tree at two hops.
func WeightedInstances(minN, maxN int) *rapid.Generator[*problem.Instance] {
	checkSizes(minN, maxN)
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		n := size(t, minN, maxN)
		weights := someWeights(t, n)
		if rapid.Bool().Draw(t, "forbids") {
			spared := Trees(n).Draw(t, "tree")
			for _, e := range someEdges(t, n, n) {
				if spared[e.U] != e.V && spared[e.V] != e.U {
					weights[e.U][e.V] = problem.Forbidden
				}
			}
		}
		return weighted(t, weights)
	})
}

// MetricInstances draws instances with n from minN to maxN whose weights keep the
// triangle inequality.
func MetricInstances(minN, maxN int) *rapid.Generator[*problem.Instance] {
	checkSizes(minN, maxN)
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		// The lengths of shortest paths, by Floyd and Warshall.
		weights := someWeights(t, size(t, minN, maxN))
		for via := range weights {
			for u := range weights {
				for v := range weights {
					weights[u][v] = min(weights[u][v], weights[u][via]+weights[via][v])
				}
			}
		}
		return weighted(t, weights)
	})
}

// someWeights draws a symmetric matrix. A narrow range gives ties.
func someWeights(t *rapid.T, n int) [][]int64 {
	least := rapid.SampledFrom([]int64{1, 0}).Draw(t, "least")
	most := rapid.SampledFrom([]int64{3, 9, 1000}).Draw(t, "most")
	rng, weights := randomSource(t), make([][]int64, n+1)
	for v := range weights {
		weights[v] = make([]int64, n+1)
		for u := range v {
			if n <= shrinkableN {
				weights[u][v] = rapid.Int64Range(least, most).Draw(t, "weight")
			} else {
				weights[u][v] = least + rng.Int64N(most-least+1)
			}
			weights[v][u] = weights[u][v]
		}
	}
	return weights
}

func weighted(t *rapid.T, weights [][]int64) *problem.Instance {
	decimals := rapid.SampledFrom([]int{0, 0, 2}).Draw(t, "decimals")
	return must(problem.NewWeighted(len(weights)-1, decimals, func(u, v int) int64 { return weights[u][v] }))
}

// WithHops gives each of the instances one of the hop limits, or if none is given one
// from 1 to 4. At one hop, forbidden pairs may leave no feasible tree.
func WithHops(instances *rapid.Generator[*problem.Instance], hops ...int) *rapid.Generator[*problem.Instance] {
	if len(hops) == 0 {
		hops = []int{2, 3, 4, 1}
	}
	return rapid.Custom(func(t *rapid.T) *problem.Instance {
		return must(instances.Draw(t, "instance").WithHops(rapid.SampledFrom(hops).Draw(t, "hops")))
	})
}

// FeasibleTrees draws trees within the instance's hop limit that have no forbidden
// pair. It panics if there is none; [problem.Instance.ShallowTree] tells.
func FeasibleTrees(in *problem.Instance) *rapid.Generator[problem.Tree] {
	shallowest, n := must(in.ShallowTree()), in.N()
	return rapid.Custom(func(t *rapid.T) problem.Tree {
		tree := append(problem.Tree(nil), shallowest...)
		for range size(t, 0, 3*n) {
			v := size(t, 1, n)
			old := tree[v]
			if tree[v] = size(t, 0, n); !in.FeasibleTree(tree) {
				tree[v] = old
			}
		}
		return tree
	})
}
