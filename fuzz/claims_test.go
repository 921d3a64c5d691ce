package fuzz

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/twohop/twohop/props"
	"github.com/twohop/twohop/props/propstest"
)

// Each input picks a claim that should hold, and a case for its check.
func FuzzClaims(f *testing.F) {
	var properties []func(*rapid.T)
	for _, claim := range props.Claims() {
		if claim.Expected == props.Holds {
			properties = append(properties, propstest.Claim(claim))
		}
	}
	propstest.Fuzz(f, func(t *rapid.T) {
		// Coins give every claim the same chance, where rapid's numbers lean small.
		pick := 0
		for range 8 {
			if pick *= 2; rapid.Bool().Draw(t, "coin") {
				pick++
			}
		}
		properties[pick%len(properties)](t)
	})
}

// A case that is read is written so that it reads back the same.
func FuzzCaseText(f *testing.F) {
	f.Add("v1 n=3 alpha=5 cheap=r-1,1-2 tree=r-1,1-2,r-3 seed=7")
	f.Add("v2 n=2 hops=3 weights=r-1:0.5,r-2:never,1-2:7 vertices=1 point=r-1 other=")
	f.Fuzz(func(t *testing.T, text string) {
		c, err := props.ParseCase(text)
		if err != nil {
			return
		}
		// Weights such as 1.0 and 2.0 become the paper's on being written.
		first, err := props.ParseCase(c.String())
		if err != nil {
			t.Fatalf("%q is written as %q: %v", text, c, err)
		}
		if second, err := props.ParseCase(first.String()); err != nil || second.String() != first.String() {
			t.Fatalf("%q reads back as %q (error: %v)", first, second, err)
		}
	})
}
