// Package summary turns the rows of a study into statistics and curves.
package summary

import (
	"github.com/twohop/twohop/internal/experiment/stats"
	"github.com/twohop/twohop/solver"
)

// A Summary has the fields of its namesake in package study, as do a Cell and a Growth.
// That package describes them, and gives them their form in JSON.
type Summary struct {
	Format        int
	Target, Start string
	Budget        int64
	Engine        solver.Engine
	Seed          uint64
	Runs, Wanted  int64
	Cells         []Cell
	Growth        []Growth
	Comparisons   []Comparison
	Missing       []Gap
}

// A Cell sums up the runs of one contender on one source.
type Cell struct {
	Instance, Root, Mutation string
	Alpha                    int64
	Hops                     int
	Engine                   solver.Engine
	Algorithm                solver.Algorithm
	N, Runs, Reached, AtOnce int
	SuccessRate, ERT         stats.Estimate
	Median                   *int64
	Trivial                  bool
}

// A Growth is the power of n that fits a contender on a family.
type Growth struct {
	Instance, Mutation, Theorem, Bound string
	Algorithm                          solver.Algorithm
	Fitted, LeftOut                    []int
	Exponent, LastExponent             stats.Estimate
	Trivial                            bool
	BoundExponent                      int
}

// A Comparison is a Mann–Whitney test between two algorithms on one instance.
type Comparison struct {
	Instance string           `json:"instance"`
	N        int              `json:"n"`
	A        solver.Algorithm `json:"a"`
	B        solver.Algorithm `json:"b"`
	// AFaster is the share of pairs of runs in which A's is the faster, a tie
	// counting half.
	AFaster float64 `json:"a_faster"`
	// P is two-sided. CorrectedP allows for all comparisons in the study, by Holm's
	// method.
	P          float64 `json:"p"`
	CorrectedP float64 `json:"corrected_p"`
	// AMutation and BMutation are empty for the paper's mutation.
	AMutation string `json:"a_mutation,omitempty"`
	BMutation string `json:"b_mutation,omitempty"`
}

// A Gap lists the runs of a cell that were asked for and are not finished.
type Gap struct {
	Instance  string           `json:"instance"`
	N         int              `json:"n"`
	Algorithm solver.Algorithm `json:"algorithm"`
	// Runs holds the first and the last run of each missing stretch.
	Runs [][2]int `json:"runs"`
	// Mutation is empty for the paper's, and for an algorithm of the user's.
	Mutation string `json:"mutation,omitempty"`
}

// A Study is the summary with all else that a report shows.
type Study struct {
	Summary
	Series                    []Series
	Contenders                []Contender
	Sizes                     []int
	Settings                  [][2]string // names and values
	Versions, Commands, Notes []string
	// Labels holds those of all series, also of any that have left the study.
	Labels []string
}

// A Contender has a name for tables and flags, and a title for a legend.
type Contender struct {
	Name, Title string
	// InGo says that no command line can run it.
	InGo bool
}

// A Series is a file, or a family at every size.
type Series struct {
	Name, Label string
	IsFile      bool
	// Sizes holds the cells that have a run, size by size. There may be none.
	Sizes [][]Curve
}
