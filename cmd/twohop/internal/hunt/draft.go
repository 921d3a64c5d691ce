package hunt

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/experiment/setup"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A draft is an instance and a start. The start is a feasible tree, except that for
// the target "feasible" it is any set of edges.
type draft struct {
	cheap, start []problem.Edge
	// weights, by an edge's index, stand in place of cheap if the hunt has a MaxWeight.
	weights []int64
}

func (c Config) instance(d draft) (in *problem.Instance, err error) {
	if d.weights == nil {
		in, err = problem.New(c.N, c.Alpha, d.cheap)
	} else {
		in, err = problem.NewWeighted(c.N, 0, func(u, v int) int64 { return d.weights[problem.Edge{U: u, V: v}.Index()] })
	}
	if err != nil {
		return nil, err
	}
	return in.WithHops(c.Hops)
}

// sampleInstance is as general as any that the hunt will meet.
func (c Config) sampleInstance() (*problem.Instance, error) {
	if c.MaxWeight == 0 {
		return c.instance(draft{})
	}
	weights := slices.Repeat([]int64{c.MaxWeight}, c.N*(c.N+1)/2)
	weights[0] = 2
	return c.instance(draft{weights: weights})
}

func (x *candidate) key() string { return fmt.Sprint(x.in, x.weights, x.start) }

// admit makes a candidate of the draft, or nil if its start meets the target.
func (c Config) admit(ctx context.Context, d draft) (*candidate, error) {
	in, err := c.instance(d)
	if err != nil {
		return nil, err
	}
	x := &candidate{draft: d, in: in}
	if x.optimum, err = exact.Optimum(ctx, in); err != nil {
		return nil, err
	}
	if met, err := setup.Met(ctx, in, c.run(x, 0)); err != nil || met {
		return nil, err
	}
	return x, nil
}

// startsFor pairs the instance with a few starts; later rounds refine the
// winners' starts. Of many random trees it takes the dearest, and the dearest of
// those that no single swap improves.
func (c Config) startsFor(in *problem.Instance, rng *rand.Rand) []draft {
	cheap := slices.Collect(in.CheapEdges())
	if !c.Target.NeedsOptimum() {
		return []draft{{cheap: cheap}, {cheap: cheap, start: randomEdges(c.N, rng.Float64(), rng)}}
	}
	var dearest, stuck problem.Tree
	for range 20 * c.N {
		t := c.randomTree(rng)
		cost := in.TreeCost(t)
		if cost > in.TreeCost(dearest) {
			dearest = t
		}
		if cost > in.TreeCost(stuck) && c.Hops == problem.DefaultHops && !anyMove(in, t, 1, 2, 3) {
			stuck = t
		}
	}
	drafts := []draft{{cheap: cheap, start: dearest.Edges()}}
	if stuck != nil {
		drafts = append(drafts, draft{cheap: cheap, start: stuck.Edges()})
	}
	return drafts
}

func anyMove(in *problem.Instance, t problem.Tree, operations ...solver.Operation) bool {
	for range solver.Moves(in, t, operations...) {
		return true
	}
	return false
}

// randomDraft plants a tree of cheap edges, since a start can be far from the
// optimum only where the optimum is low.
func (c Config) randomDraft(rng *rand.Rand) draft {
	cheap := randomEdges(c.N, rng.Float64()/float64(c.N), rng)
	for _, e := range c.randomTree(rng).Edges() {
		if e.U != problem.Root || rng.IntN(2) == 0 {
			cheap = append(cheap, e)
		}
	}
	d := draft{cheap: cheap}
	if c.MaxWeight > 0 {
		d = draft{weights: make([]int64, c.N*(c.N+1)/2)}
		for i := range d.weights {
			d.weights[i] = 1 + rng.Int64N(c.MaxWeight)
		}
		for _, e := range cheap {
			d.weights[e.Index()] = 1
		}
	}
	if c.Target.NeedsOptimum() {
		d.start = c.randomTree(rng).Edges()
	} else {
		d.start = randomEdges(c.N, rng.Float64(), rng)
	}
	return d
}

func randomEdges(n int, density float64, rng *rand.Rand) (edges []problem.Edge) {
	for bit := range n * (n + 1) / 2 {
		if rng.Float64() < density {
			edges = append(edges, problem.EdgeAt(bit))
		}
	}
	return edges
}

