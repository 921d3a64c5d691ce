package solver

import (
	"encoding/json"
	"math/big"
	"slices"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver/internal/fast"
)

// An Algorithm is one of the paper's five, by its name on the command line.
// Its methods take one of the constants below; [ParseAlgorithm] checks any other
// text.
type Algorithm string

// The five algorithms.
const (
	EA       Algorithm = "ea"     // the edge-based (1+1) EA, Algorithm 1
	GSEMO    Algorithm = "gsemo"  // Algorithm 2
	GSEMO1   Algorithm = "gsemo1" // Algorithm 3
	GSEMO2   Algorithm = "gsemo2" // Algorithm 4
	VertexEA Algorithm = "vertex" // the vertex-based (1+1) EA, Section 6
)

// A definition is all that tells one algorithm from another.
type definition struct {
	name      Algorithm
	title     string
	loop      func(*run)
	fitness   func(*problem.Instance, Point, sizer) Vector
	dominates func(n int64, y, z Vector) bool
	chain     func(*run) fast.Chain
}

var definitions = []definition{
	{EA, "(1+1) EA", onePlusOne, eaVector, noWorse, fastEA},
	{GSEMO, "GSEMO", gsemo, gsemoVector, gsemoDominates, fastGSEMO},
	{GSEMO1, "GSEMO-1", gsemo, gsemoVector, gsemo1Dominates, fastGSEMO1},
	{GSEMO2, "GSEMO-2", gsemo, gsemo2Vector, gsemo2Dominates, fastGSEMO2},
	{VertexEA, "vertex (1+1) EA", onePlusOne, vertexVector, noWorse, fastVertex},
}

func eaVector(in *problem.Instance, x Point, _ sizer) Vector {
	return Vector{Second: EAFitness(in, x.Edges)}
}

func gsemoVector(in *problem.Instance, x Point, _ sizer) Vector { return GSEMOFitness(in, x.Edges) }
func gsemo2Vector(in *problem.Instance, x Point, s sizer) Vector {
	return gsemo2Fitness(in, x.Edges, s)
}

func vertexVector(in *problem.Instance, x Point, _ sizer) Vector {
	return Vector{Second: Score{Base: VertexFitness(in, x.Vertices)}}
}

// Algorithms returns the five algorithms in the paper's order.
func Algorithms() []Algorithm {
	all := make([]Algorithm, len(definitions))
	for i, d := range definitions {
		all[i] = d.name
	}
	return all
}

// ParseAlgorithm returns the algorithm with the given name.
func ParseAlgorithm(name string) (Algorithm, error) {
	var names []string
	for _, d := range definitions {
		if string(d.name) == name {
			return d.name, nil
		}
		names = append(names, string(d.name))
	}
	return "", suggest.Unknown("algorithm", name, names)
}

func (a Algorithm) definition() *definition {
	return &definitions[slices.IndexFunc(definitions, func(d definition) bool { return d.name == a })]
}

// bits returns the length of the algorithm's points on an instance of size n.
func (a Algorithm) bits(n int) int {
	if a == VertexEA {
		return n
	}
	return n * (n + 1) / 2
}

// Title returns the name that the paper uses, such as "GSEMO-1".
func (a Algorithm) Title() string { return a.definition().title }

// Evaluate returns x with its fitness under the algorithm.
func (a Algorithm) Evaluate(in *problem.Instance, x Point) Member {
	return Member{x, a.definition().fitness(in, x, exactSizer(in))}
}

// Values returns the numbers that a fitness stands for, exactly and with costs in
// the unit of the instance's file: one for a (1+1) EA, and two for a GSEMO.
func (a Algorithm) Values(in *problem.Instance, fitness Vector) []json.Number {
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(in.Decimals())), nil)
	second := new(big.Rat).SetFrac(fitness.Second.Value(in), unit)
	decimals, _ := second.FloatPrec()
	values := []json.Number{json.Number(fitness.First.Value(in).String()), json.Number(second.FloatString(decimals))}
	if a == EA || a == VertexEA {
		return values[1:]
	}
	return values
}

// Dominates reports whether fitness y dominates fitness z (y ≽ z) on an instance
// of size n. For the two (1+1) EAs that is y ≤ z.
func (a Algorithm) Dominates(n int, y, z Vector) bool {
	return a.definition().dominates(int64(n), y, z)
}

// Select returns the population that follows when offspring y is offered to it,
// and whether y was accepted. It does not change the population it is given.
func (a Algorithm) Select(n int, population []Member, y Member) ([]Member, bool) {
	return a.definition().survivors(int64(n), slices.Clone(population), y)
}
