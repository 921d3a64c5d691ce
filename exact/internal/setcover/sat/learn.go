package sat

// analysis is the scratch space for explaining a conflict.
type analysis struct {
	marks  []mark // by variable; all unmarked between uses
	marked []int32
	learnt []Lit
	// inLearnt has, for each level, the last conflict whose clause had a literal of it.
	inLearnt []int32
}

type mark uint8

const (
	unmarked mark = iota
	explained
	unexplained
)

func (a *analysis) mark(v int32, m mark) {
	a.marks[v], a.marked = m, append(a.marked, v)
}

func (a *analysis) unmark() {
	for _, v := range a.marked {
		a.marks[v] = unmarked
	}
	a.marked = a.marked[:0]
}

// learn adds the clause of the conflict's first unique implication point, and jumps
// back to where it forces a literal.
func (s *Solver) learn(conflict clause) {
	s.conflicts++
	s.resolve(conflict)
	glue := s.shorten()
	s.recentBurden += (s.burden()<<20 - s.recentBurden) >> 7
	s.unmark()
	s.decay()
	s.recentGlue += (int64(glue)<<20 - s.recentGlue) >> 5
	s.usualGlue += (int64(glue)<<20 - s.usualGlue) / int64(min(max(s.conflicts, 1), 4096))

	lits := s.learnt
	if len(lits) == 1 {
		s.undo(0)
		s.assign(lits[0], noClause)
		return
	}
	for i := 2; i < len(lits); i++ {
		if s.vars[lits[i].Var()].level > s.vars[lits[1].Var()].level {
			lits[1], lits[i] = lits[i], lits[1]
		}
	}
	s.undo(int(s.vars[lits[1].Var()].level))
	s.assign(lits[0], s.store(lits, glue))
}

// resolve replaces the conflict's literals of the last level by their reasons,
// until one is left. That comes first in s.learnt.
func (s *Solver) resolve(c clause) {
	s.learnt = append(s.learnt[:0], 0)
	last, pending := int32(len(s.levels)), 0
	for at := len(s.trail) - 1; ; at-- {
		s.arena[c+usedAt] = Lit(s.conflicts)
		lits := s.lits(c)
		s.work += 8 + 4*len(lits)
		for _, l := range lits {
			v := l.Var()
			level := s.vars[v].level
			if level == 1 && len(s.assumptions) == 1 { // which implies the whole level
				l = s.assumptions[0].Not()
				v = l.Var()
			}
			if s.marks[v] == unmarked && level > 0 {
				s.mark(v, explained)
				s.bump(v)
				if level == last {
					pending++
				} else {
					s.learnt = append(s.learnt, l)
				}
			}
		}
		for s.marks[s.trail[at].Var()] == unmarked {
			at--
		}
		if pending--; pending == 0 {
			s.learnt[0] = s.trail[at].Not()
			return
		}
		c = s.vars[s.trail[at].Var()].reason
	}
}

// shorten drops the literals of s.learnt that follow from the others. It returns
// the glue: the number of levels in the clause (Audemard and Simon 2009).
func (s *Solver) shorten() (glue int) {
	for len(s.inLearnt) <= len(s.levels) {
		s.inLearnt = append(s.inLearnt, 0)
	}
	for _, l := range s.learnt {
		if level := s.vars[l.Var()].level; s.inLearnt[level] != s.conflicts {
			s.inLearnt[level] = s.conflicts
			glue++
		}
	}
	kept := s.learnt[:1]
	for _, l := range s.learnt[1:] {
		if !s.follows(l.Var(), 0) {
			kept = append(kept, l)
		}
	}
	s.learnt = kept
	return glue
}

// burden counts the literals of s.learnt that the assumptions have made false.
func (s *Solver) burden() (count int64) {
	for _, l := range s.learnt {
		if s.vars[l.Var()].level == 1 {
			count++
		}
	}
	return count
}

// Burden says how many literals recent learnt clauses have owed to the assumptions,
// on average. They slow the search. With a single assumption there is one at most.
func (s *Solver) Burden() int { return int(s.recentBurden >> 20) }

// follows reports whether the value of v is forced by the rest of the learnt clause.
func (s *Solver) follows(v int32, depth int) bool {
	const deepest = 200
	at := s.vars[v]
	if at.reason == noClause || s.inLearnt[at.level] != s.conflicts || depth > deepest {
		return false
	}
	lits := s.lits(at.reason)
	s.work += 4 + 2*len(lits)
	for _, l := range lits {
		u := l.Var()
		if u == v || s.marks[u] == explained || s.vars[u].level == 0 {
			continue
		}
		if s.marks[u] == unexplained || !s.follows(u, depth+1) {
			s.mark(u, unexplained)
			return false
		}
		s.mark(u, explained)
	}
	return true
}

// blame puts into s.core the assumptions that have made the literals false.
func (s *Solver) blame(lits []Lit) {
	reach := func(lits []Lit) {
		s.work += 4 * len(lits)
		for _, l := range lits {
			if v := l.Var(); s.marks[v] == unmarked && s.vars[v].level > 0 {
				s.mark(v, explained)
			}
		}
	}
	reach(lits)
	for done := 0; done < len(s.marked); { // the list grows meanwhile
		v := s.marked[done]
		done++
		switch reason := s.vars[v].reason; {
		case reason != noClause:
			s.arena[reason+usedAt] = Lit(s.conflicts)
			reach(s.lits(reason))
		case s.True(Is(v)):
			s.core = append(s.core, Is(v))
		default:
			s.core = append(s.core, Is(v).Not())
		}
	}
	s.unmark()
}
