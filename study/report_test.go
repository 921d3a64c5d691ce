package study_test

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
	"github.com/twohop/twohop/study/markov"
)

func onHub(start study.Start, target solver.Target, budget int64) study.Settings {
	s := small()
	s.Families, s.Density, s.Sizes, s.Algorithms = []string{"hub"}, nil, []int{16, 20}, []solver.Algorithm{solver.EA, solver.GSEMO}
	s.Start, s.Target, s.Budget = start, target, budget
	return s
}

// wellFormed checks what must hold of the output of every study.
func wellFormed(t *testing.T, dir string, plots int) {
	t.Helper()
	for name, content := range files(t, dir) {
		switch {
		case strings.HasSuffix(name, ".svg"):
			plots--
			if strings.Contains(content, "NaN") || strings.Contains(content, "Inf") {
				t.Errorf("%s has a coordinate that is not finite", name)
			}
			for decoder := xml.NewDecoder(strings.NewReader(content)); ; {
				if _, err := decoder.Token(); errors.Is(err, io.EOF) {
					break
				} else if err != nil {
					t.Fatalf("%s: %v", name, err)
				}
			}
			same(t, name+" as PDF", "%PDF", text(t, dir, strings.TrimSuffix(name, "svg")+"pdf")[:4])
			same(t, name+" as CSV", true, len(records(t, dir, strings.TrimSuffix(name, "svg")+"csv")) > 0)
		case strings.HasSuffix(name, ".json") && !json.Valid([]byte(content)):
			t.Errorf("%s is not JSON", name)
		}
	}
	same(t, "plots lacking", 0, plots)
	page := regexp.MustCompile(`src="data:[^"]*"`).ReplaceAllString(text(t, dir, "report.html"), "")
	if bad := regexp.MustCompile(`NaN|Inf|ZgotmplZ|src=|https?:|<script|<link`).FindString(page); bad != "" {
		t.Errorf("the page has %q", bad)
	}
}

func TestRunsThatEndAtTheirFirstEvaluation(t *testing.T) {
	dir, results := fresh(t, onHub(study.TrapStart(), must(solver.ParseTarget("2"))(t), 9e18))
	wellFormed(t, dir, 3)
	s := results.Summary()
	c := s.Cells[0]
	same(t, "cell", study.Cell{
		Instance: "hub", N: 16, Root: "r", Alpha: 2, Algorithm: solver.EA, Runs: 8, Reached: 8, SuccessRate: c.SuccessRate,
		ERT: study.Estimate{Value: 1, Low: 1, High: 1}, Median: new(int64(1)), AtOnce: 8, Trivial: true,
	}, c)
	same(t, "exponent", study.Estimate{}, s.Growth[0].Exponent)
	same(t, "flagged growth", true, s.Growth[0].Trivial)
	same(t, "p", 1, s.Comparisons[0].CorrectedP)
	if page := text(t, dir, "report.html"); !strings.Contains(page, "<td>8 *</td>") || !strings.Contains(page, "In 4 of 4 cells") {
		t.Error("the page does not flag the trivial cells")
	}
}

func TestAStudyInWhichNoRunReachesTheTarget(t *testing.T) {
	for name, c := range map[string]struct {
		start study.Start
		cost  string
		plots int
	}{
		"never improves": {study.TrapStart(), "30", 2},
		"never feasible": {study.Start{}, "", 1},
	} {
		t.Run(name, func(t *testing.T) {
			dir, results := fresh(t, onHub(c.start, solver.ThreeHalves(), 7))
			wellFormed(t, dir, c.plots)
			for _, row := range records(t, dir, "runs.csv")[:16] {
				same(t, "row", []string{"7", "false", c.cost}, []string{row["evaluations"], row["reached"], row["cost"]})
			}
			same(t, "warned", true, strings.Contains(text(t, dir, "report.html"), "No run met the target"))
			s := results.Summary()
			if c := s.Cells[0]; c.Runs != 8 || c.Reached != 0 || !math.IsInf(c.ERT.Value, 1) || c.Median != nil || c.Trivial {
				t.Errorf("got %+v", c)
			}
			if g := s.Growth[0]; !math.IsNaN(g.Exponent.Value) || !slices.Equal(g.LeftOut, []int{16, 20}) {
				t.Errorf("got %+v", g)
			}
		})
	}
}

