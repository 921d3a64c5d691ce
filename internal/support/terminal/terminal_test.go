package terminal_test

import (
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/terminal"
)

func TestOnlyATerminalIsColoured(t *testing.T) {
	if plain, red := terminal.Colours(new(strings.Builder)).Bad("no"), terminal.Palette(true).Bad("no"); plain != "no" || red != "\x1b[31mno\x1b[0m" {
		t.Errorf("got %q and %q", plain, red)
	}
}
