package setcover

import "slices"

// A choice is some sets, which need not be a cover.
type choice struct {
	*Problem
	// taken is 1 or 0 for each set, and times counts those that hold each element.
	taken []int8
	times []int32
}

func newChoice(p *Problem, sets []int32) choice {
	c := choice{p, make([]int8, p.Sets()), make([]int32, p.Elements())}
	for _, s := range sets {
		c.flip(s)
	}
	return c
}

func (c *choice) flip(s int32) {
	c.taken[s] ^= 1
	change := 2*int32(c.taken[s]) - 1
	for _, e := range c.Members(s) {
		c.times[e] += change
	}
}

// cover covers what is open, drops the sets that are needless, and returns the rest.
// It tries to drop the given sets first, in their order.
func (c *choice) cover(first []int32) (cover []int32) {
	for e, times := range c.times {
		if times == 0 {
			c.flip(c.Holders(int32(e))[0])
		}
	}
	for _, s := range first {
		c.dropIfNeedless(s)
	}
	for s := range int32(c.Sets()) {
		if c.dropIfNeedless(s); c.taken[s] == 1 {
			cover = append(cover, s)
		}
	}
	return cover
}

func (c *choice) dropIfNeedless(s int32) {
	if c.taken[s] == 1 && !slices.ContainsFunc(c.Members(s), func(e int32) bool { return c.times[e] == 1 }) {
		c.flip(s)
	}
}
