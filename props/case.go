package props

import (
	"errors"
	"fmt"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
)

// A Case is what a check judges: an Instance with n ≥ [MinN], and those of Tree,
// Vertices, Point, Other and Seed that the claim's [Kind] names.
type Case check.Case

// Optimum returns OPT, the least cost of a feasible tree. A search finds it once
// for each instance. If it cannot, the call does not return, and the claim is
// inconclusive.
func (c Case) Optimum() int64 { return check.Case(c).Optimum() }

// String writes the case on one line that [ParseCase] reads, as in
// "v1 n=3 cheap=r-1,1-2 tree=r-1,1-2,r-3". Vertices go by their numbers. A case
// with other hops or weights than the paper's begins with "v2".
func (c Case) String() string { return check.Case(c).String() }

// ParseCase reads what [Case.String] writes.
func ParseCase(text string) (Case, error) {
	c, err := check.ParseCase(text)
	return Case(c), err
}

// A Kind says which parts a case has besides its instance.
type Kind string

// The kinds of case.
const (
	// Instances have nothing more.
	Instances Kind = check.Instances
	// Trees have a feasible Tree.
	Trees Kind = check.Trees
	// SpanningTrees have a Tree of any depth.
	SpanningTrees Kind = check.SpanningTrees
	// VertexSets have Vertices, which may be empty.
	VertexSets Kind = check.VertexSets
	// Points have a Point, which is any set of edges.
	Points Kind = check.Points
	// Shapes have a Point, in a claim that does not depend on the weights. The
	// search then needs each point only once, up to relabelling.
	Shapes Kind = check.Shapes
	// Pairs have a Point and an Other.
	Pairs Kind = check.Pairs
	// Runs have a Seed, and may have a Point to start from. The exhaustive search
	// takes every instance, but only one seed for each.
	Runs Kind = check.Runs
)

// Validate reports why c is not a case of this kind, if it is not.
func (k Kind) Validate(c Case) error {
	if _, known := kinds[k]; !known {
		return fmt.Errorf("unknown kind %q", k)
	}
	if c.Instance == nil {
		return errors.New("the case has no instance")
	}
	n := c.Instance.N()
	if n < MinN {
		return fmt.Errorf("n is %d; claims start at n = %d", n, MinN)
	}
	tree, point := k == Trees || k == SpanningTrees, k == Points || k == Shapes || k == Pairs
	present := []bool{c.Tree != nil, c.Vertices != nil, c.Point != nil && k != Runs, c.Other != nil}
	needed := []bool{tree, k == VertexSets, point, k == Pairs}
	for i, part := range []string{"tree", "vertices", "point", "other"} {
		if needed[i] && !present[i] {
			return fmt.Errorf("a claim on %s needs the part %q", k, part)
		} else if present[i] && !needed[i] {
			return fmt.Errorf("a claim on %s takes no part %q", k, part)
		}
	}
	_, spans := c.Tree.Depths()
	switch {
	case c.Tree != nil && c.Tree.N() != n, c.Vertices != nil && len(c.Vertices) != n+1,
		c.Point != nil && c.Point.N() != n, c.Other != nil && c.Other.N() != n:
		return fmt.Errorf("a part of the case does not have the instance's n = %d", n)
	case k == VertexSets && c.Vertices[problem.Root]:
		return errors.New("the root cannot be among the vertices")
	case k == Trees && !c.Instance.FeasibleTree(c.Tree):
		return fmt.Errorf("the tree is not a %d-hop spanning tree of allowed pairs", c.Instance.Hops())
	case k == SpanningTrees && !spans:
		return errors.New("the tree is not a spanning tree")
	}
	return nil
}
