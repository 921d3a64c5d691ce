package table

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/twohop/twohop/problem/format/internal/listing"
)

// endNames are the pairs of column names that are plainly a header. A column may
// add a word such as "id" or "node" to its name; see [stem].
var endNames = [][2]string{
	{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"},
	{"source", "destination"}, {"source", "dest"}, {"origin", "destination"}, {"origin", "dest"},
	{"parent", "child"}, {"sender", "receiver"}, {"sender", "recipient"}, {"ego", "alter"},
	{"source", "sink"}, {"node", "neighbor"}, {"node", "neighbour"}, {"vertex", "neighbor"}, {"vertex", "neighbour"},
	{"quelle", "ziel"}, {"von", "nach"},
}

// likelyEndNames may as well be two vertices.
var likelyEndNames = [][2]string{{"u", "v"}, {"i", "j"}, {"start", "end"}, {"tail", "head"}, {"row", "col"}, {"left", "right"}}

// MarkColumn is the header of the column in which a CSV file carries its mark.
const MarkColumn = "twohop"

// stem makes "from" of "FromNodeId" and of "node_from".
func stem(name string) string {
	for _, word := range []string{"id", "name", "label", "node", "vertex"} {
		name = strings.TrimPrefix(strings.TrimSuffix(name, word), word)
	}
	return name
}

func foldAll(row *Row) []string {
	names := make([]string, len(row.Cells))
	for i, cell := range row.Cells {
		names[i] = listing.Fold(string(cell))
	}
	return names
}

func findPair(names []string, pairs [][2]string) (u, v int, ok bool) {
	for _, pair := range pairs {
		if u, v = slices.Index(names, pair[0]), slices.Index(names, pair[1]); u >= 0 && v >= 0 {
			return u, v, true
		}
	}
	return 0, 0, false
}

// plainEnds finds the columns of an edge's ends in a row that is plainly a header.
func plainEnds(row *Row) (u, v int, ok bool) {
	names := foldAll(row)
	if u, v, ok = findPair(names, endNames); ok {
		return u, v, true
	}
	for i := range names {
		names[i] = stem(names[i])
	}
	return findPair(names, endNames)
}

// likelyEnds finds columns such as "u" and "v", or "node1" and "node2". It also
// returns a test for the names that would show these to be vertices after all.
func likelyEnds(row *Row) (u, v int, akin func([]byte) bool) {
	const widest = 64
	names := foldAll(row)
	if u, v, ok := findPair(names, likelyEndNames); ok {
		return u, v, func(cell []byte) bool {
			name := listing.Fold(string(cell))
			return len(name) == 1 && len(names[u]) == 1 && (name[0] == names[u][0]-1 || name[0] == names[v][0]+1)
		}
	}
	for u, name := range names[:min(len(names), widest)] {
		for _, endings := range []string{"12", "ab"} {
			common, ok := strings.CutSuffix(name, endings[:1])
			if v := slices.Index(names, common+endings[1:]); ok && v >= 0 && strings.ContainsFunc(common, unicode.IsLetter) {
				// The case matters: R heads a list of v7 and v8 with V1 and V2.
				prefix := row.Cells[u][:len(row.Cells[u])-1]
				return u, v, func(cell []byte) bool { return bytes.HasPrefix(cell, prefix) && len(cell) <= len(prefix)+3 }
			}
		}
	}
	return 0, 0, nil
}
