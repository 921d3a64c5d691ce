package rows

import "testing"

func TestDuplicatesThatDisagreeAreCounted(t *testing.T) {
	var c Cell
	for _, evaluations := range []int64{5, 5, 6} {
		c.Add(Outcome{Run: 1, Evaluations: evaluations}, nil)
	}
	if duplicates, disagreeing := c.settle(); duplicates != 2 || disagreeing != 1 || c.Outcomes[0].Evaluations != 5 {
		t.Errorf("%d duplicates, %d disagreeing, and %v kept", duplicates, disagreeing, c.Outcomes)
	}
}
