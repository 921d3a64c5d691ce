package study_test

import (
	"encoding/csv"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

// Each PDF leaves megabytes of garbage, and collecting that would take half of the time.
func init() { debug.SetGCPercent(600) }

// long leaves a test that writes many reports out of a short run.
func long(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("writes many reports")
	}
}

// small returns a study of 48 short runs.
func small() study.Settings {
	return study.Settings{
		Families:   []string{"random"},
		Sizes:      []int{4, 6},
		Density:    new(0.3),
		Algorithms: []solver.Algorithm{solver.EA, solver.GSEMO2, solver.VertexEA},
		Runs:       8,
		Target:     solver.Optimum(),
		Budget:     2000,
		Seed:       5,
	}
}

// onFile returns a study of the path r-1-2-3 under the given name.
func onFile(t *testing.T, name string) study.Settings {
	s := small()
	in := must(problem.New(3, 2, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}}))(t)
	s.Families, s.Sizes, s.Density, s.Instances = nil, nil, nil, []study.Instance{{Name: name, Instance: in}}
	return s
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		check(t, err)
		return value
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got error %v, want %q", err, text)
	}
}

func same[T any](t *testing.T, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// run returns the results, and how many runs it took to get them.
func run(t *testing.T, dir string, s study.Settings, o study.Options) (results *study.Results, made int64) {
	t.Helper()
	o.Progress = func(done, _ int64) { made = done }
	results = must(study.Run(t.Context(), dir, s, o))(t)
	return results, made
}

// fresh runs a study in a new folder.
func fresh(t *testing.T, s study.Settings) (string, *study.Results) {
	t.Helper()
	dir := t.TempDir()
	results, _ := run(t, dir, s, study.Options{Jobs: 1})
	return dir, results
}

func rows(r *study.Results) []study.Row { return slices.Collect(r.Rows()) }

func text(t *testing.T, path ...string) string {
	t.Helper()
	return string(must(os.ReadFile(filepath.Join(path...)))(t))
}

// records reads a CSV file as one map for each row.
func records(t *testing.T, path ...string) (all []map[string]string) {
	t.Helper()
	table := must(csv.NewReader(strings.NewReader(text(t, path...))).ReadAll())(t)
	for _, row := range table[1:] {
		record := map[string]string{}
		for i, column := range table[0] {
			record[column] = row[i]
		}
		all = append(all, record)
	}
	return all
}

// files returns the content of every file under dir, by its path from there.
func files(t *testing.T, dir string) map[string]string {
	t.Helper()
	all := map[string]string{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			all[path] = text(t, dir, path)
		}
		return err
	}))
	return all
}

func journals(t *testing.T, dir string) []string {
	return must(filepath.Glob(filepath.Join(dir, "journal", "*")))(t)
}

func shard(t *testing.T, text string) study.Options {
	return study.Options{Shard: must(study.ParseShard(text))(t)}
}
