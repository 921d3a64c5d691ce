package faults

// Slips that someone could make in turning the paper into code.
var paperFaults = []fault{
	// Fitness.
	{
		"penalty m for m²", "solver/fitness.go",
		"new(big.Int).Mul(m, m)", "new(big.Int).Set(m)",
		conformance("TestSolverFitness/ea"),
	},
	{
		"factor 2 missing", "solver/fitness.go",
		"2*int64(in.TooFar(x))", "int64(in.TooFar(x))",
		claim("drift-4.2"),
	},
	{
		"penalty ignores α", "solver/fitness.go",
		"big.NewInt(in.PenaltyUnit())", "big.NewInt(1)",
		fuzzSeeds("FuzzGSEMOFitness"),
	},
	{
		"missing edges count as excess", "solver/fitness.go",
		"max(x.Size()-x.N(), 0)", "max(x.Size()-x.N(), x.N()-x.Size())",
		fuzzSeeds("FuzzEAFitness"),
	},
	{
		"empty vertex set ties with a tree", "solver/fitness.go",
		"in.Heaviest()*int64(in.N()) + 1", "in.Heaviest() * int64(in.N())",
		fuzzSeeds("FuzzVertexFitness"),
	},
	{
		"depth 3 allowed", "problem/measure.go",
		"return x.n + 1 - near", `for _, d := range x.Distances() {
			if d == 3 && d <= x.n {
				near++
			}
		}
		return x.n + 1 - near`,
		claim("feasibility-kept"),
	},
	{
		"only 64 vertices are searched", "problem/measure.go",
		"int32(i<<6+bits.TrailingZeros64(fresh))", "int32(bits.TrailingZeros64(fresh))",
		property("TestMeasuresAgreeWithGonum"),
	},
	{
		"greedy V_d", "problem/repair.go",
		"return cover.Minimum(ctx, menders)", `_ = cover.Minimum
		var chosen []int
		for len(menders) > 0 {
			gain := make([]int, x.n+1)
			for _, v := range slices.Concat(menders...) {
				gain[v]++
			}
			best := slices.Index(gain, slices.Max(gain))
			chosen = append(chosen, best)
			menders = slices.DeleteFunc(menders, func(m []int) bool { return slices.Contains(m, best) })
		}
		return chosen, nil`,
		conformance("TestSolverFitness/gsemo2"),
	},
	{
		"decoding ignores cheap neighbours", "problem/vertexset.go",
		"t[v] = int(u)", "t[v] = lowest",
		claim("vertex-decoding"),
	},

	// Mutation.
	{
		"always one flip", "solver/mutate.go",
		"for bit := 0; bit < bits; bit++ {", "y.flip(rng.IntN(bits))\nfor bit := bits; bit < bits; bit++ {",
		conformance("TestSolverMutation"),
	},
	{
		"rate 2 over m", "solver/mutate.go",
		"1 / float64(bits)", "2 / float64(bits)",
		conformance("TestSolverMutation"),
	},
	{
		"gaps of mean m", "solver/mutate.go",
		"-portable.LogComplement(1 / float64(bits))", "1 / float64(bits)",
		conformance("TestSolverMutation"),
	},

	// The loops.
	{
		"< for ≤ in acceptance", "solver/literal.go",
		"Compare(x.Fitness.Second) <= 0", "Compare(x.Fitness.Second) < 0",
		conformance("TestSolverEngines/ea/literal"),
	},
	{
		"unchanged offspring not counted", "solver/literal.go",
		"y := r.evaluate(r.mutate(x.Point))                          // 4, 5", `y := r.evaluate(r.mutate(x.Point))
		if y.String() == x.String() {
			r.result.Evaluations--
		}`,
		sameChain("TestMeansMatchIndependentFigures/ea/literal"),
	},
	{
		"biased choice of parent", "solver/literal.go",
		"r.rng.IntN(len(population))", "max(r.rng.IntN(len(population)), r.rng.IntN(len(population)))",
		conformance("TestSolverEngines/gsemo/literal"),
	},
	{
		"dominated members kept", "solver/literal.go",
		"return d.dominates(n, y.Fitness, z.Fitness) }", "return y.Fitness == z.Fitness }",
		claim("population-gsemo"),
	},
	{
		"ties rejected by GSEMO", "solver/literal.go",
		" && w.Fitness != y.Fitness {", " {",
		conformance("TestSolverEngines/gsemo1/literal"),
	},
	{
		"first point is not uniform", "solver/config.go",
		"rng.Uint64()&1 == 1", "rng.Uint64()&3 == 1",
		sameChain("TestMeansMatchTheChain/vertex/fast"),
	},
	{
		"target must be beaten", "solver/run.go",
		"cost <= r.goal", "cost < r.goal",
		property("TestEveryAlgorithmReachesTheOptimum/vertex"),
	},

	// Dominance.
	{
		"GSEMO window ends at n-1", "solver/dominance.go",
		"return weight <= n }", "return weight < n }",
		conformance("TestSolverDominance/gsemo"),
	},
	{
		"GSEMO window ends at n+1", "solver/dominance.go",
		"return weight <= n }", "return weight <= n+1 }",
		claim("population-gsemo"),
	},
	{
		"GSEMO-1 window begins at n-1", "solver/dominance.go",
		"n <= weight && weight <= n+1", "n-1 <= weight && weight <= n+1",
		claim("population-gsemo1"),
	},
	{
		"GSEMO-1 window ends at n", "solver/dominance.go",
		"n <= weight && weight <= n+1", "n <= weight && weight < n+1",
		conformance("TestSolverDominance/gsemo1"),
	},
	{
		"GSEMO-2 window ends at 0", "solver/dominance.go",
		"f1.Base <= 1", "f1.Base < 1",
		claim("gsemo2-incomparable"),
	},
	{
		"GSEMO-2 window ends at 2", "solver/dominance.go",
		"f1.Base <= 1", "f1.Base <= 2",
		conformance("TestSolverDominance/gsemo2"),
	},

	// The operations.
	{"Operation 1 left out", "solver/operations.go", improving, "[]Operation{2, 3, 4, 5}", claim("local-optimum-bound")},
	{"Operation 2 left out", "solver/operations.go", improving, "[]Operation{1, 3, 4, 5}", claim("local-optimum-bound")},
	{"Operation 3 left out", "solver/operations.go", improving, "[]Operation{1, 2, 4, 5}", claim("local-optimum-ratio")},
	{"Operation 4 left out", "solver/operations.go", improving, "[]Operation{1, 2, 3, 5}", claim("local-optimum-ratio")},
	{"Operation 5 left out", "solver/operations.go", improving, "[]Operation{1, 2, 3, 4}", claim("local-optimum-bound")},
	{"Operation 6 left out", "solver/operations.go", "return s.heavyLeafPairs(6, v, yield)", "return true", claim("operation-6")},
	{"Operation 7 left out", "solver/operations.go", "op == 7 && !operation7(t, yield)", "false", claim("operation-7")},
	{
		"Operation 3 moves a parent", "solver/operations.go",
		"s.child(v) && s.heavyLeaf(v)", "s.child(v) && s.heavy[v]",
		claim("operations-improve"),
	},
}

const improving = "[]Operation{1, 2, 3, 4, 5}"
