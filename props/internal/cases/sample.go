package cases

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/probe"
	"github.com/twohop/twohop/solver"
)

// Uniform cases are nearly all trivial: a uniform point has no vertex too far, and
// a uniform tree is no local optimum. So the samplers aim at what the claims are about.

// Trapped lists the families on which local search does worst. It names them, since
// one more would change what every seed gives.
var Trapped = slices.DeleteFunc(family.All(), func(f family.Family) bool {
	return !slices.Contains([]string{"hub", "anchors", "pinwheel", "stars", "twins", "spider", "windmill"}, f.Name)
})

// DrawInstance returns a sparse or dense random instance, or a hard one with a
// few edges changed. A quarter of the random ones have no cheap root edge.
func DrawInstance(n int, alpha int64, rng *rand.Rand) (*problem.Instance, error) {
	cheap := randomPoint(n, rng)
	if rng.IntN(4) == 0 {
		for v := range cheap.Clone().Neighbours(problem.Root) {
			cheap.Flip(problem.Root, v)
		}
	}
	if rng.IntN(4) == 0 {
		// A family that has no instance of this size leaves the random one.
		if hard, err := Pick(Trapped, rng).Generate(family.Params{Size: n}, rng); err == nil && hard.N() == n {
			cheap = disturbed(check.PointOf(n, slices.Collect(hard.CheapEdges())...), rng.IntN(3), rng)
		}
	}
	return problem.New(n, alpha, check.EdgesOf(cheap))
}

// Pick draws one of the choices.
func Pick[T any](choices []T, rng *rand.Rand) T { return choices[rng.IntN(len(choices))] }

// randomPoint draws its density from a log scale, between 1/(2n) and 1.
func randomPoint(n int, rng *rand.Rand) *problem.EdgeSet {
	x, density := check.PointOf(n), math.Pow(2*float64(n), -rng.Float64())
	for bit := range x.M() {
		if rng.Float64() < density {
			x.FlipBit(bit)
		}
	}
	return x
}

func disturbed(x *problem.EdgeSet, flips int, rng *rand.Rand) *problem.EdgeSet {
	x = x.Clone()
	for range flips {
		x.FlipBit(rng.IntN(x.M()))
	}
	return x
}

// RandomTree hangs the vertices, in random order, under earlier ones, no deeper
// than maxDepth.
func RandomTree(n, maxDepth int, rng *rand.Rand) problem.Tree {
	t, depth := make(problem.Tree, n+1), make([]int, n+1)
	open, toRoot := []int{problem.Root}, rng.Float64()*rng.Float64()
	for _, i := range rng.Perm(n) {
		v := i + 1
		if len(open) > 1 && rng.Float64() >= toRoot {
			t[v] = Pick(open[1:], rng)
		}
		if depth[v] = depth[t[v]] + 1; depth[v] < maxDepth {
			open = append(open, v)
		}
	}
	return t
}

// DrawTree starts from a random tree or a trap. It then leaves it, or takes it to
// a local optimum, or applies only the first few operations, so that the later
// ones are all that is left. Beyond the paper's problem the tree is just random.
func DrawTree(c check.Case, rng *rand.Rand) check.Case {
	n := c.Instance.N()
	if c.Tree = RandomTree(n, c.Instance.Hops(), rng); !c.Instance.Classic() {
		return withAllowedPairs(c)
	}
	if trap, err := Pick(Trapped, rng).Trap(n); err == nil && rng.IntN(4) == 0 {
		c.Tree = trap
	}
	if rng.IntN(2) == 0 {
		if t, err := solver.LocalSearch(check.Known(c).Context, c.Instance, c.Tree); err == nil && t.Feasible() {
			c.Tree = t
		}
		return c
	}
	if operations := probe.Improving[:rng.IntN(len(probe.Improving))]; len(operations) > 0 {
		for range n {
			move, found := probe.FirstMove(c.Instance, c.Tree, operations...)
			if !found || !move.Apply(c.Tree).Feasible() {
				break
			}
			c.Tree = move.Apply(c.Tree)
		}
	}
	return c
}

