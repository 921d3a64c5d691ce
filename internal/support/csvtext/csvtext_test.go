package csvtext_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/internal/support/csvtext"
)

func TestEscape(t *testing.T) {
	for text, want := range map[string]string{
		"=Lee": "'=Lee", "+1": "'+1", "@x": "'@x", "-": "'-", "-1+1": "'-1+1", "\tx": "'\tx", " =x": "' =x", "'=x": "''=x",
		"": "", "Lee": "Lee", "a=b": "a=b", "-12": "-12", "'t Hooft": "'t Hooft",
	} {
		if got := csvtext.Escape(text); got != want {
			t.Errorf("Escape(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestUnescapeUndoesEscape(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOfN(rapid.RuneFrom([]rune("'=- 1a\n")), 0, 4, -1).Draw(t, "text")
		if back := csvtext.Unescape(csvtext.Escape(text)); back != text {
			t.Fatalf("%q comes back as %q", text, back)
		}
	})
}
