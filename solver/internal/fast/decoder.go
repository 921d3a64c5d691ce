package fast

import (
	"math"

	"github.com/twohop/twohop/problem"
)

// cheapDecoder serves the weights 1 and α. A flip concerns only the cheap
// neighbours of its vertex.
type cheapDecoder struct {
	in         *problem.Instance
	chosen     problem.VertexSet
	cheapToTop []bool  // the edge to the root is cheap
	offers     []int32 // chosen cheap neighbours
	size       int     // chosen vertices
	heavy      int     // heavy edges in the decoded tree
}

// newCheapDecoder takes an empty set, and sets the given bits in it.
func newCheapDecoder(in *problem.Instance, empty problem.VertexSet, bits []int) *cheapDecoder {
	n := in.N()
	d := &cheapDecoder{in: in, chosen: empty, cheapToTop: make([]bool, n+1), offers: make([]int32, n+1), heavy: n}
	for _, v := range in.Neighbours(problem.Root) {
		d.cheapToTop[v] = true
	}
	d.flipAll(bits)
	return d
}

func (d *cheapDecoder) offer(bits []int) bool {
	before := d.heavy + count(d.size == 0)
	if d.flipAll(bits); d.heavy+count(d.size == 0) <= before {
		return true
	}
	d.flipAll(bits)
	return false
}

func (d *cheapDecoder) flipAll(bits []int) {
	for _, bit := range bits {
		d.flip(bit + 1)
	}
}

func (d *cheapDecoder) flip(v int) {
	step, turning := int32(1), int32(0) // turning: the offers at which a neighbour's edge changes weight
	if d.chosen[v] {
		step, turning = -1, 1
	}
	saved := count(d.offers[v] == 0) - count(!d.cheapToTop[v]) // by choosing v
	neighbours := d.in.Neighbours(v)
	if d.cheapToTop[v] {
		neighbours = neighbours[1:]
	}
	for _, u := range neighbours {
		saved += count(d.offers[u] == turning) & count(!d.chosen[u])
		d.offers[u] += step
	}
	d.chosen[v] = !d.chosen[v]
	d.size += int(step)
	d.heavy -= int(step) * saved
}

func (d *cheapDecoder) Cost() (int64, bool) {
	return int64(len(d.chosen)-1) + (d.in.Alpha()-1)*int64(d.heavy) + int64(count(d.size == 0)), d.size > 0
}

// nearestDecoder serves any weights. A vertex compares its edge with those to the
// added vertices, and looks at all the chosen ones only if it has lost its parent.
type nearestDecoder struct {
	in        *problem.Instance
	chosen    problem.VertexSet
	now, next decoding
	added     []int
	fitness   int64
}

type decoding struct {
	children []int // of the root
	parent   []int
	weight   []int64 // of the edge to the parent
}

// newNearestDecoder takes an empty set, and sets the given bits in it.
func newNearestDecoder(in *problem.Instance, empty problem.VertexSet, bits []int) *nearestDecoder {
	blank := func() decoding { return decoding{parent: make([]int, len(empty)), weight: make([]int64, len(empty))} }
	d := &nearestDecoder{in: in, chosen: empty, now: blank(), next: blank(), fitness: in.Heaviest()*int64(in.N()) + 1}
	d.offer(bits)
	return d
}

func (d *nearestDecoder) offer(bits []int) bool {
	d.added = d.added[:0]
	for _, bit := range bits {
		if d.chosen[bit+1] = !d.chosen[bit+1]; d.chosen[bit+1] {
			d.added = append(d.added, bit+1)
		}
	}
	d.next.children = append(d.next.children[:0], d.added...)
	for _, v := range d.now.children {
		if d.chosen[v] {
			d.next.children = append(d.next.children, v)
		}
	}
	if len(d.next.children) > 0 {
		if cost := d.decode(); cost <= d.fitness {
			d.now, d.next, d.fitness = d.next, d.now, cost
			return true
		}
	}
	for _, bit := range bits {
		d.chosen[bit+1] = !d.chosen[bit+1]
	}
	return false
}

// decode fills d.next, and returns its cost.
func (d *nearestDecoder) decode() (cost int64) {
	for v := 1; v < len(d.chosen); v++ {
		parent, weight, rivals := d.now.parent[v], d.now.weight[v], d.added
		switch {
		case d.chosen[v]:
			parent, weight, rivals = problem.Root, d.in.Weight(problem.Root, v), nil
		case !d.chosen[parent]: // which the root never is
			weight, rivals = math.MaxInt64, d.next.children
		}
		for _, u := range rivals {
			if w := d.in.Weight(u, v); w < weight {
				parent, weight = u, w
			}
		}
		d.next.parent[v], d.next.weight[v] = parent, weight
		cost += weight
	}
	return cost
}

func (d *nearestDecoder) Cost() (int64, bool) { return d.fitness, len(d.now.children) > 0 }
