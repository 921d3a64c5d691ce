package table

import (
	"cmp"
	"slices"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Where another layout fits the rows too, the user gets a note.

// doubtEnds names the columns u and v of the header, if others could be the ends.
func (l *List) doubtEnds(u, v, shift int) {
	const widest = 16
	var rivals []int
	for k, name := range foldAll(l.header) {
		if k < widest && !listing.IsIndexName(name) && listing.WeightRank(name) == 0 {
			rivals = append(rivals, k)
		}
	}
	if len(rivals) <= 2 || l.Marked {
		return
	}
	// In most graphs some vertex stands at both ends.
	overlap := func(a, b int) bool {
		others := column(l.sample, b+shift)
		return a != b && slices.ContainsFunc(column(l.sample, a+shift), func(cell []byte) bool { return contains(others, cell) })
	}
	a, b, akin := likelyEnds(l.header)
	named := akin != nil && min(a, b) < min(u, v) && !slices.Contains([]int{a, b}, u)
	guessed := l.guessed != nil && max(u, v) > rivals[1]
	if named || guessed || !overlap(u, v) && slices.ContainsFunc(rivals, func(k int) bool {
		return k != u && k != v && slices.ContainsFunc(rivals, func(other int) bool { return overlap(k, other) })
	}) {
		l.src.NoteAt(l.header.Line, `the columns %s and %s are taken as the ends of the edges; if others are, call those "source" and "target" and rename these`,
			text.Quote(l.header.Cells[u]), text.Quote(l.header.Cells[v]))
	}
}

// doubtFirstColumn looks for row numbers in a list with no header. They show in
// that the third column has more values than weights do.
func (l *List) doubtFirstColumn(thirds [][]byte) {
	firsts := column(l.sample, l.u)
	if kinds(thirds) > 2 && len(firsts) > 4 && all(thirds, text.IsNumber) && (isSequence(firsts, 0) || isSequence(firsts, 1)) {
		l.src.NoteAt(l.sample[0].Line, `the first column counts up, and is read as a vertex; if it numbers the rows, add a header that calls the columns "id", "source" and "target"`)
	}
}

// doubtPoints is for sheets with semicolons, which come from where 1.200 is 1200.
func (s *Scanner) doubtPoints() {
	var doubted *Row
	for i := 0; i < len(s.sample) && s.separator == ';'; i++ {
		for _, cell := range s.sample[i].Cells {
			if text.MayBeThousands(cell) {
				doubted = cmp.Or(doubted, &s.sample[i])
			} else if isFraction(cell) {
				return
			}
		}
	}
	if doubted != nil {
		s.src.NoteAt(doubted.Line, "the point in %s is taken as a decimal point; if it is for thousands, write the numbers without it", doubted)
	}
}
