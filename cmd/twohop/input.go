package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/twohop/twohop/problem"
	"github.com/twohop/twohop/problem/format"
)

// inputFlags say how to read an instance. Every command that takes one has them.
type inputFlags struct {
	root         string
	newRoot      bool
	alpha        count
	format       string
	unweighted   bool
	cheapUpTo    threshold
	hops         count
	missing      string
	weightColumn string
	encoding     string
}

// fileFlags are the input flags that mean nothing without a file.
var fileFlags = []string{"root", "new-root", "input-format", "unweighted", "cheap-up-to", "missing", "weight-column", "encoding"}

func (f *inputFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.root, "root", "", "`name` of the root (default: the vertex called r or root, else the lowest number)")
	flags.BoolVar(&f.newRoot, "new-root", false, "add a root with no cheap edge, which makes a dominating-set instance")
	flags.Var(&f.alpha, "alpha", "`weight` of a heavy edge (default: the file's, else 2)")
	flags.StringVar(&f.format, "input-format", "", "`format` of the file, if its content does not tell: "+strings.Join(format.Readable(), ", "))
	flags.BoolVar(&f.unweighted, "unweighted", false, "make every listed edge cheap, whatever its weight")
	flags.Var(&f.cheapUpTo, "cheap-up-to", "make the edges cheap that weigh at most `X`")
	flags.Var(&f.hops, "hops", "most edges between a vertex and the root, `H` (default: the file's, else 2)")
	flags.StringVar(&f.missing, "missing", "", "`weight` of the pairs that the file leaves out: never, path (a shortest one's) or a number")
	flags.StringVar(&f.weightColumn, "weight-column", "", "`name` of the column or the attribute that holds the weights")
	flags.StringVar(&f.encoding, "encoding", "", "`encoding` of a file that is not Unicode, such as windows-1251, shift_jis or gbk")
	complete(cmd, "missing", "never", "path")
	complete(cmd, "input-format", format.Readable()...)
	for _, flag := range []string{"root", "alpha", "cheap-up-to", "hops", "weight-column", "encoding"} {
		complete(cmd, flag)
	}
}

func (f *inputFlags) options(cmd *cobra.Command) (format.Options, error) {
	// To the library, these values mean that nothing was asked for.
	switch {
	case f.alpha == 0 && cmd.Flags().Changed("alpha"):
		return format.Options{}, fmt.Errorf("--alpha is 0; it must be between 2 and %d", problem.MaxAlpha)
	case f.hops == 0 && cmd.Flags().Changed("hops"):
		return format.Options{}, errors.New("--hops is 0; it must be at least 1")
	case f.root == "" && cmd.Flags().Changed("root"):
		return format.Options{}, errors.New("--root needs the name of a vertex")
	}
	for _, name := range []string{"input-format", "missing", "weight-column", "encoding"} {
		if flag := cmd.Flags().Lookup(name); flag.Changed && flag.Value.String() == "" {
			return format.Options{}, fmt.Errorf("--%s is empty; give it a value, or leave it out", name)
		}
	}
	return format.Options{
		Format:       format.Format(f.format),
		Root:         f.root,
		NewRoot:      f.newRoot,
		Alpha:        int64(f.alpha),
		Unweighted:   f.unweighted,
		CheapUpTo:    f.cheapUpTo.value,
		Hops:         int(f.hops),
		Missing:      f.missing,
		WeightColumn: f.weightColumn,
		Encoding:     f.encoding,
		Note:         func(text string) { note(cmd, text) },
	}, nil
}

// instances yields each instance of a file as it is read, and nothing after an
// error.
func (f *inputFlags) instances(cmd *cobra.Command, path string) iter.Seq2[*problem.Instance, error] {
	return func(yield func(*problem.Instance, error) bool) {
		o, err := f.options(cmd)
		if err == nil {
			err = withInput(cmd, path, func(r io.Reader, name string) error {
				all := format.ReadAll(r, name, o)
				// Only with these can a graph take long after its last byte is read.
				if o.Missing != "" || o.CheapUpTo != nil {
					all = untilInterrupted(cmd.Context(), all)
				}
				all(yield)
				return nil
			})
		}
		if err != nil {
			yield(nil, err)
		}
	}
}

