// Package landscape lays out the search space of an algorithm on a small
// instance, for exact calculation. Selection looks at fitness only, so points are
// grouped into classes of equal fitness, and populations into levels. Every
// definition comes from package plain, but for the chances of a mutation other than
// the paper's.
package landscape

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A Point is a bit string, with its first bit lowest.
type Point uint64

// MaxBits is the length of the longest Point.
const MaxBits = 64

// Weight returns the number of 1-bits.
func (x Point) Weight() int { return bits.OnesCount64(uint64(x)) }

// A Class is the points that have one fitness.
type Class struct {
	// ID counts from 0, in the order in which the classes were met.
	ID       int
	Fitness  solver.Vector
	Feasible bool
	in       *problem.Instance
}

// String gives the two objectives as numbers.
func (c *Class) String() string {
	return fmt.Sprintf("[%v, %v]", plain.Number(c.in, c.Fitness.First), plain.Number(c.in, c.Fitness.Second))
}

// A Level is the populations whose members have the same classes.
type Level struct {
	// Classes is ordered by the first objective.
	Classes []*Class
	offers  []offer // by Class.ID
}

type offer struct {
	known bool
	next  *Level
}

// A Landscape evaluates each point at most once. Goroutines must not share it.
type Landscape struct {
	// N is the size of the instance.
	N int
	// ByFlips[k] is the probability that the paper's mutation flips k given bits and no
	// other. It is nil under any other mutation.
	ByFlips []float64

	chances   [][][]float64 // in its place: by the parent's ones, the ones cleared, the zeros set
	algorithm solver.Algorithm
	in        *problem.Instance
	table     []*Class         // by point, where there are few enough
	visited   map[Point]*Class // otherwise
	classes   map[solver.Vector]*Class
	levels    map[string]*Level
}

// TableBits is the greatest length of a point at which looking up its class is
// one read of an array.
const TableBits = 16

// New returns the landscape of an algorithm whose points have at most MaxBits,
// under the paper's mutation.
func New(a solver.Algorithm, in *problem.Instance) *Landscape {
	l := &Landscape{
		N: in.N(), algorithm: a, in: in,
		visited: map[Point]*Class{}, classes: map[solver.Vector]*Class{}, levels: map[string]*Level{},
	}
	m := l.Bits()
	if m <= TableBits {
		l.table = make([]*Class, 1<<m)
	}
	p := 1 / float64(m)
	for k := range m + 1 {
		l.ByFlips = append(l.ByFlips, math.Pow(p, float64(k))*math.Pow(1-p, float64(m-k)))
	}
	return l
}

// OnVertices reports whether the bits stand for vertices, and not for edges.
func (l *Landscape) OnVertices() bool { return l.algorithm == solver.VertexEA }

// Bits returns the length of a point: n or m.
func (l *Landscape) Bits() int {
	if l.OnVertices() {
		return l.N
	}
	return l.N * (l.N + 1) / 2
}

// ClassOf returns the class of x.
func (l *Landscape) ClassOf(x Point) *Class {
	if l.table != nil {
		if l.table[x] == nil {
			l.table[x] = l.evaluate(x)
		}
		return l.table[x]
	}
	c, ok := l.visited[x]
	if !ok {
		c = l.evaluate(x)
		l.visited[x] = c
	}
	return c
}

func (l *Landscape) evaluate(x Point) *Class {
	fitness, feasible := plain.Evaluate(l.algorithm, l.in, l.Unpack(x))
	if l.classes[fitness] == nil {
		l.classes[fitness] = &Class{len(l.classes), fitness, feasible, l.in}
	}
	return l.classes[fitness]
}

// LevelOf returns the level of a population whose members have the given classes.
func (l *Landscape) LevelOf(classes ...*Class) *Level {
	classes = slices.SortedFunc(slices.Values(classes), func(a, b *Class) int {
		return cmp.Or(a.Fitness.First.Compare(b.Fitness.First), cmp.Compare(a.ID, b.ID))
	})
	var key []byte
	for _, c := range classes {
		key = binary.AppendUvarint(key, uint64(c.ID))
	}
	if l.levels[string(key)] == nil {
		l.levels[string(key)] = &Level{Classes: classes}
	}
	return l.levels[string(key)]
}

// Offer returns the level that follows when an offspring of class y is offered,
// or nil if it is rejected. The offspring replaces a member of its own class.
func (l *Landscape) Offer(from *Level, y *Class) *Level {
	if missing := len(l.classes) - len(from.offers); missing > 0 {
		from.offers = append(from.offers, make([]offer, missing)...)
	}
	if !from.offers[y.ID].known {
		from.offers[y.ID] = offer{true, l.selection(from, y)}
	}
	return from.offers[y.ID].next
}

func (l *Landscape) selection(from *Level, y *Class) *Level {
	population := make([]solver.Member, len(from.Classes))
	for i, z := range from.Classes {
		population[i].Fitness = z.Fitness
	}
	population, accepted := plain.Select(l.algorithm, l.N, population, solver.Member{Fitness: y.Fitness})
	if !accepted {
		return nil
	}
	classes := make([]*Class, len(population))
	for i, z := range population {
		classes[i] = l.classes[z.Fitness]
	}
	return l.LevelOf(classes...)
}

// String lists the fitness of each member.
func (v *Level) String() string {
	var list []string
	for _, c := range v.Classes {
		list = append(list, c.String())
	}
	return "{" + strings.Join(list, " ") + "}"
}
