// Package treecheck decides whether a file holds a spanning tree of an instance within
// its hop limit. It is the judge of the solvers, so it shares no code with them: of
// the instance it uses only the names, the limit and the weights.
package treecheck

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// A Summary describes a tree that passed.
type Summary struct {
	// Cost is in the units of [problem.Instance.Weight].
	Cost int64
	// Cheap and Heavy count the edges, on a two-valued instance.
	Cheap, Heavy int
}

// Check returns the first violation as an error. It looks at the stated root, at
// each edge in the order of the file, at each vertex in the order of the instance,
// and last at the stated cost.
func Check(in *problem.Instance, file *format.TreeFile) (Summary, error) {
	if in == nil || file == nil {
		return Summary{}, errors.New("the instance or the tree is nil")
	}
	if root := in.Name(problem.Root); file.Root != "" && file.Root != root {
		return Summary{}, fmt.Errorf("the tree's root is %q, and the instance's is %q; pass the --root or --new-root that made the tree", file.Root, root)
	}
	if len(file.Edges) == 0 && in.N() > 0 {
		return Summary{}, fmt.Errorf("there is no edge, and a spanning tree has %d", in.N())
	}
	f := newForest(in)
	for _, e := range file.Edges {
		if err := f.add(e, file.Parents); err != nil {
			if e.Line > 0 {
				err = fmt.Errorf("line %d: %w", e.Line, err)
			}
			return Summary{}, err
		}
	}
	if err := f.checkDepths(); err != nil {
		if file.Hops > in.Hops() {
			err = fmt.Errorf("%w; the tree was made with --hops %d", err, file.Hops)
		}
		return Summary{}, err
	}
	if cost := in.Amount(f.summary.Cost); differs(file.Cost, cost) {
		err := fmt.Errorf("the stated cost is %.16g, but the tree costs %v", *file.Cost, cost)
		if in.TwoValued() {
			err = fmt.Errorf("%w, with α = %d", err, in.Alpha())
		}
		return Summary{}, err
	}
	return f.summary, nil
}

// differs reports whether a stated number is another amount. A script that adds
// decimals in floating point may be off by far less than the last place.
func differs(stated *float64, a problem.Amount) bool {
	exact, _ := strconv.ParseFloat(a.String(), 64)
	slack := 0.0
	if a.Decimals > 0 {
		slack = min(exact*1e-12, math.Pow10(-a.Decimals)/4)
	}
	return stated != nil && math.Abs(*stated-exact) > slack
}

// A forest holds the edges that have passed so far.
type forest struct {
	in         *problem.Instance
	vertex     map[string]int
	neighbours [][]int
	leader     []int // of a union-find structure
	hasParent  []bool
	summary    Summary
}

func newForest(in *problem.Instance) *forest {
	size := in.N() + 1
	f := &forest{in: in, vertex: make(map[string]int, size), neighbours: make([][]int, size), leader: make([]int, size), hasParent: make([]bool, size)}
	for v := range size {
		f.vertex[in.Name(v)], f.leader[v] = v, v
	}
	return f
}

func (f *forest) add(e format.NamedEdge, toParent bool) error {
	for _, name := range []string{e.U, e.V} {
		if _, ok := f.vertex[name]; !ok {
			return fmt.Errorf("the instance has no vertex %q", name)
		}
	}
	u, v := f.vertex[e.U], f.vertex[e.V]
	switch {
	case toParent && u == problem.Root:
		return fmt.Errorf("the root %q is given the parent %q", e.U, e.V)
	case toParent && f.hasParent[u]:
		return fmt.Errorf("%q is given a second parent, %q", e.U, e.V)
	case u == v:
		return fmt.Errorf("%q is joined to itself", e.U)
	case !f.in.Allowed(u, v):
		return fmt.Errorf("the pair %q, %q is forbidden", e.U, e.V)
	case f.find(u) == f.find(v):
		parent, _ := f.parentsTowards(u)
		if path := f.path(parent, v); len(path) > 2 {
			return fmt.Errorf("the edge between %q and %q closes a cycle: %s", e.U, e.V, f.spell(append(path, v)))
		}
		return fmt.Errorf("the edge between %q and %q is listed twice", e.U, e.V)
	}
	weight := f.weight(u, v)
	if differs(e.Weight, f.in.Amount(weight)) {
		return fmt.Errorf("the edge between %q and %q weighs %v, not %.16g", e.U, e.V, f.in.Amount(weight), *e.Weight)
	}
	if f.summary.Cost += weight; weight == 1 {
		f.summary.Cheap++
	} else {
		f.summary.Heavy++
	}
	f.hasParent[u], f.leader[f.find(u)] = true, f.find(v)
	f.neighbours[u], f.neighbours[v] = append(f.neighbours[u], v), append(f.neighbours[v], u)
	return nil
}

// weight scans the shorter list of cheap neighbours, which over the edges of a
// forest takes linear time.
func (f *forest) weight(u, v int) int64 {
	if !f.in.TwoValued() {
		return f.in.Weight(u, v)
	}
	if len(f.in.Neighbours(u)) > len(f.in.Neighbours(v)) {
		u, v = v, u
	}
	for _, w := range f.in.Neighbours(u) {
		if int(w) == v {
			return 1
		}
	}
	return f.in.Alpha()
}

func (f *forest) find(v int) int {
	for f.leader[v] != v {
		f.leader[v] = f.leader[f.leader[v]]
		v = f.leader[v]
	}
	return v
}

func (f *forest) checkDepths() error {
	parent, depth := f.parentsTowards(problem.Root)
	for v, p := range parent {
		switch {
		case p == unreached && len(f.neighbours[v]) == 0:
			return fmt.Errorf("%q is not in the tree", f.in.Name(v))
		case p == unreached:
			return fmt.Errorf("%q is not connected to the root %q", f.in.Name(v), f.in.Name(problem.Root))
		case depth[v] > f.in.Hops():
			path := f.path(parent, v)
			return fmt.Errorf("%q is %d edges from the root: %s", f.in.Name(v), len(path)-1, f.spell(path))
		}
	}
	return nil
}

const unreached = -1

// parentsTowards gives each vertex its neighbour on the way to top, and its distance
// from there. Top is its own parent.
func (f *forest) parentsTowards(top int) (parent, depth []int) {
	parent, depth = make([]int, len(f.neighbours)), make([]int, len(f.neighbours))
	for v := range parent {
		parent[v] = unreached
	}
	parent[top] = top
	for queue := []int{top}; len(queue) > 0; queue = queue[1:] {
		for _, v := range f.neighbours[queue[0]] {
			if parent[v] == unreached {
				parent[v], depth[v], queue = queue[0], depth[queue[0]]+1, append(queue, v)
			}
		}
	}
	return parent, depth
}

func (f *forest) path(parent []int, from int) []int {
	path := []int{from}
	for v := from; parent[v] != v; v = parent[v] {
		path = append(path, parent[v])
	}
	return path
}

// spell shows the two ends of a long path.
func (f *forest) spell(path []int) string {
	const atEachEnd = 4
	var names []string
	for i, v := range path {
		if i < atEachEnd || i >= len(path)-atEachEnd {
			names = append(names, fmt.Sprintf("%q", f.in.Name(v)))
		} else if i == atEachEnd {
			names = append(names, "...")
		}
	}
	return strings.Join(names, " - ")
}
