// Package words spells names and counts, for every stage of a study.
package words

import (
	"crypto/sha256"
	"encoding/hex"
	"strconv"
	"strings"
	"unicode"
)

// Printable replaces what a terminal would obey, or JSON and XML cannot hold.
func Printable(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsGraphic(r) {
			return r
		}
		return unicode.ReplacementChar
	}, name)
}

// Slug keeps as much of a name as is harmless in a path on every system, and in a
// shell. Different names may share a slug.
func Slug(name string) string {
	const maxLength = 40
	words := strings.FieldsFunc(name, func(r rune) bool {
		return r > unicode.MaxASCII || !unicode.IsLetter(r) && !unicode.IsDigit(r)
	})
	if len(words) == 0 {
		return "instance"
	}
	text := strings.Join(words, "_")
	return text[:min(len(text), maxLength)]
}

// Mapped returns f of each item, and never nil.
func Mapped[From, To any](items []From, f func(From) To) []To {
	all := make([]To, len(items))
	for i, item := range items {
		all[i] = f(item)
	}
	return all
}

// Joined spells each item, with the separator between them.
func Joined[T any](items []T, text func(T) string, separator string) string {
	return strings.Join(Mapped(items, text), separator)
}

// Exactly writes a count as the command line takes it, such as 2500 or 25e8.
func Exactly(count int64) string {
	text := strconv.FormatInt(count, 10)
	if digits := strings.TrimRight(text, "0"); len(text)-len(digits) > 4 {
		return digits + "e" + strconv.Itoa(len(text)-len(digits))
	}
	return text
}

// Contender names an algorithm with a mutation, which is empty for the paper's.
func Contender[Algorithm ~string](a Algorithm, mutation string) string {
	if mutation == "" {
		return string(a)
	}
	return string(a) + "/" + mutation
}

// Digest identifies a list of texts by 16 hexadecimal digits.
func Digest(parts ...string) string {
	sum := sha256.New()
	for _, part := range parts {
		sum.Write([]byte(strconv.Itoa(len(part)) + ":"))
		sum.Write([]byte(part))
	}
	return hex.EncodeToString(sum.Sum(nil)[:8])
}
