package fuzz

import (
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A pointCase is an instance, a point on it, and a second point to compare with.
type pointCase struct {
	in   *problem.Instance
	x, y *problem.EdgeSet
}

// fuzzPoints decodes every input to a case with n from 0 to maxN. Nothing is
// skipped: each number is taken modulo its range.
func fuzzPoints(f *testing.F, maxN int, check func(*testing.T, pointCase)) {
	for _, n := range []uint8{0, 1, 2, 5, 9, 12, 63, 64, 65, 128} {
		for base := range byte(4) {
			f.Add(n, uint32(0), []byte{0, 0, 1, 1, 2, 2, 3}, []byte{base}, []byte{0, 1})
			f.Add(n, uint32(problem.MaxAlpha-2), []byte{base, 0, 2}, []byte{base, 0, 1, 1, 4, 2, 5, n, 3}, []byte{1, 2, 0, n})
			f.Add(n, uint32(0), []byte{base, 1, 200, 1}, []byte{base, 0, 2}, []byte{1, 2, 5 * (base + n)})
		}
	}
	f.Fuzz(func(t *testing.T, size uint8, heavy uint32, cheap, point, flips []byte) {
		n := int(size) % (maxN + 1)
		in, err := problem.Build(n, 2+int64(heavy)%(problem.MaxAlpha-1), decodeEdges(t, n, cheap).Edges())
		if err != nil {
			t.Fatal(err)
		}
		if len(flips)%2 == 1 { // flipPairs has no use for this byte
			in = generalise(t, n, flips[len(flips)-1], cheap)
		}
		x := decodeEdges(t, n, point)
		check(t, pointCase{in, x, flipPairs(x.Clone(), flips)})
	})
}

// generalise takes the hop limit from a byte, and the weights from data, in turn.
func generalise(t *testing.T, n int, hops byte, data []byte) *problem.Instance {
	data = append(slices.Clone(data), 7)
	in, err := problem.NewWeighted(n, int(hops)/4%3, func(u, v int) int64 {
		return int64(data[problem.Edge{U: u, V: v}.Index()%len(data)]) + problem.Forbidden
	})
	if err == nil {
		in, err = in.WithHops(1 + int(hops)%4)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// decodeEdges begins, by the first byte, from no edge, a path, a star or every edge.
// The other bytes name edges to flip.
func decodeEdges(t *testing.T, n int, data []byte) *problem.EdgeSet {
	x, err := problem.NewEdgeSet(n)
	if err != nil {
		t.Fatal(err)
	}
	if len(data) == 0 {
		return x
	}
	for v := 1; v <= n; v++ {
		for u := range v {
			if [...]bool{false, u == v-1, u == problem.Root, true}[data[0]%4] {
				x.Flip(u, v)
			}
		}
	}
	return flipPairs(x, data[1:])
}

func flipPairs(x *problem.EdgeSet, ends []byte) *problem.EdgeSet {
	for ; len(ends) >= 2; ends = ends[2:] {
		if u, v := int(ends[0])%(x.N()+1), int(ends[1])%(x.N()+1); u != v {
			x.Flip(u, v)
		}
	}
	return x
}

// check compares the fitness of both points with the twin's, as scores and as
// numbers. From n = 2 on, scores must be ordered as their numbers are, and dominate
// as the paper says.
func (c pointCase) check(t *testing.T, a solver.Algorithm, x, y solver.Point) {
	t.Helper()
	fx, fy := a.Evaluate(c.in, x).Fitness, a.Evaluate(c.in, y).Fitness
	wantX, _ := plain.Evaluate(a, c.in, x)
	wantY, _ := plain.Evaluate(a, c.in, y)
	if fx != wantX || fy != wantY {
		t.Fatalf("%s on %v: %v and %v have fitness %+v and %+v, want %+v and %+v", a, c.in, x, y, fx, fy, wantX, wantY)
	}
	n := c.in.N()
	for _, pair := range [][2]solver.Score{{fx.First, fy.First}, {fx.Second, fy.Second}} {
		mine, other := plain.Number(c.in, pair[0]), plain.Number(c.in, pair[1])
		if got := pair[0].Value(c.in); got.Cmp(mine) != 0 {
			t.Fatalf("%v: %+v has the value %v, want %v", c.in, pair[0], got, mine)
		}
		if got := pair[0].Compare(pair[1]); n >= 2 && got != mine.Cmp(other) {
			t.Fatalf("%v: comparing %v with %v gives %d", c.in, mine, other, got)
		}
	}
	if n >= 2 && (a.Dominates(n, fx, fy) != plain.Dominates(a, n, fx, fy) || a.Dominates(n, fy, fx) != plain.Dominates(a, n, fy, fx)) {
		t.Fatalf("%s, n = %d: the dominance between %+v and %+v is not the paper's", a, n, fx, fy)
	}
}

func onEdges(algorithms ...solver.Algorithm) func(*testing.T, pointCase) {
	return func(t *testing.T, c pointCase) {
		for _, a := range algorithms {
			c.check(t, a, solver.Point{Edges: c.x}, solver.Point{Edges: c.y})
		}
	}
}

// threeWords is a size at which a row of a point takes three words.
const threeWords = 130

func FuzzEAFitness(f *testing.F) { fuzzPoints(f, threeWords, onEdges(solver.EA)) }

func FuzzGSEMOFitness(f *testing.F) { fuzzPoints(f, threeWords, onEdges(solver.GSEMO, solver.GSEMO1)) }

// The twin takes exponential time to find |V_d|, which keeps n small.
func FuzzGSEMO2Fitness(f *testing.F) { fuzzPoints(f, 13, onEdges(solver.GSEMO2)) }

func FuzzVertexFitness(f *testing.F) {
	children := func(x *problem.EdgeSet) solver.Point {
		s := make(problem.VertexSet, x.N()+1)
		for v := range x.Neighbours(problem.Root) {
			s[v] = true
		}
		return solver.Point{Vertices: s}
	}
	fuzzPoints(f, threeWords, func(t *testing.T, c pointCase) { c.check(t, solver.VertexEA, children(c.x), children(c.y)) })
}
