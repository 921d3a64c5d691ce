package external

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestParseNamed(t *testing.T) {
	for text, want := range map[string]string{
		`mine=python3  ea.py --rate=2`:      `"mine" ["python3" "ea.py" "--rate=2"]`,
		`my ea = sh -c 'a | "b"' "" x"y z"`: `"my ea" ["sh" "-c" "a | \"b\"" "" "xy z"]`,
		`a=b c\ d "\"\n" '\' $HOME ~`:       `"a" ["b" "c d" "\"\\n" "\\" "$HOME" "~"]`,
		`a=b \`:                             "ends in a backslash",
		`python3 ea.py`:                     "is not NAME=COMMAND",
		`=python3`:                          "is not NAME=COMMAND",
		`a= `:                               "is empty",
		`a=b 'c`:                            "is not closed",
		`a=b 2>log`:                         "no shell is used",
	} {
		if os.PathSeparator == '\\' && strings.Contains(text, `\`) {
			continue
		}
		name, command, err := ParseNamed(text)
		if got := fmt.Sprintf("%q %q %v", name, command, err); !strings.Contains(got, want) {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
