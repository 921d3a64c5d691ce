package cover

import (
	"context"
	"math/bits"
	"slices"
	"testing"

	"github.com/twohop/twohop/internal/support/seed"
)

func TestMinimumAgainstEverySubset(t *testing.T) {
	const members = 11
	rng, branched := seed.Rand(1), 0
	for range 1500 {
		needs, masks := make([][]int, 1+rng.IntN(16)), []uint{}
		for i := range needs {
			needs[i] = rng.Perm(members)[:2+rng.IntN(3)]
			slices.Sort(needs[i])
			masks = append(masks, maskOf(needs[i]))
		}
		meetsAll := func(set uint) bool {
			return !slices.ContainsFunc(masks, func(mask uint) bool { return mask&set == 0 })
		}
		want := members
		for set := range uint(1 << members) {
			if meetsAll(set) {
				want = min(want, bits.OnesCount(set))
			}
		}
		if got, err := Minimum(context.Background(), needs); err != nil || len(got) != want || !meetsAll(maskOf(got)) {
			t.Fatalf("needs %v: got %v, want a solution of size %d", needs, got, want)
		}
		if _, rest := reduce(needs); len(rest) > 0 {
			branched++
		}
	}
	if branched < 500 {
		t.Errorf("only %d cases needed branching", branched)
	}
}

func maskOf(list []int) (mask uint) {
	for _, member := range list {
		mask |= 1 << member
	}
	return mask
}
