// Command highs times twohop's exact solver beside the MIP solver HiGHS on weighted
// instances, as whole processes on one thread each, and prints a Markdown table.
//
//	go run ./bench/highs [-limit 30s] [-model flows|depths] [FILE:HOPS...]
//
// Without files it takes the cases of weighted/OPTIMA.tsv in the folder that
// TWOHOP_CORPUS names, or else generates some. HiGHS is scipy.optimize.milp, which
// Debian's python3-scipy has, and model.py is its model. It is given a plain
// matrix, whose writing is not timed; twohop reads the file itself.
package main

import (
	_ "embed"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/twohop/twohop/bench/internal/measure"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

//go:embed model.py
var script string

// A bench is one run of the program.
type bench struct {
	twohop, python, model, scratch string
	limit                          time.Duration
}

func main() {
	var b bench
	flag.DurationVar(&b.limit, "limit", 30*time.Second, "time for each solver on each case")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python that has SciPy 1.9 or later")
	flag.StringVar(&b.model, "model", "flows", "flows, or the smaller and weaker depths")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "highs:", err)
		os.Exit(1)
	}
}

func (b bench) run(args []string) (err error) {
	if b.model != "flows" && b.model != "depths" {
		return fmt.Errorf("unknown model %q; choose flows or depths", b.model)
	}
	if b.scratch, err = os.MkdirTemp("", "twohop-bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.scratch) }()
	if b.twohop, err = measure.BuildTwohop(b.scratch); err != nil {
		return err
	}
	trials, err := b.trials(args)
	if err != nil {
		return err
	}
	measure.Heading("instance", "n", "hops", "optimum", "HiGHS s", "of which solving", "twohop s", "speed-up")
	var whereSlow []float64
	for _, t := range trials {
		ours, theirs, err := b.compare(t)
		if err != nil {
			return fmt.Errorf("%s at %d hops: %w", t.path, t.hops, err)
		}
		if theirs > time.Second {
			whereSlow = append(whereSlow, theirs.Seconds()/ours.Seconds())
		}
	}
	if len(whereSlow) > 0 {
		fmt.Printf("\nOn the %d cases where HiGHS takes over 1 s, the geometric mean of the speed-ups is %.1f. A run that was cut off counts as %v.\n",
			len(whereSlow), measure.GeometricMean(whereSlow), b.limit)
	}
	return nil
}

// compare prints a row, and returns both times. It fails unless twohop proves the
// optimum, and HiGHS and the list agree with it.
func (b bench) compare(t trial) (ours, theirs time.Duration, err error) {
	in, err := format.ReadFile(t.path, format.Options{})
	if err != nil {
		return 0, 0, err
	}
	hops := strconv.Itoa(t.hops)
	run, err := measure.Process(b.limit+time.Minute, b.twohop, "solve", t.path, "--hops", hops, "--json", "--timeout", b.limit.String())
	if err != nil {
		return 0, 0, err
	}
	var answer struct {
		Cost    json.Number
		Optimal bool
	}
	if err := json.Unmarshal(run.Output, &answer); err != nil {
		return 0, 0, fmt.Errorf("twohop's answer: %w", err)
	}
	cost := answer.Cost.String()
	if !answer.Optimal || t.listed != "" && t.listed != cost {
		return 0, 0, fmt.Errorf("twohop gives %s, proved: %t; the list has %q", cost, answer.Optimal, t.listed)
	}

	peer, err := b.highs(in, hops)
	if err != nil {
		return 0, 0, err
	}
	solving, atLeast := "", "> "
	if peer.Killed {
		peer.Wall = b.limit
	} else {
		var optimum int64
		var seconds float64
		if _, err := fmt.Sscan(string(peer.Output), &optimum, &seconds); err != nil || in.Amount(optimum).String() != cost {
			return 0, 0, fmt.Errorf("twohop proves %s, and HiGHS says %q", cost, peer.Output)
		}
		solving, atLeast = fmt.Sprintf("%.3f", seconds), ""
	}
	measure.Row(filepath.Base(t.path), strconv.Itoa(in.N()), hops, cost, atLeast+measure.Seconds(peer.Wall), solving,
		measure.Seconds(run.Wall), fmt.Sprintf("%s%.0f", atLeast, peer.Wall.Seconds()/run.Wall.Seconds()))
	return run.Wall, peer.Wall, nil
}

func (b bench) highs(in *problem.Instance, hops string) (measure.Run, error) {
	var text []byte
	for u := range in.N() + 1 {
		for v := range in.N() + 1 {
			text = append(strconv.AppendInt(text, in.Weight(u, v), 10), ' ')
		}
		text = append(text, '\n')
	}
	matrix := filepath.Join(b.scratch, "matrix.txt")
	if err := os.WriteFile(matrix, text, 0o600); err != nil {
		return measure.Run{}, err
	}
	model := filepath.Join(b.scratch, "model.py")
	if err := os.WriteFile(model, []byte(script), 0o600); err != nil {
		return measure.Run{}, err
	}
	return measure.Process(b.limit, b.python, model, matrix, hops, b.model)
}
