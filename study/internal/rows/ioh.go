package rows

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
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/words"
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

// ExportIOH writes the runs in IOHprofiler's format.
func (t *Table) ExportIOH(dir string) error {
	functions := Groups(t.Cells, ByName)
	for _, c := range t.Cells {
		if max(c.Source.N, len(functions)) > math.MaxUint16 {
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
		for _, a := range t.Contenders() {
			cells := slices.DeleteFunc(Begun(series), func(c *Cell) bool { return c.Contender != a })
			if err := t.exportFunction(filepath.Join(staging, string(a)), i+1, cells); err != nil {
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
func (t *Table) exportFunction(dir string, id int, cells []*Cell) error {
	if len(cells) == 0 {
		return nil
	}
	name := cells[0].Source.Name
	index := iohIndex{
		Version: iohVersion, Suite: "twohop", FunctionID: id, FunctionName: name,
		Algorithm:  iohAlgorithm{string(cells[0].Contender), fmt.Sprintf("%s, target %s, %s engine", cells[0].Contender.Title(), t.Target, t.Engine)},
		Attributes: []string{"evaluations", "raw_y"},
	}
	function := fmt.Sprintf("f%d_%s", id, words.Slug(name))
	if err := os.MkdirAll(filepath.Join(dir, "data_"+function), 0o777); err != nil {
		return err
	}
	for _, c := range cells {
		scenario := iohScenario{Dimension: c.Source.N, Path: fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, id, c.Source.N)}
		err := atomicfile.Write(filepath.Join(dir, scenario.Path), func(w io.Writer) (err error) {
			scenario.Runs, err = c.writeIOH(w)
			return err
		})
		if err != nil {
			return err
		}
		index.Scenarios = append(index.Scenarios, scenario)
	}
	return atomicfile.Write(filepath.Join(dir, "IOHprofiler_"+function+".json"), func(w io.Writer) error { return folder.WriteJSON(w, index) })
}

// writeIOH gives each run a header, exactly one row for evaluation 1, a row for each
// improvement, and one for its last evaluation.
func (c *Cell) writeIOH(w io.Writer) (runs []iohRun, err error) {
	var steps []solver.Improvement
	var text []byte
	for _, o := range c.Outcomes {
		text = append(text[:0], "evaluations raw_y\n"...)
		best := iohBest{Evals: 1, Y: c.Source.Alpha*int64(c.Source.N) + 1}
		steps = c.Improvements(o, steps)
		if len(steps) == 0 || steps[0].Evaluation > 1 {
			text = fmt.Appendf(text, "1 %d\n", best.Y)
		}
		for _, step := range steps {
			best.Evals, best.Y = step.Evaluation, step.Cost
			text = fmt.Appendf(text, "%d %d\n", best.Evals, best.Y)
		}
		if o.Evaluations > best.Evals {
			text = fmt.Appendf(text, "%d %d\n", o.Evaluations, best.Y)
		}
		if _, err := w.Write(text); err != nil {
			return nil, err
		}
		run := iohRun{Instance: 1, Evals: o.Evaluations, Best: best}
		if c.Source.Random {
			run.Instance = int(o.Run-1)%math.MaxUint16 + 1
		}
		runs = append(runs, run)
	}
	return runs, nil
}
