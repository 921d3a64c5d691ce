package listing

import (
	"cmp"

	"github.com/twohop/twohop/problem"
)

// In a matrix of 0, 1 and α an entry of 0 is no edge. Among other weights it is a
// weight. Which holds is known only at the end, so until then the zeros are kept
// in runs, which take no more room than the other entries.

type zeros struct {
	runs []zeroRun
	line int // of the first
	// above and below say on which sides of the diagonal the other entries are.
	above, below bool
}

// A zeroRun is the entries from u, first to u, last.
type zeroRun struct{ u, first, last Vertex }

// Entry lists the entry in row u and column v of a matrix.
func (g *Graph) Entry(line int, u, v Vertex, x float64) {
	if x == 0 {
		g.Zeros(line, u, v, v)
		return
	}
	g.zeros.above, g.zeros.below = g.zeros.above || u < v, g.zeros.below || u > v
	g.Add(line, u, v, x)
}

// Zeros is [Graph.Entry] for entries of 0 in the columns first to last, if any.
func (g *Graph) Zeros(line int, u, first, last Vertex) {
	z := &g.zeros
	if first > last || first == u && last == u {
		return
	}
	z.line = cmp.Or(z.line, line)
	if end := len(z.runs) - 1; end >= 0 && z.runs[end].u == u && z.runs[end].last == first-1 {
		z.runs[end].last = last
	} else if max(u, last) <= problem.MaxMatrixN+1 {
		z.runs = append(z.runs, zeroRun{u, first, last})
	}
}

// settleZeros makes edges of the zeros if the weights are the file's own.
func (g *Graph) settleZeros(w weighing) {
	z := g.zeros
	if g.zeros.runs = nil; w.own == "" {
		if z.line != 0 && (g.Distances || w.alpha != 0 || g.Options.CheapUpTo != nil) {
			g.src.NoteAt(z.line, "an entry of 0 is taken as no edge, not as a short one")
		}
		return
	}
	before := g.listed
	for _, run := range z.runs {
		for v := run.first; v <= run.last; v++ {
			// A triangle may be filled up with zeros.
			if run.u < v && z.above || run.u > v && z.below {
				g.Add(0, run.u, v, 0)
			}
		}
	}
	if g.listed > before && !g.Distances {
		g.src.NoteAt(0, "an entry of 0 is taken as a weight; if it means that there is no edge, write inf in its place, and pass --missing never")
	}
}
