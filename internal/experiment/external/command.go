package external

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode"
)

// ParseNamed splits NAME=COMMAND, and the command into its words. Quotes and
// backslashes work as in sh, but nothing is expanded.
func ParseNamed(text string) (name string, command []string, err error) {
	name, rest, found := strings.Cut(text, "=")
	if name = strings.TrimSpace(name); !found || name == "" {
		return "", nil, fmt.Errorf("%q is not NAME=COMMAND, such as mine='python3 ea.py'", text)
	}
	if command, err = split(rest); err != nil {
		return "", nil, fmt.Errorf("the command of %q: %w", name, err)
	}
	return name, command, nil
}

func split(text string) (words []string, err error) {
	var word strings.Builder
	var quote rune
	begun, escaped := false, false
	for _, r := range text {
		switch {
		case escaped:
			if quote == '"' && !strings.ContainsRune("\"\\$`", r) {
				word.WriteByte('\\')
			}
			word.WriteRune(r)
			escaped = false
		case r == '\\' && quote != '\'' && os.PathSeparator != '\\':
			begun, escaped = true, true
		case quote != 0 && r == quote:
			quote = 0
		case quote != 0:
			word.WriteRune(r)
		case r == '\'' || r == '"':
			begun, quote = true, r
		case strings.ContainsRune("|&;<>", r):
			return nil, fmt.Errorf("no shell is used, so %c has no effect; quote it, or write sh -c '...'", r)
		case !unicode.IsSpace(r):
			begun = true
			word.WriteRune(r)
		case begun:
			words, begun = append(words, word.String()), false
			word.Reset()
		}
	}
	if begun {
		words = append(words, word.String())
	}
	switch {
	case quote != 0:
		return nil, fmt.Errorf("the quote %c is not closed", quote)
	case escaped:
		return nil, errors.New("it ends in a backslash")
	case len(words) == 0 || words[0] == "":
		return nil, errors.New("it is empty")
	}
	return words, nil
}
