package examine

import (
	"fmt"

	"github.com/twohop/twohop/internal/experiment/external"
	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/problem"
)

const maxDominanceN = 10

func (e *examiner) dominance() (held string) {
	rounds := e.scaled(2)
	if external.Objectives(e.Algorithm) == 1 {
		rounds *= 10 // each has four pairs, not hundreds
	}
	for n := minN; n <= maxDominanceN; n++ {
		in, m := e.plainInstance(n), int64(n*(n+1)/2)
		// The first values are costs of trees. The others may have penalties.
		low, gap := int64(n), int64(1)
		for i := 0; i < rounds && !e.over(); i++ {
			var last audit.Comparison
			complaint := audit.Dominance(e.Algorithm, n, low, low+gap, func(y, z [2]int64) bool {
				last = e.compare(in, y, z)
				return last.Got
			})
			if e.refutedBy(complaint, in) {
				e.Instance = fmt.Sprintf("n=%d", n)
				e.Message = fmt.Sprintf("%v ≽ %v is %t, want %t", e.objectives(last.Y), e.objectives(last.Z), last.Got, !last.Got)
				e.Slip = audit.DominanceSlip(e.Algorithm, append(e.comparisons(), last))
			}
			low, gap = e.rng.Int64N(2*m+1)+m*m*e.rng.Int64N(int64(n)+1), []int64{1, 2, m * m}[e.rng.IntN(3)]
		}
	}
	return fmt.Sprintf("%d pairs, n = %d to %d", e.Requests, minN, maxDominanceN)
}

// objectives drops the first objective of a (1+1) EA, which has only one.
func (e *examiner) objectives(v [2]int64) []int64 { return v[2-external.Objectives(e.Algorithm):] }

func (e *examiner) compare(in *problem.Instance, y, z [2]int64) audit.Comparison {
	got, _ := ask(e, in.N(), func() (bool, error) {
		return e.program.Dominates(e.ctx, e.Algorithm, in, e.objectives(y), e.objectives(z))
	})
	return audit.Comparison{N: in.N(), Y: y, Z: z, Got: got}
}

// comparisons returns the program's answers at a size that tells the slips apart.
func (e *examiner) comparisons() (answers []audit.Comparison) {
	const n = 4
	in, firsts := e.plainInstance(n), int64(1)
	if external.Objectives(e.Algorithm) == 2 {
		firsts = 2 * n
	}
	for y := range 2 * firsts {
		for z := range 2 * firsts {
			if c := e.compare(in, [2]int64{y / 2, n + y%2}, [2]int64{z / 2, n + z%2}); e.err == nil {
				answers = append(answers, c)
			}
		}
	}
	return answers
}
