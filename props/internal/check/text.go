package check

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
)

// A case is of version 1 unless it gives hops or weights, which readers of that
// version would not understand.
const paperVersion, generalVersion = "v1", "v2"

// caseParts are in the order in which they are read: the instance first.
var caseParts = []string{"n", "cheap", "alpha", "weights", "hops", "tree", "vertices", "point", "other", "seed"}

// never is the weight of a forbidden pair.
const never = "never"

// String writes the case on one line that [ParseCase] reads.
func (c Case) String() string {
	in := c.Instance
	if in == nil {
		return paperVersion
	}
	parts := []string{paperVersion, "n=" + strconv.Itoa(in.N())}
	if !in.Classic() {
		parts[0] = generalVersion
	}
	if in.Hops() != problem.DefaultHops {
		parts = append(parts, fmt.Sprint("hops=", in.Hops()))
	}
	if in.TwoValued() && in.Alpha() != problem.DefaultAlpha {
		parts = append(parts, fmt.Sprint("alpha=", in.Alpha()))
	}
	addEdges := func(name string, edges []problem.Edge) {
		list := make([]string, len(edges))
		for i, e := range edges {
			list[i] = edgeText(e)
		}
		parts = append(parts, name+"="+strings.Join(list, ","))
	}
	if in.TwoValued() {
		addEdges("cheap", slices.Collect(in.CheapEdges()))
	} else {
		list := make([]string, in.M())
		for i := range list {
			e := problem.EdgeAt(i)
			list[i] = edgeText(e) + ":" + WeightText(in, e.U, e.V)
		}
		parts = append(parts, "weights="+strings.Join(list, ","))
	}
	if c.Tree != nil {
		addEdges("tree", c.Tree.Edges())
	}
	if c.Vertices != nil {
		parts = append(parts, "vertices="+strings.ReplaceAll(strings.Trim(c.Vertices.String(), "{}"), " ", ","))
	}
	if c.Point != nil {
		addEdges("point", EdgesOf(c.Point))
	}
	if c.Other != nil {
		addEdges("other", EdgesOf(c.Other))
	}
	if c.Seed != 0 {
		parts = append(parts, fmt.Sprint("seed=", c.Seed))
	}
	return strings.Join(parts, " ")
}

// WeightText writes the weight of an edge in the unit of the instance's file.
func WeightText(in *problem.Instance, u, v int) string {
	if !in.Allowed(u, v) {
		return never
	}
	return in.Amount(in.Weight(u, v)).String()
}

func edgeText(e problem.Edge) string { return vertexText(e.U) + "-" + vertexText(e.V) }

func vertexText(v int) string {
	if v == problem.Root {
		return "r"
	}
	return strconv.Itoa(v)
}

// ParseCase reads what [Case.String] writes.
func ParseCase(text string) (Case, error) {
	fields := strings.Fields(text)
	if len(fields) == 0 || fields[0] != paperVersion && fields[0] != generalVersion {
		return Case{}, fmt.Errorf("a case begins with its version, %s or %s, as in %q", paperVersion, generalVersion, paperVersion+" n=2 cheap=r-1 tree=r-1,1-2")
	}
	parts := map[string]string{}
	for _, field := range fields[1:] {
		name, value, found := strings.Cut(field, "=")
		if !found || !slices.Contains(caseParts, name) {
			return Case{}, fmt.Errorf("%q is not NAME=VALUE with a name from %s", field, strings.Join(caseParts, ", "))
		}
		if _, twice := parts[name]; twice {
			return Case{}, fmt.Errorf("the case gives %s twice", name)
		}
		parts[name] = value
	}
	has := func(name string) bool { _, given := parts[name]; return given }
	switch general := has("hops") || has("weights"); {
	case general != (fields[0] == generalVersion):
		return Case{}, fmt.Errorf("the version of a case is %s if it gives hops or weights, and otherwise %s", generalVersion, paperVersion)
	case has("weights") && (has("cheap") || has("alpha")):
		return Case{}, errors.New("a case with weights takes neither cheap nor alpha")
	}
	n, err := strconv.Atoi(parts["n"])
	if err != nil || n < 0 || n > problem.MaxEdgeSetN {
		return Case{}, fmt.Errorf("the case needs n, a whole number up to %d", problem.MaxEdgeSetN)
	}
	var c Case
	for _, name := range caseParts[1:] {
		if value, given := parts[name]; given || name == "cheap" {
			if err := c.set(name, value, n); err != nil {
				return Case{}, fmt.Errorf("%s: %w", name, err)
			}
		}
	}
	return c, nil
}

