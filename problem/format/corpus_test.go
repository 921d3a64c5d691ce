package format_test

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem/format"
)

// The corpus's INDEX.tsv gives each file's true counts of vertices and edges.
func TestCorpus(t *testing.T) {
	dir := os.Getenv("TWOHOP_CORPUS")
	if dir == "" {
		t.Skip("TWOHOP_CORPUS is not set")
	}
	index, err := os.ReadFile(filepath.Join(dir, "INDEX.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	files := 0
	for line := range strings.Lines(string(index)) {
		cells := strings.Split(line, "\t")
		if !strings.HasPrefix(cells[0], "formats/") && !strings.HasSuffix(cells[0], ".gr") {
			continue
		}
		files++
		path := filepath.Join(dir, cells[0])
		vertices, edges, err := countAll(path, newRoot)
		// With counts or distances, an option must say what a new root is joined by.
		if slices.Contains([]string{".tsp", ".csv"}, filepath.Ext(path)) {
			if err == nil || !strings.Contains(err.Error(), "--cheap-up-to") {
				t.Errorf("%s: its weights give %v", cells[0], err)
			}
			vertices, edges, err = countAll(path, format.Options{NewRoot: true, Unweighted: true})
		}
		if err != nil || vertices != cells[1] || edges != cells[2] {
			t.Errorf("%s: %s vertices, %s edges and error %v, want %s and %s", cells[0], vertices, edges, err, cells[1], cells[2])
		}
	}
	if files == 0 {
		t.Error("the index lists no graph")
	}
}

// countAll gives the counts of a file's graphs, joined by commas.
func countAll(path string, o format.Options) (vertices, edges string, err error) {
	f, err := os.Open(path)
	if err != nil {
		return "", "", err
	}
	defer func() { _ = f.Close() }()
	var ns, ms []string
	for in, err := range format.ReadAll(f, "f", o) {
		if err != nil {
			return "", "", err
		}
		ns, ms = append(ns, strconv.Itoa(in.N())), append(ms, strconv.Itoa(in.NumCheap()))
	}
	return strings.Join(ns, ","), strings.Join(ms, ","), nil
}
