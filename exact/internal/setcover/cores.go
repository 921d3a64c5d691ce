package setcover

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/exact/internal/setcover/sat"
)

const (
	// maxCoreEntries is the largest problem on which cores are tried. Each takes time
	// linear in the problem, so that on a larger one they would not get far.
	maxCoreEntries = 1 << 19
	maxCoreBytes   = 192 << 20
)

// A coreSearch raises a bound by unsatisfiable cores: the algorithm OLL (Morgado,
// Dodaro and Marques-Silva 2014). Variable s says that set s is taken.
//
// At all times, the size of a cover is lower plus the number of wishes that it breaks.
// At first the wishes are to take no set. A core is some wishes that no cover keeps
// together. It adds 1 to lower, and gives way to the wishes to break fewer than 2 of
// them, fewer than 3, and so on, each of which waits until the one before is given up.
type coreSearch struct {
	*Problem
	*meter
	sat    sat.Solver
	lower  int
	wishes []sat.Lit
	// postponed holds wishes that wait until all others can be kept. That makes the
	// cores of one round disjoint, and keeps them small.
	postponed []quota
	// quotas says what each wish about a sum stands for.
	quotas map[sat.Lit]quota
	// eliminated lists the sets whose variables are true whether they are taken or not.
	eliminated []int32
	// patience is the conflicts of the first search of a step, and heavy the burden
	// from which other means are tried.
	patience, heavy int
	rng             *rand.Rand
}

// A quota is the wish that fewer than so many literals of a sum are true.
type quota struct {
	sum   *sat.Sum
	below int
}

func newCoreSearch(p *Problem, m *meter) *coreSearch {
	o := &coreSearch{Problem: p, meter: m, quotas: map[sat.Lit]quota{}, patience: 2000, heavy: 100, rng: rand.New(rand.NewPCG(7, 8))}
	o.sat.Spend = func(work int) bool {
		o.stopped = o.stopped || o.sat.Bytes() > maxCoreBytes
		return o.spend(2 * work) // its steps miss the cache more often than most
	}
	for range p.Sets() {
		o.sat.NewVar()
	}
	// The plainest cores need no search.
	used := make([]bool, p.Sets())
	o.encode(p.packCliques(used, m))
	for _, e := range p.packElements(used) {
		o.lower, o.postponed = o.lower+1, append(o.postponed, quota{sat.NewSum(taking(p.Holders(e))), 2})
	}
	o.wishes = append(negated(taking(unmarked(used))), o.wishes...)
	return o
}

// encode adds a clause for each element. Each clique counts all its sets but one,
// and adds the wish that it lacks one.
//
// If a set of a clique has only one other element, the clique can lack it just when
// another set covers that. Saying so eliminates the set. The graph of a formula,
// by the textbook's reduction to vertex cover, turns back into the formula.
func (o *coreSearch) encode(cliques [][]int32) {
	pinned := make([]bool, o.Sets())
	for _, clique := range cliques {
		all, within := o.sat.NewVar(), among(taking(clique))
		lacks := []sat.Lit{all}
		for _, s := range clique {
			others := slices.DeleteFunc(slices.Clone(o.Members(s)), func(e int32) bool {
				h := o.Holders(e)
				return len(h) == 2 && within(sat.Is(h[0])) && within(sat.Is(h[1]))
			})
			var helpers []int32
			if len(others) == 1 {
				helpers = slices.DeleteFunc(slices.Clone(o.Holders(others[0])), func(t int32) bool { return t == s })
			}
			if len(others) != 1 || pinned[s] || slices.ContainsFunc(taking(helpers), within) {
				lacks = append(lacks, sat.Is(s).Not())
				continue
			}
			lacks, o.eliminated = append(lacks, taking(helpers)...), append(o.eliminated, s)
			for _, t := range helpers {
				pinned[t] = true
			}
			o.sat.Add(sat.Is(s)) // which satisfies the clauses of its elements
		}
		slices.Sort(lacks)
		o.sat.Add(slices.Compact(lacks)...)
		o.lower, o.wishes = o.lower+len(clique)-1, append(o.wishes, all.Not())
	}
	for e := range int32(o.Elements()) {
		o.sat.Add(taking(o.Holders(e))...)
	}
}

