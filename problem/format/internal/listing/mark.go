package listing

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A Mark carries, in a comment, what a format has no place for:
//
//	twohop/1 root="r" alpha=3
//
// The default α is left out, so that a flag may still choose another.
type Mark struct {
	Root  string
	Alpha int64 // 0 if the mark does not say
	line  int
}

const (
	markPrefix = "twohop/"
	// MarkWord begins a mark of this version.
	MarkWord = markPrefix + "1"
)

// MarkOf returns the text of the instance's mark.
func MarkOf(in *problem.Instance) string {
	mark := MarkWord + " root=" + strconv.Quote(in.Name(problem.Root))
	if in.Alpha() != problem.DefaultAlpha {
		mark += fmt.Sprintf(" alpha=%d", in.Alpha())
	}
	return mark
}

// IsMark reports whether the text of a comment is a mark, of any version.
func IsMark(comment []byte) bool {
	rest, ok := bytes.CutPrefix(bytes.TrimSpace(comment), []byte(markPrefix))
	n := digits(string(rest[:min(len(rest), 9)]))
	return ok && n > 0 && bytes.HasPrefix(rest[n:], []byte(" root="))
}

// ReadMark takes in the text of a comment if that is a mark.
func (g *Graph) ReadMark(line int, comment []byte) {
	if !IsMark(comment) {
		return
	}
	version, rest, _ := strings.Cut(strings.TrimSpace(string(comment)), " root=")
	if version != MarkWord {
		g.src.Fail(line, "the file is marked %s, and this version reads %s", version, MarkWord)
	}
	mark := &Mark{line: line}
	quoted, err := strconv.QuotedPrefix(rest)
	if err == nil {
		mark.Root, err = strconv.Unquote(quoted)
	}
	// A spreadsheet pads a comment with separators.
	if rest = strings.TrimRight(rest[len(quoted):], ",;\t "); err == nil && rest != "" {
		mark.Alpha, err = strconv.ParseInt(strings.TrimPrefix(strings.TrimSpace(rest), "alpha="), 10, 64)
	}
	switch {
	case err != nil || rest != "" && (mark.Alpha < 2 || mark.Alpha > problem.MaxAlpha):
		g.src.Fail(line, `the mark %s is damaged; it should be like %s root="r" alpha=3`, text.Quote(bytes.TrimSpace(comment)), MarkWord)
	case g.Mark != nil && (g.Mark.Root != mark.Root || g.Mark.Alpha != mark.Alpha):
		g.src.Fail(line, "this mark contradicts the one on line %d", g.Mark.line)
	}
	g.Mark = mark
}
