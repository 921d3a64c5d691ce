package problem

import (
	"fmt"
	"math/bits"
	"slices"
)

// DefaultHops is the paper's limit on the edges between a vertex and the root.
const DefaultHops = 2

// WithHops returns the same instance with another hop limit, from 1 up.
func (in *Instance) WithHops(hops int) (*Instance, error) {
	switch {
	case in == nil:
		return nil, errNoInstance
	case hops < 1:
		return nil, fmt.Errorf("the hop limit is %d; it must be at least 1", hops)
	}
	changed := *in
	changed.hops = hops
	return &changed, nil
}

// Hops returns H: a feasible tree has every vertex within H edges of the root.
func (in *Instance) Hops() int { return in.hops }

// Classic reports whether the instance is one of the paper's problem, with two hops
// and the weights 1 and α.
func (in *Instance) Classic() bool { return in.hops == DefaultHops && in.TwoValued() }

// TooFar returns N_{d>H}(x), the number of vertices that G(x) does not join to the
// root within the hop limit.
func (in *Instance) TooFar(x *EdgeSet) int { return x.beyond(in.hops) }

// TooDeep returns N_{n≥d>H}(x): those that are too far, but connected to the root.
func (in *Instance) TooDeep(x *EdgeSet) int { return len(x.deeperThan(in.hops)) }

// Feasible reports whether G(x) is a spanning tree within the hop limit, with no
// forbidden pair.
func (in *Instance) Feasible(x *EdgeSet) bool {
	return x.size == x.n && in.TooFar(x) == 0 && (!in.Forbids() || in.Cost(x) < in.Heaviest())
}

// FeasibleTree is [Instance.Feasible] for a tree. It takes any slice.
func (in *Instance) FeasibleTree(t Tree) bool {
	depths, ok := t.Depths()
	return ok && t.N() == in.N() && slices.Max(depths) <= in.hops && (!in.Forbids() || in.TreeCost(t) < in.Heaviest())
}

// An UnreachableError says that an instance has no feasible tree.
type UnreachableError struct {
	// Vertex is the lowest vertex that the allowed pairs do not join to the root
	// within Hops edges, and Name its name.
	Vertex int
	Name   string
	Hops   int
}

func (e *UnreachableError) Error() string {
	return fmt.Sprintf("there is no %d-hop spanning tree: vertex %q cannot be reached from the root over the allowed pairs within the hop limit", e.Hops, e.Name)
}

// ShallowTree returns a feasible tree in which each vertex is as near to the root as
// it can be: the star, unless pairs are forbidden. If no tree is feasible, the error
// is an [*UnreachableError].
func (in *Instance) ShallowTree() (Tree, error) {
	if in == nil {
		return nil, errNoInstance
	}
	t := make(Tree, in.N()+1)
	if !in.Forbids() {
		return t, nil
	}
	rim, rest := []int{Root}, make([]int, in.N())
	for i := range rest {
		rest[i] = i + 1
	}
	for depth := 0; depth < in.hops && len(rim) > 0; depth++ {
		var next []int
		rest = slices.DeleteFunc(rest, func(v int) bool {
			at := slices.IndexFunc(rim, func(u int) bool { return in.Allowed(u, v) })
			if at >= 0 {
				t[v], next = rim[at], append(next, v)
			}
			return at >= 0
		})
		rim = next
	}
	if len(rest) > 0 {
		return nil, &UnreachableError{rest[0], in.Name(rest[0]), in.hops}
	}
	return t, nil
}

func (x *EdgeSet) beyond(hops int) int {
	if hops == DefaultHops {
		return x.TooFar() // the literal engine's inner loop
	}
	var space ballSpace
	far := x.n + 1
	for _, w := range x.ball(Root, hops, space[:0]) {
		far -= bits.OnesCount64(w)
	}
	return far
}

// A ballSpace spares [EdgeSet.ball] an allocation up to n = 255.
type ballSpace [3 * 4]uint64

// ball returns a bit for each vertex within radius edges of the centre, in the
// memory of space if it fits.
func (x *EdgeSet) ball(centre, radius int, space []uint64) []uint64 {
	space = slices.Grow(space, 3*x.words)[:3*x.words]
	clear(space)
	ball, rim, next := space[:x.words], space[x.words:2*x.words], space[2*x.words:]
	ball[centre>>6], rim[centre>>6] = 1<<(centre&63), 1<<(centre&63)
	for grew := true; grew && radius > 0; radius-- {
		for v := range ones(rim) {
			for i, w := range x.row(v) {
				next[i] |= w
			}
		}
		grew = false
		for i := range ball {
			rim[i] = next[i] &^ ball[i]
			ball[i] |= rim[i]
			grew = grew || rim[i] != 0
		}
	}
	return ball
}
