package setcover

import (
	"cmp"
	"slices"
)

// packElements returns elements of which no two share a holder, and none has a used
// one. It marks their holders as used, and prefers those that are in the way of few others.
func (p *Problem) packElements(used []bool) []int32 {
	order, crowd := make([]int32, p.Elements()), make([]int, p.Elements())
	for e := range order {
		order[e] = int32(e)
		for _, s := range p.Holders(int32(e)) {
			crowd[e] += len(p.Members(s))
		}
	}
	slices.SortFunc(order, func(a, b int32) int {
		return cmp.Or(cmp.Compare(p.holders.size(a), p.holders.size(b)), cmp.Compare(crowd[a], crowd[b]), cmp.Compare(a, b))
	})
	return slices.DeleteFunc(order, func(e int32) bool {
		if slices.ContainsFunc(p.Holders(e), func(s int32) bool { return used[s] }) {
			return true
		}
		for _, s := range p.Holders(e) {
			used[s] = true
		}
		return false
	})
}

// packCliques returns disjoint groups of three sets or more, and marks them as used.
// Any two of a group are the only holders of some element, so that a cover lacks
// one of the group at most.
func (p *Problem) packCliques(used []bool, m *meter) (cliques [][]int32) {
	partners := make([][]int32, p.Sets())
	for e := range int32(p.Elements()) {
		if h := p.Holders(e); len(h) == 2 {
			partners[h[0]], partners[h[1]] = append(partners[h[0]], h[1]), append(partners[h[1]], h[0])
		}
	}
	// within returns the partners of s that are among the sorted candidates.
	within := func(s int32, candidates []int32) (found []int32) {
		m.spend(4 * len(partners[s]))
		for _, t := range partners[s] {
			if _, ok := slices.BinarySearch(candidates, t); ok {
				found = append(found, t)
			}
		}
		return found
	}
	for s := range partners {
		slices.Sort(partners[s])
		partners[s] = slices.Compact(partners[s])
	}
	order := whole(p).origin
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(len(partners[a]), len(partners[b])) })
	for _, first := range order {
		if used[first] {
			continue
		}
		clique := []int32{first}
		candidates := slices.DeleteFunc(slices.Clone(partners[first]), func(s int32) bool { return used[s] })
		for len(candidates) > 0 && !m.stopped {
			// Take the candidate that leaves the most others.
			next, left := candidates[0], []int32(nil)
			for _, s := range candidates {
				if others := within(s, candidates); len(others) > len(left) {
					next, left = s, others
				}
			}
			clique, candidates = append(clique, next), left
		}
		if len(clique) >= 3 {
			cliques = append(cliques, clique)
			for _, s := range clique {
				used[s] = true
			}
		}
	}
	return cliques
}
