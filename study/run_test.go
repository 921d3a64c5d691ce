package study_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

func TestEachRowRepeatsFromItsOwnColumns(t *testing.T) {
	dir, results := fresh(t, small())
	all, seeds, instances := rows(results), map[string]bool{}, map[string]string{}
	table := records(t, dir, "runs.csv")
	same(t, "rows", 48, len(table))
	for i, row := range table {
		number := func(column string) int64 { return must(strconv.ParseInt(row[column], 10, 64))(t) }
		params := family.Params{Size: int(number("size")), Density: new(must(strconv.ParseFloat(row["density"], 64))(t)), Alpha: number("alpha")}
		in := must(must(family.Lookup(row["instance"]))(t).Generate(params, seed.Rand(uint64(number("instance_seed")))))(t)
		optimum := must(exact.Subsets(t.Context(), in))(t).Cost
		again := must(solver.Run(t.Context(), in, seed.Rand(uint64(number("seed"))), solver.Config{
			Algorithm: solver.Algorithm(row["algorithm"]), Engine: solver.Engine(row["engine"]),
			Target: must(solver.ParseTarget(row["target"]))(t), Optimum: optimum, Budget: number("budget"),
		}))(t)
		same(t, "row", fmt.Sprint(again.Evaluations, again.Reached, again.Cost, optimum),
			strings.Join([]string{row["evaluations"], row["reached"], row["cost"], row["optimum"]}, " "))
		same(t, "improvements", again.Improvements, all[i].Improvements)

		seeds[row["seed"]] = true
		instances[row["instance_seed"]] += row["algorithm"] + " "
	}
	same(t, "different seeds", 48, len(seeds))
	for _, algorithms := range instances {
		same(t, "algorithms on one drawn instance", "ea gsemo2 vertex ", algorithms)
	}
}

func TestTheFilesDoNotDependOnHowTheRunsWereMade(t *testing.T) {
	plain, _ := fresh(t, small())
	for name, make := range map[string]func(t *testing.T, dir string){
		"many jobs": func(t *testing.T, dir string) { run(t, dir, small(), study.Options{Jobs: 7}) },
		"shards at once in one folder": func(t *testing.T, dir string) {
			var processes sync.WaitGroup
			for _, part := range []string{"1/3", "2/3", "3/3"} {
				o := shard(t, part)
				processes.Go(func() {
					if _, err := study.Run(t.Context(), dir, small(), o); err != nil {
						t.Error(err)
					}
				})
			}
			processes.Wait()
		},
		"shards in their own folders": func(t *testing.T, dir string) {
			a, b := t.TempDir(), t.TempDir()
			run(t, a, small(), shard(t, "1/2"))
			run(t, b, small(), shard(t, "2/2"))
			must(study.Merge(dir, b, a))(t)
		},
		"grown from less": func(t *testing.T, dir string) {
			less := small()
			less.Sizes, less.Algorithms, less.Runs = []int{6}, []solver.Algorithm{solver.VertexEA}, 3
			run(t, dir, less, study.Options{})
			_, made := run(t, dir, small(), study.Options{})
			same(t, "runs made", 45, made)
		},
		"interrupted": func(t *testing.T, dir string) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			part, err := study.Run(ctx, dir, small(), study.Options{Jobs: 1, Progress: func(done, _ int64) {
				if done == 20 {
					cancel()
				}
			}})
			if !errors.Is(err, study.ErrInterrupted) {
				t.Fatalf("got %v, want an interruption", err)
			}
			same(t, "runs kept", 20, len(rows(part)))
			same(t, "rows written", 20, len(records(t, dir, "runs.csv")))
			must(study.Resume(t.Context(), dir, study.Options{}))(t)
		},
		"killed in the middle of a line": func(t *testing.T, dir string) {
			run(t, dir, small(), study.Options{Jobs: 1})
			path := journals(t, dir)[0]
			lines := strings.SplitAfter(text(t, path), "\n")
			check(t, os.WriteFile(path, []byte(strings.Join(lines[:31], "")+lines[31][:len(lines[31])-12]), 0o666))
			_, made := run(t, dir, small(), study.Options{})
			same(t, "runs made", 18, made)
		},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			make(t, dir)
			for _, file := range []string{"study.json", "runs.csv", "improvements.csv", "summary.json", "report.html"} {
				same(t, file, text(t, plain, file), text(t, dir, file))
			}
		})
	}
}

