// Package text turns a file into lines of UTF-8, whatever its compression,
// encoding and line ends, and words the errors and notes that point into it.
package text

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

const (
	// MaxLine is the greatest length of a line, in bytes.
	MaxLine = 64 << 20
	// maxLines keeps a line's number within an int32.
	maxLines = math.MaxInt32

	// The buffer starts small for the sake of small files.
	firstBuffer = 4 << 10
	fullBuffer  = 128 << 10

	// Peek sees this far, and always to the end of a line.
	peekLines = 10_000
	peekBytes = 1 << 20
)

// A Source yields the lines of one file.
type Source struct {
	// Rest is what is left of the current line; see [Source.More].
	Rest []byte

	name  string
	note  func(string)
	noted map[string]bool

	r    io.Reader
	gzip *gunzip
	eof  bool
	err  error

	buf     []byte // buf[pos:] is not yet scanned
	pos     int
	afterCR bool
	scanned int // lines
	open    int // the number of a last line that has no line end

	encoding, declared string // as the user and as the file name it
	lineDecoder        *encoding.Decoder
	legacy             bool // some line was not UTF-8, and needed lineDecoder
	replaces           bool // a decoder is at work that puts U+FFFD for a fault

	ahead      [][]byte // scanned by Peek, and not yet handed out
	aheadBytes int
	line       int
}

// Open begins to read r. Errors and notes call it name. A nil note drops notes,
// and with an encoding of "" the content tells.
func Open(r io.Reader, name, encoding string, note func(string)) *Source {
	s := &Source{name: name, encoding: encoding, note: note, noted: map[string]bool{}, buf: make([]byte, 0, firstBuffer)}
	var err error
	if s.r, err = s.decode(r); err != nil {
		s.err = fmt.Errorf("%s: %w", name, err)
	}
	return s
}

// Name returns what messages call the file.
func (s *Source) Name() string { return s.name }

// Next returns the next line without its end, valid until the next call of Next
// or Peek. It returns false at the end of the file or at an error; see
// [Source.Err].
func (s *Source) Next() ([]byte, bool) {
	if len(s.ahead) > 0 && s.err == nil {
		line := s.ahead[0]
		s.ahead, s.aheadBytes = s.ahead[1:], s.aheadBytes-len(line)
		s.line++
		return line, true
	}
	line, ok := s.scan()
	if ok {
		s.line++
	}
	return line, ok
}

// Peek returns the line that Next would return after i others. It sees only so
// far ahead, and reads no further than it must.
func (s *Source) Peek(i int) ([]byte, bool) {
	for i >= len(s.ahead) {
		if len(s.ahead) >= peekLines || s.aheadBytes >= peekBytes {
			return nil, false
		}
		line, ok := s.scan()
		if !ok {
			return nil, false
		}
		s.ahead, s.aheadBytes = append(s.ahead, bytes.Clone(line)), s.aheadBytes+len(line)
	}
	return s.ahead[i], true
}

// Line returns the number of the line that Next returned last, counting from 1.
func (s *Source) Line() int { return s.line }

// Unterminated reports whether that line ends the file without a line end, as
// the last line of a file that was cut off does.
func (s *Source) Unterminated() bool { return s.line > 0 && s.line == s.open }

// Expect lets a compressed file expand by so many more bytes, however well they
// compress. A matrix of zeros needs that.
func (s *Source) Expect(size int64) {
	if s.gzip != nil {
		s.gzip.allowance += size
	}
}

func (s *Source) scan() ([]byte, bool) {
	length, bits := 0, byte(0)
	for s.err == nil {
		if s.afterCR && s.pos < len(s.buf) {
			if s.afterCR = false; s.buf[s.pos] == '\n' {
				s.pos++
			}
		}
		rest := s.buf[s.pos:]
		for ; length < len(rest); length++ {
			c := rest[length]
			if bits |= c; c > '\r' {
				continue
			}
			if c == '\n' || c == '\r' {
				s.pos, s.afterCR = s.pos+length+1, c == '\r'
				return s.finish(rest[:length], bits)
			}
			if c == 0 {
				s.Fail(s.scanned+1, "a zero byte; this is not a text file")
				return nil, false
			}
		}
		switch {
		case length > MaxLine:
			s.Fail(s.scanned+1, "the line is longer than the limit of %d MiB", MaxLine>>20)
		case !s.eof:
			s.fill()
		default:
			s.pos = len(s.buf)
			// DOS programs end a file with Ctrl-Z.
			if rest = bytes.TrimSuffix(rest, []byte("\x1a")); len(rest) == 0 {
				return nil, false
			}
			s.open = s.scanned + 1
			return s.finish(rest, bits)
		}
	}
	return nil, false
}

// finish counts a line and makes it UTF-8. Bits is the OR of its bytes.
func (s *Source) finish(line []byte, bits byte) ([]byte, bool) {
	if s.scanned == maxLines {
		s.Fail(0, "the file has more lines than the limit of %d", maxLines)
		return nil, false
	}
	if s.scanned++; s.scanned == 1 {
		s.declare(line)
	}
	if bits >= utf8.RuneSelf {
		line = s.toUTF8(line)
	}
	return line, s.err == nil
}

func (s *Source) fill() {
	full := len(s.buf) == cap(s.buf)
	if s.pos > 0 {
		s.buf, s.pos = s.buf[:copy(s.buf, s.buf[s.pos:])], 0
	}
	if len(s.buf) == cap(s.buf) || full && cap(s.buf) < fullBuffer {
		s.buf = slices.Grow(s.buf, min(2*cap(s.buf), MaxLine+1)-len(s.buf))
	}
	n, err := s.r.Read(s.buf[len(s.buf):min(cap(s.buf), MaxLine+1)])
	s.buf = s.buf[:len(s.buf)+n]
	if s.eof = errors.Is(err, io.EOF); err != nil && !s.eof {
		s.Stop(fmt.Errorf("%s: %w", s.name, err))
	}
}

// Reader returns the remaining lines as a stream, each ended by a newline.
func (s *Source) Reader() io.Reader { return &stream{src: s} }

type stream struct {
	src     *Source
	rest    []byte
	newline bool // is owed after rest
}

func (r *stream) Read(p []byte) (int, error) {
	if !r.newline {
		if r.rest, r.newline = r.src.Next(); !r.newline {
			return 0, cmp.Or(r.src.err, io.EOF)
		}
	}
	n := copy(p, r.rest)
	if r.rest = r.rest[n:]; n < len(p) {
		p[n], r.newline = '\n', false
		n++
	}
	return n, nil
}
