// Package sat decides whether clauses can be satisfied under assumptions, by
// conflict-driven clause learning (Marques-Silva and Sakallah 1999; Eén and
// Sörensson 2003). It counts its work and reads no clock, so that it repeats itself.
package sat

import "slices"

// A Lit is a variable or its negation: 2v or 2v+1.
type Lit int32

// Not returns the negation.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the number of the variable. They count from 0.
func (l Lit) Var() int32 { return int32(l >> 1) }

// Is returns the literal which says that variable v is true.
func Is(v int32) Lit { return Lit(2 * v) }

// A Verdict is the answer of [Solver.Solve].
type Verdict int

// Undecided means that a limit was reached first.
const (
	Undecided Verdict = iota
	Satisfied
	Refuted
)

// A Solver holds clauses, and what it has learnt from them.
type Solver struct {
	// Spend is told of work, in list entries visited, and returns false to stop it.
	Spend func(work int) bool
	work  int

	clauses
	order
	value []int8 // by literal: 1 is true, −1 false and 0 open
	vars  []variable
	// trail lists the true literals. Those before head have been propagated.
	trail []Lit
	head  int
	// levels has the place in the trail at which each level begins. Level 1 holds
	// all the assumptions, so no jump back has to make thousands of them again.
	levels []int32
	// contradictory says that the clauses are refuted with no assumption.
	contradictory bool

	analysis
	assumptions, core []Lit
	// Averages over learnt clauses, in units of 2⁻²⁰.
	recentGlue, usualGlue, recentBurden int64
}

type variable struct {
	level  int32
	reason clause
}

// NewVar returns a new variable, as a literal that is tried false first.
func (s *Solver) NewVar() Lit {
	v := int32(len(s.vars))
	s.value, s.watches = append(s.value, 0, 0), append(s.watches, nil, nil)
	s.vars, s.marks = append(s.vars, variable{}), append(s.marks, unmarked)
	s.enter(v)
	return Is(v)
}

// Add adds the clause that one of the literals is true. Their variables must differ.
func (s *Solver) Add(lits ...Lit) {
	s.undo(0)
	s.work += 8 * len(lits)
	open := s.learnt[:0]
	for _, l := range lits {
		if s.value[l] > 0 {
			return
		} else if s.value[l] == 0 {
			open = append(open, l)
		}
	}
	switch s.learnt = open; len(open) {
	case 0:
		s.contradictory = true
	case 1:
		s.assign(open[0], noClause)
	default:
		s.store(open, given)
	}
}

// True reports a literal's value after Satisfied, until the next call of Add or Solve.
func (s *Solver) True(l Lit) bool { return s.value[l] > 0 }

// Core returns, after Refuted, some of the assumptions that cannot hold together.
func (s *Solver) Core() []Lit { return slices.Clone(s.core) }

// Bytes estimates the memory that the solver holds.
func (s *Solver) Bytes() int { return 12*len(s.arena) + 128*len(s.vars) }

// A Limit ends a search that would take long.
type Limit struct {
	Conflicts int
	// Calm is the number of decisions in a row that may meet no conflict. To give up
	// then saves completing an assignment, when only a refutation is of use.
	Calm int
}

// Solve looks for an assignment that satisfies the clauses and the assumptions.
func (s *Solver) Solve(assumptions []Lit, limit Limit) Verdict {
	s.undo(0)
	s.assumptions, s.core = assumptions, s.core[:0]
	for conflicts, sinceRestart, calm := 0, 0, 0; !s.contradictory; {
		conflict := s.propagate()
		switch {
		case conflict != noClause && len(s.levels) == 0:
			s.contradictory = true
		case conflict != noClause && len(s.levels) == 1:
			s.blame(s.lits(conflict))
			return Refuted
		case conflict != noClause:
			s.learn(conflict)
			conflicts, sinceRestart, calm = conflicts+1, sinceRestart+1, 0
		case !s.pay() || conflicts > limit.Conflicts || calm > limit.Calm:
			return Undecided
		case s.crowded():
			s.forget()
		case len(s.levels) == 0:
			if !s.assume() {
				return Refuted
			}
		case sinceRestart >= minRun && 10*s.recentGlue > 11*s.usualGlue:
			s.undo(1)
			sinceRestart = 0
		case !s.decide():
			return Satisfied
		default:
			calm++
		}
	}
	return Refuted
}

// minRun is the fewest conflicts between two restarts.
const minRun = 20

func (s *Solver) pay() bool {
	work := s.work
	s.work = 0
	return s.Spend(work + 4)
}

// assume opens level 1. It fails if an assumption is already false.
func (s *Solver) assume() bool {
	s.levels = append(s.levels, int32(len(s.trail)))
	for _, l := range s.assumptions {
		switch s.value[l] {
		case 0:
			s.assign(l, noClause)
		case -1:
			s.blame([]Lit{l})
			s.core = append(s.core, l)
			return false
		}
	}
	return true
}

// decide opens a level with the most active open variable, if there is one.
func (s *Solver) decide() bool {
	for len(s.heap) > 0 {
		s.work += 12
		if l := s.phase[s.pop()]; s.value[l] == 0 {
			s.levels = append(s.levels, int32(len(s.trail)))
			s.assign(l, noClause)
			return true
		}
	}
	return false
}

func (s *Solver) assign(l Lit, reason clause) {
	s.value[l], s.value[l.Not()] = 1, -1
	s.vars[l.Var()] = variable{int32(len(s.levels)), reason}
	s.trail = append(s.trail, l)
}

// undo goes back to the end of a level.
func (s *Solver) undo(level int) {
	if level >= len(s.levels) {
		return
	}
	from := int(s.levels[level])
	for _, l := range s.trail[from:] {
		s.value[l], s.value[l.Not()], s.phase[l.Var()] = 0, 0, l
		s.push(l.Var())
	}
	s.work += 3 * (len(s.trail) - from)
	s.trail, s.head, s.levels = s.trail[:from], from, s.levels[:level]
}
