package propstest_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/props/propstest"
	"github.com/twohop/twohop/solver"
)

// A witness stands in for a test, and keeps what a property says against it.
type witness struct {
	rapid.TB
	said string
}

func (w *witness) Errorf(format string, args ...any) { w.said += fmt.Sprintf(format, args...) }
func (w *witness) Logf(string, ...any)               {}
func (w *witness) Log(...any)                        {}
func (w *witness) Failed() bool                      { return w.said != "" }
func (w *witness) FailNow()                          { runtime.Goexit() }

// wantFailure wants the property to fail with the given words, or for "" to pass.
func wantFailure(t *testing.T, property func(*rapid.T), want string) {
	t.Helper()
	if err := flag.Set("rapid.nofailfile", "true"); err != nil {
		t.Fatal(err)
	}
	w, done := &witness{TB: t}, make(chan struct{})
	go func() {
		defer close(done)
		rapid.Check(w, property)
	}()
	<-done
	if !strings.Contains(w.said, want) || want == "" && w.Failed() {
		t.Errorf("the property said %q, want %q", w.said, want)
	}
}

func TestClaimNeedsACaseThatPasses(t *testing.T) {
	onlyIf := func(applies func(props.Case) bool, outcome props.Outcome) func(*rapid.T) {
		return propstest.Claim(props.Claim{ID: "mine", Kind: props.Instances, MaxN: 4, Check: func(c props.Case) props.Outcome {
			if applies(c) {
				return outcome
			}
			return props.Skip()
		}})
	}
	// About one draw in a thousand.
	rare := func(c props.Case) bool {
		return c.Instance.N() == 4 && c.Instance.NumCheap() == 4 && len(c.Instance.Neighbours(problem.Root)) == 4
	}
	wantFailure(t, onlyIf(rare, props.Pass()), "")
	wantFailure(t, onlyIf(rare, props.Failf("a rare fault")), "a rare fault")
	wantFailure(t, onlyIf(func(props.Case) bool { return false }, props.Pass()), "nothing was checked")
}

func TestStepsNeedsAReport(t *testing.T) {
	silent := func(*problem.Instance, solver.Point, int64, *rand.Rand, propstest.Report) {}
	startOnly := func(_ *problem.Instance, x solver.Point, _ int64, _ *rand.Rand, report propstest.Report) {
		report(1, solver.Point{}, []solver.Point{x})
	}
	for _, a := range []solver.Algorithm{solver.GSEMO2, solver.VertexEA} {
		wantFailure(t, propstest.Steps(a, silent), "nothing was checked")
		wantFailure(t, propstest.Steps(a, startOnly), "nothing was checked")
	}
}
