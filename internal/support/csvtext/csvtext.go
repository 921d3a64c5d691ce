// Package csvtext keeps text in a CSV cell from becoming a formula when a
// spreadsheet opens the file.
package csvtext

import "strings"

// Escape puts an apostrophe before text that a spreadsheet would evaluate. It
// does not quote: that is the CSV writer's job.
func Escape(text string) string {
	if formulaLike(text) {
		return "'" + text
	}
	return text
}

// Unescape is the inverse of [Escape]. It leaves any other apostrophe alone.
func Unescape(cell string) string {
	if text, ok := strings.CutPrefix(cell, "'"); ok && formulaLike(text) {
		return text
	}
	return cell
}

// formulaLike looks past apostrophes, so that "'=x" and "=x" stay apart, and past
// spaces, which a spreadsheet may trim. A negative whole number is harmless.
func formulaLike(text string) bool {
	text = strings.TrimLeft(text, "' ")
	if len(text) > 1 && text[0] == '-' && strings.Trim(text[1:], "0123456789") == "" {
		return false
	}
	return text != "" && strings.ContainsRune("=+-@\t\r\n", rune(text[0]))
}
