package flips

import (
	"math/rand/v2"

	"github.com/twohop/twohop/internal/support/portable"
)

// Exponential draws from the exponential distribution of mean 1 by the ziggurat
// method (Marsaglia and Tsang, Journal of Statistical Software, 2000). So does
// rand.ExpFloat64, but with 32 bits of resolution where a long wait needs 53; and
// a logarithm would take half of the (1+1) EA's time.
func Exponential(rng *rand.Rand) float64 {
	for {
		random := rng.Uint64()
		layer := int(random & (layers - 1))
		x := float64(int64(random>>11)) * 0x1p-53 * layerWidth[layer]
		switch {
		case x < layerWidth[layer+1]:
			return x
		case layer == 0: // the tail looks like the whole
			return tailStart + Exponential(rng)
		}
		low, high := portable.Exp(-layerWidth[layer]), portable.Exp(-layerWidth[layer+1])
		if low+float64(rng.Float64()*(high-low)) < portable.Exp(-x) {
			return x
		}
	}
}

const (
	layers = 256
	// tailStart makes the layers, all of one area, end just at the density's peak.
	tailStart = 7.69711747013104972
)

// layerWidth gives the layers from the bottom up. The bottom one has the tail's
// area added to its width.
var layerWidth = func() (width [layers + 1]float64) {
	width[0], width[1] = tailStart+1, tailStart
	area := width[0] * portable.Exp(-tailStart)
	for i := 1; i < layers-1; i++ {
		width[i+1] = -portable.Log(portable.Exp(-width[i]) + area/width[i])
	}
	return width
}()
