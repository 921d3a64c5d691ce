package study

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/solver"
)

// iohVersion is a version of IOHexperimenter whose layout this follows. Readers
// choose their parser by it.
const iohVersion = "0.3.18"

// An iohIndex describes the runs of one algorithm on one function. IOHinspector
// rejects any other key.
type iohIndex struct {
	Version      string        `json:"version"`
	Suite        string        `json:"suite"`
	FunctionID   int           `json:"function_id"`
	FunctionName string        `json:"function_name"`
	Maximization bool          `json:"maximization"`
	Algorithm    iohAlgorithm  `json:"algorithm"`
	Attributes   []string      `json:"attributes"`
	Scenarios    []iohScenario `json:"scenarios"`
}

type iohAlgorithm struct {
	Name string `json:"name"`
	Info string `json:"info"`
}

type iohScenario struct {
	Dimension int      `json:"dimension"`
	Path      string   `json:"path"`
	Runs      []iohRun `json:"runs"`
}

type iohRun struct {
	Instance int     `json:"instance"`
	Evals    int64   `json:"evals"`
	Best     iohBest `json:"best"`
}

type iohBest struct {
	Evals int64  `json:"evals"`
	Y     int64  `json:"y"`
	X     [0]int `json:"x"` // a study does not keep the trees
}

// ExportIOH writes the runs in IOHprofiler's format, for IOHanalyzer and
// IOHinspector, into a folder that is new or empty. A family or a file is a
// function, n is the dimension, and the value is the cost of the best feasible tree
// so far, or αn + 1 while there is none.
func (r *Results) ExportIOH(dir string) error {
	functions := groups(r.cells, byName)
	for _, c := range r.cells {
		if max(c.subject.N, len(functions)) > math.MaxUint16 {
			return fmt.Errorf("IOHinspector takes n and the number of instances up to %d", math.MaxUint16)
		}
	}
	// The readers take every index under the folder, so it must hold nothing else.
	if entries, err := os.ReadDir(dir); len(entries) > 0 {
		return fmt.Errorf("%s is not empty; the export needs a folder of its own", dir)
	} else if err != nil && !errors.Is(err, os.ErrNotExist) {
		return err
	}
	staging := filepath.Join(dir, ".twohop-"+rand.Text())
	if err := os.MkdirAll(staging, 0o777); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(staging) }() // after an error, the folder is empty again
	for i, series := range functions {
		for _, a := range solver.Algorithms() {
			cells := slices.DeleteFunc(begun(series), func(c *cell) bool { return c.algorithm != a })
			if err := r.exportFunction(filepath.Join(staging, string(a)), i+1, cells); err != nil {
				return err
			}
		}
	}
	written, err := os.ReadDir(staging)
	for _, entry := range written {
		err = cmp.Or(err, os.Rename(filepath.Join(staging, entry.Name()), filepath.Join(dir, entry.Name())))
	}
	return err
}

// exportFunction writes the cells of one algorithm, which differ in n.
func (r *Results) exportFunction(dir string, id int, cells []*cell) error {
	if len(cells) == 0 {
		return nil
	}
	f, name := &r.manifest.Settings, cells[0].subject.Name
	index := iohIndex{
		Version: iohVersion, Suite: "twohop", FunctionID: id, FunctionName: name,
		Algorithm:  iohAlgorithm{string(cells[0].algorithm), fmt.Sprintf("%s, target %s, %s engine", cells[0].algorithm.Title(), f.Target, f.Engine)},
		Attributes: []string{"evaluations", "raw_y"},
	}
	function := fmt.Sprintf("f%d_%s", id, slug(name))
	if err := os.MkdirAll(filepath.Join(dir, "data_"+function), 0o777); err != nil {
		return err
	}
	for _, c := range cells {
		scenario := iohScenario{Dimension: c.subject.N, Path: fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, id, c.subject.N)}
		err := atomicfile.Write(filepath.Join(dir, scenario.Path), func(w io.Writer) (err error) {
			scenario.Runs, err = c.writeIOH(w)
			return err
		})
		if err != nil {
			return err
		}
		index.Scenarios = append(index.Scenarios, scenario)
	}
	return atomicfile.Write(filepath.Join(dir, "IOHprofiler_"+function+".json"), func(w io.Writer) error { return writeJSON(w, index) })
}

// writeIOH gives each run a header, exactly one row for evaluation 1, a row for each
// improvement, and one for its last evaluation.
func (c *cell) writeIOH(w io.Writer) (runs []iohRun, err error) {
	var steps []solver.Improvement
	var text []byte
	for _, o := range c.outcomes {
		text = append(text[:0], "evaluations raw_y\n"...)
		best := iohBest{Evals: 1, Y: c.subject.Alpha*int64(c.subject.N) + 1}
		steps = c.improvements(o, steps)
		if len(steps) == 0 || steps[0].Evaluation > 1 {
			text = fmt.Appendf(text, "1 %d\n", best.Y)
		}
		for _, step := range steps {
			best.Evals, best.Y = step.Evaluation, step.Cost
			text = fmt.Appendf(text, "%d %d\n", best.Evals, best.Y)
		}
		if o.evaluations > best.Evals {
			text = fmt.Appendf(text, "%d %d\n", o.evaluations, best.Y)
		}
		if _, err := w.Write(text); err != nil {
			return nil, err
		}
		run := iohRun{Instance: 1, Evals: o.evaluations, Best: best}
		if c.subject.Random {
			run.Instance = int(o.run-1)%math.MaxUint16 + 1
		}
		runs = append(runs, run)
	}
	return runs, nil
}
