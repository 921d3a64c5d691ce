package claims

import (
	"testing"

	"github.com/twohop/twohop/internal/judge/plain"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/props/internal/cases"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/solver"
)

// The proof of Theorem 6.1 may meet any of the cheapest trees, not only the one
// that Decode picks.
func TestVertexEmulationHoldsForEveryChoiceInDecoding(t *testing.T) {
	checked := 0
	for n := 2; n <= 5; n++ {
		instances, err := family.Every(n, problem.DefaultAlpha)
		if err != nil {
			t.Fatal(err)
		}
		list := cases.EveryTree(n)
		for in := range instances {
			list(check.Case{Instance: in}, func(c check.Case) bool {
				c.Vertices = c.Tree.RootChildren()
				if cheapest, _ := plain.CheapestWith(c.Instance, c.Vertices); plain.TreeCost(c.Instance, c.Tree) != cheapest {
					return true
				}
				for m := range solver.Moves(c.Instance, c.Tree) {
					checked++
					if _, cheaper := flipVertices(c, emulation(m, c.Vertices)...); !cheaper {
						t.Fatalf("%v: the flips for %v do not help", c, m)
					}
				}
				return true
			})
		}
	}
	if checked == 0 {
		t.Error("no move was checked")
	}
}
