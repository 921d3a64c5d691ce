package rows

import (
	"testing"

	"github.com/twohop/twohop/problem/family"
	"github.com/twohop/twohop/study/internal/plan"
	"github.com/twohop/twohop/study/internal/settings"
)

func TestAFamilyHasOneIDWhateverElseIsExported(t *testing.T) {
	taken := map[int]bool{}
	for _, name := range family.Names() {
		c := &Cell{Cell: &plan.Cell{Source: &settings.Source{Name: name}}}
		alone, among := functionID(c, map[int]bool{}), functionID(c, taken)
		if alone != among || alone < 1 || alone > familyIDs {
			t.Errorf("%s is function %d alone, and %d among the other families", name, alone, among)
		}
	}
}
