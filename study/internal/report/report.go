// Package report shows the summary of a study: as tables, as plots and as a page.
package report

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// maxPlottedFiles is how many instance files get plots. Every family does.
const maxPlottedFiles = 12

//go:embed report.html.tmpl
var reportTemplate string

// A page is what the template shows.
type page struct {
	summary.Summary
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

// Write writes the plots and the page into the folder.
func Write(dir folder.Dir, s *summary.Study) error {
	p := page{
		Summary: s.Summary, Budget: words.Exactly(s.Budget), Commands: s.Commands, Warnings: warnings(s.Summary), Notes: s.Notes,
		Algorithms: strings.Join(s.Contenders, "; "), Sizes: words.Joined(s.Sizes, strconv.Itoa, ", "),
		Versions: strings.Join(s.Versions, ", "), Roots: rootsAndWeights(s.Summary),
		CellTable: cellTable(s.Summary), GrowthTable: growthTable(s.Summary), PairTable: comparisonTable(s.Summary), Gaps: gapTable(s.Summary),
	}
	var names []string
	files := 0
	for _, series := range s.Series {
		if names = append(names, series.Name); series.IsFile {
			if files++; files > maxPlottedFiles {
				p.Unplotted++
				continue
			}
		}
		plotted := section{Name: series.Name}
		for _, fig := range figures(series, s.Target) {
			drawn, err := draw(dir, fig)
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
	t, err := template.New(folder.Report).Funcs(template.FuncMap{"split": strings.Split}).Parse(reportTemplate)
	if err != nil {
		return err
	}
	return atomicfile.Write(dir.Path(folder.Report), func(w io.Writer) error { return t.Execute(w, p) })
}

// warnings are what a reader must know before looking at the plots.
func warnings(s summary.Summary) (lines []string) {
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

func draw(dir folder.Dir, fig figure) (image, error) {
	name := path.Join(folder.Plots, fig.name)
	svg, errSVG := fig.SVG()
	pdf, errPDF := fig.PDF()
	if err := cmp.Or(errSVG, errPDF); err != nil {
		return image{}, err
	}
	source := template.URL("data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString(svg))
	return image{fig.Title, fig.caption, name, source}, cmp.Or(dir.Update(name+".svg", svg), dir.Update(name+".pdf", pdf))
}