// randomTree leans towards few children of the root.
func (c Config) randomTree(rng *rand.Rand) problem.Tree {
	t, depth := make(problem.Tree, c.N+1), make([]int, c.N+1)
	order := rng.Perm(c.N)
	children := 1 + rng.IntN(1+rng.IntN(c.N))
	var parents []int // those that have room below them
	for i, v := range order {
		if v++; i >= children && len(parents) > 0 {
			t[v] = parents[rng.IntN(len(parents))]
		}
		if depth[v] = depth[t[v]] + 1; depth[v] < c.Hops {
			parents = append(parents, v)
		}
	}
	return t
}

// vary makes a geometric number of small changes.
func (c Config) vary(d draft, rng *rand.Rand) draft {
	for more := true; more; more = rng.IntN(2) == 0 {
		u := 1 + rng.IntN(c.N)
		v := (u + 1 + rng.IntN(c.N)) % (c.N + 1)
		switch rng.IntN(6) {
		case 0:
			d = c.reweighed(d, u, v, rng)
		case 1:
			if len(d.cheap) > 0 {
				e := d.cheap[rng.IntN(len(d.cheap))]
				d.cheap = toggled(d.cheap, e.U, e.V)
			} else if d.weights != nil {
				d = c.reweighed(d, u, neighbourIn(d.start, u), rng)
			}
		case 2:
			d = c.reweighed(d, problem.Root, u, rng)
		case 3:
			d.start = c.rehung(d.start, u, v)
		default: // hard instances have many vertices that play the same part
			if v != problem.Root {
				d.cheap, d.weights = twinned(d.cheap, u, v), twinnedWeights(d.weights, u, v)
				d.start = c.rehung(d.start, u, neighbourIn(d.start, v))
			}
		}
	}
	return d
}

// reweighed makes a cheap edge heavy and a heavy one cheap, or else draws its weight again.
func (c Config) reweighed(d draft, u, v int, rng *rand.Rand) draft {
	if d.weights == nil {
		d.cheap = toggled(d.cheap, u, v)
	} else {
		d.weights = slices.Clone(d.weights)
		d.weights[problem.Edge{U: u, V: v}.Index()] = 1 + rng.Int64N(c.MaxWeight)
	}
	return d
}

// rehung returns the start with v as the parent of u, if that leaves a feasible tree.
// A start that need be no tree has that edge flipped.
func (c Config) rehung(start []problem.Edge, u, v int) []problem.Edge {
	if u == v {
		return start
	}
	if !c.Target.NeedsOptimum() {
		return toggled(start, u, v)
	}
	t, err := problem.TreeOf(c.N, start)
	if err != nil {
		return start
	}
	t[u] = v
	if depths, ok := t.Depths(); !ok || slices.Max(depths) > c.Hops {
		return start
	}
	return t.Edges()
}

// neighbourIn returns the parent of v in a 2-hop tree's edges, and otherwise some
// neighbour of it or the root.
func neighbourIn(edges []problem.Edge, v int) int {
	i := slices.IndexFunc(edges, func(e problem.Edge) bool { return e.U == v || e.V == v })
	if i < 0 || slices.Contains(edges, problem.Edge{U: problem.Root, V: v}) {
		return problem.Root
	}
	return edges[i].U + edges[i].V - v
}

func toggled(edges []problem.Edge, u, v int) []problem.Edge {
	e := problem.Edge{U: min(u, v), V: max(u, v)}
	rest := slices.DeleteFunc(slices.Clone(edges), func(f problem.Edge) bool { return f == e })
	if len(rest) == len(edges) {
		return append(rest, e)
	}
	return rest
}

// twinned gives u the neighbours of v.
func twinned(edges []problem.Edge, u, v int) (twins []problem.Edge) {
	for _, e := range edges {
		if e.U == u || e.V == u {
			continue
		}
		twins = append(twins, e)
		if e.U == v || e.V == v {
			w := e.U + e.V - v
			twins = append(twins, problem.Edge{U: min(u, w), V: max(u, w)})
		}
	}
	return twins
}

// twinnedWeights gives the edges of u the weights of those of v.
func twinnedWeights(weights []int64, u, v int) []int64 {
	twins := slices.Clone(weights)
	for i := range twins {
		if e := problem.EdgeAt(i); (e.U == u || e.V == u) && e.U+e.V-u != v {
			twins[i] = weights[problem.Edge{U: e.U + e.V - u, V: v}.Index()]
		}
	}
	return twins
}
