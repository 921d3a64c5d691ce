package chart

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
)

// logAxis fits a logarithmic axis around positive values, which may all be equal.
func logAxis(axis *plot.Axis, values []float64) {
	low, high := slices.Min(values), slices.Max(values)
	margin := math.Pow(high/low, 0.04)
	if high < 2*low {
		margin = math.Sqrt(2.6 * low / high) // wide enough to hold a labelled tick
	}
	axis.Min, axis.Max = low/margin, high*margin
	axis.Scale, axis.Tick.Marker = plot.LogScale{}, plot.TickerFunc(logTicks)
}

// logTicks labels the powers of ten, every few of them on a long axis, and 2 and 5
// times them as well on a short one.
func logTicks(low, high float64) (ticks []plot.Tick) {
	decades := math.Log10(high / low)
	stride := int(math.Ceil(decades / 9))
	for power := int(math.Floor(math.Log10(low))); math.Pow10(power) <= high; power++ {
		for digit := 1; digit <= 9 && (digit == 1 || stride == 1); digit++ {
			tick := plot.Tick{Value: float64(digit) * math.Pow10(power)}
			switch short := decades < 2; {
			case short && digit != 1 && digit != 2 && digit != 5:
			case short && high < 1e5:
				tick.Label = strconv.FormatFloat(tick.Value, 'g', 6, 64)
			case short:
				tick.Label = strconv.Itoa(digit) + "e" + strconv.Itoa(power)
			case digit == 1 && power%stride == 0:
				tick.Label = "10^" + strconv.Itoa(power)
			}
			if tick.Value >= low && tick.Value <= high {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

// linearTicks labels three to eight round values. gonum's own labels can drop a
// digit that matters, and so show 1.05 and 1.1 both as 1.1.
func linearTicks(low, high float64) (ticks []plot.Tick) {
	most := (high - low) / 3
	power := int(math.Floor(math.Log10(most)))
	step := math.Pow10(power)
	if most >= 5*step {
		step *= 5
	} else if most >= 2*step {
		step *= 2
	}
	for i := math.Ceil(low / step); i*step <= high; i++ {
		value := i*step + 0 // adding 0 turns -0 into 0
		ticks = append(ticks, plot.Tick{Value: value, Label: strconv.FormatFloat(value, 'f', max(-power, 0), 64)})
	}
	return ticks
}

// listedTicks marks increasing values, and labels those that have room.
func listedTicks(values []float64) (ticks plot.ConstantTicks) {
	room, labelled := math.Pow(values[len(values)-1]/values[0], 0.08), 0.0
	for _, value := range values {
		tick := plot.Tick{Value: value}
		if value >= labelled*room {
			tick.Label, labelled = strconv.FormatFloat(value, 'f', -1, 64), value
		}
		ticks = append(ticks, tick)
	}
	return ticks
}

// powers draws a label such as "10^6" with its exponent raised.
type powers struct{ text.Plain }

func raised(f font.Font) font.Font {
	f.Size *= 0.75
	return f
}

func (h powers) Box(label string, f font.Font) (width, height, depth vg.Length) {
	base, exponent, _ := strings.Cut(label, "^")
	width, height, depth = h.Plain.Box(base, f)
	extra, _, _ := h.Plain.Box(exponent, raised(f))
	return width + extra, height, depth
}

func (h powers) Draw(c vg.Canvas, label string, style text.Style, at vg.Point) {
	base, exponent, _ := strings.Cut(label, "^")
	at.X += vg.Length(style.XAlign) * style.Width(label)
	style.XAlign = text.XLeft
	h.Plain.Draw(c, base, style, at)
	at = at.Add(vg.Point{X: style.Width(base), Y: style.Font.Size * 0.3})
	style.Font = raised(style.Font)
	h.Plain.Draw(c, exponent, style, at)
}
