package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
)

func corpusPath(t *testing.T, parts ...string) string {
	corpus := os.Getenv("TWOHOP_CORPUS")
	if corpus == "" {
		t.Skip("TWOHOP_CORPUS is not set")
	}
	return filepath.Join(corpus, filepath.Join(parts...))
}

// corpusRows returns the rows of a table of the corpus, without its header.
func corpusRows(t *testing.T, parts ...string) (rows [][]string) {
	table, err := os.ReadFile(corpusPath(t, parts...))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(table)) {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows[1:]
}

type checkedAnswer struct {
	N, Cost    int
	LowerBound int `json:"lower_bound"`
}

// solveAndCheck returns what solve says, once check has found the same cost.
func solveAndCheck(t *testing.T, graph string, input []string, solving ...string) checkedAnswer {
	run := func(stdin io.Reader, args ...string) (answer checkedAnswer, out *bytes.Buffer) {
		cmd, out := rootCommand(), new(bytes.Buffer)
		cmd.SetIn(stdin)
		cmd.SetOut(out)
		cmd.SetErr(io.Discard)
		cmd.SetArgs(slices.Concat(args, input, []string{"--json"}))
		if err := cmd.ExecuteContext(t.Context()); err != nil || json.Unmarshal(out.Bytes(), &answer) != nil {
			t.Fatalf("%v: %v, after printing %.200s", args, err, out)
		}
		return answer, out
	}
	solved, tree := run(nil, append([]string{"solve", graph}, solving...)...)
	if checked, _ := run(tree, "check", graph, "-"); checked.Cost != solved.Cost {
		t.Errorf("%s %v: solve says %d and check %d", graph, solving, solved.Cost, checked.Cost)
	}
	return solved
}

// Zachary's karate club has 34 members and domination number 4.
func TestEveryAlgorithmOnTheKarateClub(t *testing.T) {
	graph := corpusPath(t, "pace", "test", "karate_club_graph.gr")
	for _, algorithm := range solve.Algorithms() {
		if algorithm == solve.Subsets {
			continue // n is above its limit
		}
		if a := solveAndCheck(t, graph, []string{"--new-root"}, "--algorithm", algorithm, "--target", "3/2"); a.Cost < 38 || a.Cost > 57 {
			t.Errorf("%s: the tree costs %d, and the optimum is 38", algorithm, a.Cost)
		}
	}
}

// With a new root the optimum is the number of vertices plus the domination number.
func TestSolveAndCheckOnTheCorpus(t *testing.T) {
	for _, row := range corpusRows(t, "INDEX.tsv") {
		n, err := strconv.Atoi(row[1])
		if err != nil {
			continue // no graph, or several
		}
		a := solveAndCheck(t, corpusPath(t, row[0]), []string{"--new-root", "--unweighted"}, "--timeout", "500ms")
		if k, err := strconv.Atoi(row[3]); a.N != n || err == nil && (a.LowerBound > n+k || a.Cost < n+k) {
			t.Errorf("%s: %+v, want n = %d and the domination number %s", row[0], a, n, row[3])
		}
	}
}

func TestSolveAndCheckOnWeightedInstances(t *testing.T) {
	for _, row := range corpusRows(t, "weighted", "OPTIMA.tsv") {
		if optimum, err := strconv.Atoi(row[3]); err == nil {
			if a := solveAndCheck(t, corpusPath(t, "weighted", row[0]), []string{"--hops", row[2]}); a.Cost != optimum {
				t.Errorf("%s at %s hops: cost %d, want %d", row[0], row[2], a.Cost, optimum)
			}
		}
	}
}
