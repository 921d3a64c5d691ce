package listing

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Options are the part of format.Options that makes an instance of a graph.
type Options struct {
	Root         string
	NewRoot      bool
	Alpha        int64
	Unweighted   bool
	CheapUpTo    *float64
	Hops         int
	Missing      string
	WeightColumn string
}

// SeeksWeights reports whether the user has shown that the file has weights, so that
// they need not be called so.
func (o Options) SeeksWeights() bool {
	return !o.Unweighted && (o.CheapUpTo != nil || o.Missing != "" || o.WeightColumn != "")
}

// Instance returns the instance that the graph stands for, or nil after a fault,
// and gives the notes on it. The graph is of no use afterwards.
func (g *Graph) Instance() (in *problem.Instance) {
	g.joinAccents()
	w := g.weigh()
	g.settleZeros(w)
	alpha := g.alpha(w)
	names, noRoot := g.renumber(w)
	var err error
	if g.places != nil && g.src.OK() {
		in = g.placed(names)
	}
	if in == nil && g.src.OK() {
		in, err = g.listedInstance(w, alpha, names)
	}
	// A fault in the file comes before a missing flag.
	if g.src.Stop(noRoot); !g.src.OK() {
		return nil
	}
	hops := problem.DefaultHops
	if g.Mark != nil {
		hops = cmp.Or(int(g.Mark.Hops), hops)
	}
	if err == nil {
		in, err = in.WithNames(names)
	}
	if err == nil {
		in, err = in.WithHops(cmp.Or(g.Options.Hops, hops))
	}
	if err != nil {
		g.src.Fail(0, "%v", err)
		return nil
	}
	if o := g.Options; o.Alpha != 0 && in.Alpha() != o.Alpha && (o.CheapUpTo == nil || !w.heavy) && w.alpha == 0 {
		g.src.NoteAt(0, "--alpha has no effect, for no edge takes the heavy weight")
	}
	if w.alpha != 0 && in.TwoValued() {
		g.src.NoteAt(w.alphaLine, "the heavy weight is %d, so α = %[1]d; edges of that weight are not cheap", w.alpha)
	}
	g.giveNotes()
	return in
}

// listedInstance makes the instance of the edges, which are renumbered.
func (g *Graph) listedInstance(w weighing, alpha int64, names []string) (*problem.Instance, error) {
	o := &g.Options
	if w.mixed || w.own != "" || o.Missing != "" || g.declared.line != 0 && g.declared.edges != g.listed {
		g.pairs = g.checkPairs(names, w)
	}
	if g.pairs == len(names)*(len(names)-1)/2 {
		g.dropMissing()
		g.skew = 0 // a triangle is no directed graph
	} else if w.own != "" && o.Missing == "" {
		if g.Mark == nil || g.Mark.missing == "" {
			g.refuseGaps(w, len(names), g.pairs)
			return nil, nil
		}
		o.Missing = g.Mark.missing
	}
	// A heavy weight for the missing pairs needs no matrix.
	fill, _ := text.Number([]byte(o.Missing))
	if w.own == "" && fill >= 2 && fill <= problem.MaxAlpha && fill == math.Trunc(fill) && (!w.heavy || fill == float64(alpha)) {
		alpha = int64(fill)
	} else if w.own != "" || o.Missing != "" {
		return g.general(w, alpha, len(names))
	}
	return problem.Build(len(names)-1, alpha, func(yield func(problem.Edge) bool) {
		for e, weight := range g.edges() {
			if w.cheap(weight) && !yield(problem.Edge{U: int(e.u), V: int(e.v)}) {
				return
			}
		}
	})
}

func (g *Graph) alpha(w weighing) int64 {
	o, stated, line := g.Options, w.alpha, w.alphaLine
	if g.Mark != nil && g.Mark.Alpha != 0 {
		if stated != 0 && stated != g.Mark.Alpha {
			g.src.Fail(line, "weight %d is neither 1 nor the α = %d of line %d; %s", stated, g.Mark.Alpha, g.markLine, weightAdvice)
		}
		stated, line = g.Mark.Alpha, g.markLine
	}
	if stated != 0 && o.Alpha != 0 && stated != o.Alpha {
		g.src.Fail(line, "the file's heavy weight is %d, but --alpha is %d", stated, o.Alpha)
	}
	return cmp.Or(stated, o.Alpha, problem.DefaultAlpha)
}

func (g *Graph) giveNotes() {
	// Authors count lines, or different pairs with or without the self-loops.
	if d := g.declared; d.line != 0 && !slices.Contains([]int{g.listed, g.pairs, g.pairs + g.loops}, d.edges) {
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
// If it is only in doubt which vertex is the root, that is the error.
func (g *Graph) renumber(w weighing) ([]string, error) {
	names, find := g.vertices.names()
	root, noRoot := g.root(names)
	if noRoot != nil {
		advice := ", or add one with --new-root"
		if w.own != "" {
			advice = ""
		}
		noRoot = fmt.Errorf("%s: %w; choose the root with --root NAME%s", g.src.Name(), noRoot, advice)
	}
	if !g.src.OK() {
		return nil, nil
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
	return sorted, noRoot
}

// root returns the root's place in names, or len(names) for a new root.
func (g *Graph) root(names []string) (i int, err error) {
	switch o := g.Options; {
	case o.NewRoot:
		return len(names), nil
	case len(names) == 0:
		g.src.Fail(0, "the graph has no vertex")
	case o.Root != "":
		if i = slices.Index(names, o.Root); i < 0 {
			composed := text.Composed(o.Root)
			i = slices.IndexFunc(names, func(name string) bool { return text.Composed(name) == composed })
		}
		if i < 0 {
			g.src.Fail(0, "no vertex is called %s, so it cannot be the root; the names are %s%s", text.Quote(o.Root), someNames(names), rootHint(o.Root, names))
		}
	case g.Mark != nil:
		if i = slices.Index(names, g.Mark.Root); i < 0 {
			g.src.Fail(g.markLine, "the root %s is not in the file, which may be cut off", text.Quote(g.Mark.Root))
		}
	case g.Root != "":
		i = slices.Index(names, g.Root)
	default:
		return DefaultRoot(names)
	}
	return i, nil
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

// rootHint suggests a near name. One number is no slip for another.
func rootHint(root string, names []string) string {
	if isInteger(root) || len(names) > mostTyped {
		return ""
	}
	return suggest.Hint(root, slices.DeleteFunc(slices.Clone(names), func(name string) bool { return len(name) > 60 }))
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
