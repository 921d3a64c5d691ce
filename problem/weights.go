package problem

import (
	"errors"
	"fmt"
	"slices"
)

const (
	// Forbidden is what the function given to [NewWeighted] returns for a pair that
	// no tree may use.
	Forbidden = -1
	// MaxMatrixN is the greatest n for weights that are given pair by pair, which
	// take 4n² bytes.
	MaxMatrixN = 10_000
	// MaxDecimals is the greatest number of decimal places in a weight.
	MaxDecimals = 6
)

// weights are those of an instance that is not two-valued.
type weights struct {
	matrix   []int64 // by Edge.Index; nil for many places
	places   []Place
	metric   Metric
	distance func(u, v int) int64

	decimals int
	heaviest int64
	forbids  bool // then the forbidden pairs are those that weigh heaviest
}

func (w *weights) between(u, v int) int64 {
	switch {
	case u == v:
		return 0
	case w.matrix == nil:
		return w.distance(u, v)
	}
	return w.matrix[Edge{u, v}.Index()]
}

// NewWeighted returns the instance on the vertices 0 to n in which the edge between
// u and v weighs weight(u, v)·10^−decimals. It asks once for each pair, with u < v.
// A weight is from 0 to [MaxWeight], or [Forbidden].
//
// With no decimals, and no weight but 1 and one greater α, the instance is
// [Instance.TwoValued], just as if [New] had made it.
func NewWeighted(n, decimals int, weight func(u, v int) int64) (*Instance, error) {
	if n < 0 || n > MaxMatrixN {
		return nil, fmt.Errorf("n is %d; with a weight for each pair it must be between 0 and %d", n, MaxMatrixN)
	}
	if err := checkDecimals(decimals); err != nil {
		return nil, err
	}
	if weight == nil {
		return nil, errors.New("the function that gives the weights is nil")
	}
	w := &weights{decimals: decimals}
	if err := w.tabulate(n, weight); err != nil {
		return nil, err
	}
	if alpha, ok := w.twoValued(); ok {
		return Build(n, alpha, func(yield func(Edge) bool) {
			for i, weight := range w.matrix {
				if weight == 1 && !yield(EdgeAt(i)) {
					return
				}
			}
		})
	}
	return w.instance(n), nil
}

// MaxWeight returns the greatest weight for which no cost on n vertices besides the
// root can overflow. It is less if some pair is forbidden.
func MaxWeight(n int, forbidden bool) int64 {
	const maxCost = 1 << 62
	n = max(n, 1)
	edges := int64(n)
	if n <= MaxEdgeSetN { // a point may hold every edge
		edges = edges * (edges + 1) / 2
	}
	if forbidden {
		return (maxCost/edges - 1) / int64(n)
	}
	return maxCost / edges
}

func checkDecimals(decimals int) error {
	if decimals < 0 || decimals > MaxDecimals {
		return fmt.Errorf("%d decimal places; weights have 0 to %d", decimals, MaxDecimals)
	}
	return nil
}

func (w *weights) tabulate(n int, weight func(u, v int) int64) error {
	w.matrix, w.heaviest = make([]int64, 0, n*(n+1)/2), 0
	for v := range n + 1 {
		for u := range v {
			x := weight(u, v)
			if x < 0 && x != Forbidden {
				return fmt.Errorf("edge %d-%d weighs %v, which is negative", u, v, Amount{x, w.decimals})
			}
			w.matrix, w.heaviest, w.forbids = append(w.matrix, x), max(w.heaviest, x), w.forbids || x == Forbidden
		}
	}
	if limit := MaxWeight(n, w.forbids); w.heaviest > limit {
		e := EdgeAt(slices.Index(w.matrix, w.heaviest))
		return fmt.Errorf("edge %d-%d weighs %v; at n = %d a sum could overflow with weights above %v",
			e.U, e.V, Amount{w.heaviest, w.decimals}, n, Amount{limit, w.decimals})
	}
	if w.forbids {
		w.heaviest = int64(n)*w.heaviest + 1
		for i, x := range w.matrix {
			if x == Forbidden {
				w.matrix[i] = w.heaviest
			}
		}
	}
	return nil
}

func (w *weights) twoValued() (alpha int64, ok bool) {
	alpha = max(w.heaviest, DefaultAlpha)
	other := func(x int64) bool { return x != 1 && x != alpha }
	return alpha, w.decimals == 0 && !w.forbids && alpha <= MaxAlpha && !slices.ContainsFunc(w.matrix, other)
}

func (w *weights) instance(n int) *Instance {
	return &Instance{graph: &cheapGraph{first: make([]int, n+2)}, hops: DefaultHops, weights: w}
}

// TwoValued reports whether each edge is cheap or heavy, as in the paper. Otherwise
// [Instance.Alpha] is 0 and no edge counts as cheap.
func (in *Instance) TwoValued() bool { return in.weights == nil }

// Weight returns W([u,v]), in units of 10^−[Instance.Decimals]. A forbidden pair
// weighs one unit more than n times the heaviest allowed one, and so more than any
// feasible tree.
func (in *Instance) Weight(u, v int) int64 {
	switch {
	case in.weights != nil:
		return in.weights.between(u, v)
	case in.Cheap(u, v):
		return 1
	}
	return in.alpha
}

// Forbids reports whether some pair is forbidden.
func (in *Instance) Forbids() bool { return in.weights != nil && in.weights.forbids }

// Allowed reports whether a tree may use the edge between u and v.
func (in *Instance) Allowed(u, v int) bool {
	return !in.Forbids() || in.weights.between(u, v) < in.weights.heaviest
}

// Heaviest returns α, or else the greatest [Instance.Weight], a forbidden pair's
// included. Above n = 1,000 places give an upper bound on it.
func (in *Instance) Heaviest() int64 {
	if in.weights == nil {
		return in.alpha
	}
	return in.weights.heaviest
}

// PenaltyUnit returns the factor that makes the paper's penalty of m² outweigh any
// cost: α − 1 on a two-valued instance, and otherwise [Instance.Heaviest], or 1 if
// that is 0.
func (in *Instance) PenaltyUnit() int64 {
	if in.weights == nil {
		return in.alpha - 1
	}
	return max(in.weights.heaviest, 1)
}

// Decimals returns k, where weights and costs are counted in units of 10^−k.
func (in *Instance) Decimals() int {
	if in.weights == nil {
		return 0
	}
	return in.weights.decimals
}
