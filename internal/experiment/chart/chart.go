// Package chart draws the plots of a study, as SVG and as PDF.
package chart

import (
	"bytes"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

// At this size the text is still legible in one column of a paper, or on a phone.
const width, height = 5 * vg.Inch, 4 * vg.Inch

// A Chart has a logarithmic x axis.
type Chart struct {
	Title, XLabel, YLabel string
	// XTicks, unless nil, are the values to mark on the x axis.
	XTicks []float64
	// Y is the kind of the y axis.
	Y Axis
	// Steps holds each point's y until the next point, and draws the intervals as a
	// band. Otherwise points are marked and joined, and their intervals are bars.
	Steps  bool
	Series []Series
}

// An Axis is a kind of y axis.
type Axis int

// The kinds of y axis.
const (
	Linear Axis = iota
	Logarithmic
	Share // from 0 to 1
)

// A Series is one curve.
type Series struct {
	Name string
	// Style picks the colour, the marker and the dashes, from 0 to 4.
	Style  int
	Points []Point
	// Slope, unless 0, adds a dotted line of that slope through the first point.
	// It needs a logarithmic y axis.
	Slope float64
}

// A Point has a finite X and Y. An end of its interval may be NaN, for none, or
// infinite.
type Point struct {
	X, Y, Low, High float64
	// Hollow draws the marker's outline only.
	Hollow bool
}

// SVG returns the chart as an SVG file.
func (c Chart) SVG() ([]byte, error) {
	svg, err := c.render(vgsvg.New(width, height))
	// Arial has the widths of Liberation Sans, which few Macs and PCs have.
	return bytes.ReplaceAll(svg, []byte("font-family:Liberation Sans;"), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif;")), err
}

// PDF returns the chart as a PDF file with its font embedded.
func (c Chart) PDF() ([]byte, error) {
	// vgpdf would print any other character as several wrong ones.
	c.Title = strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return '?'
		}
		return r
	}, c.Title)
	return c.render(pdfCanvas{vgpdf.New(width, height)})
}

// A pdfCanvas keeps the hue of a translucent colour. vgpdf takes the channels as
// they are after multiplying by alpha, which turns every pale band grey.
type pdfCanvas struct{ *vgpdf.Canvas }

func (c pdfCanvas) SetColor(colour color.Color) {
	if straight, ok := colour.(color.NRGBA); ok {
		colour = color.RGBA(straight)
	}
	c.Canvas.SetColor(colour)
}

func (c Chart) render(canvas vg.CanvasWriterTo) (file []byte, err error) {
	defer func() {
		// vgpdf panics if it cannot write a temporary file, as on a full disk.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("cannot draw %q: %v", c.Title, cause)
		}
	}()
	whole := draw.New(canvas)
	whole.FillPolygon(color.White, []vg.Point{{}, {X: width}, {X: width, Y: height}, {Y: height}})
	inside := draw.Crop(whole, 6, -12, 4, -6)
	c.drawLabelled(draw.Crop(inside, 0, 0, c.drawLegend(inside), 0))
	var out bytes.Buffer
	_, err = canvas.WriteTo(&out)
	return out.Bytes(), err
}

// drawLabelled writes the labels of the axes itself. gonum reserves room for a
// label at the mean of its axis, which on a logarithmic one squeezes the plot.
func (c Chart) drawLabelled(canvas draw.Canvas) {
	const room = 17
	p, inside := c.plot(), draw.Crop(canvas, room, 0, room, 0)
	p.Draw(inside)
	data := p.DataCanvas(inside)
	label := text.Style{Color: color.Black, Font: sans(11), XAlign: text.XCenter, Handler: plot.DefaultTextHandler}
	canvas.FillText(label, vg.Point{X: data.Center().X, Y: canvas.Min.Y + 2}, c.XLabel)
	label.Rotation, label.YAlign = math.Pi/2, text.YTop
	canvas.FillText(label, vg.Point{X: canvas.Min.X, Y: data.Center().Y}, c.YLabel)
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func (c Chart) plot() *plot.Plot {
	p := plot.New()
	p.Title.Text, p.Title.TextStyle.Font, p.Title.Padding = c.Title, sans(12), 8
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Tick.Label.Font, axis.Tick.Length, axis.Padding = sans(10), 5, 0
		axis.Tick.Label.Handler = powers{text.Plain{Fonts: font.DefaultCache}}
	}
	p.X.Tick.Label.YAlign = -1.15 // a raised exponent would touch the ticks
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{Y: 225}, color.Gray{Y: 225}
	p.Add(grid, curves(c))

	var xs, ys []float64
	for _, s := range c.Series {
		for _, point := range s.Points {
			xs, ys = append(xs, point.X), append(ys, point.Y, point.Low, point.High)
		}
	}
	logAxis(&p.X, xs)
	p.Y.Tick.Marker = plot.TickerFunc(linearTicks)
	if c.XTicks != nil {
		p.X.Tick.Marker = listedTicks(c.XTicks)
	}
	switch ys = slices.DeleteFunc(ys, func(y float64) bool { return math.IsNaN(y) || math.IsInf(y, 0) }); c.Y {
	case Logarithmic:
		logAxis(&p.Y, ys)
	case Share:
		p.Y.Min, p.Y.Max = -0.02, 1.02 // a curve at 0 must not hide in the axis
	case Linear:
		low, high := slices.Min(ys), slices.Max(ys)
		margin := max((high-low)/20, high/100, 0.01)
		p.Y.Min, p.Y.Max = low-margin, high+margin
	}
	return p
}
