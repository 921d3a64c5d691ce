// Package draw places a set of edges on a page, with the root on top. It gives
// coordinates only, and leaves markup and escaping to a template.
package draw

import (
	"fmt"
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// In pixels.
const margin, minWidth = 24, 110

// grid is wider where the edges bear their weights.
func grid(in *problem.Instance) (columnWidth, rowHeight int) {
	if in.TwoValued() {
		return 46, 50
	}
	return 62, 76
}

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
	// Weight stands at X and Y, unless the instance has only cheap and heavy edges.
	Weight string
	X, Y   int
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
	farRow := min(in.Hops(), in.N()) + 1
	l := layOut(in.N(), edges, farRow)
	p := picture(in, edges, marked, l)
	if _, rowHeight := grid(in); l.rows > farRow {
		p.FarTop = margin + farRow*rowHeight - rowHeight/2
	}
	return p
}

func picture(in *problem.Instance, edges []problem.Edge, marked []int, l *layout) Picture {
	columnWidth, rowHeight := grid(in)
	span := (l.columns - 1) * columnWidth
	p := Picture{Width: max(span+2*margin, minWidth), Height: (l.rows-1)*rowHeight + 2*margin}
	for v, row := range l.row {
		name := in.Name(v)
		label := []rune(name)
		if len(label) > 4 {
			label = append(label[:3], '…')
		}
		p.Vertices = append(p.Vertices, Vertex{
			X: (p.Width-span)/2 + int(math.Round(l.column[v]*float64(columnWidth))), Y: margin + row*rowHeight,
			Name: name, Label: string(label), Root: v == problem.Root, Marked: slices.Contains(marked, v),
		})
	}
	for _, e := range edges {
		u, v := p.Vertices[e.U], p.Vertices[e.V]
		edge := Edge{Path: fmt.Sprintf("M%d %dL%d %d", u.X, u.Y, v.X, v.Y), X: (u.X + v.X) / 2, Y: u.Y}
		if upper, lower := u, v; u.Y != v.Y { // siblings are further apart near their own end
			if u.Y > v.Y {
				upper, lower = v, u
			}
			edge.X, edge.Y = (upper.X+2*lower.X)/3, (upper.Y+2*lower.Y)/3
		}
		if apart := max(u.X-v.X, v.X-u.X); u.Y == v.Y && apart >= 2*columnWidth {
			// A straight line could run through the vertices between the two.
			sag := min(apart/2, rowHeight)
			edge.Y += sag / 2
			edge.Path = fmt.Sprintf("M%d %dQ%d %d %d %d", u.X, u.Y, (u.X+v.X)/2, u.Y+sag, v.X, v.Y)
			p.Height = max(p.Height, u.Y+sag/2+margin/3)
		}
		if in.TwoValued() {
			edge.Heavy = !in.Cheap(e.U, e.V)
		} else {
			edge.Heavy, edge.Weight = !in.Allowed(e.U, e.V), check.WeightText(in, e.U, e.V)
		}
		p.Edges = append(p.Edges, edge)
	}
	return p
}
