package hunt

import (
	"context"
	"errors"
	"math"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/markov"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The Markov chain gives the exact time of the winner, and of hub from its trap.
// The fresh mean of a correct hunt is off by 4.5 standard errors for one seed in
// 100,000.
func TestWinnerIsHardAndItsTimeIsTrue(t *testing.T) {
	c := Config{Algorithm: solver.VertexEA, Target: solver.ThreeHalves(), N: 8, Alpha: 2, Hops: 2, Seed: 1, Scratch: true, Rounds: 150, Runs: 20_000}
	got := must(Run(t.Context(), c))
	exactTime := func(r Result) float64 {
		return must(markov.Expect(t.Context(), r.Instance, c.Algorithm, solver.StartAt(r.Start), c.Target))
	}
	hub := must(family.Lookup("hub"))
	hubTime := exactTime(Result{Instance: must(hub.Generate(family.Params{Size: 8}, nil)), Start: must(hub.Trap(8)).Edges()})
	want := exactTime(got)
	if math.Abs(got.Fresh.Mean-want) > 4.5*got.Fresh.StdError || want < 1.1*hubTime {
		t.Errorf("measured %+v; the exact time is %.3f, and hub's is %.3f", got.Fresh, want, hubTime)
	}
}

// The hunt must find for itself that hub, with a mean of 18,500, is hard: a random
// instance takes a few hundred evaluations.
func TestHuntFromScratchMatchesHub(t *testing.T) {
	c := Config{Algorithm: solver.EA, Target: solver.ThreeHalves(), N: 8, Alpha: 2, Hops: 2, Seed: 1, Scratch: true, Rounds: 60, Runs: 1000}
	if got := must(Run(t.Context(), c)); got.Fresh.Mean < 15_000 || got.Every {
		t.Errorf("%+v", got)
	}
}

func TestInterruptedHuntKeepsItsLeader(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	c := Config{Algorithm: solver.EA, Target: solver.ThreeHalves(), N: 8, Alpha: 2, Hops: 2, Rounds: 100, Runs: 100}
	c.Progress = func(int, float64) { cancel() }
	if got := must(Run(ctx, c)); got.Rounds != 1 || got.Instance == nil || got.Fresh != (Estimate{}) {
		t.Errorf("%+v", got)
	}
	if _, err := Run(ctx, c); !errors.Is(err, ErrNothing) {
		t.Errorf("with no round at all: %v", err)
	}
}

// No tree misses 3/2 at n = 2, and none misses 2 at any n. A round then makes no
// run that could notice the end of the hunt.
func TestHuntWithNothingToFindEnds(t *testing.T) {
	for _, c := range []Config{
		{Target: solver.ThreeHalves(), N: 2, Timeout: 24 * time.Hour},
		{Target: must(solver.ParseTarget("2")), N: 8, Timeout: time.Millisecond},
	} {
		c.Algorithm, c.Alpha, c.Hops = solver.EA, 2, 2
		if _, err := Run(t.Context(), c); !errors.Is(err, ErrNothing) {
			t.Errorf("n = %d: %v", c.N, err)
		}
	}
}

func TestTwoHuntsCannotShareAFolder(t *testing.T) {
	dir := t.TempDir()
	release := must(Claim(dir))
	if _, err := Claim(dir); err == nil && runtime.GOOS != "windows" {
		t.Error("a second hunt may begin")
	}
	release()
	must(Claim(dir))()

	// Where there are no locks, the one that ends later must fail.
	c := Config{Hops: 2, Alpha: 2, N: 2}
	r := Result{Instance: must(c.instance(draft{}))}
	if first, second := Save(dir, c, r), Save(dir, c, r); first != nil || second == nil {
		t.Errorf("saving twice gives %v and %v", first, second)
	}
}

func TestDraftsKeepToTheHopsAndWeights(t *testing.T) {
	rng := seed.Rand(1)
	for hops := 1; hops <= 4; hops++ {
		c := Config{Target: solver.Optimum(), N: 7, Alpha: 2, Hops: hops, MaxWeight: 9}
		deepest, heaviest, d := 0, int64(0), draft{}
		for i := range 400 {
			if i%10 == 0 {
				d = c.randomDraft(rng)
			}
			d = c.vary(d, rng)
			depths, _ := must(problem.TreeOf(c.N, d.start)).Depths()
			deepest, heaviest = max(deepest, slices.Max(depths)), max(heaviest, must(c.instance(d)).Heaviest())
		}
		if deepest != hops || heaviest != c.MaxWeight {
			t.Errorf("at %d hops the deepest start has %d, and the heaviest edge weighs %d", hops, deepest, heaviest)
		}
	}
}
