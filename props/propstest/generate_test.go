package propstest_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/props/propstest"
	"github.com/twohop/twohop/solver"
)

// wantReach draws from fixed seeds, and wants each sort of value in at least one
// draw in fifty: twice, on average, in a default rapid run.
func wantReach[T any](t *testing.T, g *rapid.Generator[T], sorts map[string]func(T) bool) {
	t.Helper()
	const draws = 600
	counts := map[string]int{}
	for seed := range draws {
		value := g.Example(seed)
		for name, is := range sorts {
			if is(value) {
				counts[name]++
			}
		}
	}
	t.Log(counts)
	for name := range sorts {
		if counts[name] < draws/50 {
			t.Errorf("%d of %d draws are %s", counts[name], draws, name)
		}
	}
}

func TestInstancesReachEveryDensity(t *testing.T) {
	density := func(in *problem.Instance) float64 { return float64(in.NumCheap()) / float64(in.M()) }
	for _, sizes := range [][2]int{{2, 10}, {60, 70}} {
		wantReach(t, propstest.Instances(sizes[0], sizes[1], 2, 5), map[string]func(*problem.Instance) bool{
			"all heavy": func(in *problem.Instance) bool { return density(in) == 0 },
			"sparse":    func(in *problem.Instance) bool { return in.N() > 6 && in.NumCheap() > 0 && in.NumCheap() < in.N() },
			"dense":     func(in *problem.Instance) bool { return in.N() > 6 && density(in) > 0.7 && density(in) < 1 },
			"all cheap": func(in *problem.Instance) bool { return density(in) == 1 },
			"smallest":  func(in *problem.Instance) bool { return in.N() == sizes[0] },
			"largest":   func(in *problem.Instance) bool { return in.N() == sizes[1] },
			"α = 5":     func(in *problem.Instance) bool { return in.Alpha() == 5 },
		})
	}
}

func TestPointsReachEveryShape(t *testing.T) {
	type shape struct{ weight, components, cycles, repairs int }
	shapes := rapid.Map(propstest.Points(8), func(x *problem.EdgeSet) shape {
		m := measure(x.N(), slices.Collect(x.Edges()))
		return shape{m.Weight, m.Components, m.Weight + m.Components - x.N() - 1, plain.RepairSize(x, 2)}
	})
	tree := func(s shape) bool { return s.components == 1 && s.cycles == 0 }
	wantReach(t, shapes, map[string]func(shape) bool{
		"feasible":                func(s shape) bool { return tree(s) && s.repairs == 0 },
		"too deep trees":          func(s shape) bool { return tree(s) && s.repairs > 0 },
		"forests":                 func(s shape) bool { return s.components > 1 && s.cycles == 0 },
		"connected and cyclic":    func(s shape) bool { return s.components == 1 && s.cycles > 0 },
		"disconnected and cyclic": func(s shape) bool { return s.components > 1 && s.cycles > 0 },
		"dense":                   func(s shape) bool { return s.weight > 24 },
		"|V_d| = 1":               func(s shape) bool { return s.repairs == 1 },
		"|V_d| > 1":               func(s shape) bool { return s.repairs > 1 },
	})
}

func measure(n int, edges []problem.Edge) plain.Measures {
	in, _ := problem.New(n, problem.DefaultAlpha, nil)
	x, _ := problem.NewEdgeSet(n, edges...)
	return plain.Measure(in, x)
}

func TestTreesReachLocalOptimaThatAreNotGlobal(t *testing.T) {
	stuck := func(c props.Case) bool {
		for range solver.Moves(c.Instance, c.Tree) {
			return false
		}
		return true
	}
	optimal := func(c props.Case) bool { return c.Instance.TreeCost(c.Tree) == c.Optimum() }
	wantReach(t, propstest.Cases(props.Trees, 10), map[string]func(props.Case) bool{
		"improvable":                  func(c props.Case) bool { return !stuck(c) },
		"global optima":               optimal,
		"local optima but not global": func(c props.Case) bool { return stuck(c) && !optimal(c) },
	})
}

func TestVertexSetsReachBothEnds(t *testing.T) {
	chosen := rapid.Map(propstest.VertexSets(3), problem.VertexSet.String)
	wantReach(t, chosen, map[string]func(string) bool{
		"empty": func(s string) bool { return s == "{}" },
		"full":  func(s string) bool { return s == "{1 2 3}" },
	})
}

func TestTreesAreTrees(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(0, 20).Draw(t, "n")
		if tree := propstest.Trees(n).Draw(t, "tree"); !measure(n, tree.Edges()).Feasible() {
			t.Fatalf("%v is not feasible", tree)
		}
		if tree := propstest.SpanningTrees(n).Draw(t, "deep"); measure(n, tree.Edges()).Components != 1 {
			t.Fatalf("%v does not span", tree)
		}
	})
}
