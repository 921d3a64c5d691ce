package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// A user's module cannot import internal packages.
func TestTheExampleRunsFromAnotherModule(t *testing.T) {
	if testing.Short() {
		t.Skip("runs the go command")
	}
	const module = "github.com/twohop/twohop"
	checkout, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	read := func(path string) string {
		text, err := os.ReadFile(filepath.Join(checkout, path))
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	source := read("examples/contender/main.go")
	if lines := strings.Count(source, "\n"); lines > 40 {
		t.Errorf("the example has %d lines, want at most 40", lines)
	}
	// Keeping the checkout's requirements spares the test the network.
	goMod := strings.Replace(read("go.mod"), module, "example.com/mine", 1) +
		"require " + module + " v0.0.0\nreplace " + module + " => " + strconv.Quote(checkout) + "\n"
	dir := t.TempDir()
	for name, text := range map[string]string{"go.mod": goMod, "go.sum": read("go.sum"), "main.go": source} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.CommandContext(t.Context(), "go", "run", ".")
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOWORK=off")
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, want := range []string{`hub +8 +ea +20 +100%`, `hub +8 +\(4\+8\) EA +20 +100%`, `hub +\(4\+8\) EA +4 to 8 .* none`} {
		if !regexp.MustCompile(want).Match(output) {
			t.Errorf("no match for %s in:\n%s", want, output)
		}
	}
}
