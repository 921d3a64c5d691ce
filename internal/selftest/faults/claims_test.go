package faults

const (
	localOptima = "props/internal/cases/local_optima.go"
	hopsClaims  = "props/internal/claims/beyond_hops.go"
)

var prunedSearch = check{"props/internal/cases", "TestLocalOptimaAreThoseOfThePlainSearch"}

// Slips that would let a search say "holds" of cases that it never saw.
var searchFaults = []fault{
	{"one heavy leaf is enough for Operation 5", localOptima, "taken != 0 && free>>v&1 != 0", "taken != 0 && free != 0", prunedSearch},
	{"sets near the optimum are pruned", localOptima, "heavy[i] == fewest ||", "heavy[i] <= fewest+1 ||", prunedSearch},
	{"Operation 3 prunes too early", localOptima, "> bits.OnesCount16(waiting)", "> 0", prunedSearch},
	{
		"weighted instances are taken for relabellings", "props/internal/cases/weights.go",
		"if sign > 0 || sign == 0 &&", "if sign > 0 || sign <= 0 &&",
		check{"props/internal/cases", "TestEveryWeightedInstanceIsListedOnce"},
	},
	{
		"no shard takes a job", "props/shard.go",
		"int(job%int64(s.Of)) == s.Number-1", "int(job%int64(s.Of)) == s.Number",
		property("TestMergedShardsAreTheWholeSearch"),
	},
	{
		"an interrupted shard counts as done", "props/merge.go",
		"if shard.Interrupted {", "if false {",
		property("TestAMissingShardIsNamedAndNothingHolds"),
	},
	{"the repair is left out", hopsClaims, "parent != problem.Root && !in.Cheap(v, parent)", "parent < 0", claim("hops-ratio-repaired")},
	{"one drop for two", "props/internal/claims/beyond_vertex_ea.go", "drops <= 2", "drops <= 1", claim("vertex-two-drops")},
	{"a radius of H for the balls", "internal/judge/plain/cover.go", "in.Hops()-1)", "in.Hops())", claim("hops-reduction")},
	{
		"no time is too short", "props/time_term.go",
		"case mean.High < least:", "case mean.High < 0:",
		property("TestALeadingTermCanFailOnEitherSide"),
	},
}
