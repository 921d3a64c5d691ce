package watch

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func generate(name string, size int) *problem.Instance {
	return must(must(family.Lookup(name)).Generate(family.Params{Size: size}, seed.Rand(1)))
}

func watchRun(t *testing.T, w *Watcher, c solver.Config) solver.Result {
	c.Algorithm, c.Observe = w.algorithm, w.Step
	return must(solver.Run(t.Context(), w.in, seed.Rand(1), c))
}

func pairs(text string) (edges []problem.Edge) {
	for _, word := range strings.Fields(strings.ReplaceAll(text, "r", "0")) {
		edges = append(edges, edge(int(word[0]-'0'), int(word[1]-'0')))
	}
	return edges
}

// A script that has only the trace must be able to rebuild each population. It is
// compared with those that the engine reports, from which copies are left out.
func TestTraceRebuildsEveryPopulation(t *testing.T) {
	in := generate("hub", 5)
	for _, algorithm := range solver.Algorithms() {
		for _, engine := range []solver.Engine{solver.Fast, solver.Literal} {
			c := solver.Config{Algorithm: algorithm, Engine: engine, Budget: 3000}
			var want []string
			last := ""
			c.Observe = func(step solver.Step) {
				var members []string
				for _, m := range step.Population {
					members = append(members, fmt.Sprint(algorithm.Values(in, m.Fitness), edgeNames(in, m.Point)))
				}
				if slices.Sort(members); fmt.Sprint(members) != last {
					last = fmt.Sprint(members)
					want = append(want, fmt.Sprint(step.Evaluations, members))
				}
			}
			plain := must(solver.Run(t.Context(), in, seed.Rand(1), c))

			var trace bytes.Buffer
			w := New(in, algorithm)
			w.TraceJSON(&trace, func(err error) { t.Error(err) })
			watched := watchRun(t, w, c)
			if diff := cmp.Diff(want, replay(t, &trace)) + cmp.Diff(plain, watched); diff != "" || len(want) < 3 {
				t.Errorf("%s on the %s engine, %d changes:\n%s", algorithm, engine, len(want), diff)
			}
		}
	}
}

func edgeNames(in *problem.Instance, x solver.Point) (names []string) {
	t, _ := x.Tree(in)
	edges := t.Edges()
	if x.Edges != nil {
		edges = slices.Collect(x.Edges.Edges())
	}
	for _, e := range edges {
		names = append(names, in.Name(e.U)+"-"+in.Name(e.V))
	}
	slices.Sort(names)
	return names
}

func replay(t *testing.T, trace *bytes.Buffer) (populations []string) {
	type fitness = []json.Number
	byFitness, before := map[string]map[string]bool{}, map[string]bool{}
	for line := range bytes.Lines(trace.Bytes()) {
		var c struct {
			Event           string
			Evaluations     int
			Came, Went      [][]string
			Parent, Fitness fitness
			Population      []struct{ Fitness fitness }
		}
		if err := json.Unmarshal(line, &c); err != nil {
			t.Fatal(err)
		}
		if (c.Event == "neutral") != before[fmt.Sprint(c.Fitness)] || (c.Event == "start") != (populations == nil) {
			t.Errorf("wrong event in %s", line)
		}
		edges := map[string]bool{}
		maps.Copy(edges, byFitness[fmt.Sprint(c.Parent)])
		for _, e := range c.Came {
			edges[strings.Join(e, "-")] = true
		}
		for _, e := range c.Went {
			delete(edges, strings.Join(e, "-"))
		}
		byFitness[fmt.Sprint(c.Fitness)] = edges
		var members []string
		clear(before)
		for _, m := range c.Population {
			before[fmt.Sprint(m.Fitness)] = true
			members = append(members, fmt.Sprint(m.Fitness, slices.Sorted(maps.Keys(byFitness[fmt.Sprint(m.Fitness)]))))
		}
		slices.Sort(members)
		populations = append(populations, fmt.Sprint(c.Evaluations, members))
	}
	return populations
}

// step reports a change as an engine would, whether or not selection would allow it.
func step(w *Watcher, evaluations int64, parent solver.Member, edges string, others ...solver.Member) solver.Member {
	y := w.algorithm.Evaluate(w.in, solver.Point{Edges: must(problem.NewEdgeSet(w.in.N(), pairs(edges)...))})
	w.Step(solver.Step{Evaluations: evaluations, Parent: parent, Offspring: y, Accepted: true, Population: append(others, y)})
	return y
}

// The cases follow the wording of the proofs of Theorems 5.1 and 5.3.
func TestOperationsAreNamed(t *testing.T) {
	for _, c := range []struct{ cheap, before, after, want string }{
		{"r2", "r1 12 r3 r4", "r1 r2 r3 r4", "came r-2; went 1-2; Operation 1 on 2; fitness 8 → 7"},
		{"23", "r1 12 r3 r4", "r1 23 r3 r4", "Operation 2 on 3, 2;"},
		{"23", "r1 r2 r3 r4", "r1 23 r3 r4", "Operation 3 on 2, 3;"},
		{"23", "r1 12 13 r4", "r1 r2 23 r4", "came r-2 2-3; went 1-2 1-3; Operation 4 on 2, 3;"},
		{"12 23 24", "r1 12 13 r4", "r1 r2 23 24", "Operation 5 on 2, 3, 4;"},
		{"12 23 24", "r1 12 13 r4", "r1 12 23 24", "Operation 6 on 2, 3, 4;"},
		{"12 23 24", "r1 12 23 24", "r1 r2 23 24", "Operation 7 on 2;"},
		{"r2 r3", "r1 12 13 r4", "r1 r2 r3 r4", "went 1-2 1-3; fitness"}, // Operation 1 twice
		{"", "r1 12 r3 r4", "r1 r2 r3 r4", "neutral: came r-2; went 1-2; fitness 8 → 8"},
		{"r2", "r1 12 r2 r3 r4", "r1 r2 r3 r4", "improvement: went 1-2; fitness"},
	} {
		for _, hops := range []int{2, 3} {
			var trace strings.Builder
			w := New(must(must(problem.New(4, 2, pairs(c.cheap))).WithHops(hops)), solver.EA)
			w.TraceText(&trace, "# ", nil)
			step(w, 9, step(w, 1, solver.Member{}, c.before), c.after)
			if got := trace.String(); hops == 2 && !strings.Contains(got, c.want) || hops == 3 && strings.Contains(got, "Operation") {
				t.Errorf("%+v at %d hops gives\n%s", c, hops, got)
			}
		}
	}
}

func TestLocalSearchIsFollowed(t *testing.T) {
	in := generate("random", 40)
	w := New(in, "")
	var costs []int64
	w.listeners = append(w.listeners, func(c *Change) {
		costs = append(costs, c.Offspring.measure().Cost)
		came, went := differences(c.Parent.edges(), c.Offspring.edges())
		if d := c.differ(); !slices.Equal(came, d.Came) || !slices.Equal(went, d.Went) || costs[c.Number] != in.TreeCost(c.Offspring.tree) {
			t.Errorf("move %d is %+v at cost %d; the trees differ by %v and %v", c.Number, d, costs[c.Number], came, went)
		}
	})
	w.Tree(make(problem.Tree, 41))
	tree := must(solver.ObserveLocalSearch(t.Context(), in, make(problem.Tree, 41), w.Move))
	if !slices.Equal(tree, w.tree) || len(costs) < 10 {
		t.Errorf("followed %d moves to %v, and the search ends at %v", len(costs), w.tree, tree)
	}
}
