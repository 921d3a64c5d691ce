package sat

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

var unlimited = Limit{Conflicts: math.MaxInt, Calm: math.MaxInt}

func solverOf(vars int, clauses [][]Lit) *Solver {
	s := &Solver{Spend: func(int) bool { return true }}
	for range vars {
		s.NewVar()
	}
	for _, c := range clauses {
		s.Add(c...)
	}
	return s
}

func randomLits(rng *rand.Rand, vars, count int) (lits []Lit) {
	for _, v := range rng.Perm(vars)[:count] {
		lits = append(lits, Lit(2*v+rng.IntN(2)))
	}
	return lits
}

// satisfiable is the plain twin: it tries both values of a variable of a shortest
// clause, and learns nothing.
func satisfiable(clauses [][]Lit, given []Lit) bool {
	var rest [][]Lit
	for _, c := range clauses {
		if !slices.ContainsFunc(c, func(l Lit) bool { return slices.Contains(given, l) }) {
			rest = append(rest, slices.DeleteFunc(slices.Clone(c), func(l Lit) bool { return slices.Contains(given, l^1) }))
		}
	}
	if len(rest) == 0 {
		return true
	}
	shortest := slices.MinFunc(rest, func(a, b []Lit) int { return len(a) - len(b) })
	return len(shortest) > 0 && (satisfiable(rest, shortest[:1]) || satisfiable(rest, []Lit{shortest[0] ^ 1}))
}

func checkModel(t *testing.T, s *Solver, clauses [][]Lit, assumptions []Lit) {
	t.Helper()
	for _, c := range clauses {
		if !slices.ContainsFunc(c, s.True) {
			t.Fatalf("the model breaks %v", c)
		}
	}
	if slices.ContainsFunc(assumptions, func(l Lit) bool { return !s.True(l) }) {
		t.Fatalf("the model breaks one of the assumptions %v", assumptions)
	}
}

func TestVerdictsModelsAndCores(t *testing.T) {
	rng, seen := seed.Rand(1), map[Verdict]int{}
	for range 60 {
		vars := 8 + rng.IntN(20)
		s := solverOf(vars, nil)
		var clauses [][]Lit
		for range 10 {
			for range vars / 2 {
				c := randomLits(rng, vars, []int{2, 3, 3, 3, 3, 3, 4, 5}[rng.IntN(8)])
				s.Add(c...)
				clauses = append(clauses, c)
			}
			assumptions := randomLits(rng, vars, rng.IntN(7))
			s.Solve(randomLits(rng, vars, 2), Limit{Conflicts: 1, Calm: 3}) // must leave no harm behind
			verdict := s.Solve(assumptions, unlimited)
			seen[verdict]++
			if verdict == Satisfied {
				checkModel(t, s, clauses, assumptions)
			} else if core := s.Core(); satisfiable(clauses, core) || slices.ContainsFunc(core, func(l Lit) bool { return !slices.Contains(assumptions, l) }) {
				t.Fatalf("%v is no core of %v under %v", core, clauses, assumptions)
			}
		}
	}
	if seen[Satisfied] < 100 || seen[Refuted] < 100 || seen[Undecided] > 0 {
		t.Errorf("verdicts: %v", seen)
	}
}

// Whatever is learnt must hold in a planted solution, also after the clauses have
// been moved about by forgetting.
func TestLongSearchKeepsAPlantedSolution(t *testing.T) {
	const vars = 150
	rng, forgotten := seed.Rand(1), 0
	for range 6 {
		planted := randomLits(rng, vars, vars)
		holds := func(l Lit) bool { return slices.Contains(planted, l) }
		var clauses [][]Lit
		for len(clauses) < 44*vars/10 {
			// With its mirror image planted too, the solution is well hidden.
			if c := randomLits(rng, vars, 3); slices.ContainsFunc(c, holds) && slices.ContainsFunc(c, func(l Lit) bool { return !holds(l) }) {
				clauses = append(clauses, c)
			}
		}
		s := solverOf(vars, clauses)
		s.Add(planted[0])
		const noRoom = -firstRoom / roomStep
		s.rounds = noRoom
		for range 5 {
			s.Solve(randomLits(rng, vars, 3), unlimited)
		}
		if verdict := s.Solve(nil, unlimited); verdict != Satisfied {
			t.Fatalf("verdict %d", verdict)
		}
		checkModel(t, s, clauses, nil)
		forgotten += s.rounds - noRoom
		for l, watches := range s.watches {
			for _, w := range watches {
				if lits := s.lits(max(w.clause, ^w.clause)); !slices.ContainsFunc(lits, holds) || !slices.Contains(lits[:2], Lit(l)) {
					t.Fatalf("literal %d watches %v, which is false or not its own", l, lits)
				}
			}
		}
	}
	if forgotten < 12 {
		t.Errorf("clauses were forgotten only %d times", forgotten)
	}
}

func TestWalkSatisfiesAnEasyFormula(t *testing.T) {
	const vars = 300
	rng := seed.Rand(1)
	var clauses [][]Lit
	for range 7 * vars / 2 {
		clauses = append(clauses, randomLits(rng, vars, 3))
	}
	s, assumptions := solverOf(vars, clauses), randomLits(rng, vars, 5)
	s.Walk(assumptions, 100_000, rng)
	if verdict := s.Solve(assumptions, Limit{Conflicts: 0, Calm: vars}); verdict != Satisfied {
		t.Fatalf("the values of the walk met a conflict: verdict %d", verdict)
	}
	checkModel(t, s, clauses, assumptions)
}

func TestPigeonsAreRefutedUnlessStopped(t *testing.T) {
	const holes = 6
	var clauses [][]Lit
	for pigeon := range int32(holes + 1) {
		var somewhere []Lit
		for hole := range int32(holes) {
			somewhere = append(somewhere, Is(pigeon*holes+hole))
			for other := range pigeon {
				clauses = append(clauses, []Lit{Is(pigeon*holes + hole).Not(), Is(other*holes + hole).Not()})
			}
		}
		clauses = append(clauses, somewhere)
	}
	s, left := solverOf(holes*(holes+1), clauses), 10_000
	s.Spend = func(work int) bool { left -= work; return left > 0 }
	stopped := s.Solve(nil, unlimited)
	left = math.MaxInt
	limited, full := s.Solve(nil, Limit{Conflicts: 5, Calm: 100}), s.Solve(nil, unlimited)
	if stopped != Undecided || limited != Undecided || full != Refuted {
		t.Errorf("verdicts %d, %d and %d", stopped, limited, full)
	}
}

func TestSumCounts(t *testing.T) {
	for size := 1; size <= 7; size++ {
		s, lits := solverOf(size, nil), make([]Lit, size)
		for v := range lits {
			lits[v] = Is(int32(v))
		}
		sum := NewSum(lits)
		for k := 1; k <= sum.Len(); k++ {
			for mask := range uint(1) << size {
				assumptions := []Lit{s.AtLeast(sum, k).Not()}
				for v, l := range lits {
					assumptions = append(assumptions, l^Lit(^mask>>v&1))
				}
				if got := s.Solve(assumptions, unlimited) == Satisfied; got != (bits.OnesCount(mask) < k) {
					t.Fatalf("fewer than %d of %0*b: %t", k, size, mask, got)
				}
			}
		}
	}
}
