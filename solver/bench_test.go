package solver_test

import (
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
	"github.com/twohop/twohop/solver"
)

// BenchmarkEvaluation is for profiling: one operation is one evaluation on hub at
// n = 60, from the trap to 3/2. bench/engines makes the published table.
func BenchmarkEvaluation(b *testing.B) {
	in, trap := hub(b, 60)
	for _, algorithm := range solver.Algorithms() {
		for _, engine := range []solver.Engine{solver.Literal, solver.Fast} {
			b.Run(string(algorithm)+"/"+string(engine), func(b *testing.B) {
				rng := seed.Rand(1)
				for left := int64(b.N); left > 0; {
					result, err := solver.Run(b.Context(), in, rng, solver.Config{
						Algorithm: algorithm, Engine: engine, Start: trap,
						Target: solver.ThreeHalves(), Optimum: 61, Budget: left,
					})
					check(b, err)
					left -= result.Evaluations
				}
			})
		}
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
