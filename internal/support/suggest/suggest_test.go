package suggest_test

import (
	"strings"
	"testing"

	"github.com/twohop/twohop/internal/support/suggest"
)

func TestHint(t *testing.T) {
	choices := strings.Fields("verify solve --algorithm lemma-4.1 lemma-4.2 ea gsemo gsemo1 gsemo2 power-law hub x")
	for word, want := range map[string]string{
		"verfy":      `"verify"`,
		"slove":      `"solve"`,
		"--algoritm": `"--algorithm"`,
		"--algo":     `"--algorithm"`,
		"lemma4.1":   `"lemma-4.1"`,
		"lemma":      `"lemma-4.1" or "lemma-4.2"`,
		"GSEMO-2":    `"gsemo2"`,
		"gsemo3":     `"gsemo" or "gsemo1" or "gsemo2"`,
		"ae":         `"ea"`,
		"powerlaw":   `"power-law"`,
		"hbu":        `"hub"`,
		"annealing":  "",
		"y":          "",
		"":           "",
		"--":         "",
	} {
		if want != "" {
			want = "; did you mean " + want + "?"
		}
		if got := suggest.Hint(word, choices); got != want {
			t.Errorf("%q gives %q, want %q", word, got, want)
		}
	}
}

func TestUnknown(t *testing.T) {
	const want = `unknown engine "fats"; choose from fast, literal; did you mean "fast"?`
	if err := suggest.Unknown("engine", "fats", []string{"fast", "literal"}); err.Error() != want {
		t.Error(err)
	}
}
