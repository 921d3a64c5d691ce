// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write gives write a temporary file beside path, and moves it into place once
// it is on the disk. After an error or a crash, path is as it was before.
//
// A file that is replaced keeps its permissions, and a symbolic link stays one.
// A device or a pipe cannot be replaced, and is written directly.
func Write(path string, write func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	old, err := os.Stat(path)
	exists := err == nil
	if exists && !old.Mode().IsRegular() {
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return about(path, err)
		}
		return errors.Join(fill(f, write), f.Close())
	}

	// Unlike os.CreateTemp, this leaves the permissions to the umask.
	temporary := filepath.Join(filepath.Dir(target), ".twohop-"+rand.Text()+".tmp")
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return about(path, err)
	}
	defer func() {
		// Both fail harmlessly once the file is in place.
		_ = f.Close()
		_ = os.Remove(temporary)
	}()
	if exists {
		// Some file systems have no permissions to keep.
		_ = f.Chmod(old.Mode().Perm())
	}
	if err := fill(f, write); err != nil {
		if failed := new(fs.PathError); errors.As(err, &failed) && failed.Path == temporary {
			return about(path, err)
		}
		return err
	}
	if err := f.Sync(); err != nil {
		return about(path, err)
	}
	if err := f.Close(); err != nil {
		return about(path, err)
	}
	if err := os.Rename(temporary, target); err != nil {
		return about(path, err)
	}
	return nil
}

// WriteBytes is [Write] for content that is already in memory.
func WriteBytes(path string, content []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

func fill(f *os.File, write func(io.Writer) error) error {
	w := bufio.NewWriter(f)
	if err := write(w); err != nil {
		return err
	}
	return w.Flush()
}

// about names the file that the user asked for, in place of the temporary one.
func about(path string, err error) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
