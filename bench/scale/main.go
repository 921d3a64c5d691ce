// Command scale shows that greedy and the local search take time near linear in
// the number of cheap edges, at 100,000 and 1,000,000 vertices.
//
//	go run ./bench/scale
package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"runtime"
	"time"

	"github.com/twohop/twohop/bench/internal/measure"
	"github.com/twohop/twohop/exact"
	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

func main() {
	measure.Heading("family", "n", "cheap edges", "greedy s", "ns/edge", "heavy edges", "local search s", "ns/edge", "heavy edges")
	for _, name := range []string{"random", "disk", "grid", "hub"} {
		for _, n := range []int{100_000, 1_000_000} {
			if err := row(name, n); err != nil {
				fmt.Fprintln(os.Stderr, "scale:", err)
				os.Exit(1)
			}
		}
	}
}

func row(name string, n int) error {
	f, err := family.Lookup(name)
	if err != nil {
		return err
	}
	params := family.Params{Size: n}
	switch name {
	case "random":
		params.Density = new(7 / float64(n))
	case "grid":
		params.Size = int(math.Sqrt(float64(n)))
	}
	in, err := f.Generate(params, seed.Rand(seed.Default))
	if err != nil {
		return err
	}

	greedy := func() (problem.Tree, error) { return exact.Greedy(in).Tree, nil }
	localSearch := func() (problem.Tree, error) {
		return solver.LocalSearch(context.Background(), in, make(problem.Tree, in.N()+1)) // from the star
	}
	cells := []string{name, fmt.Sprint(in.N()), fmt.Sprint(in.NumCheap())}
	for _, method := range []func() (problem.Tree, error){greedy, localSearch} {
		tree, took, err := bestOfThree(method)
		if err != nil {
			return err
		}
		cells = append(cells, measure.Seconds(took), fmt.Sprint(took.Nanoseconds()/int64(in.NumCheap())), fmt.Sprint(in.TreeCost(tree)-int64(in.N())))
	}
	measure.Row(cells...)
	return nil
}

func bestOfThree(method func() (problem.Tree, error)) (tree problem.Tree, best time.Duration, err error) {
	best = math.MaxInt64
	for range 3 {
		runtime.GC()
		start := time.Now()
		if tree, err = method(); err != nil {
			return nil, 0, err
		}
		best = min(best, time.Since(start))
	}
	return tree, best, nil
}
