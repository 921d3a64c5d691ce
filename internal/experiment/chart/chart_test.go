package chart

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

func TestABandKeepsItsHueInAPDF(t *testing.T) {
	pdf, err := Chart{Steps: true, Series: []Series{{Points: []Point{{X: 1, Y: 2, Low: 1, High: 3}, {X: 9, Y: 2, Low: 1, High: 3}}}}}.PDF()
	if err != nil {
		t.Fatal(err)
	}
	_, stream, _ := bytes.Cut(pdf, []byte("stream\n"))
	reader, err := zlib.NewReader(bytes.NewReader(stream))
	if err != nil {
		t.Fatal(err)
	}
	page, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	// The one series is blue, and greys are written with another operator.
	fills := 0
	for line := range bytes.Lines(page) {
		if colour, ok := bytes.CutSuffix(line, []byte(" rg\n")); ok {
			if fills++; string(colour) != "0.000 0.447 0.698" {
				t.Errorf("a fill has the colour %s", colour)
			}
		}
	}
	if fills == 0 {
		t.Error("nothing is filled")
	}
}

func TestTwelveStylesDifferWithoutColour(t *testing.T) {
	markers, dashes := map[string]bool{}, map[string]bool{}
	for i := range 12 {
		markers[fmt.Sprintf("%.1f", styleOf(i).marker)], dashes[fmt.Sprint(styleOf(i).dashes)] = true, true
	}
	if len(markers) != 12 || len(dashes) != 12 {
		t.Errorf("%d markers and %d kinds of dashes", len(markers), len(dashes))
	}
}

// The outline of "λ" must lie within the letter's width, and stand on the baseline.
func TestALetterBeyondASCIIHasAnOutline(t *testing.T) {
	face := font.DefaultCache.Lookup(sans(10), 10)
	top := vg.Length(0)
	for _, step := range outline(face, vg.Point{X: 100, Y: 100}, 'λ') {
		if p := step.Pos; p.X < 99.5 || p.X > 100.5+face.Width("λ") || p.Y < 99.5 {
			t.Errorf("the outline passes through %v", p)
		}
		top = max(top, step.Pos.Y)
	}
	if top < 106 || top > 109 {
		t.Errorf("the top is at %v", top)
	}
}
