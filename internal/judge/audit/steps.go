// Package audit holds an implementation of one of the five algorithms against the
// paper's Markov chain. [Steps] checks that every change of the population is
// allowed, [Transitions] that each comes as often as it should, and [Mutation]
// does the same for the mutation operator alone.
package audit

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Engine returns one of package solver's engines as a Runner. It panics if the
// run cannot begin.
func Engine(a solver.Algorithm, engine solver.Engine) solver.Runner {
	return Configured(solver.Config{Algorithm: a, Engine: engine})
}

// Configured is [Engine] with the algorithm, engine and mutation of c.
func Configured(c solver.Config) solver.Runner {
	return func(in *problem.Instance, start solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
		var edges []problem.Edge
		if start.Edges != nil {
			edges = slices.Collect(start.Edges.Edges())
		}
		for v, chosen := range start.Vertices {
			if chosen {
				edges = append(edges, problem.Edge{V: v})
			}
		}
		var points []solver.Point
		observe := func(s solver.Step) {
			points = points[:0]
			for _, x := range s.Population {
				points = append(points, x.Point)
			}
			report(s.Evaluations, s.Parent.Point, points)
		}
		config := solver.Config{Algorithm: c.Algorithm, Engine: c.Engine, Mutation: c.Mutation, Start: solver.StartAt(edges), Budget: budget, Observe: observe}
		if _, err := solver.Run(context.Background(), in, rng, config); err != nil {
			panic(err)
		}
	}
}

// Steps makes one run, and reports the first change that the algorithm does not
// allow. Points must have at most landscape.MaxBits.
func Steps(a solver.Algorithm, in *problem.Instance, run solver.Runner, start solver.Point, budget int64, rng *rand.Rand) error {
	l := landscape.New(a, in)
	first, ok := l.Pack(start)
	if !ok {
		return errors.New("the start is no point of the instance")
	}
	return follow(l, in, run, first, budget, rng, func(stay) {})
}

// A stay is the time that a run spends in one population.
type stay struct {
	level      *landscape.Level
	members    []landscape.Point // in the order of the level's classes
	offsprings int64             // how many were made
	// changed is false if the budget ended the stay. Otherwise the last offspring did.
	changed           bool
	parent, offspring landscape.Point
	holders           [len(places)]landscape.Point
}

// A follower keeps the population that a run must have.
type follower struct {
	*landscape.Landscape
	seniority
	level              *landscape.Level
	members            []landscape.Point
	since, last, limit int64 // evaluations: at the last change, at the last report, at most
	visit              func(stay)
	reported           []landscape.Point
}

// follow makes one run, checks its steps, and visits each stay.
func follow(l *landscape.Landscape, in *problem.Instance, run solver.Runner, start landscape.Point, budget int64, rng *rand.Rand, visit func(stay)) error {
	f := follower{
		Landscape: l, level: l.LevelOf(l.ClassOf(start)), members: []landscape.Point{start},
		since: 1, last: 1, limit: budget, visit: visit,
	}
	f.admit(l, start, f.members)
	var err error
	run(in, l.Unpack(start), budget, rng, func(evaluations int64, parent solver.Point, population []solver.Point) {
		if err != nil {
			return
		}
		if err = f.step(evaluations, parent, population); err != nil {
			err = fmt.Errorf("%v, start %v, evaluation %d: %w", in, l.Unpack(start), evaluations, err)
		}
	})
	if err == nil {
		visit(stay{level: f.level, members: f.members, offsprings: budget - f.since, holders: f.holders(f.members)})
	}
	return err
}

func (f *follower) step(evaluations int64, parent solver.Point, population []solver.Point) error {
	if evaluations < f.last || evaluations > f.limit {
		return fmt.Errorf("the count must lie between %d, the last one reported, and the budget of %d", f.last, f.limit)
	}
	f.last, f.reported = evaluations, f.reported[:0]
	for _, member := range population {
		x, ok := f.Pack(member)
		if !ok {
			return errors.New("a member is no point of the instance in the algorithm's representation")
		}
		f.reported = append(f.reported, x)
	}
	newcomer := slices.IndexFunc(f.reported, func(x landscape.Point) bool { return !slices.Contains(f.members, x) })
	if newcomer < 0 {
		return f.want(f.members)
	}

	y := f.reported[newcomer]
	x, ok := f.Pack(parent)
	next := f.Offer(f.level, f.ClassOf(y))
	switch {
	case evaluations == f.since:
		return fmt.Errorf("the population changed to %s with no evaluation counted", f.list(f.reported...))
	case !ok || !slices.Contains(f.members, x):
		return fmt.Errorf("the parent %v is not in the population %s", parent, f.list(f.members...))
	case next == nil:
		return fmt.Errorf("the offspring %s was accepted, but the population %s must reject it", f.list(y), f.list(f.members...))
	}
	survivors := make([]landscape.Point, len(next.Classes))
	for i, c := range next.Classes {
		if survivors[i] = y; c != f.ClassOf(y) {
			survivors[i] = f.members[slices.Index(f.level.Classes, c)]
		}
	}
	if err := f.want(survivors); err != nil {
		return err
	}
	f.visit(stay{f.level, f.members, evaluations - f.since, true, x, y, f.holders(f.members)})
	f.admit(f.Landscape, y, survivors)
	f.level, f.members, f.since = next, survivors, evaluations
	return nil
}

// want compares the reported population with the right one, which has no repeats.
func (f *follower) want(members []landscape.Point) error {
	missing := func(x landscape.Point) bool { return !slices.Contains(f.reported, x) }
	if len(f.reported) != len(members) || slices.ContainsFunc(members, missing) {
		return fmt.Errorf("after %s the population is %s, but must be %s", f.list(f.members...), f.list(f.reported...), f.list(members...))
	}
	return nil
}

func (f *follower) list(points ...landscape.Point) string {
	var list []string
	for _, x := range points {
		list = append(list, fmt.Sprintf("%v f=%v", f.Unpack(x), f.ClassOf(x)))
	}
	return "(" + strings.Join(list, ", ") + ")"
}
