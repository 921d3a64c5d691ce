package problem

import (
	"fmt"
	"math"
	"slices"
)

// MaxPlacesN is the greatest n for an instance that is given by coordinates.
const MaxPlacesN = 100_000

// maxTabulatedN is the greatest n at which distances are worked out in advance.
const maxTabulatedN = 1_000

// A Place is where a vertex lies. In the plane Z is 0. On the Earth, X is the
// latitude and Y the longitude.
type Place struct{ X, Y, Z float64 }

// A Metric turns two places into a weight. All but GreatCircle are the distance
// functions of TSPLIB (Reinelt, 1991), and round as those do.
type Metric string

// The metrics. They round to the nearest unit, unless they say otherwise.
const (
	// Euclidean is EUC_2D and EUC_3D.
	Euclidean Metric = "euclidean"
	// Manhattan is MAN_2D and MAN_3D.
	Manhattan Metric = "manhattan"
	// Maximum is MAX_2D and MAX_3D.
	Maximum Metric = "maximum"
	// Ceiling is CEIL_2D: the Euclidean distance, rounded up.
	Ceiling Metric = "ceiling"
	// PseudoEuclidean is ATT: the Euclidean distance over √10, rounded up.
	PseudoEuclidean Metric = "pseudo-euclidean"
	// Geographical is GEO: kilometres on TSPLIB's Earth, rounded down and then
	// raised by 1, between places in degrees and minutes (DDD.MM).
	Geographical Metric = "geographical"
	// GreatCircle is kilometres on a sphere of the Earth's mean radius, between
	// places in decimal degrees.
	GreatCircle Metric = "great-circle"
)

// OnEarth reports whether the metric reads a place as a latitude and a longitude.
func (m Metric) OnEarth() bool { return m == Geographical || m == GreatCircle }

// distances give whole numbers, of which scale make one unit of the places. Each
// product is converted before it is added, so that no processor fuses the two.
var distances = map[Metric]func(p, q Place, scale float64) float64{
	Euclidean: func(p, q Place, scale float64) float64 { return nearest(math.Sqrt(squared(p, q)), scale) },
	Manhattan: func(p, q Place, scale float64) float64 {
		return nearest(math.Abs(p.X-q.X)+math.Abs(p.Y-q.Y)+math.Abs(p.Z-q.Z), scale)
	},
	Maximum: func(p, q Place, scale float64) float64 {
		return nearest(max(math.Abs(p.X-q.X), math.Abs(p.Y-q.Y), math.Abs(p.Z-q.Z)), scale)
	},
	Ceiling:         func(p, q Place, scale float64) float64 { return math.Ceil(math.Sqrt(squared(p, q)) * scale) },
	PseudoEuclidean: func(p, q Place, scale float64) float64 { return math.Ceil(math.Sqrt(squared(p, q)/10) * scale) },
	Geographical:    geographical,
	GreatCircle:     greatCircle,
}

func nearest(distance, scale float64) float64 { return math.Floor(float64(distance*scale) + 0.5) }

func squared(p, q Place) float64 {
	x, y, z := p.X-q.X, p.Y-q.Y, p.Z-q.Z
	return float64(x*x) + float64(y*y) + float64(z*z)
}

func geographical(p, q Place, scale float64) float64 {
	const pi, radius = 3.141592, 6378.388
	// The degrees are cut off, not rounded: TSPLIB's published tour lengths need that.
	radians := func(x float64) float64 {
		degrees, minutes := math.Modf(x)
		return pi * (degrees + 5*minutes/3) / 180
	}
	east := math.Cos(radians(p.Y) - radians(q.Y))
	apart, together := math.Cos(radians(p.X)-radians(q.X)), math.Cos(radians(p.X)+radians(q.X))
	cosine := (float64((1+east)*apart) - float64((1-east)*together)) / 2
	return math.Floor(float64(radius*math.Acos(max(-1, min(cosine, 1)))*scale) + 1)
}

func greatCircle(p, q Place, scale float64) float64 {
	const radian, radius = math.Pi / 180, 6371.0088
	north, east := math.Sin((p.X-q.X)*radian/2), math.Sin((p.Y-q.Y)*radian/2)
	haversine := float64(north*north) + float64(math.Cos(p.X*radian)*math.Cos(q.X*radian)*east*east)
	return nearest(2*radius*math.Asin(math.Sqrt(max(0, min(haversine, 1)))), scale)
}

// FromPlaces returns the instance in which vertex v lies at places[v], the root
// first, and an edge weighs the distance between its ends, to the given number of
// decimal places. Above n = 1,000 a distance is worked out when it is asked for.
func FromPlaces(places []Place, metric Metric, decimals int) (*Instance, error) {
	n, distance := len(places)-1, distances[metric]
	switch {
	case n < 0 || n > MaxPlacesN:
		return nil, fmt.Errorf("%d places; there must be between 1 and %d, the root included", len(places), MaxPlacesN+1)
	case distance == nil:
		return nil, fmt.Errorf("unknown metric %q", metric)
	}
	if err := checkDecimals(decimals); err != nil {
		return nil, err
	}
	for v, p := range places {
		if sum := p.X + p.Y + p.Z; math.IsNaN(sum) || math.IsInf(sum, 0) || metric == GreatCircle && math.Abs(p.X) > 90 {
			return nil, fmt.Errorf("vertex %d lies at %v, which is no place", v, p)
		}
	}
	places, scale := slices.Clone(places), math.Pow10(decimals)
	// Beyond 2^53 a float no longer counts single units.
	low, high := extremes(places, metric)
	span, limit := distance(low, high, scale), min(MaxWeight(n, false), 1<<53)
	if !(span <= float64(limit)) {
		return nil, fmt.Errorf("the places lie up to %g apart; at n = %d a sum could overflow with weights above %v", span/scale, n, Amount{limit, decimals})
	}
	w := &weights{
		places: places, metric: metric, decimals: decimals, heaviest: int64(span),
		distance: func(u, v int) int64 { return int64(distance(places[min(u, v)], places[max(u, v)], scale)) },
	}
	if n <= maxTabulatedN {
		if err := w.tabulate(n, w.distance); err != nil {
			return nil, err
		}
	}
	return w.instance(n), nil
}

// extremes returns two places that are at least as far apart as any two of those given.
func extremes(places []Place, metric Metric) (low, high Place) {
	if metric.OnEarth() {
		return Place{}, Place{Y: 180}
	}
	low, high = places[0], places[0]
	for _, p := range places {
		low = Place{min(low.X, p.X), min(low.Y, p.Y), min(low.Z, p.Z)}
		high = Place{max(high.X, p.X), max(high.Y, p.Y), max(high.Z, p.Z)}
	}
	return low, high
}

// Places returns where each vertex lies, or nil if the instance does not come from
// [FromPlaces]. The caller must not change the slice.
func (in *Instance) Places() []Place {
	if in.weights == nil {
		return nil
	}
	return in.weights.places
}

// Metric returns the metric of the instance's places, or "" if it has none.
func (in *Instance) Metric() Metric {
	if in.weights == nil {
		return ""
	}
	return in.weights.metric
}
