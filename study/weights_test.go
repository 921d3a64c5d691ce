package study_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

// tenths returns five vertices with weights in tenths. The optimum is 1.5 at two hops,
// and 1 at three.
func tenths(t *testing.T, hops int) *problem.Instance {
	weights := [][]int64{{0, 3, 9, 8, 7}, {3, 0, 4, 6, 9}, {9, 4, 0, 1, 2}, {8, 6, 1, 0, 5}}
	return must(must(problem.NewWeighted(4, 1, func(u, v int) int64 { return weights[u][v] }))(t).WithHops(hops))(t)
}

func TestCostsAreInTheUnitOfTheFile(t *testing.T) {
	s := onFile(t, "")
	s.Instances = []study.Instance{{Name: "two", Instance: tenths(t, 2)}, {Name: "three", Instance: tenths(t, 3)}}
	s.Algorithms, s.Runs, s.Budget = s.Algorithms[:1], 2, 1e6
	dir := t.TempDir()
	run(t, dir, s, shard(t, "1/2"))
	results := must(study.Resume(t.Context(), dir, study.Options{}))(t)
	want := map[string]string{"two": "1.5 1.5 2 ", "three": "1 1 3 "}
	for i, record := range records(t, dir, "runs.csv") {
		same(t, "cost, optimum, hops and alpha", want[record["instance"]], strings.Join([]string{record["cost"], record["optimum"], record["hops"], record["alpha"]}, " "))
		row, in := rows(results)[i], tenths(t, must(strconv.Atoi(record["hops"]))(t))
		last := row.Improvements[len(row.Improvements)-1]
		same(t, "cost", record["cost"], problem.Amount{Units: last.Cost, Decimals: row.Decimals}.String())
		config := solver.Config{Algorithm: solver.EA, Engine: solver.Engine(record["engine"]), Target: s.Target, Optimum: last.Cost}
		same(t, "improvements", must(solver.Run(t.Context(), in, seed.Rand(row.Seed), config))(t).Improvements, row.Improvements)
	}
	improvements := records(t, dir, "improvements.csv")
	same(t, "last improvement", "1.5", improvements[len(improvements)-1]["cost"])
	same(t, "format", 2, results.Summary().Format)
	wellFormed(t, dir, 4)

	s.Instances = []study.Instance{{Name: "two", Instance: tenths(t, 3)}}
	_, err := study.Run(t.Context(), dir, s, study.Options{})
	wantError(t, err, "its hop limit on two is 2, not 3")
	s.Instances[0].Instance = must(problem.NewWeighted(4, 1, func(u, v int) int64 { return int64(u + v) }))(t)
	_, err = study.Run(t.Context(), dir, s, study.Options{})
	wantError(t, err, "two is two different graphs")
}

func TestATheoremBoundsOnlyThePapersProblemAndMutation(t *testing.T) {
	long(t)
	for _, hops := range []int{2, 3} {
		s := small()
		s.Families, s.Density, s.Hops, s.Target, s.Runs = []string{"hub", "metric"}, nil, hops, solver.Feasible(), 1
		s.Algorithms, s.Mutations = s.Algorithms[:1], []solver.Mutation{{}, must(solver.ParseMutation("resample"))(t)}
		_, results := fresh(t, s)
		same(t, "fits", 4, len(results.Summary().Growth))
		for _, g := range results.Summary().Growth {
			same(t, fmt.Sprint("bounded: ", g), hops == 2 && g.Instance == "hub" && g.Mutation == "", g.Theorem != "")
		}
	}
}

func TestWhatCannotApplyIsRefusedByName(t *testing.T) {
	cutOff := must(problem.NewWeighted(2, 0, func(_, v int) int64 { return []int64{0, 5, problem.Forbidden}[v] }))(t)
	for want, change := range map[string]func(*study.Settings){
		"vertex":              func(s *study.Settings) { s.Hops = 3 },
		"fast":                func(s *study.Settings) { s.Hops, s.Algorithms, s.Engine = 3, s.Algorithms[:1], solver.Fast },
		"the hop limit is -1": func(s *study.Settings) { s.Hops = -1 },
		"takes a density":     func(s *study.Settings) { s.Families = []string{"euclidean"} },
		"takes alpha":         func(s *study.Settings) { s.Families, s.Density, s.Alpha = []string{"metric"}, nil, 3 },
		"mutations are for the paper's": func(s *study.Settings) {
			s.Algorithms, s.Mutations, s.Contenders = nil, []solver.Mutation{{}}, []study.Contender{{Name: "mine", Run: literal(solver.EA)}}
		},
		"mutation standard:5: C": func(s *study.Settings) {
			s.Mutations = append(s.Mutations, must(solver.ParseMutation("standard:5"))(t))
		},
		`vertex "2" cannot be reached`: func(s *study.Settings) {
			*s = onFile(t, "cut off")
			s.Instances[0].Instance = cutOff
		},
	} {
		s, dir := small(), t.TempDir()
		change(&s)
		_, err := study.Run(t.Context(), dir, s, study.Options{})
		wantError(t, err, want)
		same(t, "files", 0, len(files(t, dir)))
	}
}
