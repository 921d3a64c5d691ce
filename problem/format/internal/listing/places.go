package listing

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Place records where the vertex of the given name lies. Z may be left out.
func (g *Graph) Place(line int, name string, coordinates ...[]byte) {
	var xyz [3]float64
	for i, word := range coordinates {
		if g.Metric.OnEarth() { // where "52,520" cannot be thousands
			word = bytes.Replace(word, []byte(","), []byte("."), 1)
		}
		var ok bool
		if xyz[i], ok = text.Number(word); !ok {
			g.src.Fail(line, "the coordinate %s of %s is not a plain number", text.Quote(word), text.Quote(name))
		}
		g.Exactly(line, word, 0) // a coordinate's further digits do no harm
	}
	if earlier, twice := g.places[name]; twice {
		g.src.Fail(line, "%s has a place on line %d too", text.Quote(name), earlier.line)
	}
	if g.places == nil {
		g.places = map[string]place{}
	}
	g.places[name] = place{problem.Place{X: xyz[0], Y: xyz[1], Z: xyz[2]}, line}
	g.CheckPlaces(line, len(g.places))
}

type place struct {
	problem.Place
	line int
}

// CheckPlaces refuses a number of places that is past the limit.
func (g *Graph) CheckPlaces(line, places int) {
	if places > problem.MaxPlacesN+1 {
		g.src.Fail(line, "more points than the limit of %d besides the root", problem.MaxPlacesN)
	}
}

// placed returns the instance of the places. Where the options ask for another one,
// it lists the distances as edges, and returns nil.
func (g *Graph) placed(names []string) *problem.Instance {
	o := g.Options
	switch {
	case g.listed > 0 && (o.NewRoot || o.Unweighted || o.CheapUpTo != nil):
	case o.Unweighted:
		g.src.Fail(0, "the file gives coordinates and lists no edge, so --unweighted cannot apply; leave it out, or pass --cheap-up-to X to make near points' edges cheap")
	case o.CheapUpTo != nil:
		g.listDistances(names, *o.CheapUpTo)
		g.dropMissing()
	case o.NewRoot && o.Missing == "":
		g.src.Fail(0, "a new root has no coordinates; %s, or pass --cheap-up-to X to make near points' edges cheap", newRootAdvice)
	case o.NewRoot:
		if g.checkMatrixSize(len(names)) {
			g.listDistances(names, math.Inf(1))
		}
	default:
		in := g.fromPlaces(names)
		for e, weight := range g.edges() {
			if in == nil {
				break
			}
			if distance := in.Amount(in.Weight(int(e.u), int(e.v))); decimalOf(weight) != decimalOf(distance.Float64()) {
				g.src.Fail(int(e.line), "the pair %s, %s weighs %s here and %v by its places in the marks", text.Quote(names[e.u]), text.Quote(names[e.v]), Spell(weight), distance)
			}
		}
		g.dropMissing()
		return in
	}
	return nil
}

func (g *Graph) fromPlaces(names []string) *problem.Instance {
	places, farthest := make([]problem.Place, len(names)), place{}
	metric, decimals := g.Metric, g.Decimals
	if g.Mark != nil && g.Mark.metric != "" {
		metric, decimals = problem.Metric(g.Mark.metric), int(g.Mark.decimals)
	}
	size := func(p place) float64 { return max(math.Abs(p.X), math.Abs(p.Y), math.Abs(p.Z)) }
	for v, name := range names {
		p, ok := g.places[name]
		switch places[v] = p.Place; {
		case !ok:
			g.src.Fail(0, "the vertex %s has no coordinates; the file may be cut off", text.Quote(name))
		case metric == problem.GreatCircle && (math.Abs(p.X) > 90 || math.Abs(p.Y) > 360) && (g.Mark == nil || math.Abs(p.X) > 90):
			g.src.Fail(p.line, "latitude %s and longitude %s are no place on the Earth, in degrees", Spell(p.X), Spell(p.Y))
		case size(p) > size(farthest):
			farthest = p
		}
	}
	if len(g.places) > len(names) {
		g.src.Fail(0, "the file has %d places and only %d vertices; it may be cut off", len(g.places), len(names))
	}
	for g.src.OK() {
		in, err := problem.FromPlaces(places, metric, decimals)
		switch {
		case err == nil && g.Mark == nil && decimals > 0:
			g.src.NoteAt(0, "distances are rounded to %d decimal places", decimals)
			fallthrough
		case err == nil:
			return in
		case g.Mark != nil:
			g.src.Fail(g.markLine, "%v", err)
		case decimals == 0:
			g.src.Fail(farthest.line, "%v", err)
		}
		decimals-- // with fewer, no sum may overflow
	}
	return nil
}

// listDistances lists the pairs of places that are at most reach apart.
func (g *Graph) listDistances(names []string, reach float64) {
	first := 0
	if g.Options.NewRoot {
		first = 1
	}
	in := g.fromPlaces(names[first:])
	if in == nil {
		return
	}
	g.Declare(0, 0) // a header did not count these
	places, byX := in.Places(), make([]int, in.N()+1)
	for v := range byX {
		byX[v] = v
	}
	slices.SortFunc(byX, func(u, v int) int { return cmp.Compare(places[u].X, places[v].X) })
	for i, u := range byX {
		for _, v := range byX[i+1:] {
			// No metric makes a distance less than a quarter of this difference, less 2.
			if places[v].X-places[u].X > 4*reach+8 || !g.src.OK() {
				break
			}
			if distance := in.Amount(in.Weight(u, v)).Float64(); distance <= reach {
				g.Add(0, Vertex(first+min(u, v)), Vertex(first+max(u, v)), distance)
			}
		}
	}
}
