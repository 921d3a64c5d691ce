// Package shell writes the commands that repeat a result.
package shell

import (
	"strings"
	"unicode"
)

// Word quotes text for sh, unless it needs no quotes.
func Word(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_./", r)
	}) {
		return text
	}
	return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'"
}
