package listing

import (
	"container/heap"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// What [Options.Missing] may be, besides a weight.
const (
	Never = "never"
	Path  = "path"
)

const newRootAdvice = "choose a vertex with --root NAME in place of --new-root, or give the root's edges a weight with --missing W"

// dropMissing is for a file that leaves no pair out.
func (g *Graph) dropMissing() {
	if g.Options.Missing != "" {
		g.src.NoteAt(0, "--missing has no effect, for every pair has a weight")
	}
	g.Options.Missing = ""
}

func (g *Graph) checkMatrixSize(vertices int) bool {
	if vertices > problem.MaxMatrixN+1 {
		g.src.Fail(0, "%d vertices are more than the limit of %d, besides the root, for a weight on each pair; without --missing, and with --cheap-up-to X if there are weights, the limit is %d",
			vertices, problem.MaxMatrixN, MaxVertices)
	}
	return g.src.OK()
}

// refuseGaps is for weights of their own that leave pairs out, with no option to
// say what those weigh.
func (g *Graph) refuseGaps(w weighing, vertices, pairs int) {
	switch {
	case g.Options.NewRoot && pairs == (vertices-1)*(vertices-2)/2:
		g.src.Fail(w.ownLine, "%s, so a new root has no heavy weight to take; %s, or %s", w.own, newRootAdvice, weightAdvice)
	case vertices > problem.MaxMatrixN+1:
		g.src.Fail(w.ownLine, "%s; %s; --missing, which keeps the weights, has a limit of n = %d", w.own, weightAdvice, problem.MaxMatrixN)
	case g.Options.NewRoot:
		g.src.Fail(w.ownLine, "%s; %s; or keep the weights, and give the pairs that have none, the new root's too, a weight with --missing W", w.own, weightAdvice)
	default:
		g.src.Fail(w.ownLine, "%s; %s; or keep the weights, and for the pairs that have none (%d of %d) pass --missing never, --missing path or --missing W",
			w.own, weightAdvice, vertices*(vertices-1)/2-pairs, vertices*(vertices-1)/2)
	}
}

// An arc is an edge as one of its ends sees it.
type arc struct {
	to     Vertex
	weight int64
}

// general returns the instance in which each listed edge keeps its weight, and the
// other pairs are as Options.Missing says.
func (g *Graph) general(w weighing, alpha int64, vertices int) (*problem.Instance, error) {
	if !g.checkMatrixSize(vertices) {
		return nil, nil
	}
	missing := g.Options.Missing
	fill, filled := text.Number([]byte(missing))
	decimals := 0
	if g.Mark != nil {
		decimals = int(max(g.Mark.decimals, 0))
	}
	for e, weight := range g.edges() {
		decimals = max(decimals, g.round(int(e.line), w.value(weight, alpha)).places())
	}
	decimals = max(decimals, g.round(0, fill).places())
	limit := problem.MaxWeight(vertices-1, missing == Never)
	units := func(line int, what string, weight float64) int64 {
		units, ok := decimalOf(weight).units(decimals, limit)
		if !ok {
			g.src.Fail(line, "%s %s is too large: with %d vertices and %d decimal places, a sum could overflow with weights above %v",
				what, Spell(weight), vertices, decimals, problem.Amount{Units: limit, Decimals: decimals})
		}
		return units
	}

	arcs := make([][]arc, vertices)
	for e, weight := range g.edges() {
		x := units(int(e.line), "weight", w.value(weight, alpha))
		if arcs[e.v] = append(arcs[e.v], arc{e.u, x}); missing == Path {
			arcs[e.u] = append(arcs[e.u], arc{e.v, x})
		}
	}
	absent := int64(problem.Forbidden)
	if filled {
		absent = units(0, "--missing", fill)
	}
	if !g.src.OK() {
		return nil, nil
	}
	row, rowOf := make([]int64, vertices), 0
	return problem.NewWeighted(vertices-1, decimals, func(u, v int) int64 {
		if v != rowOf {
			rowOf = v
			for i := range row {
				row[i] = absent
			}
			if missing == Path {
				shortestPaths(arcs, Vertex(v), row)
			}
			for _, a := range arcs[v] {
				row[a.to] = a.weight
			}
		}
		return row[u]
	})
}

func (g *Graph) round(line int, weight float64) decimal {
	d := decimalOf(weight)
	rounded := (float64(d.whole)*million+float64(d.millionths))/million != weight
	if weight >= exactBelow {
		_, fraction, _ := strings.Cut(strconv.FormatFloat(weight, 'f', -1, 64), ".")
		rounded = len(fraction) > problem.MaxDecimals
	}
	if rounded {
		g.src.NoteAt(line, "weight %s is rounded to %d decimal places, as is any other with more", Spell(weight), problem.MaxDecimals)
	}
	return d
}

// shortestPaths is Dijkstra's algorithm. Distance comes full of problem.Forbidden,
// which stays where there is no path.
func shortestPaths(arcs [][]arc, from Vertex, distance []int64) {
	distance[from] = 0
	for queue := (nearestFirst{{from, 0}}); len(queue) > 0; {
		near := heap.Pop(&queue).(arc)
		if near.weight > distance[near.to] {
			continue
		}
		for _, a := range arcs[near.to] {
			if d := near.weight + a.weight; d < distance[a.to] || distance[a.to] == problem.Forbidden {
				distance[a.to] = d
				heap.Push(&queue, arc{a.to, d})
			}
		}
	}
}

type nearestFirst []arc

func (q nearestFirst) Len() int           { return len(q) }
func (q nearestFirst) Less(i, j int) bool { return q[i].weight < q[j].weight }
func (q nearestFirst) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *nearestFirst) Push(x any)        { *q = append(*q, x.(arc)) }

func (q *nearestFirst) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
