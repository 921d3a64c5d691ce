package setcover

import "context"

// Greedy returns the greedy cover and a lower bound, in linear time. If ctx ends,
// both are finished in the quickest way, but only on a huge problem.
func Greedy(ctx context.Context, p *Problem) Answer {
	m := meter{nextPause: 1 << 24, pause: func() bool { return ctx.Err() == nil }}
	cover, lower := p.greedy(&m), p.quickBound(&m)
	return Answer{cover, lower, m.spent}
}

// greedy takes, again and again, a set with the most elements not yet covered
// (Johnson 1974, Lovász 1975). Once the meter stops it takes whatever comes first.
func (p *Problem) greedy(m *meter) []int32 {
	sets := int32(p.Sets())
	var largest int32
	for s := range sets {
		largest = max(largest, p.members.size(s))
	}
	// A set waits in the bucket of the gain that it had when last looked at. Gains
	// only fall, so each move to a lower bucket is paid for by a covered member.
	space := make([]int32, 2*sets+largest+1)
	gain, next, bucket := space[:sets], space[sets:2*sets], space[2*sets:]
	file := func(s int32) { next[s], bucket[gain[s]] = bucket[gain[s]], s+1 }
	for s := sets - 1; s >= 0; s-- {
		gain[s] = p.members.size(s)
		file(s)
	}
	var cover []int32
	covered := make([]bool, p.Elements())
	for top := largest; top > 0; top-- {
		for bucket[top] != 0 && m.spend(4) {
			s := bucket[top] - 1
			bucket[top] = next[s]
			if gain[s] < top {
				file(s)
				continue
			}
			cover = append(cover, s)
			for _, e := range p.Members(s) {
				if !covered[e] {
					covered[e] = true
					for _, t := range p.Holders(e) {
						gain[t]--
					}
					m.spent += 4 * int64(p.holders.size(e))
				}
			}
		}
	}
	for e := range covered {
		if !covered[e] {
			s := p.Holders(int32(e))[0]
			cover = append(cover, s)
			for _, f := range p.Members(s) {
				covered[f] = true
			}
		}
	}
	return cover
}

// quickBound returns a lower bound on the size of a cover, in linear time. It
// prices the elements so that no set is worth more than 1; the sum of the prices
// is then a bound. Each element starts at one over the size of its largest set,
// and then rises in turn as far as its sets allow. A stop only makes it weaker.
func (p *Problem) quickBound(m *meter) int {
	const one = 1 << 30
	worth := make([]int32, p.Sets())
	var total int64
	raise := func(e, by int32) {
		total += int64(by)
		for _, s := range p.Holders(e) {
			worth[s] += by
		}
	}
	for e := int32(0); int(e) < p.Elements() && m.spend(2*len(p.Holders(e))); e++ {
		var largest int32
		for _, s := range p.Holders(e) {
			largest = max(largest, p.members.size(s))
		}
		raise(e, one/largest)
	}
	for e := int32(0); int(e) < p.Elements() && m.spend(2*len(p.Holders(e))); e++ {
		var dearest int32
		for _, s := range p.Holders(e) {
			dearest = max(dearest, worth[s])
		}
		raise(e, one-dearest)
	}
	return int((total + one - 1) / one)
}