func taking(sets []int32) []sat.Lit {
	lits := make([]sat.Lit, len(sets))
	for i, s := range sets {
		lits[i] = sat.Is(s)
	}
	return lits
}

// negated changes the literals in place.
func negated(lits []sat.Lit) []sat.Lit {
	for i, l := range lits {
		lits[i] = l.Not()
	}
	return lits
}

// step finds one more core or the last cover of a round, unless the meter stops. It
// gives found every cover that it meets.
//
// Where many wishes have a part in every conflict, the problem is more like one
// formula than like many small ones. Then step also tries a walk, and all the
// wishes as one bundle. That is much faster, but its core is all of them.
func (o *coreSearch) step(found func(cover []int32)) {
	var bundle []sat.Lit
	for conflicts := o.patience; !o.stopped; conflicts = min(2*conflicts, 1<<20) {
		verdict := o.sat.Solve(o.wishes, sat.Limit{Conflicts: conflicts, Calm: math.MaxInt})
		if verdict == sat.Refuted {
			o.giveUp(o.shrink(o.sat.Core()))
			return
		}
		if verdict == sat.Undecided && o.sat.Burden() >= o.heavy {
			if bundle == nil {
				bundle = []sat.Lit{o.sat.NewVar()}
				for _, wish := range o.wishes {
					o.sat.Add(bundle[0].Not(), wish)
				}
			}
			values := o.sat.Walk(o.wishes, 200*conflicts, o.rng)
			found(o.coverNear(func(s int32) bool { return values[s] }))
			verdict = o.sat.Solve(bundle, sat.Limit{Conflicts: 24 * conflicts, Calm: math.MaxInt})
		}
		switch verdict {
		case sat.Refuted:
			o.giveUp(slices.Clone(o.wishes))
			return
		case sat.Satisfied:
			found(o.coverNear(func(s int32) bool { return o.sat.True(sat.Is(s)) }))
			o.admitPostponed()
			return
		}
	}
}

func (o *coreSearch) admitPostponed() {
	for _, q := range o.postponed {
		if q.below <= q.sum.Len() {
			wish := o.sat.AtLeast(q.sum, q.below).Not()
			o.wishes, o.quotas[wish] = append(o.wishes, wish), q
		}
	}
	o.postponed = o.postponed[:0]
}

// coverNear mends a choice of sets, and drops those that are needless, the eliminated first.
func (o *coreSearch) coverNear(taken func(s int32) bool) []int32 {
	c := newChoice(o.Problem, slices.DeleteFunc(whole(o.Problem).origin, func(s int32) bool { return !taken(s) }))
	o.spent += 4 * int64(o.Entries())
	return c.cover(o.eliminated)
}

// shrink drops from a core each wish that a short search shows to be needless.
func (o *coreSearch) shrink(core []sat.Lit) []sat.Lit {
	short := sat.Limit{Conflicts: 10, Calm: 100}
	for i := len(core) - 1; i >= 0 && len(core) > 1 && o.spend(len(core)); i-- {
		if o.sat.Solve(slices.Concat(core[:i], core[i+1:]), short) == sat.Refuted {
			needed := among(o.sat.Core())
			needless := func(l sat.Lit) bool { return !needed(l) }
			untried := slices.DeleteFunc(core[:i], needless)
			i, core = len(untried), append(untried, slices.DeleteFunc(core[i+1:], needless)...)
		}
	}
	return core
}

// among returns the test for being one of the literals, which it sorts.
func among(lits []sat.Lit) func(sat.Lit) bool {
	slices.Sort(lits)
	return func(l sat.Lit) bool {
		_, found := slices.BinarySearch(lits, l)
		return found
	}
}

// giveUp trades the wishes of a core for 1 on the bound.
func (o *coreSearch) giveUp(core []sat.Lit) {
	for _, wish := range core {
		if q, ok := o.quotas[wish]; ok {
			o.postponed = append(o.postponed, quota{q.sum, q.below + 1})
			delete(o.quotas, wish)
		}
	}
	broken := negated(slices.Clone(core))
	o.sat.Add(broken...)
	o.lower, o.postponed = o.lower+1, append(o.postponed, quota{sat.NewSum(broken), 2})
	o.spend(4 * len(o.wishes))
	o.wishes = slices.DeleteFunc(o.wishes, among(core))
}
