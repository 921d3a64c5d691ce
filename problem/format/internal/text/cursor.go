package text

import (
	"bytes"
	"iter"
)

// Lines consumes the lines, and yields those that are not blank, trimmed.
func (s *Source) Lines() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for line, ok := s.Next(); ok; line, ok = s.Next() {
			if line = bytes.TrimSpace(line); len(line) > 0 && !yield(line) {
				return
			}
		}
	}
}

// Head yields the first lines that are not blank, trimmed, and consumes none.
func (s *Source) Head() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for i := 0; ; i++ {
			line, ok := s.Peek(i)
			if line = bytes.TrimSpace(line); !ok || len(line) > 0 && !yield(line) {
				return
			}
		}
	}
}

// First returns the first line of [Source.Head] that begins with none of the
// signs of a comment, or nil.
func (s *Source) First(commentSigns string) []byte {
	for line := range s.Head() {
		if !bytes.ContainsAny(line[:1], commentSigns) {
			return line
		}
	}
	return nil
}

// More makes Rest begin with a word, and reports whether there is one. It is for
// formats in which line ends mean nothing, and # begins a comment.
func (s *Source) More() bool {
	for ok := true; ok; s.Rest, ok = s.Next() {
		for len(s.Rest) > 0 && Space(s.Rest[0]) {
			s.Rest = s.Rest[1:]
		}
		if len(s.Rest) > 0 && s.Rest[0] != '#' {
			return s.OK()
		}
	}
	return false
}

// Word takes off Rest what stands before a space, a square bracket or a quote.
func (s *Source) Word() []byte {
	end := 0
	for end < len(s.Rest) && !Space(s.Rest[end]) && !isSign(s.Rest[end]) {
		end++
	}
	word := s.Rest[:end]
	s.Rest = s.Rest[end:]
	return word
}

func isSign(c byte) bool { return c == '[' || c == ']' || c == '"' }
