package levels

// Cluster returns a rough tree without weighing every pair, so that even a huge
// problem soon has something better than the star. If m stops, the vertices not
// yet placed stay on the last centre that they were given.
func (p Problem) Cluster(m *Meter) Tree {
	parent, members := make([]int, p.N+1), make([]int, p.N)
	// A stride that is prime visits all, and mixes vertices that a file lists by place.
	const stride = 1<<31 - 1
	for i := range members {
		members[i] = 1 + int(int64(i)*stride%int64(p.N))
	}
	p.divide(0, members, p.Hops, parent, m)
	return p.Measure(parent)
}

// divide hangs members, which are children of top, within so many hops of it. A
// member stays a child, as a centre, once those since the last centre have paid
// enough to reach one, each as a share of its own edge to top. This is online
// facility location. The others join their nearest centre, and are divided in turn.
func (p Problem) divide(top int, members []int, hops int, parent []int, m *Meter) {
	if hops < 2 || len(members) < 2 {
		return
	}
	// With more hops to come, a member will pay far less than the way to its centre.
	due := float64(2 * min(hops-1, 4) * min(hops-1, 4))
	var centres, others []int
	var paid float64
	for _, v := range members {
		if !m.Spend(weighing * len(centres)) {
			return
		}
		direct := p.Weight(top, v)
		nearest := p.nearestOf(centres, v, direct)
		if paid += float64(nearest.Weight) / float64(direct+1); nearest.End == None || paid >= due {
			centres, paid = append(centres, v), 0
		} else {
			others, parent[v] = append(others, v), centres[nearest.End]
		}
	}
	clusters := make([][]int, len(centres))
	for _, v := range others {
		if !m.Spend(weighing * len(centres)) {
			return
		}
		i := p.nearestOf(centres, v, p.Weight(top, v)).End
		clusters[i], parent[v] = append(clusters[i], v), centres[i]
	}
	for i, cluster := range clusters {
		p.divide(centres[i], cluster, hops-1, parent, m)
	}
}

// nearestOf returns the place in centres of the one nearest to v, or None if none
// is nearer than limit.
func (p Problem) nearestOf(centres []int, v int, limit int64) Link {
	best := Link{limit, None}
	for i, centre := range centres {
		if w := p.Weight(v, centre); w < best.Weight {
			best = Link{w, int32(i)}
		}
	}
	return best
}
