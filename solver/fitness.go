package solver

import (
	"cmp"
	"context"
	"math/big"

	"github.com/twohop/twohop/problem"
)

// A Score stands for the number Base + u·m²·Penalty, the form of every objective in
// the paper. There u is 1, and in general it is [problem.Instance.PenaltyUnit]. That
// number outgrows an int64 near n = 2,000, so a Score keeps its two parts apart.
type Score struct{ Penalty, Base int64 }

// Compare returns -1, 0 or +1 as s is less than, equal to or greater than t. It
// compares penalties first, which is the order of the numbers for n ≥ 2.
func (s Score) Compare(t Score) int {
	if s.Penalty != t.Penalty {
		return cmp.Compare(s.Penalty, t.Penalty)
	}
	return cmp.Compare(s.Base, t.Base)
}

// Value returns the number that s stands for on the instance.
func (s Score) Value(in *problem.Instance) *big.Int {
	m := big.NewInt(in.M())
	v := new(big.Int).Mul(m, m)
	v.Mul(v, big.NewInt(in.PenaltyUnit()))
	v.Mul(v, big.NewInt(s.Penalty))
	return v.Add(v, big.NewInt(s.Base))
}

// A Vector is the value of a fitness function with two objectives. Where one
// type must serve every algorithm, a scalar fitness stands in Second and First
// is zero.
type Vector struct{ First, Second Score }

// EAFitness returns f₁₊₁(x) = c(x) + m²·(2·N_{d>2}(x) + max{|x|₁−n, 0}), the
// fitness of the edge-based (1+1) EA (Section 3.1). Here and below, the instance's
// hop limit stands for the 2 in N_{d>2}.
func EAFitness(in *problem.Instance, x *problem.EdgeSet) Score {
	return Score{Base: in.Cost(x), Penalty: 2*int64(in.TooFar(x)) + excess(x)}
}

// GSEMOFitness returns f_M(x) = [|x|₁, c(x) + m²·N_{d>2}(x)], the fitness of
// GSEMO and GSEMO-1 (Section 3.2).
func GSEMOFitness(in *problem.Instance, x *problem.EdgeSet) Vector {
	return Vector{
		First:  Score{Base: int64(x.Size())},
		Second: Score{Base: in.Cost(x), Penalty: int64(in.TooFar(x))},
	}
}

// GSEMO2Fitness returns
// f_M2(x) = [|V_d(x)| + m²·(N_cc(x)−1), c(x) + m²·max{|x|₁−n, 0}], the fitness of
// GSEMO-2 (Section 3.2), with the exact size of V_d.
func GSEMO2Fitness(in *problem.Instance, x *problem.EdgeSet) Vector {
	return gsemo2Fitness(in, x, exactSizer(in))
}

// A sizer returns |V_d(x)|. That can take long, so a run brings one that gives up
// when the run is interrupted.
type sizer = func(x *problem.EdgeSet) int

func exactSizer(in *problem.Instance) sizer {
	return func(x *problem.EdgeSet) int {
		vertices, _ := in.Repair(context.Background(), x) // which never ends
		return len(vertices)
	}
}

func gsemo2Fitness(in *problem.Instance, x *problem.EdgeSet, repairSize sizer) Vector {
	return Vector{
		First:  Score{Base: int64(repairSize(x)), Penalty: int64(x.Components() - 1)},
		Second: Score{Base: in.Cost(x), Penalty: excess(x)},
	}
}

// VertexFitness returns f_vr(s), the cost of the tree that s decodes to
// (Section 6). The empty set decodes to none, and gets one more than n times the
// heaviest weight, which is worse than every tree.
func VertexFitness(in *problem.Instance, s problem.VertexSet) int64 {
	t, ok := in.Decode(s)
	if !ok {
		return in.Heaviest()*int64(in.N()) + 1
	}
	return in.TreeCost(t)
}

func excess(x *problem.EdgeSet) int64 { return int64(max(x.Size()-x.N(), 0)) }
