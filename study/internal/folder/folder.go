// Package folder names what a study keeps on the disk, and changes it safely.
package folder

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"syscall"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/twohop/twohop/internal/support/atomicfile"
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

// Make creates the folder, unless that would put a study over other files.
func (d Dir) Make() error {
	if d == "" {
		return errors.New("a study needs a folder")
	}
	for _, name := range []string{Journals, Runs, Improvements, Summary, Report, Plots} {
		// In this order, because another process writes the manifest before these.
		if d.Has(name) && !d.Has(Manifest) {
			return fmt.Errorf("%s is not a study, and its %s would be overwritten; use another folder", d, name)
		}
	}
	return os.MkdirAll(string(d), 0o777)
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
