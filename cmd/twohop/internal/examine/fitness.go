package examine

import (
	"fmt"
	"iter"

	"github.com/twohop/twohop/internal/judge/audit"
	"github.com/twohop/twohop/problem"
)

// maxFitnessN gives points of more than 64 bits, and keeps a plain search for V_d quick.
const maxFitnessN = 12

func (e *examiner) fitness() (held string) {
	var answers []audit.Evaluation
	evaluate := func(s sample) error {
		objectives, ok := ask(e, s.in.N(), func() ([]float64, error) { return e.program.Fitness(e.ctx, e.Algorithm, s.in, s.x) })
		if !ok {
			return nil
		}
		var got [2]float64
		copy(got[2-len(objectives):], objectives)
		answers = append(answers, audit.Evaluation{Instance: s.in, Point: s.x, Got: got})
		return audit.Fitness(e.Algorithm, s.in, s.x, got)
	}
	fails := func(s sample) bool { return e.refutedBy(evaluate(s), s.in) }
	for s := range e.fitnessSamples() {
		if answers = answers[:0]; fails(s) {
			e.shrink(s, fails)
			// Many slips agree on the smallest case.
			for i := range 200 {
				_ = evaluate(e.randomSample(minN + i%7))
			}
			e.Slip = audit.FitnessSlip(e.Algorithm, answers)
		}
		if e.over() {
			break
		}
	}
	e.noteUnseenLimit(maxFitnessN)
	return fmt.Sprintf("%d points, n = %d to %d", e.Requests, minN, maxFitnessN)
}

// fitnessSamples yields every point while there are few. Then it yields drawn points
// with all their neighbours, since a fault such as a greedy V_d shows on few.
func (e *examiner) fitnessSamples() iter.Seq[sample] {
	return func(yield func(sample) bool) {
		for n := minN; n <= maxFitnessN; n++ {
			bits := e.bits(n)
			for i := 0; i < 8 && bits <= 6; i++ {
				in := e.randomInstance(n, 9)
				for x := range 1 << bits {
					if !yield(sample{in, e.point(n, func(bit int) bool { return x>>bit&1 == 1 })}) {
						return
					}
				}
			}
			// Few drawn points are deep enough to show a high hop limit.
			path := func(bit int) bool { edge := problem.EdgeAt(bit); return edge.V == edge.U+1 }
			if !yield(sample{e.plainInstance(n), e.point(n, path)}) {
				return
			}
			for range e.scaled(800 / bits) {
				s := e.randomSample(n)
				for bit := -1; bit < bits; bit++ {
					if !yield(e.flipped(s, bit)) {
						return
					}
				}
			}
		}
	}
}
