package solver

import "slices"

// The literal engine. The comments give the lines of the paper's pseudocode.

// onePlusOne is Algorithm 1, in either representation.
func onePlusOne(r *run) {
	x := r.evaluate(r.first) // 1, 2
	r.record(Member{}, x, true, []Member{x})
	for !r.done() { // 3
		parent := x
		y := r.evaluate(r.mutate(x.Point))                          // 4, 5
		accepted := y.Fitness.Second.Compare(x.Fitness.Second) <= 0 // 6
		if accepted {
			x = y // 7
		}
		r.record(parent, y, accepted, []Member{x})
	}
}

// gsemo is Algorithms 2, 3 and 4, which differ in fitness and dominance only.
func gsemo(r *run) {
	population := []Member{r.evaluate(r.first)} // 1 to 3
	r.record(Member{}, population[0], true, population)
	for !r.done() { // 4
		x := population[r.rng.IntN(len(population))] // 5
		y := r.evaluate(r.mutate(x.Point))           // 6, 7
		var accepted bool
		population, accepted = r.survivors(int64(r.in.N()), population, y) // 8, 9
		r.record(x, y, accepted, population)
	}
}

// survivors is lines 8 and 9. It reuses the population's memory.
func (d *definition) survivors(n int64, population []Member, y Member) ([]Member, bool) {
	for _, w := range population {
		if d.dominates(n, w.Fitness, y.Fitness) && w.Fitness != y.Fitness { // w ≻ y
			return population, false
		}
	}
	dominated := func(z Member) bool { return d.dominates(n, y.Fitness, z.Fitness) }
	return append(slices.DeleteFunc(population, dominated), y), true
}

func (r *run) evaluate(x Point) Member {
	r.result.Evaluations++
	return Member{x, r.fitness(r.in, x, r.repairSize)}
}

// record keeps the best tree, and tells the observer of the step.
func (r *run) record(x, y Member, accepted bool, population []Member) {
	if r.result.Interrupted { // in the middle of this evaluation
		r.result.Evaluations--
		return
	}
	// Under every fitness function the second objective of a tree is its cost.
	if cost := y.Fitness.Second.Base; accepted && r.improves(cost) {
		if t, ok := y.Tree(r.in); ok {
			r.result.Tree = t
			r.improve(cost)
		}
	}
	if r.Observe != nil {
		r.Observe(Step{r.result.Evaluations, x, y, accepted, slices.Clone(population)})
	} else if !accepted {
		r.spare = y.Point
	} else if len(population) == 1 {
		r.spare = x.Point
	}
	if r.lookout != nil && !r.done() {
		r.lookOut(r.evaluationWork(), func() []Member { return slices.Clone(population) })
	}
}
