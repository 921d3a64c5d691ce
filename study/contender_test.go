package study_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

// literal is one of the paper's algorithms, as a user would hand it in.
func literal(a solver.Algorithm) solver.Runner {
	return func(in *problem.Instance, x solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
		fitness := a.Evaluate(in, x).Fitness
		for evaluations := int64(2); evaluations <= budget; evaluations++ {
			if y := a.Evaluate(in, solver.Mutate(x, rng)); a.Dominates(in.N(), y.Fitness, fitness) {
				report(evaluations, x, []solver.Point{y.Point})
				x, fitness = y.Point, y.Fitness
			}
		}
	}
}

// withOwn returns a study of the path with the (1+1) EA and a contender called "my EA".
func withOwn(t *testing.T, run solver.Runner) study.Settings {
	s := onFile(t, "path")
	s.Algorithms, s.Contenders = s.Algorithms[:1], []study.Contender{{Name: "my EA", Run: run}}
	return s
}

func edges(t *testing.T, n int, parents ...int) []solver.Point {
	tree := append(problem.Tree{0}, parents...)
	return []solver.Point{{Edges: must(problem.NewEdgeSet(n, tree.Edges()...))(t)}}
}

func TestAContenderIsMeasuredAsThePapersAlgorithmsAre(t *testing.T) {
	s := onFile(t, "path")
	s.Algorithms, s.Budget = nil, 60
	s.Contenders = []study.Contender{{Name: "=1+1 <b>", Run: literal(solver.EA)}, {Name: "100% ea", Run: literal(solver.VertexEA), Vertices: true}}
	dir, results := fresh(t, s)
	reached := map[bool]int{}
	for _, row := range rows(results) {
		config := solver.Config{Algorithm: solver.EA, Engine: solver.Literal, Target: s.Target, Optimum: 4, Budget: s.Budget}
		if row.Algorithm == "100% ea" {
			config.Algorithm = solver.VertexEA
		}
		want := must(solver.Run(t.Context(), s.Instances[0].Instance, seed.Rand(row.Seed), config))(t)
		same(t, "run", fmt.Sprint(want.Evaluations, want.Reached, want.Improvements), fmt.Sprint(row.Evaluations, row.Reached, row.Improvements))
		reached[row.Reached]++
	}
	same(t, "runs, and kinds of end", []int{16, 2}, []int{reached[true] + reached[false], len(reached)})

	// The folder needs no code to be read.
	before := files(t, dir)
	same(t, "rows", rows(results), rows(must(study.Report(dir, nil, study.ReportOptions{IOH: t.TempDir()}))(t)))
	same(t, "page", before["report.html"], text(t, dir, "report.html"))
	wellFormed(t, dir, 2)
	row := records(t, dir, "runs.csv")[8]
	same(t, "columns", []string{"'=1+1 <b>", "", ""}, []string{row["algorithm"], row["mutation"], row["engine"]})
	same(t, "escaped", false, strings.Contains(before["report.html"], "<b>"))
	same(t, "format", 2, results.Summary().Format)
}

func TestAContenderIsHeldToItsBudget(t *testing.T) {
	star, best := edges(t, 3, 0, 0, 0), edges(t, 3, 0, 1, 0)
	for want, run := range map[string]solver.Runner{
		"2000 false [{7 5}]": func(_ *problem.Instance, x solver.Point, budget int64, _ *rand.Rand, report solver.Report) {
			report(7, x, star)
			for evaluations := budget + 1; ; evaluations++ { // for ever, and deaf to a panic
				func() {
					defer func() { _ = recover() }()
					report(evaluations, x, best)
				}()
			}
		},
		"2000 true [{2000 4}]": func(_ *problem.Instance, x solver.Point, budget int64, _ *rand.Rand, report solver.Report) {
			report(budget, x, star)
			report(budget, x, append(best, star...))
			panic("the run is over")
		},
		"2000 false []": func(*problem.Instance, solver.Point, int64, *rand.Rand, solver.Report) {},
	} {
		s := withOwn(t, run)
		s.Algorithms, s.Runs, s.Start = nil, 1, study.FileStart("one edge", []byte("r 1\n"))
		_, results := fresh(t, s)
		row := rows(results)[0]
		same(t, "run", want, fmt.Sprint(row.Evaluations, row.Reached, row.Improvements))
	}
}

