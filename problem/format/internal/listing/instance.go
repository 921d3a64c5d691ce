package listing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Options are the part of format.Options that makes an instance of a graph.
type Options struct {
	Root       string
	NewRoot    bool
	Alpha      int64
	Unweighted bool
	CheapUpTo  *float64
}

// Instance returns the instance that the graph stands for, or nil after a fault,
// and gives the notes on it. The graph is of no use afterwards.
func (g *Graph) Instance() *problem.Instance {
	w := g.weigh()
	alpha := g.alpha(w)
	names := g.renumber()
	pairs := 0
	if g.src.OK() && (w.mixed || g.declared.line != 0 && g.declared.edges != g.listed) {
		pairs = g.checkPairs(names, w.mixed)
	}
	if !g.src.OK() {
		return nil
	}
	in, err := problem.Build(len(names)-1, alpha, func(yield func(problem.Edge) bool) {
		for e, weight := range g.edges() {
			if e.u != e.v && w.cheap(weight) && !yield(problem.Edge{U: int(e.u), V: int(e.v)}) {
				return
			}
		}
	})
	if err == nil {
		in, err = in.WithNames(names)
	}
	if err != nil {
		g.src.Fail(0, "%v", err)
	}
	if w.alpha != 0 {
		g.src.NoteAt(w.alphaLine, "the heavy weight is %d, so α = %[1]d; edges of that weight are not cheap", w.alpha)
	}
	g.giveNotes(pairs)
	return in
}

func (g *Graph) alpha(w weighing) int64 {
	o, stated, line := g.Options, w.alpha, w.alphaLine
	if g.Mark != nil && g.Mark.Alpha != 0 {
		if stated != 0 && stated != g.Mark.Alpha {
			g.src.Fail(line, "weight %d is neither 1 nor the α = %d of line %d; %s", stated, g.Mark.Alpha, g.Mark.line, weightAdvice)
		}
		stated, line = g.Mark.Alpha, g.Mark.line
	}
	if stated != 0 && o.Alpha != 0 && stated != o.Alpha {
		g.src.Fail(line, "the file's heavy weight is %d, but --alpha is %d", stated, o.Alpha)
	}
	return cmp.Or(stated, o.Alpha, problem.DefaultAlpha)
}

func (g *Graph) giveNotes(pairs int) {
	// Authors count lines, or different pairs with or without the self-loops.
	if d := g.declared; d.line != 0 && !slices.Contains([]int{g.listed, pairs, pairs + g.loops}, d.edges) {
		suspicion := ""
		if g.listed < d.edges {
			suspicion = "; it may be cut off"
		}
		g.src.NoteAt(d.line, "the header declares %d edges, but the file lists %d%s", d.edges, g.listed, suspicion)
	}
	if g.Directed || g.skew != 0 {
		g.src.NoteAt(0, "the graph is directed, and is taken as undirected")
	}
	switch {
	case g.loops == 1:
		g.src.NoteAt(g.firstLoop, "dropped a self-loop")
	case g.loops > 1:
		g.src.NoteAt(g.firstLoop, "dropped %d self-loops, of which this is the first", g.loops)
	}
}

// renumber gives the vertices their final numbers, the root 0 and the others in
// the natural order of their names, and returns the names in that order.
func (g *Graph) renumber() []string {
	names, find := g.vertices.names()
	root := g.root(names)
	if !g.src.OK() {
		return nil
	}
	if root == len(names) {
		names = append(names, freeRootName(names))
	}
	order := make([]int32, 0, len(names))
	order = append(order, int32(root))
	for i := range names {
		if i != root {
			order = append(order, int32(i))
		}
	}
	sortByName(order[1:], names)

	sorted, number := make([]string, len(names)), make([]Vertex, len(names))
	for v, i := range order {
		sorted[v], number[i] = names[i], Vertex(v)
	}
	for e := range g.edges() {
		u, v := number[find(e.u)], number[find(e.v)]
		e.u, e.v = min(u, v), max(u, v)
	}
	g.vertices = vertexSet{}
	return sorted
}

// root returns the root's place in names, or len(names) for a new root.
func (g *Graph) root(names []string) (i int) {
	switch o := g.Options; {
	case o.NewRoot:
		return len(names)
	case len(names) == 0:
		g.src.Fail(0, "the graph has no vertex")
	case o.Root != "":
		if i = slices.Index(names, o.Root); i < 0 {
			g.src.Fail(0, "no vertex is called %s, so it cannot be the root; the names are %s", text.Quote(o.Root), someNames(names))
		}
	case g.Mark != nil:
		if i = slices.Index(names, g.Mark.Root); i < 0 {
			g.src.Fail(g.Mark.line, "the root %s is not in the file, which may be cut off", text.Quote(g.Mark.Root))
		}
	default:
		var err error
		if i, err = DefaultRoot(names); err != nil {
			g.src.Fail(0, "%v; choose the root with --root NAME, or add one with --new-root", err)
		}
	}
	return i
}

// DefaultRoot returns the place in names, which is not empty, of the vertex that
// is the root when nothing says otherwise.
func DefaultRoot(names []string) (int, error) {
	if i := slices.IndexFunc(names, IsRootName); i >= 0 {
		if j := slices.IndexFunc(names[i+1:], IsRootName); j >= 0 {
			return 0, fmt.Errorf("both %q and %q could be the root", names[i], names[i+1+j])
		}
		return i, nil
	}
	lowest := 0
	for i, name := range names {
		if !isInteger(name) {
			return 0, errors.New(`no vertex is called "r" or "root", and names such as ` + text.Quote(name) + " are not whole numbers")
		}
		if compareNames(name, names[lowest]) < 0 {
			lowest = i
		}
	}
	return lowest, nil
}

func freeRootName(names []string) string {
	taken := map[string]bool{}
	for _, name := range names {
		if name != "" && name[0] == 'r' {
			taken[name] = true
		}
	}
	name := "r"
	for i := 1; taken[name]; i++ {
		name = "r_" + strconv.Itoa(i)
	}
	return name
}

func someNames(names []string) string {
	const shown = 3
	list := text.Quote(names[0])
	for _, name := range names[1:min(shown, len(names))] {
		list += ", " + text.Quote(name)
	}
	if len(names) > shown {
		list += fmt.Sprintf(" and %d more", len(names)-shown)
	}
	return list
}
