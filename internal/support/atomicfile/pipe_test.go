//go:build linux || darwin

package atomicfile_test

import (
	"io"
	"os"
	"path/filepath"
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
