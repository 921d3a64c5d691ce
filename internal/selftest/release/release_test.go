package release

import (
	"bytes"
	"encoding/csv"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

var (
	record   = flag.String("record", "", "fill in the recordings from this released `binary`")
	emulator = flag.String("arm64", "", "build for arm64, and run under this `emulator`")
)

// A recording is a txtar archive, played in an empty folder. An entry called
// "$ ARGUMENTS" runs twohop and holds what it printed, one called "< FILE" holds what
// it wrote, and any other is a file to begin with.
func TestReleasedOutputsKeepTheirValues(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the command")
	}
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no recordings: %v", err)
	}
	twohop := command(t)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			archive, err := txtar.ParseFile(path)
			check(t, err)
			dir := t.TempDir()
			for i, entry := range archive.Files {
				got := play(t, twohop, dir, entry)
				if *record != "" {
					archive.Files[i].Data = got
				} else if err := keeps(entry.Name, entry.Data, got); err != nil {
					t.Errorf("%s\n%v", entry.Name, err)
				}
			}
			if *record != "" {
				check(t, os.WriteFile(path, txtar.Format(archive), 0o600))
			}
		})
	}
}

// command returns the words that start twohop.
func command(t *testing.T) []string {
	if *record != "" {
		return []string{*record}
	}
	words := []string{filepath.Join(t.TempDir(), "twohop.exe")}
	build := exec.CommandContext(t.Context(), "go", "build", "-o", words[0], "../../../cmd/twohop")
	if *emulator != "" {
		build.Env, words = append(os.Environ(), "GOARCH=arm64"), append([]string{*emulator}, words...)
	}
	if output, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return words
}

func play(t *testing.T, twohop []string, dir string, entry txtar.File) []byte {
	switch kind, rest, _ := strings.Cut(entry.Name, " "); kind {
	case "$":
		words := csv.NewReader(strings.NewReader(rest)) // for its quotes
		words.Comma = ' '
		args, err := words.Read()
		check(t, err)
		var stderr bytes.Buffer
		cmd := exec.CommandContext(t.Context(), twohop[0], twohop[1:]...)
		cmd.Args, cmd.Dir, cmd.Stderr = append(cmd.Args, args...), dir, &stderr
		stdout, err := cmd.Output()
		if err != nil {
			t.Fatalf("%s: %v\n%s", entry.Name, err, &stderr)
		}
		return stdout
	case "<":
		content, err := os.ReadFile(filepath.Join(dir, rest))
		check(t, err)
		return content
	}
	check(t, txtar.Write(&txtar.Archive{Files: []txtar.File{entry}}, dir))
	return entry.Data
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
