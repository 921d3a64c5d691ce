// Package suggest finds the name that a misspelt word was meant to be.
package suggest

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Unknown is the error for a word that is none of the choices, as in
//
//	unknown engine "fats"; choose from fast, literal; did you mean "fast"?
func Unknown(kind, word string, choices []string) error {
	return fmt.Errorf("unknown %s %q; choose from %s%s", kind, word, strings.Join(choices, ", "), Hint(word, choices))
}

// Hint returns the end of a message, `; did you mean "x"?`, or "" if no choice is
// near the word. Where several are equally near it names up to three.
func Hint(word string, choices []string) string {
	near := closest(word, choices)
	if len(near) == 0 {
		return ""
	}
	near = near[:min(len(near), 3)]
	for i, choice := range near {
		near[i] = strconv.Quote(choice)
	}
	return "; did you mean " + strings.Join(near, " or ") + "?"
}

// closest returns the choices that are the fewest slips away, if that is at most
// one in three letters. Failing that, it returns those that begin like the word.
func closest(word string, choices []string) (near []string) {
	typed := letters(word)
	if len(typed) == 0 {
		return nil
	}
	least := min(max(len(typed)/3, 1), 3)
	var begun []string
	for _, choice := range choices {
		meant := letters(choice)
		shared := min(len(typed), len(meant))
		if shared >= 3 && string(typed[:shared]) == string(meant[:shared]) {
			begun = append(begun, choice)
		}
		if max(len(typed), len(meant))-shared > least {
			continue
		}
		switch d := slips(typed, meant); {
		case d < least:
			least, near = d, []string{choice}
		case d == least && d < max(len(typed), len(meant)):
			near = append(near, choice)
		}
	}
	if len(near) == 0 {
		return begun
	}
	return near
}

// letters drops case and punctuation, so that "Lemma4.1" is "lemma-4.1".
func letters(word string) (kept []rune) {
	for _, r := range word {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			kept = append(kept, unicode.ToLower(r))
		}
	}
	return kept
}

// slips counts the letters to insert, delete, replace or swap with a neighbour: the
// restricted Damerau-Levenshtein distance.
func slips(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			default:
				d[i][j] = 1 + min(d[i-1][j], d[i][j-1], d[i-1][j-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[i][j] = min(d[i][j], 1+d[i-2][j-2])
				}
			}
		}
	}
	return d[len(a)][len(b)]
}
