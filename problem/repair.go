package problem

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/twohop/twohop/problem/internal/cover"
)

// Repair returns V_d(x), in increasing order: a smallest set of vertices whose
// edges to the root, once added, leave no vertex too deep (Section 3.2). Several
// sets may fit; only the size is well defined.
//
// This is a minimum set cover, solved exactly. It is quick on forests and where
// the answer is small, which covers what GSEMO-2 meets from a uniform start or a
// tree, and takes exponential time at worst.
func (x *EdgeSet) Repair() []int {
	vertices, _ := x.RepairContext(context.Background()) // which never ends
	return vertices
}

// RepairContext is [EdgeSet.Repair], except that a long search fails with ctx's
// error when ctx ends.
func (x *EdgeSet) RepairContext(ctx context.Context) ([]int, error) {
	return x.repair(ctx, DefaultHops)
}

// Repair is [EdgeSet.RepairContext] at the instance's hop limit.
func (in *Instance) Repair(ctx context.Context, x *EdgeSet) ([]int, error) {
	if in == nil {
		return nil, errNoInstance
	}
	if x != nil && x.n != in.N() {
		return nil, fmt.Errorf("the point has n = %d, and the instance n = %d", x.n, in.N())
	}
	return x.repair(ctx, in.hops)
}

func (x *EdgeSet) repair(ctx context.Context, hops int) ([]int, error) {
	if x == nil {
		return nil, errors.New("a repair needs a set of edges, and the point has none")
	}
	deep := x.deeperThan(hops)
	if len(deep) == 0 {
		return nil, nil
	}
	// A deep vertex is mended by joining to the root a vertex within hops − 1 edges
	// of it: in the paper, itself or a neighbour.
	var space ballSpace
	menders := make([][]int, len(deep))
	for i, v := range deep {
		menders[i] = slices.Collect(ones(x.ball(v, hops-1, space[:0])))
	}
	return cover.Minimum(ctx, menders)
}
