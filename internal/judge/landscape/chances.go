package landscape

import (
	"gonum.org/v1/gonum/stat/combin"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// NewWith is [New] under any mutation.
func NewWith(a solver.Algorithm, mutation solver.Mutation, in *problem.Instance) (*Landscape, error) {
	l := New(a, in)
	if mutation == (solver.Mutation{}) {
		return l, nil
	}
	l.ByFlips, l.chances = nil, make([][][]float64, l.Bits()+1)
	for ones := range l.chances {
		zeros := l.Bits() - ones
		outcomes, err := mutation.Distribution(ones, zeros)
		if err != nil {
			return nil, err
		}
		for range ones + 1 {
			l.chances[ones] = append(l.chances[ones], make([]float64, zeros+1))
		}
		for _, f := range outcomes {
			ways := float64(combin.Binomial(ones, f.Ones)) * float64(combin.Binomial(zeros, f.Zeros))
			l.chances[ones][f.Ones][f.Zeros] = f.Chance / ways
		}
	}
	return l, nil
}

// ChanceOf returns the probability that a mutation of x gives y.
func (l *Landscape) ChanceOf(x, y Point) float64 {
	if l.ByFlips != nil {
		return l.ByFlips[(x ^ y).Weight()]
	}
	return l.chances[x.Weight()][(x &^ y).Weight()][(y &^ x).Weight()]
}
