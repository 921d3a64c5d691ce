package sat

import (
	"math/rand/v2"
	"slices"
)

// A walk is a local search on the given clauses that are not yet satisfied, less
// their false literals: probSAT (Balint and Schöning 2012).
type walk struct {
	clauses [][]Lit
	// occurs lists the clauses of each literal.
	occurs [][]int32
	truth  []bool // by literal
	// times counts the true literals of each clause. Those with none are broken,
	// and have a place in that list.
	times, broken, place []int32
}

// Walk looks for an assignment that satisfies the assumptions, and breaks few
// clauses. It returns the value of each variable in the best that it has met.
// Solve then tries those values first.
func (s *Solver) Walk(assumptions []Lit, flips int, rng *rand.Rand) []bool {
	s.undo(0)
	if s.propagate() != noClause {
		s.contradictory = true
	}
	if s.assumptions = assumptions; s.assume() {
		s.propagate() // after a conflict, the walk only has less to go by
	}
	w, best := s.newWalk(), make([]bool, len(s.vars))
	s.undo(0)
	for fewest := len(w.clauses) + 1; ; flips-- {
		if len(w.broken) < fewest {
			fewest = len(w.broken)
			for v := range best {
				best[v] = w.truth[Is(int32(v))]
			}
			s.work += len(best)
		}
		if fewest == 0 || flips == 0 || !s.pay() {
			break
		}
		s.work += w.step(rng)
	}
	for v, value := range best {
		if s.phase[v] = Is(int32(v)); !value {
			s.phase[v] = s.phase[v].Not()
		}
	}
	return best
}

func (s *Solver) newWalk() *walk {
	w := &walk{occurs: make([][]int32, len(s.value)), truth: make([]bool, len(s.value))}
	for _, l := range s.phase {
		w.truth[l] = s.value[l] >= 0
		w.truth[l.Not()] = !w.truth[l]
	}
	for c := clause(0); int(c) < len(s.arena); c = s.after(c) {
		if s.arena[c+glueAt] != given || slices.ContainsFunc(s.lits(c), s.True) {
			continue
		}
		lits := slices.DeleteFunc(slices.Clone(s.lits(c)), func(l Lit) bool { return s.value[l] < 0 })
		if len(lits) == 0 {
			continue
		}
		i, times := int32(len(w.clauses)), int32(0)
		for _, l := range lits {
			if w.occurs[l] = append(w.occurs[l], i); w.truth[l] {
				times++
			}
		}
		w.clauses, w.times, w.place = append(w.clauses, lits), append(w.times, times), append(w.place, int32(len(w.broken)))
		if times == 0 {
			w.broken = append(w.broken, i)
		}
	}
	s.work += 10 * len(s.arena)
	return w
}

// step makes a literal of a broken clause true, most likely one that breaks few
// others. It returns its work.
func (w *walk) step(rng *rand.Rand) (work int) {
	var chosen Lit
	var total uint64
	for _, l := range w.clauses[w.broken[rng.IntN(len(w.broken))]] {
		odds := uint64(1 << 16)
		for _, c := range w.occurs[l.Not()] {
			if w.times[c] == 1 {
				odds = odds*2/5 + 1
			}
		}
		if total += odds; rng.Uint64N(total) < odds {
			chosen = l
		}
		work += 16 + 2*len(w.occurs[l.Not()])
	}
	w.truth[chosen], w.truth[chosen.Not()] = true, false
	for _, c := range w.occurs[chosen] {
		if w.times[c]++; w.times[c] == 1 {
			last := w.broken[len(w.broken)-1]
			w.broken[w.place[c]], w.place[last] = last, w.place[c]
			w.broken = w.broken[:len(w.broken)-1]
		}
	}
	for _, c := range w.occurs[chosen.Not()] {
		if w.times[c]--; w.times[c] == 0 {
			w.place[c], w.broken = int32(len(w.broken)), append(w.broken, c)
		}
	}
	return work + 3*(len(w.occurs[chosen])+len(w.occurs[chosen.Not()]))
}
