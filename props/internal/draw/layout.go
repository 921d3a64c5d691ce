package draw

import (
	"slices"

	"github.com/twohop/twohop/problem"
)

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