func (c *Case) set(name, value string, n int) error {
	var items []string
	if value != "" {
		items = strings.Split(value, ",")
	}
	switch name {
	case "alpha", "seed":
		number, err := strconv.ParseUint(value, 10, 64)
		switch {
		case err != nil:
			return fmt.Errorf("%q is not a whole number", value)
		case name == "seed":
			c.Seed = number
		case number > problem.MaxAlpha:
			return fmt.Errorf("the greatest heavy weight is %d", problem.MaxAlpha)
		default:
			c.Instance, err = c.Instance.WithAlpha(int64(number))
		}
		return err
	case "hops":
		hops, err := strconv.Atoi(value)
		if err != nil {
			return fmt.Errorf("%q is not a whole number", value)
		}
		c.Instance, err = c.Instance.WithHops(hops)
		return err
	case "weights":
		var err error
		c.Instance, err = parseWeights(items, n)
		return err
	case "vertices":
		c.Vertices = make(problem.VertexSet, n+1)
		for _, item := range items {
			v, err := parseVertex(item, n)
			if err != nil {
				return err
			}
			c.Vertices[v] = true
		}
		return nil
	}
	edges, err := parseEdges(items, n)
	switch {
	case err != nil:
	case name == "cheap":
		c.Instance, err = problem.New(n, problem.DefaultAlpha, edges)
	case name == "tree":
		c.Tree, err = problem.TreeOf(n, edges)
	case name == "point":
		c.Point, err = problem.NewEdgeSet(n, edges...)
	default:
		c.Other, err = problem.NewEdgeSet(n, edges...)
	}
	return err
}

var weightSyntax = regexp.MustCompile(`^([0-9]+)(?:\.([0-9]+))?$`)

// parseWeights reads items such as "r-1:2.5", one for each pair.
func parseWeights(items []string, n int) (*problem.Instance, error) {
	if pairs := n * (n + 1) / 2; len(items) != pairs {
		return nil, fmt.Errorf("n = %d has %d pairs, and the list has %d", n, pairs, len(items))
	}
	pairs, texts, decimals := make([]string, len(items)), make([]string, len(items)), 0
	for i, item := range items {
		pairs[i], texts[i], _ = strings.Cut(item, ":")
		_, fraction, _ := strings.Cut(texts[i], ".")
		decimals = max(decimals, len(fraction))
	}
	edges, err := parseEdges(pairs, n)
	if err != nil {
		return nil, err
	}
	weights := map[int]int64{}
	for i, e := range edges {
		if e.U == e.V {
			return nil, fmt.Errorf("%s is a self-loop", pairs[i])
		} else if _, twice := weights[e.Index()]; twice {
			return nil, fmt.Errorf("%s stands twice", pairs[i])
		}
		weights[e.Index()] = problem.Forbidden
		if digits := weightSyntax.FindStringSubmatch(texts[i]); digits != nil {
			weights[e.Index()], err = strconv.ParseInt(digits[1]+digits[2]+strings.Repeat("0", decimals-len(digits[2])), 10, 64)
		} else if texts[i] != never {
			err = strconv.ErrSyntax
		}
		if err != nil {
			return nil, fmt.Errorf("%q does not end in a weight such as :3, :0.25 or :%s, or the weight is too great", items[i], never)
		}
	}
	return problem.NewWeighted(n, decimals, func(u, v int) int64 { return weights[problem.Edge{U: u, V: v}.Index()] })
}

func parseEdges(items []string, n int) ([]problem.Edge, error) {
	edges := make([]problem.Edge, len(items))
	for i, item := range items {
		first, second, _ := strings.Cut(item, "-")
		u, errU := parseVertex(first, n)
		v, errV := parseVertex(second, n)
		if errors.Join(errU, errV) != nil {
			return nil, fmt.Errorf("%q is not an edge such as r-1 on the vertices r and 1 to %d", item, n)
		}
		edges[i] = problem.Edge{U: u, V: v}
	}
	return edges, nil
}

func parseVertex(text string, n int) (int, error) {
	if text == "r" {
		return problem.Root, nil
	}
	v, err := strconv.Atoi(text)
	if err != nil || v < 1 || v > n {
		return 0, fmt.Errorf("%q is not one of the vertices r and 1 to %d", text, n)
	}
	return v, nil
}
