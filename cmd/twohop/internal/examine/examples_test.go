package examine

import (
	"bytes"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

func missing(t *testing.T, what string) {
	t.Helper()
	if os.Getenv("TWOHOP_NO_SKIP") != "" {
		t.Fatal("needs " + what)
	}
	t.Skip("needs " + what)
}

// python finds a Python that has the module. Debian's packages are for its own.
func python(module string) func(*testing.T, string) []string {
	return func(t *testing.T, source string) []string {
		for _, python := range []string{"/usr/bin/python3", "python3"} {
			if exec.CommandContext(t.Context(), python, "-c", "import "+module).Run() == nil {
				return []string{python, source}
			}
		}
		missing(t, "python3 with "+module)
		return nil
	}
}

func compiled(t *testing.T, source string) []string {
	if _, err := exec.LookPath("g++"); err != nil {
		missing(t, "g++")
	}
	binary := filepath.Join(t.TempDir(), "ea.exe")
	if output, err := exec.CommandContext(t.Context(), "g++", "-std=c++17", "-o", binary, source).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return []string{binary}
}

func TestExamples(t *testing.T) {
	for file, command := range map[string]func(*testing.T, string) []string{"ea.py": python("json"), "deap_ea.py": python("deap"), "cpp/ea.cpp": compiled} {
		t.Run(file, func(t *testing.T) {
			t.Parallel()
			source := "../../../../examples/" + file
			if lines := bytes.Count(must(os.ReadFile(source)), []byte("\n")); lines > 100 {
				t.Errorf("%d lines", lines)
			}
			if testing.Short() {
				t.Skip("runs another language")
			}
			p := must(external.Start(command(t, source), external.Options{Stderr: t.Output()}))
			defer func() { _ = p.Close() }()
			o := options(solver.EA, 0.02)
			wantAllToHold(t, p, o)
			if deep {
				o.Hops, o.Weights = 3, Forbidden
				wantAllToHold(t, p, o)
			}

			path := must(problem.New(3, problem.DefaultAlpha, []problem.Edge{{U: 0, V: 1}, {U: 1, V: 2}, {U: 2, V: 3}}))
			wantMeanTime(t, p, path, solver.Optimum())
			wantMeanTime(t, p, must(must(problem.NewWeighted(3, 1, func(u, v int) int64 {
				return []int64{15, problem.Forbidden, 0, 25, 5, problem.Forbidden}[problem.Edge{U: u, V: v}.Index()]
			})).WithHops(3)), solver.Feasible())
		})
	}
}

// wantMeanTime compares solve with "twohop expect". It allows 4.5 standard errors, which a
// right program misses for about one seed in 10,000.
func wantMeanTime(t *testing.T, p *external.Program, in *problem.Instance, target solver.Target) {
	t.Helper()
	optimum, _ := plain.Optimum(in)
	times := make([]float64, 400)
	if deep {
		times = make([]float64, 20_000)
	}
	for i := range times {
		goal := target.MaxCost(optimum)
		s := must(p.Solve(t.Context(), in, external.Job{Budget: 1e6, TargetCost: goal, Seed: uint64(i)}))
		last := s.Improvements[len(s.Improvements)-1]
		if !plain.FeasibleTree(in, last.Tree) || in.TreeCost(last.Tree) > goal || last.Evaluations != s.Evaluations {
			t.Fatalf("%v, seed %d: %v", in, i, s)
		}
		times[i] = float64(s.Evaluations)
	}
	want := must(markov.Expect(t.Context(), in, solver.EA, solver.Start{}, target))
	mean, deviation := stat.MeanStdDev(times, nil)
	standardError := stat.StdErr(deviation, float64(len(times)))
	t.Logf("%v: the mean time is %.1f ± %.1f, and the exact one %.1f", in, mean, standardError, want)
	if math.Abs(mean-want) > 4.5*standardError {
		t.Fail()
	}
}

func TestTheManualsExchangeIsReal(t *testing.T) {
	_, page, _ := strings.Cut(string(must(os.ReadFile("../../../../docs/protocol.md"))), "```jsonl")
	exchange, _, _ := strings.Cut(page, "```")
	var sides [2]string
	for i, line := range strings.Split(strings.TrimSpace(exchange), "\n") {
		sides[i%2] += strings.TrimSpace(line) + "\n"
	}
	command := python("json")(t, "../../../../examples/ea.py")
	cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
	cmd.Stdin = strings.NewReader(sides[0])
	if got := strings.ReplaceAll(string(must(cmd.Output())), "\r", ""); got != sides[1] || got == "" {
		t.Errorf("the example answers\n%sand the page has\n%s", got, sides[1])
	}
}
