package rows

import (
	"cmp"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/guard"
	"github.com/twohop/twohop/internal/support/seed"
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
	Evals int64       `json:"evals"`
	Y     json.Number `json:"y"`
	X     [0]int      `json:"x"` // a study does not keep the trees
}

// A function's id is a hash, so that it is the same in every export: the readers pool
// functions by their ids. IOHinspector holds it in 16 bits.
const (
	familyIDs = 9_999
	fileIDs   = math.MaxUint16 - familyIDs
)

// functionID returns an id that is not yet taken. No two families share one; of two
// files that do, the second takes the next.
func functionID(c *Cell, taken map[int]bool) int {
	key, first, count := c.Source.Name, 1, familyIDs
	if c.Source.IsFile() {
		key, first, count = c.Source.ID, 1+familyIDs, fileIDs
	}
	at := int(seed.Derive(0, "function", key) % uint64(count))
	for taken[first+at] {
		at = (at + 1) % count
	}
	taken[first+at] = true
	return first + at
}

// CheckIOH reports why the runs cannot be exported to a folder, if they cannot.
func (t *Table) CheckIOH(dir string) error {
	functions := len(Groups(t.Cells, ByName))
	if functions > fileIDs || slices.ContainsFunc(t.Cells, func(c *Cell) bool { return c.Source.N > math.MaxUint16 }) {
		return fmt.Errorf("IOHinspector takes n up to %d, and up to %d instances", math.MaxUint16, fileIDs)
	}
	if dir == "" {
		return errors.New("the export needs a folder")
	}
	// The readers take every index under the folder, so it must hold nothing else.
	if entries, err := os.ReadDir(dir); len(entries) > 0 {
		return fmt.Errorf("%s is not empty; the export needs a folder of its own", dir)
	} else if err != nil && !errors.Is(err, os.ErrNotExist) {
		return err
	}
	return guard.Files{Folders: []string{dir}}.Check()
}

// ExportIOH writes the runs in IOHprofiler's format.
func (t *Table) ExportIOH(dir string) error {
	if err := t.CheckIOH(dir); err != nil {
		return err
	}
	staging := filepath.Join(dir, ".twohop-"+rand.Text())
	if err := os.MkdirAll(staging, 0o777); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(staging) }() // after an error, the folder is empty again
	taken := map[int]bool{}
	for _, series := range Groups(t.Cells, ByName) {
		id := functionID(series[0], taken)
		for _, a := range t.Contenders() {
			cells := slices.DeleteFunc(Begun(series), func(c *Cell) bool { return c.Contender != a })
			place := string(a)
			if !a.IsPapers() {
				place = words.Slug(place) + "-" + words.Digest(place)[:8]
			}
			if err := t.exportFunction(filepath.Join(staging, place), id, cells); err != nil {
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
	info := fmt.Sprintf("%s, target %s", cells[0].Contender.Title(), t.Target)
	if engine := t.EngineOf(cells[0].Source, cells[0].Contender); engine != "" {
		info += fmt.Sprintf(", %s engine", engine)
	}
	index := iohIndex{
		Version: iohVersion, Suite: "twohop", FunctionID: id, FunctionName: name,
		Algorithm:  iohAlgorithm{string(cells[0].Contender), info},
		Attributes: []string{"evaluations", "raw_y"},
	}
	function := fmt.Sprintf("f%d_%s", id, words.Slug(name))
	if err := os.MkdirAll(filepath.Join(dir, "data_"+function), 0o777); err != nil {
		return err
	}
	for _, c := range cells {
		scenario := iohScenario{Dimension: c.Source.N, Path: fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", function, id, c.Source.N)}
		err := atomicfile.Write(filepath.Join(dir, scenario.Path), func(w io.Writer) (err error) {
			scenario.Runs, err = t.writeIOH(w, c)
			return err
		})
		if err != nil {
			return err
		}
		index.Scenarios = append(index.Scenarios, scenario)
	}
	return atomicfile.Write(filepath.Join(dir, "IOHprofiler_"+function+".json"), func(w io.Writer) error { return folder.WriteJSON(w, index) })
}

// iohValues returns the value of a cost in a run of the cell, and the value that stands
// for no tree, which lies above the target and above every other.
//
// The readers apply one target to all runs of a cell. In a random family each run has
// its own optimum, so there the value is the ratio to it.
func (t *Table) iohValues(c *Cell) (value func(o Outcome, cost int64) json.Number, noTree json.Number) {
	s := c.Source
	dearest, worstRatio := s.Alpha*int64(s.N), max(s.Alpha, t.Target.MaxCost(1))
	var steps []solver.Improvement
	for _, o := range c.Outcomes {
		if steps = c.Improvements(o, steps); len(steps) > 0 {
			dearest, worstRatio = max(dearest, steps[0].Cost), max(worstRatio, steps[0].Cost/max(o.Optimum, 1))
		}
		if t.Target.NeedsOptimum() {
			dearest = max(dearest, t.Target.MaxCost(o.Optimum))
		}
	}
	if !s.Random || !t.Target.NeedsOptimum() {
		value = func(_ Outcome, cost int64) json.Number { return json.Number(s.Amount(cost).String()) }
		return value, above(dearest / int64(math.Pow10(s.Decimals)))
	}
	return func(o Outcome, cost int64) json.Number {
		switch {
		case cost == o.Optimum:
			return "1"
		case o.Optimum == 0:
			return noTree
		}
		return json.Number(strconv.FormatFloat(float64(cost)/float64(o.Optimum), 'f', -1, 64))
	}, above(worstRatio)
}

func above(x int64) json.Number { return json.Number(strconv.FormatUint(uint64(x)+1, 10)) }

// writeIOH gives each run a header, exactly one row for evaluation 1, a row for each
// improvement, and one for its last evaluation. IOHanalyzer cannot load a cell whose
// runs have one row each, so a run of one evaluation repeats its value at 2.
func (t *Table) writeIOH(w io.Writer, c *Cell) (runs []iohRun, err error) {
	var steps []solver.Improvement
	var text []byte
	value, noTree := t.iohValues(c)
	for _, o := range c.Outcomes {
		text = append(text[:0], "evaluations raw_y\n"...)
		best := iohBest{Evals: 1, Y: noTree}
		steps = c.Improvements(o, steps)
		if len(steps) == 0 || steps[0].Evaluation > 1 {
			text = fmt.Appendf(text, "1 %s\n", best.Y)
		}
		for _, step := range steps {
			best.Evals, best.Y = step.Evaluation, value(o, step.Cost)
			text = fmt.Appendf(text, "%d %s\n", best.Evals, best.Y)
		}
		if last := max(o.Evaluations, 2); last > best.Evals {
			text = fmt.Appendf(text, "%d %s\n", last, best.Y)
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
