package text

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
)

// A Source keeps the first fault that is found in it, as a bufio.Scanner does. Its
// lines and its notes end there, so a reader need not unwind at each step.

// Stop ends the reading with err, unless it has ended before.
func (s *Source) Stop(err error) { s.err = cmp.Or(s.err, err) }

// Fail ends the reading at a fault in a line, or in the whole file if line is 0.
func (s *Source) Fail(line int, format string, args ...any) {
	if s.err == nil {
		s.err = errors.New(s.place(line) + fmt.Sprintf(format, args...))
	}
}

// FailHere is [Source.Fail] for the current line.
func (s *Source) FailHere(format string, args ...any) {
	if s.Unterminated() && s.line > 1 {
		format += " (the file ends within this line, and may be cut off)"
	}
	s.Fail(s.line, format, args...)
}

// CutOff is [Source.Fail] for a file that ends before what it must still hold.
func (s *Source) CutOff(format string, args ...any) {
	s.Fail(s.line, "the file seems cut off: "+format, args...)
}

// OK reports whether no fault has been found.
func (s *Source) OK() bool { return s.err == nil }

// Err returns the first fault, if any.
func (s *Source) Err() error { return s.err }

// NoteAt tells the user about a line, or about the whole file if line is 0. Each
// format is told once for a file, so that a fault on every line is one note.
func (s *Source) NoteAt(line int, format string, args ...any) {
	if s.note == nil || s.err != nil || s.noted[format] {
		return
	}
	s.noted[format] = true
	s.note(s.place(line) + fmt.Sprintf(format, args...))
}

func (s *Source) place(line int) string {
	if line == 0 {
		return s.name + ": "
	}
	return fmt.Sprintf("%s: line %d: ", s.name, line)
}

// Quote returns a piece of a file as a message shows it: quoted, and short.
func Quote[T string | []byte](piece T) string {
	const longest = 60
	for i := range string(piece) {
		if i >= longest {
			return strconv.Quote(string(piece[:i])) + "..."
		}
	}
	return strconv.Quote(string(piece))
}
