package flips

// asymmetric flips half a one and half a zero on average, however many of each
// there are.
var asymmetric = Kind{
	Name: "asymmetric",
	Mixture: func(_ float64, ones, zeros int) Mixture {
		return mixtureOf(Part{Weight: 1, OneRate: 0.5 / float64(max(ones, 1)), ZeroRate: 0.5 / float64(max(zeros, 1))})
	},
}
