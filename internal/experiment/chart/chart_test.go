package chart

import (
	"bytes"
	"compress/zlib"
	"io"
	"testing"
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
