package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"iter"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/twohop/twohop/internal/support/suggest"
	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format/internal/listing"
	"github.com/twohop/twohop/problem/format/internal/table"
	"github.com/twohop/twohop/problem/format/internal/text"
)

// maxNesting bounds the depth of brackets and elements in DOT, GML and GraphML.
const maxNesting = 100

// Options say how to read a file. The zero value is ready to use.
type Options struct {
	// Format is the file's format. If it is empty, the content tells.
	Format Format
	// Root names the root. Without it the root is the one that a file written by
	// this package states, else the vertex called r or root in any case, else the
	// lowest-numbered vertex if all names are whole numbers.
	Root string
	// NewRoot adds a root with no cheap edge, which makes a dominating-set
	// instance. It is called r, or r_1 and so on if that name is taken.
	NewRoot bool
	// Alpha is the heavy weight. A file that states another is refused. Zero means
	// the file's, or else [problem.DefaultAlpha].
	Alpha int64
	// Unweighted makes every listed edge cheap, whatever its weight.
	Unweighted bool
	// CheapUpTo, unless nil, makes the edges cheap that weigh at most this much.
	CheapUpTo *float64
	// WeightColumn names the column or the attribute that holds the weights. Without
	// it that is the one called weight, cost, distance or the like; failing that, if
	// CheapUpTo or Missing is set, the only one that holds numbers.
	WeightColumn string
	// Encoding names the file's encoding, such as "windows-1251". Without it the
	// content tells, and what is not Unicode is read as Windows-1252, with a note.
	Encoding string
	// Hops is the hop limit. Zero means the one that a file written by this package
	// states, or else [problem.DefaultHops].
	Hops int
	// Missing says what the pairs weigh that the file leaves out: "never" forbids
	// them, "path" gives each the length of a shortest path, and a number is their
	// weight. Without it they are heavy, and a file with other weights than 1 and α
	// must leave none out.
	Missing string
	// Note, unless nil, is given one line on each thing that was assumed or dropped.
	Note func(string)
}

func (o Options) validate() error {
	fill, filled := text.Number([]byte(o.Missing))
	switch {
	case o.Hops < 0:
		return fmt.Errorf("--hops is %d; it must be at least 1", o.Hops)
	case fill < 0 || !filled && o.Missing != "" && o.Missing != listing.Never && o.Missing != listing.Path:
		return fmt.Errorf("--missing is %q; it must be never, path or a weight from 0 up%s", o.Missing, suggest.Hint(o.Missing, []string{listing.Never, listing.Path}))
	case o.NewRoot && o.Missing != "" && !filled:
		return fmt.Errorf("--new-root adds a root with no edge, which --missing %s leaves unreachable; give its edges a weight with --missing W, or choose a vertex with --root NAME", o.Missing)
	case o.NewRoot && o.Root != "":
		return errors.New("--root and --new-root exclude each other")
	case o.Unweighted && o.CheapUpTo != nil:
		return errors.New("--unweighted and --cheap-up-to exclude each other")
	case o.CheapUpTo != nil && math.IsNaN(*o.CheapUpTo):
		return errors.New("--cheap-up-to needs a number")
	case o.Alpha != 0 && (o.Alpha < 2 || o.Alpha > problem.MaxAlpha):
		return fmt.Errorf("--alpha is %d; it must be between 2 and %d", o.Alpha, problem.MaxAlpha)
	case o.Unweighted && o.WeightColumn != "":
		return errors.New("--unweighted and --weight-column exclude each other")
	}
	_, err := text.Encoding(o.Encoding)
	if err == nil && o.Format != "" {
		_, err = lookup(o.Format, "input", codec.canRead)
	}
	return err
}

// Recode returns the content of a tree's file in UTF-8. A tree that this package
// wrote is so already, whatever [Options.Encoding] its instance has.
func (o Options) Recode(content []byte, name string) ([]byte, error) {
	if utf8.Valid(content) {
		return content, nil
	}
	recoded, err := io.ReadAll(text.Open(bytes.NewReader(content), name, "utf-8", nil).Reader())
	if err != nil {
		return io.ReadAll(text.Open(bytes.NewReader(content), name, o.Encoding, o.Note).Reader())
	}
	return recoded, nil
}

// ReadFile reads the one instance in the file at path.
func ReadFile(path string, o Options) (*problem.Instance, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	return Read(f, path, o)
}

// Read reads the one instance in r, and refuses a file that holds several.
// Errors and notes call the file name.
func Read(r io.Reader, name string, o Options) (*problem.Instance, error) {
	var only *problem.Instance
	for in, err := range ReadAll(r, name, o) {
		if err != nil {
			return nil, err
		}
		if only != nil {
			return nil, fmt.Errorf("%s: the file holds several graphs, and only one can be used here", name)
		}
		only = in
	}
	return only, nil
}

// ReadAll yields each instance in r as soon as it is read; graph6, DOT, GML and
// GraphML files may hold several. It yields at least one instance or an error,
// and nothing after an error. The sequence can be used once.
func ReadAll(r io.Reader, name string, o Options) iter.Seq2[*problem.Instance, error] {
	return func(yield func(*problem.Instance, error) bool) {
		err := o.validate()
		if err == nil {
			r := &reader{Source: text.Open(r, name, o.Encoding, o.Note), options: o, yield: yield}
			r.read()
			err = r.Err()
		}
		if err != nil && !errors.Is(err, errEnough) {
			yield(nil, err)
		}
	}
}

// errEnough stops a reader whose caller wants no more instances.
var errEnough = errors.New("no more instances are wanted")

// A reader is one file being read. Its source keeps the first fault.
type reader struct {
	*text.Source
	options Options
	yield   func(*problem.Instance, error) bool
	yielded bool
}

func (r *reader) read() {
	for line, _ := r.Peek(0); len(bytes.TrimSpace(line)) == 0; line, _ = r.Peek(0) {
		if _, ok := r.Next(); !ok {
			r.Fail(0, "the file is empty")
			return
		}
	}
	if r.codec().read(r); !r.yielded {
		r.Fail(0, "the file holds no graph")
	}
}

func (r *reader) codec() codec {
	if c, err := lookup(r.options.Format, "input", codec.canRead); err == nil {
		return c
	}
	for _, c := range codecs {
		if c.detect != nil && c.detect(r) {
			return c
		}
	}
	r.refuseForeign()
	return codec{read: func(r *reader) { r.table(table.NewScanner(r.Source, false)) }}
}

func (r *reader) newGraph() *listing.Graph {
	o := r.options
	return listing.New(r.Source, listing.Options{
		Root: o.Root, NewRoot: o.NewRoot, Alpha: o.Alpha, Unweighted: o.Unweighted, CheapUpTo: o.CheapUpTo,
		WeightColumn: o.WeightColumn, Hops: o.Hops, Missing: o.Missing,
	})
}

// hasExtension reports whether the file's name ends so, but for ".gz".
func (r *reader) hasExtension(extensions ...string) bool {
	return slices.Contains(extensions, filepath.Ext(strings.TrimSuffix(strings.ToLower(r.Name()), ".gz")))
}

// emit hands a finished graph to the caller.
func (r *reader) emit(g *listing.Graph) {
	if !r.OK() {
		return
	}
	if in := g.Instance(); r.OK() {
		if r.yielded = true; !r.yield(in, nil) {
			r.Stop(errEnough)
		}
	}
}
