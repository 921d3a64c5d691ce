package props

import (
	_ "embed"
	"html/template"
	"io"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"github.com/twohop/twohop/internal/support/version"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/props/internal/check"
	"github.com/twohop/twohop/props/internal/draw"
)

//go:embed page.html
var pageSource string

// drawnN is the greatest n at which a drawing can still be read.
const drawnN = 40

type pageExample struct {
	Example
	Command  string
	Pictures []pagePicture
	// Weights is the matrix of an instance that is not two-valued, with the names first.
	Weights [][]string
}

type pagePicture struct {
	Caption string
	draw.Picture
}

// WriteHTML writes the report as one page that needs no other file: the verdicts,
// and a drawing of each counterexample and each tight case.
func (r Report) WriteHTML(w io.Writer) error {
	page, err := template.New("page").Funcs(template.FuncMap{
		"grouped":    func(n int64) string { return message.NewPrinter(language.English).Sprint(n) },
		"surprising": r.surprising,
		"example":    examplePage,
		"instance":   check.Describe,
		"version":    version.String,
	}).Parse(pageSource)
	if err != nil {
		return err
	}
	return page.Execute(w, r)
}

func examplePage(claim Claim, e Example) pageExample {
	page, in := pageExample{Example: e}, e.Case.Instance
	if in.N() > drawnN {
		return page
	}
	if _, err := Lookup(claim.ID); err == nil { // the command knows no other claims
		page.Command = e.Command(claim.ID)
	}
	if claim.Kind != Shapes && !in.TwoValued() {
		page.Weights = weightTable(in)
	} else if claim.Kind != Shapes {
		page.Pictures = []pagePicture{{"the instance's cheap edges", draw.Instance(in)}}
	}
	for _, f := range e.Drawings() {
		page.Pictures = append(page.Pictures, pagePicture{f.Caption, draw.Point(in, f.Edges, f.Marked)})
	}
	return page
}

func weightTable(in *problem.Instance) [][]string {
	rows := make([][]string, in.N()+2)
	rows[0] = []string{""}
	for u := range in.N() + 1 {
		rows[0], rows[u+1] = append(rows[0], in.Name(u)), []string{in.Name(u)}
		for v := range in.N() + 1 {
			if rows[u+1] = append(rows[u+1], ""); u != v {
				rows[u+1][v+1] = check.WeightText(in, u, v)
			}
		}
	}
	return rows
}
