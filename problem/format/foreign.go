package format

import (
	"bytes"
	"maps"
	"regexp"
	"slices"

	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// saveAs is the advice for every format that is not read.
const saveAs = "save the graph as GraphML, or as a CSV file with the columns source and target"

// foreignFormats are the first lines of formats that are not read, and would make
// nonsense if they were taken for a table.
var foreignFormats = map[string]*regexp.Regexp{
	"JSON":       regexp.MustCompile(`^[{[]\s*($|["{[\]}]|-?[0-9.]+\s*,)`),
	"Pajek's":    regexp.MustCompile(`^\*(vertices|network)\b`),
	"LEDA's":     regexp.MustCompile(`^leda\.graph`),
	"UCINET's":   regexp.MustCompile(`^dl[ ,]+n[rc]?\s*=?\s*[0-9]`),
	"GDF":        regexp.MustCompile(`^nodedef>`),
	"Tulip's":    regexp.MustCompile(`^\(tlp\b`),
	"SteinLib's": regexp.MustCompile(`^33d32945`),
	"LP":         regexp.MustCompile(`^\\ `),
}

func (r *reader) refuseForeign() {
	for line := range r.Head() {
		if len(text.Words(nil, line)) == 7 && bytes.HasPrefix(line, []byte("# GMT ")) {
			r.Fail(0, "this is how networkx begins an adjacency list, which is not read; write the graph with write_edgelist")
		}
		if line[0] != '%' && line[0] != '#' {
			break
		}
	}
	line := r.First("%#")
	if line = line[:min(len(line), 100)]; bytes.HasPrefix(line, []byte("version https://git-lfs")) {
		r.Fail(0, "this is a Git LFS pointer; fetch the file itself with git lfs pull")
	}
	for name, start := range foreignFormats {
		if start.Match(bytes.ToLower(line)) {
			r.Fail(0, "the format seems to be %s, which is not read; %s", name, saveAs)
		}
	}
	switch likely, sure := isLGL(r); {
	case r.hasExtension(".sif"):
		r.Fail(0, "the format is SIF, which is not read; %s", saveAs)
	case isTGF(r):
		r.Fail(0, "the format seems to be TGF, which is not read; %s; if the line with # is a comment, pass --input-format edgelist", saveAs)
	case sure:
		r.Fail(0, "the format is LGL, which is not read; %s", saveAs)
	case likely:
		r.Fail(0, "the format seems to be LGL, which is not read; %s; if the lines with # are comments, pass --input-format edgelist", saveAs)
	}
}

// isTGF looks for lines "ID LABEL", then a line "#", then edges between those ids.
// Unlike the second end of an edge, no label is the id of another line.
func isTGF(r *reader) bool {
	labels, edges := map[string]string{}, -1
	for line := range r.Head() {
		w := append(text.Words(nil, line), nil)
		_, known := labels[string(w[0])]
		switch {
		case edges < 0 && len(w) == 2 && string(w[0]) == "#":
			edges = 0
		case edges < 0 && !known && line[0] != '#':
			labels[string(w[0])] = string(w[1])
		default:
			if _, both := labels[string(w[1])]; edges < 0 || !known || !both {
				return false
			}
			edges++
		}
	}
	for id, label := range labels {
		if _, known := labels[label]; known && label != id {
			return false
		}
	}
	// A list may name its vertices first, one on a line.
	return edges > 0 && slices.ContainsFunc(slices.Collect(maps.Values(labels)), func(label string) bool { return label != "" })
}

// isLGL looks for lines "# NAME", each above the lines "NEIGHBOUR [WEIGHT]" of that
// vertex. Unlike comments above edges, these names come again as neighbours, and
// the second column is no vertex.
func isLGL(r *reader) (likely, sure bool) {
	const enough = 1000
	headings, neighbours, group := map[string]bool{}, map[string]bool{}, map[string]bool{}
	rows, groups, words := 0, 0, true
	for line := range r.Head() {
		name, isHeading := bytes.CutPrefix(line, []byte("#"))
		w := text.Words(nil, name)
		switch {
		case isHeading && len(w) == 1:
			if len(group) > 1 || groups == 0 {
				groups++
			}
			headings[string(w[0])], group = true, map[string]bool{string(w[0]): true}
			continue
		case isHeading && rows == 0:
			continue
		case isHeading, groups == 0, len(w) > 2, len(w) == 2 && !text.IsNumber(w[1]), group[string(w[0])], bytes.ContainsAny(w[0], ",;|"):
			return false, false
		}
		neighbours[string(w[0])], group[string(w[0])] = true, true
		words = words && !text.IsNumber(w[0]) && !listing.IsRootName(string(w[0]))
		if rows++; rows == enough {
			break
		}
	}
	for name := range headings {
		likely = likely || groups > 1 && neighbours[name]
	}
	return likely || rows > 1 && words, rows > 0 && r.hasExtension(".lgl") || likely && words
}
