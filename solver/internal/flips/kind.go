// Package flips defines the mutations. Each is a distribution of how many ones and
// zeros flip, written as a mixture of a few simple [Part]s. From that, a [Law]
// derives all that the engines ask: draws, and exact probabilities.
package flips

// Kinds lists the mutations that have a name, the paper's first.
var Kinds = []*Kind{
	&standard,
	&resample,
	&local,
	&powerLaw,
	&asymmetric,
}

// A Kind is a mutation, up to its parameter.
type Kind struct {
	Name      string
	Parameter Parameter // zero if there is none
	// Mixture describes the mutation of a parent with at least one bit.
	Mixture func(parameter float64, ones, zeros int) Mixture
	// ByLength says that Mixture looks only at ones + zeros, so that one serves all
	// the parents of a run.
	ByLength bool

	listed bool // by a user, so it must be checked
}

// A Parameter is the number after the colon.
type Parameter struct {
	Name           string
	Default, Above float64
	UpToLength     bool // it must not exceed the number of bits
}

// A Mixture draws one of its parts in proportion to their weights. The parts are
// made on demand, since there may be millions.
type Mixture struct {
	Parts int
	Part  func(i int) Part
}

func mixtureOf(parts ...Part) Mixture {
	return Mixture{len(parts), func(i int) Part { return parts[i] }}
}
