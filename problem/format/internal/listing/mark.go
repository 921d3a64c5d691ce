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
//	twohop/2 root="r" hops=3 decimals=1 edges=7 missing=never
//	twohop/2 root="r" hops=2 decimals=0 metric=euclidean
//	twohop/2 place "r" 1.5 4 0
//
// Version 1 is for the paper's problem. The default α is left out, so that a flag
// may still choose another. With decimals the weights are never taken as 1 and α.
type Mark struct {
	Root string
	// Alpha and Hops are 0 if the mark does not say.
	Alpha, Hops int64

	decimals, edges int64 // −1 if the mark does not say
	missing, metric string
}

const (
	markPrefix = "twohop/"
	// MarkWord begins a mark of version 1.
	MarkWord    = markPrefix + "1"
	generalWord = markPrefix + "2"
)

// TreeMark returns the text of the mark for a tree of the instance.
func TreeMark(in *problem.Instance) string {
	mark := " root=" + strconv.Quote(in.Name(problem.Root))
	if in.TwoValued() && in.Alpha() != problem.DefaultAlpha {
		mark += fmt.Sprintf(" alpha=%d", in.Alpha())
	}
	if in.Classic() {
		return MarkWord + mark
	}
	return fmt.Sprintf("%s%s hops=%d", generalWord, mark, in.Hops())
}

// MarkOf returns the text of the mark for a file that lists so many edges.
func MarkOf(in *problem.Instance, edges int) string {
	mark := TreeMark(in)
	if !in.TwoValued() {
		mark += fmt.Sprintf(" decimals=%d", in.Decimals())
	}
	switch {
	case in.Forbids():
		// Only the count shows that such a file is whole.
		return fmt.Sprintf("%s edges=%d missing=%s", mark, edges, Never)
	case in.Metric() != "":
		return mark + " metric=" + string(in.Metric())
	}
	return mark
}

// PlaceMark returns the text of the mark that says where v lies.
func PlaceMark(in *problem.Instance, v int) string {
	p := in.Places()[v]
	return fmt.Sprintf("%s place %q %s %s %s", generalWord, in.Name(v), Spell(p.X), Spell(p.Y), Spell(p.Z))
}

// IsMark reports whether the text of a comment is a mark, of any version.
func IsMark(comment []byte) bool {
	rest, ok := bytes.CutPrefix(bytes.TrimSpace(comment), []byte(markPrefix))
	n := digits(string(rest[:min(len(rest), 9)]))
	return ok && n > 0 && (bytes.HasPrefix(rest[n:], []byte(" root=")) || bytes.HasPrefix(rest, []byte(`2 place "`)))
}

// ReadMark takes in the text of a comment if that is a mark.
func (g *Graph) ReadMark(line int, comment []byte) {
	if !IsMark(comment) {
		return
	}
	whole := strings.TrimSpace(string(comment))
	version, rest, _ := strings.Cut(whole, " ")
	rest, isPlace := strings.CutPrefix(strings.TrimPrefix(rest, "root="), "place ")
	quoted, _ := strconv.QuotedPrefix(rest)
	name, err := strconv.Unquote(quoted)
	// A spreadsheet pads a comment with separators.
	words := strings.Fields(strings.TrimRight(rest[len(quoted):], ",;\t "))
	mark := Mark{Root: name, decimals: -1, edges: -1}
	switch {
	case version != MarkWord && version != generalWord:
		g.src.Fail(line, "the file is marked %s, and this version reads %s and %s", version, MarkWord, generalWord)
	case err == nil && isPlace && len(words) == 3:
		g.Place(line, name, []byte(words[0]), []byte(words[1]), []byte(words[2]))
	case err != nil || isPlace || !mark.parse(words, version == generalWord):
		g.src.Fail(line, `the mark %s is damaged; it should be like %s root="r" alpha=3, or %s root="r" hops=3`, text.Quote(whole), MarkWord, generalWord)
	case g.Mark != nil && *g.Mark != mark:
		g.src.Fail(line, "this mark contradicts the one on line %d", g.markLine)
	default:
		g.Mark, g.markLine = &mark, line
		if mark.edges >= 0 {
			g.Declare(line, int(mark.edges))
		}
	}
}

// parse takes in the words KEY=VALUE, and reports whether they are in order.
func (m *Mark) parse(words []string, general bool) bool {
	for _, word := range words {
		key, value, _ := strings.Cut(word, "=")
		n, err := strconv.ParseInt(value, 10, 64)
		switch {
		case key == "alpha" && n >= 2 && n <= problem.MaxAlpha:
			m.Alpha = n
		case !general:
			return false
		case key == "missing" && value == Never:
			m.missing = value
		case key == "metric":
			m.metric = value
		case err != nil || n < 0:
			return false
		case key == "hops":
			m.Hops = n
		case key == "edges":
			m.edges = n
		case key == "decimals" && n <= problem.MaxDecimals:
			m.decimals = n
		default:
			return false
		}
	}
	return general == (m.Hops > 0)
}
