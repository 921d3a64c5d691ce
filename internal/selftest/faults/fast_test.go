package faults

const fast = "solver/internal/fast/"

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
		"mutations with two keys drawn twice", fast + "keys.go",
		"return made == 1 || p.rng.IntN(made) == 0", "return made > 0",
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
		"if x.tree.below(other, v) ||", "if u != v || x.tree.below(other, v) ||",
		sameChain("TestTransitions/gsemo2/fast"),
	},
	{
		"vertex EA does not count unchanged offspring", fast + "vertex.go",
		"if k == 0 {", "if k == 0 {\nspent--",
		sameChain("TestTransitions/vertex/fast"),
	},
	{
		"stale cost after a change", fast + "population.go",
		"y.cost, y.seat = p.y.cost, seat", "y.seat = seat",
		fuzzSeeds("FuzzIncrementalEvaluation"),
	},
}
