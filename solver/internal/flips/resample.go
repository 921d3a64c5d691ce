package flips

// resample is the paper's mutation, given that at least one bit flips.
var resample = Kind{
	Name: "resample", ByLength: true,
	Mixture: func(_ float64, ones, zeros int) Mixture {
		p := 1 / float64(ones+zeros)
		return mixtureOf(Part{Weight: 1, OneRate: p, ZeroRate: p, AtLeastOne: true})
	},
}
