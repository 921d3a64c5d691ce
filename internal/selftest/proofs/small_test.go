package proofs

import (
	"iter"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// vertexSets yields every set that is not empty.
func vertexSets(n int) iter.Seq[problem.VertexSet] {
	return func(yield func(problem.VertexSet) bool) {
		for code := 1; code < 1<<n; code++ {
			s := make(problem.VertexSet, n+1)
			for v := 1; v <= n; v++ {
				s[v] = code>>(v-1)&1 != 0
			}
			if !yield(s) {
				return
			}
		}
	}
}

func twoHopTrees(n int) (trees []problem.Tree) {
	for s := range vertexSets(n) {
		tree := make(problem.Tree, n+1)
		var hang func(v int)
		hang = func(v int) {
			switch {
			case v > n:
				trees = append(trees, slices.Clone(tree))
			case s[v]:
				hang(v + 1)
			default:
				for parent, chosen := range s {
					if tree[v] = parent; chosen {
						hang(v + 1)
					}
				}
			}
		}
		hang(1)
	}
	return trees
}

// everyTreeAbove visits each feasible tree that costs more than 3/2 of the optimum, on
// each instance of size n up to relabelling.
func everyTreeAbove(t *testing.T, n int, visit func(in *problem.Instance, x problem.Tree, optimum int64)) {
	instances, err := family.Every(n, problem.DefaultAlpha)
	check(t, err)
	trees := twoHopTrees(n)
	for in := range instances {
		optimum, _ := plain.Optimum(in)
		for _, x := range trees {
			if 2*in.TreeCost(x) > 3*optimum {
				visit(in, x, optimum)
			}
		}
	}
}

// rehangings yields each tree, of any depth, in which one leaf has another parent, or
// one vertex has moved to the root.
func rehangings(tree problem.Tree) iter.Seq[problem.Tree] {
	return func(yield func(problem.Tree) bool) {
		for v := range tree {
			for parent := range tree {
				if parent == v || parent == tree[v] || parent != problem.Root && slices.Contains(tree, v) {
					continue
				}
				next := slices.Clone(tree)
				if next[v] = parent; !yield(next) {
					return
				}
			}
		}
	}
}
