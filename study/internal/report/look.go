package report

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/study/internal/summary"
	"github.com/twohop/twohop/study/internal/words"
)

// maxPlottedFiles is how many instance files get plots unasked. Every family does.
const maxPlottedFiles = 12

// A Look says how to draw plots. The public study.Look describes it.
type Look struct {
	Plots                 []string
	Title, XLabel, YLabel *string
	Width, Height         float64
	Contenders            []string
	Legend                []string
}

// IsZero reports whether the look leaves every plot as usual.
func (l Look) IsZero() bool {
	return len(l.Plots)+len(l.Contenders)+len(l.Legend) == 0 && cmp.Or(l.Title, l.XLabel, l.YLabel) == nil && l.Width == 0 && l.Height == 0
}

func (l Look) covers(k kind, label string) bool {
	return len(l.Plots) == 0 || slices.Contains(l.Plots, k.name) || slices.Contains(l.Plots, k.fileName(label))
}

// renaming splits NAME=TEXT after the longest name that fits, since either part may
// hold an equals sign.
func renaming(entry string, contenders []summary.Contender) (name, text string) {
	for _, c := range contenders {
		if rest, ok := strings.CutPrefix(entry, c.Name+"="); ok && len(c.Name) > len(name) {
			name, text = c.Name, words.Printable(rest)
		}
	}
	return name, text
}

func (l Look) canvas(s *summary.Study) canvas {
	c := canvas{s.Target, slices.Clone(s.Contenders)}
	if len(l.Contenders) > 0 {
		place := func(c summary.Contender) int { return slices.Index(l.Contenders, c.Name) }
		c.contenders = slices.DeleteFunc(c.contenders, func(c summary.Contender) bool { return place(c) < 0 })
		slices.SortFunc(c.contenders, func(a, b summary.Contender) int { return place(a) - place(b) })
	}
	for _, entry := range l.Legend {
		name, text := renaming(entry, s.Contenders)
		if i := slices.IndexFunc(c.contenders, func(c summary.Contender) bool { return c.Name == name }); i >= 0 {
			c.contenders[i].Title = text
		}
	}
	return c
}

// figures returns one figure of every kind for each series that is plotted.
func (l Look) figures(s *summary.Study) (plotted [][]figure) {
	usual, changed, files := Look{}.canvas(s), l.canvas(s), 0
	for _, series := range s.Series {
		named := slices.ContainsFunc(kinds, func(k kind) bool { return slices.Contains(l.Plots, k.fileName(series.Label)) })
		if series.IsFile {
			if files++; files > maxPlottedFiles && !named {
				continue
			}
		}
		var figures []figure
		for _, k := range kinds {
			if l.covers(k, series.Label) {
				figures = append(figures, l.apply(changed.figure(k, series)))
			} else {
				figures = append(figures, usual.figure(k, series))
			}
		}
		plotted = append(plotted, figures)
	}
	return plotted
}

func (l Look) apply(f figure) figure {
	text := func(given *string, usual string) string { return words.Printable(*cmp.Or(given, &usual)) }
	f.Title, f.XLabel, f.YLabel = text(l.Title, f.Title), text(l.XLabel, f.XLabel), text(l.YLabel, f.YLabel)
	f.Width, f.Height = l.Width, l.Height
	return f
}

// Check refuses a name that the study lacks, and a size that a plot does not fit.
func (l Look) Check(s *summary.Study) error {
	contenders := words.Mapped(s.Contenders, func(c summary.Contender) string { return c.Name })
	for _, name := range l.Contenders {
		if !slices.Contains(contenders, name) {
			return suggest.Unknown("contender", name, contenders)
		}
	}
	for _, entry := range l.Legend {
		if name, _ := renaming(entry, s.Contenders); name == "" {
			name, _, _ = strings.Cut(entry, "=")
			if slices.Contains(contenders, name) {
				return fmt.Errorf("the legend's entry %q is not NAME=TEXT", entry)
			}
			return suggest.Unknown("contender", name, contenders)
		}
	}
	var plots []string
	for _, f := range slices.Concat(l.figures(s)...) {
		if len(f.Series) > 0 {
			if err := f.Check(); err != nil {
				return fmt.Errorf("plot %s: %w", f.name, err)
			}
			plots = append(plots, f.name)
		}
	}
	for _, name := range l.Plots {
		if !slices.ContainsFunc(plots, func(plot string) bool { return plot == name || strings.Split(plot, "-")[0] == name }) {
			return suggest.Unknown("plot", name, plots)
		}
	}
	if plots == nil {
		return errors.New("the study has no plot of these contenders yet")
	}
	return nil
}
