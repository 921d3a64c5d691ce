package solver

import (
	"context"
	"slices"

	"github.com/twohop/twohop/problem"
)

// LocalSearch applies Operations 1 to 5 to a feasible tree until none applies,
// which leaves it within (1+α)/2 of the optimum (proof of Theorem 5.1). Each
// move saves α−1, so there are at most n. If ctx ends first, it returns the tree
// so far with ctx's error.
//
// It looks again only near a move, and so takes time close to linear in the
// number of cheap edges.
func LocalSearch(ctx context.Context, in *problem.Instance, start problem.Tree) (problem.Tree, error) {
	return ObserveLocalSearch(ctx, in, start, nil)
}

// ObserveLocalSearch is [LocalSearch], and shows each move to observe, if that is
// not nil.
func ObserveLocalSearch(ctx context.Context, in *problem.Instance, start problem.Tree, observe func(Move)) (problem.Tree, error) {
	s, err := shapeOf(in, slices.Clone(start))
	if err != nil {
		return nil, err
	}
	work := worklist{queued: make([]bool, len(start))}
	for v := range start {
		work.add(v)
	}
	for len(work.queue) > 0 {
		if err := ctx.Err(); err != nil {
			return s.parent, err
		}
		if move, ok := s.firstMoveAt(work.take()); ok {
			for v, parent := range move.newParents {
				s.rehang(v, parent, &work)
			}
			if observe != nil {
				observe(move)
			}
		}
	}
	return s.parent, nil
}

func (s shape) firstMoveAt(v int) (move Move, found bool) {
	for _, op := range improving {
		if !s.movesAt(op, v, func(m Move) bool { move = m; return false }) {
			return move, true
		}
	}
	return Move{}, false
}

// rehang gives v a new parent, and queues the vertices at which that can enable
// a move: a move depends on the vertex itself, and on which of its cheap
// neighbours are children of the root or heavy leaves.
func (s shape) rehang(v, parent int, work *worklist) {
	old := s.parent[v]
	s.parent[v], s.heavy[v] = parent, !s.in.Cheap(v, parent)
	s.children[old]--
	s.children[parent]++
	work.add(v)
	for _, u := range [...]int{v, old} {
		if u == v && s.child(v) || s.heavyLeaf(u) {
			work.add(u)
			for _, w := range s.in.Neighbours(u) {
				work.add(int(w))
			}
		}
	}
}

// A worklist is a queue that holds each vertex at most once, and never the root.
type worklist struct {
	queue  []int32
	queued []bool
}

func (w *worklist) add(v int) {
	if v != problem.Root && !w.queued[v] {
		w.queued[v] = true
		w.queue = append(w.queue, int32(v))
	}
}

func (w *worklist) take() int {
	v := int(w.queue[0])
	w.queue, w.queued[v] = w.queue[1:], false
	return v
}
