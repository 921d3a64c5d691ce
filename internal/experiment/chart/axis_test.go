package chart

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot"
)

// labelled checks that each label is its tick's value, and counts them.
func labelled(t *testing.T, ticks []plot.Tick) (count int) {
	t.Helper()
	for _, tick := range ticks {
		if tick.Label == "" {
			continue
		}
		count++
		value, err := strconv.ParseFloat(strings.Replace(tick.Label, "10^", "1e", 1), 64)
		if err != nil || math.Abs(value-tick.Value) > 1e-12*tick.Value {
			t.Errorf("%v is labelled %q", tick.Value, tick.Label)
		}
	}
	return count
}

func TestALabelIsTheValueOfItsTick(t *testing.T) {
	for _, low := range []float64{0, 0.99, 1.747, 30, 1599.5, 2e6} {
		for width := max(0.02, low/50); width < 1e7; width *= 1.3 {
			if count := labelled(t, linearTicks(low, low+width)); count < 3 || count > 8 {
				t.Errorf("linear from %v to %v: %d labels", low, low+width, count)
			}
		}
	}
	for low := 1.0; low < 1e9; low *= 1.7 {
		for high := low; high < 1e19; high *= 1.9 {
			var axis plot.Axis
			logAxis(&axis, []float64{low, high})
			if count := labelled(t, logTicks(axis.Min, axis.Max)); count < 1 || count > 10 {
				t.Errorf("logarithmic from %v to %v: %d labels", low, high, count)
			}
		}
	}
}
