package audit_test

import (
	"fmt"
	"os"
	"testing"

	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/internal/judge/landscape"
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
			case engine == solver.Literal && c.in.N() < 10: // from there on, fewer would compare too little
				stays /= 5
			case a == solver.GSEMO:
				stays /= 2 // it has many members, and a stay costs that much more
			}
			wantTransitions(t, c.in, solver.Config{Algorithm: a, Engine: engine}, stays)
		}
	})
}

func wantTransitions(t *testing.T, in *problem.Instance, c solver.Config, stays int) {
	t.Helper()
	l, err := landscape.NewWith(c.Algorithm, c.Mutation, in)
	if err != nil {
		t.Fatal(err)
	}
	rng := seed.Rand(seed.Derive(seed.Default, t.Name(), in.String()))
	compared, err := audit.TransitionsOn(l, in, audit.Configured(c), stays, rng)
	if err != nil {
		t.Fatal(err)
	}
	t.Logf("%v: %d changes compared in %d stays", in, compared, stays)
	if compared < stays/100 {
		t.Errorf("%v: too few changes were compared", in)
	}
}

// mutations returns every one that has a name but the paper's, and one of a user's,
// which favours two swaps at once.
func mutations(t *testing.T) (all []solver.Mutation) {
	for _, name := range append(solver.MutationNames()[1:], "standard:2") {
		m, err := solver.ParseMutation(name)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, m)
	}
	own, err := solver.NewMutation("own", func(ones, zeros int) (outcomes []solver.Flips) {
		for _, f := range []solver.Flips{{Ones: 1, Chance: 0.25}, {Zeros: 1, Chance: 0.25}, {Ones: 1, Zeros: 1, Chance: 0.1}, {Ones: 2, Zeros: 2, Chance: 0.1}, {Ones: 1, Zeros: 3, Chance: 0.3}} {
			outcomes = append(outcomes, solver.Flips{Ones: min(f.Ones, ones), Zeros: min(f.Zeros, zeros), Chance: f.Chance})
		}
		return outcomes
	})
	if err != nil {
		t.Fatal(err)
	}
	return append(all, own)
}

func TestTransitionsUnderMutations(t *testing.T) {
	instances := []*problem.Instance{instance(t, 4, 2, 0, 1, 2, 3)}
	if deep {
		instances = append(instances, instance(t, 2, 2, 0, 1), instance(t, 3, 2), instance(t, 5, 3, 0, 1, 2, 3, 3, 4), weighted(t, 5, 2))
	}
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		for _, m := range mutations(t) {
			stays := scaled(8_000)
			if engine == solver.Literal || a == solver.GSEMO {
				stays /= 4
			}
			// The literal engine mutates alike for all the edge-based algorithms.
			if engine == solver.Literal && a != solver.EA && a != solver.VertexEA && !deep {
				t.Skip("set TWOHOP_DEEP=1")
			}
			t.Run(m.String(), func(t *testing.T) {
				c := solver.Config{Algorithm: a, Engine: engine, Mutation: m}
				for _, in := range instances {
					wantTransitions(t, in, c, stays)
				}
				// Additions are keys, with a rate of their own, mostly from n = 5 on.
				if a == solver.EA && engine == solver.Fast && m.String() == "asymmetric" && !testing.Short() {
					wantTransitions(t, instance(t, 5, 2, 0, 1, 2, 3), c, 2*stays)
				}
			})
		}
	})
}

// weighted has zeros, ties and a forbidden pair.
func weighted(t *testing.T, n, hops int) *problem.Instance {
	t.Helper()
	weights := []int64{3, 0, 0, 2, problem.Forbidden, 3, 7, 0, 2, 0, 5}
	in, err := problem.NewWeighted(n, 1, func(u, v int) int64 { return weights[problem.Edge{U: u, V: v}.Index()%len(weights)] })
	if err == nil {
		in, err = in.WithHops(hops)
	}
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestTransitionsWithWeightsAndHops(t *testing.T) {
	forEachEngine(t, func(t *testing.T, a solver.Algorithm, engine solver.Engine) {
		c := solver.Config{Algorithm: a, Engine: engine}
		if engine == solver.Fast {
			wantTransitions(t, weighted(t, 4, 2), c, scaled(4_000))
			return
		}
		for hops := 1; hops <= 3; hops++ {
			if hops == 2 || a != solver.VertexEA {
				wantTransitions(t, weighted(t, 4, hops), c, scaled(300))
			}
		}
	})
}
