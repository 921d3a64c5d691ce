package format

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Write writes the instance in the given format. [Read] gives it back with no
// option: the same root, names, hop limit, weights and coordinates. There are two
// exceptions: graph6 has no place for names or α, which [WriteAll] can tell the user,
// and an LP model is not read at all.
//
// An instance that the format cannot hold is refused before anything is written.
func Write(w io.Writer, in *problem.Instance, f Format) error {
	c, err := lookup(f, "output", codec.canWrite)
	if err != nil || in == nil {
		return cmp.Or(err, errNoInstance)
	}
	return buffered(w, func(b *bufio.Writer) error { return c.write(b, in) })
}

// WriteAll writes each instance of a sequence, such as that of [ReadAll], and
// stops at its first error. Only graph6 takes several; in another format a second
// instance is an error, and nothing is written. If the format loses something,
// note, unless nil, is told once.
func WriteAll(w io.Writer, instances iter.Seq2[*problem.Instance, error], f Format, note func(string)) error {
	c, err := lookup(f, "output", codec.canWrite)
	if err != nil {
		return err
	}
	write := func(in *problem.Instance) error {
		err := Write(w, in, f)
		if err == nil && note != nil && c.loss != nil && c.loss(in) != "" {
			note(c.loss(in))
			note = nil
		}
		return err
	}
	var held *problem.Instance
	for in, err := range instances {
		switch {
		case err != nil || in == nil:
			err = cmp.Or(err, errNoInstance)
		case held != nil:
			err = fmt.Errorf("there are several graphs, and a file in the format %s holds one; only graph6 takes several", c.format)
		case c.several:
			err = write(in)
		default:
			held = in
		}
		if err != nil {
			return err
		}
	}
	if held == nil {
		return nil
	}
	return write(held)
}

var errNoInstance = errors.New("the instance is nil")

// mostListedPlaces is the greatest n at which a list has the distances of places too.
const mostListedPlaces = 1_000

// An edgeList is an instance as the formats that list edges write it.
type edgeList struct {
	in     *problem.Instance
	mark   string
	count  int
	joined []bool // by vertex: it has an edge in the list
}

func listOf(in *problem.Instance) edgeList {
	l := edgeList{in: in, joined: make([]bool, in.N()+1)}
	for e := range l.pairs {
		l.count++
		l.joined[e.U], l.joined[e.V] = true, true
	}
	l.mark = listing.MarkOf(in, l.count)
	return l
}

// pairs yields the cheap edges, or else the pairs that are allowed.
func (l edgeList) pairs(yield func(problem.Edge) bool) {
	if l.in.TwoValued() {
		l.in.CheapEdges()(yield)
		return
	}
	for u := 0; u < l.in.N() && listLoss(l.in) == ""; u++ {
		for v := u + 1; v <= l.in.N(); v++ {
			if l.in.Allowed(u, v) && !yield(problem.Edge{U: u, V: v}) {
				return
			}
		}
	}
}

// edges yields each edge, and its weight between before and after, or "" if it is cheap.
func (l edgeList) edges(before, after string) iter.Seq2[problem.Edge, string] {
	return func(yield func(problem.Edge, string) bool) {
		for e := range l.pairs {
			weight := ""
			if !l.in.TwoValued() {
				weight = before + l.in.Amount(l.in.Weight(e.U, e.V)).String() + after
			}
			if !yield(e, weight) {
				return
			}
		}
	}
}

func (l edgeList) putPlaces(w *bufio.Writer, commentSign string) {
	for v := range l.in.Places() {
		put(w, commentSign, listing.PlaceMark(l.in, v), "\n")
	}
}

func listLoss(in *problem.Instance) string {
	if len(in.Places()) <= mostListedPlaces+1 {
		return ""
	}
	return fmt.Sprintf("above n = %d only the coordinates are written, in comments that twohop reads back; --format csv gives them as a table", mostListedPlaces)
}

func buffered(w io.Writer, write func(*bufio.Writer) error) error {
	b := bufio.NewWriter(w)
	if err := write(b); err != nil {
		return err
	}
	return b.Flush()
}

// put writes the pieces. The writer keeps its first error for Flush.
func put(w *bufio.Writer, pieces ...string) {
	for _, piece := range pieces {
		_, _ = w.WriteString(piece)
	}
}

// spellAll returns every vertex's name as a format spells it.
func spellAll(in *problem.Instance, spell func(string) (string, error)) ([]string, error) {
	if in == nil {
		return nil, errNoInstance
	}
	names := make([]string, in.N()+1)
	for v := range names {
		var err error
		if names[v], err = spell(in.Name(v)); err != nil {
			return nil, err
		}
	}
	return names, nil
}

// quoteName quotes a name for a table, unless it is plainly one word.
func quoteName(name string) (string, error) {
	if err := checkPrintable(name); err != nil {
		return "", err
	}
	if table.NeedsQuotes(name) || strings.ContainsFunc(name, func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("_-.", c)
	}) {
		return doubleQuote(name), nil
	}
	return name, nil
}

func doubleQuote(s string) string { return `"` + strings.ReplaceAll(s, `"`, `""`) + `"` }

// checkPrintable refuses a name that a format with no escapes would change.
func checkPrintable(name string) error {
	if name == "" || !utf8.ValidString(name) || strings.ContainsAny(name, "\x00\r") || strings.Contains(name, "\n\ufeff") {
		return fmt.Errorf("the name %s cannot be written in this format; pace takes any name", text.Quote(name))
	}
	return nil
}
