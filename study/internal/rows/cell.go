package rows

import (
	"cmp"
	"encoding/binary"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/rows/journal"
	"github.com/twohop/twohop/study/internal/words"
)

// A Cell holds the finished runs of one contender on one source. It packs them
// without pointers, so that a million fit in some 50 MB.
type Cell struct {
	*plan.Cell
	Outcomes []Outcome // by run, once settled
	outgrown []Outcome // censored at an earlier budget, and not yet made again
	packed   []byte    // the improvements of every run, as varints
}

// An Outcome is how a run ended.
type Outcome struct {
	Evaluations, Optimum int64
	improvements         int // where they begin in Cell.packed
	Run                  int32
	version              uint16 // an index into Table.Versions
	Reached              bool
}

// Add keeps a run.
func (c *Cell) Add(o Outcome, improvements []solver.Improvement) {
	o.improvements = len(c.packed)
	c.Outcomes = append(c.Outcomes, o)
	c.packed = binary.AppendUvarint(c.packed, uint64(len(improvements)))
	for _, step := range improvements {
		c.packed = binary.AppendUvarint(c.packed, uint64(step.Evaluation))
		c.packed = binary.AppendUvarint(c.packed, uint64(step.Cost))
	}
}

// Improvements unpacks those of o, reusing the memory of into.
func (c *Cell) Improvements(o Outcome, into []solver.Improvement) []solver.Improvement {
	rest := c.packed[o.improvements:]
	next := func() int64 {
		value, size := binary.Uvarint(rest)
		rest = rest[size:]
		return int64(value)
	}
	into = into[:0]
	for range next() {
		into = append(into, solver.Improvement{Evaluation: next(), Cost: next()})
	}
	return into
}

// settle sorts the outcomes and keeps the first of each run. It counts the others,
// and those among them that tell another story.
func (c *Cell) settle() (duplicates, disagreeing int) {
	slices.SortFunc(c.Outcomes, func(a, b Outcome) int {
		return cmp.Or(cmp.Compare(a.Run, b.Run), cmp.Compare(a.improvements, b.improvements))
	})
	kept := c.Outcomes[:0]
	for _, o := range c.Outcomes {
		if len(kept) == 0 || kept[len(kept)-1].Run != o.Run {
			kept = append(kept, o)
			continue
		}
		duplicates++
		first := kept[len(kept)-1]
		if first.Evaluations != o.Evaluations || !slices.Equal(c.Improvements(first, nil), c.Improvements(o, nil)) {
			disagreeing++
		}
	}
	c.Outcomes = kept
	slices.SortFunc(c.outgrown, func(a, b Outcome) int { return cmp.Compare(a.Run, b.Run) })
	c.outgrown = slices.DeleteFunc(slices.CompactFunc(c.outgrown, func(a, b Outcome) bool { return a.Run == b.Run }), func(o Outcome) bool {
		_, again := find(kept, int(o.Run))
		return again
	})
	return duplicates, disagreeing
}

func find(outcomes []Outcome, run int) (Outcome, bool) {
	i, found := slices.BinarySearchFunc(outcomes, run, func(o Outcome, run int) int { return cmp.Compare(int(o.Run), run) })
	if !found {
		return Outcome{}, false
	}
	return outcomes[i], true
}

// Times returns the run times.
func (c *Cell) Times() []stats.Run {
	return words.Mapped(c.Outcomes, func(o Outcome) stats.Run { return stats.Run{Time: o.Evaluations, Reached: o.Reached} })
}

// line appends a run's line of the journal to the empty buffer:
//
//	source contender run evaluations reached optimum [evaluation cost]... checksum
func line(buffer []byte, c *plan.Cell, o Outcome, improvements []solver.Improvement) []byte {
	buffer = append(append(append(buffer, c.Source.ID...), ' '), keyOf(c).contender...)
	number := func(x int64) { buffer = strconv.AppendInt(append(buffer, ' '), x, 10) }
	number(int64(o.Run))
	number(o.Evaluations)
	if o.Reached {
		number(1)
	} else {
		number(0)
	}
	number(o.Optimum)
	for _, step := range improvements {
		number(step.Evaluation)
		number(step.Cost)
	}
	return journal.Seal(buffer)
}

type cellKey struct{ id, contender string }

// keyOf makes one word of the contender's name.
func keyOf(c *plan.Cell) cellKey {
	return cellKey{c.Source.ID, strings.ReplaceAll(strings.ReplaceAll(string(c.Contender), "%", "%25"), " ", "%20")}
}

// An entry is a line of a journal, parsed.
type entry struct {
	cellKey
	Outcome
	steps   []solver.Improvement
	numbers []int64
}

var errMalformed = errors.New("this is not the record of a run")

// parse is the inverse of [line], and reuses the entry's memory.
func (e *entry) parse(text string) error {
	id, text, _ := strings.Cut(text, " ")
	contender, text, _ := strings.Cut(text, " ")
	x := e.numbers[:0]
	for field := range strings.SplitSeq(text, " ") {
		number, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			return errMalformed
		}
		x = append(x, number)
	}
	if len(x) < 4 || len(x)%2 != 0 || x[0] < 1 || x[0] > plan.MaxRuns || x[1] < 1 || x[2] != 0 && (x[2] != 1 || len(x) == 4) {
		return errMalformed
	}
	e.cellKey, e.numbers, e.steps = cellKey{id, contender}, x, e.steps[:0]
	e.Outcome = Outcome{Run: int32(x[0]), Evaluations: x[1], Reached: x[2] == 1, Optimum: x[3]}
	last := int64(0)
	for step := range slices.Chunk(x[4:], 2) {
		if step[0] <= last || step[0] > e.Evaluations || step[1] < 0 {
			return errMalformed
		}
		e.steps, last = append(e.steps, solver.Improvement{Evaluation: step[0], Cost: step[1]}), step[0]
	}
	return nil
}
