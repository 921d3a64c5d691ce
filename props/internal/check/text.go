package check

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/problem"
)

const caseVersion = "v1"

var caseParts = []string{"n", "cheap", "alpha", "tree", "vertices", "point", "other", "seed"}

// String writes the case on one line that [ParseCase] reads.
func (c Case) String() string {
	if c.Instance == nil {
		return caseVersion
	}
	parts := []string{caseVersion, "n=" + strconv.Itoa(c.Instance.N())}
	if alpha := c.Instance.Alpha(); alpha != problem.DefaultAlpha {
		parts = append(parts, fmt.Sprint("alpha=", alpha))
	}
	addEdges := func(name string, edges []problem.Edge) {
		list := make([]string, len(edges))
		for i, e := range edges {
			list[i] = vertexText(e.U) + "-" + vertexText(e.V)
		}
		parts = append(parts, name+"="+strings.Join(list, ","))
	}
	addEdges("cheap", slices.Collect(c.Instance.CheapEdges()))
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

func vertexText(v int) string {
	if v == problem.Root {
		return "r"
	}
	return strconv.Itoa(v)
}

// ParseCase reads what [Case.String] writes.
func ParseCase(text string) (Case, error) {
	fields := strings.Fields(text)
	if len(fields) == 0 || fields[0] != caseVersion {
		return Case{}, fmt.Errorf("a case begins with its version, as in %q", caseVersion+" n=2 cheap=r-1 tree=r-1,1-2")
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
