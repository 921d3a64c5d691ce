package study

import (
	"encoding/json"
	"errors"
	"io"
	"math"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/report"
	"github.com/twohop/twohop/study/internal/summary"
)

// A Summary holds the statistics of a study, as summary.json does. A run that
// spent its budget is censored: it is never dropped, and never a success.
type Summary struct {
	// Format is the least version of a study's files that holds these results.
	Format int           `json:"format"`
	Target string        `json:"target"`
	Start  string        `json:"start"`
	Budget int64         `json:"budget"`
	Engine solver.Engine `json:"engine"`
	Seed   uint64        `json:"seed"`
	// Runs counts the finished runs, and Wanted those that were asked for.
	Runs   int64 `json:"runs"`
	Wanted int64 `json:"wanted"`

	Cells       []Cell       `json:"cells"`
	Growth      []Growth     `json:"growth"`
	Comparisons []Comparison `json:"comparisons"`
	Missing     []Gap        `json:"missing"`
}

// A Cell sums up the finished runs of one algorithm on one instance, or on one
// family at one size. Alpha is 0 for other weights than 1 and α. Here and in the other
// parts of a summary, the Algorithm of a [Contender] is its name.
type Cell struct {
	Instance  string           `json:"instance"`
	N         int              `json:"n"`
	Root      string           `json:"root"`
	Alpha     int64            `json:"alpha"`
	Algorithm solver.Algorithm `json:"algorithm"`
	Runs      int              `json:"runs"`
	Reached   int              `json:"reached"`
	// SuccessRate is Reached/Runs.
	SuccessRate Estimate `json:"success_rate"`
	// ERT, the expected running time, is all evaluations divided by Reached.
	ERT Estimate `json:"ert"`
	// Median is that of Kaplan and Meier, or nil if it lies beyond the budget.
	Median *int64 `json:"median"`
	// AtOnce counts the runs whose first feasible tree already met the target.
	AtOnce int `json:"at_once"`
	// Trivial says that the target asks for more than a feasible tree, and yet at
	// least half of the runs met it at once; or that it asks for a feasible tree, and
	// the start is one. The cell then says little about it.
	Trivial bool `json:"trivial"`
	// Mutation is empty for the paper's, and for a [Contender].
	Mutation string `json:"mutation,omitempty"`
	// Hops is the hop limit, or 0 for the paper's two.
	Hops int `json:"hops,omitempty"`
	// Engine is [solver.Literal] where that stood in for the study's, and else empty.
	Engine solver.Engine `json:"engine,omitempty"`
}

// A Growth is the power of n that fits an algorithm's ERT on a family.
type Growth struct {
	Instance  string           `json:"instance"`
	Algorithm solver.Algorithm `json:"algorithm"`
	// Fitted lists the values of n at which at least half of the runs met the target,
	// and LeftOut the others. Leaving out slow sizes understates the growth.
	Fitted  []int `json:"fitted"`
	LeftOut []int `json:"left_out"`
	// Exponent is the slope of ln ERT against ln n over Fitted, and LastExponent the
	// slope between the two greatest. They differ if the growth is no pure power.
	Exponent     Estimate `json:"exponent"`
	LastExponent Estimate `json:"last_exponent"`
	// Trivial says that a fitted cell is trivial, or that one is left out since its
	// start meets the target feasible.
	Trivial bool `json:"trivial"`
	// Theorem, Bound and BoundExponent give the paper's upper bound for the target,
	// if it has one for this problem and mutation. The exponent leaves logarithms out.
	Theorem       string `json:"theorem,omitempty"`
	Bound         string `json:"bound,omitempty"`
	BoundExponent int    `json:"bound_exponent,omitempty"`
	// Mutation is empty for the paper's, and for a [Contender].
	Mutation string `json:"mutation,omitempty"`
}

// A Comparison is a Mann–Whitney test between two algorithms on one instance.
// [summary.Comparison] describes its fields.
type Comparison summary.Comparison

// A Gap lists the runs of a cell that were asked for and are not finished.
// [summary.Gap] describes its fields.
type Gap summary.Gap

// An Estimate is a value with its 95% interval. A part that the runs do not give
// is NaN, and one that they do not bound is infinite. JSON has null for both.
type Estimate struct{ Value, Low, High float64 }

// MarshalJSON writes the object {"value", "low", "high"}.
func (e Estimate) MarshalJSON() ([]byte, error) {
	orNull := func(x float64) *float64 {
		if !math.IsNaN(x) && !math.IsInf(x, 0) {
			return &x
		}
		return nil
	}
	return json.Marshal(struct {
		Value *float64 `json:"value"`
		Low   *float64 `json:"low"`
		High  *float64 `json:"high"`
	}{orNull(e.Value), orNull(e.Low), orNull(e.High)})
}

// Summary returns the statistics. The same runs give the same summary, and the
// caller must not change its slices.
func (r *Results) Summary() Summary {
	if r.empty() {
		return Summary{}
	}
	return published(r.summary().Summary)
}

// WriteText writes the settings, the cells, the growth and the missing runs as
// tables for a terminal.
func (s Summary) WriteText(w io.Writer) error {
	if w == nil {
		return errNoWriter
	}
	return report.WriteText(w, s.internal())
}

// WriteJSON writes the summary as summary.json has it.
func (s Summary) WriteJSON(w io.Writer) error {
	if w == nil {
		return errNoWriter
	}
	return folder.WriteJSON(w, s)
}

var errNoWriter = errors.New("the writer is nil")