// untilInterrupted does not wait for an instance once ctx has ended.
func untilInterrupted(ctx context.Context, all iter.Seq2[*problem.Instance, error]) iter.Seq2[*problem.Instance, error] {
	return func(yield func(*problem.Instance, error) bool) {
		next, stop := iter.Pull2(all)
		for {
			in, err := unlessInterrupted(ctx, func() (*problem.Instance, error) {
				in, err, _ := next()
				return in, err
			})
			if in == nil && err == nil || !yield(in, err) || err != nil {
				break
			}
		}
		if ctx.Err() == nil { // else next may be running still
			stop()
		}
	}
}

// instance reads a file that must hold exactly one instance.
func (f *inputFlags) instance(cmd *cobra.Command, path string) (in *problem.Instance, err error) {
	o, err := f.options(cmd)
	if err != nil {
		return nil, err
	}
	err = withInput(cmd, path, func(r io.Reader, name string) error {
		in, err = unlessInterrupted(cmd.Context(), func() (*problem.Instance, error) { return format.Read(r, name, o) })
		return err
	})
	return in, err
}

// withTree is withInput for a file of edges in an instance's names, which may have
// the instance's --encoding.
func withTree(cmd *cobra.Command, path string, use func(r io.Reader, name string) error) error {
	return withInput(cmd, path, func(r io.Reader, name string) error {
		content, err := io.ReadAll(r)
		if err != nil {
			return fmt.Errorf("%s: %w", name, withoutPath(err))
		}
		encoding, _ := cmd.Flags().GetString("encoding") // "" if the command has none
		if content, err = (format.Options{Encoding: encoding, Note: func(text string) { note(cmd, text) }}).Recode(content, name); err != nil {
			return err
		}
		return use(bytes.NewReader(content), name)
	})
}

// inputPaths returns the files that the command line names for reading.
func inputPaths(cmd *cobra.Command) []string {
	paths := slices.Clone(cmd.Flags().Args())
	cmd.Flags().Visit(func(flag *pflag.Flag) {
		if list, ok := flag.Value.(pflag.SliceValue); ok && flag.Name == "instance" {
			paths = append(paths, list.GetSlice()...)
		} else if flag.Name == "instance" || flag.Name == "start" {
			paths = append(paths, flag.Value.String())
		}
	})
	return paths
}

// isStandardInput also knows other names for it, unless it is a file that can be
// opened twice.
func isStandardInput(path string) bool {
	if path == "-" {
		return true
	}
	named, err := os.Stat(path)
	stdin, stdinErr := os.Stdin.Stat()
	return err == nil && stdinErr == nil && named.Mode()&os.ModeNamedPipe != 0 && os.SameFile(named, stdin)
}

// withInput opens a file, or standard input for "-", for the time of use. Every
// command opens its inputs here.
func withInput(cmd *cobra.Command, path string, use func(r io.Reader, name string) error) error {
	if isStandardInput(path) && len(slices.DeleteFunc(inputPaths(cmd), func(path string) bool { return !isStandardInput(path) })) > 1 {
		return errors.New("standard input is given twice, and can be read only once; put one of the two in a file")
	}
	if path == "-" {
		return use(interruptibleReader{cmd.Context(), cmd.InOrStdin()}, "standard input")
	}
	f, err := os.Open(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, withoutPath(err))
	}
	defer func() { _ = f.Close() }()
	return use(interruptibleReader{cmd.Context(), f}, path)
}

// withoutPath keeps a message from naming its file twice.
func withoutPath(err error) error {
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return failed.Err
	}
	return err
}

// A threshold is a flag's number, or nil if the flag was not given.
type threshold struct{ value *float64 }

func (t *threshold) Set(text string) error {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return errors.New("want a number, such as 100 or 0.5")
	}
	t.value = &x
	return nil
}

func (t *threshold) String() string {
	if t.value == nil {
		return ""
	}
	return strconv.FormatFloat(*t.value, 'g', -1, 64)
}

func (t *threshold) Type() string { return "number" }
