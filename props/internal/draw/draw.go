// Package draw places a set of edges on a page, with the root on top. It gives
// coordinates only, and leaves markup and escaping to a template.
package draw

import (
	"fmt"
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
)

// The grid, in pixels.
const (
	columnWidth = 46
	rowHeight   = 50
	margin      = 24
	minWidth    = 110
)

// A Picture is ready to be written as SVG.
type Picture struct {
	Width, Height int
	// FarTop is where the band of vertices that are too far begins, or 0 if there is none.
	FarTop   int
	Edges    []Edge
	Vertices []Vertex
}

// FarHeight returns the height of the band that begins at FarTop.
func (p Picture) FarHeight() int { return p.Height - p.FarTop }

// An Edge is a line or an arc, as SVG path data.
type Edge struct {
	Path  string
	Heavy bool
}

// A Vertex is a labelled circle.
type Vertex struct {
	X, Y int
	// Label is as much of Name as fits.
	Name, Label  string
	Root, Marked bool
}

// Instance draws the cheap edges of an instance.
func Instance(in *problem.Instance) Picture {
	edges := slices.Collect(in.CheapEdges())
	return picture(in, edges, nil, layOut(in.N(), edges, 1))
}

// Point draws the given edges, with a band behind the vertices that are too far.
func Point(in *problem.Instance, edges []problem.Edge, marked []int) Picture {
	l := layOut(in.N(), edges, farRow)
	p := picture(in, edges, marked, l)
	if l.rows > farRow {
		p.FarTop = margin + farRow*rowHeight - rowHeight/2
	}
	return p
}

func picture(in *problem.Instance, edges []problem.Edge, marked []int, l *layout) Picture {
	span := (l.columns - 1) * columnWidth
	p := Picture{Width: max(span+2*margin, minWidth), Height: (l.rows-1)*rowHeight + 2*margin}
	for v, row := range l.row {
		name := in.Name(v)
		label := []rune(name)
		if len(label) > 4 {
			label = append(label[:3], '…')
		}
		p.Vertices = append(p.Vertices, Vertex{
			X: (p.Width-span)/2 + int(math.Round(l.column[v]*columnWidth)), Y: margin + row*rowHeight,
			Name: name, Label: string(label), Root: v == problem.Root, Marked: slices.Contains(marked, v),
		})
	}
	for _, e := range edges {
		u, v := p.Vertices[e.U], p.Vertices[e.V]
		path := fmt.Sprintf("M%d %dL%d %d", u.X, u.Y, v.X, v.Y)
		if apart := max(u.X-v.X, v.X-u.X); u.Y == v.Y && apart >= 2*columnWidth {
			// A straight line could run through the vertices between the two.
			sag := min(apart/2, rowHeight)
			path = fmt.Sprintf("M%d %dQ%d %d %d %d", u.X, u.Y, (u.X+v.X)/2, u.Y+sag, v.X, v.Y)
			p.Height = max(p.Height, u.Y+sag/2+margin/3)
		}
		p.Edges = append(p.Edges, Edge{path, !in.Cheap(e.U, e.V)})
	}
	return p
}

// farRow is the first row for vertices that are too far from the root.
const farRow = 3

// A layout puts each vertex in a row and a column.
type layout struct {
	row     []int
	column  []float64
	rows    int
	columns int

	neighbours, children [][]int
}

// layOut gives a vertex the row of its distance from the root. Each component that
// is cut off stands to the side, and starts in cutOffRow. A leaf of the search
// forest takes a column of its own, and a parent stands midway over its children.
func layOut(n int, edges []problem.Edge, cutOffRow int) *layout {
	l := &layout{
		row: slices.Repeat([]int{-1}, n+1), column: make([]float64, n+1),
		neighbours: make([][]int, n+1), children: make([][]int, n+1),
	}
	for _, e := range edges {
		l.neighbours[e.U] = append(l.neighbours[e.U], e.V)
		l.neighbours[e.V] = append(l.neighbours[e.V], e.U)
	}
	for top := range l.row {
		if l.row[top] >= 0 {
			continue
		}
		if l.row[top] = cutOffRow; top == problem.Root {
			l.row[top] = 0
		}
		l.search(top)
		if top != problem.Root || len(l.children[top]) > 0 {
			l.place(top)
		}
	}
	if len(l.children[problem.Root]) == 0 {
		l.column[problem.Root] = float64(l.columns-1) / 2
	}
	l.rows = slices.Max(l.row) + 1
	return l
}

func (l *layout) search(top int) {
	for queue := []int{top}; len(queue) > 0; queue = queue[1:] {
		u := queue[0]
		for _, v := range slices.Sorted(slices.Values(l.neighbours[u])) {
			if l.row[v] < 0 {
				l.row[v] = l.row[u] + 1
				l.children[u] = append(l.children[u], v)
				queue = append(queue, v)
			}
		}
	}
}

func (l *layout) place(v int) {
	children := l.children[v]
	if len(children) == 0 {
		l.column[v] = float64(l.columns)
		l.columns++
		return
	}
	for _, child := range children {
		l.place(child)
	}
	l.column[v] = (l.column[children[0]] + l.column[children[len(children)-1]]) / 2
}
