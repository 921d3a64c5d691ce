// Package family generates instances: random ones, hard ones with the starts
// that make them hard, classic graphs, and every instance of a size.
package family

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
)

// families lists every family, in the order of the manual.
var families = []Family{
	random,
	disk,
	euclidean,
	euclideanCorner,
	metric,
	hub,
	anchors,
	pinwheel,
	stars,
	twins,
	decoys,
	girth,
	spider,
	windmill,
	grid,
	torus,
	king,
	queen,
	knight,
	hypercube,
}

// A Family makes instances of any size.
type Family struct {
	// Name is what the command line calls the family.
	Name string
	// Summary says in one line what its instances look like.
	Summary string
	// Random says that the instance depends on the random source.
	Random bool
	// Weighted says that its instances have weights other than 1 and α.
	Weighted bool

	minSize int
	maxSize int // 0 stands for problem.MaxN
	// density gives the default for Params.Density; nil if the family takes none.
	density func(size int) float64
	build   func(Params, *rand.Rand) (*problem.Instance, error)
	trap    func(n int) problem.Tree
}

// Params choose an instance within a family.
type Params struct {
	// Size is n, except that a board's size is its side and a hypercube's its
	// dimension.
	Size int
	// Density is the probability that an edge is cheap, in the families that take
	// one. Nil asks for the family's default.
	Density *float64
	// Alpha is the heavy weight. Zero means [problem.DefaultAlpha], and is all that
	// a weighted family takes.
	Alpha int64
	// Hops is the hop limit. Zero means [problem.DefaultHops].
	Hops int
}

// All returns every family.
func All() []Family { return slices.Clone(families) }

// Names returns the name of every family.
func Names() []string {
	names := make([]string, len(families))
	for i, f := range families {
		names[i] = f.Name
	}
	return names
}

// Lookup returns the family with the given name.
func Lookup(name string) (Family, error) {
	if i := slices.Index(Names(), name); i >= 0 {
		return families[i], nil
	}
	return Family{}, suggest.Unknown("family", name, Names())
}

// Generate returns the family's instance for p. Only a random family uses rng;
// the others accept nil.
func (f Family) Generate(p Params, rng *rand.Rand) (*problem.Instance, error) {
	maxSize := cmp.Or(f.maxSize, problem.MaxN)
	switch {
	case f.build == nil:
		return nil, fmt.Errorf("family %q does not come from Lookup or All", f.Name)
	case p.Size < f.minSize || p.Size > maxSize:
		return nil, fmt.Errorf("size is %d; family %s takes sizes from %d to %d", p.Size, f.Name, f.minSize, maxSize)
	case f.Random && rng == nil:
		return nil, fmt.Errorf("family %s needs a random source", f.Name)
	case f.Weighted && p.Alpha != 0:
		return nil, fmt.Errorf("family %s has weights of its own, and takes no heavy weight α", f.Name)
	case p.Density == nil:
		if f.density != nil {
			p.Density = new(f.density(p.Size))
		}
	case f.density == nil:
		return nil, fmt.Errorf("family %s takes no density", f.Name)
	case !(*p.Density >= 0 && *p.Density <= 1):
		return nil, fmt.Errorf("density is %g; it must be between 0 and 1", *p.Density)
	}
	p.Alpha = cmp.Or(p.Alpha, problem.DefaultAlpha)
	in, err := f.build(p, rng)
	if err != nil {
		return nil, err
	}
	return in.WithHops(cmp.Or(p.Hops, problem.DefaultHops))
}

// DefaultDensity returns the density that Generate takes for a size when it is given
// none, and false if the family takes no density.
func (f Family) DefaultDensity(size int) (float64, bool) {
	if f.density == nil {
		return 0, false
	}
	return f.density(size), true
}

// HasTrap reports whether the family has a trap start.
func (f Family) HasTrap() bool { return f.trap != nil }

// Trap returns the feasible tree from which the family's instance with n
// vertices is hard to solve.
func (f Family) Trap(n int) (problem.Tree, error) {
	switch {
	case f.trap == nil:
		return nil, fmt.Errorf("family %s has no trap start", f.Name)
	case n < f.minSize || n > cmp.Or(f.maxSize, problem.MaxN):
		return nil, fmt.Errorf("family %s has no instance with n = %d", f.Name, n)
	}
	return f.trap(n), nil
}
