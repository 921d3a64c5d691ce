package fuzz

import (
	"bytes"
	"compress/gzip"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"

	"github.com/twohop/twohop/internal/selftest/byname"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// An outcome is all that comes of reading a file.
type outcome struct {
	Instances []byname.Graph
	Notes     []string
	Error     string
}

// mostCompared is for a large count that got past shrink, as one in UTF-16 does. To
// compare millions of vertices would look like a hang.
const mostCompared = 10_000

func readOutcome(r io.Reader, o format.Options) (out outcome, instances []*problem.Instance) {
	o.Note = func(note string) { out.Notes = append(out.Notes, note) }
	for in, err := range format.ReadAll(r, "f", o) {
		if err != nil {
			out.Error = err.Error()
			continue
		}
		if in.N() > mostCompared || !in.TwoValued() && in.M() > mostCompared {
			out.Instances = append(out.Instances, byname.Graph{Root: in.Name(problem.Root), Alpha: in.Alpha()})
			continue
		}
		instances, out.Instances = append(instances, in), append(out.Instances, byname.Of(in))
	}
	return out, instances
}

// manyVertices finds a few bytes that may announce thousands of isolated vertices:
// a long number, or the long count of sparse6.
var manyVertices = regexp.MustCompile(`(?i)((\bp[^\n\r]*|dimension\W*|matrixmarket(?s:.*)\s|^\W*|bip(?s:.*)\s)\d{4,7}\b|:~)`)

// shrink changes such a count, which is legal but takes seconds, so that every
// input is still read and checked. Larger counts stay: they must be refused.
func shrink(data []byte) []byte {
	for manyVertices.Match(data) {
		data = manyVertices.ReplaceAllFunc(data, func(found []byte) []byte { return found[:len(found)-1] })
	}
	return data
}

var readOptions = []format.Options{
	{}, {NewRoot: true}, {NewRoot: true, Unweighted: true}, {NewRoot: true, CheapUpTo: new(2.5)},
	{Missing: "path"}, {Missing: "never", Hops: 3}, {NewRoot: true, Missing: "0.5", Encoding: "shift_jis"},
}

// fuzzReader demands of every byte string, under any of the options, that
//   - it gives an instance or an error, and each message is one line that names the file;
//   - it gives the same when it arrives a byte at a time;
//   - each instance is written in every format that has names, and read back as it was.
func fuzzReader(f *testing.F, kind format.Format, seeds ...string) {
	for _, seed := range seeds {
		if out, _ := readOutcome(strings.NewReader(seed), format.Options{Format: kind, NewRoot: true, Missing: "3"}); out.Error != "" {
			f.Fatalf("the seed %q is refused: %s", seed, out.Error)
		}
		for flags := range uint8(len(readOptions)) {
			f.Add([]byte(seed), flags)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte, flags uint8) {
		data = shrink(data)
		o := readOptions[int(flags)%len(readOptions)]
		o.Format = kind
		out, instances := readOutcome(bytes.NewReader(data), o)
		if out.Error == "" && len(out.Instances) == 0 {
			t.Fatal("neither an instance nor an error")
		}
		for _, message := range append(out.Notes, out.Error) {
			checkMessage(t, message)
		}
		// How much of a damaged gzip file is seen before the damage depends on the reads.
		slow, _ := readOutcome(iotest.OneByteReader(bytes.NewReader(data)), o)
		if diff := cmp.Diff(out, slow); diff != "" && !strings.Contains(out.Error+slow.Error, "gzip") {
			t.Fatalf("a byte at a time it reads otherwise:\n%s", diff)
		}
		for _, in := range instances {
			checkRoundTrips(t, in)
		}
	})
}

func checkMessage(t *testing.T, message string) {
	t.Helper()
	if message != "" && (!strings.HasPrefix(message, "f: ") || strings.ContainsAny(message, "\n\r")) {
		t.Fatalf("%q is not one line that names the file", message)
	}
}

func checkRoundTrips(t *testing.T, in *problem.Instance) {
	t.Helper()
	want := outcome{Instances: []byname.Graph{byname.Of(in)}}
	for _, kind := range []format.Format{format.PACE, format.EdgeList, format.CSV, format.DOT} {
		var file bytes.Buffer
		if err := format.Write(&file, in, kind); err != nil {
			if kind == format.PACE || !strings.Contains(err.Error(), "cannot be written") || file.Len() > 0 {
				t.Fatalf("writing %v as %s: %v", in, kind, err)
			}
			continue
		}
		back, _ := readOutcome(bytes.NewReader(file.Bytes()), format.Options{})
		// A CSV file with no mark is a table like any other, and may get advice.
		if kind == format.CSV {
			back.Notes = nil
		}
		if diff := cmp.Diff(want, back); diff != "" {
			t.Fatalf("%s is read back otherwise:\n%s\n%s", kind, &file, diff)
		}
	}
}

// FuzzReadAny lets the content choose the compression, the encoding and the format.
func FuzzReadAny(f *testing.F) {
	var packed bytes.Buffer
	z := gzip.NewWriter(&packed)
	_, _ = io.WriteString(z, edgeListSeeds[0]) // a buffer does not fail
	_ = z.Close()
	fuzzReader(f, "", slices.Concat(
		[]string{packed.String(), "\xff\xfer\x00 \x00\xe9\x00\r\x00\n\x00", "\ufeffr Jos\xe9\r"},
		edgeListSeeds, csvSeeds, matrixSeeds, paceSeeds, marketSeeds, tsplibSeeds, graph6Seeds, dotSeeds, gmlSeeds, graphMLSeeds,
		metisSeeds, orlibSeeds, pointsSeeds, weightedSeeds)...)
}

func FuzzReadEdgeList(f *testing.F)     { fuzzReader(f, format.EdgeList, edgeListSeeds...) }
func FuzzReadCSV(f *testing.F)          { fuzzReader(f, format.CSV, csvSeeds...) }
func FuzzReadMatrix(f *testing.F)       { fuzzReader(f, format.Matrix, matrixSeeds...) }
func FuzzReadPACE(f *testing.F)         { fuzzReader(f, format.PACE, paceSeeds...) }
func FuzzReadMatrixMarket(f *testing.F) { fuzzReader(f, format.MatrixMarket, marketSeeds...) }
func FuzzReadTSPLIB(f *testing.F)       { fuzzReader(f, format.TSPLIB, tsplibSeeds...) }
func FuzzReadMETIS(f *testing.F)        { fuzzReader(f, format.METIS, metisSeeds...) }
func FuzzReadORLibrary(f *testing.F)    { fuzzReader(f, format.ORLibrary, orlibSeeds...) }
func FuzzReadPoints(f *testing.F)       { fuzzReader(f, format.Points, pointsSeeds...) }
func FuzzReadGraph6(f *testing.F)       { fuzzReader(f, format.Graph6, graph6Seeds...) }
func FuzzReadDOT(f *testing.F)          { fuzzReader(f, format.DOT, dotSeeds...) }
func FuzzReadGML(f *testing.F)          { fuzzReader(f, format.GML, gmlSeeds...) }
func FuzzReadGraphML(f *testing.F)      { fuzzReader(f, format.GraphML, graphMLSeeds...) }
