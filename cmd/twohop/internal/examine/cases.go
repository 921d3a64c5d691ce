package examine

import (
	"iter"
	"slices"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// The paper's penalties are too small at n = 1.
const minN = 2

// A sample is a point on an instance.
type sample struct {
	in *problem.Instance
	x  solver.Point
}

// must is for calls whose arguments [Options.Validate] has checked, or that are made here.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// instance builds an instance with the audit's hop limit. Its weights must be of the
// audit's kind.
func (e *examiner) instance(n int, weight func(u, v int) int64) *problem.Instance {
	if e.Weights != TwoValued {
		return must(must(problem.NewWeighted(n, 0, weight)).WithHops(e.Hops))
	}
	var cheap []problem.Edge
	for i := range n * (n + 1) / 2 {
		if edge := problem.EdgeAt(i); weight(edge.U, edge.V) == 1 {
			cheap = append(cheap, edge)
		}
	}
	return must(must(problem.New(n, e.Alpha, cheap)).WithHops(e.Hops))
}

// plainInstance has the same weight on every edge.
func (e *examiner) plainInstance(n int) *problem.Instance {
	return e.instance(n, func(int, int) int64 { return e.Alpha })
}

// randomInstance has any share of cheap edges, or other weights up to most.
func (e *examiner) randomInstance(n int, most int64) *problem.Instance {
	eighths := e.rng.IntN(9)
	return e.instance(n, func(int, int) int64 {
		switch drawn := e.rng.IntN(8) < eighths; {
		case e.Weights == TwoValued && drawn:
			return 1
		case e.Weights == TwoValued:
			return e.Alpha
		case e.Weights == Forbidden && drawn && e.rng.IntN(2) == 0:
			return problem.Forbidden
		}
		return e.rng.Int64N(most + 1)
	})
}

func (e *examiner) bits(n int) int {
	if e.Algorithm == solver.VertexEA {
		return n
	}
	return n * (n + 1) / 2
}

// point builds a point from its bits.
func (e *examiner) point(n int, chosen func(bit int) bool) solver.Point {
	bits := make([]bool, e.bits(n))
	for i := range bits {
		bits[i] = chosen(i)
	}
	return external.PointOf(e.Algorithm, n, bits)
}

// flipped returns a copy of the sample with one bit flipped.
func (e *examiner) flipped(s sample, bit int) sample {
	bits := external.BitsOf(s.x)
	return sample{s.in, e.point(s.in.N(), func(i int) bool { return bits[i] != (i == bit) })}
}

// randomSample draws a point of any density, or more often one near a tree of any
// depth. Runs spend their time there, and the hop limit and V_d show only there.
func (e *examiner) randomSample(n int) sample {
	in := e.randomInstance(n, []int64{3, 9, 1000}[e.rng.IntN(3)])
	if e.Algorithm == solver.VertexEA || e.rng.IntN(4) == 0 {
		density := e.rng.Float64()
		return sample{in, e.point(n, func(int) bool { return e.rng.Float64() < density })}
	}
	// Each vertex hangs under one of the few that were placed just before it.
	order, reach := append([]int{problem.Root}, e.rng.Perm(n)...), 1+e.rng.IntN(1+e.rng.IntN(n))
	x := must(problem.NewEdgeSet(n))
	for i := 1; i <= n; i++ {
		order[i]++
		x.Flip(order[i], order[i-1-e.rng.IntN(min(i, reach))])
	}
	for range e.rng.IntN(4) {
		x.FlipBit(e.rng.IntN(x.M()))
	}
	return sample{in, solver.Point{Edges: x}}
}

// shrink simplifies a failing sample for as long as it still fails. It is for fails
// to record each failure, of which the last is the simplest.
func (e *examiner) shrink(s sample, fails func(sample) bool) {
	for shrunk := true; shrunk && e.err == nil; {
		shrunk = false
		for simpler := range e.simpler(s) {
			if shrunk = fails(simpler); shrunk {
				s = simpler
				break
			}
		}
	}
}

// simpler yields s without a vertex, without a chosen bit, or with one more edge of
// the plain weight.
func (e *examiner) simpler(s sample) iter.Seq[sample] {
	n, bits := s.in.N(), external.BitsOf(s.x)
	weight := func(u, v int) int64 {
		if !s.in.Allowed(u, v) {
			return problem.Forbidden
		}
		return s.in.Weight(u, v)
	}
	return func(yield func(sample) bool) {
		for gone := n; gone > 0 && n > minN; gone-- {
			kept := make([]int, n+1)
			for v := range kept {
				kept[v] = v
			}
			kept = slices.Delete(kept, gone, gone+1)
			x := e.point(n-1, func(bit int) bool {
				if e.Algorithm == solver.VertexEA {
					return s.x.Vertices[kept[bit+1]]
				}
				edge := problem.EdgeAt(bit)
				return s.x.Edges.Has(kept[edge.U], kept[edge.V])
			})
			if !yield(sample{e.instance(n-1, func(u, v int) int64 { return weight(kept[u], kept[v]) }), x}) {
				return
			}
		}
		for bit, chosen := range bits {
			if chosen && !yield(e.flipped(s, bit)) {
				return
			}
		}
		for i := range int(s.in.M()) {
			edge := problem.EdgeAt(i)
			plainer := func(u, v int) int64 {
				if u == edge.U && v == edge.V {
					return e.Alpha
				}
				return weight(u, v)
			}
			if weight(edge.U, edge.V) != e.Alpha && !yield(sample{e.instance(n, plainer), s.x}) {
				return
			}
		}
	}
}
