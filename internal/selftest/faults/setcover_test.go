package faults

const setCover = "exact/internal/setcover"

// Slips that would have the exact solver prove a wrong optimum.
var setCoverFaults = []fault{
	{
		"a beam's bound is believed", setCover + "/program.go",
		"case m.stopped || g.cut:", "case m.stopped:",
		check{setCover, "TestBeamProvesNothingFalse"},
	},
	{
		"a broken wish is counted twice", setCover + "/cores.go",
		"quota{q.sum, q.below + 1}", "quota{q.sum, q.below}",
		check{setCover, "TestCoresNeverPassTheOptimumAndReachIt"},
	},
	{
		"a clique is in two conflicts", setCover + "/graph.go",
		"if g.struck.common(int32(i), g.needed) > 0 {", "if g.struck.common(int32(i), g.needed) > 1 {",
		check{setCover, "TestGraphSearch"},
	},
}
