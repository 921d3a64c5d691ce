package draw

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
)

func TestRowsAreDistancesAndNoVerticesOverlap(t *testing.T) {
	instances, err := family.Every(5, 2)
	if err != nil {
		t.Fatal(err)
	}
	for in := range instances {
		edges := slices.Collect(in.CheapEdges())
		x, err := problem.NewEdgeSet(in.N(), edges...)
		if err != nil {
			t.Fatal(err)
		}
		p := Point(in, edges, nil)
		columnWidth, rowHeight := grid(in)
		for v, distance := range x.Distances() {
			at := p.Vertices[v]
			if inBand := p.FarTop > 0 && at.Y > p.FarTop; inBand != (distance > 2) || distance <= in.N() && at.Y != margin+distance*rowHeight {
				t.Fatalf("%v: vertex %d, at distance %d, is drawn at height %d", x, v, distance, at.Y)
			}
			overlaps := func(u Vertex) bool { return u.Y == at.Y && max(u.X-at.X, at.X-u.X) < columnWidth }
			if at.X < margin || at.X > p.Width-margin || at.Y > p.Height-margin || slices.ContainsFunc(p.Vertices[:v], overlaps) {
				t.Fatalf("%v: vertex %d is off the picture or on another", x, v)
			}
		}
	}
}
