package format

import (
	"bytes"
	"cmp"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// A dotScanner cuts DOT into tokens.
type dotScanner struct {
	*reader
	src   []byte // what follows the token
	line  int    // where src begins
	token dotToken
	marks []table.Comment
}

type dotToken struct {
	sign string // a sign, a keyword in lower case, dotName or dotEnd
	name string
	line int
}

const (
	dotName = "a name"
	dotEnd  = "the end"
)

var dotKeywords = []string{"node", "edge", "graph", "digraph", "subgraph", "strict"}

// accept moves past the token if it has the given sign.
func (s *dotScanner) accept(sign string) bool {
	if s.token.sign != sign {
		return false
	}
	s.scan()
	return true
}

// expect is accept for a token that must come. It returns the token's name.
func (s *dotScanner) expect(sign string) string {
	t := s.token
	switch {
	case s.accept(sign):
	case t.sign == dotEnd:
		s.CutOff("a { or a [ is not closed")
	default:
		s.Fail(t.line, "bad DOT: want %s, not %s", sign, text.Quote(cmp.Or(t.name, t.sign)))
		s.scan()
	}
	return t.name
}

// scan moves to the next token. After a fault that is the end.
func (s *dotScanner) scan() {
	for n := dotSpace(s.src); n > 0; n = dotSpace(s.src) {
		if comment := bytes.TrimLeft(s.src[:n], "#/"); len(comment) < n && listing.IsMark(comment) {
			s.marks = append(s.marks, table.Comment{Line: s.line, Text: comment})
		}
		s.advance(n)
	}
	src, n := s.src, 1
	s.token = dotToken{sign: dotName, line: s.line}
	switch {
	case len(src) == 0 || !s.OK():
		s.token.sign, n = dotEnd, 0
	case bytes.HasPrefix(src, []byte("/*")):
		s.CutOff("the comment that opens on line %d is not closed", s.line)
	case src[0] == '"' || src[0] == '<':
		if s.token.name, n = cutDOTString(src); n == 0 {
			s.CutOff("the string that opens on line %d is not closed", s.line)
		}
	case bytes.HasPrefix(src, []byte("--")) || bytes.HasPrefix(src, []byte("->")):
		s.token.sign, n = string(src[:2]), 2
	case isDOTWord(src[0]) || src[0] == '-':
		for n < len(src) && isDOTWord(src[n]) {
			n++
		}
		s.word(src[:n])
	default:
		s.token.sign = string(src[:1])
	}
	s.advance(n)
}

func (s *dotScanner) advance(n int) {
	s.line += bytes.Count(s.src[:n], []byte("\n"))
	s.src = s.src[n:]
}

// dotSpace returns the length of the spaces, or of the closed comment, that src
// begins with.
func dotSpace(src []byte) int {
	if bytes.HasPrefix(src, []byte("#")) || bytes.HasPrefix(src, []byte("//")) {
		comment, _, _ := bytes.Cut(src, []byte("\n"))
		return len(comment)
	}
	if bytes.HasPrefix(src, []byte("/*")) {
		if end := bytes.Index(src[2:], []byte("*/")); end >= 0 {
			return end + len("/**/")
		}
	}
	return len(src) - len(bytes.TrimLeft(src, " \t\v\f\n"))
}

func skipDOTSpace(src []byte) []byte {
	for n := dotSpace(src); n > 0; n = dotSpace(src) {
		src = src[n:]
	}
	return src
}

func isDOTWord(c byte) bool {
	return c >= 0x80 || c == '_' || c == '.' || c-'0' <= 9 || (c|' ')-'a' < 26
}

// word refuses "2a" and "a.b", which Graphviz warns of and takes for two names.
func (s *dotScanner) word(word []byte) {
	numeral := len(bytes.Trim(word, "-.0123456789")) == 0 && text.IsNumber(word) && !bytes.ContainsAny(word, "eE")
	if !numeral && (word[0] == '-' || word[0]-'0' <= 9 || bytes.ContainsRune(word, '.')) {
		s.Fail(s.line, "%s must be in quotes", text.Quote(word))
	}
	s.token.name = string(word)
	for _, keyword := range dotKeywords {
		if len(word) == len(keyword) && strings.EqualFold(s.token.name, keyword) {
			s.token.sign = keyword
		}
	}
}

// cutDOTString reads <…>, or "…" + "…", and returns its length, or 0 if it is
// not closed. Only \" and a backslash before a line end are escapes.
func cutDOTString(src []byte) (string, int) {
	if src[0] == '<' {
		depth := 0
		for i, c := range src {
			switch c {
			case '<':
				depth++
			case '>':
				if depth--; depth == 0 {
					return string(src[1:i]), i + 1
				}
			}
		}
		return "", 0
	}
	var name []byte
	for i := 1; i < len(src); i++ {
		switch c := src[i]; {
		case c == '"':
			rest, joined := bytes.CutPrefix(skipDOTSpace(src[i+1:]), []byte("+"))
			if rest = skipDOTSpace(rest); !joined || len(rest) == 0 || rest[0] != '"' {
				return string(name), i + 1
			}
			i = len(src) - len(rest)
		case c == '\\' && i+1 < len(src):
			if i++; src[i] == '"' {
				name = append(name, '"')
			} else if src[i] != '\n' {
				name = append(name, c, src[i])
			}
		default:
			name = append(name, c)
		}
	}
	return "", 0
}
