package exact

import (
	"context"
	"slices"

	"github.com/twohop/twohop/exact/internal/setcover"
)

// A ballFinder lists balls, and counts what they take. The sets that hold a far
// vertex are those of the vertices in its ball.
type ballFinder struct {
	domination
	entries int
	// scanned counts the edges that were looked at.
	scanned int64
	ball    []int32
	inBall  []bool // all false between uses
}

// around returns the ball around v. It lasts until the next call.
func (b *ballFinder) around(v int32) []int32 {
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
	b.entries += len(b.ball)
	return b.ball
}

// full reports that the balls have taken all the memory or time that they may.
func (b *ballFinder) full() bool { return b.entries > b.room || b.scanned > 64*int64(b.room) }

// clearlyTooLarge judges by a few balls that all would take several times the room.
func (d *domination) clearlyTooLarge() bool {
	const probes, margin = 16, 3
	b, step := ballFinder{domination: *d}, len(d.far)/probes+1
	for i := step / 2; i < len(d.far); i += step {
		b.around(d.far[i])
	}
	return b.entries > margin*d.room/step
}

// whole returns the set cover of all far vertices, if it fits and ctx allows.
func (d *domination) whole(ctx context.Context) (p *setcover.Problem, fits bool) {
	if d.hops > 2 && d.clearlyTooLarge() {
		return nil, false
	}
	entries := len(d.far)
	for _, v := range d.far {
		entries += len(d.in.Neighbours(int(v)))
	}
	b, builder := ballFinder{domination: *d}, setcover.NewBuilder(len(d.far), entries)
	for _, v := range d.far {
		if d.hops == 2 { // the ball is v among its neighbours, which are in order
			neighbours := d.in.Neighbours(int(v))
			below, _ := slices.BinarySearch(neighbours, v)
			builder.Add(neighbours[:below]...)
			builder.Add(v)
			builder.Add(neighbours[below:]...)
		} else {
			ball := b.around(v)
			// A small cover is made even if ctx has ended.
			if d.hops > 2 && (b.full() || b.scanned > 1<<20 && ctx.Err() != nil) {
				return nil, false
			}
			slices.Sort(ball)
			builder.Add(ball...)
		}
		builder.EndElement()
	}
	return builder.Problem(d.in.N() + 1), true
}

// byForest returns a cover and a bound without listing a ball. They meet if the cheap
// edges form a forest (Slater 1976). In a breadth-first forest, the deepest vertex that
// is not covered gets its ancestor H − 1 levels up as a centre. No ball holds two
// vertices that are more than 2(H − 1) edges apart.
func (d *domination) byForest() (answer setcover.Answer) {
	const unseen = -1
	parent, order := slices.Repeat([]int32{unseen}, d.in.N()+1), make([]int32, 0, d.in.N()+1)
	for top := range parent {
		if parent[top] != unseen {
			continue
		}
		parent[top], order = int32(top), append(order, int32(top))
		for i := len(order) - 1; i < len(order); i++ {
			for _, u := range d.in.Neighbours(int(order[i])) {
				if parent[u] == unseen {
					parent[u], order = order[i], append(order, u)
				}
			}
		}
	}
	apart := 2*d.hops - 1
	depth, distance := slices.Clone(d.rooted), slices.Repeat(depths{apart}, len(parent))
	for _, v := range slices.Backward(order) {
		if d.rooted[v] > d.hops && distance[v] == apart {
			answer.Lower++
			distance.lift(d.in, 0, apart-1, v)
		}
		if depth[v] > d.hops {
			for up := int32(1); up < d.hops && parent[v] != v; up++ {
				v = parent[v]
			}
			answer.Cover = append(answer.Cover, v)
			depth.lift(d.in, 1, d.hops, v)
		}
	}
	return answer
}
