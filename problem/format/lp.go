package format

import (
	"bufio"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"github.com/twohop/twohop/problem"
)

// writeLP writes a model for a MIP solver in CPLEX's LP format.
//
// Variables are called by number, and names stand only in comments, in ASCII:
// no name can be taken for a keyword or an operator.
func writeLP(w *bufio.Writer, in *problem.Instance) error {
	const mostArcs = 100_000_000
	n, hops := in.N(), min(in.Hops(), in.N())
	if in.TwoValued() || n == 0 {
		writeCoverModel(&lpWriter{Writer: w}, in)
		return nil
	}
	if arcs := int64(n) * int64(n) * int64(hops-1); arcs > mostArcs {
		return fmt.Errorf("the model would have %d variables, and the limit is %d", arcs, mostArcs)
	}
	writeDepthModel(&lpWriter{Writer: w}, in, hops)
	return nil
}

// writeCoverModel writes the set cover of a two-valued instance. Its optimum k is the
// number of heavy edges in a cheapest tree, which so costs n + (α−1)·k.
func writeCoverModel(w *lpWriter, in *problem.Instance) {
	n, hops := in.N(), in.Hops()
	w.text("\\ A cheapest %d-hop tree costs %d + %d * heavy.\n", hops, n, max(in.Alpha()-1, 0))
	w.text("\\ x_v = 1 joins vertex v to the root by a heavy edge. Each vertex that is not\n")
	if hops == problem.DefaultHops {
		w.text("\\ within two cheap hops of the root must be so joined, or be next to one that is.\n")
	} else {
		w.text("\\ within %d cheap hops of the root must be within %d of one that is so joined.\n", hops, hops-1)
	}
	w.names(in, "x_")
	all := func(sign string) {
		for v := min(n, 1); v <= n; v++ { // an objective needs a variable
			w.term(sign, "x_%d", v)
		}
	}
	w.text("Minimize\n heavy: ")
	all(" + ")
	w.text("\nSubject To\n")
	seen := make([]int32, n+1)
	near := slices.Sorted(slices.Values(cheapBall(in, problem.Root, hops, seen)))
	for v := range n + 1 {
		if _, isNear := slices.BinarySearch(near, int32(v)); !isNear {
			w.text(" cover_%d: ", v)
			for _, u := range cheapBall(in, v, hops-1, seen) {
				w.term(" + ", "x_%d", u)
			}
			w.text(" >= 1\n")
		}
	}
	if len(near) == n+1 { // some solvers do not read a model with no row
		w.text(" nothing_to_cover: x_%d >= 0\n", min(n, 1))
	}
	w.text("Binary\n ")
	all(" ")
	w.text("\nEnd\n")
}

// cheapBall returns the vertices within radius cheap edges of the centre, the nearest
// first. It sets their places in seen to a number that only this centre has.
func cheapBall(in *problem.Instance, centre, radius int, seen []int32) []int32 {
	ball, stamp := []int32{int32(centre)}, int32(centre+1)
	seen[centre] = stamp
	for rim := 0; radius > 0 && rim < len(ball); radius-- {
		for end := len(ball); rim < end; rim++ {
			for _, v := range in.Neighbours(int(ball[rim])) {
				if seen[v] != stamp {
					seen[v], ball = stamp, append(ball, v)
				}
			}
		}
	}
	return ball
}

// writeDepthModel has a variable for each arc and depth, so that a parent is
// always one level above its child.
func writeDepthModel(w *lpWriter, in *problem.Instance, hops int) {
	w.text("\\ The optimum is the cost of a cheapest %d-hop tree. y_v_d = 1 puts vertex v at\n", in.Hops())
	w.text("\\ depth d, and x_u_v_d = 1 does so with the parent u. Vertex 0 is the root.\n")
	w.names(in, "vertex ")
	// parents yields each vertex that may be the parent of v at depth d.
	parents := func(v, d int) iter.Seq[int] {
		return func(yield func(int) bool) {
			for u := range in.N() + 1 {
				if u != v && (u == problem.Root) == (d == 1) && in.Allowed(u, v) && !yield(u) {
					return
				}
			}
		}
	}
	each := func(visit func(v, d int)) {
		for i := range in.N() * hops {
			visit(1+i/hops, 1+i%hops)
		}
	}
	w.text("Minimize\n cost: ")
	w.term("", "0 y_1_1") // an objective needs a variable
	each(func(v, d int) {
		for u := range parents(v, d) {
			w.term(" + ", "%v x_%d_%d_%d", in.Amount(in.Weight(u, v)), u, v, d)
		}
	})
	w.text("\nSubject To\n")
	each(func(v, d int) {
		if d == 1 {
			w.text(" one_depth_%d: ", v)
			for d := 1; d <= hops; d++ {
				w.term(" + ", "y_%d_%d", v, d)
			}
			w.text(" = 1\n")
		}
		w.text(" one_parent_%d_%d: ", v, d)
		w.term("", "y_%d_%d", v, d)
		for u := range parents(v, d) {
			w.term(" - ", "x_%d_%d_%d", u, v, d)
		}
		w.text(" = 0\n")
		for u := range parents(v, d) {
			if d > 1 {
				w.text(" above_%[1]d_%[2]d_%[3]d: x_%[1]d_%[2]d_%[3]d - y_%[1]d_%[4]d <= 0\n", u, v, d, d-1)
			}
		}
	})
	w.text("Binary\n ")
	each(func(v, d int) {
		w.term(" ", "y_%d_%d", v, d)
		for u := range parents(v, d) {
			w.term(" ", "x_%d_%d_%d", u, v, d)
		}
	})
	w.text("\nEnd\n")
}

// An lpWriter keeps lines short: the format allows 510 characters.
type lpWriter struct {
	*bufio.Writer
	terms int // since the last text
}

func (w *lpWriter) text(format string, args ...any) {
	w.terms = 0
	put(w.Writer, fmt.Sprintf(format, args...))
}

// term writes the next term of a sum or a list. The first has no sign.
func (w *lpWriter) term(sign, format string, args ...any) {
	const perLine = 10
	if w.terms == 0 {
		sign = ""
	} else if w.terms%perLine == 0 {
		sign = "\n " + sign
	}
	w.terms++
	put(w.Writer, sign, fmt.Sprintf(format, args...))
}

// names gives each name that is not the vertex's number, a long one on several lines.
func (w *lpWriter) names(in *problem.Instance, prefix string) {
	const perLine = 200
	for v := range in.N() + 1 {
		switch {
		case v == problem.Root:
			w.text("\\ root is ")
		case in.Name(v) != strconv.Itoa(v):
			w.text("\\ %s%d is ", prefix, v)
		default:
			continue
		}
		quoted := strconv.QuoteToASCII(in.Name(v))
		for ; len(quoted) > perLine; quoted = quoted[perLine:] {
			w.text("%s\n\\ ", quoted[:perLine])
		}
		w.text("%s\n", quoted)
	}
}
