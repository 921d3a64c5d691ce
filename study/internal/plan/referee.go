package plan

import (
	"fmt"
	"math"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A referee makes a result of what a contender of the user's reports. It takes the
// count of evaluations on trust, as it must, and nothing else.
type referee struct {
	in           *problem.Instance
	vertices     bool
	goal, budget int64
	// miscounted is called if evaluation 1, which is the start, brings a better tree.
	miscounted func()

	started      bool  // the start is known, and judged
	latest       int64 // the count in the latest report
	reached      bool
	improvements []solver.Improvement
}

func (w *Worker) newReferee(job Job, in *problem.Instance, c solver.Config) *referee {
	return &referee{in: in, vertices: c.Algorithm == solver.VertexEA, goal: c.Target.MaxCost(c.Optimum), budget: c.Budget, latest: 1, miscounted: func() {
		w.NoteOnce("count "+string(job.Contender), "%q reports a better tree than the start at evaluation 1, so its times are too low: the start is evaluation 1, and the next point 2", job.Contender)
	}}
}

func (r *referee) start(x solver.Point) error {
	defer func() { r.started = true }()
	return r.points(1, x)
}

// over reports whether nothing more can count.
func (r *referee) over() bool { return r.reached || r.latest > r.budget }

func (r *referee) count(evaluations int64) error {
	if evaluations < r.latest {
		return fmt.Errorf("it reports evaluation %d after evaluation %d; the count begins at 1, with the start, and never falls", evaluations, r.latest)
	}
	r.latest = evaluations
	return nil
}

// points takes a population, whose members need not be feasible.
func (r *referee) points(evaluations int64, population ...solver.Point) error {
	if err := r.count(evaluations); err != nil {
		return err
	}
	least, n := int64(math.MaxInt64), r.in.N()
	for _, x := range population {
		switch {
		case r.vertices && (x.Edges != nil || len(x.Vertices) != n+1 || x.Vertices[problem.Root]):
			return fmt.Errorf("at evaluation %d it reports a point that is no set of the vertices 1 to %d", evaluations, n)
		case r.vertices:
			if t, ok := r.in.Decode(x.Vertices); ok && r.in.FeasibleTree(t) {
				least = min(least, r.in.TreeCost(t))
			}
		case x.Edges == nil || x.Vertices != nil || x.Edges.N() != n:
			return fmt.Errorf("at evaluation %d it reports a point that is no set of edges on the vertices 0 to %d", evaluations, n)
		case r.in.Feasible(x.Edges):
			least = min(least, r.in.Cost(x.Edges))
		}
	}
	if least < math.MaxInt64 {
		r.found(least)
	}
	return nil
}

// tree takes what is claimed to be a feasible tree.
func (r *referee) tree(evaluations int64, t problem.Tree) error {
	if err := r.count(evaluations); err != nil {
		return err
	}
	if !r.in.FeasibleTree(t) {
		return fmt.Errorf("at evaluation %d it reports the parents %.300s, which are no %d-hop spanning tree of the instance", evaluations, fmt.Sprint([]int(t[1:])), r.in.Hops())
	}
	r.found(r.in.TreeCost(t))
	return nil
}

func (r *referee) found(cost int64) {
	last := len(r.improvements) - 1
	if r.over() || last >= 0 && cost >= r.improvements[last].Cost {
		return
	}
	if r.started && r.latest == 1 {
		r.miscounted()
	}
	if last >= 0 && r.improvements[last].Evaluation == r.latest {
		r.improvements = r.improvements[:last]
	}
	r.improvements, r.reached = append(r.improvements, solver.Improvement{Evaluation: r.latest, Cost: cost}), cost <= r.goal
}

// result charges the whole budget for a run that missed the target, even if it gave up
// sooner. The statistics rest on all runs being censored alike.
func (r *referee) result() solver.Result {
	result := solver.Result{Evaluations: r.budget, Reached: r.reached, Improvements: r.improvements}
	if r.reached {
		result.Evaluations = r.improvements[len(r.improvements)-1].Evaluation
	}
	return result
}
