package table

import (
	"bytes"

	"github.com/twohop/twohop/internal/support/csvtext"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// split cuts a line into cells. Within quotes it goes on to further lines.
func (s *Scanner) split(row *Row, line []byte) {
	row.Cells, row.quoted = row.Cells[:0], 0
	spaced := s.separator == ' '
	for more := true; more; {
		line = s.skipSpace(line)
		if spaced && (len(line) == 0 || line[0] == '#' && (!s.hashNames || !isHashName(line))) {
			if len(row.Cells) == 1 && isHashName(line) {
				s.doubtComment(line)
			}
			break
		}
		if len(row.Cells) == MaxColumns {
			s.src.FailHere("more columns than the limit of %d", MaxColumns)
			return
		}
		var cell []byte
		if len(line) > 0 && line[0] == '"' {
			row.quoted |= 1 << len(row.Cells)
			cell, line = s.cutQuoted(row, line[1:])
		} else {
			cell, line = s.cutBare(line, len(row.Cells))
		}
		if !spaced {
			if len(cell) > 0 && cell[0] == '\'' {
				cell = []byte(csvtext.Unescape(string(cell)))
			}
			if more = len(line) > 0 && line[0] == s.separator; more {
				line = line[1:]
			}
		}
		row.Cells = append(row.Cells, cell)
	}
	row.written = len(row.Cells)
	for len(row.Cells) > 0 && len(row.Cells[len(row.Cells)-1]) == 0 {
		row.Cells = row.Cells[:len(row.Cells)-1]
	}
}

// noBreakSpace comes with text that was pasted from a web page.
const noBreakSpace = "\u00a0"

func (s *Scanner) skipSpace(line []byte) []byte {
	for len(line) > 0 {
		switch c := line[0]; {
		case text.Space(c) && (c != s.separator || c == ' '):
			line = line[1:]
		case c == noBreakSpace[0] && bytes.HasPrefix(line, []byte(noBreakSpace)):
			line = line[len(noBreakSpace):]
		default:
			return line
		}
	}
	return line
}

// cutBare returns the cell that line begins with, and what follows it.
func (s *Scanner) cutBare(line []byte, column int) (cell, rest []byte) {
	end := 0
	if len(line) > 0 && (line[0] == '(' || line[0] == '{' && column >= 2) {
		end = groupEnd(line)
	}
	if s.separator == ' ' {
		for end < len(line) && !text.Space(line[end]) && (line[end] != noBreakSpace[0] || !bytes.HasPrefix(line[end:], []byte(noBreakSpace))) {
			end++
		}
		return line[:end], line[end:]
	}
	for ; end < len(line) && line[end] != s.separator; end++ {
		if line[end] == '#' && end > 0 && s.isTrailingComment(line, end) {
			return bytes.TrimSpace(line[:end]), nil
		}
	}
	return bytes.TrimSpace(line[:end]), line[end:]
}

// isTrailingComment tells "2 # why" from the names "C#" and "Flat #2".
func (s *Scanner) isTrailingComment(line []byte, at int) bool {
	if !text.Space(line[at-1]) || at+1 < len(line) && !text.Space(line[at+1]) {
		return false
	}
	if text.IsNumber(bytes.TrimSpace(line[:min(at, longestGroup)])) {
		return true
	}
	s.src.NoteAt(s.src.Line(), `what follows " # " is taken as a comment; if it is part of a name, put the name in quotes`)
	return true
}

// longestGroup keeps a line full of open brackets from taking quadratic time.
const longestGroup = 256

// groupEnd returns the length of what networkx writes without quotes: a vertex
// such as (0, 1), or the attributes {'weight': 1} that end a line. It returns 0 if
// the bracket that line begins with is not closed.
func groupEnd(line []byte) int {
	if line[0] == '{' {
		if len(line) > 1 && line[1] != '}' && line[1] != '\'' && line[1] != '"' {
			return 0
		}
		if end := bytes.LastIndexByte(line, '}'); end >= 0 {
			return end + 1
		}
		return len(line)
	}
	depth := 0
	for i, c := range line[:min(len(line), longestGroup)] {
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// cutQuoted reads up to the closing quote. A quote within is doubled, as RFC 4180
// has it, or follows a backslash, as in R's write.table.
func (s *Scanner) cutQuoted(row *Row, line []byte) (cell, rest []byte) {
	opened, backslashes := s.src.Line(), false
	for {
		i := bytes.IndexByte(line, '"')
		if i < 0 {
			if s.src.Line() == opened {
				*row = row.clone() // the next line overwrites this one
			}
			cell = append(append(cell, line...), '\n')
			var ok bool
			if line, ok = s.src.Next(); !ok || len(cell) > text.MaxLine {
				s.src.Fail(opened, "a quote opens here and is not closed; the file may be cut off")
				return nil, nil
			}
			continue
		}
		before, after := line[:i], line[i+1:]
		escaped := i > 0 && line[i-1] == '\\'
		doubled := len(after) > 0 && after[0] == '"'
		switch {
		case escaped && (backslashes || !doubled && !s.endsCell(after)):
			cell, line, backslashes = append(append(cell, before[:i-1]...), '"'), after, true
		case doubled:
			cell, line = append(append(cell, before...), '"'), after[1:]
		case !s.endsCell(after):
			s.src.Fail(opened, "%s follows a closing quote; a quote within a name must be doubled", text.Quote(after))
			return nil, nil
		case cell == nil:
			return before, s.skipSpace(after)
		default:
			return append(cell, before...), s.skipSpace(after)
		}
	}
}

func (s *Scanner) endsCell(after []byte) bool {
	rest := s.skipSpace(after)
	return len(rest) == 0 || rest[0] == s.separator || len(rest) < len(after) && (s.separator == ' ' || rest[0] == '#')
}
