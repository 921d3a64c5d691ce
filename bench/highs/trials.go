package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/twohop/twohop/bench/internal/measure"
)

// A trial is a file at a hop limit, and its optimum if that is listed.
type trial struct {
	path   string
	hops   int
	listed string
}

func (b bench) trials(args []string) (trials []trial, err error) {
	for _, arg := range args {
		colon := strings.LastIndex(arg, ":")
		hops, err := strconv.Atoi(arg[colon+1:])
		if colon < 0 || err != nil || hops < 2 {
			return nil, fmt.Errorf("%q is not FILE:HOPS, with 2 hops or more", arg)
		}
		trials = append(trials, trial{path: arg[:colon], hops: hops})
	}
	if len(trials) > 0 {
		return trials, nil
	}
	if corpus := os.Getenv("TWOHOP_CORPUS"); corpus != "" {
		return listed(filepath.Join(corpus, "weighted"))
	}
	for _, family := range []string{"euclidean", "euclidean-corner", "metric"} {
		for _, c := range []struct{ size, hops int }{{400, 2}, {40, 3}, {40, 4}} {
			t := trial{path: filepath.Join(b.scratch, fmt.Sprintf("%s-%d.txt", family, c.size)), hops: c.hops}
			if _, err := measure.Process(time.Minute, b.twohop, "generate", family, "--size", strconv.Itoa(c.size), "--out", t.path); err != nil {
				return nil, err
			}
			trials = append(trials, t)
		}
	}
	return trials, nil
}

// listed reads OPTIMA.tsv, whose columns begin with the file, its root, the hops and
// the optimum or a dash. The roots are those that the formats imply.
func listed(folder string) (trials []trial, err error) {
	table, err := os.ReadFile(filepath.Join(folder, "OPTIMA.tsv"))
	if err != nil {
		return nil, err
	}
	for i, line := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		var t trial
		var root string
		if _, err := fmt.Sscan(line, &t.path, &root, &t.hops, &t.listed); err != nil {
			return nil, fmt.Errorf("OPTIMA.tsv, line %d: %w", i+2, err)
		}
		t.path, t.listed = filepath.Join(folder, t.path), strings.Trim(t.listed, "-")
		trials = append(trials, t)
	}
	return trials, nil
}
