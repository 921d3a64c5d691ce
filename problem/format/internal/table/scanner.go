// Package table reads text in rows and columns, and works out from the first
// rows what separates the cells, where the header is, and whether the table is a
// matrix or a list of edges.
package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

const (
	// MaxColumns bounds the cells of a row, and so the order of a matrix.
	MaxColumns = 1 << 15

	// The layout is judged by this many rows, or cells.
	sampleRows  = 200
	sampleCells = 1 << 16
)

// A Row is one record, without the empty cells at its end.
type Row struct {
	Line  int
	Cells [][]byte

	written int    // the number of cells, the empty ones at the end included
	quoted  uint64 // a bit for each of the first cells
}

// Cell returns the cell in column i, or nil if there is none.
func (r *Row) Cell(i int) []byte {
	if uint(i) < uint(len(r.Cells)) {
		return r.Cells[i]
	}
	return nil
}

func (r *Row) isQuoted(i int) bool { return r.quoted>>uint(i)&1 != 0 }

func (r *Row) equal(other *Row) bool {
	return r.quoted == other.quoted && slices.EqualFunc(r.Cells, other.Cells, bytes.Equal)
}

func (r *Row) clone() Row {
	c := *r
	c.Cells = make([][]byte, len(r.Cells))
	for i, cell := range r.Cells {
		c.Cells[i] = bytes.Clone(cell)
	}
	return c
}

// String returns the row as a message shows it.
func (r *Row) String() string {
	return text.Quote(bytes.TrimSpace(bytes.Join(r.Cells, []byte(" "))))
}

// A Comment is a comment without its sign.
type Comment struct {
	Line int
	Text []byte
}

// A Scanner yields the rows of a table that are not empty or comments.
type Scanner struct {
	// Preamble holds the first comments above the first row.
	Preamble []Comment
	// Marked says that twohop wrote the table, so that nothing is to be guessed.
	Marked bool

	src       *text.Source
	separator byte // ' ' stands for any run of spaces and tabs
	hashNames bool // "#tag" is a name, not a comment
	doubted   bool // the user was told of a comment that may be a name
	lineSpace bool // some name has a space in it

	sample   []Row // read ahead, and not yet handed out
	complete bool  // the sample reached the end of the file
	started  bool
	row      Row
}

// NewScanner begins to read a table. If delimited is set, spaces never separate.
func NewScanner(src *text.Source, delimited bool) *Scanner {
	s := &Scanner{src: src}
	s.chooseSeparator(delimited)
	for cells := 0; len(s.sample) < sampleRows && (cells < sampleCells || len(s.sample) < 3); cells += len(s.row.Cells) {
		if !s.scan() {
			s.complete = true
			break
		}
		s.sample = append(s.sample, s.row.clone())
	}
	s.doubtPoints()
	return s
}

// Next returns the next row, valid until the next call, or nil at the end of the
// table or at a fault.
func (s *Scanner) Next() *Row {
	if len(s.sample) > 0 && s.src.OK() {
		row := &s.sample[0]
		s.sample = s.sample[1:]
		return row
	}
	if s.complete || !s.scan() {
		return nil
	}
	return &s.row
}

// Unterminated reports whether row is the file's last, and has no line end.
func (s *Scanner) Unterminated(row *Row) bool {
	return row.Line == s.src.Line() && s.src.Unterminated()
}

func (s *Scanner) scan() bool {
	for line, ok := s.src.Next(); ok; line, ok = s.src.Next() {
		if comment, ok := s.comment(line); ok {
			s.passComment(line, comment)
			continue
		}
		s.row.Line = s.src.Line()
		if s.split(&s.row, line); len(s.row.Cells) > 0 && s.src.OK() {
			s.started = true
			return true
		}
	}
	return false
}

func (s *Scanner) comment(line []byte) ([]byte, bool) {
	for len(line) > 0 && text.Space(line[0]) {
		line = line[1:]
	}
	switch {
	case len(line) == 0, s.hashNames && isHashName(line):
		return nil, false
	case line[0] == '#', line[0] == '%':
		return line[1:], true
	case line[0] == '`': // the fence around a table that was copied from Markdown
		return bytes.CutPrefix(line, []byte("```"))
	case line[0] == '/':
		return bytes.CutPrefix(line, []byte("//"))
	}
	return nil, false
}

func (s *Scanner) passComment(line, comment []byte) {
	const longestPreamble = 100
	if !s.started && (len(s.Preamble) < longestPreamble || listing.IsMark(comment)) {
		s.Preamble = append(s.Preamble, Comment{s.src.Line(), bytes.Clone(comment)})
		s.Marked = s.Marked || listing.IsMark(comment)
	}
	// "#1 fan,Ann" may be a row whose first name begins with the sign.
	if len(comment) == 0 || !isWordStart(comment[0]) || s.doubted || s.Marked {
		return
	}
	masked, _ := outline(comment, false)
	cells, row := cut(masked, s.separator), Row{}
	for _, cell := range cells {
		row.Cells = append(row.Cells, []byte(cell))
	}
	prose := len(cells) < 2 || strings.HasSuffix(cells[0], ":") || s.separator == ' ' && isWordy(&row) && cells[2] != "q"
	if _, _, header := plainEnds(&row); !prose && !header {
		s.doubtComment(line)
	}
}

func (s *Scanner) doubtComment(comment []byte) {
	s.doubted = true
	s.src.NoteAt(s.src.Line(), "%s is taken as a comment, as is any other like it; if it belongs to an edge, put the name in quotes", text.Quote(comment))
}

// skipTitle drops the first rows, which stand above the table.
func (s *Scanner) skipTitle(rows int) {
	switch {
	case rows == 1:
		s.src.NoteAt(s.sample[0].Line, "skipped %s as a title", &s.sample[0])
	case rows > 1:
		s.src.NoteAt(s.sample[0].Line, "skipped %d rows as a title, from %s", rows, &s.sample[0])
	}
	s.sample = s.sample[rows:]
}

func isHashName(word []byte) bool { return len(word) > 1 && word[0] == '#' && isWordStart(word[1]) }

func isWordStart(c byte) bool { return c >= 0x80 || c == '_' || c-'0' <= 9 || (c|' ')-'a' < 26 }
