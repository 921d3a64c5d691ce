// Package rows makes the jobs of a plan, keeps the finished runs in journals, and
// writes them out one by one: as CSV, and for IOHprofiler.
package rows

import (
	"cmp"
	"fmt"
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
	unasked  int // runs in the journals that no request covers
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
func header(p *plan.Plan, budget int64) string {
	return "twohop-journal 1 " + p.Fingerprint(budget) + " "
}

func (t *Table) read(path string) error {
	var e entry
	var budget int64 // that the journal was written under; 0 if its header is damaged
	version, unused := -1, 0
	damaged, err := journal.Read(path, func(number int, text string) error {
		if number == 1 {
			for _, budget = range append([]int64{t.Budget}, t.EarlierBudgets...) {
				if name, ok := strings.CutPrefix(text, header(t.Plan, budget)); ok {
					if version = slices.Index(t.Versions, name); version < 0 {
						version, t.Versions = len(t.Versions), append(t.Versions, name)
					}
					return nil
				}
			}
			return fmt.Errorf("%s was written under other settings than those in %s", path, folder.Manifest)
		}
		if err := e.parse(text); err != nil {
			return fmt.Errorf("%s: line %d: %w", path, number, err)
		}
		switch c := t.byKey[e.cellKey]; {
		case budget == 0:
			unused++
		case c == nil || int(e.Run) > c.Wanted:
			t.unasked++
		case budget < t.Budget && !e.Reached:
			c.outgrown = append(c.outgrown, e.Outcome)
		default: // no draw depends on the budget, so a greater one leaves a success as it is
			e.version = uint16(version)
			c.Add(e.Outcome, e.steps)
		}
		return nil
	})
	t.noteIf(damaged+unused > 0, "%s: left out %d of its lines, as damaged or not of this study", path, damaged+unused)
	return err
}

func (t *Table) settle() {
	var duplicates, disagreeing, outgrown int
	for _, c := range t.Cells {
		twice, differently := c.settle()
		duplicates, disagreeing, outgrown = duplicates+twice, disagreeing+differently, outgrown+len(c.outgrown)
	}
	t.noteIf(outgrown > 0, "%d runs were censored at an earlier budget and are not yet made again; until then the times of their cells are too low", outgrown)
	t.noteIf(t.unasked > 0, "left out %d stored runs of what was withdrawn; asking for it again brings them back", t.unasked)
	t.noteIf(duplicates > 0, "duplicate runs dropped: %d", duplicates)
	t.noteIf(disagreeing > 0, "%d of the duplicates differ from the run that was kept", disagreeing)
	t.noteIf(len(t.Versions) > 1, "the runs come from versions %s; a row repeats under the version that it names", strings.Join(t.Versions, " and "))
}

func (t *Table) noteIf(applies bool, format string, args ...any) {
	if applies {
		t.Notes = append(t.Notes, words.Printable(fmt.Sprintf(format, args...)))
	}
}

// The next four methods make a table a [plan.Stored]. They take a cell of any plan.

var noRuns Cell

func (t *Table) cell(c *plan.Cell) *Cell { return cmp.Or(t.byKey[keyOf(c)], &noRuns) }

// Has reports whether a run is finished.
func (t *Table) Has(c *plan.Cell, run int) bool {
	_, found := find(t.cell(c).Outcomes, run)
	return found
}

// Finished lists the finished runs of a cell.
func (t *Table) Finished(c *plan.Cell) []int { return words.Mapped(t.cell(c).Outcomes, runOf) }

// Outgrown lists the runs that only a smaller budget has ended.
func (t *Table) Outgrown(c *plan.Cell) []int { return words.Mapped(t.cell(c).outgrown, runOf) }

// Optimum finds the optimum of a run's instance in any run of the cell.
func (t *Table) Optimum(c *plan.Cell, run int) (int64, bool) {
	for _, outcomes := range [][]Outcome{t.cell(c).Outcomes, t.cell(c).outgrown} {
		if o, found := find(outcomes, run); found {
			return o.Optimum, true
		} else if len(outcomes) > 0 && !c.Source.Random {
			return outcomes[0].Optimum, true
		}
	}
	return 0, false
}

func runOf(o Outcome) int { return int(o.Run) }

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
