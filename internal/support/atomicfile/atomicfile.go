// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
)

// Write gives write a temporary file beside path, and moves it into place once
// it is on the disk. After an error or a crash, path is as it was before.
//
// A file that is replaced keeps its permissions, and one that is write-protected is
// refused. A symbolic link stays one, also if its target is missing. What cannot be
// replaced is appended to: a device, a pipe, or a file that the process was given
// open, such as its standard output.
func Write(path string, write func(io.Writer) error) error {
	d, err := locate(path)
	switch {
	case err != nil:
		return about(path, err)
	case d.stream != nil:
		return fill(d.stream, write)
	case d.direct:
		f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return about(path, err)
		}
		return errors.Join(fill(f, write), f.Close())
	}

	f, err := d.temporary()
	if err != nil {
		return about(path, err)
	}
	defer func() {
		// Both fail harmlessly once the file is in place.
		_ = f.Close()
		_ = os.Remove(f.Name())
	}()
	if d.old != nil {
		// Some file systems have no permissions to keep.
		_ = f.Chmod(d.old.Mode().Perm())
	}
	if err := fill(f, write); err != nil {
		if failed := new(fs.PathError); errors.As(err, &failed) && failed.Path == f.Name() {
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
	return about(path, os.Rename(f.Name(), d.path))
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
