package chart

import (
	"image/color"
	"strings"
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"
)

// A pdfCanvas mends three faults of vgpdf.
type pdfCanvas struct{ *vgpdf.Canvas }

// SetColor keeps the hue of a translucent colour. vgpdf takes the channels as they are
// after multiplying by alpha, which turns every pale band grey.
func (c pdfCanvas) SetColor(colour color.Color) {
	if straight, ok := colour.(color.NRGBA); ok {
		colour = color.RGBA(straight)
	}
	c.Canvas.SetColor(colour)
}

// FillString draws a text such as "(μ+λ) EA" from the outlines of its letters. vgpdf
// would print each character beyond ASCII as several wrong ones.
func (c pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		// vgpdf converts the whole font, through temporary files, for each size it meets.
		const size = 10
		scale := float64(face.Font.Size / size)
		face.Font.Size = size
		c.Push()
		defer c.Pop()
		c.Translate(at)
		c.Scale(scale, scale)
		c.Canvas.FillString(face, vg.Point{}, text)
		return
	}
	for _, r := range text {
		if letter := outline(face, at, r); letter != nil {
			c.Fill(letter)
		}
		at.X += face.Width(string(r))
	}
}

// outline gives an empty box for a character that the font lacks.
func outline(face font.Face, origin vg.Point, r rune) (path vg.Path) {
	const em = 1000
	glyph, _ := face.Face.GlyphIndex(nil, r)
	segments, _ := face.Face.LoadGlyph(nil, glyph, fixed.I(em), nil) // the font is built in, and sound
	var pen vg.Point
	for _, s := range segments {
		var p [3]vg.Point
		for i, arg := range s.Args {
			p[i] = origin.Add(vg.Point{X: vg.Length(arg.X), Y: -vg.Length(arg.Y)}.Scale(face.Font.Size / vg.Length(fixed.I(em))))
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			path.Move(p[0])
		case sfnt.SegmentOpLineTo:
			path.Line(p[0])
		case sfnt.SegmentOpQuadTo: // PDF has cubic curves only
			path.CubeTo(pen.Add(p[0].Scale(2)).Scale(1.0/3), p[1].Add(p[0].Scale(2)).Scale(1.0/3), p[1])
		case sfnt.SegmentOpCubeTo:
			path.CubeTo(p[0], p[1], p[2])
		}
		pen = path[len(path)-1].Pos
	}
	return path
}
