package study_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

type iohIndex struct {
	FunctionID int `json:"function_id"`
	Algorithm  struct{ Name solver.Algorithm }
	Scenarios  []struct {
		Dimension int
		Path      string
		Runs      []struct {
			Instance int
			Evals    int64
			Best     struct {
				Evals int64
				Y     float64
			}
		}
	}
}

func indexFile(t *testing.T, dir string, a solver.Algorithm, name string) string {
	return must(filepath.Glob(filepath.Join(dir, string(a), "IOHprofiler_f*_"+name+".json")))(t)[0]
}

// exported returns the index of one function, and the rows of the given run.
func exported(t *testing.T, dir string, row study.Row, scenario int) (index iohIndex, block string) {
	check(t, json.Unmarshal([]byte(text(t, indexFile(t, dir, row.Algorithm, row.Instance))), &index))
	same(t, "algorithm and dimension", fmt.Sprint(row.Algorithm, row.N), fmt.Sprint(index.Algorithm.Name, index.Scenarios[scenario].Dimension))
	return index, strings.Split(text(t, dir, string(row.Algorithm), index.Scenarios[scenario].Path), "evaluations raw_y\n")[row.Run]
}

func TestIOHExportHoldsEveryRun(t *testing.T) {
	long(t)
	s := small()
	s.Families, s.Budget = []string{"hub", "random"}, 40 // some runs end at once, some never hold a tree, and some are cut off with one
	folder, results := fresh(t, s)
	dir := filepath.Join(t.TempDir(), "ioh")
	check(t, results.ExportIOH(dir))
	wantError(t, results.ExportIOH(dir), "is not empty")
	same(t, "files", 2*3*3, len(files(t, dir)))

	kinds, table := map[string]bool{}, records(t, folder, "runs.csv")
	for i, row := range rows(results) {
		best, unit, instance := float64(2*row.N+1), 1.0, 1
		if row.Instance == "random" {
			best, unit, instance = 3, must(strconv.ParseFloat(table[i]["optimum"], 64))(t), row.Run
		}
		// One row for each evaluation that is the first, the last or an improvement, and
		// at least two.
		at, last, want := int64(1), max(row.Evaluations, 2), ""
		for e := int64(1); e <= last; e++ {
			i := slices.IndexFunc(row.Improvements, func(step solver.Improvement) bool { return step.Evaluation == e })
			if i >= 0 {
				best, at = float64(row.Improvements[i].Cost)/unit, e
			}
			if i >= 0 || e == 1 || e == last {
				want += fmt.Sprintln(e, best)
			}
		}
		scenario := slices.Index(s.Sizes, row.N)
		index, block := exported(t, dir, row, scenario)
		same(t, "block", want, block)
		got := index.Scenarios[scenario].Runs[row.Run-1]
		same(t, "run", fmt.Sprint(instance, row.Evaluations, at, best), fmt.Sprint(got.Instance, got.Evals, got.Best.Evals, got.Best.Y))
		same(t, "id", map[string]int{"hub": 4452, "random": 4101}[row.Instance], index.FunctionID)
		kinds[fmt.Sprint(row.Evaluations == 1, row.Reached, len(row.Improvements) > 0)] = true
	}
	same(t, "kinds of run", 4, len(kinds))
}

// The readers take the first row that is at or below one target for all runs.
func TestOneTargetGivesTheTimesOfAllRunsInARandomFamily(t *testing.T) {
	long(t)
	for text, target := range map[string]float64{"5/4": 1.25, "3": 3} {
		s := small()
		s.Families, s.Sizes, s.Budget, s.Target = []string{"euclidean", "random"}, []int{4}, 50, must(solver.ParseTarget(text))(t)
		_, results := fresh(t, s)
		dir := t.TempDir()
		check(t, results.ExportIOH(dir))
		for row := range results.Rows() {
			_, block := exported(t, dir, row, 0)
			time, reached := s.Budget, false
			for line := range strings.Lines(block) {
				var at int64
				var y float64
				if must(fmt.Sscan(line, &at, &y))(t); y <= target && !reached {
					time, reached = at, true
				}
			}
			same(t, "time and success", fmt.Sprint(row.Evaluations, row.Reached), fmt.Sprint(time, reached))
		}
	}
}

// keys lists the path to every value in a JSON text, with its type.
func keys(t *testing.T, text string) []string {
	found := map[string]bool{}
	var walk func(path string, value any)
	walk = func(path string, value any) {
		found[fmt.Sprintf("%s %T", path, value)] = true
		switch value := value.(type) {
		case map[string]any:
			for key, inner := range value {
				walk(path+"."+key, inner)
			}
		case []any:
			if !strings.HasSuffix(path, ".x") {
				walk(path+"[]", value[0])
			}
		}
	}
	var root any
	check(t, json.Unmarshal([]byte(text), &root))
	walk("", root)
	return slices.Sorted(maps.Keys(found))
}

func TestIOHExportHasTheKeysOfARealOne(t *testing.T) {
	corpus := os.Getenv("TWOHOP_CORPUS")
	if corpus == "" {
		t.Skip("TWOHOP_CORPUS is not set")
	}
	_, results := fresh(t, small())
	dir := t.TempDir()
	check(t, results.ExportIOH(dir))
	same(t, "keys", keys(t, text(t, corpus, "ioh-sample", "IOHprofiler_f1_Sphere.json")), keys(t, text(t, indexFile(t, dir, solver.EA, "random"))))
}
