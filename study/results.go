package study

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/twohop/twohop/internal/support/shell"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows"
	"github.com/twohop/twohop/study/internal/rows/journal"
	"github.com/twohop/twohop/study/internal/settings"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// Results are the finished runs of a study.
type Results struct {
	table   *rows.Table
	summary func() *summary.Study
}

// A Row is one finished run.
type Row struct {
	// Instance is the name of the family or of the file.
	Instance string
	N        int
	// Algorithm is one of the five, or the name of a [Contender].
	Algorithm solver.Algorithm
	// Run counts from 1.
	Run int
	// Seed repeats the run, in "twohop solve --seed".
	Seed        uint64
	Evaluations int64
	// Reached is false if the run spent its budget first.
	Reached bool
	// Improvements lists the first feasible tree and each cheaper one after it.
	Improvements []solver.Improvement
	// Decimals gives the unit of those costs, 10^−Decimals.
	Decimals int
	// Mutation is empty for the paper's, and for a [Contender].
	Mutation string
}

// Open reads the study in one folder, or the union of the studies in several. It
// writes nothing, and may be called while the study runs.
func Open(dirs ...string) (*Results, error) {
	if len(dirs) == 0 {
		return nil, errors.New("no folder is given")
	}
	var whole *settings.Study
	var journals []string
	for _, dir := range dirs {
		// A journal that is listed before the settings are read holds no run that they lack.
		paths, listed := journal.List(folder.Dir(dir).Path(folder.Journals))
		s, err := settings.Load(folder.Dir(dir))
		if err := cmp.Or(err, listed); err != nil {
			return nil, err
		}
		if whole == nil {
			whole = s
		} else if err := whole.Absorb(s); err != nil {
			return nil, fmt.Errorf("%s holds another study than %s: %w%s", dirs[0], dir, err, lagging(dirs[0], whole, s)+lagging(dir, s, whole))
		}
		journals = append(journals, paths...)
	}
	table, err := rows.Read(plan.New(whole), journals)
	if err != nil {
		return nil, err
	}
	return &Results{table, sync.OnceValue(func() *summary.Study { return summary.Of(table) })}, nil
}

// lagging gives advice if the study in dir has a budget that the other has outgrown.
func lagging(dir string, s, other *settings.Study) string {
	if s.Budget >= other.Budget || !slices.Contains(other.EarlierBudgets, s.Budget) {
		return ""
	}
	return fmt.Sprintf("; merge without %s, or first run twohop study --resume --budget %s --out %[1]s", shell.Word(dir), words.Exactly(other.Budget))
}

// empty reports whether r is nil or zero, and so comes from no folder.
func (r *Results) empty() bool { return r == nil || r.table == nil }

// Notes returns one line on each thing that was odd in the folders.
func (r *Results) Notes() []string {
	if r.empty() {
		return nil
	}
	return slices.Clone(r.table.Notes)
}

// Rows yields every finished run once, by instance, algorithm and run.
func (r *Results) Rows() iter.Seq[Row] {
	return func(yield func(Row) bool) {
		if r.empty() {
			return
		}
		for _, c := range r.table.Cells {
			for _, o := range c.Outcomes {
				row := Row{
					Instance: c.Source.Name, N: c.Source.N, Algorithm: c.Contender.Algorithm(),
					Run: int(o.Run), Seed: r.table.RunSeed(c.Cell, int(o.Run)),
					Evaluations: o.Evaluations, Reached: o.Reached, Improvements: c.Improvements(o, nil),
					Decimals: c.Source.Decimals, Mutation: c.Contender.Mutation(),
				}
				if !yield(row) {
					return
				}
			}
		}
	}
}

// ExportIOH writes the runs in IOHprofiler's format, for IOHanalyzer and
// IOHinspector, into a folder that is new or empty. A family or a file is a
// function, n is the dimension, and the value is the cost of the best feasible tree
// so far; in a random family it is the ratio to the optimum. docs/studies.md has the rest.
func (r *Results) ExportIOH(dir string) error {
	if r.empty() {
		return errors.New("there are no results to export")
	}
	return r.table.ExportIOH(dir)
}
