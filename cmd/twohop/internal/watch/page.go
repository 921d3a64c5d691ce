package watch

import (
	"embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/solver"
)

//go:embed page
var pageFiles embed.FS

// maxFilm leaves room for the rest of a page of 5 MB.
const maxFilm = 4_500_000

// About is what a page says of the run besides its changes.
type About struct {
	Title string
	// Lines describe the instance, the work and the result.
	Lines []string
	// Tree is the result, or nil.
	Tree        problem.Tree
	LowerBound  int64
	Optimal     bool
	Evaluations int64
}

// A view is what the template reads.
type view struct {
	About
	Algorithm              solver.Algorithm
	Hops                   int
	TwoValued, Forbids     bool
	Alpha                  int64
	Stepped, Drawn, Mapped bool
	Kept, Undrawn          string
	Levels                 []level
	Branches               []branch
	Style                  template.CSS
	Film, Script           template.JS
}

// WritePage writes the run as one page that needs no other file.
func (r *Recording) WritePage(out io.Writer, about About) error {
	return r.writePage(out, about, maxFilm)
}

func (r *Recording) writePage(out io.Writer, about About, limit int) error {
	if r.Empty() {
		return errors.New("the run has no point to show")
	}
	w, in := r.watcher, r.watcher.in
	v := view{
		About: about, Algorithm: w.algorithm, Hops: in.Hops(), TwoValued: in.TwoValued(), Forbids: in.Forbids(), Alpha: in.Alpha(),
		Stepped: w.changes > 1, Drawn: w.drawable(), Mapped: w.drawable() && in.Places() != nil,
	}
	if !v.Drawn {
		v.Undrawn = fmt.Sprintf("At n = %d a drawing would be a tangle, so the members are summarised.", in.N())
	}
	// To fit, give up neutral changes, then the drawings, and improvements last of all.
	for drawAll := v.Drawn; ; {
		r.finish()
		film, err := r.film(about, drawAll)
		if err != nil {
			return err
		}
		v.Film = template.JS(film)
		if len(film) <= limit {
			break
		}
		if r.thin(neutral) {
			continue
		}
		if drawAll {
			drawAll, v.Undrawn = false, "The drawings of all changes would not fit on a page, so only the last population is drawn."
		} else if !r.thinAny() {
			break
		}
	}
	v.Kept = r.Kept()
	v.Levels, v.Branches = summarise(in, about.Tree)
	return v.write(out)
}

func (v view) write(out io.Writer) (err error) {
	read := func(names ...string) string {
		var text strings.Builder
		for _, name := range names {
			content, failed := pageFiles.ReadFile("page/" + name)
			text.Write(content)
			err = errors.Join(err, failed)
		}
		return text.String()
	}
	v.Style = template.CSS(read("page.css"))
	v.Script = template.JS(read("film.js", "layout.js", "draw.js", "curve.js", "story.js", "player.js"))
	page, failed := template.New("page").Parse(read("page.html"))
	if err := errors.Join(err, failed); err != nil {
		return err
	}
	return page.Execute(out, v)
}

// Kept says what the page that was written holds of the run, and what it left out.
func (r *Recording) Kept() string {
	// The start is the first of its class, and always kept.
	seen, kept := r.seen[better]+r.seen[best]-1, r.kept[better]+r.kept[best]-1
	part := func(kept, seen int64, noun string) string {
		switch {
		case kept < seen:
			return fmt.Sprintf("%d of %d %ss (%d left out)", kept, seen, noun, seen-kept)
		case seen == 0:
			return "no " + noun
		case seen == 1:
			return "the one " + noun
		}
		return fmt.Sprintf("all %d %ss", seen, noun)
	}
	text := part(kept, seen, "improvement")
	if r.watcher.algorithm != "" {
		text += " and " + part(r.kept[neutral], r.seen[neutral], "neutral change")
	}
	return text
}

// Whole reports that the page that was written left no change out.
func (r *Recording) Whole() bool { return r.kept == r.seen }

// A level is the vertices at one depth of a tree, with their edges towards the root.
type level struct {
	Depth           string
	Vertices, Heavy int
	Cost            problem.Amount
}

// A branch is a child of the root, with the number of vertices below it.
type branch struct {
	Name  string
	Below int
}

// summarise describes a tree of any size in a few rows.
func summarise(in *problem.Instance, t problem.Tree) (levels []level, branches []branch) {
	const mostRows = 10
	depths, ok := t.Depths()
	if !ok {
		return nil, nil
	}
	below := map[int]int{}
	for v := 1; v < len(t); v++ {
		row := min(depths[v], mostRows) - 1
		for len(levels) <= row {
			levels = append(levels, level{Depth: fmt.Sprint(len(levels) + 1), Cost: in.Amount(0)})
		}
		if depths[v] > mostRows {
			levels[row].Depth = fmt.Sprint(mostRows, " or more")
		}
		levels[row].Vertices++
		levels[row].Cost.Units += in.Weight(v, t[v])
		if !in.Cheap(v, t[v]) {
			levels[row].Heavy++
		}
	}
	// From the deepest vertices up, each passes its count to its parent.
	order := make([]int, len(t))
	for v := range order {
		order[v] = v
	}
	slices.SortStableFunc(order, func(u, v int) int { return depths[v] - depths[u] })
	for _, v := range order {
		if depths[v] > 1 {
			below[t[v]] += below[v] + 1
		} else if below[v] > 0 {
			branches = append(branches, branch{shortened(in.Name(v)), below[v]})
		}
	}
	slices.SortStableFunc(branches, func(a, b branch) int { return b.Below - a.Below })
	return levels, branches[:min(len(branches), mostRows)]
}
