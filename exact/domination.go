package exact

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/twohop/twohop/exact/internal/setcover"
	"github.com/twohop/twohop/problem"
)

// A domination is the reduction of a two-valued instance to a set cover:
// OPT = n + (α−1)·k, where k is the size of a smallest cover. The elements are the
// far vertices, those not within H cheap edges of the root. Set v holds the far
// vertices in the ball of H − 1 cheap edges around v. See docs/exact.md.
type domination struct {
	in *problem.Instance
	// hops is H, or less where that changes nothing.
	hops int32
	// rooted has the depths that cheap edges alone give.
	rooted depths
	far    []int32
	// room limits the entries of a set cover, unless its balls have one edge at most.
	room int
}

// maxEntries keeps the search for a cover within about a gigabyte.
const maxEntries = 1 << 24

func newDomination(in *problem.Instance) *domination {
	d := &domination{in: in, room: maxEntries}
	d.findFar()
	return d
}

// verify asks for millions of tiny optima, so two lists share an allocation.
func (d *domination) findFar() {
	in := d.in
	d.hops = int32(min(in.Hops(), in.N()+1))
	space := make([]int32, 2*in.N()+1)
	d.rooted = space[:in.N()+1]
	for v := range d.rooted {
		d.rooted[v] = d.hops + 1
	}
	d.rooted.lift(in, 0, d.hops, problem.Root)
	d.far = d.beyond(d.rooted, space[len(d.rooted):len(d.rooted)])
}

// solveCover is Solve for weights 1 and α.
func solveCover(ctx context.Context, in *problem.Instance, options Options) (Result, error) {
	return newDomination(in).solve(ctx, options)
}

func (d *domination) solve(ctx context.Context, options Options) (Result, error) {
	search := setcover.Options{MaxWork: cmp.Or(options.MaxWork, math.MaxInt64), Jobs: options.Jobs}
	if options.Progress != nil {
		search.Progress = func(lower, upper int) { options.Progress(d.cost(lower), d.cost(upper)) }
	}
	return d.result(d.cover(ctx, search))
}

// bounds is solve without the tree, which is half the work on a tiny instance.
func (d *domination) bounds(ctx context.Context) Result {
	answer := d.cover(ctx, setcover.Options{MaxWork: math.MaxInt64})
	return Result{Cost: d.cost(len(answer.Cover)), LowerBound: d.cost(answer.Lower), Optimal: answer.Lower == len(answer.Cover)}
}

func (d *domination) cover(ctx context.Context, search setcover.Options) setcover.Answer {
	var rough setcover.Answer
	if d.hops > 2 { // where balls are dear
		rough = d.byForest()
	}
	if d.hops <= 2 || rough.Lower < len(rough.Cover) {
		if p, fits := d.whole(ctx); fits {
			return setcover.Solve(ctx, p, search)
		}
	}
	return d.solveBySamples(ctx, d.greedyBySamples(ctx, rough), search)
}

// greedyCover is GreedyContext for weights 1 and α.
func greedyCover(ctx context.Context, in *problem.Instance) (Result, error) {
	d := newDomination(in)
	if p, fits := d.whole(ctx); fits {
		return d.result(setcover.Greedy(ctx, p))
	}
	return d.result(d.greedyBySamples(ctx, d.byForest()))
}

// cost returns that of a tree with the given number of heavy edges.
func (d *domination) cost(heavy int) int64 {
	return int64(d.in.N()) + (d.in.Alpha()-1)*int64(heavy)
}

// result joins the centres of the cover to the root, and hangs every other vertex
// from its first cheap neighbour that is nearer to the root.
func (d *domination) result(answer setcover.Answer) (Result, error) {
	depth, tree := d.depthsWith(answer.Cover), make(problem.Tree, d.in.N()+1)
	for v := range tree {
		if depth[v] <= 1 {
			continue
		}
		for _, u := range d.in.Neighbours(v) {
			if depth[u] < depth[v] {
				tree[v] = int(u)
				break
			}
		}
	}
	return checked(d.in, tree, d.cost(answer.Lower))
}

// depths gives each vertex its least depth, or H + 1 for any beyond the limit.
type depths []int32

// lift puts the vertices at the given depth, and lifts those that they then can
// bring nearer to the root by cheap edges, to a depth of limit at most.
func (depth depths) lift(in *problem.Instance, to, limit int32, vertices ...int32) {
	queue := append(make([]int32, 0, 32), vertices...)
	for _, v := range vertices {
		depth[v] = min(depth[v], to)
	}
	for ; len(queue) > 0 && depth[queue[0]] < limit; queue = queue[1:] {
		next := depth[queue[0]] + 1
		for _, u := range in.Neighbours(int(queue[0])) {
			if depth[u] > next {
				if depth[u] = next; next < limit {
					queue = append(queue, u)
				}
			}
		}
	}
}

// depthsWith returns the depths when the centres are the root's children.
func (d *domination) depthsWith(centres []int32) depths {
	depth := slices.Clone(d.rooted)
	depth.lift(d.in, 1, d.hops, centres...)
	return depth
}

// beyond appends to far the vertices that are too deep.
func (d *domination) beyond(depth depths, far []int32) []int32 {
	for v := range depth {
		if depth[v] > d.hops {
			far = append(far, int32(v))
		}
	}
	return far
}
