package flips

import (
	"fmt"
	"math"
)

// Listed returns a mutation of the user's, whose parts are exact counts and whose
// weights are probabilities.
func Listed(name string, list func(ones, zeros int) []Part) *Kind {
	return &Kind{Name: name, listed: true, Mixture: func(_ float64, ones, zeros int) Mixture {
		return mixtureOf(list(ones, zeros)...)
	}}
}

// checkListed reports why m is no distribution for the parent.
func checkListed(m Mixture, parent Count) error {
	total := 0.0
	for i := range m.Parts {
		p := m.Part(i)
		switch c := p.Exactly; {
		case !(p.Weight >= 0):
			return fmt.Errorf("it has a chance of %v", p.Weight)
		case p.Weight > 0 && (!c.holds(Count{}) || !parent.holds(c)):
			return fmt.Errorf("it flips %d ones and %d zeros", c.Ones, c.Zeros)
		}
		total += p.Weight
	}
	if math.Abs(total-1) > 1e-9 {
		return fmt.Errorf("its chances add up to %v, not to 1", total)
	}
	return nil
}
