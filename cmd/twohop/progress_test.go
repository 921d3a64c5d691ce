package main

import (
	"strings"
	"testing"
	"time"
)

func TestProgressText(t *testing.T) {
	for want, p := range map[string]progressLine{
		"exact [10s]": {description: "exact", total: unknownTotal, done: 7},
		"runs |█████               | 1/4 [10s, about 30s left]": {description: "runs", total: 4, done: 1},
	} {
		if got := p.text(10 * time.Second); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestProgressLeavesNothingOfALongerLine(t *testing.T) {
	var out strings.Builder
	screen.Lock()
	defer screen.Unlock()
	for _, line := range []string{"", "1 ≤ 2", "3", "", ""} {
		overwrite(&out, line)
	}
	if want := "\r1 ≤ 2\r\r3    \r\r \r"; out.String() != want {
		t.Errorf("got %q, want %q", &out, want)
	}
}
