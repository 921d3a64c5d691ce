// Package guard decides what a command may write. Every command asks before it
// does any work.
package guard

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/twohop/twohop/internal/support/atomicfile"
)

// Standard is the path of standard input among the inputs, and of standard output
// among the outputs.
const Standard = "-"

// Files are all that a command will touch. Empty paths are passed over, so the value
// of a flag that was not given can be listed.
type Files struct {
	Inputs, Outputs []string
	// Folders will be made if they are missing. Outputs may lie in them.
	Folders []string
}

// Check refuses an output that is also an input or another output, however the paths
// are spelt, and one that is write-protected or has no place to go. It changes nothing.
// An input that cannot be read is left for its reader to report.
func (f Files) Check() error {
	var missing []string
	for _, dir := range f.Folders {
		exists, err := checkFolder(dir)
		if err != nil {
			return err
		}
		if !exists {
			missing = append(missing, filepath.Clean(dir))
		}
	}
	inputs, outputs := identify(f.Inputs, os.Stdin, "standard input"), identify(f.Outputs, os.Stdout, "standard output")
	for i, out := range outputs {
		if at := slices.IndexFunc(inputs, out.same); at >= 0 && inputs[at].info != nil {
			return fmt.Errorf("cannot write %s: that would overwrite the input %s; choose another file", out.name, inputs[at].describe())
		}
		if at := slices.IndexFunc(outputs[:i], out.collides); at >= 0 {
			return fmt.Errorf("cannot write both %s and %s: they are one file", outputs[at].name, out.name)
		}
		if !out.standard && !slices.Contains(missing, filepath.Dir(out.name)) {
			if err := atomicfile.Check(out.name); err != nil {
				return err
			}
		}
	}
	return nil
}

// checkFolder tries the folder, or else the nearest one above it that exists.
func checkFolder(dir string) (exists bool, _ error) {
	if dir == "" {
		return true, nil
	}
	nearest := dir
	_, err := os.Stat(nearest)
	for ; errors.Is(err, fs.ErrNotExist) && nearest != filepath.Dir(nearest); _, err = os.Stat(nearest) {
		nearest = filepath.Dir(nearest)
	}
	if err := atomicfile.Check(nearest + string(filepath.Separator) + ".twohop"); err != nil {
		return false, fmt.Errorf("cannot write in %s: %w", dir, errors.Unwrap(err))
	}
	return nearest == dir, nil
}

// A file is known by what the system says of it, or by its place if it is missing.
type file struct {
	name, place string
	info        fs.FileInfo
	standard    bool
}

func identify(paths []string, stream *os.File, streamName string) (files []file) {
	for _, path := range paths {
		f := file{name: path, standard: path == Standard}
		switch path {
		case "":
			continue
		case Standard:
			f.name = streamName
			f.info, _ = stream.Stat()
		default:
			if f.info, _ = os.Stat(path); f.info == nil {
				f.place, _ = atomicfile.Resolve(path)
			}
		}
		files = append(files, f)
	}
	return files
}

func (f file) describe() string {
	if f.standard {
		return "that comes from " + f.name
	}
	return f.name
}

// same is false for a terminal, a pipe or a device, where writing loses nothing.
func (f file) same(g file) bool {
	if f.info == nil || g.info == nil {
		return f.place != "" && f.place == g.place
	}
	return f.info.Mode().IsRegular() && os.SameFile(f.info, g.info)
}

// collides allows a link to standard output beside standard output itself. That asks
// for both in one stream, and [atomicfile.Write] appends to it.
func (f file) collides(g file) bool {
	isLink := func(f file) bool { _, err := os.Readlink(f.name); return err == nil }
	if f.standard && isLink(g) || g.standard && isLink(f) {
		return false
	}
	return f.same(g)
}
