package family

import (
	"math/rand/v2"

	"github.com/twohop/twohop/problem"
)

// decoys is stars with q branches in place of its one anchor. To hang a whole branch
// under a centre saves 1 and leads nowhere, and those 2q² offspring keep replacing
// GSEMO-2's second member. See docs/findings.md.
//
// Vertices 1 to q head the branches, and the 2q centres follow. Then come two leaves
// for each branch, and last the leaves of the centres. OPT is n + 3q.
var decoys = Family{
	Name:    "decoys",
	Summary: "q = n/21 vertices with 2 leaves each, all cheap to 2q centres with 8 or more leaves; the trap makes the q into branches, and hangs the rest under 1",
	minSize: decoyShare,
	maxSize: 1000 * decoyShare, // it has 2q² cheap edges
	build: func(p Params, _ *rand.Rand) (*problem.Instance, error) {
		q := p.Size / decoyShare
		var cheap []problem.Edge
		for i := range 2 * q {
			for head := 1; head <= q; head++ {
				cheap = append(cheap, problem.Edge{U: head, V: q + 1 + i})
			}
			cheap = append(cheap, problem.Edge{U: 1 + i%q, V: 3*q + 1 + i})
		}
		for i := range p.Size - 5*q {
			cheap = append(cheap, problem.Edge{U: q + 1 + i%(2*q), V: 5*q + 1 + i})
		}
		return problem.New(p.Size, p.Alpha, cheap)
	},
	trap: func(n int) problem.Tree {
		q, t := n/decoyShare, underFirst(n)
		for i := range 2 * q {
			t[1+i%q], t[3*q+1+i] = problem.Root, 1+i%q
		}
		return t
	},
}

// decoyShare is one branch of three, and two centres with eight leaves each.
const decoyShare = 3 + 2*starSize
