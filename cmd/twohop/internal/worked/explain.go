package worked

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// mostTerms is the length beyond which a list or a sum is of no use by hand.
const mostTerms = 12

// Explain writes the report as a student would work it out.
func (e *Report) Explain(in *problem.Instance, x *problem.EdgeSet) string {
	var text strings.Builder
	fmt.Fprintf(&text, "n = %d, m = %d, root %q, hop limit %d", e.N, e.M, e.Root, e.Hops)
	if in.TwoValued() {
		fmt.Fprintf(&text, ", α = %d", e.Alpha)
	}
	text.WriteString("\n\n")
	penalty := "m²"
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range e.measures(in, x) {
		_, _ = fmt.Fprintln(table, row) // a Builder takes all
	}
	if in.PenaltyUnit() != 1 || in.Decimals() > 0 {
		factor := "the heaviest weight"
		if penalty = "P"; in.TwoValued() {
			factor = "(α − 1)"
		}
		_, _ = fmt.Fprintf(table, "P\t= %s\tthe penalty, m²·%s: %d·%v\n", e.Penalty, factor, e.M*e.M, in.Amount(in.PenaltyUnit()))
	}
	_ = table.Flush()

	equation := func(name, of string, sides ...string) {
		indent := "\n" + strings.Repeat(" ", len([]rune(name))+3) + "= "
		fmt.Fprintf(&text, "\n%s\n  %s = %s\n", of, name, strings.Join(slices.Compact(sides), indent))
	}
	symbols := strings.NewReplacer("P", penalty, "H", strconv.Itoa(e.Hops)).Replace
	f := e.Fitness
	equation("f₁₊₁", "ea", symbols("c(x) + P·(2·N_{d>H}(x) + max{|x|₁ − n, 0})"),
		fmt.Sprintf("%v + %s·(2·%d + %d)", e.Cost, e.Penalty, e.TooFar, e.Excess), string(f.EA[0]))
	equation("f_M", "gsemo and gsemo1", symbols("[|x|₁, c(x) + P·N_{d>H}(x)]"),
		fmt.Sprintf("[%d, %v + %s·%d]", e.Size, e.Cost, e.Penalty, e.TooFar), fmt.Sprintf("[%s, %s]", f.GSEMO[0], f.GSEMO[1]))
	whole := "P" // in the first objective it counts the units of the last decimal place
	if in.Decimals() > 0 {
		whole = "1" + strings.Repeat("0", in.Decimals()) + "·P"
	}
	equation("f_M2", "gsemo2", symbols("[|V_d(x)| + "+whole+"·(N_cc(x) − 1), c(x) + P·max{|x|₁ − n, 0}]"),
		fmt.Sprintf("[%d + %v·%d, %v + %s·%d]", e.RepairSize, solver.Score{Penalty: 1}.Value(in), e.Components-1, e.Cost, e.Penalty, e.Excess),
		fmt.Sprintf("[%s, %s]", f.GSEMO2[0], f.GSEMO2[1]))

	children := "vertex, for the root's children " + vertexList(in, slices.Collect(x.Neighbours(problem.Root)))
	switch tree, ok := in.Decode(rootChildren(x)); {
	case f.Vertex == nil:
		text.WriteString("\nvertex\n  f_vr is for two hops only\n")
	case ok:
		equation("f_vr", children, "c("+edgeList(in, tree.Edges())+")", weightSum(in, tree.Edges()), string(f.Vertex[0]))
	default:
		equation("f_vr", children, "more than any tree costs, since there is none",
			fmt.Sprintf("%d·%v + %v", e.N, in.Amount(in.Heaviest()), in.Amount(1)), string(f.Vertex[0]))
	}
	return text.String()
}

// measures returns the rows of a table, with tabs between their cells.
func (e *Report) measures(in *problem.Instance, x *problem.EdgeSet) []string {
	var far, deep []int
	for v, distance := range x.Distances() {
		if cutOff := distance > e.N; cutOff || distance > e.Hops {
			if far = append(far, v); !cutOff {
				deep = append(deep, v)
			}
		}
	}
	feasible := "feasible\t  no"
	switch {
	case e.Feasible:
		feasible = "feasible\t  yes"
	case e.Forbidden > 0:
		feasible += fmt.Sprintf("\tforbidden pairs: %d, of weight %v each", e.Forbidden, in.Amount(in.Heaviest()))
	}
	edges := slices.Collect(x.Edges())
	return []string{
		fmt.Sprintf("|x|₁\t= %d\tedges: %s", e.Size, edgeList(in, edges)),
		fmt.Sprintf("c(x)\t= %v\tcost: %s", e.Cost, weightSum(in, edges)),
		fmt.Sprintf("N_cc(x)\t= %d\tconnected components", e.Components),
		fmt.Sprintf("N_{d>%d}(x)\t= %d\ttoo far from the root: %s", e.Hops, e.TooFar, vertexList(in, far)),
		fmt.Sprintf("N_{n≥d>%d}(x)\t= %d\tof those, connected to it: %s", e.Hops, e.TooDeep, vertexList(in, deep)),
		fmt.Sprintf("|V_d(x)|\t= %d\tfewest to join to the root to mend those: %s", e.RepairSize, braced(e.Repair, printable)),
		feasible,
	}
}

func vertexList(in *problem.Instance, vertices []int) string {
	return braced(vertexNames(in, vertices), printable)
}

func edgeList(in *problem.Instance, edges []problem.Edge) string {
	return braced(edges, func(e problem.Edge) string { return printable(in.Name(e.U)) + "-" + printable(in.Name(e.V)) })
}

func braced[T any](items []T, show func(T) string) string {
	return "{" + joinFirst(items, " ", show) + "}"
}

// weightSum adds up the edges one by one, or many two-valued ones by their kind.
func weightSum(in *problem.Instance, edges []problem.Edge) string {
	if len(edges) == 0 {
		return "0"
	}
	if len(edges) > mostTerms && in.TwoValued() {
		heavy := len(slices.DeleteFunc(slices.Clone(edges), func(e problem.Edge) bool { return in.Cheap(e.U, e.V) }))
		return fmt.Sprintf("%d·1 + %d·%d", len(edges)-heavy, heavy, in.Alpha())
	}
	return joinFirst(edges, " + ", func(e problem.Edge) string { return in.Amount(in.Weight(e.U, e.V)).String() })
}

func joinFirst[T any](items []T, separator string, show func(T) string) string {
	var shown []string
	for _, item := range items[:min(len(items), mostTerms)] {
		shown = append(shown, show(item))
	}
	if len(items) > mostTerms {
		shown = append(shown, "…")
	}
	return strings.Join(shown, separator)
}

// printable quotes a name that could be taken for two, or that a terminal would obey.
func printable(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r == ' ' || r == '-' || !unicode.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}
