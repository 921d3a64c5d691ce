package solver

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/solver/internal/flips"
)

// A Mutation is a distribution of how many ones and how many zeros of a point flip.
// Which ones and zeros those are is uniform. The zero Mutation is the paper's,
// standard bit mutation. Mutations that [ParseMutation] returns are equal if they
// print alike. See docs/mutations.md.
type Mutation struct {
	kind      *flips.Kind // nil for the paper's
	parameter float64
}

// Flips is one outcome of a mutation: so many ones and zeros flip, with this
// probability.
type Flips struct {
	Ones, Zeros int
	Chance      float64
}

// MutationNames returns the names that [ParseMutation] knows, the paper's first.
func MutationNames() []string {
	var names []string
	for _, kind := range flips.Kinds {
		names = append(names, kind.Name)
	}
	return names
}

// ParseMutation reads one of [MutationNames], with its parameter after a colon if
// it has one, as in "standard:2" or "power-law:1.5".
func ParseMutation(text string) (Mutation, error) {
	name, number, hasParameter := strings.Cut(text, ":")
	i := slices.Index(MutationNames(), name)
	if i < 0 {
		return Mutation{}, suggest.Unknown("mutation", name, MutationNames())
	}
	m := Mutation{flips.Kinds[i], flips.Kinds[i].Parameter.Default}
	if p := m.kind.Parameter; hasParameter {
		value, err := strconv.ParseFloat(number, 64)
		switch {
		case p.Name == "":
			return Mutation{}, fmt.Errorf("mutation %s: %s takes no parameter", text, name)
		case err != nil || math.IsInf(value, 0) || !(value > p.Above):
			return Mutation{}, fmt.Errorf("mutation %s: %s must be a number above %v", text, p.Name, p.Above)
		}
		m.parameter = value
	}
	if m == (Mutation{}).resolved() {
		return Mutation{}, nil
	}
	return m, nil
}

// NewMutation returns a mutation of your own. For a parent with so many ones and
// zeros, distribution lists what can happen; the chances must add up to 1. It must
// give the same list for the same numbers, and several runs may call it at once.
// A list that is no distribution ends the run with an error.
//
// The name stands in output, and must not be one that [ParseMutation] knows.
func NewMutation(name string, distribution func(ones, zeros int) []Flips) (Mutation, error) {
	if base, _, _ := strings.Cut(name, ":"); slices.Contains(MutationNames(), base) {
		return Mutation{}, fmt.Errorf("the name of mutation %q is taken", name)
	}
	if name == "" || distribution == nil {
		return Mutation{}, errors.New("a mutation needs a name and a distribution")
	}
	return Mutation{kind: flips.Listed(name, func(ones, zeros int) (parts []flips.Part) {
		for _, f := range distribution(ones, zeros) {
			parts = append(parts, flips.Part{Weight: f.Chance, Exactly: flips.Count{Ones: f.Ones, Zeros: f.Zeros}})
		}
		return parts
	})}, nil
}

// String returns the text that [ParseMutation] reads, without a parameter that has
// its default, or the name given to [NewMutation].
func (m Mutation) String() string {
	if m = m.resolved(); m.parameter != m.kind.Parameter.Default {
		return m.kind.Name + ":" + strconv.FormatFloat(m.parameter, 'g', -1, 64)
	}
	return m.kind.Name
}

// MarshalText returns the text of [Mutation.String].
func (m Mutation) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText sets m as [ParseMutation] does.
func (m *Mutation) UnmarshalText(text []byte) (err error) {
	*m, err = ParseMutation(string(text))
	return err
}

// Distribution lists every outcome that is possible for a parent with so many ones
// and zeros. It is meant for short strings, as it tries each pair of numbers.
func (m Mutation) Distribution(ones, zeros int) ([]Flips, error) {
	if min(ones, zeros) < 0 {
		return nil, fmt.Errorf("no parent has %d ones and %d zeros", ones, zeros)
	}
	if err := m.check(ones + zeros); err != nil {
		return nil, err
	}
	if ones+zeros == 0 {
		return []Flips{{Chance: 1}}, nil
	}
	law, outcomes := m.law(ones+zeros), []Flips(nil)
	for a := range ones + 1 {
		for b := range zeros + 1 {
			if chance := law.Chance(ones, flips.Count{Ones: a, Zeros: b}); chance > 0 {
				outcomes = append(outcomes, Flips{a, b, chance})
			}
		}
	}
	if err := law.Err(); err != nil {
		return nil, err
	}
	return outcomes, nil
}

// CanStick reports whether the mutation may leave a run on points of the given
// length stuck for ever, because it cannot make every offspring. See [Result].Stuck.
func (m Mutation) CanStick(bits int) bool {
	if m.kind == nil || bits < 1 || m.check(bits) != nil {
		return false
	}
	_, few := m.law(bits).Outcomes(bits / 2)
	return few
}

func (m Mutation) resolved() Mutation {
	return cmp.Or(m, Mutation{flips.Kinds[0], flips.Kinds[0].Parameter.Default})
}

// check reports a parameter that does not fit points of the given length.
func (m Mutation) check(bits int) error {
	if m.kind != nil && m.kind.Parameter.UpToLength && m.parameter > float64(bits) {
		return fmt.Errorf("mutation %v: %s must be at most the length of the string, which is %d", m, m.kind.Parameter.Name, bits)
	}
	return nil
}

func (m Mutation) law(bits int) *flips.Law {
	m = m.resolved()
	return flips.NewLaw(m.kind, m.parameter, bits)
}
