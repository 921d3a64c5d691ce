package faults

const layered = "exact/internal/layered/"

func layeredCheck(test string) check { return check{"exact/internal/layered", test} }

// Each of these lets the solver for weights call a tree optimal that is not.
var weightedFaults = []fault{
	{
		"a whole bound is rounded up", layered + "scale.go",
		"((bound-1)>>s.shift+1)", "(bound>>s.shift+1)",
		layeredCheck("TestBoundAndExcessesHoldForEveryTree"),
	},
	{
		"the root keeps nothing for omitted parents", layered + "relax.go",
		"r.gather() - r.worth[0]", "r.gather()",
		layeredCheck("TestBoundAndExcessesHoldForEveryTree"),
	},
	{
		"an arc that uses up the slack is dropped", layered + "reduce.go",
		"return d <= slack", "return d < slack",
		layeredCheck("TestBoundAndExcessesHoldForEveryTree"),
	},
	{
		"a parent that may be as deep as its child counts as sure", layered + "reduce.go",
		".most >= depth", ".most > depth",
		layeredCheck("TestDominanceKeepsAnOptimalTree"),
	},
	{
		"any two vertices at weight 0 are twins", "exact/internal/levels/graph.go",
		"twin[v] = w > g.N", "twin[v] = true",
		layeredCheck("TestDroppingTwinsKeepsTheOptimum"),
	},
	{
		"a depth is lost between two branches", layered + "visit.go",
		"span{cut + 1, w.hops}", "span{min(cut+2, w.hops), w.hops}",
		layeredCheck("TestSearchWithoutHeuristicsFindsTheOptimum"),
	},
}
