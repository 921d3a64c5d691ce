package chart

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// curves is the plotter of a chart's series. Unlike gonum's own, it takes an
// interval with no end, and stops it at the edge.
type curves Chart

// A frame turns data into places on the canvas.
type frame func(x, y float64) vg.Point

func (cs curves) Plot(c draw.Canvas, p *plot.Plot) {
	toX, toY := p.Transforms(&c)
	at := func(x, y float64) vg.Point { return vg.Point{X: toX(x), Y: toY(min(max(y, p.Y.Min), p.Y.Max))} }
	for _, s := range cs.Series {
		if cs.Steps && len(cs.Series) <= MaxBands {
			s.drawBand(c, at)
		} else if s.Slope != 0 {
			first := s.Points[0]
			end := min(p.X.Max, first.X*math.Pow(p.Y.Max/first.Y, 1/s.Slope))
			c.StrokeLines(styleOf(s.Style).guide(), []vg.Point{at(first.X, first.Y), at(end, first.Y*math.Pow(end/first.X, s.Slope))})
		}
	}
	for _, s := range cs.Series {
		if line := Chart(cs).line(styleOf(s.Style)); cs.Steps {
			c.StrokeLines(line, s.steps(at, func(p Point) float64 { return p.Y }))
		} else {
			s.drawPoints(c, at, line)
		}
	}
	// The markers come last, so that no line hides one.
	for i, s := range cs.Series {
		for _, p := range Chart(cs).marked(i) {
			styleOf(s.Style).mark(c, at(p.X, p.Y), p.Hollow)
		}
	}
}

// line leaves joined points undashed while they are few, so that they differ from the
// dotted slopes.
func (c Chart) line(s style) draw.LineStyle {
	switch {
	case c.Steps:
		return s.line(1.5, s.dashes)
	case len(c.Series) > MaxBands:
		return s.line(1, s.dashes)
	}
	return s.line(1.2, nil)
}

// marked returns the points of a series that get a marker. Steps get one at their end,
// where a single point would not show otherwise, and a few on their way, at places that
// differ from series to series.
func (c Chart) marked(series int) []Point {
	points := c.Series[series].Points
	if !c.Steps {
		return points
	}
	const marks = 3
	first, last := points[0], points[len(points)-1]
	marked := []Point{last}
	for k := range marks {
		along := (float64(k) + (float64(series)+0.5)/float64(len(c.Series))) / marks
		if c.Y == Share && last.Y > 0 { // such a curve is steep, so go by its height
			marked = append(marked, points[slices.IndexFunc(points, func(p Point) bool { return p.Y >= along*last.Y })])
			continue
		}
		x := first.X * math.Pow(last.X/first.X, along)
		if next := slices.IndexFunc(points, func(p Point) bool { return p.X > x }); next > 0 {
			marked = append(marked, Point{X: x, Y: points[next-1].Y})
		}
	}
	return marked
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
	pale := styleOf(s.Style).colour
	pale.A = 0x24
	c.FillPolygon(pale, append(s.steps(at, func(p Point) float64 { return p.Low }), back...))
}

func (s Series) drawPoints(c draw.Canvas, at frame, joining draw.LineStyle) {
	thin := styleOf(s.Style).line(0.8, nil)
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
	c.StrokeLines(joining, line)
}
