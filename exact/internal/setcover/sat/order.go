package sat

// An order is a heap of the variables, with the one on top that took most part in
// recent conflicts (Moskewicz and others 2001). It has every open variable.
type order struct {
	heap     []int32
	place    []int32 // in the heap, or −1
	activity []float64
	// reward is what a conflict adds to an activity, less 1. It grows, so that
	// old conflicts fade.
	reward float64
	// phase is the literal of each variable that was true last.
	phase []Lit
}

func (o *order) enter(v int32) {
	o.place, o.activity, o.phase = append(o.place, -1), append(o.activity, 0), append(o.phase, Is(v).Not())
	o.push(v)
}

func (o *order) push(v int32) {
	if o.place[v] < 0 {
		o.heap = append(o.heap, v)
		o.rise(v, int32(len(o.heap)-1))
	}
}

func (o *order) rise(v, at int32) {
	for activity := o.activity[v]; at > 0; at = (at - 1) / 2 {
		parent := o.heap[(at-1)/2]
		if o.activity[parent] >= activity {
			break
		}
		o.heap[at], o.place[parent] = parent, at
	}
	o.heap[at], o.place[v] = v, at
}

func (o *order) pop() int32 {
	top, v := o.heap[0], o.heap[len(o.heap)-1]
	heap, at := o.heap[:len(o.heap)-1], 0
	for child := 1; child < len(heap); at, child = child, 2*child+1 {
		if child+1 < len(heap) && o.activity[heap[child+1]] > o.activity[heap[child]] {
			child++
		}
		if o.activity[heap[child]] <= o.activity[v] {
			break
		}
		heap[at], o.place[heap[child]] = heap[child], int32(at)
	}
	o.heap[at], o.place[v] = v, int32(at)
	o.heap, o.place[top] = heap, -1
	return top
}

func (o *order) bump(v int32) {
	if o.activity[v] += o.reward + 1; o.place[v] >= 0 {
		o.rise(v, o.place[v])
	}
}

func (o *order) decay() {
	const growth, huge = 1.06, 1e100
	// The conversion forbids fused multiply-add, which only some processors have.
	if o.reward = float64((o.reward+1)*growth) - 1; o.reward > huge {
		for v := range o.activity {
			o.activity[v] /= huge
		}
		o.reward /= huge
	}
}
