package problem

import "math/bits"

// Size returns |x|₁, the Hamming weight: the number of chosen edges.
func (x *EdgeSet) Size() int { return x.size }

// Cost returns c(x), the sum of the weights of the chosen edges. The point must
// have the instance's n.
func (in *Instance) Cost(x *EdgeSet) int64 {
	if in.weights != nil {
		return in.weights.sum(x)
	}
	cheap := in.cheapMatrix().rows
	heavyEnds := 0
	for i, w := range x.rows {
		heavyEnds += bits.OnesCount64(w &^ cheap[i])
	}
	return int64(x.size) + (in.alpha-1)*int64(heavyEnds/2)
}

func (w *weights) sum(x *EdgeSet) (cost int64) {
	for e := range x.Edges() {
		cost += w.between(e.U, e.V)
	}
	return cost
}

func (in *Instance) cheapMatrix() *EdgeSet {
	g := in.graph
	g.matrixOnce.Do(func() {
		g.matrix = emptyEdgeSet(in.N())
		for e := range in.CheapEdges() {
			g.matrix.Flip(e.U, e.V)
		}
	})
	return g.matrix
}

// TooFar returns N_{d>2}(x), the number of vertices more than two edges from
// the root. A vertex cut off from the root is too far, even when n is 1.
// [Instance.TooFar] takes any hop limit.
func (x *EdgeSet) TooFar() int {
	children, near := x.row(Root), 0
	for i, w := range children {
		if i == 0 {
			w |= 1 << Root
		}
		for child := range ones(children) {
			w |= x.rows[child*x.words+i]
		}
		near += bits.OnesCount64(w)
	}
	return x.n + 1 - near
}

// Feasible reports whether G(x) is a 2-hop spanning tree.
func (x *EdgeSet) Feasible() bool { return x.Size() == x.n && x.TooFar() == 0 }

// Components returns N_cc(x), the number of connected components of G(x).
func (x *EdgeSet) Components() int {
	var seenSpace [2]uint64
	var stackSpace [128]int32
	seen, stack := seenSpace[:], stackSpace[:0]
	if x.words > len(seen) {
		seen = make([]uint64, x.words)
	}
	components := 0
	for start := range x.n + 1 {
		if seen[start>>6]>>(start&63)&1 != 0 {
			continue
		}
		components++
		seen[start>>6] |= 1 << (start & 63)
		for stack = append(stack, int32(start)); len(stack) > 0; {
			v := int(stack[len(stack)-1])
			stack = stack[:len(stack)-1]
			for i, w := range x.row(v) {
				fresh := w &^ seen[i]
				seen[i] |= fresh
				for ; fresh != 0; fresh &= fresh - 1 {
					stack = append(stack, int32(i<<6+bits.TrailingZeros64(fresh)))
				}
			}
		}
	}
	return components
}

// Distances returns d(v,r) in G(x) for every vertex v. As in the paper, a vertex
// cut off from the root is at distance n+1.
func (x *EdgeSet) Distances() []int {
	distance, _ := x.search()
	return distance
}

// search is a breadth-first search from the root. It leaves the parent of a
// vertex that is cut off at Root.
func (x *EdgeSet) search() (distance []int, parent Tree) {
	cutOff := x.n + 1
	distance, parent = make([]int, x.n+1), make(Tree, x.n+1)
	for v := 1; v <= x.n; v++ {
		distance[v] = cutOff
	}
	queue := append(make([]int, 0, x.n+1), Root)
	for i := 0; i < len(queue); i++ {
		u := queue[i]
		for v := range x.Neighbours(u) {
			if distance[v] == cutOff {
				distance[v], parent[v] = distance[u]+1, u
				queue = append(queue, v)
			}
		}
	}
	return distance, parent
}

// TooDeep returns N_{n≥d>2}(x), the number of vertices that are connected to
// the root, but not within two edges.
func (x *EdgeSet) TooDeep() int { return len(x.deeperThan(DefaultHops)) }

func (x *EdgeSet) deeperThan(hops int) []int {
	if x.beyond(hops) == 0 {
		return nil
	}
	var deep []int
	for v, d := range x.Distances() {
		if d > hops && d <= x.n {
			deep = append(deep, v)
		}
	}
	return deep
}
