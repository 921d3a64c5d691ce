package study

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/solver"
)

// maxPlottedFiles is how many instance files get plots. Every family does.
const maxPlottedFiles = 12

//go:embed report.html.tmpl
var reportTemplate string

// report reads the study and writes everything that is made from it. Under the
// lock, the last process to finish is also the last to write.
func (f folder) report() (r *Results, err error) {
	err = f.locked(func() error {
		if r, err = Open(string(f)); err != nil {
			return err
		}
		var writers errgroup.Group
		writers.Go(func() error { return atomicfile.Write(f.path(runsFile), r.writeRuns) })
		writers.Go(func() error { return atomicfile.Write(f.path(improvementsFile), r.writeImprovements) })
		writers.Go(func() error { return atomicfile.Write(f.path(summaryFile), r.Summary().WriteJSON) })
		writers.Go(func() error { return r.writePage(f) })
		if err := writers.Wait(); err != nil {
			return runsKept(err)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return r, nil
}

// A page is what the template shows.
type page struct {
	Summary
	Names, Algorithms, Sizes, Roots, Budget, Versions string
	Commands, Warnings, Notes                         []string
	Sections                                          []section
	Unplotted                                         int
	CellTable, GrowthTable, PairTable, Gaps           table
}

type section struct {
	Name   string
	Images []image
}

type image struct {
	Title, Caption, Path string
	// Source holds the whole SVG, so that the page is one file.
	Source template.URL
}

func (r *Results) writePage(f folder) error {
	s := r.Summary()
	p := page{
		Summary: s, Budget: exactly(s.Budget), Commands: r.manifest.commands(), Warnings: s.warnings(), Notes: r.notes,
		Versions:  cmp.Or(strings.Join(slices.Sorted(slices.Values(r.versions)), ", "), r.manifest.Version),
		CellTable: s.cellTable(), GrowthTable: s.growthTable(), PairTable: s.comparisonTable(), Gaps: s.gapTable(),
	}
	p.Algorithms, p.Sizes = r.extent()
	p.Roots = s.rootsAndWeights()
	var names []string
	files := 0
	for _, series := range groups(r.cells, byName) {
		names = append(names, series[0].subject.Name)
		if series[0].subject.isFile() {
			if files++; files > maxPlottedFiles {
				p.Unplotted++
				continue
			}
		}
		plotted := section{Name: series[0].subject.Name}
		for _, fig := range r.figures(series) {
			drawn, err := f.draw(fig)
			if err != nil {
				return err
			}
			plotted.Images = append(plotted.Images, drawn)
		}
		p.Sections = append(p.Sections, plotted)
	}
	if p.Names = strings.Join(names, ", "); len(names) > 4 {
		p.Names = strings.Join(names[:3], ", ") + " and " + strconv.Itoa(len(names)-3) + " more"
	}
	t, err := template.New(reportFile).Funcs(template.FuncMap{"split": strings.Split}).Parse(reportTemplate)
	if err != nil {
		return err
	}
	return atomicfile.Write(f.path(reportFile), func(w io.Writer) error { return t.Execute(w, p) })
}

// extent says which algorithms the study has, by both their names, and which n.
func (r *Results) extent() (algorithms, sizes string) {
	var all []solver.Algorithm
	var ns []int
	for _, c := range r.cells {
		all, ns = append(all, c.algorithm), append(ns, c.subject.N)
	}
	slices.Sort(ns)
	both := func(a solver.Algorithm) string { return string(a) + ": " + a.Title() }
	return joined(inPaperOrder(all), both, "; "), joined(slices.Compact(ns), strconv.Itoa, ", ")
}

// warnings are what a reader must know before looking at the plots.
func (s Summary) warnings() (lines []string) {
	var reached, trivial int
	for _, c := range s.Cells {
		if reached += c.Reached; c.Trivial {
			trivial++
		}
	}
	if s.Runs > 0 && reached == 0 {
		lines = append(lines, "No run met the target within the budget, so there is no time to estimate. Raise the budget, in a new folder.")
	}
	if trivial > 0 {
		lines = append(lines, fmt.Sprintf("In %d of %d cells, starred in the tables, the first feasible tree mostly met the target already. "+
			"Their times are those to a feasible tree, and say nothing about the target %s.", trivial, len(s.Cells), s.Target))
	}
	return lines
}

func (f folder) draw(fig figure) (image, error) {
	name := path.Join(plotsDir, fig.name)
	svg, errSVG := fig.SVG()
	pdf, errPDF := fig.PDF()
	if err := cmp.Or(errSVG, errPDF); err != nil {
		return image{}, err
	}
	source := template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg))
	return image{fig.Title, fig.caption, name, source}, cmp.Or(f.update(name+".svg", svg), f.update(name+".pdf", pdf))
}