func TestATreeBetterThanTheStartAtEvaluationOneGetsANote(t *testing.T) {
	for evaluation, want := range map[int64]int{1: 1, 2: 0} {
		s := withOwn(t, func(_ *problem.Instance, x solver.Point, _ int64, _ *rand.Rand, report solver.Report) {
			report(1, x, []solver.Point{x})
			report(evaluation, x, edges(t, 3, 0, 1, 0))
		})
		s.Algorithms, s.Runs, s.Start = nil, 2, study.FileStart("star", []byte("r 1\nr 2\nr 3\n"))
		var notes string
		run(t, t.TempDir(), s, study.Options{Note: func(text string) { notes += text }})
		same(t, "notes", want, strings.Count(notes, `"my EA" reports a better tree than the start at evaluation 1`))
	}
}

func TestAFailingContenderIsNamedAndLosesNoRun(t *testing.T) {
	_, whole := fresh(t, withOwn(t, literal(solver.EA)))
	third := rows(whole)[8+2]
	release := make(chan struct{})
	defer close(release)
	for want, fail := range map[string]func(solver.Report){
		"panic: oops":                        func(solver.Report) { panic("oops") },
		"it ended its goroutine":             func(solver.Report) { runtime.Goexit() },
		"no end within the timeout":          func(solver.Report) { <-release },
		"it reports evaluation 0 after":      func(report solver.Report) { report(0, solver.Point{}, nil) },
		"at evaluation 2 it reports a point": func(report solver.Report) { report(2, solver.Point{}, edges(t, 2, 0, 1)) },
		"at evaluation 3 it reports a point": func(report solver.Report) {
			report(3, solver.Point{}, []solver.Point{{Vertices: problem.VertexSet{false, false, true, false}}})
		},
	} {
		dir, calls := t.TempDir(), 0
		s := withOwn(t, func(in *problem.Instance, x solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
			if calls++; calls == 3 {
				fail(report)
			} else {
				literal(solver.EA)(in, x, budget, rng, report)
			}
		})
		o := study.Options{Jobs: 1}
		if strings.Contains(want, "timeout") {
			o.Timeout = 500 * time.Millisecond
		}
		part, err := study.Run(t.Context(), dir, s, o)
		wantError(t, err, fmt.Sprintf(`contender "my EA", on path in run 3 with seed %d: %s`, third.Seed, want))
		same(t, "runs kept", 5, len(rows(part)))
		if want != "panic: oops" {
			continue
		}
		part, err = study.Resume(t.Context(), dir, study.Options{})
		wantError(t, err, `cannot make the missing runs of "my EA"`)
		same(t, "no code, and the runs of the others", "true 10", fmt.Sprint(errors.Is(err, study.ErrNoCode), len(rows(part))))
		mended := study.Amendment{Contenders: []study.Contender{{Name: "my EA", Run: literal(solver.EA)}}}
		same(t, "rows", rows(whole), rows(must(study.Amend(t.Context(), dir, mended, study.Options{Jobs: 3}))(t)))
	}
}

