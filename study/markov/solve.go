package markov

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	// tolerance bounds the residual, relative to the right-hand side.
	tolerance = 1e-14
	// A round reduces the residual by roundGain, or takes maxDirections steps.
	roundGain     = 1e-8
	maxDirections = 200
	maxRounds     = 50
)

// solve returns t with apply(t) = b, where b is positive and the matrix has the
// given diagonal. The inverse of a chain's matrix has no negative entry, so a
// residual within tolerance of each entry of b leaves each entry of t as close.
func solve(ctx context.Context, apply func([]float64) []float64, diagonal, b []float64) ([]float64, error) {
	t, residual := make([]float64, len(b)), slices.Clone(b)
	for range maxRounds {
		step, err := approximate(ctx, apply, diagonal, residual)
		if err != nil {
			return nil, err
		}
		floats.Add(t, step)
		floats.Sub(residual, apply(step))
		if floats.EqualFunc(residual, b, func(r, b float64) bool { return max(r, -r) <= tolerance*b }) {
			return t, nil
		}
	}
	return nil, errors.New("the chain's equations did not converge")
}

// approximate is the generalised conjugate residual method (Eisenstat, Elman and
// Schultz, SIAM Journal on Numerical Analysis, 1983), scaled by the diagonal.
func approximate(ctx context.Context, apply func([]float64) []float64, diagonal, b []float64) ([]float64, error) {
	t, residual := make([]float64, len(b)), slices.Clone(b)
	var directions, images [][]float64
	for enough := roundGain * norm(b); len(directions) < min(len(b), maxDirections) && norm(residual) > enough; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		direction := floats.DivTo(make([]float64, len(b)), residual, diagonal)
		image := apply(direction)
		for i, earlier := range images {
			overlap := dot(image, earlier)
			addScaled(image, -overlap, earlier)
			addScaled(direction, -overlap, directions[i])
		}
		length := norm(image)
		if length == 0 {
			break
		}
		floats.Scale(1/length, image)
		floats.Scale(1/length, direction)
		directions, images = append(directions, direction), append(images, image)

		step := dot(residual, image)
		addScaled(t, step, direction)
		addScaled(residual, -step, image)
	}
	return t, nil
}

// The sums of products below round alike on every processor, so that the last
// printed digit does not depend on it. Gonum's do not: they take this order on
// amd64, and elsewhere another, with fused operations.

func addScaled(sum []float64, factor float64, x []float64) {
	for i := range sum {
		sum[i] += float64(factor * x[i])
	}
}

func dot(x, y []float64) float64 {
	var lanes [4]float64
	whole := len(x) &^ 3
	for i := range whole {
		lanes[i&3] += float64(x[i] * y[i])
	}
	for i := whole; i < len(x); i++ {
		lanes[0] += float64(x[i] * y[i])
	}
	return (lanes[0] + lanes[2]) + (lanes[1] + lanes[3])
}

// norm returns the Euclidean length. It scales by the greatest entry so far, so no
// square overflows.
func norm(x []float64) float64 {
	scale, squares := 0.0, 1.0
	for _, entry := range x {
		if size := math.Abs(entry); size > scale {
			ratio := scale / size
			scale, squares = size, 1+float64(squares*ratio*ratio)
		} else if size != 0 {
			ratio := size / scale
			squares += float64(ratio * ratio)
		}
	}
	return scale * math.Sqrt(squares)
}
