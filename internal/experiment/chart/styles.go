package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A style tells a series apart three times over: by a colour that suits colour-blind
// readers, and by a marker and dashes, which also survive a grey print.
type style struct {
	colour color.NRGBA
	marker []vg.Point
	dashes []vg.Length
}

// The first seven colours are Okabe and Ito's, and the others Paul Tol's.
var styles = []style{
	{rgb(0x0072b2), polygon(16, 0), nil},
	{rgb(0xe69f00), polygon(4, 0.125), []vg.Length{7, 2}},
	{rgb(0x009e73), polygon(3, 0.25), []vg.Length{3, 2}},
	{rgb(0xcc79a7), polygon(4, 0), []vg.Length{7, 2, 2, 2}},
	{rgb(0x000000), polygon(3, 0.75), []vg.Length{1.5, 1.5}},
	{rgb(0xd55e00), cross(0), []vg.Length{12, 3}},
	{rgb(0x56b4e9), star(), []vg.Length{5, 5}},
	{rgb(0x332288), cross(0.125), []vg.Length{7, 2, 1.5, 2, 1.5, 2}},
	{rgb(0x999933), hourglass(0), []vg.Length{1.5, 4}},
	{rgb(0x882255), polygon(3, 0), []vg.Length{3, 2, 3, 6}},
	{rgb(0x777777), hourglass(0.25), []vg.Length{12, 2, 4, 2}},
	{rgb(0x117733), polygon(3, 0.5), []vg.Length{1.5, 1.5, 1.5, 5}},
}

// styleOf pairs the markers with other colours and dashes once all have been used.
func styleOf(i int) style {
	s, round := styles[i%len(styles)], i/len(styles)
	s.colour, s.dashes = styles[(i+5*round)%len(styles)].colour, styles[(i+7*round)%len(styles)].dashes
	return s
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

// polar takes an angle in full turns.
func polar(radius, turn float64) vg.Point {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	return vg.Point{X: vg.Length(radius * cos), Y: vg.Length(radius * sin)}
}

func polygon(corners int, turn float64) (outline []vg.Point) {
	for i := range corners {
		outline = append(outline, polar(2.5+4/float64(corners), turn+float64(i)/float64(corners)))
	}
	return outline
}

func cross(turn float64) (outline []vg.Point) {
	for arm := range 4 {
		at := turn + float64(arm)/4
		outline = append(outline, polar(4.2, at-0.035), polar(4.2, at+0.035), polar(1.3, at+0.125))
	}
	return outline
}

func star() (outline []vg.Point) {
	for ray := range 5 {
		at := 0.25 + float64(ray)/5
		outline = append(outline, polar(4.3, at), polar(1.8, at+0.1))
	}
	return outline
}

func hourglass(turn float64) []vg.Point {
	return []vg.Point{polar(4.1, turn+0.14), polar(4.1, turn+0.36), polar(4.1, turn+0.86), polar(4.1, turn+0.64)}
}

func (s style) line(width vg.Length, dashes []vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: s.colour, Width: width, Dashes: dashes}
}

func (s style) guide() draw.LineStyle { return s.line(0.8, []vg.Length{1, 2.5}) }

func (s style) mark(c draw.Canvas, at vg.Point, hollow bool) {
	var outline []vg.Point
	for i := range len(s.marker) + 2 { // two more, to close the last corner
		outline = append(outline, at.Add(s.marker[i%len(s.marker)]))
	}
	var fill color.Color = s.colour
	if hollow {
		fill = color.White
	}
	c.FillPolygon(fill, outline)
	c.StrokeLines(s.line(0.8, nil), outline)
}
