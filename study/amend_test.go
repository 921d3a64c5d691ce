package study_test

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

func TestAGreaterBudgetGivesTheRowsOfAFreshStudy(t *testing.T) {
	long(t)
	for _, engine := range []solver.Engine{solver.Fast, solver.Literal} {
		s := small()
		s.Engine, s.Sizes, s.Budget = engine, []int{4}, 400
		plain, whole := fresh(t, s)
		s.Budget = 30
		dir, before := fresh(t, s)
		censored := func(r *study.Results) int64 {
			return int64(len(slices.DeleteFunc(rows(r), func(row study.Row) bool { return row.Reached })))
		}
		if censored(whole) == 0 || censored(whole) == censored(before) || censored(before) == 24 {
			t.Fatal("the budgets do not part the runs")
		}
		// Though it asks for less, the budget is raised for all.
		s.Budget, s.Algorithms, s.Runs = 100, s.Algorithms[:1], 2
		half, first := run(t, dir, s, shard(t, "1/2"))
		if notes := half.Notes(); len(notes) != 1 || !strings.Contains(notes[0], "censored at an earlier budget") {
			t.Errorf("the notes are %q", notes)
		}
		_, second := run(t, dir, s, shard(t, "2/2"))
		same(t, "runs made", censored(before), first+second)
		same(t, "notes", 0, len(must(study.Amend(t.Context(), dir, study.Amendment{Budget: 400}, study.Options{}))(t).Notes()))
		for _, file := range []string{"runs.csv", "improvements.csv", "summary.json", "report.html"} {
			same(t, file, text(t, plain, file), text(t, dir, file))
		}
		same(t, "format 2", true, strings.Contains(text(t, dir, "study.json"), `"format": 2`))
		same(t, "merged rows", rows(whole), rows(must(study.Merge(t.TempDir(), dir, plain))(t)))
	}
}

// The domination number of the greater board is far beyond any exact solver.
func TestAnUnprovableSizeHoldsUpNothingAndCanBeWithdrawn(t *testing.T) {
	if testing.Short() {
		t.Skip("tries a proof for half a second")
	}
	s, dir := small(), t.TempDir()
	s.Families, s.Density, s.Sizes, s.Algorithms, s.Runs = []string{"queen"}, nil, []int{3, 24}, []solver.Algorithm{solver.VertexEA}, 3
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	part, err := study.Run(ctx, dir, s, study.Options{Jobs: 1, Progress: func(done, _ int64) {
		if done == 3 {
			cancel()
		}
	}})
	wantError(t, err, "interrupted")
	same(t, "missing", []study.Gap{{Instance: "queen", N: 576, Algorithm: solver.VertexEA, Runs: [][2]int{{1, 3}}}}, part.Summary().Missing)

	rest := must(study.Amend(t.Context(), dir, study.Amendment{Withdraw: []string{"queen/24"}}, study.Options{}))(t)
	same(t, "rows", rows(part), rows(rest))
	same(t, "wanted", 3, must(study.Resume(t.Context(), dir, study.Options{}))(t).Summary().Wanted)
}

func TestWhatWasWithdrawnComesBackWithItsRuns(t *testing.T) {
	long(t)
	s := small()
	s.Families, s.Runs = []string{"random", "hub"}, 2
	dir, whole := fresh(t, s)
	withdraw := func(names ...string) (*study.Results, error) {
		return study.Amend(t.Context(), dir, study.Amendment{Withdraw: names}, study.Options{})
	}
	_, err := withdraw("hub/7")
	wantError(t, err, `cannot withdraw "hub/7"`)
	_, err = withdraw("hub", "random")
	wantError(t, err, "the whole study")

	var notes []string
	must(study.Amend(t.Context(), dir, study.Amendment{Withdraw: []string{"gsemo"}}, study.Options{Note: func(text string) { notes = append(notes, text) }}))(t)
	same(t, "notes", []string{"--withdraw gsemo has no effect, for the study does not ask for it"}, notes)
	same(t, "format 1", true, strings.Contains(text(t, dir, "study.json"), `"format": 1`))

	less := must(withdraw("random/6", "gsemo2"))(t)
	same(t, "format 2", true, strings.Contains(text(t, dir, "study.json"), `"format": 2`))
	same(t, "rows", slices.DeleteFunc(rows(whole), func(row study.Row) bool {
		return row.Instance == "random" && row.N == 6 || row.Algorithm == solver.GSEMO2
	}), rows(less))
	same(t, "commands", []string{"--family hub --sizes 4,6 --algorithms ea,vertex", "--family random --sizes 4 --density 0.3 --algorithms ea,vertex"},
		regexp.MustCompile(`--family.*vertex`).FindAllString(commands(t, dir), -1))
	must(withdraw("random"))(t)
	wellFormed(t, dir, 3)

	again, made := run(t, dir, s, study.Options{})
	same(t, "runs made", 0, made)
	same(t, "rows", rows(whole), rows(again))
}

func TestCensoredRunsThatAreWithdrawnNeedNoCode(t *testing.T) {
	s := withOwn(t, literal(solver.EA))
	s.Runs, s.Budget = 1, 1
	dir, _ := fresh(t, s)
	s.Instances[0].Name, s.Contenders = "other", nil
	run(t, dir, s, study.Options{})
	must(study.Amend(t.Context(), dir, study.Amendment{Budget: 2, Withdraw: []string{"path"}}, study.Options{}))(t)
}

func TestMergingWithAFolderThatLagsInItsBudgetGetsAdvice(t *testing.T) {
	s := onFile(t, "path")
	s.Algorithms, s.Runs, s.Budget = s.Algorithms[:1], 2, 3
	one, _ := fresh(t, s)
	all := copyOf(t, one)
	raise := study.Amendment{Budget: 300}
	raised := must(study.Amend(t.Context(), one, raise, study.Options{}))(t)
	for _, dirs := range [][2]string{{all, one}, {one, all}} {
		_, err := study.Merge(dirs[0], dirs[1])
		wantError(t, err, "twohop study --resume --budget 300 --out "+shell.Word(all))
	}
	must(study.Amend(t.Context(), all, raise, study.Options{}))(t)
	same(t, "rows", rows(raised), rows(must(study.Merge(all, one))(t)))
}

func TestTheDefaultDensityMayBeSpeltOut(t *testing.T) {
	s := small()
	s.Density, s.Sizes, s.Algorithms, s.Runs = nil, []int{4}, s.Algorithms[2:], 1
	dir, _ := fresh(t, s)
	s.Density, s.Sizes = new(0.1), []int{4, 5}
	_, made := run(t, dir, s, study.Options{})
	same(t, "runs made", 1, made)
}

func TestNilArgumentsGetErrors(t *testing.T) {
	var none *study.Results
	var ctx context.Context
	wantError(t, none.ExportIOH(t.TempDir()), "no results")
	wantError(t, none.Summary().WriteText(nil), "is nil")
	wantError(t, new(study.Results).Summary().WriteJSON(nil), "is nil")
	same(t, "rows and notes", 0, len(rows(none))+len(none.Notes()))
	_, err := study.Run(ctx, t.TempDir(), small(), study.Options{})
	wantError(t, err, "the context is nil")
	s := onFile(t, "path")
	s.Instances[0].Instance = nil
	_, err = study.Run(t.Context(), t.TempDir(), s, study.Options{})
	wantError(t, err, "instance path: it needs a name and a graph")
}
