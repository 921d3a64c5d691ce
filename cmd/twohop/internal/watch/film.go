package watch

import (
	"encoding/json"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A film is the data that the page's script reads. Its keys are short where they
// repeat, and a number that may exceed 2^53 is a string.
type film struct {
	Algorithm solver.Algorithm `json:"algorithm"`
	N         int              `json:"n"`
	Hops      int              `json:"hops"`
	TwoValued bool             `json:"twoValued"`
	Bound     string           `json:"bound"`
	Optimal   bool             `json:"optimal"`
	// Evaluations is where the run ended, which may be long after its last change.
	Evaluations int64 `json:"evaluations,string"`

	Names   map[int]string `json:"names"`
	Places  [][2]float64   `json:"places,omitempty"`
	OnEarth bool           `json:"onEarth,omitempty"`
	// Weights has each edge that can be drawn, by its bit. A forbidden one has "".
	Weights map[int]string `json:"weights"`
	Members []filmMember   `json:"members"`
	Frames  []filmFrame    `json:"frames"`
}

// A filmMember is known by its place in the list, counted from 1.
type filmMember struct {
	Fitness  string `json:"f"`
	Penalty  int64  `json:"p,omitempty"` // in the objective that has the cost
	Cost     string `json:"c"`
	Edges    int    `json:"e"`
	TooFar   int    `json:"far,omitempty"`
	Feasible bool   `json:"ok,omitempty"`
	// A member that is drawn has the edges of Base, with those of Flips flipped.
	Drawn  bool  `json:"drawn,omitempty"`
	Base   int   `json:"base,omitempty"`
	Flips  []int `json:"flips,omitempty"`
	Repair []int `json:"vd,omitempty"`
}

type filmFrame struct {
	Number      int64 `json:"i"`
	Evaluations int64 `json:"t,string,omitempty"`
	Neutral     bool  `json:"tie,omitempty"`
	Parent      int   `json:"x,omitempty"`
	Offspring   int   `json:"y"`
	// The population is that of the frame before, with the offspring and In, and
	// without Out.
	In        []int            `json:"in,omitempty"`
	Out       []int            `json:"out,omitempty"`
	Operation solver.Operation `json:"op,omitempty"`
	Vertices  []int            `json:"on,omitempty"`
}

type cutter struct {
	film
	in     *problem.Instance
	ids    map[*Member]int
	seated map[solver.Score]*Member // the latest to be drawn with each first objective
	alike  map[likeness]int         // members that are not drawn differ only in their numbers
}

type likeness struct {
	solver.Vector
	Measures
}

// film lists the frames, and the members that appear in them. Unless all are to be
// drawn, it draws only the last population.
func (r *Recording) film(about About, drawAll bool) ([]byte, error) {
	w, in := r.watcher, r.watcher.in
	c := cutter{in: in, ids: map[*Member]int{}, seated: map[solver.Score]*Member{}, alike: map[likeness]int{}, film: film{
		Algorithm: w.algorithm, N: in.N(), Hops: in.Hops(), TwoValued: in.TwoValued(),
		Bound: in.Amount(about.LowerBound).String(), Optimal: about.Optimal, Evaluations: about.Evaluations,
		Names: map[int]string{}, Weights: map[int]string{},
	}}
	if w.drawable() {
		c.describeInstance()
		if !drawAll {
			for _, m := range r.latest.Population {
				c.id(m, nil, true)
			}
		}
	}
	draw := drawAll && w.drawable()
	before := map[int]bool{}
	for _, f := range r.frames {
		next := filmFrame{Number: f.Number, Evaluations: f.Evaluations, Neutral: f.Kind == Neutral, Operation: f.move.Operation, Vertices: movedVertices(f.move)}
		next.Parent = c.id(f.Parent, nil, draw)
		next.Offspring = c.id(f.Offspring, f.Parent, draw)
		now := make(map[int]bool, len(f.Population))
		for _, m := range f.Population {
			id := c.id(m, nil, draw)
			if now[id] = true; !before[id] && id != next.Offspring {
				next.In = append(next.In, id)
			}
		}
		for id := range before {
			if !now[id] {
				next.Out = append(next.Out, id)
			}
		}
		slices.Sort(next.Out)
		for _, v := range next.Vertices {
			c.Names[v] = shortened(in.Name(v))
		}
		c.Frames, before = append(c.Frames, next), now
	}
	return json.Marshal(c.film) // which escapes <, > and &, and so cannot end the script
}

func (c *cutter) describeInstance() {
	for v := range c.in.N() + 1 {
		c.Names[v] = shortened(c.in.Name(v))
	}
	for e := range c.in.CheapEdges() {
		c.bit(e)
	}
	c.Places = each(c.in.Places(), func(p problem.Place) [2]float64 { return [2]float64{p.X, p.Y} })
	c.OnEarth = c.in.Metric().OnEarth()
}

// id lists a member when it first appears. It is drawn as a change of its parent, or
// else of the member that it replaced in changes that were left out.
func (c *cutter) id(m, parent *Member, draw bool) int {
	if m == nil || c.ids[m] != 0 {
		return c.ids[m]
	}
	if like := (likeness{m.fitness, *m.measures}); !draw {
		if id := c.alike[like]; id != 0 {
			return id
		}
		c.alike[like] = len(c.Members) + 1
	}
	listed := filmMember{
		Fitness: m.fitnessText(), Penalty: m.fitness.Second.Penalty, Cost: c.in.Amount(m.measures.Cost).String(),
		Edges: m.measures.Edges, TooFar: m.measures.TooFar, Feasible: m.measures.Feasible, Drawn: draw,
	}
	if draw {
		if parent == nil {
			parent = c.seated[m.fitness.First]
		}
		came, went := differences(parent.edges(), m.edges())
		listed.Base, listed.Flips = c.ids[parent], each(append(came, went...), c.bit)
		listed.Repair = m.repair()
		c.seated[m.fitness.First] = m
	}
	c.Members = append(c.Members, listed)
	c.ids[m] = len(c.Members)
	return c.ids[m]
}

func (c *cutter) bit(e problem.Edge) int {
	if _, known := c.Weights[e.Index()]; !known {
		if c.Weights[e.Index()] = ""; c.in.Allowed(e.U, e.V) {
			c.Weights[e.Index()] = c.in.Amount(c.in.Weight(e.U, e.V)).String()
		}
	}
	return e.Index()
}

// shortened keeps names of any length from filling the page.
func shortened(name string) string {
	const most = 200
	if letters := []rune(name); len(letters) > most {
		return string(letters[:most]) + "…"
	}
	return name
}
