package check

import (
	"fmt"

	"github.com/twohop/twohop/problem"
)

// The weights that a claim can be about, which package props documents.
const (
	TwoWeights    = ""
	MetricWeights = "metric"
	AnyWeights    = "any"
)

// Outside says why a claim with the given scope is not about c's instance, or
// returns "" if it is.
func Outside(c Case, anyHops bool, weights string) string {
	in := c.Instance
	switch {
	case !anyHops && in.Hops() != problem.DefaultHops:
		return "it is about two hops"
	case weights == TwoWeights && !in.TwoValued():
		return "it is about weights 1 and α"
	case weights == MetricWeights:
		return Once(c, "triangle", brokenTriangle)
	}
	return ""
}

func brokenTriangle(c Case) string {
	in := c.Instance
	if in.Forbids() {
		return "some pairs are forbidden, so the weights are no metric"
	}
	for v := range in.N() + 1 {
		for u := range v {
			for via := range in.N() + 1 {
				if via != u && via != v && in.Weight(u, via)+in.Weight(via, v) < in.Weight(u, v) {
					return fmt.Sprintf("the triangle inequality fails, as %s weighs more than %s and %s together",
						Edge(c, u, v), Edge(c, u, via), Edge(c, via, v))
				}
			}
		}
	}
	return ""
}

// Describe gives the size of an instance, its α if it has one, and its hop limit if that
// is not the paper's, as in "n=3, α=2, hop limit 3".
func Describe(in *problem.Instance) string {
	text := fmt.Sprintf("n=%d", in.N())
	if in.TwoValued() {
		text += fmt.Sprintf(", α=%d", in.Alpha())
	}
	if in.Hops() != problem.DefaultHops {
		text += fmt.Sprintf(", hop limit %d", in.Hops())
	}
	return text
}
