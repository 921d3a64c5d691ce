package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// ErrProtected says that nobody has the permission to write a file. The superuser
// could, and a rename would not even ask, but its owner has said no.
var ErrProtected = errors.New("it is write-protected")

// A destination is where the content of a path has to go.
type destination struct {
	path   string      // with no link left in it, unless direct
	old    fs.FileInfo // nil if there is no such file yet
	stream *os.File    // the process's own standard output or error, if it is that
	direct bool        // it cannot be replaced: a device, a pipe or an open descriptor
}

func locate(path string) (d destination, err error) {
	if d.old, err = os.Stat(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return d, err
	}
	if d.old != nil {
		for _, stream := range []*os.File{os.Stdout, os.Stderr} {
			if own, err := stream.Stat(); err == nil && os.SameFile(own, d.old) {
				return destination{path: path, stream: stream}, nil
			}
		}
		switch mode := d.old.Mode(); {
		case mode.IsDir():
			return d, errors.New("it is a folder")
		case !mode.IsRegular():
			return destination{path: path, direct: true}, nil
		case mode.Perm()&0o222 == 0:
			return d, ErrProtected
		}
		// Whether this user may write it. Without O_TRUNC, opening changes nothing.
		if f, err := os.OpenFile(path, os.O_WRONLY, 0); err == nil {
			_ = f.Close()
		} else if errors.Is(err, fs.ErrPermission) {
			return d, ErrProtected
		}
	}
	d.path, err = Resolve(path)
	d.direct = isDescriptor(d.path)
	return d, err
}

// Resolve returns the absolute path of the file that writing to path would make or
// replace. Unlike [filepath.EvalSymlinks], it follows a link whose target is missing.
func Resolve(path string) (string, error) {
	for range 255 {
		// Cleaning the path first would be wrong where ".." follows a link.
		dir, name := filepath.Split(path)
		if !filepath.IsAbs(dir) && filepath.VolumeName(dir) == "" {
			here, err := os.Getwd()
			if err != nil {
				return "", err
			}
			dir = here + string(filepath.Separator) + dir
		}
		dir, err := filepath.EvalSymlinks(dir)
		if err != nil {
			return "", err
		}
		resolved := filepath.Join(dir, name)
		if path, _ = os.Readlink(resolved); path == "" || isDescriptor(resolved) {
			return resolved, nil
		}
		if !filepath.IsAbs(path) {
			path = dir + string(filepath.Separator) + path
		}
	}
	return "", errors.New("too many links")
}

// isDescriptor reports whether a resolved path stands for a file that a process has
// open, as after "3>>log" in a shell.
func isDescriptor(path string) bool {
	linux, _ := filepath.Match("/proc/*/fd/*", path)
	return linux || filepath.Dir(path) == "/dev/fd"
}

// temporary makes a file beside the destination. Unlike os.CreateTemp, it leaves the
// permissions to the umask.
func (d destination) temporary() (*os.File, error) {
	name := filepath.Join(filepath.Dir(d.path), ".twohop-"+rand.Text()+".tmp")
	return os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// Check reports why [Write] would fail on path, as far as that shows beforehand.
func Check(path string) error {
	d, err := locate(path)
	if err == nil && d.stream == nil && !d.direct {
		var f *os.File
		if f, err = d.temporary(); err == nil {
			err = errors.Join(f.Close(), os.Remove(f.Name()))
		}
	}
	return about(path, err)
}

// about names the file that the user asked for, in place of the temporary one.
func about(path string, err error) error {
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
