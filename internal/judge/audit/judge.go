package audit

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/twohop/twohop/internal/judge/landscape"
)

// The same changes are pooled in several ways. A coarse pool sees a small bias
// that is everywhere, and a fine one a large bias that is rare.
type (
	byShape struct {
		shape
		fromTree bool
	}
	byChoice struct{ members, rank int }
	byClass  struct {
		parent *landscape.Class
		shape
		tie bool
	}
	byStep  struct{ parent, offspring *landscape.Class }
	byLevel struct {
		level  *landscape.Level
		parent *landscape.Class
	}
	byOffspring struct {
		*situation
		offspring landscape.Point
	}
)

type pools struct {
	flips      tally[uint8]
	shapes     tally[byShape]
	choices    tally[byChoice]
	classes    tally[byClass]
	steps      tally[byStep]
	levels     tally[byLevel]
	offsprings tally[byOffspring]
}

// oftenVisited is the number of stays after which single offspring are judged.
const oftenVisited = 100

func (c *census) pool() pools {
	p := pools{tally[uint8]{}, tally[byShape]{}, tally[byChoice]{}, tally[byClass]{}, tally[byStep]{}, tally[byLevel]{}, tally[byOffspring]{}}
	type kind struct {
		byClass
		offspring *landscape.Class
	}
	kinds := tally[kind]{}
	for _, sit := range c.inOrder {
		x := c.ClassOf(sit.parent)
		add := func(y *landscape.Class, s shape, count cell) {
			kinds.add(kind{byClass{x, s, c.Offer(sit.level, y) == sit.level}, y}, count)
		}
		for _, b := range sit.broods {
			if c.Offer(sit.level, b.class) != nil {
				add(b.class, b.shape, cell{expected: sit.trials * b.chance})
			}
		}
		total := cell{expected: sit.trials * sit.rate}
		for y, count := range sit.events {
			add(c.ClassOf(y), c.shapeOf(sit.parent, y), count)
			total = cell{total.observed + count.observed, total.expected + count.expected}
		}
		p.levels.add(byLevel{sit.level, x}, total)
		p.choices.add(byChoice{len(sit.level.Classes), slices.Index(sit.level.Classes, x)}, total)
		if sit.visits >= oftenVisited {
			c.poolOffspring(sit, p.offsprings)
		}
	}
	for k, count := range kinds {
		p.flips.add(k.removed+k.added, count)
		p.shapes.add(byShape{k.shape, k.parent.Feasible}, count)
		p.classes.add(k.byClass, count)
		p.steps.add(byStep{k.parent, k.offspring}, count)
	}
	return p
}

func (c *census) poolOffspring(sit *situation, into tally[byOffspring]) {
	for _, mask := range c.masks {
		y := sit.parent ^ mask
		if c.Offer(sit.level, c.ClassOf(y)) == nil {
			continue
		}
		count := sit.events[y]
		if count.expected += sit.trials * c.ChanceOf(sit.parent, y); count.observed+count.expected >= 1 {
			into.add(byOffspring{sit, y}, count)
		}
	}
}

func (c *census) judge() error {
	p, waits, all := c.pool(), tally[int]{}, tally[string]{}
	for digits, count := range c.waits {
		waits.add(digits, count)
		all.add("changes of the population", count)
	}
	const share = ErrorRate / 10
	return cmp.Or(
		all.judge(share, func(text string) string { return text }),
		c.places.tally().judge(share, func(place string) string { return "changes by an offspring of " + place }),
		p.flips.judge(share, func(k uint8) string { return fmt.Sprintf("changes by %d flips", k) }),
		p.choices.judge(share, func(k byChoice) string {
			return fmt.Sprintf("changes by an offspring of member %d of %d, in the order of the first objective", k.rank+1, k.members)
		}),
		p.shapes.judge(share, func(k byShape) string {
			return fmt.Sprintf("changes that %v (feasible parent: %t)", k.shape, k.fromTree)
		}),
		waits.judge(share, func(digits int) string {
			return fmt.Sprintf("changes after a wait of %d to %d evaluations", 1<<(digits-1), 1<<digits-1)
		}),
		p.classes.judge(share, func(k byClass) string {
			return fmt.Sprintf("changes that %v, from fitness %v (tie with a member: %t)", k.shape, k.parent, k.tie)
		}),
		p.steps.judge(share, func(k byStep) string {
			return fmt.Sprintf("changes from a parent of fitness %v to an offspring of fitness %v", k.parent, k.offspring)
		}),
		p.levels.judge(share, func(k byLevel) string {
			return fmt.Sprintf("changes from the parent of fitness %v in a population of %v", k.parent, k.level)
		}),
		// Which of these cells are kept depends on the counts, so all that might have
		// been kept share the error rate.
		p.offsprings.judge(share*float64(len(p.offsprings))/float64(len(c.inOrder)*len(c.masks)), func(k byOffspring) string {
			return fmt.Sprintf("changes from %v to %v in a population of %v", c.Unpack(k.parent), c.Unpack(k.offspring), k.level)
		}),
	)
}

func (s shape) String() string {
	text := fmt.Sprintf("clear %d bits and set %d", s.removed, s.added)
	if s.atRoot > 0 {
		text += fmt.Sprintf(", %d of them edges at the root", s.atRoot)
	}
	return text
}
