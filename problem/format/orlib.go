package format

import (
	"bytes"
	"strconv"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// OR-Library's instances of the capacitated spanning tree problem
// are the standard ones for hop-constrained trees too. A line "N CAPACITY" is
// followed by a full matrix of order N+1, in columns four wide that may touch. A row
// may take several lines. The root is the last vertex.

// ORLibrary is the format of OR-Library's matrices.
const ORLibrary Format = "orlib"

// orlibEntries appends the numbers of a line. It reports false if it has other words.
func orlibEntries(entries []int, line []byte) ([]int, bool) {
	const width = 4
	for word := range bytes.FieldsSeq(line) {
		// Numbers stand to the right, so all that touch the one before are four wide.
		for n := (len(word)-1)%width + 1; len(word) > 0; word, n = word[n:], width {
			x, ok := text.Count(word[:n])
			if entries = append(entries, x); !ok {
				return entries, false
			}
		}
	}
	return entries, true
}

// isORLibrary wants a row of N+1 numbers that begins with the library's large one for
// the diagonal, or else three rows with one number there, and no columns that touch.
func isORLibrary(r *reader) bool {
	const widestList, enough = 3, 3
	order, rows, diagonal := 0, 0, -1
	var row []int
	for line := range r.Head() {
		if line[0] == '#' {
			continue
		}
		if order == 0 {
			sizes := text.Counts(text.Words(nil, line))
			if len(sizes) != 2 || sizes[0] < 2 || sizes[0] >= table.MaxColumns {
				return false
			}
			order = sizes[0] + 1
			continue
		}
		begun := len(row)
		var ok bool
		if row, ok = orlibEntries(row, line); diagonal < 0 {
			diagonal = row[0]
		}
		large := diagonal == 1000 || diagonal == 9999
		switch {
		case !ok || len(row) > order || len(row) <= widestList && (len(row) < order || !large):
			return false
		case !large && len(row)-begun != len(bytes.Fields(line)):
			return false
		case len(row) < order:
		case row[rows] != diagonal:
			return false
		case rows+1 == enough || large && order > widestList:
			return true
		default:
			rows, row = rows+1, row[:0]
		}
	}
	return false
}

func readORLibrary(r *reader) {
	g := r.newGraph()
	order, i := 0, 1
	var row []int
	for line := range r.Lines() {
		var ok bool
		switch {
		case line[0] == '#':
		case order == 0:
			if sizes := text.Counts(text.Words(nil, line)); len(sizes) == 2 {
				order = sizes[0] + 1
			} else {
				r.FailHere("want the number of vertices besides the root, and a capacity")
			}
			g.CheckSize(r.Line(), int64(order), int64(order)*int64(order-1))
			r.expectMatrix(order)
			g.Range(1, order)
		case i > order && len(text.Words(nil, line)) == 1:
			// Some files end with the cost of a tree.
		case i > order:
			r.FailHere("more rows than the %d that the first line calls for", order)
		default:
			begun := len(row)
			if row, ok = orlibEntries(row, line); !ok {
				r.FailHere("%s is not whole numbers from 0 up, in columns four wide", text.Quote(line))
			} else if len(row) > order {
				r.FailHere("row %d has more than the %d entries that the first line calls for", i, order)
			}
			for j := begun + 1; j <= len(row); j++ {
				if i != j {
					g.Add(r.Line(), listing.Vertex(i), listing.Vertex(j), float64(row[j-1]))
				}
			}
			if len(row) == order {
				i, row = i+1, row[:0]
			}
		}
	}
	if i <= order {
		r.CutOff("row %d has %d of its %d entries", i, len(row), order)
	}
	g.Root = strconv.Itoa(order)
	r.emit(g)
}
