package exact

import (
	"context"
	"slices"

	"github.com/twohop/twohop/exact/internal/setcover"
)

// A ballBuilder makes a set cover of some far vertices. The sets that hold one are
// those of the vertices in its ball.
type ballBuilder struct {
	*domination
	setcover.Builder
	elements, entries int
	// scanned counts the edges that were looked at.
	scanned int64
	ball    []int32
	inBall  []bool // all false between uses
}

// add makes v an element.
func (b *ballBuilder) add(v int32) {
	if b.hops == 2 { // the list is there, and in order
		neighbours := b.in.Neighbours(int(v))
		below, _ := slices.BinarySearch(neighbours, v)
		b.ball = append(append(append(b.ball[:0], neighbours[:below]...), v), neighbours[below:]...)
	} else {
		b.search(v)
	}
	b.Add(b.ball...)
	b.EndElement()
	b.elements, b.entries = b.elements+1, b.entries+len(b.ball)
}

// search puts the ball around v into b.ball, in order.
func (b *ballBuilder) search(v int32) {
	if b.inBall == nil {
		b.inBall = make([]bool, b.in.N()+1)
	}
	b.ball, b.inBall[v] = append(b.ball[:0], v), true
	for radius, rim := int32(1), 0; radius < b.hops && rim < len(b.ball); radius++ {
		for end := len(b.ball); rim < end && len(b.ball) < b.in.N(); rim++ {
			neighbours := b.in.Neighbours(int(b.ball[rim]))
			b.scanned += int64(len(neighbours))
			for _, u := range neighbours {
				if !b.inBall[u] {
					b.ball, b.inBall[u] = append(b.ball, u), true
				}
			}
		}
	}
	for _, u := range b.ball {
		b.inBall[u] = false
	}
	slices.Sort(b.ball)
}

// full reports that the balls have taken all the memory or time that they may.
func (b *ballBuilder) full() bool { return b.entries > b.room || b.scanned > 64*int64(b.room) }

// whole returns the set cover of all far vertices, if it fits and ctx allows.
func (d *domination) whole(ctx context.Context) (p *setcover.Problem, fits bool) {
	entries := len(d.far)
	for _, v := range d.far {
		entries += len(d.in.Neighbours(int(v)))
	}
	b := ballBuilder{domination: d, Builder: setcover.NewBuilder(len(d.far), entries)}
	for _, v := range d.far {
		// A small cover is made even if ctx has ended.
		if b.add(v); d.hops > 2 && (b.full() || b.scanned > 1<<20 && ctx.Err() != nil) {
			return nil, false
		}
	}
	return b.Problem(d.in.N() + 1), true
}

// greedyBySamples is greedy for balls too large to list.
func (d *domination) greedyBySamples(ctx context.Context) setcover.Answer {
	best := setcover.Answer{Cover: d.completed(nil), Lower: min(len(d.far), 1)}
	d.sample(ctx, &best, func(p *setcover.Problem) (setcover.Answer, bool) { return setcover.Greedy(ctx, p), true })
	return best
}

// solveBySamples is the exact search for balls too large to list.
func (d *domination) solveBySamples(ctx context.Context, options setcover.Options) setcover.Answer {
	best := d.greedyBySamples(ctx)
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
	d.sample(ctx, &best, func(p *setcover.Problem) (setcover.Answer, bool) {
		answer := setcover.Solve(ctx, p, inner)
		inner.MaxWork -= answer.Work
		return answer, inner.MaxWork > 0
	})
	tell(0)
	return best
}

// sample improves best by covers of a growing sample of the far vertices, to which
// each round adds some that the last cover has missed. A bound for a sample holds
// for all, so a smallest cover of one that misses nothing is a smallest cover. Large
// balls are few in a cover, and a small sample settles them.
func (d *domination) sample(ctx context.Context, best *setcover.Answer, cover func(*setcover.Problem) (_ setcover.Answer, goOn bool)) {
	b := ballBuilder{domination: d, Builder: setcover.NewBuilder(0, 0)}
	for missed := d.far; len(missed) > 0 && best.Lower < len(best.Cover) && !b.full() && ctx.Err() == nil; {
		count, until := min(len(missed), 4+b.elements/4), b.entries+d.room/8
		for i := 0; i < count && b.entries <= until && !b.full() && ctx.Err() == nil; i++ {
			b.add(missed[int64(2*i+1)*int64(len(missed))/int64(2*count)])
		}
		answer, goOn := cover(b.Problem(d.in.N() + 1))
		best.Lower = max(best.Lower, answer.Lower)
		if whole := d.completed(answer.Cover); len(whole) < len(best.Cover) {
			best.Cover = whole
		}
		if !goOn {
			return
		}
		missed = d.beyond(d.depthsWith(answer.Cover))
	}
}

// completed returns the centres, and as further ones the far vertices that are left.
func (d *domination) completed(centres []int32) []int32 {
	depth := d.depthsWith(centres)
	centres = slices.Clone(centres)
	for _, v := range d.far {
		if depth[v] > d.hops {
			centres = append(centres, v)
			depth.lift(d.in, 1, v)
		}
	}
	return centres
}
