// Command decoys measures why the family decoys slows GSEMO-2. It prints the share of
// the evaluations in which the second member has a leaf under its centre, the first
// step of lifting that centre. docs/findings.md expects about 4/(q+12), where
// q = n/21.
package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/solver"
)

const runs = 8

func main() {
	fmt.Println("| n | q | share | standard error | 4/(q+12) |\n|--:|--:|--:|--:|--:|")
	for q := 8; q <= 64; q *= 2 {
		shares := make([]float64, runs)
		for run := range shares {
			var err error
			if shares[run], err = primedShare(q, uint64(run)); err != nil {
				fmt.Fprintln(os.Stderr, "decoys:", err)
				os.Exit(1)
			}
		}
		mean, deviation := stat.MeanStdDev(shares, nil)
		fmt.Printf("| %d | %d | %.3f | %.3f | %.3f |\n", 21*q, q, mean, deviation/math.Sqrt(runs), 4/float64(q+12))
	}
}

// primedShare follows a run from the trap for as long as its second member saves just
// 1, or until each centre has had time to move five times.
func primedShare(q int, run uint64) (float64, error) {
	decoys, err := family.Lookup("decoys")
	if err != nil {
		return 0, err
	}
	in, err := decoys.Generate(family.Params{Size: 21 * q}, nil)
	if err != nil {
		return 0, err
	}
	trap, err := decoys.Trap(in.N())
	if err != nil {
		return 0, err
	}
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	var since, watched, primed int64
	var second solver.Member
	trapCost := in.TreeCost(trap)
	_, err = solver.Run(ctx, in, seed.Rand(run), solver.Config{
		Algorithm: solver.GSEMO2,
		Start:     solver.StartAt(trap.Edges()),
		Budget:    int64(5 * 2 * math.E * float64(in.M()*in.M()) / float64(q)),
		Observe: func(step solver.Step) {
			if second.Fitness.Second == (solver.Score{Base: trapCost - 1}) {
				if watched += step.Evaluations - since; hasLeafUnderCentre(in, second.Edges, q) {
					primed += step.Evaluations - since
				}
			}
			since = step.Evaluations
			if step.Offspring.Fitness.First.Base == 1 {
				second = step.Offspring
			}
			if step.Offspring.Fitness.Second.Base < trapCost-step.Offspring.Fitness.First.Base {
				stop()
			}
		},
	})
	return float64(primed) / float64(watched), err
}

// The leaves of the centres are the vertices above 5q, and each has one cheap edge.
func hasLeafUnderCentre(in *problem.Instance, x *problem.EdgeSet, q int) bool {
	for leaf := 5*q + 1; leaf <= in.N(); leaf++ {
		if x.Has(leaf, int(in.Neighbours(leaf)[0])) && len(slices.Collect(x.Neighbours(leaf))) == 1 {
			return true
		}
	}
	return false
}
