package sat

import (
	"cmp"
	"slices"
)

// A clause is a place in the arena, which has its size, its glue and the time of
// its last use, and then its literals. The first two of those are watched.
type clause int32

const (
	sizeAt, glueAt, usedAt, header = 0, 1, 2, 3

	noClause clause = -1
	// given is the glue of a clause that was not learnt, and dead of one that is to go.
	given, dead = 0, -1
)

type clauses struct {
	arena []Lit
	// watches lists, by literal, the clauses to visit when it turns false.
	watches [][]watch
	// learnts counts the learnt clauses that may be forgotten, and rounds how
	// often some were.
	learnts, rounds int
	conflicts       int32
}

type watch struct {
	// blocker is another literal of the clause. If it is true the visit is spared.
	blocker Lit
	// clause is complemented if it has only two literals.
	clause clause
}

func (cs *clauses) lits(c clause) []Lit {
	return cs.arena[c+header : c+header+clause(cs.arena[c+sizeAt])]
}

func (cs *clauses) after(c clause) clause { return c + header + clause(cs.arena[c+sizeAt]) }

func (cs *clauses) store(lits []Lit, glue int) clause {
	c := clause(len(cs.arena))
	cs.arena = append(append(cs.arena, Lit(len(lits)), Lit(glue), Lit(cs.conflicts)), lits...)
	if glue != given && len(lits) > 2 {
		cs.learnts++
	}
	lits, tagged := cs.lits(c), c // the copy may have overwritten the original
	if len(lits) == 2 {
		tagged = ^c
	}
	cs.watches[lits[0]] = append(cs.watches[lits[0]], watch{lits[1], tagged})
	cs.watches[lits[1]] = append(cs.watches[lits[1]], watch{lits[0], tagged})
	return c
}

// propagate assigns every literal that is the last hope of a clause. It returns a
// clause that has none, or noClause.
func (s *Solver) propagate() clause {
	value, arena, work := s.value, s.arena, 0
	for ; s.head < len(s.trail); s.head++ {
		lost := s.trail[s.head].Not()
		watches, kept := s.watches[lost], 0
		work += 4 + len(watches)
	visit:
		for i, w := range watches {
			watches[kept] = w
			if kept++; value[w.blocker] > 0 {
				continue
			}
			c, other := ^w.clause, w.blocker
			if c < 0 {
				c = w.clause
				lits := arena[c+header : c+header+clause(arena[c+sizeAt])]
				other = lits[0] ^ lits[1] ^ lost
				work += 4
				if watches[kept-1].blocker = other; value[other] > 0 {
					continue
				}
				for k := 2; k < len(lits); k++ {
					if l := lits[k]; value[l] >= 0 {
						lits[0], lits[1], lits[k] = other, l, lost
						s.watches[l] = append(s.watches[l], watch{other, c})
						kept--
						work += k
						continue visit
					}
				}
				work += len(lits)
			}
			if value[other] < 0 {
				s.watches[lost] = watches[:kept+copy(watches[kept:], watches[i+1:])]
				s.work += work
				return c
			}
			s.assign(other, c)
		}
		if kept < len(watches) {
			s.watches[lost] = watches[:kept]
		}
	}
	s.work += work
	return noClause
}

func (cs *clauses) crowded() bool { return cs.learnts > firstRoom+roomStep*cs.rounds }

const firstRoom, roomStep = 4000, 100

// forget drops the half of the learnt clauses that seems least useful, and every
// clause that is satisfied for good.
func (s *Solver) forget() {
	s.undo(0)
	var learnts []clause
	for c := clause(0); int(c) < len(s.arena); c = s.after(c) {
		if s.arena[c+glueAt] != given && s.arena[c+sizeAt] > 2 {
			learnts = append(learnts, c)
		}
	}
	staleness := func(c clause) int64 {
		return int64(s.conflicts-int32(s.arena[c+usedAt])+1) * int64(s.arena[c+glueAt])
	}
	slices.SortFunc(learnts, func(a, b clause) int { return cmp.Or(cmp.Compare(staleness(a), staleness(b)), cmp.Compare(a, b)) })
	for _, c := range learnts[len(learnts)/2:] {
		s.arena[c+glueAt] = dead
	}

	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	old := s.arena
	s.arena, s.learnts, s.rounds = old[:0], 0, s.rounds+1
	s.work += 3*len(old) + len(s.watches) + 50*len(learnts)
	for len(old) > 0 {
		size, glue, used := old[sizeAt], old[glueAt], old[usedAt]
		lits := old[header : header+size]
		if old = old[header+size:]; glue != dead && !slices.ContainsFunc(lits, s.True) {
			// Level 0 is propagated, so two literals at least are open.
			c := s.store(slices.DeleteFunc(lits, func(l Lit) bool { return s.value[l] < 0 }), int(glue))
			s.arena[c+usedAt] = used
		}
	}
}
