// Package folder names what a study keeps on the disk, and changes it safely.
package folder

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/twohop/twohop/internal/support/atomicfile"
	"github.com/twohop/twohop/internal/support/guard"
)

// What a folder holds. The first three are the study; the rest is made from them.
const (
	Manifest = "study.json"
	Inputs   = "inputs"
	Journals = "journal"

	Runs         = "runs.csv"
	Improvements = "improvements.csv"
	Summary      = "summary.json"
	Report       = "report.html"
	Plots        = "plots"
)

// A Dir is the path of a study.
type Dir string

// Path returns the path of a file in the folder.
func (d Dir) Path(name string) string { return filepath.Join(string(d), filepath.FromSlash(name)) }

// Has reports whether the folder holds the file.
func (d Dir) Has(name string) bool {
	_, err := os.Lstat(d.Path(name))
	return err == nil
}

// Check refuses, before any work, a folder in which a study cannot be written, or would
// be written over other files, among them, or over one of its inputs.
func (d Dir) Check(inputs ...string) error {
	if d == "" {
		return errors.New("a study needs a folder")
	}
	for _, name := range []string{Journals, Runs, Improvements, Summary, Report, Plots} {
		// In this order, because another process writes the manifest before these.
		if d.Has(name) && !d.Has(Manifest) {
			return fmt.Errorf("%s is not a study, and its %s would be overwritten; use another folder", d, name)
		}
	}
	entries, err := os.ReadDir(d.Path(Inputs))
	others := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !ownInput.MatchString(e.Name()) })
	if (others || err != nil && d.Has(Inputs)) && !d.Has(Manifest) {
		return fmt.Errorf("%s is not a study, and a study keeps its copies in %s, which is in use; use another folder", d, d.Path(Inputs))
	}
	files := guard.Files{Inputs: inputs, Folders: []string{string(d)}}
	for _, name := range []string{Manifest, Runs, Improvements, Summary, Report} {
		files.Outputs = append(files.Outputs, d.Path(name))
	}
	plots, _ := os.ReadDir(d.Path(Plots)) // there may be none
	for _, plot := range plots {
		if ownPlot.MatchString(plot.Name()) {
			files.Outputs = append(files.Outputs, d.Path(Plots+"/"+plot.Name()))
		}
	}
	return files.Check()
}

// These match what a study writes, the temporary files included. A process may have
// written its copies and not yet the manifest.
var (
	ownInput = regexp.MustCompile(`^(\w+-[0-9a-f]{16}\.txt|\.twohop-.*)$`)
	ownPlot  = regexp.MustCompile(`^(time|distribution|cost)-\w+(-[0-9a-f]{16})?(-common)?\.(svg|pdf|csv)$`)
)

// Claims reports whether a path, which need not exist, is the folder or above it, or
// is or lies in something that a study keeps there.
func (d Dir) Claims(path string) bool {
	inside, err := filepath.Rel(followed(string(d)), followed(path))
	first, _, _ := strings.Cut(filepath.ToSlash(inside), "/")
	return err == nil && (strings.Trim(inside, "./\\") == "" ||
		slices.Contains([]string{Manifest, Inputs, Journals, Runs, Improvements, Summary, Report, Plots}, first))
}

// followed follows the links in the part of a path that exists.
func followed(path string) string {
	path, _ = filepath.Abs(path) // without a working directory, every later step fails
	if resolved, err := filepath.EvalSymlinks(path); err == nil || path == filepath.Dir(path) {
		return resolved
	}
	return filepath.Join(followed(filepath.Dir(path)), filepath.Base(path))
}

// Locked runs change while no other process changes the manifest or the report.
// The system drops the lock of a process that dies. Some cluster file systems have
// no locks; shards of one command are safe without, since they write the same
// manifest and every file is replaced whole.
func (d Dir) Locked(change func() error) error {
	unlock, err := lockedfile.MutexAt(d.Path(".lock")).Lock()
	if err == nil {
		defer unlock()
	} else if !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, syscall.ENOLCK) {
		return err
	}
	return change()
}

// Update gives a file the content, unless it has it already.
func (d Dir) Update(name string, content []byte) error {
	if old, err := os.ReadFile(d.Path(name)); err == nil && bytes.Equal(old, content) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(d.Path(name)), 0o777); err != nil {
		return err
	}
	return atomicfile.WriteBytes(d.Path(name), content)
}

// WriteJSON writes a value in the style of the folder's files.
func WriteJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
