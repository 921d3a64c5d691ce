package exact_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem/format"
)

// Each case must be proved within a few seconds' work, and have the optimum that
// HiGHS found, where one is listed.
func TestWeightedCorpus(t *testing.T) {
	corpus := os.Getenv("TWOHOP_CORPUS")
	if corpus == "" {
		t.Skip("set TWOHOP_CORPUS to a folder with weighted/OPTIMA.tsv")
	}
	table, err := os.ReadFile(filepath.Join(corpus, "weighted", "OPTIMA.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		var file, listed string
		var options format.Options
		if _, err := fmt.Sscan(line, &file, &options.Root, &options.Hops, &listed); err != nil {
			t.Fatal(err)
		}
		in, err := format.ReadFile(filepath.Join(corpus, "weighted", file), options)
		if err != nil {
			t.Fatal(err)
		}
		got := solve(t, in, exact.Options{MaxWork: 1e9})
		if !got.Optimal || listed != "-" && listed != in.Amount(got.Cost).String() {
			t.Errorf("%s at %d hops: bounds %d and %d; listed: %s", file, options.Hops, got.LowerBound, got.Cost, listed)
		}
	}
}
