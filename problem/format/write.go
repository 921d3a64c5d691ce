package format

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Write writes the instance in the given format. [Read] gives it back with no
// option: the same root, α, names and cheap edges, isolated vertices included.
// There are two exceptions: graph6 has no place for names or α, which [WriteAll]
// can tell the user, and an LP model is not read at all.
//
// An instance that the format cannot hold is refused before anything is written.
func Write(w io.Writer, in *problem.Instance, f Format) error {
	c, err := lookup(f, "output", codec.canWrite)
	if err != nil {
		return err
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
		case err != nil:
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
