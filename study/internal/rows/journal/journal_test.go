package journal_test

import (
	"bytes"
	"os"
	"slices"
	"testing"

	"github.com/twohop/twohop/study/internal/rows/journal"
)

var lines = []string{"header", "a 12", "b 345"}

// written returns the path and the content of a journal of lines.
func written(t *testing.T) (string, []byte) {
	t.Helper()
	dir := t.TempDir()
	w := journal.NewWriter(dir, lines[0])
	for _, line := range lines[1:] {
		if err := w.Append(journal.Seal([]byte(line))); err != nil {
			t.Fatal(err)
		}
	}
	paths, err := journal.List(dir)
	if closed := w.Close(); closed != nil || err != nil || len(paths) != 1 {
		t.Fatal(closed, err, paths)
	}
	content, err := os.ReadFile(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	return paths[0], content
}

func read(t *testing.T, path string, content []byte) (got []string, damaged int) {
	t.Helper()
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	damaged, err := journal.Read(path, func(_ int, text string) error {
		got = append(got, text)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return got, damaged
}

func TestACutAtAnyByteLeavesTheWholeLines(t *testing.T) {
	path, content := written(t)
	for size := range len(content) + 1 {
		want := lines[:bytes.Count(content[:size], []byte("\n"))]
		if got, damaged := read(t, path, content[:size]); !slices.Equal(got, want) || damaged != 0 {
			t.Errorf("cut at %d: got %q and %d damaged, want %q", size, got, damaged, want)
		}
	}
}

func TestAChangedByteNeverGivesAWrongLine(t *testing.T) {
	path, content := written(t)
	for i := range len(content) - 1 {
		changed := slices.Clone(content)
		changed[i] ^= 1
		got, damaged := read(t, path, changed)
		if damaged == 0 || len(got) == len(lines) || slices.ContainsFunc(got, func(line string) bool { return !slices.Contains(lines, line) }) {
			t.Errorf("byte %d changed: got %q and %d damaged", i, got, damaged)
		}
	}
}

func TestWindowsLineEndings(t *testing.T) {
	path, content := written(t)
	if got, _ := read(t, path, bytes.ReplaceAll(content, []byte("\n"), []byte("\r\n"))); !slices.Equal(got, lines) {
		t.Errorf("got %q", got)
	}
}
