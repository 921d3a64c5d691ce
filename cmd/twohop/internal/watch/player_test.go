package watch

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

func pageOf(t *testing.T, r *Recording, about About) string {
	var page strings.Builder
	if err := r.WritePage(&page, about); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

// emulation is the run of Theorem 5.3's proof: a neutral change, and then Operations 6 and 7.
func emulation(t *testing.T, names ...string) string {
	in := must(problem.New(4, 2, pairs("r1 12 23 24")))
	if names != nil {
		in = must(in.WithNames(names))
	}
	w := New(in, solver.GSEMO2)
	recording := w.Record()
	x := step(w, 20, step(w, 1, solver.Member{}, "r1 12 13 14"), "r1 12 13 r4")
	y := step(w, 300, x, "r1 12 23 24", x)
	step(w, 4000, y, "r1 r2 23 24", y)
	return pageOf(t, recording, About{Lines: names, Tree: problem.Tree{0, 0, 0, 2, 2}, LowerBound: 5, Optimal: true, Evaluations: 4000})
}

func TestPageInABrowser(t *testing.T) {
	b := openBrowser(t)
	for _, test := range []struct {
		name string
		run  func(*testing.T, *browser)
	}{{"steps", steps}, {"plays", plays}, {"names", namesStayText}, {"map", mapAndWeights}, {"sizes", everyStepFitsTheScreen}} {
		t.Run(test.name, func(t *testing.T) {
			b.t = t
			test.run(t, b)
		})
	}
}

func steps(t *testing.T, b *browser) {
	b.open(emulation(t), 1200)
	b.shows("#story", "Evaluation 1: the start", "feasible tree of cost 6")
	b.shows("#members .edge.heavy", "1–3 (heavy) | 1–4 (heavy)")
	b.holds(`["cheap", "heavy"].map(kind => getComputedStyle(document.querySelector("#members ." + kind)).strokeDasharray).join(";")`, "none;6px, 3px")
	b.shows("#curve", "optimum 5")
	b.shows("#kept", "all 2 improvements and the one neutral change")

	b.press(kb.ArrowRight)
	b.shows("#story", "Evaluation 20: a neutral change", "a wait of 19", "Came: r–4 (heavy). Went: 1–4 (heavy).")
	b.press(kb.ArrowRight)
	b.shows("#story", "Operation 6: the grandchild 2 takes the heavy leaves 3 and 4", "though it is infeasible")
	b.shows("figure.member:first-child figcaption", "feasible", "cost 6", "its parent", "fitness [0, 6]")
	b.shows(".offspring figcaption", "infeasible", "cost 4", "2 too far", "Vd = {2}", "fitness [1, 4]")
	b.shows("#members .far title", "4: 3 hops from the root | 3: 3 hops")
	b.shows("#members .edge.went", "1–3 (heavy) | r–4 (heavy)")
	b.counts("#members .badge.came", 2)
	b.counts("#members .far", 2)
	b.holds(`new Set([...document.querySelectorAll("figure.member")].map(e => e.offsetTop)).size`, "1")
	b.await(`new Set([...document.querySelectorAll(".offspring .vertex")].map(e => e.transform.baseVal[0].matrix.f)).size == 4`)

	b.press(kb.End)
	b.shows("#story", "Operation 7", "dominates [0, 6]")
	b.shows("#records tbody tr", "1\t6\tthe start | 4,000\t5\tOperation 7")
	b.press(kb.ArrowRight)
	b.shows("#position", "step 3 of 3")
	b.press(kb.Home)
	b.press(kb.ArrowRight, chromedp.ModifierShift)
	b.shows("#position", "step 2 of 3")

	b.click("#slider", 0.35)
	b.shows("#position", "step 1 of 3")
	b.press(kb.ArrowRight) // the slider has the focus, and must not step as well
	b.shows("#position", "step 2 of 3")
	b.click("#previous", 0.5)
	b.shows("#position", "step 1 of 3")
	b.click("#curve", 0.9)
	b.shows("#position", "step 2 of 3")
	b.click("#unused", 0.5)
	b.counts("#members .unused", 2)
}

func plays(t *testing.T, b *browser) {
	b.open(emulation(t), 1200)
	b.click("#play", 0.5)
	b.await(`slider.value == 3`)
	b.shows("#story", "Evaluation 4,000")
	b.shows("#play", "Play")

	// At the end it starts again, and a second press stops it before its next step.
	b.holds(`play(), [slider.value, byId("play").innerText].join()`, "0,Pause")
	b.press(kb.Home)
	b.holds(`new Promise(done => setTimeout(() => done([slider.value, byId("play").innerText].join()), 450))`, "0,Play")
}

func namesStayText(t *testing.T, b *browser) {
	names := []string{"<!--<script>", "a & b", "</script><b id=x>", `"東京"`, "{{.}}\u2028'"}
	b.open(emulation(t, names...), 1200)
	b.press(kb.End)
	b.shows("#members .vertex title", names...)
	b.shows("#story", "Operation 7: "+names[2])
	b.shows("#result", names[2]+" (2)")
	b.counts("#x", 0)
}

func mapAndWeights(t *testing.T, b *browser) {
	in := must(must(problem.FromPlaces([]problem.Place{{}, {X: 1.5}, {X: 1.5, Y: 2}, {X: 4, Y: 2}}, problem.Euclidean, 1)).WithHops(3))
	w := New(in, "")
	recording, tree := w.Record(), problem.Tree{0, 0, 1, 2}
	w.Tree(tree)
	b.open(pageOf(t, recording, About{Tree: tree}), 1200)
	const places = `[...document.querySelectorAll("#members .vertex")].reverse().map(e => e.transform.baseVal[0].matrix)`
	b.holds(`(([r, a, b, c]) => [r.f == a.f, a.e == b.e, b.f < a.f, ((c.e - b.e) / (a.f - b.f)).toFixed(2)].join())(`+places+`)`, "true,true,true,1.25")
	b.shows("#members", "cost 6")
	b.shows("#members .edge", "r–1 (1.5) | 1–2 (2) | 2–3 (2.5)")
	b.counts("#members .far", 0)
	b.click("#map", 0.5)
	b.holds(`new Set(`+places+`.map(p => p.f)).size`, "4")
}

// The script finds for itself who is too far, and must agree with the fitness.
func everyStepFitsTheScreen(t *testing.T, b *browser) {
	for _, c := range []struct {
		algorithm solver.Algorithm
		n, width  int
	}{{solver.GSEMO, 6, 360}, {solver.GSEMO1, 20, 900}, {solver.EA, 60, 360}, {solver.VertexEA, MaxDrawnN + 1, 360}} {
		b.open(filmRun(t, generate("hub", c.n), solver.Config{Algorithm: c.algorithm, Budget: 40_000}, maxFilm).page, int64(c.width))
		b.holds(fmt.Sprintf(`(() => {
			for (let i = 0; i <= 12; i++) {
				show(Math.round(last * i / 12));
				if (document.documentElement.scrollWidth > %d || /NaN|undefined/.test(document.querySelector("main").innerHTML)) return "bad at " + step;
				for (const card of document.querySelectorAll("figure.member:has(svg)")) {
					const box = card.getBoundingClientRect(), far = card.querySelector("figcaption").innerText.match(/(\d+) too far/)?.[1] ?? 0;
					const outside = v => v.left < box.left || v.right > box.right || v.bottom > box.bottom;
					if (card.querySelectorAll(".far").length != far) return "too far at " + step;
					if ([...card.querySelectorAll(".vertex")].some(v => outside(v.getBoundingClientRect()))) return "outside at " + step;
				}
			}
			return step > 12;
		})()`, c.width), "true")
	}
}
