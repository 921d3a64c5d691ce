// Command contender compares a (μ+λ) EA with the paper's (1+1) EA, in the folder "mine".
package main

import (
	"context"
	"log"
	"math/rand/v2"
	"os"
	"slices"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study"
)

func muPlusLambda(in *problem.Instance, start solver.Point, budget int64, rng *rand.Rand, report solver.Report) {
	const mu, lambda = 4, 8
	pool := slices.Repeat([]solver.Member{solver.EA.Evaluate(in, start)}, mu)
	for evaluations := int64(2); evaluations <= budget; evaluations++ {
		x := pool[len(pool)-1-rng.IntN(mu)].Point // the parents come last, and so lose ties
		pool = slices.Insert(pool, 0, solver.EA.Evaluate(in, solver.Mutate(x, rng)))
		report(evaluations, x, []solver.Point{pool[0].Point})
		if len(pool) == mu+lambda {
			slices.SortStableFunc(pool, func(a, b solver.Member) int { return a.Fitness.Second.Compare(b.Fitness.Second) })
			pool = pool[:mu]
		}
	}
}

func main() {
	results, err := study.Run(context.Background(), "mine", study.Settings{
		Families: []string{"hub"}, Sizes: []int{4, 6, 8}, Runs: 20, Target: solver.ThreeHalves(), Budget: 1e6,
		Algorithms: []solver.Algorithm{solver.EA},
		Contenders: []study.Contender{{Name: "(4+8) EA", Run: muPlusLambda}},
	}, study.Options{})
	if err != nil {
		log.Fatal(err)
	}
	_ = results.Summary().WriteText(os.Stdout)
}
