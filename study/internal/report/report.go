// Package report shows the summary of a study: as tables, as plots and as a page.
package report

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/study/internal/folder"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

//go:embed report.html.tmpl
var reportTemplate string

// A page is what the template shows.
type page struct {
	*summary.Study
	Names, Ns, Roots                        string
	Warnings                                []string
	Sections                                []section
	Unplotted                               int
	CellTable, GrowthTable, PairTable, Gaps table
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
func Write(dir folder.Dir, s *summary.Study, look Look) error {
	p := page{
		Study: s, Warnings: warnings(s.Summary), Ns: words.Joined(s.Sizes, strconv.Itoa, ", "), Roots: rootsAndWeights(s.Summary),
		CellTable: cellTable(s.Summary), GrowthTable: growthTable(s.Summary), PairTable: comparisonTable(s.Summary), Gaps: gapTable(s.Summary),
	}
	outdated := map[string]bool{}
	for _, label := range s.Labels {
		for _, k := range kinds {
			outdated[k.fileName(label)] = true
		}
	}
	for _, figures := range look.figures(s) {
		drawn := section{Name: figures[0].instance}
		for _, f := range slices.DeleteFunc(figures, func(f figure) bool { return len(f.Series) == 0 }) {
			one, err := draw(dir, f)
			if err != nil {
				return err
			}
			drawn.Images, outdated[f.name] = append(drawn.Images, one), false
		}
		p.Sections = append(p.Sections, drawn)
	}
	p.Unplotted = len(s.Series) - len(p.Sections)
	if err := erase(dir, outdated); err != nil {
		return err
	}
	names := words.Mapped(s.Series, func(series summary.Series) string { return series.Name })
	if p.Names = strings.Join(names, ", "); len(names) > 4 {
		p.Names = strings.Join(names[:3], ", ") + " and " + strconv.Itoa(len(names)-3) + " more"
	}
	t, err := template.New(folder.Report).Funcs(template.FuncMap{"split": strings.Split, "join": strings.Join}).Parse(reportTemplate)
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
		lines = append(lines, "No run met the target within the budget, so there is no time to estimate. Repeat the command with a greater --budget.")
	}
	if trivial > 0 && toFeasible(s) {
		lines = append(lines, fmt.Sprintf("%d of %d cells are starred in the tables. %s", trivial, len(s.Cells), feasibleStart))
	} else if trivial > 0 {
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
	return image{fig.Title, fig.caption, name, source}, cmp.Or(dir.Update(name+".svg", svg), dir.Update(name+".pdf", pdf), dir.Update(name+".csv", fig.csv()))
}

// erase removes plots of an earlier report, which would show other runs than the study's.
func erase(dir folder.Dir, names map[string]bool) error {
	files, _ := os.ReadDir(dir.Path(folder.Plots)) // there may be none
	for _, file := range files {
		if name, extension, _ := strings.Cut(file.Name(), "."); names[name] && slices.Contains([]string{"svg", "pdf", "csv"}, extension) {
			if err := os.Remove(dir.Path(path.Join(folder.Plots, file.Name()))); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return err
			}
		}
	}
	return nil
}
