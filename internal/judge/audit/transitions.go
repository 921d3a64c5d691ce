package audit

import (
	"fmt"
	"math/bits"
	"math/rand/v2"

	"github.com/twohop/twohop/internal/judge/landscape"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// ErrorRate bounds the chance that Transitions rejects a correct implementation.
const ErrorRate = 1e-6

// Transitions makes short runs from a few dozen fixed starts until it has seen
// the given number of stays in a population. It checks every step, and compares
// how often each kind of change happened with its exact probability per
// evaluation, summed over the evaluations spent in each population. That tests the
// next change and the wait for it at once.
//
// It enumerates every offspring of a point of up to 12 bits. Of longer points it
// leaves out the mutations with the most flips, and the parents seldom seen. It
// returns the number of changes that it compared.
func Transitions(a solver.Algorithm, in *problem.Instance, run solver.Runner, stays int, rng *rand.Rand) (compared int, err error) {
	return TransitionsOn(landscape.New(a, in), in, run, stays, rng)
}

// TransitionsOn is [Transitions] on a landscape of the instance, which may be that of
// another mutation.
func TransitionsOn(l *landscape.Landscape, in *problem.Instance, run solver.Runner, stays int, rng *rand.Rand) (compared int, err error) {
	c := newCensus(l)
	starts := c.starts(rng)
	for c.stays < stays {
		// Most runs are short, or nearly all changes would be neutral ones near the end.
		budget := 2 + rng.Int64N(int64(c.Bits())<<rng.IntN(c.doublings))
		if err := follow(c.Landscape, in, run, starts[rng.IntN(len(starts))], budget, rng, c.record); err != nil {
			return c.compared, err
		}
	}
	if err := c.judge(); err != nil {
		return c.compared, fmt.Errorf("%v: %w", in, err)
	}
	return c.compared, nil
}

// A census gathers what runs did, beside what they should have done.
type census struct {
	*landscape.Landscape
	masks     []landscape.Point // the mutations that are counted
	maxFlips  int
	rootEdges landscape.Point
	warmUp    int // the visits after which a parent is worth enumerating
	doublings int // of the budget, which begins at the number of bits

	stays      int
	compared   int
	parents    map[landscape.Point]*parent
	situations map[situationKey]*situation
	inOrder    []*situation
	waits      [64]cell // by the number of binary digits in the wait
	places     byPlace
}

// A parent is a point, with its offspring sorted into broods once it is watched.
type parent struct {
	visits int
	broods []brood
}

// A brood is the offspring of a point that have one class and shape of mutation.
type brood struct {
	class *landscape.Class
	shape
	chance float64
}

// A shape counts the flips of a mutation.
type shape struct{ removed, added, atRoot uint8 }

// A situation is a parent in a population of some level, which is all that the
// chance of an accepted offspring depends on.
type situation struct {
	situationKey
	broods []brood
	rate   float64 // the chance that a mutation is accepted and changes the parent
	visits int
	trials float64 // the expected number of times that the parent was chosen
	// events has the offspring that changed the population. It also takes back, as a
	// negative expectation, those that were members already.
	events tally[landscape.Point]
}

type situationKey struct {
	level  *landscape.Level
	parent landscape.Point
}

const maxMasks = 8000

func newCensus(l *landscape.Landscape) *census {
	c := &census{Landscape: l, parents: map[landscape.Point]*parent{}, situations: map[situationKey]*situation{}}
	for layer := []landscape.Point{0}; c.maxFlips < l.Bits(); c.maxFlips++ {
		var next []landscape.Point
		for _, mask := range layer {
			for bit := bits.Len64(uint64(mask)); bit < l.Bits(); bit++ {
				next = append(next, mask|1<<bit)
			}
		}
		if len(c.masks)+len(next) > maxMasks {
			break
		}
		c.masks, layer = append(c.masks, next...), next
	}
	switch {
	case l.Bits() > landscape.TableBits: // few points but the starts are seen twice
		c.warmUp, c.doublings = 400, 3
	case c.maxFlips < l.Bits():
		c.warmUp, c.doublings = 20, 8
	default:
		c.doublings = 8
	}
	if !l.OnVertices() {
		c.rootEdges = l.Holding(make(problem.Tree, l.N+1).Edges())
	}
	return c
}

// starts returns the empty and the full point, uniform ones, and trees of two
// hops and of any depth, each also with a bit or two flipped.
func (c *census) starts(rng *rand.Rand) []landscape.Point {
	full := ^landscape.Point(0) >> (landscape.MaxBits - c.Bits())
	starts := []landscape.Point{0, full}
	for i := range 10 {
		order, t := rng.Perm(c.N), make(problem.Tree, c.N+1)
		hubs := 1 + rng.IntN(1+rng.IntN(c.N))
		for k := hubs; k < c.N; k++ {
			t[order[k]+1] = order[[]int{rng.IntN(hubs), rng.IntN(k), k - 1, rng.IntN(hubs)}[i%4]] + 1
		}
		tree := c.Holding(t.Edges())
		nearby := tree ^ 1<<rng.IntN(c.Bits())
		starts = append(starts, tree, nearby, nearby^1<<rng.IntN(c.Bits()), landscape.Point(rng.Uint64())&full)
	}
	return starts
}

func (c *census) shapeOf(x, y landscape.Point) shape {
	return shape{uint8((x &^ y).Weight()), uint8((y &^ x).Weight()), uint8(((x ^ y) & c.rootEdges).Weight())}
}

func (c *census) record(s stay) {
	c.stays++
	choice := 1 / float64(len(s.members))
	trials, rate := choice*float64(s.offsprings), 0.0
	for _, x := range s.members {
		sit := c.watch(situationKey{s.level, x})
		if sit == nil {
			continue
		}
		sit.visits++
		sit.trials += trials
		own := sit.rate
		for _, other := range s.members {
			if flips := (x ^ other).Weight(); 0 < flips && flips <= c.maxFlips {
				sit.events.add(other, cell{expected: -trials * c.ChanceOf(x, other)})
				own -= c.ChanceOf(x, other)
			}
		}
		rate += choice * own
		c.places.add(s, x, cell{expected: trials * own})
		if s.changed && s.parent == x && (x^s.offspring).Weight() <= c.maxFlips {
			c.compared++
			c.places.add(s, x, cell{observed: 1})
			sit.events.add(s.offspring, cell{observed: 1})
			c.waits[bits.Len64(uint64(s.offsprings))].observed++
		}
	}
	for digits := 1; s.offsprings>>(digits-1) > 0; digits++ {
		c.waits[digits].expected += rate * float64(min(s.offsprings+1, 1<<digits)-1<<(digits-1))
	}
}

// watch returns nil for a parent that has not been seen often enough. That depends
// on the past alone, so it does not bias the counts.
func (c *census) watch(key situationKey) *situation {
	if sit := c.situations[key]; sit != nil {
		return sit
	}
	p := c.parents[key.parent]
	if p == nil {
		p = new(parent)
		c.parents[key.parent] = p
	}
	if p.visits++; p.visits <= c.warmUp {
		return nil
	}
	if p.broods == nil {
		p.broods = c.broodsOf(key.parent)
	}
	sit := &situation{situationKey: key, broods: p.broods, events: tally[landscape.Point]{}}
	for _, b := range p.broods {
		if c.Offer(key.level, b.class) != nil {
			sit.rate += b.chance
		}
	}
	c.situations[key], c.inOrder = sit, append(c.inOrder, sit)
	return sit
}

func (c *census) broodsOf(x landscape.Point) []brood {
	var broods []brood
	position := map[uint64]int{}
	for _, mask := range c.masks {
		class, s := c.ClassOf(x^mask), c.shapeOf(x, x^mask)
		key := uint64(class.ID)<<24 | uint64(s.removed)<<16 | uint64(s.added)<<8 | uint64(s.atRoot)
		i, ok := position[key]
		if !ok {
			i, position[key] = len(broods), len(broods)
			broods = append(broods, brood{class: class, shape: s})
		}
		broods[i].chance += c.ChanceOf(x, x^mask)
	}
	return broods
}
