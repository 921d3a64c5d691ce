package study

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

	"github.com/rogpeppe/go-internal/lockedfile"

	"github.com/twohop/twohop/internal/support/atomicfile"
)

// What a folder holds. The first three are the study; the rest is made from them.
const (
	manifestFile = "study.json"
	inputsDir    = "inputs"
	journalDir   = "journal"

	runsFile         = "runs.csv"
	improvementsFile = "improvements.csv"
	summaryFile      = "summary.json"
	reportFile       = "report.html"
	plotsDir         = "plots"

	lockFile = ".lock"
)

// A folder is the path of a study.
type folder string

func (f folder) path(name string) string { return filepath.Join(string(f), filepath.FromSlash(name)) }

func (f folder) has(name string) bool {
	_, err := os.Lstat(f.path(name))
	return err == nil
}

// locked runs change while no other process changes the manifest or the report.
// The system drops the lock of a process that dies. Some cluster file systems have
// no locks; shards of one command are safe without, since they write the same
// manifest and every file is replaced whole.
func (f folder) locked(change func() error) error {
	unlock, err := lockedfile.MutexAt(f.path(lockFile)).Lock()
	if err == nil {
		defer unlock()
	} else if !errors.Is(err, errors.ErrUnsupported) && !errors.Is(err, syscall.ENOLCK) {
		return err
	}
	return change()
}

func (f folder) manifest() (*manifest, error) {
	text, err := os.ReadFile(f.path(manifestFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is not a study: it has no %s", f, manifestFile)
	} else if err != nil {
		return nil, err
	}
	m, err := parseManifest(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.path(manifestFile), err)
	}
	return m, nil
}

// record makes m part of the folder's study, or begins the study with it. The
// content of m's copies comes from load. On a conflict nothing is changed.
func (f folder) record(m *manifest, load func(file string) ([]byte, error)) error {
	if f == "" {
		return errors.New("a study needs a folder")
	}
	for _, name := range []string{journalDir, runsFile, improvementsFile, summaryFile, reportFile, plotsDir} {
		// In this order, because another process writes the manifest before these.
		if f.has(name) && !f.has(manifestFile) {
			return fmt.Errorf("%s is not a study, and its %s would be overwritten; use another folder", f, name)
		}
	}
	if err := os.MkdirAll(string(f), 0o777); err != nil {
		return err
	}
	return f.locked(func() (err error) {
		whole := m
		if f.has(manifestFile) {
			if whole, err = f.manifest(); err != nil {
				return err
			}
			if err := whole.absorb(m); err != nil {
				return fmt.Errorf("%s holds another study: %w", f, err)
			}
		}
		for _, file := range m.copies() {
			content, err := load(file)
			if err == nil {
				err = f.update(file, content)
			}
			if err != nil {
				return err
			}
		}
		var text bytes.Buffer
		if err := writeJSON(&text, whole); err != nil {
			return err
		}
		return f.update(manifestFile, text.Bytes())
	})
}

// update gives a file the content, unless it has it already.
func (f folder) update(name string, content []byte) error {
	if old, err := os.ReadFile(f.path(name)); err == nil && bytes.Equal(old, content) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(f.path(name)), 0o777); err != nil {
		return err
	}
	return atomicfile.WriteBytes(f.path(name), content)
}

func writeJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
