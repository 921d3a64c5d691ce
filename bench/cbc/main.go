// Command cbc times twohop's exact solver beside the MIP solver CBC, as whole
// processes on one thread each, and prints a Markdown table.
//
//	go run ./bench/cbc [-limit 30s] [FILE.gr...]
//	go run ./bench/cbc -bounds [-limit 60s] [FILE.gr...]
//	go run ./bench/cbc -million [-limit 60s]
//
// Files are dominating-set instances. Without any, it takes them from the folder
// that TWOHOP_CORPUS names, or else generates some. With -bounds it runs twohop
// alone and on all cores, on instances beyond CBC, and reports both bounds at the
// limit. With -million it does the same on graphs of a million vertices.
package main

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"runtime"
	"time"

	"github.com/twohop/twohop/bench/internal/measure"
)

// A bench is one run of the program.
type bench struct {
	twohop  string // the binary
	scratch string
	limit   time.Duration
	threads int
}

func main() {
	bounds := flag.Bool("bounds", false, "report twohop's bounds on large instances, without CBC")
	huge := flag.Bool("million", false, "like -bounds, on generated graphs of a million vertices")
	limit := flag.Duration("limit", 0, "time for each solver on each instance (default 30s, or 60s with -bounds)")
	flag.Parse()
	if err := run(*bounds, *huge, *limit, flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "cbc:", err)
		os.Exit(1)
	}
}

func run(bounds, huge bool, limit time.Duration, files []string) error {
	scratch, err := os.MkdirTemp("", "twohop-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	twohop, err := measure.BuildTwohop(scratch)
	if err != nil {
		return err
	}
	b, suite, report := bench{twohop, scratch, cmp.Or(limit, 30*time.Second), 1}, small, bench.compare
	if bounds || huge {
		b.limit, b.threads, suite, report = cmp.Or(limit, time.Minute), runtime.GOMAXPROCS(0), large, bench.bounds
	}
	if huge {
		suite = million
	}
	instances, err := b.instances(suite, files)
	if err != nil {
		return err
	}
	return report(b, instances)
}

// An outcome is a run of twohop, with its bounds on the number of heavy edges.
type outcome struct {
	measure.Run
	n, lower, upper int
}

func (b bench) solve(in instance) (outcome, error) {
	run, err := measure.ProcessOn(b.threads, b.limit+time.Minute, b.twohop, in.args("solve", "--json", "--timeout", b.limit.String())...)
	if err != nil {
		return outcome{}, err
	}
	var answer struct {
		N, Cost    int
		LowerBound int `json:"lower_bound"`
	}
	if err := json.Unmarshal(run.Output, &answer); err != nil {
		return outcome{}, fmt.Errorf("%s: twohop's answer: %w", in.name, err)
	}
	return outcome{run, answer.N, answer.LowerBound - answer.N, answer.Cost - answer.N}, nil
}

func (b bench) bounds(instances []instance) error {
	measure.Heading("instance", "n", "lower bound", "heavy edges", "listed", "above listed", "wall s", "CPU s", "peak MB")
	for _, in := range instances {
		got, err := b.solve(in)
		if err != nil {
			return err
		}
		listed, excess := "", ""
		if in.listed > 0 {
			listed, excess = fmt.Sprint(in.listed), fmt.Sprintf("%.2f%%", 100*float64(got.upper-in.listed)/float64(in.listed))
		}
		measure.Row(in.name, fmt.Sprint(got.n), fmt.Sprint(got.lower), fmt.Sprint(got.upper), listed, excess,
			measure.Seconds(got.Wall), measure.Seconds(got.CPU), fmt.Sprint(got.PeakBytes>>20))
	}
	return nil
}