func TestAContenderThatChangesItsInstanceChangesNoRow(t *testing.T) {
	places := must(problem.FromPlaces([]problem.Place{{}, {X: 1}, {X: 2.5}, {Y: 2}}, problem.Euclidean, 1))(t)
	s := withOwn(t, nil)
	s.Instances = append(s.Instances, study.Instance{Name: "places", Instance: must(must(places.WithHops(3))(t).WithNames([]string{"a", "b", "c", "d"}))(t)})
	s.Runs = 3
	var all [2][]study.Row
	for i := range all {
		var lent []string
		s.Contenders[0].Run = func(in *problem.Instance, x solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
			lent = append(lent, fmt.Sprint(in.Name(1), in.Hops(), in.Weight(0, 2), in.Neighbours(1), in.Places()))
			defer clear(in.Neighbours(1)[:i*len(in.Neighbours(1))])
			defer clear(in.Places()[:i*len(in.Places())])
			literal(solver.EA)(in, x, budget, rng, report)
		}
		_, results := fresh(t, s)
		all[i] = rows(results)
		same(t, "instances", []string{"12 2 [0 2] []", "b3 25 [] [{0 0 0} {1 0 0} {2.5 0 0} {0 2 0}]"}, slices.Compact(slices.Sorted(slices.Values(lent))))
	}
	same(t, "rows", all[0], all[1])
}

func TestABadContenderIsRefused(t *testing.T) {
	run := literal(solver.EA)
	for want, contenders := range map[string][]study.Contender{
		"needs a name":                    {{Name: "a\nb", Run: run}},
		"is taken by the paper's (1+1)":   {{Name: "ea", Run: run}},
		"is taken by the paper's GSEMO":   {{Name: "gsemo/mine", Run: run}},
		"two contenders are called":       {{Name: "a", Run: run}, {Name: "a", Run: run}},
		"either a function or a command":  {{Name: "a"}},
		`cannot start "./no such binary"`: {{Name: "a", Command: []string{"./no such binary"}}},
	} {
		s, dir := small(), t.TempDir()
		s.Contenders = contenders
		_, err := study.Run(t.Context(), dir, s, study.Options{})
		wantError(t, err, want)
		same(t, "files", 0, len(files(t, dir)))
	}
}

func TestEachAlgorithmRunsWithEachMutation(t *testing.T) {
	oneBit := must(solver.NewMutation("one bit", func(ones, zeros int) (all []solver.Flips) {
		bits := float64(ones + zeros)
		return slices.DeleteFunc([]solver.Flips{{Ones: 1, Chance: float64(ones) / bits}, {Zeros: 1, Chance: float64(zeros) / bits}},
			func(f solver.Flips) bool { return f.Chance == 0 })
	}))(t)
	mutations := map[string]solver.Mutation{"": {}, "standard:2": must(solver.ParseMutation("standard:2"))(t), "one bit": oneBit}
	s := onFile(t, "path")
	s.Runs, s.Budget = 3, 50
	_, plain := fresh(t, s)
	s.Mutations = slices.Collect(maps.Values(mutations))
	dir, results := fresh(t, s)
	table := records(t, dir, "runs.csv")
	same(t, "rows", 27, len(table))
	for i, row := range rows(results) {
		config := solver.Config{Algorithm: row.Algorithm, Mutation: mutations[row.Mutation], Target: s.Target, Optimum: 4, Budget: s.Budget}
		want := must(solver.Run(t.Context(), s.Instances[0].Instance, seed.Rand(row.Seed), config))(t)
		same(t, "run", fmt.Sprint(want.Evaluations, want.Improvements), fmt.Sprint(row.Evaluations, row.Improvements))
		same(t, "columns", fmt.Sprint(row.Algorithm, " ", config.Mutation), table[i]["algorithm"]+" "+table[i]["mutation"])
	}
	same(t, "the paper's rows", rows(plain), slices.DeleteFunc(rows(results), func(row study.Row) bool { return row.Mutation != "" }))
	same(t, "formats", []int{1, 2}, []int{plain.Summary().Format, results.Summary().Format})

	_, err := study.Amend(t.Context(), dir, study.Amendment{Budget: 60}, study.Options{})
	wantError(t, err, `a greater budget must repeat the censored runs of "gsemo2/one bit"`)
	same(t, "budget", 50, must(study.Open(dir))(t).Summary().Budget)
}
