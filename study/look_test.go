package study_test

import (
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

func TestAPlotIsRedrawnForAPaper(t *testing.T) {
	dir, results := fresh(t, small())
	before := files(t, dir)
	look := study.Look{
		Plots: []string{"time"}, Title: new("<Fig. 1>"), XLabel: new("vertices"), YLabel: new(""), Width: 3.5, Height: 2.5,
		Contenders: []string{"vertex", "ea"}, Legend: []string{"ea=μ = 1"},
	}
	must(study.Report(dir, nil, study.ReportOptions{Look: look}))(t)
	wellFormed(t, dir, 3)
	svg := text(t, dir, "plots", "time-random.svg")
	for part, want := range map[string]bool{
		"&lt;Fig. 1&gt;": true, ">vertices<": true, `width="252pt" height="180pt"`: true, ">μ = 1<": true, "GSEMO": false, "running time": false,
	} {
		same(t, part, want, strings.Contains(svg, part))
	}
	for name, content := range files(t, dir) {
		if !strings.Contains(name, "time-") && !strings.HasSuffix(name, ".pdf") && name != "report.html" {
			same(t, name, before[name], content)
		}
	}
	var want []map[string]string
	for _, i := range []int{2, 5, 0, 3} {
		c := results.Summary().Cells[i]
		number := func(x float64) string { return strings.TrimPrefix(strconv.FormatFloat(x, 'f', -1, 64), "+") }
		want = append(want, map[string]string{
			"contender": string(c.Algorithm), "n": strconv.Itoa(c.N), "censored": strconv.FormatBool(c.Reached < c.Runs),
			"ert": number(c.ERT.Value), "low": number(c.ERT.Low), "high": number(c.ERT.High),
		})
	}
	same(t, "the numbers of the plot", want, records(t, dir, "plots", "time-random.csv"))
}

func TestAReportChecksEverythingBeforeItMerges(t *testing.T) {
	s, a, b, full := onFile(t, "path"), t.TempDir(), t.TempDir(), t.TempDir()
	run(t, a, s, shard(t, "1/2"))
	run(t, b, s, shard(t, "2/2"))
	check(t, os.WriteFile(filepath.Join(full, "mine"), nil, 0o666))
	before, out := files(t, a), filepath.Join(t.TempDir(), "new", "out")
	for want, o := range map[string]study.ReportOptions{
		"is not empty":            {IOH: full},
		"not a directory":         {IOH: filepath.Join(full, "mine")},
		"is needed for the study": {IOH: filepath.Join(b, "plots", "ioh")},
		`did you mean "vertex"`:   {Look: study.Look{Contenders: []string{"vertx"}}},
		`unknown contender "sa"`:  {Look: study.Look{Legend: []string{"sa=annealing"}}},
		"is not NAME=TEXT":        {Look: study.Look{Legend: []string{"ea"}}},
		`unknown plot "time"`:     {Look: study.Look{Plots: []string{"time"}}},
		"the size is 5 by 1 inch": {Look: study.Look{Height: 1}},
	} {
		for _, into := range []string{a, out} {
			_, err := study.Report(into, []string{a, b}, o)
			wantError(t, err, want)
		}
		same(t, "the folder", before, files(t, a))
	}
	for _, ioh := range []string{out, filepath.Dir(out)} {
		_, err := study.Report(out, []string{a, b}, study.ReportOptions{IOH: ioh})
		wantError(t, err, "is needed for the study")
	}
	if _, err := os.Stat(filepath.Dir(out)); err == nil {
		t.Error("a folder was made")
	}
}

func TestAGreaterSizeForOneAlgorithmIsPlotted(t *testing.T) {
	long(t)
	s := small()
	s.Sizes = []int{4}
	dir, _ := fresh(t, s)
	s.Sizes, s.Algorithms = []int{5}, s.Algorithms[2:]
	run(t, dir, s, study.Options{})
	wellFormed(t, dir, 5)
	for name, want := range map[string]string{"cost-random": "n = 5", "distribution-random": "n = 5", "distribution-random-common": "n = 4"} {
		same(t, name+" has "+want, true, strings.Contains(text(t, dir, "plots", name+".svg"), want))
	}
	s.Algorithms = small().Algorithms
	run(t, dir, s, study.Options{})
	wellFormed(t, dir, 3)
}

func TestAFeasibleStartGivesAWarningAndNoExponent(t *testing.T) {
	var notes []string
	dir := t.TempDir()
	results, _ := run(t, dir, onHub(study.TrapStart(), solver.Feasible(), 100), study.Options{Note: func(text string) { notes = append(notes, text) }})
	same(t, "rows", 32, len(rows(results)))
	if g := results.Summary().Growth[0]; !math.IsNaN(g.Exponent.Value) || !math.IsNaN(g.LastExponent.Value) || len(g.Fitted) > 0 {
		t.Errorf("got %+v", g)
	}
	var tables strings.Builder
	check(t, results.Summary().WriteText(&tables))
	for _, shown := range []string{strings.Join(notes, ""), tables.String(), text(t, dir, "report.html")} {
		if !strings.Contains(shown, "--start uniform") || strings.Contains(shown, "were censored is not") || strings.Contains(shown, "dotted") {
			t.Errorf("misleading: %.2000s", shown)
		}
	}
}

func TestARandomStartThatIsAlwaysFeasibleGetsANote(t *testing.T) {
	s := onHub(study.Start{}, solver.Feasible(), 1000)
	s.Sizes, s.Runs = []int{8}, 2
	for a, want := range map[solver.Algorithm]bool{solver.EA: false, solver.VertexEA: true} {
		s.Algorithms = []solver.Algorithm{a}
		dir, _ := fresh(t, s)
		same(t, string(a), want, strings.Contains(text(t, dir, "report.html"), "measure nothing"))
	}
}
