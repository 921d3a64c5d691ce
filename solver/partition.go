package solver

import "github.com/twohop/twohop/problem"

// A Partition sorts the vertices of a feasible tree by their depth and by the
// weight of the edge to their parent, as in the proof of Theorem 5.1.
type Partition struct {
	CheapChildren      []int // V₁₁
	HeavyChildless     []int // V₁₂⁰: children of the root by a heavy edge, with no child
	HeavyParents       []int // V₁₂^{≥1}: the same, with a child
	CheapGrandchildren []int // V₂₁
	HeavyGrandchildren []int // V₂₂
}

// PartitionOf returns the partition of a feasible tree.
func PartitionOf(in *problem.Instance, t problem.Tree) (Partition, error) {
	s, err := shapeOf(in, t)
	if err != nil {
		return Partition{}, err
	}
	var p Partition
	for v := 1; v < len(t); v++ {
		var part *[]int
		switch {
		case s.grandchild(v) && s.heavy[v]:
			part = &p.HeavyGrandchildren
		case s.grandchild(v):
			part = &p.CheapGrandchildren
		case s.heavyLeaf(v):
			part = &p.HeavyChildless
		case s.heavy[v]:
			part = &p.HeavyParents
		default:
			part = &p.CheapChildren
		}
		*part = append(*part, v)
	}
	return p, nil
}
