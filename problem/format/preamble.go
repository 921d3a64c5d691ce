package format

import (
	"fmt"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// readBanner takes in the comments that show a list's origin. KONECT's begin with
// "% sym", "% asym" or, for two sides, "% bip", and then perhaps "% EDGES LEFT RIGHT".
// Matrix Market's sizes may have become a comment.
func (r *listReader) readBanner() {
	origin := ""
	for _, c := range r.l.Preamble {
		words := strings.Fields(strings.ToLower(strings.TrimLeft(string(c.Text[:min(len(c.Text), 200)]), "%")))
		sizes := text.Counts(text.Words(nil, c.Text))
		switch {
		case len(words) > 0 && len(words) <= 3 && words[0] == "bip":
			r.NoteAt(c.Line, "the two sides number their vertices apart, and are called L1, L2, … and R1, R2, …")
			origin, r.twoSided, r.onlyEdges = words[0], true, true
		case len(words) > 0 && words[0] == "matrixmarket":
			origin = words[0]
			// Its sizes, unlike the counts of a list, are three numbers.
			r.onlyEdges = len(r.l.FirstCells()) == 2
		case len(words) == 2 && (words[0] == "sym" || words[0] == "asym"):
			r.onlyEdges = true
		case len(sizes) != 3:
		case origin == "matrixmarket" && sizes[0] == sizes[1] && r.g.CheckSize(c.Line, int64(sizes[0]), 0):
			r.g.Range(1, sizes[0])
			r.onlyEdges, origin = true, ""
		case origin == "bip" && r.g.CheckSize(c.Line, int64(sizes[1])+int64(sizes[2]), int64(sizes[0])):
			r.g.Declare(c.Line, sizes[0])
			for side, n := range sizes[1:] {
				for i := range n {
					r.g.Vertex(fmt.Appendf(nil, "%c%d", "LR"[side], i+1))
				}
			}
			origin = ""
		}
	}
}

// graphBelow begins a graph with what twohop, SNAP and KONECT say in the comments
// above a list.
func (r *reader) graphBelow(comments []table.Comment) *listing.Graph {
	g := r.newGraph()
	for _, c := range comments {
		g.ReadMark(c.Line, c.Text)
		switch w := text.Words(nil, c.Text); {
		case len(w) == 0:
		case string(w[0]) == "Directed", string(w[0]) == "asym":
			g.Mirrored = true
		case len(w) == 4 && string(w[0]) == "Nodes:" && string(w[2]) == "Edges:":
			vertices, _ := text.Count(w[1])
			if edges, ok := text.Count(w[3]); ok {
				g.Declare(c.Line, edges)
				g.CheckSize(c.Line, int64(vertices), int64(edges))
			}
		}
	}
	return g
}
