package layered

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/twohop/twohop/exact/internal/levels"
	"github.com/twohop/twohop/internal/support/seed"
)

// setUp returns a worker on the whole net of a small sample, whose upper bound is
// above the star. At two hops its graph may omit parents.
func setUp(t *testing.T, rng *rand.Rand) (sample, *worker) {
	n := 3 + rng.IntN(3)
	s := draw(rng, n, 2+rng.IntN(min(n-1, 3)))
	width := n
	if s.Hops == 2 {
		width = 1 + rng.IntN(n)
	}
	g, upper := levels.NewGraph(s.Problem, width, 1, endless(t)), s.Measure(make([]int, n+1)).Cost+1
	scale := newScale(g, upper)
	w := newWorker(g, scale, newNet(g, scale, upper))
	w.best.Cost = upper
	return s, w
}

// confineAround makes a few random choices that the tree keeps to.
func (w *worker) confineAround(tree plainTree, rng *rand.Rand) {
	var c *choice
	for range rng.IntN(5) {
		v := 1 + rng.Int32N(w.n)
		depth := int32(tree.depth[v])
		c = &choice{v, span{1 + rng.Int32N(depth), depth + rng.Int32N(w.hops-depth+1)}, c}
	}
	w.confine(c, w.spans)
}

// randomQuotes gives prices that no ascent would, up to the greatest allowed.
func (w *worker) randomQuotes(rng *rand.Rand) (quotes []quote) {
	most := w.most >> rng.IntN(8)
	for node := range w.n*(w.hops-2) + 1 {
		for k := int32(1); k <= w.n; k++ {
			if (node == 0 || w.vertex(node) != k) && rng.IntN(2) == 0 {
				quotes = append(quotes, quote{node, k, rng.Int64N(most + 1)})
			}
		}
	}
	return quotes
}

// Each tree of the net must cost at least the bound, at any prices. And it must
// survive dropDear, even with only the slack that its own cost leaves.
func TestBoundAndExcessesHoldForEveryTree(t *testing.T) {
	rng := seed.Rand(1)
	var trees, tight, dropped int
	for range cases(900) {
		s, w := setUp(t, rng)
		w.confineAround(plainTree{depth: slices.Repeat([]int{1}, s.N+1)}, rng)
		w.begin(w.randomQuotes(rng), usual.first.gait)
		w.climb([]int{0, 5, 200}[rng.IntN(3)], w.ceiling(), w.target(), endless(t))
		bound, excess := w.ascent.best, w.excesses(nil)
		for tree := range s.everyTree() {
			if tree.cost >= w.best.Cost || w.places(w.graph, tree) == nil {
				continue
			}
			trees++
			switch lower := w.lower(); {
			case lower > tree.cost:
				t.Fatalf("%v: the bound is %d, but %v costs less", s, lower, tree)
			case lower == tree.cost:
				tight++
			}
			var rest net
			rest.restore(w.net, nil)
			rest.dropDear(excess, w.scale.ceiling(tree.cost+1)-bound, w.distance)
			if rest.places(w.graph, tree) == nil {
				t.Fatalf("%v: an arc of %v is dropped as too dear", s, tree)
			}
			dropped += len(w.arcs) - len(rest.arcs)
		}
	}
	if min(trees, tight, dropped) < 100 {
		t.Errorf("%d trees, %d tight bounds and %d dropped arcs are too few to tell", trees, tight, dropped)
	}
}

// The optimal tree with the least depths, and then the lowest parents, is tidy. So
// it is in the net, and stays there in any branch that it belongs to.
func TestDominanceKeepsAnOptimalTree(t *testing.T) {
	rng := seed.Rand(2)
	dropped := 0
	for range cases(900) {
		s, w := setUp(t, rng)
		var best plainTree
		var bestKey []int64
		for tree := range s.everyTree() {
			key := []int64{tree.cost, 0, 0}
			for v := range tree.parent {
				key[1], key[2] = key[1]+int64(tree.depth[v]), key[2]+int64(tree.parent[v])
			}
			if bestKey == nil || slices.Compare(key, bestKey) < 0 {
				best, bestKey = plainTree{slices.Clone(tree.parent), tree.depth, tree.cost}, key
			}
		}
		w.confineAround(best, rng)
		before := len(w.arcs)
		if !w.dropDominated(w.graph, w.spans, endless(t)) || w.places(w.graph, best) == nil {
			t.Fatalf("%v: the optimal %v is lost", s, best)
		}
		dropped += before - len(w.arcs)
	}
	if dropped < 100 {
		t.Errorf("only %d arcs were dropped", dropped)
	}
}

func TestDroppingTwinsKeepsTheOptimum(t *testing.T) {
	rng := seed.Rand(5)
	dropped := 0
	for range cases(900) {
		s := draw(rng, 4, 2+rng.IntN(3))
		g := levels.NewGraph(s.Problem, s.N, 1, endless(t))
		dropped += len(slices.Concat(g.Parents...))
		g.DropTwins(endless(t))
		dropped -= len(slices.Concat(g.Parents...))
		upper := s.Measure(make([]int, s.N+1)).Cost + 1
		whole, best := newNet(g, newScale(g, upper), upper), upper
		for tree := range s.everyTree() {
			if whole.places(g, tree) != nil {
				best = min(best, tree.cost)
			}
		}
		if best != s.optimum() {
			t.Fatalf("%v: the best tree left costs %d, and the optimum %d", s, best, s.optimum())
		}
	}
	if dropped < 100 {
		t.Errorf("only %d links were dropped", dropped)
	}
}
