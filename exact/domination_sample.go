package exact

import (
	"context"
	"slices"

	"github.com/twohop/twohop/exact/internal/setcover"
)

// A sample is some far vertices, for when the balls of all are too large to list.
// A bound for a sample holds for all, so a smallest cover of one that misses no far
// vertex is a smallest cover. Large balls are few in a cover, and a small sample
// settles them.
type sample struct {
	ballFinder
	balls [][]int32
	// Two vertices have the same kind if they lie in the same balls. Kinds count from 0.
	kind  []int32
	kinds int32
}

func (s *sample) add(v int32) {
	ball := slices.Clone(s.around(v))
	s.balls = append(s.balls, ball)
	inside := map[int32]int32{} // the kind that the part within the ball becomes
	for _, u := range ball {
		if _, known := inside[s.kind[u]]; !known {
			inside[s.kind[u]] = s.kinds
			s.kinds++
		}
		s.kind[u] = inside[s.kind[u]]
	}
}

// problem returns the set cover with one set of each kind, and the centres of those.
func (s *sample) problem() (p *setcover.Problem, centres []int32) {
	seen, set := make([]bool, s.kinds), make([]int32, len(s.kind)) // 1 + the set of a centre
	for v, kind := range s.kind {
		if !seen[kind] {
			centres = append(centres, int32(v))
			seen[kind], set[v] = true, int32(len(centres))
		}
	}
	builder := setcover.NewBuilder(len(s.balls), 0)
	var holders []int32
	for _, ball := range s.balls {
		holders = holders[:0]
		for _, u := range ball {
			if set[u] > 0 {
				holders = append(holders, set[u]-1)
			}
		}
		slices.Sort(holders)
		builder.Add(holders...)
		builder.EndElement()
	}
	return builder.Problem(len(centres)), centres
}

// bySamples improves best by covers of a growing sample, to which each round adds
// some of the vertices that the last cover has missed.
func (d *domination) bySamples(ctx context.Context, best *setcover.Answer, cover func(*setcover.Problem) (_ setcover.Answer, goOn bool)) {
	s := sample{ballFinder: ballFinder{domination: *d}, kind: make([]int32, d.in.N()+1), kinds: 1}
	for missed := d.far; len(missed) > 0 && best.Lower < len(best.Cover) && !s.full() && ctx.Err() == nil; {
		count, until := min(len(missed), 4+len(s.balls)/4), s.entries+d.room/8
		for i := 0; i < count && s.entries <= until && !s.full() && ctx.Err() == nil; i++ {
			s.add(missed[int64(2*i+1)*int64(len(missed))/int64(2*count)])
		}
		p, centres := s.problem()
		answer, goOn := cover(p)
		for i, set := range answer.Cover {
			answer.Cover[i] = centres[set]
		}
		depth := d.depthsWith(answer.Cover)
		missed = d.beyond(depth, nil)
		for _, v := range missed {
			if depth[v] > d.hops {
				answer.Cover = append(answer.Cover, v)
				depth.lift(d.in, 1, d.hops, v)
			}
		}
		if best.Lower = max(best.Lower, answer.Lower); len(answer.Cover) < len(best.Cover) {
			best.Cover = answer.Cover
		}
		if !goOn {
			return
		}
	}
}

// greedyBySamples improves best by greedy covers.
func (d *domination) greedyBySamples(ctx context.Context, best setcover.Answer) setcover.Answer {
	d.bySamples(ctx, &best, func(p *setcover.Problem) (setcover.Answer, bool) { return setcover.Greedy(ctx, p), true })
	return best
}

// solveBySamples improves best by smallest covers.
func (d *domination) solveBySamples(ctx context.Context, best setcover.Answer, options setcover.Options) setcover.Answer {
	var told [2]int
	tell := func(lower int) {
		if now := [2]int{max(lower, best.Lower), len(best.Cover)}; options.Progress != nil && now != told {
			told = now
			options.Progress(now[0], now[1])
		}
	}
	tell(0)
	inner := options
	inner.Progress = func(lower, _ int) { tell(lower) } // a sample's cover may be no cover
	d.bySamples(ctx, &best, func(p *setcover.Problem) (setcover.Answer, bool) {
		answer := setcover.Solve(ctx, p, inner)
		inner.MaxWork -= answer.Work
		return answer, inner.MaxWork > 0
	})
	tell(0)
	return best
}
