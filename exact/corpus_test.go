package exact_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/problem/format"
)

// corpusTable returns the rows of a table in the corpus, without the heading.
func corpusTable(t *testing.T, name string) (rows [][]string) {
	t.Helper()
	if os.Getenv("TWOHOP_CORPUS") == "" || testing.Short() {
		t.Skip("needs TWOHOP_CORPUS, and no -short")
	}
	text, err := os.ReadFile(filepath.Join(os.Getenv("TWOHOP_CORPUS"), name))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		rows = append(rows, strings.Split(line, "\t"))
	}
	return rows[1:]
}

func number(t *testing.T, text string) int {
	t.Helper()
	n, err := strconv.Atoi(text)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// eachGraph runs check on every .gr file of at most maxN vertices.
func eachGraph(t *testing.T, maxN int, check func(t *testing.T, in *problem.Instance, optimum int64)) {
	checked := 0
	for _, row := range corpusTable(t, "INDEX.tsv") {
		if filepath.Ext(row[0]) != ".gr" || number(t, row[1]) > maxN {
			continue
		}
		checked++
		t.Run(row[0], func(t *testing.T) {
			in, err := format.ReadFile(filepath.Join(os.Getenv("TWOHOP_CORPUS"), row[0]), format.Options{NewRoot: true})
			if err != nil {
				t.Fatal(err)
			}
			check(t, in, int64(number(t, row[1])+number(t, row[3])))
		})
	}
	if checked == 0 {
		t.Error("the corpus lists no such file")
	}
}

// corpusWork scales the work for an instance that may be out of reach.
func corpusWork(work int64) exact.Options {
	if os.Getenv("TWOHOP_DEEP") != "" {
		work *= 100
	}
	return exact.Options{MaxWork: work}
}

func TestSubsetsOnTheCorpus(t *testing.T) {
	eachGraph(t, exact.MaxSubsetsN, func(t *testing.T, in *problem.Instance, optimum int64) {
		got, err := exact.Subsets(t.Context(), in)
		if err != nil || !got.Optimal {
			t.Fatalf("got %+v, %v", got, err)
		}
		checkResult(t, in, got, optimum)
	})
}

func TestSolveOnTheCorpus(t *testing.T) {
	eachGraph(t, problem.MaxN, func(t *testing.T, in *problem.Instance, optimum int64) {
		got := solve(t, in, corpusWork(1e8))
		checkResult(t, in, got, optimum)
		checkResult(t, in, exact.Greedy(in), optimum)
		if !got.Optimal && !strings.Contains(t.Name(), "pace/exact/") {
			t.Errorf("not proved: bounds %d and %d", got.LowerBound, got.Cost)
		}
	})
}

// The ranges are the bounds that methods without cores or repricing reach.
func TestHardCompetitionInstancesAreProved(t *testing.T) {
	if os.Getenv("TWOHOP_CORPUS") == "" || os.Getenv("TWOHOP_DEEP") == "" {
		t.Skip("needs TWOHOP_CORPUS and TWOHOP_DEEP")
	}
	for name, heavy := range map[string][2]int64{
		"033": {5521, 5569}, "053": {174, 174}, "060": {236, 281}, "069": {1167, 1175}, "081": {1209, 1221}, "090": {658, 681},
	} {
		in, err := format.ReadFile(filepath.Join(os.Getenv("TWOHOP_CORPUS"), "pace", "hard", "exact_"+name+".gr"), format.Options{NewRoot: true})
		if err != nil {
			t.Fatal(err)
		}
		got := solve(t, in, exact.Options{MaxWork: 2e10, Jobs: runtime.GOMAXPROCS(0)})
		if k := got.Cost - int64(in.N()); !got.Optimal || k < heavy[0] || k > heavy[1] {
			t.Errorf("%s: %d heavy edges, want a proof within %v; the bound is %d", name, k, heavy, got.LowerBound-int64(in.N()))
		}
	}
}

func TestNoBoundContradictsAPublishedNumber(t *testing.T) {
	proved := 0
	for _, row := range corpusTable(t, "domination.tsv") {
		t.Run(row[0]+"-"+row[1], func(t *testing.T) {
			in := generate(t, row[0], family.Params{Size: number(t, row[1])})
			got := solve(t, in, corpusWork(2e7))
			if checkResult(t, in, got, int64(in.N()+number(t, row[2]))); got.Optimal {
				proved++
			} else {
				t.Logf("between %d and %d; published: %s", got.LowerBound-int64(in.N()), got.Cost-int64(in.N()), row[2])
			}
		})
	}
	if proved < 80 {
		t.Errorf("only %d numbers were proved", proved)
	}
}
