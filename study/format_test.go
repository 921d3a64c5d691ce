package study_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/twohop/twohop/study"
)

// Each of these was written by the release that brought its format, and must never be
// regenerated.
const (
	formatOne = "../testdata/study-v1"
	formatTwo = "../testdata/study-v2"
)

func copyOf(t *testing.T, stored string) string {
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(stored)))
	return dir
}

func TestAStudyOfEachFormatOpensResumesAndExtends(t *testing.T) {
	long(t)
	for _, c := range []struct {
		stored, format string
		runs           []int64
	}{{formatOne, `"format": 1`, []int64{22, 24, 24}}, {formatTwo, `"format": 2`, []int64{11, 13, 13}}} {
		dir := copyOf(t, c.stored)
		check(t, os.Remove(filepath.Join(dir, "runs.csv")))
		before := must(study.Merge(dir))(t)
		want, got := records(t, c.stored, "runs.csv"), records(t, dir, "runs.csv")
		same(t, "rows", len(want), len(got))
		for i := range want {
			for column := range want[i] { // a later release may add columns
				same(t, column, want[i][column], got[i][column])
			}
		}
		after := must(study.Resume(t.Context(), dir, study.Options{}))(t)
		same(t, "runs before, after and wanted", c.runs, []int64{before.Summary().Runs, after.Summary().Runs, after.Summary().Wanted})
		same(t, "study.json", text(t, c.stored, "study.json"), text(t, dir, "study.json"))
		same(t, c.format, true, strings.Contains(text(t, dir, "study.json"), c.format))

		// Under a greater budget, every stored run goes on as it began.
		extended := rows(must(study.Amend(t.Context(), dir, study.Amendment{Budget: 5000}, study.Options{}))(t))
		for i, row := range rows(after) {
			longer := extended[i]
			same(t, "the beginning", fmt.Sprint(row.Improvements), fmt.Sprint(longer.Improvements[:len(row.Improvements)]))
			same(t, "kept", row.Reached, longer.Evaluations == row.Evaluations)
		}
	}
}

func TestAFamilyThatFormatOneLacksTakesFormatTwo(t *testing.T) {
	s := small()
	s.Density, s.Sizes, s.Algorithms, s.Runs, s.Budget = nil, []int{8}, s.Algorithms[2:], 1, 1
	for name, format := range map[string]int{"windmill": 1, "girth": 2} {
		s.Families = []string{name}
		dir, _ := fresh(t, s)
		same(t, name, true, strings.Contains(text(t, dir, "study.json"), fmt.Sprintf(`"format": %d`, format)))
	}
}

func TestABadManifestIsRefused(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{`"format": 1`, `"format": 3, "settings": 7`, "it has format 3, and this twohop reads formats up to 2"},
		{`"format": 1`, `"format": 0`, "lacks the format"},
		{`"format": 1,`, `"format": 1`, "study.json: invalid character"},
		{`"file": "inputs/`, `"file": "../`, "is malformed"},
		{`"start_file": "inputs/`, `"start_file": "inputs/../../`, "is malformed"},
		{`"ea"`, `"sa"`, "request 1 is malformed"},
		{`"vertex"`, `"vertex/standard"`, "request 1 is malformed"},
		{`"format": 1`, `"format": 2, "earlier_budgets": [300]`, "an earlier budget is not below"},
		{`"format": 1`, `"format": 2, "own_contenders": {"a\u001b": ""}`, "is malformed"},
		{`"id": "random/4"`, `"id": "random/5"`, "is malformed"},
		{`"target": "optimum"`, `"target": "best"`, "unknown target"},
		{`"budget": 300`, `"budget": 301`, "was written under other settings"},
	} {
		dir := copyOf(t, formatOne)
		check(t, os.WriteFile(filepath.Join(dir, "study.json"), []byte(strings.Replace(text(t, dir, "study.json"), c.old, c.new, 1)), 0o666))
		_, err := study.Open(dir)
		wantError(t, err, c.want)
	}
	_, err := study.Open(t.TempDir())
	wantError(t, err, "is not a study")
}
