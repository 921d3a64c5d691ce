// Package terminal tells whether output goes to a person's screen, and colours it
// there.
package terminal

import (
	"io"
	"os"

	"golang.org/x/term"
)

// Is reports whether w is a terminal.
func Is(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// Width returns the columns of the terminal, or 80 if it does not tell.
func Width(f *os.File) int {
	if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
		return width
	}
	return 80
}

// A Palette colours text if it is true, and else leaves it as it is. Pad text
// before colouring it, since the codes take no room on the screen.
type Palette bool

// Colours returns the palette for w: none unless w is a terminal that can show
// them, and none if NO_COLOR is set (https://no-color.org).
func Colours(w io.Writer) Palette {
	return Palette(Is(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb")
}

// Good is green.
func (p Palette) Good(text string) string { return p.paint("32", text) }

// Bad is red.
func (p Palette) Bad(text string) string { return p.paint("31", text) }

// Warn is yellow.
func (p Palette) Warn(text string) string { return p.paint("33", text) }

// Bold is for headings.
func (p Palette) Bold(text string) string { return p.paint("1", text) }

func (p Palette) paint(code, text string) string {
	if !p || text == "" {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}
