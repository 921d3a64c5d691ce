// Package format reads instances and trees from the files that people keep
// graphs in, and writes them.
//
// A file lists the cheap edges, and every other pair is heavy; or it gives weights
// or coordinates. Its format and gzip are told by its content. The root is vertex 0,
// and the other vertices are numbered in the natural order of their names, so the
// order of a file's rows does not matter. Whatever had to be assumed or dropped is
// told through [Options.Note]. docs/formats.md gives the rules for each format.
package format

import (
	"bufio"
	"slices"
	"strings"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
)

// A Format is a kind of file, by the name that the command line gives it.
type Format string

// The formats. [Readable] and [Writable] say which way each goes.
const (
	PACE         Format = "pace" // and DIMACS
	EdgeList     Format = "edgelist"
	CSV          Format = "csv" // and TSV; a list of edges or a matrix
	Matrix       Format = "matrix"
	MatrixMarket Format = "mtx"
	TSPLIB       Format = "tsplib"
	Graph6       Format = "graph6" // and sparse6 and digraph6
	DOT          Format = "dot"
	GraphML      Format = "graphml"
	GML          Format = "gml"
	LP           Format = "lp"
)

// A codec is what the package knows of one format.
type codec struct {
	format Format
	// aliases are further names for reading; a file is written in the format itself.
	aliases []string
	// detect looks at the first lines, and consumes none.
	detect func(*reader) bool
	read   func(*reader)
	// write leaves errors of writing to the bufio.Writer, which keeps the first.
	write func(*bufio.Writer, *problem.Instance) error
	// loss says what an instance loses when it is written, or "" if nothing.
	loss func(*problem.Instance) string
	// several says that a file may be given one instance after another.
	several bool
}

// codecs lists every format, in the order in which they are tried on a file. A
// file that none of them detects is read as a table.
var codecs = []codec{
	{format: EdgeList, detect: isMarkedList, read: readEdgeList, write: writeEdgeList, loss: listLoss},
	{format: CSV, aliases: []string{"tsv"}, detect: hasCSVHeader, read: readCSV, write: writeCSV},
	{format: Graph6, aliases: []string{"sparse6", "digraph6", "g6", "s6"}, detect: isGraph6, read: readGraph6, write: writeGraph6, loss: graph6Loss, several: true},
	{format: MatrixMarket, aliases: []string{"matrixmarket", "matrix-market"}, detect: isMatrixMarket, read: readMatrixMarket},
	{format: GraphML, detect: isXML, read: readGraphML},
	{format: DOT, aliases: []string{"gv"}, detect: isDOT, read: readDOT, write: writeDOT, loss: listLoss},
	{format: GML, detect: isGML, read: readGML},
	{format: TSPLIB, aliases: []string{"tsp", "hcp"}, detect: isTSPLIB, read: readTSPLIB},
	{format: PACE, aliases: []string{"dimacs", "gr"}, detect: isPACE, read: readPACE, write: writePACE, loss: listLoss},
	{format: ORLibrary, aliases: []string{"or-library"}, detect: isORLibrary, read: readORLibrary},
	{format: METIS, aliases: []string{"chaco"}, detect: isMETIS, read: readMETIS},
	{format: Points, read: readPoints},
	{format: Matrix, read: readMatrix},
	{format: LP, write: writeLP},
}

// Readable returns the names of the formats that can be read.
func Readable() []string { return formatNames(codec.canRead) }

// Writable returns the names of the formats that can be written.
func Writable() []string { return formatNames(codec.canWrite) }

func (c codec) canRead() bool  { return c.read != nil }
func (c codec) canWrite() bool { return c.write != nil }

func formatNames(able func(codec) bool) []string {
	var names []string
	for _, c := range codecs {
		if able(c) {
			names = append(names, string(c.format))
		}
	}
	slices.Sort(names)
	return names
}

func lookup(f Format, direction string, able func(codec) bool) (codec, error) {
	for _, c := range codecs {
		name := strings.ToLower(string(f))
		if able(c) && (name == string(c.format) || direction == "input" && slices.Contains(c.aliases, name)) {
			return c, nil
		}
	}
	return codec{}, suggest.Unknown(direction+" format", string(f), formatNames(able))
}
