package props_test

import (
	"strings"
	"testing"

	"github.com/twohop/twohop/props"
)

func pageOf(t *testing.T, id, text string, names ...string) string {
	t.Helper()
	claim, err := props.Lookup(id)
	if err != nil {
		t.Fatal(err)
	}
	c, err := props.ParseCase(text)
	if err == nil && names != nil {
		c.Instance, err = c.Instance.WithNames(names)
	}
	if err != nil {
		t.Fatal(err)
	}
	report, err := props.Replay(t.Context(), claim, c)
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	if err := report.WriteHTML(&page); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

const strandedPath = "v1 n=4 cheap=1-2,3-4 tree=r-1,1-2,2-3,3-4"

func TestPageDrawsACounterexampleBeforeAndAfter(t *testing.T) {
	figures := strings.Split(pageOf(t, "operation-7", strandedPath), "<figure>")[1:]
	want := []struct {
		caption      string
		cheap, heavy int
		tooFar       bool
	}{{"cheap edges", 2, 0, false}, {"feasible, cost 8", 0, 4, false}, {"before", 2, 2, true}, {"after", 1, 3, true}}
	if len(figures) != len(want) {
		t.Fatalf("%d figures, want %d", len(figures), len(want))
	}
	for i, w := range want {
		f := figures[i]
		if !strings.Contains(f, w.caption) || strings.Count(f, "<path d=") != w.cheap ||
			strings.Count(f, `<path class="heavy"`) != w.heavy || strings.Contains(f, "<rect") != w.tooFar {
			t.Errorf("figure %d is not %+v:\n%s", i, w, f)
		}
	}
}

func TestPageKeepsNamesAsTextAndLoadsNothing(t *testing.T) {
	page := pageOf(t, "operation-7", strandedPath, "<b>", "a&b", `"c"`, "<script>", "</svg>")
	for _, markup := range []string{"<script", "<b>", "src=", "http", "url("} {
		if strings.Contains(page, markup) {
			t.Errorf("the page holds %q", markup)
		}
	}
	if !strings.Contains(page, "leaves {&lt;script&gt;} too deep") {
		t.Error("the message does not use the instance's names")
	}
}

func TestPageDrawsOtherHopsAndWeights(t *testing.T) {
	deep := pageOf(t, "hops-ratio", "v2 n=3 hops=3 cheap=r-1,1-2,1-3 tree=1-3,r-2,2-3")
	if figures := deep[strings.Index(deep, "<figure>"):]; strings.Contains(figures, "<rect") || !strings.Contains(deep, "hop limit 3") {
		t.Errorf("a tree of depth 3 is drawn as too deep at 3 hops, or the limit is not given:\n%s", figures)
	}
	weighted := pageOf(t, "nonmetric-ratio", "v2 n=3 weights=r-1:2.5,r-2:0.25,1-2:0.25,r-3:0.25,1-3:0.25,2-3:never vertices=1", "r", "<i>", "b", "c")
	for _, want := range []string{"<td>never</td>", "<td>2.5</td>", "<th>&lt;i&gt;</th>", ">2.5</text>", "costs 3, and OPT is 0.75"} {
		if !strings.Contains(weighted, want) {
			t.Errorf("the page lacks %q", want)
		}
	}
}