// DrawSpanningTree makes half its trees from a feasible one, by hanging a few
// leaves in one place. Those mostly have |V_d| = 1.
func DrawSpanningTree(c check.Case, rng *rand.Rand) check.Case {
	n := c.Instance.N()
	if rng.IntN(2) == 0 {
		c.Tree = RandomTree(n, 3+rng.IntN(n), rng)
		return c
	}
	c.Tree = RandomTree(n, 2, rng)
	parent := 1 + rng.IntN(n)
	for range 1 + rng.IntN(6) {
		if v := 1 + rng.IntN(n); v != parent && !slices.Contains(c.Tree, v) {
			if c.Tree[v] = parent; rng.IntN(3) == 0 {
				parent = v
			}
		}
	}
	return c
}

// DrawVertexSet draws a sparse or a dense set.
func DrawVertexSet(c check.Case, rng *rand.Rand) check.Case {
	n := c.Instance.N()
	c.Vertices = make(problem.VertexSet, n+1)
	density := math.Pow(float64(n), -rng.Float64())
	for v := 1; v <= n; v++ {
		c.Vertices[v] = rng.Float64() < density
	}
	return c
}

// DrawPoint draws a random point, a tree with a few flips, or part of a feasible tree.
func DrawPoint(c check.Case, rng *rand.Rand) check.Case {
	n := c.Instance.N()
	switch rng.IntN(5) {
	case 0, 1:
		c.Point = randomPoint(n, rng)
	case 2:
		c.Point = disturbed(check.PointOf(n, RandomTree(n, 2, rng).Edges()...), rng.IntN(3), rng)
	case 3:
		c.Point = disturbed(check.PointOf(n, DrawSpanningTree(c, rng).Tree.Edges()...), rng.IntN(3), rng)
	default:
		t := RandomTree(n, 2, rng)
		c.Point = check.PointOf(n)
		for v := 1; v <= n; v++ {
			if slices.Contains(t, v) || rng.IntN(3) > 0 {
				c.Point.Flip(v, t[v])
			}
		}
	}
	return c
}

// DrawPair draws a point and its rival.
func DrawPair(c check.Case, rng *rand.Rand) check.Case {
	c = DrawPoint(c, rng)
	c.Other = DrawRival(c, rng)
	return c
}

// DrawRival draws a point to compare c.Point with: one nearby, one whose weight is
// as far from n on the other side, or any.
func DrawRival(c check.Case, rng *rand.Rand) *problem.EdgeSet {
	switch n := c.Instance.N(); rng.IntN(5) {
	case 0, 1:
		return disturbed(c.Point, 1+rng.IntN(3), rng)
	case 2:
		y := check.PointOf(n)
		for _, bit := range rng.Perm(y.M())[:min(max(2*n-c.Point.Size(), 0), y.M())] {
			y.FlipBit(bit)
		}
		return y
	}
	return DrawPoint(c, rng).Point
}

// DrawRun draws a seed and, half of the time, a start.
func DrawRun(c check.Case, rng *rand.Rand) check.Case {
	if rng.IntN(2) == 0 {
		c = DrawPoint(c, rng)
	}
	c.Seed = rng.Uint64N(1e9)
	return c
}

// Settle takes most cases to a local optimum, step by step. It first turns half of the
// vertex sets inside out, since the worst local optima are large and drawn sets are small.
func Settle(c check.Case, step func(check.Case) (check.Case, bool), rng *rand.Rand) check.Case {
	for v, invert := 1, rng.IntN(2) == 0; invert && v < len(c.Vertices); v++ {
		c.Vertices[v] = !c.Vertices[v]
	}
	// The count ends a search that broken code would send in circles.
	ctx, more := check.Known(c).Context, rng.IntN(4) > 0
	for left := 10 * c.Instance.M(); more && left > 0 && ctx.Err() == nil; left-- {
		c, more = step(c)
	}
	return c
}
