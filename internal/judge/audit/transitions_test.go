package audit_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

var (
	deep    = os.Getenv("TWOHOP_DEEP") != ""
	engines = []solver.Engine{solver.Fast, solver.Literal}
)

// scaled adapts a sample size to -short and to TWOHOP_DEEP.
func scaled(samples int) int {
	switch {
	case deep:
		return 30 * samples
	case testing.Short():
		return max(samples/20, 20)
	}
	return samples
}

// instance takes the cheap edges as pairs of vertices.
func instance(t *testing.T, n int, alpha int64, ends ...int) *problem.Instance {
	t.Helper()
	var cheap []problem.Edge
	for i := 0; i < len(ends); i += 2 {
		cheap = append(cheap, problem.Edge{U: ends[i], V: ends[i+1]})
	}
	in, err := problem.New(n, alpha, cheap)
	if err != nil {
		t.Fatal(err)
	}
	return in
}

// forEachEngine runs a subtest such as "gsemo1/fast" for all ten.
func forEachEngine(t *testing.T, test func(*testing.T, solver.Algorithm, solver.Engine)) {
	for _, a := range solver.Algorithms() {
		for _, engine := range engines {
			t.Run(fmt.Sprintf("%s/%s", a, engine), func(t *testing.T) {
				t.Parallel()
				test(t, a, engine)
			})
		}
	}
}

// Each audit is seeded, and would reject a correct engine for one seed in a
// million.
func TestTransitions(t *testing.T) {
	// Tiny instances make mutations of many bits common. The fast engine draws from
	// its narrower classes of mutations only from n = 5 on, where they save work.
	cases := []struct {
		in       *problem.Instance
		stays    int
		deepOnly bool
	}{
		{instance(t, 2, 2, 0, 1), 5_000, false},
		{instance(t, 3, 2), 30_000, false}, // all trees tie
		{instance(t, 3, 5, 0, 1, 1, 2, 2, 3), 20_000, false},
		{instance(t, 4, 2, 0, 1, 1, 2, 2, 3, 2, 4), 30_000, false},
		{instance(t, 5, 3, 0, 1, 2, 3, 3, 4), 50_000, false},
		{instance(t, 5, 2, 0, 1, 1, 2, 2, 3, 2, 4, 2, 5, 0, 5, 3, 4), 30_000, false},
		{instance(t, 4, 5, 0, 1, 0, 2, 1, 2, 1, 3, 2, 3, 3, 4, 2, 4), 30_000, true},
		{instance(t, 5, 2), 30_000, true},
		{instance(t, 6, 2, 0, 1, 0, 2, 1, 3, 4, 5), 30_000, true},
		{instance(t, 7, 5, 0, 1, 1, 2, 2, 3, 2, 4, 2, 5, 2, 6, 2, 7), 20_000, true},
		{instance(t, 10, 2, 0, 1, 0, 2, 1, 3, 4, 5, 5, 6, 5, 7, 8, 9, 2, 9), 20_000, true},
	}
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		for _, c := range cases {
			if c.deepOnly && !deep || testing.Short() && c.in.N() > 4 {
				continue
			}
			stays := scaled(c.stays)
			switch {
			case engine == solver.Literal && c.in.N() > 4 && !deep:
				continue // its code is the same at every size
			case engine == solver.Literal:
				stays /= 5
			case a == solver.GSEMO:
				stays /= 2 // it has many members, and a stay costs that much more
			}
			rng := seed.Rand(seed.Derive(seed.Default, t.Name(), c.in.String()))
			compared, err := audit.Transitions(a, c.in, audit.Engine(a, engine), stays, rng)
			if err != nil {
				t.Fatal(err)
			}
			t.Logf("%v: %d changes compared in %d stays", c.in, compared, stays)
			if compared < stays/100 {
				t.Errorf("%v: too few changes were compared", c.in)
			}
		}
	})
}
