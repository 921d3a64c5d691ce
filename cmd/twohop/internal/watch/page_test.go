package watch

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

// A filmed run has its page, and every change that the page was cut from.
type filmed struct {
	film
	page    string
	changes []*Change
}

func filmRun(t *testing.T, in *problem.Instance, c solver.Config, limit int) (f filmed) {
	t.Helper()
	w := New(in, c.Algorithm)
	w.listeners = append(w.listeners, func(c *Change) { f.changes = append(f.changes, c) })
	recording := w.Record()
	result := watchRun(t, w, c)
	var page strings.Builder
	if err := recording.writePage(&page, About{Title: "A run", Tree: result.Tree, Evaluations: result.Evaluations}, limit); err != nil {
		t.Fatal(err)
	}
	f.page = page.String()
	data := regexp.MustCompile(`application/json">(.*)</script>`).FindStringSubmatch(f.page)[1]
	if err := json.Unmarshal([]byte(data), &f.film); err != nil || len(data) > limit {
		t.Fatalf("%d bytes of data, and error %v", len(data), err)
	}
	return f
}

// check compares each frame with its change, and counts the kinds that were kept.
func (f filmed) check(t *testing.T) (kept, seen map[Kind]int) {
	t.Helper()
	kept, seen = map[Kind]int{}, map[Kind]int{}
	for _, c := range f.changes {
		seen[c.Kind]++
	}
	shapes := []map[int]bool{{}}
	for _, m := range f.Members {
		shape := maps.Clone(shapes[m.Base])
		for _, bit := range m.Flips {
			if shape[bit] = !shape[bit]; !shape[bit] {
				delete(shape, bit)
			}
		}
		shapes = append(shapes, shape)
	}
	population := map[int]bool{}
	for _, frame := range f.Frames {
		c := f.changes[frame.Number]
		kept[c.Kind]++
		for _, id := range frame.Out {
			delete(population, id)
		}
		for _, id := range append(frame.In, frame.Offspring) {
			population[id] = true
		}
		if len(population) != len(c.Population) || frame.Evaluations != c.Evaluations {
			t.Fatalf("frame %+v has %d members; its change is %+v", frame, len(population), c)
		}
		for id := range population {
			m := f.Members[id-1]
			at := slices.IndexFunc(c.Population, func(own *Member) bool { return own.fitnessText() == m.Fitness })
			if at < 0 || m.Drawn && !slices.Equal(slices.Sorted(maps.Keys(shapes[id])), slices.Sorted(slices.Values(each(c.Population[at].edges(), problem.Edge.Index)))) {
				t.Fatalf("member %+v is not in the population after change %d", m, c.Number)
			}
		}
	}
	if first, last := f.Frames[0].Number, f.Frames[len(f.Frames)-1].Number; first != 0 || last != int64(len(f.changes)-1) {
		t.Errorf("the page goes from change %d to %d, of %d", first, last, len(f.changes))
	}
	return kept, seen
}

func (f filmed) wantText(t *testing.T, format string, args ...any) {
	t.Helper()
	if want := fmt.Sprintf(format, args...); !strings.Contains(f.page, want) {
		t.Errorf("the page lacks %q; it has %q", want, regexp.MustCompile("This page has.*").FindString(f.page))
	}
}

func TestLongRunKeepsEveryImprovement(t *testing.T) {
	f := filmRun(t, generate("hub", 6), solver.Config{Algorithm: solver.GSEMO1, Budget: 500_000}, maxFilm)
	kept, seen := f.check(t)
	if kept[Improvement] != seen[Improvement] || kept[Neutral] > MaxNeutral || kept[Neutral] < MaxNeutral/3 || seen[Neutral] <= MaxNeutral {
		t.Errorf("kept %v of %v", kept, seen)
	}
	f.wantText(t, "all %d improvements and %d of %d neutral changes (%d left out)", seen[Improvement], kept[Neutral], seen[Neutral], seen[Neutral]-kept[Neutral])
}

// Here even the first change of each plateau would be too many.
func TestManyPlateausKeepNeutralChanges(t *testing.T) {
	w := New(generate("hub", 4), solver.EA)
	r, x := w.Record(), &Member{watcher: w, measures: &Measures{}}
	for i := range int64(6 * MaxNeutral) {
		r.add(&Change{Number: i, Kind: []Kind{Improvement, Neutral}[i%2], Offspring: x})
	}
	if kept := r.kept[neutral]; kept < MaxNeutral/3 || kept > MaxNeutral {
		t.Errorf("it keeps %s", r.Kept())
	}
}

func TestPageShrinksToFit(t *testing.T) {
	in, c := generate("hub", 10), solver.Config{Algorithm: solver.GSEMO, Budget: 30_000}
	for _, want := range []struct {
		limit         int
		all, drawnAll bool
	}{{40_000, true, true}, {12_000, true, false}, {5_000, false, false}} {
		f := filmRun(t, in, c, want.limit)
		kept, seen := f.check(t)
		drawnAll := !slices.ContainsFunc(f.Members, func(m filmMember) bool { return !m.Drawn })
		lastDrawn := f.Members[f.Frames[len(f.Frames)-1].Offspring-1].Drawn
		if all := kept[Improvement] == seen[Improvement]; all != want.all || drawnAll != want.drawnAll || !lastDrawn {
			t.Errorf("in %d bytes it keeps %v of %v, and draws all: %v", want.limit, kept, seen, drawnAll)
		} else if !all {
			f.wantText(t, "%d of %d improvements", kept[Improvement], seen[Improvement])
		}
	}
}

func TestLargeInstanceIsSummarised(t *testing.T) {
	const n = MaxDrawnN + 1
	f := filmRun(t, generate("hub", n), solver.Config{Algorithm: solver.VertexEA, Target: solver.Optimum(), Optimum: n + 1}, maxFilm)
	if kept, seen := f.check(t); kept[Improvement] != seen[Improvement] || len(f.Weights) > 0 || f.Members[0].Drawn {
		t.Errorf("kept %v of %v, with %d edges to draw", kept, seen, len(f.Weights))
	}
	f.wantText(t, "would be a tangle")
}

func TestSummary(t *testing.T) {
	in := must(problem.New(6, 5, pairs("r1 23 34")))
	levels, branches := summarise(in, problem.Tree{0, 0, 0, 2, 3, 1, 0})
	const want = "[{1 3 2 11} {2 2 1 6} {3 1 0 1}] [{2 2} {1 1}]"
	if got := fmt.Sprint(levels, branches); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
