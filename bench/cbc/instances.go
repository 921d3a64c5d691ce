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

type instance struct {
	name, path string
	// rooted says that the file has a root. The others get one with no cheap edge.
	rooted bool
	// listed is the corpus's domination number, or 0.
	listed int
}

func (in instance) args(command string, flags ...string) []string {
	if !in.rooted {
		flags = append(flags, "--new-root")
	}
	return append([]string{command, in.path}, flags...)
}

// A suite is some folders of the corpus, and what to generate without it: a
// family, a size and perhaps a density.
type suite struct{ folders, generated []string }

var (
	small = suite{
		folders: []string{"bench/", "pace/verifier/"},
		generated: []string{
			"grid 8", "grid 10", "grid 11", "torus 7", "torus 9", "hypercube 5", "hypercube 6",
			"knight 9", "knight 11", "queen 7", "queen 9", "king 20", "disk 500", "disk 2000",
			"random 60 0.3", "random 100 0.06", "random 100 0.1", "random 100 0.2", "random 200 0.03", "random 1000 0.003",
		},
	}
	large = suite{
		folders:   []string{"pace/exact/", "pace/hard/"},
		generated: []string{"grid 25", "disk 20000", "random 5000 0.001"},
	}
	million = suite{generated: []string{"grid 1000", "disk 1000000", "random 1000000 0.000007"}}
)

func (b bench) instances(s suite, files []string) ([]instance, error) {
	var list []instance
	for _, path := range files {
		list = append(list, instance{name: stem(path), path: path})
	}
	if len(list) > 0 {
		return list, nil
	}
	if corpus := os.Getenv("TWOHOP_CORPUS"); corpus != "" && s.folders != nil {
		return fromCorpus(corpus, s.folders)
	}
	for _, recipe := range s.generated {
		words := strings.Fields(recipe)
		name := strings.Join(words, "-")
		in := instance{name: name, path: filepath.Join(b.scratch, name+".gr"), rooted: true}
		args := []string{"generate", words[0], "--size", words[1], "--format", "pace", "--out", in.path}
		if len(words) > 2 {
			args = append(args, "--density", words[2])
		}
		if _, err := measure.Process(time.Minute, b.twohop, args...); err != nil {
			return nil, err
		}
		list = append(list, in)
	}
	return list, nil
}

// fromCorpus reads INDEX.tsv, whose columns begin with the file, its vertices,
// its edges and its domination number. Of a folder that it does not list, every .gr
// file is taken.
func fromCorpus(corpus string, folders []string) ([]instance, error) {
	index, err := os.ReadFile(filepath.Join(corpus, "INDEX.tsv"))
	if err != nil {
		return nil, err
	}
	var list []instance
	for _, folder := range folders {
		before := len(list)
		for line := range strings.Lines(string(index)) {
			if row := strings.Split(line, "\t"); len(row) > 3 && strings.HasPrefix(row[0], folder) {
				listed, _ := strconv.Atoi(row[3]) // a dash stands for unknown
				list = append(list, instance{name: stem(row[0]), path: filepath.Join(corpus, row[0]), listed: listed})
			}
		}
		if len(list) == before {
			paths, _ := filepath.Glob(filepath.Join(corpus, folder, "*.gr")) // a bad pattern matches nothing
			for _, path := range paths {
				list = append(list, instance{name: stem(path), path: path})
			}
		}
	}
	if len(list) == 0 {
		return nil, fmt.Errorf("%s lists no file in %s", corpus, strings.Join(folders, " or "))
	}
	return list, nil
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }
