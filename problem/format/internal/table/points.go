package table

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// Points is the layout of a table that has a point in each row.
type Points struct {
	// Name and Mark are columns, or negative if there is none.
	Name, Mark int
	// Coordinates are the columns of x, y and perhaps z, or of latitude and longitude.
	Coordinates []int
	OnEarth     bool
	// Width is the number of columns.
	Width int
	// Reading says in words how the columns are taken.
	Reading string
}

var (
	earthAxes = [][]string{{"lat", "latitude", "breite", "breitengrad"}, {"lon", "long", "lng", "longitude", "länge", "längengrad"}}
	planeAxes = [][]string{{"x", "easting", "east"}, {"y", "northing", "north"}, {"z"}}
	// axisWords may stand before or after the name of an axis.
	axisWords = regexp.MustCompile(`^(coord|pos|point|stop|decimal|geo|gps)|(coordinates?|coords?|pos|deg|degrees|km|m)$`)
)

// axes finds the columns of a header that hold coordinates.
func axes(header *Row) (columns []int, onEarth bool) {
	for i, names := range [][][]string{earthAxes, planeAxes} {
		columns = nil
		for _, axis := range names {
			k := slices.IndexFunc(header.Cells, func(cell []byte) bool {
				name, _, _ := strings.Cut(string(cell), "(")
				return len(name) < 30 && slices.Contains(axis, axisWords.ReplaceAllString(listing.Fold(name), ""))
			})
			if k < 0 {
				break
			}
			columns = append(columns, k)
		}
		if len(columns) >= 2 {
			return columns, i == 0
		}
	}
	return nil, false
}

// Points reports whether a header shows the table to be one of named points, and if
// so consumes its title and header. With sure set it needs no names and no header.
func (s *Scanner) Points(sure bool) (Points, bool) {
	for title := range min(len(s.sample)-1, longestTitle) {
		if all(s.sample[title].Cells[1:], isValue) {
			continue
		}
		header, below := s.sample[title].clone(), s.sample[title+1:]
		if _, _, ends := plainEnds(&header); ends && !sure && s.fits(&header, below) {
			break
		}
		// R's write.table has no heading for the names of the rows.
		if header.isQuoted(0) && below[0].isQuoted(0) && below[0].written == header.written+1 {
			header.Cells = slices.Insert(header.Cells, 0, nil)
		}
		p := Points{Mark: slices.Index(foldAll(&header), MarkColumn), Width: len(header.Cells)}
		p.Coordinates, p.OnEarth = axes(&header)
		// Degrees may be written as no number is, which the reader must then say.
		degrees := p.OnEarth && slices.ContainsFunc(column(below, p.Coordinates[0]), func(cell []byte) bool { return bytes.ContainsAny(cell, "0123456789") })
		if p.Coordinates == nil || !degrees && (!mostlyNumbers(below, p.Coordinates[0]) || !mostlyNumbers(below, p.Coordinates[1])) {
			continue
		}
		p.Name = nameColumn(&header, below, p.Coordinates)
		if _, _, akin := likelyEnds(&header); !sure && (p.Name == none || akin != nil || s.isMatrixBelow(&header, below, p.Coordinates)) {
			break
		}
		p.Reading = "with the distances in the plane by the columns"
		if p.OnEarth {
			p.Reading = "with the kilometres on the great circle by the columns"
		}
		for _, k := range p.Coordinates {
			p.Reading += " " + text.Quote(header.Cells[k])
		}
		if p.Name == none {
			p.Reading += ", and numbered from 1"
		} else {
			p.Reading += ", and named by the column " + text.Quote(header.Cells[p.Name])
		}
		s.skipTitle(title)
		s.Next()
		return p, true
	}
	if !sure {
		return Points{}, false
	}
	return s.barePoints()
}

// isMatrixBelow reports whether x and y are vertices, which head the columns of a matrix.
func (s *Scanner) isMatrixBelow(header *Row, below []Row, coordinates []int) bool {
	labels := column(below, 0)
	if contains(labels, header.Cells[coordinates[0]]) && contains(labels, header.Cells[coordinates[1]]) && len(below) < len(header.Cells) {
		return true
	}
	for label := range 2 {
		b := s.block(below, Matrix{Order: len(header.Cells) - label, Labelled: label > 0})
		if b.numeric && b.square && b.zeroDiagonal && b.symmetric && b.order > len(coordinates) {
			return true
		}
	}
	return false
}

// nameColumn prefers a column that is called so, then one of different words, then
// one of different numbers. Numbers with no heading only count the rows.
func nameColumn(header *Row, below []Row, coordinates []int) int {
	best, bestRank := none, 0
	for k, name := range foldAll(header) {
		cells, rank := column(below, k), 0
		switch numbers := mostlyNumbers(below, k); {
		case slices.Contains(coordinates, k) || len(cells) == 0 || name == MarkColumn || listing.WeightRank(name) > 0:
		case name == "name" || name == "label":
			rank = 5
		case !numbers && distinct(cells):
			rank = 4
		case numbers && name != "" && !strings.HasPrefix(name, "unnamed") && distinct(cells) && (k < coordinates[0] || stem(name) == ""):
			rank = 2
		case !numbers && k == 0:
			rank = 1
		}
		if rank > 0 && k == 0 && !listing.IsIndexName(name) {
			rank = max(rank, 3)
		}
		if rank > bestRank {
			best, bestRank = k, rank
		}
	}
	return best
}

// barePoints takes rows with no header as "x y", "name x y" or "name x y z".
func (s *Scanner) barePoints() (Points, bool) {
	title := slices.IndexFunc(s.sample, func(r Row) bool { return len(r.Cells) > 1 && all(r.Cells[1:], text.IsNumber) })
	if title < 0 || title > longestTitle || len(s.sample[title].Cells) > 4 {
		return Points{}, false
	}
	s.skipTitle(title)
	p := Points{Mark: none, Width: len(s.sample[0].Cells), Coordinates: []int{1, 2, 3}}
	if p.Width == 2 || slices.ContainsFunc(column(s.sample, 0), isFraction) {
		p.Name, p.Coordinates = none, []int{0, 1, 2}[:min(p.Width, 3)]
		p.Width, p.Reading = len(p.Coordinates), "numbered from 1"
	} else {
		p.Coordinates, p.Reading = p.Coordinates[:p.Width-1], "named by the first column"
	}
	p.Reading += `, with the distances in the plane; for places on the Earth, add a header with "lat" and "lon"`
	return p, true
}
