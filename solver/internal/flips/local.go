package flips

// local flips one bit or two, each with probability 1/2, as randomised local search
// for spanning trees does. Of a single bit it flips that one.
var local = Kind{
	Name: "local", ByLength: true,
	Mixture: func(_ float64, ones, zeros int) Mixture {
		return mixtureOf(Part{Weight: 1, Bits: 1}, Part{Weight: 1, Bits: min(2, ones+zeros)})
	},
}
