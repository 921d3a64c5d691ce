package landscape

import (
	"gonum.org/v1/gonum/stat/combin"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// Chances[k][a] is the probability that a mutation flips k given bits, a of which
// are ones, and no other.
type Chances [][MaxBits + 1]float64

func newChances(bits int) Chances { return make(Chances, bits+1) }

// Of returns the probability that x, the parent of these chances, gives y.
func (c Chances) Of(x, y Point) float64 { return c[(x ^ y).Weight()][(x &^ y).Weight()] }

// NewWith is [New] under any mutation.
func NewWith(a solver.Algorithm, mutation solver.Mutation, in *problem.Instance) (*Landscape, error) {
	l := New(a, in)
	if mutation == (solver.Mutation{}) {
		return l, nil
	}
	for ones := range l.chances {
		zeros := l.Bits() - ones
		outcomes, err := mutation.Distribution(ones, zeros)
		if err != nil {
			return nil, err
		}
		l.chances[ones] = newChances(l.Bits())
		for _, f := range outcomes {
			ways := float64(combin.Binomial(ones, f.Ones)) * float64(combin.Binomial(zeros, f.Zeros))
			l.chances[ones][f.Ones+f.Zeros][f.Ones] = f.Chance / ways
		}
	}
	return l, nil
}

// From returns the chances of the offspring of x.
func (l *Landscape) From(x Point) Chances { return l.chances[x.Weight()] }

// ChanceOf returns the probability that a mutation of x gives y.
func (l *Landscape) ChanceOf(x, y Point) float64 { return l.From(x).Of(x, y) }
