// Package watch follows a run, and shows each change of its population: as a line of
// a trace, or on a page that steps through them.
package watch

import (
	"cmp"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Kind tells the changes apart.
type Kind string

// The kinds of change.
const (
	Start       Kind = "start"
	Improvement Kind = "improvement" // it brings a fitness that the population lacked
	Neutral     Kind = "neutral"     // it replaces a member by another of the same fitness
)

// A Change is one change of the population. What takes time is worked out only when
// it is asked for, since a page leaves most changes of a long run out.
type Change struct {
	Number      int64 // 0 for the start
	Evaluations int64 // 0 unless the algorithm is evolutionary
	Kind        Kind
	// Parent is nil at the start.
	Parent, Offspring *Member
	// Population is ordered by the first objective, which no two members share.
	Population []*Member

	difference *Difference
}

// A Watcher turns what an algorithm reports into changes. It never touches the run.
type Watcher struct {
	in        *problem.Instance
	algorithm solver.Algorithm // empty unless it is evolutionary
	listeners []func(*Change)

	changes    int64
	population []*Member
	tree       problem.Tree // the local search's
}

// New returns the watcher of one run. The algorithm is empty unless it is evolutionary.
func New(in *problem.Instance, algorithm solver.Algorithm) *Watcher {
	return &Watcher{in: in, algorithm: algorithm}
}

func (w *Watcher) report(c *Change) {
	c.Number, w.population = w.changes, c.Population
	w.changes++
	for _, listen := range w.listeners {
		listen(c)
	}
}

// Step is the observer of an evolutionary algorithm, on either engine.
func (w *Watcher) Step(step solver.Step) {
	if !step.Accepted {
		return
	}
	y := &Member{watcher: w, fitness: step.Offspring.Fitness, point: step.Offspring.Point}
	kind := Improvement
	if old := w.member(y.fitness); old != nil && old.fitness == y.fitness {
		if samePoint(old.point, y.point) {
			return // the literal engine reports a copy as accepted
		}
		kind = Neutral
	}
	c := &Change{Evaluations: step.Evaluations, Kind: kind, Parent: w.member(step.Parent.Fitness), Offspring: y}
	if c.Parent == nil {
		c.Kind = Start
	}
	c.Population = make([]*Member, len(step.Population))
	for i, m := range step.Population {
		if c.Population[i] = y; m.Fitness != y.fitness {
			c.Population[i] = w.member(m.Fitness)
		}
	}
	slices.SortFunc(c.Population, func(a, b *Member) int { return a.fitness.First.Compare(b.fitness.First) })
	w.report(c)
}

// member returns the member that has the same first objective, or nil.
func (w *Watcher) member(f solver.Vector) *Member {
	at, found := slices.BinarySearchFunc(w.population, f.First, func(m *Member, first solver.Score) int {
		return m.fitness.First.Compare(first)
	})
	if !found {
		return nil
	}
	return w.population[at]
}

func samePoint(x, y solver.Point) bool {
	if x.Edges == nil {
		return slices.Equal(x.Vertices, y.Vertices)
	}
	return x.Edges.Equal(y.Edges)
}

// Tree reports a feasible tree: the start of the local search, or the result of an
// algorithm that has no steps to show.
func (w *Watcher) Tree(t problem.Tree) {
	w.tree = slices.Clone(t)
	y := w.treeMember(w.in.TreeCost(t))
	w.report(&Change{Kind: Start, Offspring: y, Population: []*Member{y}, difference: &Difference{Came: sorted(t.Edges())}})
}

// Move reports a move of the local search. Its time does not grow with a large n.
func (w *Watcher) Move(m solver.Move) {
	x, d := w.population[0], &Difference{Move: m}
	cost := x.measures.Cost
	// Applied to the move's own four vertices, it shows whom it rehangs, and where.
	const stays = -1
	vertices := [...]int{problem.Root, m.V1, m.V2, m.V3}
	for i, parent := range (solver.Move{Operation: m.Operation, V1: 1, V2: 2, V3: 3}).Apply(problem.Tree{stays, stays, stays, stays}) {
		if parent != stays {
			v, from, to := vertices[i], w.tree[vertices[i]], vertices[parent]
			d.Went, d.Came = append(d.Went, edge(v, from)), append(d.Came, edge(v, to))
			cost += w.in.Weight(v, to) - w.in.Weight(v, from)
			w.tree[v] = to
		}
	}
	d.Came, d.Went = sorted(d.Came), sorted(d.Went)
	y := w.treeMember(cost)
	w.report(&Change{Kind: Improvement, Parent: x, Offspring: y, Population: []*Member{y}, difference: d})
}

func (w *Watcher) treeMember(cost int64) *Member {
	y := &Member{
		watcher: w, fitness: solver.Vector{Second: solver.Score{Base: cost}},
		measures: &Measures{Cost: cost, Edges: w.in.N(), Feasible: true},
	}
	if w.drawable() {
		y.tree = slices.Clone(w.tree)
	}
	return y
}

func edge(u, v int) problem.Edge { return problem.Edge{U: min(u, v), V: max(u, v)} }

func compareEdges(e, f problem.Edge) int { return cmp.Or(e.U-f.U, e.V-f.V) }

func sorted(edges []problem.Edge) []problem.Edge {
	slices.SortFunc(edges, compareEdges)
	return edges
}
