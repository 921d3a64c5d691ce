package propstest

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
)

// Cases draws cases of a kind, with n from [props.MinN] to maxN and the heavy
// weights of [Instances]. Half of the feasible trees are local optima.
func Cases(kind props.Kind, maxN int, alphas ...int64) *rapid.Generator[props.Case] {
	return CasesOn(kind, Instances(props.MinN, maxN, alphas...))
}

// CasesOn is [Cases] on instances of any weights and hops, with n from [props.MinN].
// It passes over those that have no feasible tree.
func CasesOn(kind props.Kind, instances *rapid.Generator[*problem.Instance]) *rapid.Generator[props.Case] {
	instances = instances.Filter(func(in *problem.Instance) bool {
		_, err := in.ShallowTree()
		return err == nil
	})
	return rapid.Custom(func(t *rapid.T) props.Case {
		c := props.Case{Instance: instances.Draw(t, "instance")}
		n := c.Instance.N()
		switch kind {
		case props.Trees:
			trees := FeasibleTrees(c.Instance)
			if c.Instance.Classic() {
				trees = rapid.OneOf(Trees(n), LocalOptima(c.Instance))
			}
			c.Tree = trees.Draw(t, "tree")
		case props.SpanningTrees:
			c.Tree = SpanningTrees(n).Draw(t, "tree")
		case props.VertexSets:
			c.Vertices = VertexSets(n).Draw(t, "vertices")
		case props.Points, props.Shapes:
			c.Point = Points(n).Draw(t, "point")
		case props.Pairs:
			c.Point, c.Other = Points(n).Draw(t, "point"), Points(n).Draw(t, "other")
		case props.Runs:
			c.Seed = rapid.Uint64().Draw(t, "seed")
			c.Point = rapid.OneOf(rapid.Just[*problem.EdgeSet](nil), Points(n)).Draw(t, "start")
		}
		return must(c, kind.Validate(c))
	})
}

// Claim is the property that no case fails the claim's check. It draws n up to 10,
// or 5 where a case is whole runs, and never above the claim's MaxN, with the weights
// and hops that the claim is about. A failure prints the case in the form that
// [props.ParseCase] reads.
//
// A case that the check skips is no failure, but a claim that skips every case is.
// So the first skip starts a search for one case that passes: 20,000 draws, and
// then the small cases that [Verify] exhausts.
//
// It panics on a claim that has no check.
func Claim(claim props.Claim) func(*rapid.T) {
	if claim.Check == nil {
		panic("propstest: claim " + claim.ID + " has no Check")
	}
	largest := maxN
	if claim.Kind == props.Runs {
		largest = 5
	}
	if claim.MaxN > 0 {
		largest = min(largest, claim.MaxN)
	}
	cases := casesOf(claim, largest)
	passesOnce := sync.OnceValue(func() error { return findPassingCase(claim, largest) })
	return func(t *rapid.T) {
		c := shown(t, cases, "case")
		switch outcome := claim.Check(c); outcome.Status {
		case props.Failed:
			t.Fatal(refutation(claim, c, outcome.Message))
		case props.Trivial:
			if err := passesOnce(); err != nil {
				t.Fatal(err)
			}
		}
	}
}

// casesOf draws within the claim's weights and hops.
func casesOf(claim props.Claim, maxN int) *rapid.Generator[props.Case] {
	instances := Instances(props.MinN, maxN, claim.Alphas...)
	switch claim.Weights {
	case props.MetricWeights:
		instances = MetricInstances(props.MinN, maxN)
	case props.AnyWeights:
		instances = rapid.OneOf(instances, WeightedInstances(props.MinN, maxN))
	}
	if claim.AnyHops {
		instances = WithHops(instances)
	}
	return CasesOn(claim.Kind, instances)
}

func refutation(claim props.Claim, c props.Case, message string) error {
	return fmt.Errorf("%s fails on %q: %s", claim.ID, c, message)
}

// findPassingCase goes from small cases to large ones, since rapid cannot shrink a
// counterexample that it meets on the way.
func findPassingCase(claim props.Claim, largest int) error {
	const draws, drawsOfEachSize = 20_000, 200
	var cases *rapid.Generator[props.Case]
	for i := range draws {
		if i%drawsOfEachSize == 0 {
			cases = casesOf(claim, min(props.MinN+i/drawsOfEachSize, largest))
		}
		c := cases.Example(i)
		if outcome := claim.Check(c); outcome.Status == props.Failed {
			return refutation(claim, c, outcome.Message)
		} else if outcome.Status != props.Trivial {
			return nil
		}
	}
	claim.ID, claim.Quick.SampledN = cmp.Or(claim.ID, "the claim"), 1 // no more samples
	report, err := props.VerifyAll(context.Background(), []props.Claim{claim}, props.Options{})
	if err != nil {
		return err
	}
	switch result := report.Results[0]; {
	case len(result.Counterexamples) > 0:
		return refutation(claim, result.Counterexamples[0].Case, result.Counterexamples[0].Message)
	case result.Nontrivial == 0:
		return fmt.Errorf("%s skipped all of %d drawn and %d small cases, so nothing was checked; "+
			"return props.Pass() where it holds, or draw its rare cases in a property of your own", claim.ID, draws, result.Cases)
	}
	return nil
}

// Verify gives the claim the search of "twohop verify": every case up to some size,
// and samples beyond. It fails the test, with the smallest counterexample if there
// is one, unless the verdict is the expected one.
func Verify(t testing.TB, claim props.Claim) {
	t.Helper()
	report, err := props.VerifyAll(t.Context(), []props.Claim{claim}, props.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result := report.Results[0]
	t.Logf("%s: %s (%s; %d cases, %d not trivial)", claim.ID, result.Verdict, result.Coverage, result.Cases, result.Nontrivial)
	for _, example := range result.Counterexamples {
		t.Logf("counterexample %q: %s", example.Case, example.Message)
	}
	if len(report.Surprises()) > 0 {
		t.Errorf("%s: the verdict is not the expected one", claim.ID)
	}
}