func TestARunThatIsCutShortIsNotStored(t *testing.T) {
	s := small()
	s.Families, s.Density, s.Sizes, s.Start = []string{"hub"}, nil, []int{60}, study.TrapStart()
	s.Algorithms, s.Runs, s.Engine, s.Budget = []solver.Algorithm{solver.EA, solver.VertexEA}, 1, solver.Literal, 1e15
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	// The vertex EA ends while the edge EA, which needs some 10⁸ evaluations, is under way.
	results, err := study.Run(ctx, t.TempDir(), s, study.Options{Jobs: 2, Progress: func(done, _ int64) {
		if done == 1 {
			cancel()
		}
	}})
	if !errors.Is(err, study.ErrInterrupted) {
		t.Fatalf("got %v, want an interruption", err)
	}
	same(t, "missing", []study.Gap{{Instance: "hub", N: 60, Algorithm: solver.EA, Runs: [][2]int{{1, 1}}}}, results.Summary().Missing)
}

func TestADamagedLineIsRunAgain(t *testing.T) {
	dir, whole := fresh(t, small())
	path := journals(t, dir)[0]
	check(t, os.WriteFile(path, []byte(strings.Replace(text(t, path), " ea 3 ", " ea 4 ", 1)), 0o666))
	results, made := run(t, dir, small(), study.Options{})
	same(t, "runs made", 1, made)
	same(t, "rows", rows(whole), rows(results))
	same(t, "notes", []string{path + ": left out 1 of its lines, as damaged or not of this study"}, results.Notes())
}

func TestAConflictIsRefusedByNameAndChangesNothing(t *testing.T) {
	dir, _ := fresh(t, small())
	before := files(t, dir)
	for want, change := range map[string]func(*study.Settings){
		"its seed is 5, not 6":                          func(s *study.Settings) { s.Seed = 6 },
		"its target is optimum, not 3/2":                func(s *study.Settings) { s.Target = solver.ThreeHalves() },
		"its budget is 2000, not 1999":                  func(s *study.Settings) { s.Budget-- },
		"its engine is fast, not literal":               func(s *study.Settings) { s.Engine = solver.Literal },
		"its start is uniform, not":                     func(s *study.Settings) { s.Start = study.FileStart("uniform", []byte("r 1\n")) },
		"its alpha of random is 2, not 3":               func(s *study.Settings) { s.Alpha, s.Sizes = 3, []int{5} },
		"its density of random is 0.3, not the default": func(s *study.Settings) { s.Density, s.Sizes = nil, []int{5} },
		"instance random is two different graphs":       func(s *study.Settings) { *s = onFile(t, "random") },
	} {
		s := small()
		change(&s)
		_, err := study.Run(t.Context(), dir, s, study.Options{})
		wantError(t, err, want)
		same(t, "the folder", before, files(t, dir))
	}
}

func TestBadSettingsLeaveNoFolder(t *testing.T) {
	for want, change := range map[string]func(*study.Settings){
		"family random has no trap start": func(s *study.Settings) { s.Start = study.TrapStart() },
		"unknown algorithm":               func(s *study.Settings) { s.Algorithms = []solver.Algorithm{"exact"} },
		"unknown engine":                  func(s *study.Settings) { s.Engine = "quick" },
		"unknown family":                  func(s *study.Settings) { s.Families = []string{"rand"} },
		"only a random family":            func(s *study.Settings) { s.Families = []string{"hub"} },
		"size is -1":                      func(s *study.Settings) { s.Sizes = []int{4, -1} },
		"runs is 0":                       func(s *study.Settings) { s.Runs = 0 },
		"the budget is 0":                 func(s *study.Settings) { s.Budget = 0 },
		"needs a target":                  func(s *study.Settings) { s.Target = solver.Target{} },
		"far.txt":                         func(s *study.Settings) { s.Start = study.FileStart("far.txt", []byte("r 5\n")) },
		"either instances or families":    func(s *study.Settings) { s.Families = nil },
	} {
		s, dir := small(), filepath.Join(t.TempDir(), "new")
		change(&s)
		_, err := study.Run(t.Context(), dir, s, study.Options{})
		wantError(t, err, want)
		if _, err := os.Stat(dir); err == nil {
			t.Errorf("%s: the folder was made", want)
		}
	}
}

