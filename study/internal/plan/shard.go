package plan

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/solver"
	"github.com/twohop/twohop/study/internal/settings"
)

const maxShards = 100_000

// A Shard is one of several parts of a study that cost about the same. The zero
// Shard is the whole study.
type Shard struct{ index, count int } // the index counts from 0

// ParseShard reads "K/N": the K-th of N parts, counting from 1.
func ParseShard(text string) (Shard, error) {
	before, after, _ := strings.Cut(text, "/")
	k, errK := strconv.Atoi(before)
	n, errN := strconv.Atoi(after)
	if errK != nil || errN != nil || k < 1 || k > n || n > maxShards {
		return Shard{}, fmt.Errorf("shard %q is not K/N with 1 ≤ K ≤ N ≤ %d", text, maxShards)
	}
	return Shard{k - 1, n}, nil
}

// A share is the runs of a cell that fall to one shard: first, first+step, and so
// on up to last.
type share struct {
	*Cell
	first, step, last int
}

// left counts the runs of the share that are not finished.
func (s share) left(finished []int) int64 {
	if s.first > s.last {
		return 0
	}
	left := int64((s.last-s.first)/s.step + 1)
	for _, run := range finished {
		if run >= s.first && run <= s.last && (run-s.first)%s.step == 0 {
			left--
		}
	}
	return left
}

// deal returns the shard's share of each cell that the requests ask for, the
// dearest first. The runs of a cell cost the same in expectation, so dealing them
// round is even whatever that cost is. Only the remainder needs a guess at it, and
// goes to the shards that have least so far.
//
// The deal depends on the requests alone, so that shards agree without talking.
func (s Shard) deal(cells []*Cell, requests []settings.Request) []share {
	count := max(s.count, 1)
	cells = slices.Clone(cells)
	slices.SortStableFunc(cells, func(a, b *Cell) int { return cmp.Compare(b.guessedCost(), a.guessedCost()) })
	type seat struct {
		index int
		load  float64
	}
	seats := make([]seat, count)
	for i := range seats {
		seats[i].index = i
	}
	var shares []share
	for _, c := range cells {
		runs := settings.RunsWanted(requests, c.Source, c.Contender)
		if runs == 0 {
			continue
		}
		slices.SortStableFunc(seats, func(a, b seat) int { return cmp.Compare(a.load, b.load) })
		place := slices.IndexFunc(seats, func(t seat) bool { return t.index == s.index })
		shares = append(shares, share{c, place + 1, count, runs})
		for i := range runs % count {
			seats[i].load += c.guessedCost()
		}
	}
	return shares
}

// guessedCost is the square of the number of bits, up to a constant. The
// conversions round, which keeps a fused multiply-add from making two machines
// disagree.
func (c *Cell) guessedCost() float64 {
	bits := float64(c.Source.N + 1)
	if c.Contender.Algorithm() != solver.VertexEA {
		bits = float64(bits * bits)
	}
	return float64(bits * bits)
}

// takes deals a single run.
func (s Shard) takes(run int) bool { return (run-1)%max(s.count, 1) == s.index }
