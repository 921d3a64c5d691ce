package audit

import (
	"slices"

	"github.com/twohop/twohop/internal/judge/landscape"
)

// A biased choice of parent mostly favours one end of the program's own list of
// members. Fitness does not tell which member that is, so a run is followed in the
// orders that such lists have.

// places names both ends of each order.
var places = [...]string{
	"the member with the least first objective", "the member with the greatest first objective",
	"the oldest member", "the newest member",
	"the member whose first objective has been there longest", "the member whose first objective came last",
}

// A seniority has a population in the order of a list to which each offspring is
// appended, and of a table in which it takes the place of its first objective.
type seniority struct{ list, table []landscape.Point }

// admit follows a change that leaves the given members, y among them.
func (s *seniority) admit(l *landscape.Landscape, y landscape.Point, members []landscape.Point) {
	s.list = append(s.list, y)
	rival := func(x landscape.Point) bool { return l.ClassOf(x).Fitness.First == l.ClassOf(y).Fitness.First }
	if i := slices.IndexFunc(s.table, rival); i >= 0 {
		s.table[i] = y
	} else {
		s.table = append(s.table, y)
	}
	gone := func(x landscape.Point) bool { return !slices.Contains(members, x) }
	s.list, s.table = slices.DeleteFunc(s.list, gone), slices.DeleteFunc(s.table, gone)
}

// holders returns the member in each of the places.
func (s *seniority) holders(members []landscape.Point) [len(places)]landscape.Point {
	last := len(members) - 1
	return [...]landscape.Point{members[0], members[last], s.list[0], s.list[last], s.table[0], s.table[last]}
}

// byPlace has the changes by offspring of the member in each place, where there was a choice.
type byPlace [len(places)]cell

func (b *byPlace) add(s stay, parent landscape.Point, count cell) {
	for i, holder := range s.holders {
		if holder == parent && len(s.members) > 1 {
			b[i] = cell{b[i].observed + count.observed, b[i].expected + count.expected}
		}
	}
}

func (b *byPlace) tally() tally[string] {
	t := tally[string]{}
	for i, count := range b {
		t.add(places[i], count)
	}
	return t
}
