package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A legend fills rows at the bottom of a chart, where no curve can run into them.
type legend struct {
	entries       []Series
	columns, rows int
	width         vg.Length // of a column
}

const rowHeight, indent, sample = 13, 12, 28

// lettering returns the style of a text, made smaller if it would not fit its room.
func lettering(size vg.Length, words string, room vg.Length) text.Style {
	style := text.Style{Color: color.Black, Font: sans(size), Handler: plot.DefaultTextHandler}
	if width := style.Width(words); width > room {
		style.Font.Size *= room / width
	}
	return style
}

func (c Chart) legend() legend {
	room := max(c.width(), leastWidth)/c.scale() - margins
	l := legend{entries: slices.Clone(c.Series), columns: 3}
	if slices.ContainsFunc(l.entries, func(s Series) bool { return s.Slope != 0 }) {
		l.entries = append(l.entries, Series{Name: "slope of the bound"})
	}
	for _, s := range l.entries {
		// A name may shrink by a tenth, if that saves a column.
		l.columns = max(1, min(l.columns, int((room-indent)/(sample+8+lettering(9, s.Name, room).Width(s.Name)))))
	}
	l.rows, l.width = (len(l.entries)+l.columns-1)/l.columns, (room-indent)/vg.Length(l.columns)
	return l
}

func (l legend) height() vg.Length { return vg.Length(l.rows)*rowHeight + 6 }

func (c Chart) drawLegend(canvas draw.Canvas, l legend) {
	label := lettering(10, "", l.width)
	for _, s := range l.entries {
		label = lettering(label.Font.Size, s.Name, l.width-sample-8)
	}
	label.YAlign = text.YCenter
	for i, s := range l.entries {
		from := vg.Point{
			X: canvas.Min.X + indent + vg.Length(i%l.columns)*l.width,
			Y: canvas.Min.Y + (vg.Length(l.rows-i/l.columns)-0.5)*rowHeight,
		}
		style := styleOf(s.Style)
		line := c.line(style)
		if i == len(c.Series) {
			line = style.guide()
			line.Color = color.Black
		}
		canvas.StrokeLine2(line, from.X, from.Y, from.X+sample, from.Y)
		if i < len(c.Series) {
			style.mark(canvas, from.Add(vg.Point{X: sample / 2}), false)
		}
		canvas.FillText(label, from.Add(vg.Point{X: sample + 4, Y: 1}), s.Name)
	}
}
