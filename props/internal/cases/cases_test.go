package cases

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/stat/combin"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// For each instance and each cost, the pruned search must count the trees
// that the plain one finds, and show one of them.
func TestLocalOptimaAreThoseOfThePlainSearch(t *testing.T) {
	largest := 6
	if testing.Short() {
		largest = 5
	} else if os.Getenv("TWOHOP_DEEP") != "" {
		largest = 7
	}
	for n := 2; n <= largest; n++ {
		groups, err := family.EveryGroup(n, problem.DefaultAlpha)
		if err != nil {
			t.Fatal(err)
		}
		trees := TreesOf(n, 2)
		if got := CountTrees(n); got != int64(len(trees)) {
			t.Errorf("n = %d has %d trees, not %d", n, len(trees), got)
		}
		var workers errgroup.Group
		workers.SetLimit(runtime.GOMAXPROCS(0))
		for group := range groups {
			workers.Go(func() error {
				for in := range group {
					if err := compareLocalOptima(in, trees); err != nil {
						return err
					}
				}
				return nil
			})
		}
		if err := workers.Wait(); err != nil {
			t.Fatal(err)
		}
	}
}

// The sizes that only the pruned search exhausts get samples.
func TestLocalOptimaOnLargerInstances(t *testing.T) {
	rng, samples := seed.Rand(1), map[int]int{7: 10, 8: 2}
	if os.Getenv("TWOHOP_DEEP") != "" {
		samples = map[int]int{8: 1000, 9: 200}
	}
	for _, n := range slices.Sorted(maps.Keys(samples)) {
		trees := TreesOf(n, 2)
		for range samples[n] {
			in, err := DrawInstance(n, problem.DefaultAlpha, rng)
			if err = cmp.Or(err, compareLocalOptima(in, trees)); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func compareLocalOptima(in *problem.Instance, trees []problem.Tree) error {
	optimum, _ := plain.Optimum(in)
	counts := func(tree problem.Tree) bool {
		for range solver.Moves(in, tree) {
			return false
		}
		return plain.TreeCost(in, tree) > optimum
	}
	want, got := map[int64]int64{}, map[int64]int64{}
	for _, tree := range trees {
		if counts(tree) {
			want[plain.TreeCost(in, tree)]++
		}
	}
	for tree, alike := range LocalOptima(in) {
		if !plain.TwoHop(tree) || !counts(tree) {
			return fmt.Errorf("%v: %v is not a local optimum, or is a global one", in, tree)
		}
		got[plain.TreeCost(in, tree)] += alike
	}
	if !maps.Equal(got, want) {
		return fmt.Errorf("%v: the pruned search finds %v, and the plain one %v", in, got, want)
	}
	return nil
}

func TestEveryWeightedInstanceIsListedOnce(t *testing.T) {
	const n, pairs = 3, 6
	// The least text among an instance's relabellings names its class.
	class := func(weight func(u, v int) int64) string {
		var texts []string
		for _, order := range combin.Permutations(n, n) {
			label, text := []int{problem.Root, order[0] + 1, order[1] + 1, order[2] + 1}, ""
			for bit := range pairs {
				text += strconv.FormatInt(weight(label[problem.EdgeAt(bit).U], label[problem.EdgeAt(bit).V]), 36)
			}
			texts = append(texts, text)
		}
		return slices.Min(texts)
	}
	for metric, palette := range map[bool][]int64{true: MetricPalette, false: AnyPalette} {
		want, got := map[string]int{}, map[string]int{}
		for _, choice := range combin.Cartesian(slices.Repeat([]int{len(palette)}, pairs)) {
			in, _ := problem.NewWeighted(n, 0, func(u, v int) int64 { return palette[choice[problem.Edge{U: u, V: v}.Index()]] })
			if !metric || check.Outside(check.Case{Instance: in}, false, check.MetricWeights) == "" {
				want[class(in.Weight)] = 1
			}
		}
		for group := range EveryWeighted(n, palette, metric) {
			for in := range group {
				got[class(in.Weight)]++
			}
		}
		if !maps.Equal(got, want) {
			t.Errorf("weights %v: %d classes are listed, want each of %d once", palette, len(got), len(want))
		}
	}
}

func TestMetricSamplesAreMetric(t *testing.T) {
	for i := range uint64(200) {
		c := check.Case{Instance: DrawWeighted(2+int(i%10), true, seed.Rand(i))}
		if why := check.Outside(c, false, check.MetricWeights); why != "" {
			t.Fatalf("%v: %s", c, why)
		}
	}
}
