package format

import (
	"bufio"
	"bytes"
	"slices"

	"github.com/twohop/twohop/internal/support/csvtext"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// The headers of the CSV files that this package writes begin so.
const (
	csvHeader    = "source,target"
	pointsHeader = "name,"
)

// hasCSVHeader knows the CSV files that this package writes, whatever their names
// may look like. Other tables are what is left when no format is detected.
func hasCSVHeader(r *reader) bool {
	line, _ := r.Peek(0)
	return bytes.HasPrefix(line, []byte(csvHeader)) ||
		bytes.HasPrefix(line, []byte(pointsHeader)) && bytes.HasSuffix(bytes.TrimSpace(line), []byte(","+table.MarkColumn))
}

func readCSV(r *reader) { r.table(table.NewScanner(r.Source, true)) }

// writeCSV writes no comment, which a spreadsheet or pandas would take for a row.
// The mark, where the instance needs one, has a column of its own.
func writeCSV(w *bufio.Writer, in *problem.Instance) error {
	names, err := spellAll(in, func(name string) (string, error) { return quoteName(csvtext.Escape(name)) })
	if err != nil {
		return err
	}
	if in.Places() != nil {
		writePoints(w, in, names)
		return nil
	}
	l := listOf(in)
	noWeight, end, firstEnd := "", "\n", "\n"
	put(w, csvHeader)
	if !in.TwoValued() {
		noWeight = ","
		put(w, ",weight")
	}
	if needsMark(in) {
		end, firstEnd = ",\n", ","+doubleQuote(l.mark)+"\n"
		put(w, ",", table.MarkColumn)
	}
	put(w, "\n")
	row := func(u, v, weight string) {
		put(w, u, ",", v, weight, firstEnd)
		firstEnd = end
	}
	for e, weight := range l.edges(",", "") {
		row(names[e.U], names[e.V], weight)
	}
	for v, name := range names {
		if !l.joined[v] {
			row(name, "", noWeight)
		}
	}
	return nil
}

// needsMark reports whether a bare list of the instance's edges would be read as
// another instance.
func needsMark(in *problem.Instance) bool {
	names, _ := spellAll(in, func(name string) (string, error) { return name, nil })
	root, err := listing.DefaultRoot(names)
	return err != nil || root != problem.Root || in.Alpha() != problem.DefaultAlpha || !in.Classic() ||
		slices.ContainsFunc(names, func(name string) bool {
			_, respelt := listing.Respelt(name)
			return respelt || text.Composed(name) != name || table.MentionsTotal([]byte(name))
		})
}
