package study

import (
	"cmp"
	"encoding/binary"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/journal"
)

// unknown stands for an optimum that was not needed and not computed.
const unknown = -1

// A cell holds the finished runs of one algorithm on one subject. It packs them
// without pointers, so that a million fit in some 50 MB.
type cell struct {
	subject   *subject
	algorithm solver.Algorithm
	wanted    int
	outcomes  []outcome // by run, once settled
	packed    []byte    // the improvements of every outcome, as varints
}

type outcome struct {
	evaluations, optimum int64
	improvements         int // where they begin in cell.packed
	run                  int32
	version              uint16 // an index into Results.versions
	reached              bool
}

func (c *cell) add(o outcome, improvements []solver.Improvement) {
	o.improvements = len(c.packed)
	c.outcomes = append(c.outcomes, o)
	c.packed = binary.AppendUvarint(c.packed, uint64(len(improvements)))
	for _, step := range improvements {
		c.packed = binary.AppendUvarint(c.packed, uint64(step.Evaluation))
		c.packed = binary.AppendUvarint(c.packed, uint64(step.Cost))
	}
}

// improvements unpacks those of o, reusing the memory of into.
func (c *cell) improvements(o outcome, into []solver.Improvement) []solver.Improvement {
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
func (c *cell) settle() (duplicates, disagreeing int) {
	slices.SortFunc(c.outcomes, func(a, b outcome) int {
		return cmp.Or(cmp.Compare(a.run, b.run), cmp.Compare(a.improvements, b.improvements))
	})
	kept := c.outcomes[:0]
	for _, o := range c.outcomes {
		if len(kept) == 0 || kept[len(kept)-1].run != o.run {
			kept = append(kept, o)
			continue
		}
		duplicates++
		first := kept[len(kept)-1]
		if first.evaluations != o.evaluations || !slices.Equal(c.improvements(first, nil), c.improvements(o, nil)) {
			disagreeing++
		}
	}
	c.outcomes = kept
	return duplicates, disagreeing
}

func (c *cell) find(run int) (outcome, bool) {
	i, found := slices.BinarySearchFunc(c.outcomes, run, func(o outcome, run int) int { return cmp.Compare(int(o.run), run) })
	if !found {
		return outcome{}, false
	}
	return c.outcomes[i], true
}

func (c *cell) times() []stats.Run {
	runs := make([]stats.Run, len(c.outcomes))
	for i, o := range c.outcomes {
		runs[i] = stats.Run{Time: o.evaluations, Reached: o.reached}
	}
	return runs
}

// line appends a run's line of the journal to the empty buffer:
//
//	instance algorithm run evaluations reached optimum [evaluation cost]... checksum
func (c *cell) line(buffer []byte, o outcome, improvements []solver.Improvement) []byte {
	buffer = append(append(append(buffer, c.subject.ID...), ' '), c.algorithm...)
	number := func(x int64) { buffer = strconv.AppendInt(append(buffer, ' '), x, 10) }
	number(int64(o.run))
	number(o.evaluations)
	if o.reached {
		number(1)
	} else {
		number(0)
	}
	number(o.optimum)
	for _, step := range improvements {
		number(step.Evaluation)
		number(step.Cost)
	}
	return journal.Seal(buffer)
}

type cellKey struct {
	id        string
	algorithm solver.Algorithm
}

func (c *cell) key() cellKey { return cellKey{c.subject.ID, c.algorithm} }

// An entry is a line of a journal, parsed.
type entry struct {
	cellKey
	outcome
	steps   []solver.Improvement
	numbers []int64
}

var errMalformed = errors.New("this is not the record of a run")

// parse is the inverse of [cell.line], and reuses the entry's memory.
func (e *entry) parse(text string) error {
	id, text, _ := strings.Cut(text, " ")
	algorithm, text, _ := strings.Cut(text, " ")
	x := e.numbers[:0]
	for field := range strings.SplitSeq(text, " ") {
		number, err := strconv.ParseInt(field, 10, 64)
		if err != nil {
			return errMalformed
		}
		x = append(x, number)
	}
	if len(x) < 4 || len(x)%2 != 0 || x[0] < 1 || x[0] > maxRuns || x[1] < 1 || x[2] != 0 && (x[2] != 1 || len(x) == 4) {
		return errMalformed
	}
	e.cellKey, e.numbers, e.steps = cellKey{id, solver.Algorithm(algorithm)}, x, e.steps[:0]
	e.outcome = outcome{run: int32(x[0]), evaluations: x[1], reached: x[2] == 1, optimum: x[3]}
	last := int64(0)
	for step := range slices.Chunk(x[4:], 2) {
		if step[0] <= last || step[0] > e.evaluations || step[1] < 0 {
			return errMalformed
		}
		e.steps, last = append(e.steps, solver.Improvement{Evaluation: step[0], Cost: step[1]}), step[0]
	}
	return nil
}
