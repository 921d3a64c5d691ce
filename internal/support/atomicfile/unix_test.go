//go:build linux || darwin

package atomicfile_test

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"

	"github.com/twohop/twohop/internal/support/atomicfile"
)

func TestPipeIsWrittenAndNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(path, 0o600))
	r, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err)
	defer func() { _ = r.Close() }()
	must(t, atomicfile.WriteBytes(path, []byte("new")))
	if got, err := io.ReadAll(r); err != nil || string(got) != "new" {
		t.Errorf("the pipe gives %q and %v", got, err)
	}
}

// The link is the test's own, and so is the file that stands for standard output.
func TestOpenFileIsAppendedTo(t *testing.T) {
	dir := t.TempDir()
	log, own := filepath.Join(dir, "log"), filepath.Join(dir, "own")
	f, err := os.OpenFile(log, os.O_WRONLY|os.O_CREATE, 0o666)
	must(t, err)
	defer func() { _ = f.Close() }()
	_, err = f.WriteString("old ")
	must(t, errors.Join(err, os.Symlink(log, own)))

	stdout := os.Stdout
	os.Stdout = f
	err = atomicfile.WriteBytes(own, []byte("new "))
	os.Stdout = stdout
	must(t, err)
	wantContent(t, log, "old new ")

	if runtime.GOOS == "linux" {
		other := filepath.Join(dir, "other")
		must(t, os.Symlink(fmt.Sprint("/proc/self/fd/", f.Fd()), other))
		must(t, atomicfile.WriteBytes(other, []byte("last")))
		wantContent(t, log, "old new last")
	}
}

func TestLinksToAMissingFileStay(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, errors.Join(os.Mkdir("sub", 0o777), os.Symlink("sub/second", "first"), os.Symlink("target", "sub/second"), os.Symlink("no/where", "lost")))
	must(t, atomicfile.WriteBytes("first", []byte("new")))
	wantContent(t, "sub/target", "new")
	if err := atomicfile.WriteBytes("lost", nil); err == nil {
		t.Error("a link into a missing folder was written")
	}
	for _, link := range []string{"first", "sub/second", "lost"} {
		_, err := os.Readlink(link)
		must(t, err)
	}
}

func TestProtectedFileStays(t *testing.T) {
	path := filepath.Join(t.TempDir(), "f")
	must(t, os.WriteFile(path, []byte("old"), 0o444))
	if err := atomicfile.WriteBytes(path, []byte("new")); !errors.Is(err, atomicfile.ErrProtected) {
		t.Errorf("error %v", err)
	}
	wantContent(t, path, "old")
}
