// Package chart draws the plots of a study, as SVG and as PDF.
package chart

import (
	"bytes"
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

const (
	// At this size the text is still legible in one column of a paper, or on a phone.
	usualWidth, usualHeight = 5 * vg.Inch, 4 * vg.Inch
	// The least height does not count the legend.
	leastWidth, leastHeight, greatestSide = 2 * vg.Inch, 1.25 * vg.Inch, 100 * vg.Inch
)

// MaxBands is the most series whose bands are drawn. More would hide each other.
const MaxBands = 5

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
	// Width and Height are in inches. If 0, they are 5, and 4 or what the legend needs.
	Width, Height float64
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
	// Style picks the colour, the marker and the dashes, from 0 up. The first twelve
	// differ in all three.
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

// margins is the width that is left free at the two sides.
const margins = 18

// scale shrinks the lettering of a narrow chart, at most to the 8 points of a caption.
func (c Chart) scale() vg.Length { return min(max(c.width()/usualWidth, 0.8), 1) }

func (c Chart) width() vg.Length { return cmp.Or(vg.Length(c.Width)*vg.Inch, usualWidth) }

func (c Chart) size() (width, height vg.Length) {
	grown := usualHeight + vg.Length(max(c.legend().rows-2, 0))*rowHeight
	return c.width(), cmp.Or(vg.Length(c.Height)*vg.Inch, grown*c.scale())
}

// Check refuses a size that the chart does not fit.
func (c Chart) Check() error {
	width, height := c.size()
	least := leastHeight + c.legend().height()*c.scale()
	if width >= leastWidth && height >= least && max(width, height) <= greatestSide {
		return nil
	}
	return fmt.Errorf("the size is %.4g by %.4g inches; with this legend it must be at least %.3g by %.3g, and no side above %.3g",
		width/vg.Inch, height/vg.Inch, leastWidth/vg.Inch, math.Ceil(float64(least/vg.Inch)*10)/10, greatestSide/vg.Inch)
}

// SVG returns the chart as an SVG file.
func (c Chart) SVG() ([]byte, error) {
	svg, err := c.render(vgsvg.New(c.size()))
	// Arial has the widths of Liberation Sans, which few Macs and PCs have.
	return bytes.ReplaceAll(svg, []byte("font-family:Liberation Sans;"), []byte("font-family:Liberation Sans,Arial,Helvetica,sans-serif;")), err
}

// PDF returns the chart as a PDF file with its font embedded.
func (c Chart) PDF() ([]byte, error) {
	return c.render(pdfCanvas{vgpdf.New(c.size())})
}

func (c Chart) render(canvas vg.CanvasWriterTo) (file []byte, err error) {
	defer func() {
		// vgpdf panics if it cannot write a temporary file, as on a full disk.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("cannot draw %q: %v", c.Title, cause)
		}
	}()
	width, height := c.size()
	canvas.Scale(float64(c.scale()), float64(c.scale()))
	width, height = width/c.scale(), height/c.scale()
	whole := draw.NewCanvas(canvas, width, height)
	whole.FillPolygon(color.White, []vg.Point{{}, {X: width}, {X: width, Y: height}, {Y: height}})
	inside := draw.Crop(whole, 6, 6-margins, 4, -6)
	legend := c.legend()
	c.drawLegend(inside, legend)
	c.drawLabelled(draw.Crop(inside, 0, 0, legend.height(), 0))
	var out bytes.Buffer
	_, err = canvas.WriteTo(&out)
	return out.Bytes(), err
}

// drawLabelled writes the labels of the axes itself. gonum reserves room for a
// label at the mean of its axis, which on a logarithmic one squeezes the plot.
func (c Chart) drawLabelled(canvas draw.Canvas) {
	const room, slack = 17, 0.9 // a viewer may have a wider font
	p, inside := c.plot(), draw.Crop(canvas, room, 0, room, 0)
	p.Title.TextStyle.Font = lettering(12, c.Title, slack*inside.Size().X).Font
	p.Draw(inside)
	data := p.DataCanvas(inside)
	label := lettering(11, c.XLabel, data.Size().X)
	label.XAlign = text.XCenter
	canvas.FillText(label, vg.Point{X: data.Center().X, Y: canvas.Min.Y + 2}, c.XLabel)
	label = lettering(11, c.YLabel, slack*2*(canvas.Max.Y-data.Center().Y))
	label.Rotation, label.XAlign, label.YAlign = math.Pi/2, text.XCenter, text.YTop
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
