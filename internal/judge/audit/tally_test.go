package audit

import (
	"math"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"
)

// Poisson counts are the limit of rare events, where the bound is tightest.
func TestEvidenceKeepsItsErrorRate(t *testing.T) {
	for _, mean := range []float64{0.001, 0.5, 20, 3000} {
		for _, rate := range []float64{1e-2, 1e-6} {
			rejected := 0.0
			for k := 0.0; k < 2*mean+100; k++ {
				if (cell{k, mean}).evidence() >= -math.Log(rate) {
					rejected += distuv.Poisson{Lambda: mean}.Prob(k)
				}
			}
			if rejected == 0 || rejected > rate {
				t.Errorf("mean %g: rejects with probability %g, want above 0 and at most %g", mean, rejected, rate)
			}
		}
	}
}

func TestJudgeNamesTheWorstCell(t *testing.T) {
	counts := tally[int]{1: {10_100, 10_000}, 2: {0, 5}}
	if err := counts.judge(1e-6, strconv.Itoa); err != nil {
		t.Errorf("counts within chance were rejected: %v", err)
	}
	counts.add(3, cell{10_700, 10_000})
	counts.add(4, cell{0, 80})
	const want = "4: seen 0 times, expected 80.0"
	if err := counts.judge(1e-6, strconv.Itoa); err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}