func TestTheSummaryCountsCensoredRuns(t *testing.T) {
	s := onHub(study.TrapStart(), solver.ThreeHalves(), 2e5)
	s.Sizes, s.Algorithms, s.Runs = []int{8, 12, 24}, []solver.Algorithm{solver.EA, solver.VertexEA}, 30
	dir, results := fresh(t, s)
	wellFormed(t, dir, 3)
	all, summary := rows(results), results.Summary()
	for i, c := range summary.Cells {
		var spent, reached float64
		for _, row := range all[30*i : 30*i+30] {
			if spent += float64(row.Evaluations); row.Reached {
				reached++
			}
		}
		same(t, "ERT", spent/reached, c.ERT.Value)
		same(t, "success rate", reached/30, c.SuccessRate.Value)
	}
	g := summary.Growth[0]
	same(t, "sizes", [][]int{{8, 12}, {24}}, [][]int{g.Fitted, g.LeftOut})
	if want := math.Log(summary.Cells[2].ERT.Value/summary.Cells[0].ERT.Value) / math.Log(1.5); math.Abs(g.Exponent.Value-want) > 1e-9 {
		t.Errorf("exponent %v, want %v", g.Exponent.Value, want)
	}
	least := slices.MinFunc(summary.Comparisons, func(a, b study.Comparison) int { return int(math.Copysign(1, a.P-b.P)) })
	if least.AFaster > 0.1 || least.CorrectedP != 3*least.P {
		t.Errorf("got %+v, want the vertex EA faster, and three times the p-value", least)
	}
}

// Twice a 95% interval is 3.9 standard errors, which miss with probability 1e-4.
func TestTheERTAgreesWithTheMarkovChain(t *testing.T) {
	long(t)
	s := onFile(t, "path")
	s.Algorithms, s.Runs, s.Budget = []solver.Algorithm{solver.EA, solver.VertexEA}, 1500, 1e9
	_, results := fresh(t, s)
	for _, c := range results.Summary().Cells {
		want := must(markov.Expect(t.Context(), s.Instances[0].Instance, c.Algorithm, solver.Start{}, s.Target))(t)
		if math.Abs(c.ERT.Value-want) > c.ERT.High-c.ERT.Low {
			t.Errorf("%s: ERT %v, want %v", c.Algorithm, c.ERT, want)
		}
	}
}

// commands returns the page with the words of its commands joined.
func commands(t *testing.T, dir string) string {
	return regexp.MustCompile(`</?span>`).ReplaceAllString(text(t, dir, "report.html"), "")
}

func TestTheReportGivesItsCommand(t *testing.T) {
	dir, _ := fresh(t, small())
	same(t, "command", "<pre>twohop study --family random --sizes 4,6 --density 0.3 --algorithms ea,gsemo2,vertex --runs 8 "+
		"--target optimum --start uniform --budget 2000 --engine fast --seed 5 --out again", regexp.MustCompile(`<pre>.*`).FindString(commands(t, dir)))
}

func TestTinyInstancesAndSingleRuns(t *testing.T) {
	s := small()
	s.Sizes, s.Runs, s.Algorithms = []int{0, 1, 2}, 1, solver.Algorithms()
	dir, results := fresh(t, s)
	wellFormed(t, dir, 3)
	same(t, "runs", 15, results.Summary().Runs)

	// This shard has no run to make.
	dir = t.TempDir()
	results, _ = run(t, dir, s, shard(t, "20/20"))
	wellFormed(t, dir, 0)
	same(t, "gaps", 15, len(results.Summary().Missing))
}

func TestANameStaysText(t *testing.T) {
	const name = "=1+1<b>"
	s := onFile(t, name)
	s.Start = study.FileStart("@start<i>", []byte("r 1\n"))
	s.Instances = append(s.Instances, study.Instance{Name: "~/../é\x1b[2J\xff", Instance: must(problem.New(2, 2, nil))(t)})
	dir, results := fresh(t, s)
	wellFormed(t, dir, 4)
	row := records(t, dir, "runs.csv")[0]
	same(t, "cells", []string{"'" + name, "'@start<i>"}, []string{row["instance"], row["start"]})
	same(t, "cell", "'"+name, records(t, dir, "improvements.csv")[0]["instance"])
	same(t, "name", name, rows(results)[0].Instance)
	if page := text(t, dir, "report.html"); strings.Contains(page, "<b>") || strings.Contains(page, "start<i>") || !strings.Contains(page, "=1&#43;1&lt;b&gt;") {
		t.Error("the page does not escape the names")
	}
	var terminal strings.Builder
	check(t, results.Summary().WriteText(&terminal))
	if strings.Contains(terminal.String(), "\x1b") {
		t.Error("the summary has an escape character")
	}
	check(t, results.ExportIOH(dir+"/ioh"))
	for path := range files(t, dir) {
		if !regexp.MustCompile(`^(\w+/)*[\w-]*\.[a-z]+$`).MatchString(path) {
			t.Errorf("the path %q is not plain", path)
		}
	}
}
