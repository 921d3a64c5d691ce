// Package rows makes the jobs of a plan, keeps the finished runs in journals, and
// writes them out one by one: as CSV, and for IOHprofiler.
package rows

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows/journal"
	"github.com/twohop/twohop/study/internal/words"
)

// A Table holds the finished runs of a study.
type Table struct {
	*plan.Plan
	Cells    []*Cell  // in the order of the plan
	Versions []string // of the programs that made the runs
	Notes    []string // on what was odd in the journals
	byKey    map[cellKey]*Cell
}

// Read returns the runs of a plan that the journals hold.
func Read(p *plan.Plan, journals []string) (*Table, error) {
	t := &Table{Plan: p, byKey: map[cellKey]*Cell{}}
	for _, planned := range p.Cells {
		c := &Cell{Cell: planned}
		t.Cells, t.byKey[keyOf(planned)] = append(t.Cells, c), c
	}
	for _, path := range journals {
		if err := t.read(path); err != nil {
			return nil, err
		}
	}
	t.settle()
	return t, nil
}

// header is the first line of a journal, which the program's version ends.
func header(p *plan.Plan) string { return "twohop-journal 1 " + p.Fingerprint() + " " }

func (t *Table) read(path string) error {
	var e entry
	version, unused := -1, 0
	damaged, err := journal.Read(path, func(number int, text string) error {
		if number == 1 {
			name, ok := strings.CutPrefix(text, header(t.Plan))
			if !ok {
				return fmt.Errorf("%s was written under other settings than those in %s", path, folder.Manifest)
			}
			if version = slices.Index(t.Versions, name); version < 0 {
				version, t.Versions = len(t.Versions), append(t.Versions, name)
			}
			return nil
		}
		if err := e.parse(text); err != nil {
			return fmt.Errorf("%s: line %d: %w", path, number, err)
		}
		if c := t.byKey[e.cellKey]; version >= 0 && c != nil && int(e.Run) <= c.Wanted {
			e.version = uint16(version)
			c.Add(e.Outcome, e.steps)
		} else {
			unused++
		}
		return nil
	})
	t.noteIf(damaged+unused > 0, "%s: left out %d of its lines, as damaged or not of this study", path, damaged+unused)
	return err
}

func (t *Table) settle() {
	var duplicates, disagreeing int
	for _, c := range t.Cells {
		twice, differently := c.settle()
		duplicates, disagreeing = duplicates+twice, disagreeing+differently
	}
	t.noteIf(duplicates > 0, "duplicate runs dropped: %d", duplicates)
	t.noteIf(disagreeing > 0, "%d of the duplicates differ from the run that was kept", disagreeing)
	t.noteIf(len(t.Versions) > 1, "the runs come from versions %s; a row repeats under the version that it names", strings.Join(t.Versions, " and "))
}

func (t *Table) noteIf(applies bool, format string, args ...any) {
	if applies {
		t.Notes = append(t.Notes, words.Printable(fmt.Sprintf(format, args...)))
	}
}

// Finished yields the number and the optimum of each finished run of a cell.
func (t *Table) Finished(c *plan.Cell) iter.Seq2[int, int64] {
	return func(yield func(int, int64) bool) {
		for _, o := range t.byKey[keyOf(c)].Outcomes {
			if !yield(int(o.Run), o.Optimum) {
				return
			}
		}
	}
}

// Optimum returns the optimum that a run has stored, if it is finished.
func (t *Table) Optimum(c *plan.Cell, run int) (int64, bool) {
	o, found := cmp.Or(t.byKey[keyOf(c)], new(Cell)).find(run)
	return o.Optimum, found
}

// Groups splits cells into the stretches that have the same key.
func Groups(cells []*Cell, key func(*Cell) string) (all [][]*Cell) {
	for len(cells) > 0 {
		end := 1
		for end < len(cells) && key(cells[end]) == key(cells[0]) {
			end++
		}
		all, cells = append(all, cells[:end]), cells[end:]
	}
	return all
}

// ByName is the key of a file, or of a family at every size.
func ByName(c *Cell) string { return c.Source.Name }

// Begun returns the cells that hold a run.
func Begun(cells []*Cell) []*Cell {
	return slices.DeleteFunc(slices.Clone(cells), func(c *Cell) bool { return len(c.Outcomes) == 0 })
}
