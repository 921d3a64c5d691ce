package main

import (
	"bytes"
	"encoding/json"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/twohop/twohop/cmd/twohop/internal/solve"
)

// Zachary's karate club has 34 members and domination number 4.
func TestEveryAlgorithmOnTheKarateClub(t *testing.T) {
	corpus := os.Getenv("TWOHOP_CORPUS")
	if corpus == "" {
		t.Skip("TWOHOP_CORPUS is not set")
	}
	graph := filepath.Join(corpus, "pace", "test", "karate_club_graph.gr")
	costOf := func(stdin io.Reader, args ...string) (int, io.Reader) {
		var out bytes.Buffer
		cmd := rootCommand()
		cmd.SetIn(stdin)
		cmd.SetOut(&out)
		cmd.SetArgs(append(args, "--new-root", "--json"))
		var printed struct{ Cost int }
		if err := cmd.ExecuteContext(t.Context()); err != nil || json.Unmarshal(out.Bytes(), &printed) != nil {
			t.Fatalf("%v: %v, after printing %s", args, err, &out)
		}
		return printed.Cost, &out
	}
	for _, algorithm := range solve.Algorithms() {
		if algorithm == solve.Subsets {
			continue // n is above its limit
		}
		cost, tree := costOf(nil, "solve", graph, "--algorithm", algorithm, "--target", "3/2")
		if checked, _ := costOf(tree, "check", graph, "-"); checked != cost || cost < 38 || cost > 57 {
			t.Errorf("%s: solve says %d and check %d; the optimum is 38", algorithm, cost, checked)
		}
	}
}
