package watch

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// TraceText writes a line for each change as it happens, after the given mark of a
// comment. It tells failed of a line that cannot be written.
func (w *Watcher) TraceText(out io.Writer, comment string, failed func(error)) {
	w.listeners = append(w.listeners, func(c *Change) {
		if _, err := io.WriteString(out, comment+w.line(c)+"\n"); err != nil {
			failed(err)
		}
	})
}

func (w *Watcher) line(c *Change) string {
	d := c.differ()
	var parts []string
	list := func(label, separator string, words []string) {
		if len(words) > 0 {
			parts = append(parts, label+" "+strings.Join(words, separator))
		}
	}
	list("chose", " ", each(d.Chosen, w.word))
	list("dropped", " ", each(d.Dropped, w.word))
	pair := func(e problem.Edge) string { return w.word(e.U) + "-" + w.word(e.V) }
	list("came", " ", each(d.Came, pair))
	list("went", " ", each(d.Went, pair))
	list(fmt.Sprintf("Operation %d on", d.Move.Operation), ", ", each(movedVertices(d.Move), w.word))

	when, measure := fmt.Sprint("evaluation ", c.Evaluations), "fitness"
	if w.algorithm == "" {
		when, measure = fmt.Sprint("move ", c.Number), "cost"
	}
	if c.Parent == nil {
		list(measure, "", []string{c.Offspring.fitnessText()})
	} else {
		list(measure, " → ", []string{c.Parent.fitnessText(), c.Offspring.fitnessText()})
	}
	if len(c.Offspring.values()) > 1 {
		list("population", " ", each(c.Population, (*Member).fitnessText))
	}
	return fmt.Sprintf("%s, %s: %s", when, c.Kind, strings.Join(parts, "; "))
}

func (m *Member) fitnessText() string {
	values := each(m.values(), json.Number.String)
	if len(values) == 1 {
		return values[0]
	}
	return "[" + strings.Join(values, ", ") + "]"
}

// word quotes a name that could be taken for a part of the line.
func (w *Watcher) word(v int) string {
	name := w.in.Name(v)
	if name == "" || strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '.'
	}) {
		return strconv.Quote(name)
	}
	return name
}

// A changeRecord is a line of the trace in JSON. Fields may be added, never changed.
type changeRecord struct {
	Version     int              `json:"version"`
	Event       Kind             `json:"event"`
	Change      int64            `json:"change"`
	Evaluations int64            `json:"evaluations"`
	Came        [][2]string      `json:"came"`
	Went        [][2]string      `json:"went"`
	Chosen      []string         `json:"chosen,omitempty"`
	Dropped     []string         `json:"dropped,omitempty"`
	Operation   solver.Operation `json:"operation,omitempty"`
	Vertices    []string         `json:"vertices,omitempty"`
	Parent      []json.Number    `json:"parent,omitempty"`
	Fitness     []json.Number    `json:"fitness"`
	Population  []memberRecord   `json:"population"`
}

type memberRecord struct {
	Fitness  []json.Number  `json:"fitness"`
	Cost     problem.Amount `json:"cost"`
	Feasible bool           `json:"feasible"`
}

// TraceJSON is [Watcher.TraceText] for scripts.
func (w *Watcher) TraceJSON(out io.Writer, failed func(error)) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	pair := func(e problem.Edge) [2]string { return [2]string{w.in.Name(e.U), w.in.Name(e.V)} }
	w.listeners = append(w.listeners, func(c *Change) {
		d := c.differ()
		record := changeRecord{
			Version: 1, Event: c.Kind, Change: c.Number, Evaluations: c.Evaluations,
			Came: each(d.Came, pair), Went: each(d.Went, pair), Chosen: each(d.Chosen, w.in.Name), Dropped: each(d.Dropped, w.in.Name),
			Operation: d.Move.Operation, Vertices: each(movedVertices(d.Move), w.in.Name), Fitness: c.Offspring.values(),
			Population: each(c.Population, func(m *Member) memberRecord {
				return memberRecord{m.values(), w.in.Amount(m.measure().Cost), m.measure().Feasible}
			}),
		}
		if c.Parent != nil {
			record.Parent = c.Parent.values()
		}
		if err := encoder.Encode(record); err != nil {
			failed(err)
		}
	})
}

// each maps a list. Its result is never nil, which JSON would write as null.
func each[From, To any](list []From, convert func(From) To) []To {
	converted := make([]To, len(list))
	for i, item := range list {
		converted[i] = convert(item)
	}
	return converted
}