func TestAFolderOfOtherFilesIsNotOverwritten(t *testing.T) {
	dir := t.TempDir()
	check(t, os.WriteFile(filepath.Join(dir, "runs.csv"), []byte("mine"), 0o666))
	_, err := study.Run(t.Context(), dir, small(), study.Options{})
	wantError(t, err, "its runs.csv would be overwritten")
	same(t, "the folder", map[string]string{"runs.csv": "mine"}, files(t, dir))
}

func TestResumeNeedsOnlyTheFolderAndNoticesAnEdit(t *testing.T) {
	s := onFile(t, "path")
	s.Start = study.FileStart("empty.txt", []byte("r 3\n"))
	_, whole := fresh(t, s)
	dir := t.TempDir()
	run(t, dir, s, shard(t, "1/2"))

	for _, copied := range must(filepath.Glob(filepath.Join(dir, "inputs", "*")))(t) {
		original := text(t, copied)
		check(t, os.WriteFile(copied, []byte(original+"1 3\n"), 0o666))
		_, err := study.Resume(t.Context(), dir, study.Options{})
		wantError(t, err, "has changed since the study copied it")
		check(t, os.WriteFile(copied, []byte(original), 0o666))
	}
	same(t, "rows", rows(whole), rows(must(study.Resume(t.Context(), dir, study.Options{}))(t)))
}

func TestRenamingAFileChangesNoRun(t *testing.T) {
	_, a := fresh(t, onFile(t, "a"))
	_, b := fresh(t, onFile(t, "b"))
	renamed := rows(b)
	for i := range renamed {
		renamed[i].Instance = "a"
	}
	same(t, "rows", rows(a), renamed)
}

// The domination number of this board is far beyond any exact solver.
func TestAFeasibleTargetDoesNotWaitForTheOptimum(t *testing.T) {
	s := small()
	s.Families, s.Density, s.Sizes, s.Algorithms = []string{"queen"}, nil, []int{40}, []solver.Algorithm{solver.VertexEA}
	s.Target, s.Runs = solver.Feasible(), 1
	dir, _ := fresh(t, s)
	row := records(t, dir, "runs.csv")[0]
	same(t, "n, size, reached, optimum", []string{"1600", "40", "true", ""}, []string{row["n"], row["size"], row["reached"], row["optimum"]})
}

func TestMergeDropsDuplicatesAndNamesTheGaps(t *testing.T) {
	long(t)
	s := onFile(t, "path")
	s.Algorithms = s.Algorithms[:1]
	a, b, out := t.TempDir(), t.TempDir(), t.TempDir()
	run(t, a, s, shard(t, "1/2"))
	run(t, b, s, shard(t, "1/4"))
	run(t, b, s, shard(t, "2/4"))
	before := files(t, b)
	merged := must(study.Merge(out, a, b))(t)
	same(t, "missing", []study.Gap{{Instance: "path", N: 3, Algorithm: solver.EA, Runs: [][2]int{{4, 4}, {8, 8}}}}, merged.Summary().Missing)
	same(t, "notes", []string{"duplicate runs dropped: 2"}, merged.Notes())
	same(t, "a source", before, files(t, b))

	must(study.Merge(out, a, b))(t)
	same(t, "journals after merging twice", 1, len(journals(t, out)))
	same(t, "runs after resuming", 8, must(study.Resume(t.Context(), out, study.Options{}))(t).Summary().Runs)

	s.Seed++
	other, _ := fresh(t, s)
	_, err := study.Merge(filepath.Join(out, "new"), a, other)
	wantError(t, err, "its seed is 5, not 6")
	check(t, os.Rename(journals(t, other)[0], filepath.Join(a, "journal", "stray.log")))
	_, err = study.Open(a)
	wantError(t, err, "stray.log was written under other settings")
}

func TestParseShard(t *testing.T) {
	for _, text := range []string{"", "1", "0/2", "3/2", "1/0", "-1/2", "1/2/3", "a/b", "1/1000000"} {
		_, err := study.ParseShard(text)
		wantError(t, err, "is not K/N")
	}
}

func TestProgressCountsEveryRunOnce(t *testing.T) {
	var counts []int64
	o := shard(t, "2/5")
	o.Jobs, o.Progress = 3, func(done, total int64) { counts = append(counts, total-done) }
	results := must(study.Run(t.Context(), t.TempDir(), small(), o))(t)
	slices.Reverse(counts)
	same(t, "calls", len(rows(results))+1, len(counts))
	for i, left := range counts {
		same(t, "runs left", int64(i), left)
	}
}
