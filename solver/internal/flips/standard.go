package flips

// standard flips each of the b bits with probability C/b. The paper has C = 1.
var standard = Kind{
	Name: "standard", ByLength: true,
	Parameter: Parameter{Name: "C", Default: 1, Above: 0, UpToLength: true},
	Mixture: func(c float64, ones, zeros int) Mixture {
		p := c / float64(ones+zeros)
		return mixtureOf(Part{Weight: 1, OneRate: p, ZeroRate: p})
	},
}
