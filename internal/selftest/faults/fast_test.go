package faults

const (
	fastFolder = "solver/internal/fast"
	fast       = fastFolder + "/"
)

// Biases of the fast engine. Most leave every step legal and every tree right, and
// change only how often something happens.
var fastEngineFaults = []fault{
	{
		"turn-over move dropped", fast + "tree.go",
		"if old == problem.Root || c.children[old] > 1 ||", "if old == problem.Root || c.children[old] > 0 ||",
		sameChain("TestTransitions/ea/fast"),
	},
	{
		"all j ≥ 2 dropped", fast + "tree.go",
		"changed = c.tryManySwaps()", "changed = false",
		sameChain("TestTransitions/ea/fast"),
	},
	{
		"all j ≥ 2 dropped, by the mean", fast + "tree.go",
		"changed = c.tryManySwaps()", "changed = false",
		sameChain("TestMeansMatchTheChain/ea/fast"),
	},
	{
		"wait 10% too long", fast + "draw.go",
		"clock{-1 / portable.LogComplement(p)}", "clock{-1.1 / portable.LogComplement(p)}",
		sameChain("TestTransitions/ea/fast"),
	},
	{
		"wait is its own mean", fast + "draw.go",
		"uint64(int64(c.scale*flips.Exponential(rng)))", "uint64(1/math.Expm1(1/c.scale)+rng.Float64())",
		sameChain("TestTransitions/ea/fast"),
	},
	{
		"wait ignores the size of the population", fast + "population.go",
		"(float64(p.members)*float64(p.whole))", "float64(p.whole)",
		sameChain("TestEnginesGiveTheSameRunTimes/gsemo"),
	},
	{
		"mutations with two keys drawn twice", fast + "draw.go",
		"return k == 1 || rng.IntN(k) == 0", "return k > 0",
		sameChain("TestTransitions/gsemo1/fast"),
	},
	{
		"no key from a hub to a far vertex", fast + "keys.go",
		"slots += x.n + x.hubs*x.far", "slots += x.n",
		sameChain("TestTransitions/ea/fast"),
	},
	{
		"GSEMO skips additions that tie", fast + "gsemo.go",
		"r.worstAbove[seat] >= r.seats[seat].far", "r.worstAbove[seat] > r.seats[seat].far",
		sameChain("TestTransitions/gsemo/fast"),
	},
	{
		"GSEMO-1 skips cheap edges that tie", fast + "gsemo1.go",
		"cheap: slack >= 1", "cheap: slack > 1",
		sameChain("TestTransitions/gsemo1/fast"),
	},
	{
		"GSEMO-2 only swaps while its tree is missing", fast + "gsemo2.go",
		"reach := zero == nil || zero.size > one.size", "reach := zero != nil && zero.size > one.size",
		sameChain("TestTransitions/gsemo2/fast"),
	},
	{
		"GSEMO-2 swaps only at the top of a branch", fast + "swaps.go",
		"return s, t.below(other, s.top)|", "return s, s.end == s.top && t.below(other, s.top)|",
		sameChain("TestTransitions/gsemo2/fast"),
	},
	{
		"vertex EA does not count unchanged offspring", fast + "vertex.go",
		"c.count.draw(c.rng); k > 0 {", "c.count.draw(c.rng); k == 0 {\nspent--\n} else {",
		sameChain("TestTransitions/vertex/fast"),
	},
	{
		"stale cost after a change", fast + "population.go",
		"y.cost, y.seat = p.y.cost, seat", "y.seat = seat",
		fuzzSeeds("FuzzIncrementalEvaluation"),
	},
	{
		"GSEMO-2's vertex mends no parent", fast + "rooted.go",
		"if passed == 2 ||", "if passed == 1 ||",
		check{fastFolder, "TestPairMakesTheDrawsOfThePopulation"},
	},
	{
		"free edges are no keys", fast + "ea.go",
		"all: r.cheap == nil && x.size < r.n", "all: false",
		check{fastFolder, "TestEveryAcceptedMutationMakesAKey"},
	},
	{
		"a vertex keeps a parent that was dropped", fast + "decoder.go",
		"case !d.chosen[parent]:", "case parent == problem.Root:",
		sameChain("TestTransitionsWithWeightsAndHops/vertex/fast"),
	},
	{
		"a removal is as likely as an addition", fast + "law.go",
		"p.law.Includes(x.size, flips.Count{Ones: 1})", "p.law.Includes(x.size, flips.Count{Zeros: 1})",
		sameChain("TestTransitionsUnderMutations/ea/fast/asymmetric"),
	},
	{
		"a forced flip is counted on top of the others", fast + "law.go",
		"p.law.DrawWithin(x.size, given,", "p.law.DrawWithin(x.size-given.Ones+given.Zeros, flips.Count{},",
		sameChain("TestTransitionsUnderMutations/gsemo1/fast/local"),
	},
	{
		"too few slots for several swaps", fast + "tree.go",
		"chances[j] *= slotsEach", "chances[j] *= slotsEach / float64(j)",
		sameChain("TestTransitionsUnderMutations/ea/fast/own"),
	},
	{
		"GSEMO-2 forces one of j swaps, not of j²", fast + "pair.go",
		"float64((i+1)*(i+1))", "float64(i+1)",
		sameChain("TestTransitionsUnderMutations/gsemo2/fast/own"),
	},
	{
		"a tie ends the search for a way out", "solver/stuck.go",
		"		p.add(y)\n", "",
		check{"solver", "TestPlateauWithAnExitIsNotClosed"},
	},
}
