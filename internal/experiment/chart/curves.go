package chart

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A style tells a series apart twice over: by a colour from Okabe and Ito's palette
// for colour-blind readers, and by a shape, which also survives a grey print.
type style struct {
	colour  color.NRGBA
	corners int     // of the marker
	turn    float64 // the angle of its first corner, in full turns
	dashes  []vg.Length
}

var styles = []style{
	{color.NRGBA{0x00, 0x72, 0xb2, 0xff}, 16, 0, nil},
	{color.NRGBA{0xe6, 0x9f, 0x00, 0xff}, 4, 0.125, []vg.Length{7, 2}},
	{color.NRGBA{0x00, 0x9e, 0x73, 0xff}, 3, 0.25, []vg.Length{3, 2}},
	{color.NRGBA{0xcc, 0x79, 0xa7, 0xff}, 4, 0, []vg.Length{7, 2, 2, 2}},
	{color.NRGBA{0x00, 0x00, 0x00, 0xff}, 3, 0.75, []vg.Length{1.5, 1.5}},
}

func (s style) line(width vg.Length, dashes []vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: s.colour, Width: width, Dashes: dashes}
}

func (s style) guide() draw.LineStyle { return s.line(0.8, []vg.Length{1, 2.5}) }

func (s style) mark(c draw.Canvas, at vg.Point, hollow bool) {
	radius := 2.5 + 4/float64(s.corners)
	var outline []vg.Point
	for i := range s.corners + 2 { // two more, to close the last corner
		sin, cos := math.Sincos(2 * math.Pi * (s.turn + float64(i)/float64(s.corners)))
		outline = append(outline, at.Add(vg.Point{X: vg.Length(radius * cos), Y: vg.Length(radius * sin)}))
	}
	var fill color.Color = s.colour
	if hollow {
		fill = color.White
	}
	c.FillPolygon(fill, outline)
	c.StrokeLines(s.line(0.8, nil), outline)
}

// curves is the plotter of a chart's series. Unlike gonum's own, it takes an
// interval with no end, and stops it at the edge.
type curves Chart

// A frame turns data into places on the canvas.
type frame func(x, y float64) vg.Point

func (cs curves) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	at := func(x, y float64) vg.Point { return vg.Point{X: toX(x), Y: toY(min(max(y, p.Y.Min), p.Y.Max))} }
	for _, s := range cs.Series {
		if cs.Steps {
			s.drawBand(c, at)
		} else if s.Slope != 0 {
			first := s.Points[0]
			end := min(p.X.Max, first.X*math.Pow(p.Y.Max/first.Y, 1/s.Slope))
			c.StrokeLines(styles[s.Style].guide(), []vg.Point{at(first.X, first.Y), at(end, first.Y*math.Pow(end/first.X, s.Slope))})
		}
	}
	for _, s := range cs.Series {
		if style := styles[s.Style]; cs.Steps {
			steps := s.steps(at, func(p Point) float64 { return p.Y })
			c.StrokeLines(style.line(1.5, style.dashes), steps)
			style.mark(c, steps[len(steps)-1], false) // a single point would not show otherwise
		} else {
			s.drawPoints(c, at)
		}
	}
}

func (s Series) steps(at frame, y func(Point) float64) (line []vg.Point) {
	for i, p := range s.Points {
		if i > 0 {
			line = append(line, at(p.X, y(s.Points[i-1])))
		}
		line = append(line, at(p.X, y(p)))
	}
	return slices.Compact(line)
}

func (s Series) drawBand(c draw.Canvas, at frame) {
	if math.IsNaN(s.Points[0].Low) {
		return
	}
	back := s.steps(at, func(p Point) float64 { return p.High })
	slices.Reverse(back)
	pale := styles[s.Style].colour
	pale.A = 0x24
	c.FillPolygon(pale, append(s.steps(at, func(p Point) float64 { return p.Low }), back...))
}

func (s Series) drawPoints(c draw.Canvas, at frame) {
	style := styles[s.Style]
	thin := style.line(0.8, nil)
	var line []vg.Point
	for _, p := range s.Points {
		line = append(line, at(p.X, p.Y))
		for _, end := range []float64{p.Low, p.High} {
			if math.IsNaN(end) {
				continue
			}
			tip := at(p.X, end)
			c.StrokeLines(thin, []vg.Point{at(p.X, p.Y), tip})
			if !math.IsInf(end, 0) {
				c.StrokeLine2(thin, tip.X-3, tip.Y, tip.X+3, tip.Y)
			}
		}
	}
	c.StrokeLines(style.line(1.2, nil), line)
	for i, p := range s.Points {
		style.mark(c, line[i], p.Hollow)
	}
}

// drawLegend fills rows at the bottom of the canvas, where no curve can run into
// them, and returns their height.
func (c Chart) drawLegend(canvas draw.Canvas) vg.Length {
	const rowHeight, indent, sample = 13, 20, 22
	entries := slices.Clone(c.Series)
	if slices.ContainsFunc(entries, func(s Series) bool { return s.Slope != 0 }) {
		entries = append(entries, Series{Name: "slope of the bound"})
	}
	label := text.Style{Color: color.Black, Font: sans(10), YAlign: text.YCenter, Handler: plot.DefaultTextHandler}
	columns := 3
	for _, s := range entries {
		columns = max(1, min(columns, int((canvas.Size().X-indent)/(sample+6+label.Width(s.Name)))))
	}
	rows := (len(entries) + columns - 1) / columns
	for i, s := range entries {
		from := vg.Point{
			X: canvas.Min.X + indent + vg.Length(i%columns)*(canvas.Size().X-indent)/vg.Length(columns),
			Y: canvas.Min.Y + (vg.Length(rows-i/columns)-0.5)*rowHeight,
		}
		style := styles[s.Style]
		line := style.line(1.2, nil)
		if i == len(c.Series) {
			line = style.guide()
			line.Color = color.Black
		} else if c.Steps {
			line = style.line(1.5, style.dashes)
		}
		canvas.StrokeLine2(line, from.X, from.Y, from.X+sample, from.Y)
		if i < len(c.Series) {
			style.mark(canvas, from.Add(vg.Point{X: sample / 2}), false)
		}
		canvas.FillText(label, from.Add(vg.Point{X: sample + 4, Y: 1}), s.Name)
	}
	return vg.Length(rows)*rowHeight + 6
}
